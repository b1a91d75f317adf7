format: 2
id: two-site-parallax
number: 193
title: The Moon from two observatories
topic: apparent-place
level: 3
decimals: 4
given:
  true_dec: {kind: declination, range: [-24°, 24°], round: 1″, hidden: true}
  true_distance: {kind: earth_radii, range: [56.2, 63.7], round: 0.001, hidden: true}
  lat1: {kind: latitude, symbol: φ_1, label: latitude of the northern site, range: [35°, 60°], round: 1′}
  zenith1:
    {kind: arc, symbol: z_1, label: zenith distance to the south, from: "lat1 - topocentric(lat1, 0h, true_dec, true_distance).dec", round: 1″}
  lat2: {kind: latitude, symbol: φ_2, label: latitude of the southern site, range: [-35°, -18°], round: 1′}
  zenith2:
    {kind: arc, symbol: z_2, label: zenith distance to the north, from: "topocentric(lat2, 0h, true_dec, true_distance).dec - lat2", round: 1″}
require: [12° < zenith1 < 75°, 12° < zenith2 < 75°, abs(zenith1 - zenith2) > 8°, abs(true_dec) > 2°]
valid:
  - need: lat1 > lat2 and 0° < zenith1 <= 90° and 0° < zenith2 <= 90°
    say: Site 1 is the northern one, and each zenith distance must be more than 0° and at most 90°.
  - need: zenith1 + zenith2 > lat1 - lat2
    say: These lines of sight do not meet. The zenith distances must add up to more than the difference of latitude.
statement:
  - >
    Two observatories on one meridian, at latitudes {{ lat1 }} and {{ lat2 }}, measure the Moon's centre as it crosses that
    meridian. The northern one finds it {{ zenith1 }} south of the zenith, and the southern one {{ zenith2 }} north of the
    zenith. Both values are corrected for refraction. The Earth is a sphere.
  - >
    Two school clubs at the same longitude set out to measure the distance of the Moon. At its culmination, the club at
    latitude {{ lat1 }} sees its centre at the altitude {{ 90° - zenith1 | altitude 1″ }} in the south. The club at {{ lat2 }}
    sees it at {{ 90° - zenith2 | altitude 1″ }} in the north. Both values are corrected for refraction. The Earth is a sphere.
steps:
  total:
    kind: angle
    symbol: p
    label: angle at the Moon
    round: 0.0001°
    why: >
      A zenith distance is 90° less the altitude. The Earth's centre, the two sites and the Moon make a
      plane quadrilateral, with the angles $lat1 - lat2$ at the centre and $180° - zenith1$ and
      $180° - zenith2$ at the sites. All four add up to 360°.
    working: total = zenith1 + zenith2 - (lat1 - lat2)
  parallax1:
    kind: signed_angle
    symbol: p_1
    label: parallax at the northern site
    round: 0.00001°
    solver: sight_line_crossing(lat1, lat1 - zenith1, lat2, lat2 + zenith2).lat - (lat1 - zenith1)
    why: >
      The line from the Earth's centre splits $total$ in two. By the plane sine rule,
      $distance = sin(zenith1)/sin(parallax1)$ and $distance = sin(zenith2)/sin(total - parallax1)$. Set these equal, and expand.
    working: tan(parallax1) = sin(zenith1)*sin(total)/(sin(zenith2) + sin(zenith1)*cos(total))
    keep: 0° < parallax1 < total
    because: It is a part of $total$. The other root would put the Moon behind the observers.
  distance:
    kind: earth_radii
    label: distance of the Moon
    round: 0.001
    solver: sight_line_crossing(lat1, lat1 - zenith1, lat2, lat2 + zenith2).distance
    why: Put that into the plane sine rule for the northern site.
    working: distance = sin(zenith1)/sin(parallax1)
  dec:
    kind: declination
    label: geocentric declination
    round: 0.0001°
    solver: sight_line_crossing(lat1, lat1 - zenith1, lat2, lat2 + zenith2).lat
    why: From the Earth's centre the Moon is nearer the northern site's zenith, by the parallax.
    working: dec = lat1 - (zenith1 - parallax1)
ask:
  total: {prompt: "Find the angle between the two sites, as seen from the Moon.", marks: 2, tolerance: 0.002°}
  parallax1: {prompt: "Find the angle between the northern site and the Earth's centre, as seen from the Moon.", marks: 4, tolerance: 0.003°, precision: 0.0001°}
  distance: {prompt: Find the Moon's distance from the Earth's centre., marks: 2, tolerance: 0.2, precision: 0.01}
  dec: {prompt: Find its geocentric declination., marks: 2, tolerance: 0.01°, precision: 0.001°}
goals: {distance: Find the Moon's distance from the Earth's centre., dec: Find the Moon's geocentric declination.}
scheme: {total: 3, parallax1: 3, distance: 2, dec: 2}
mistakes:
  - change: {parallax1: total/2}
    say: The two sites do not share the angle equally. Each parallax goes with the sine of its zenith distance.
  - change: {dec: lat1 - zenith1}
    say: That is the declination seen from the northern site. Parallax has pushed it south.
  # These two go wrong at the parallax, which they skip, so that it earns no marks.
  - change:
      parallax1: arcsin(sin(zenith1)*total*(pi/180°)/(2*sin((lat1 - lat2)/2)))
      dec: sight_line_crossing(lat1, lat1 - zenith1, lat2, lat2 + zenith2).lat
    say: You divided the chord between the sites by the angle at the Moon. The chord is aslant to the Moon, and nearer to it than the Earth's centre.
  - change:
      parallax1: arcsin(sin(zenith1)*total/(lat1 - lat2))
      dec: sight_line_crossing(lat1, lat1 - zenith1, lat2, lat2 + zenith2).lat
    say: You took the arc between the sites for the baseline. Each parallax goes with the sine of its zenith distance.
honest:
  - change: {parallax1: total*sin(zenith1)/(sin(zenith1) + sin(zenith2))}
    say: The parallaxes are small, so they are in proportion to their sines.
hints:
  - Draw the meridian plane with the Earth's centre, both sites and the Moon. All the triangles are plane ones.
  - Each zenith distance is an outer angle, equal to an angle at the Earth's centre plus one at the Moon.
  - The plane sine rule gives the distance from either site, and the two must agree.
formulas: daily-parallax
figure: {draw: parallax, lat2: lat2}
sketch: sites_sketch
