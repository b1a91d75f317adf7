format: 1
id: special-triangles
title: Right angles, polar triangles and areas
topic: triangle
needs: [sine-rule, near-and-far]
problems: [triangle-right, triangle-asa, triangle-aas, triangle-aaa, triangle-area,
  prove-right-triangle, prove-shortest-arc, sky-fraction]
