# The captions of the key's figures for problems with charts.
caption_chart_meridian: >-
  The chart, turned to put north at the top. Z is the zenith and P the pole. Right ascension grows in
  the direction of the arrow.
caption_sundial: The style, its shadow, and the ray through its tip, seen from above and to one side.
caption_shadow_east: East is towards you.
caption_shadow_west: West is towards you.
caption_spot: The face of the Sun, with its equator and its central meridian.
caption_disc_centre: The dot on that meridian is the centre of the disc.
caption_orbit_arc: The orbit as a great circle, from its northward crossing of the equator. East is to the right.
