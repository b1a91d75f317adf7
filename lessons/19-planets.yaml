format: 1
id: planets
title: Planets on circles
topic: planets
needs: [precession]
problems: [synodic-period, outer-planet-quadrature, phase-and-elongation, opposition-dates,
  geocentric-to-heliocentric, conjunction-cycle, planet-after-opposition]
