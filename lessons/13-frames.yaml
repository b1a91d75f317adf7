format: 1
id: frames
title: Other poles, other coordinates
topic: coordinates
needs: [suns-year]
problems: [equatorial-to-ecliptic, ecliptic-to-equatorial, prove-ecliptic-equation,
  sketch-the-sphere, equatorial-to-galactic, galactic-to-equatorial, rotation-matrix,
  great-circle-on-the-sky, star-season, prove-arctic-sunrise, prove-galactic-rotation]
