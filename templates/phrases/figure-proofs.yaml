# The figures of the proofs and the sketches.

figure_december: December
figure_equinoxes: equinoxes
figure_horizon_and_ecliptic: horizon = ecliptic
figure_june: June
figure_june_solstice: June solstice

caption_antarctic_circle: >-
  The sky at sidereal time 6ʰ. The ecliptic's south pole K is at the zenith Z, and P is the south celestial pole.
  The bold half of the ecliptic, between the solstice points, is rising.
caption_arctic_circle: >-
  The sky at sidereal time 18ʰ. The ecliptic's north pole K is at the zenith Z, and P is the north celestial pole.
  The bold half of the ecliptic, between the solstice points, is rising.
caption_corner_axes: >-
  The axes x, y and z from the centre O, and the unit vectors to B and C. The angle at A is also the angle
  between two planes.
caption_daily_paths: >-
  The sky from outside and from the east, with the zenith Z. The paths are bold above the horizon, and dashed on
  the far side. Dots mark sunrise, noon and sunset.
caption_ecliptic_frame: >-
  The sky from outside, with the star X, the zenith Z and the nadir Z′. P and K are the north poles of the
  equator and the ecliptic, P′ and K′ the south ones, and γ is the March equinox. The far side is dashed.
caption_equatorial_frame: >-
  The sky from outside, with the zenith Z, the nadir Z′, and the north and south celestial poles P and P′.
  The daily path of the star X is dotted, the meridian is grey, and the far side is dashed.
caption_horizontal_frame: >-
  The sky from outside, with the zenith Z, the nadir Z′, and the north and south celestial poles P and P′.
  The circle of equal altitude through the star X is dotted, the meridian is grey, and the far side is dashed.
caption_north_pole_up: P is the north celestial pole.
caption_on_ecliptic: The sky from outside. P and K are the north poles of the equator and the ecliptic, and X is on the ecliptic.
caption_shortest_arc: The great circle through X and the pole P cuts the given one at F and F′. Q is any other point of it.
caption_south_pole_up: P′ is the south celestial pole.
caption_sun_components: >-
  Above, the plane of the ecliptic from the north. Below, both planes seen from the March equinox, γ.
  A component to the left or downwards is negative.
