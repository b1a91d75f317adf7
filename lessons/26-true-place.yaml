format: 1
id: true-place
title: To the arcsecond
topic: apparent-place
needs: [moon, star-motions]
problems: [nutation, aberration, apparent-place]
