# The words of the figures of risings, settings and circles on the sky.

figure_first_touch: first touch
figure_in_shadow: shadow
figure_last_gleam: last gleam
figure_on_horizon: Sun
figure_rising_balloon: balloon

caption_day_and_night_arcs: The two daily circles, each seen face on. Star 1 is rising and star 2 is setting. Each has its bold arc to run.
caption_position_circles: >-
  The Earth, with its north pole P. The stars are overhead at 1 and 2, and have the measured altitudes on the dotted
  circles, which cross at A and B.
caption_shadow_race: >-
  Above, the disc sets on a slant. Below, height against time: the edge of the Earth's shadow passes the summit,
  and overtakes the balloon.
caption_sunrise_swing: >-
  Above, the horizon from overhead: the dashed meridian halves the angle between sunrise and sunset. Below, the
  cosine of that half against the Sun's longitude, from equinox to equinox.
caption_tilted_circle: The sky from outside, with the zenith Z, and the tilted great circle whose pole is G.
caption_tilted_node: It meets the horizon at Q.
caption_tilted_point: X is its point at the given azimuth.
caption_twilight_ecliptic: >-
  The sky from outside on the first morning, as the star X climbs into view. F is the point of the ecliptic nearest to
  the zenith Z. The night ends when the Sun reaches the dotted circle.
caption_two_caps: The caps of stars that never set, round the present pole P and the later one P′.
caption_wave_front: The front has reached site 1, and has one side of the shaded triangle still to go to site 2.
