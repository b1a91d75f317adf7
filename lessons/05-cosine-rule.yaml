format: 1
id: cosine-rule
title: Triangles on a sphere
topic: triangle
needs: [turning-sky]
problems: [triangle-sas, triangle-sss]
mistakes: [plane]
