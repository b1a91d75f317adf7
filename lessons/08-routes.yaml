format: 1
id: routes
title: From here to there
topic: distance
needs: [special-triangles]
problems: [great-circle-distance, star-separation, great-circle-destination, companion-position,
  meridian-crossing, parallel-or-great-circle, great-circle-vertex, cross-track-distance,
  meteor-radiant, summit-sightlines, flight-grazing-star]
