format: 1
id: star-motions
title: Stars that move
topic: proper-motion
needs: [ellipses]
problems: [annual-parallax, proper-motion-total, proper-motion-from-positions, space-velocity,
  precession-and-proper-motion, closest-approach, stars-in-space, moving-cluster,
  crossing-proper-motions]
