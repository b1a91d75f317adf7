format: 1
id: near-and-far
title: Radians, sizes and parallax
topic: apparent-place
needs: [hour-angle]
problems: [eclipse-discs, satellite-on-meridian, moon-parallax-baseline, two-site-parallax]
