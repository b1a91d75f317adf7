# The words and captions of figures.

not_to_scale: Not to scale.
figure_horizon: horizon
figure_sea_horizon: lowest line of sight
figure_equator: equator
figure_ecliptic: ecliptic
figure_galactic_equator: galactic equator
figure_meridian: meridian
figure_greenwich: Greenwich
figure_zone: zone
figure_site_1: site 1
figure_site_2: site 2
figure_observer: observer
figure_level: level
figure_zenith: zenith
figure_moon: Moon
figure_sun: Sun
figure_earth: Earth
figure_star: star
figure_body: asteroid
caption_triangle: The triangle, to scale.
caption_triangles: The two triangles, to scale.
caption_globe: The route from 1 to 2, and the nearer pole, P.
caption_parallel: The great circle from 1 to 2. The parallel is dotted.
caption_stars: The sky from outside, with the nearer celestial pole, P.
caption_drift: The star drifts along its dotted daily circle. The drift is exaggerated.
caption_radiant: The sky from outside. The trails lead away from R and towards its antipode, R′.
caption_sky: The sky from outside, with the zenith Z and the north celestial pole P. The daily path is dotted.
caption_southern_sky: >-
  The sky from outside, with the zenith Z and the south celestial pole P, whose triangle gives the
  same formulas. The daily path is dotted.
caption_meridian: >-
  The meridian, with the zenith Z and the visible pole P. The daily path, seen edge-on, runs between
  the upper and lower culminations, U and L.
caption_shadow: An upright of height y, and the shadow that it casts on level ground.
caption_ecliptic: The sky from outside. P and K are the north poles of the equator and the ecliptic; γ is the March equinox.
caption_sun: The Sun's right-angled triangle with the equator and the nearer equinox. γ is the March equinox.
caption_precessed: The celestial pole moves from P to P′ on the dotted circle round K, the pole of the ecliptic.
caption_precession: The celestial pole P circles K, the pole of the ecliptic, and the equinox γ slides west.
caption_galactic: The sky from outside. P and G are the north celestial and galactic poles; γ is the March equinox.
caption_dial: The equator from above the north pole, marked in hours. West is clockwise.
caption_analemma: The equation of time through the year, and against the Sun's declination (the analemma).
caption_dip: The dip D of the horizon from the height y. Not to scale.
caption_parallax: The Moon from the Earth's centre and from its surface. Its distance is not to scale.
caption_spheroid: A meridian of the Earth, with the flattening exaggerated.
caption_arrows: The shift as it is seen on the sky.
caption_velocity: The star's velocity, along and across the line of sight.
caption_orbit: The plane of the ecliptic from the north. The arrow points to the March equinox, γ.
caption_ellipse: The star's yearly path. Its long axis is parallel to the ecliptic.
