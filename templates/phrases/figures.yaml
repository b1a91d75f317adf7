# The words and captions of figures. A new figure may have a file of its own beside this one.

not_to_scale: Not to scale.

figure_board: board
figure_body: asteroid
figure_distant_star: to a distant star
figure_earth: Earth
figure_ecliptic: ecliptic
figure_enters: enters
figure_equator: equator
figure_galactic_equator: galactic equator
figure_geocentric: geocentric
figure_great_circle: great circle
figure_greenwich: Greenwich
figure_horizon: horizon
figure_its_sun: its sun
figure_leaves: leaves
figure_level: level
figure_mean_equator: mean equator
figure_mean_sun: mean Sun
figure_meridian: meridian
figure_moon: Moon
figure_northern_site: northern site
figure_old_equator: old equator
figure_orbit_edge_on: orbit, edge-on
figure_parallel: parallel
figure_pinhole: hole
figure_seen: as seen
figure_site_1: site 1
figure_site_2: site 2
figure_southern_site: southern site
figure_star: star
figure_sun: Sun
figure_true_equator: true equator
figure_without_air: without air
figure_zenith: zenith
figure_zone: zone

# What a caption adds for a symbol that the problem does not have.
meaning_alt: "{symbol} is the altitude."
meaning_angle: "{symbol} is the position angle."
meaning_arc: "{symbol} is the arc from 1 to 2."
meaning_az: "{symbol} is the azimuth."
meaning_dec: "{symbol} is the declination."
meaning_dip: "{symbol} is the dip."
meaning_distance: "{symbol} is the distance."
meaning_dlon: "{symbol} is the change of longitude."
meaning_dra: "{symbol} is the change of right ascension."
meaning_east: "{symbol} is the part to the east."
meaning_ecl_lat: "{symbol} is the ecliptic latitude."
meaning_ecl_lon: "{symbol} is the ecliptic longitude."
meaning_equatorial: "{symbol} is the equatorial radius."
meaning_flyby: "{symbol} is the least distance."
meaning_gal_lat: "{symbol} is the galactic latitude."
meaning_geocentric_lat: "{symbol} is the geocentric latitude."
meaning_height: "{symbol} is the height."
meaning_helio_lon: "{symbol} is the heliocentric longitude."
meaning_horizon: "{symbol} is the angle from the level."
meaning_hour_angle: "{symbol} is the hour angle."
meaning_lat: "{symbol} is the latitude."
meaning_lon: "{symbol} is the longitude."
meaning_lst: "{symbol} is the local sidereal time."
meaning_north: "{symbol} is the part to the north."
meaning_obliquity: "{symbol} is the obliquity."
meaning_parallax: "{symbol} is the parallax."
meaning_polar: "{symbol} is the polar radius."
meaning_pole_dec: "{symbol} is the declination of G."
meaning_ra: "{symbol} is the right ascension."
meaning_radial: "{symbol} is the radial velocity."
meaning_radius: "{symbol} is the Earth's radius."
meaning_semi_major: "{symbol} is the semi-major axis."
meaning_semi_minor: "{symbol} is the semi-minor axis."
meaning_shadow: "{symbol} is the shadow's length."
meaning_speed: "{symbol} is the speed."
meaning_stick: "{symbol} is the height."
meaning_sun_distance: "{symbol} is the Sun's distance."
meaning_tangential: "{symbol} is the tangential velocity."
meaning_zenith: "{symbol} is the zenith distance."

caption_aberration: >-
  Above, the Earth's motion, seen from the north; γ is the March equinox. Below, the star's shift on the sky.
caption_analemma: The equation of time E through the year, and against the Sun's declination δ (the analemma).
caption_arrows: The shift as it is seen on the sky.
caption_axes: The axes seen from the March equinox, with the star's vector projected on each pair.
caption_body: X is the body.
caption_clocks: What several clocks read at one instant, with later readings to the right. Not to scale.
caption_cross_track: The route from 1 to 2. F is the foot of the perpendicular from S to its great circle.
caption_daily_circle: The star's dotted daily circle round the nearer pole, P, on a sphere of radius 1.
caption_dial: The equator from above the north pole, marked in hours. West is clockwise.
caption_dip: The line of sight to the horizon touches the Earth. Not to scale.
caption_dip_above: Above it, the line of sight that touches the Earth.
caption_drift: The star drifts between 1 and 2 on its dotted circle round the north pole, P. The drift is exaggerated.
caption_ecliptic: The sky from outside. P and K are the north poles of the equator and the ecliptic; γ is the March equinox.
caption_ellipse: >-
  The star, drawn far too near, sees the orbit foreshortened. Its yearly path, on the right, has the same shape.
