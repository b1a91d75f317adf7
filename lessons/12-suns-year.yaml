format: 1
id: suns-year
title: The Sun's year
topic: coordinates
needs: [rising]
problems: [sun-position, sketch-daily-paths, prove-sun-coordinates, polar-day-length,
  window-overhang, zenith-sun, sunset-alignment, midnight-sun-shadows, tower-from-solstice-shadows,
  noon-sight, wall-sunshine, latitude-from-sunrise-spread]
