# The words of the key's figures for problems on the Moon and on transits.
caption_phase_clock: >-
  The Earth and the Moon from the north, with their night sides grey. The dot has the Moon on its
  meridian, and it is noon on the line to the Sun.
caption_standstill: >-
  The meridian. The dashed lines lead to the two solstice points, and the dots are the furthest that a
  moon can pass from them.
caption_star_shadow: >-
  The Earth from the star, with east to the right, as the grey shadow crosses the city's meridian. A and
  B are the teams. On the dashed circle the star has the least altitude allowed.
figure_city: city
caption_libration: >-
  Half of the orbit, with a semi-major axis of 1. The dot on the moon marks its prime meridian.
figure_host_planet: planet
figure_empty_focus: empty focus
caption_baseline: The plane of the equator, from the north.
caption_double_transit: Three days in a row. Each dot is a transit, a sidereal day after the one before.
caption_fixed_beam: >-
  The meridian, on a sphere of radius 1, with the zenith Z and the pole P. The thick line is the line
  of sight.
