format: 1
id: eclipses
title: Shadows in space
topic: eclipses
needs: [satellites]
problems: [shadow-cones, asteroid-occultation, lunar-occultation, planet-transit-chord,
  eclipse-ground-point, totality-duration]
