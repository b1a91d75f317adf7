# The words on and under charts. They say how a chart is drawn, and never what it shows.
chart_label: A chart drawn to scale, described in its caption
chart_compass: N E S W
chart_radii: chart radii
chart_sky: >-
  The sky from below, out to the horizon. Distance from the centre is proportional to angle from the
  zenith. The rim's ticks are 2° of azimuth apart.
chart_sky_grid: The circles divide the radius into tenths, and the spokes, 30° apart, are only a grid.
chart_sky_pole: The larger cross is a celestial pole.
chart_sky_equator: The equator's ticks are 10 minutes of right ascension apart, with a long one at each whole hour.
chart_sky_ecliptic: The dashed line is the ecliptic.
chart_dial: >-
  The plate from above. The rim counts degrees clockwise from the noon line, and the circles are a
  tenth of the style's length apart.
chart_dial_shadow: The thick line is the style's shadow, and the dashes continue it to the rim.
chart_disc: North is up, and west is to the right.
chart_disc_chord: The arrow is the path of the centre of the passing body.
chart_track: >-
  Longitude is positive east, and ticks are 2° apart. The track is solid where it runs north and
  dashed where it runs south. The dots mark only where the plot starts and ends.
chart_track_start: start
chart_track_end: end