caption_elongation: >-
  The vertical from the zenith Z touches the dotted path of the star X round the north celestial pole P.
caption_eot_parts: The equation of time E through the year (bold), as the sum of its two parts. The dot is the date.
caption_equinox: The ecliptic from the north. The equinox has moved west, from γ to γ′.
caption_flyby: Its straight path is dotted.
caption_foot_outside: F is off the route, so the nearer end is the nearest point.
caption_from_above: Below, the shadow (bold) and the Sun's direction from above.
caption_galactic: The sky from outside. P and G are the north celestial and galactic poles, and X is the target.
caption_globe: The route from 1 to 2, and its triangle with the north pole, P.
caption_grazing: The dotted line is the lowest line of sight.
caption_later: They move on to P′ and γ′.
caption_limb: The rising Moon. Air lifts it to the horizon, and from the Earth's centre it is higher. Not to scale.
caption_long_solar_day: From noon at 1 to noon at 2 the planet turns more than once among the stars. Not to scale.
caption_march: γ is the March equinox.
caption_mark: A dotted arc leads to {name}.
caption_mean_sun: The mean Sun, M, has gone as far along the equator.
caption_meridian: >-
  The meridian, with the zenith Z and the visible pole P. The daily path, seen edge-on, runs between
  the upper and lower culminations, U and L.
caption_no_crossing: >-
  The sky from outside, with the zenith Z and the north celestial pole P. No point of the bold daily path
  fits, so there is no triangle.
caption_north_right: North is to the right.
caption_nutation: The mean equinox γ and the true one γ′, with east to the left. Not to scale.
caption_opened: Not to scale.
caption_orbit: The plane of the ecliptic from the north. The straight arrow points to the March equinox, γ.
caption_parallax: The Moon from the Earth's centre and from its surface. Not to scale.
caption_parallel: The great circle from 1 to 2, and the north pole, P. The parallel is dotted.
caption_polar: The triangle ABC, and below it its polar triangle, with the corners A′, B′, C′ and the sides a′, b′, c′.
caption_precessed: At the other date the pole is at P′, on the dotted circle.
caption_precession: The celestial pole P circles K, the pole of the ecliptic, and the equinox γ slides west.
caption_precession_circle: P goes round the dotted circle.
caption_radiant: The sky from outside. The trails start at 1 and 2, and lead away from the radiant, R.
caption_refraction: The air bends the light, so the star is seen too high. The bend is exaggerated.
caption_rising: The rising Sun passes two true altitudes, at two hour angles.
caption_second_body: Y is the second body.
caption_september: γ′ is the September equinox.
caption_setting: The setting Sun passes two altitudes, at two hour angles.
caption_shadow: An upright, and its shadow on level ground.
caption_shadows: An upright, and two of its shadows on level ground.
caption_shifts: The shifts add like arrows. North is up, and east is to the left.
caption_short_solar_day: From noon at 1 to noon at 2 the planet turns less than once among the stars. Not to scale.
caption_sketch: A sketch of the situation.
caption_sky: The sky from outside, with the zenith Z and the north celestial pole P. The daily path is dotted.
caption_solstices: The noon rays at midsummer, at the equinoxes and at midwinter.
caption_south_right: South is to the right.
caption_southern_elongation: >-
  The vertical from the zenith Z touches the dotted path of the star X round the south celestial pole P.
  The signs in its sides cancel in the formulas.
caption_spheroid: A meridian of the Earth, with the flattening exaggerated.
caption_stars: The sky from outside, with the north celestial pole, P.
caption_street: The street from above, with a ring at its western end. Through the year the Sun sets in the shaded arc.
caption_sun: The Sun's right-angled triangle with the equator and the nearer equinox.
caption_tilt: The pole moves from P to P′, towards 0ʰ. X is the star.
caption_tilt_back: In the past the pole was at P′, further from 0ʰ than P. X is the star.
caption_timeline: Later is to the right. Not to scale.
caption_together: The sky from outside, with the zenith Z and the north celestial pole P. Both stars are on the horizon.
caption_triangle: The triangle ABC, with its sides a, b and c.
caption_triangles: The two triangles ABC, with their sides a, b and c.
caption_twilight: Twilight ends on the thin circle below the horizon.
caption_velocity: The star's velocity, along and across the line of sight.
caption_vertex: At V the great circle from 1 to 2 cuts the meridian from the north pole, P, at a right angle.
caption_widest: P is never further from its starting place than across the circle.
caption_years: >-
  The Sun leaves the equinox at γ and meets it again at γ′, a little before it is back among the same stars.
