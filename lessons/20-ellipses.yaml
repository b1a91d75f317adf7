format: 1
id: ellipses
title: Ellipses and Kepler's laws
topic: other-worlds
needs: [planets, sidereal-clock, measuring]
problems: [geocentric-latitude, eot-for-date, analemma, backward-sun, orbit-from-sightings]
