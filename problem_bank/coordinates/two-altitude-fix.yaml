format: 2
id: two-altitude-fix
number: 356
title: Two stars and no compass
topic: coordinates
level: 4
given:
  one: {pick: stars}
  two: {pick: stars}
  gst: {kind: greenwich_sidereal_time, range: [0h, 24h], round: 1s}
  # The observer is placed from the first star, so that it is always well up.
  true_zenith: {kind: arc, range: [22°, 68°], round: 0.001°, hidden: true}
  true_bearing: {kind: bearing, range: [0°, 360°], round: 0.001°, hidden: true}
  true_lat: {kind: latitude, from: "destination(one.dec, one.ra - gst, true_bearing, true_zenith).lat", round: 0.001°, hidden: true}
  true_lon: {kind: longitude, from: "destination(one.dec, one.ra - gst, true_bearing, true_zenith).lon", round: 0.001°, hidden: true}
  ra1: {kind: right_ascension, symbol: α_1, label: first star's right ascension, from: one.ra, round: 1s}
  dec1: {kind: declination, symbol: δ_1, label: first star's declination, from: one.dec, round: 1′}
  alt1: {kind: altitude, symbol: h_1, label: first star's altitude, from: "altitude(true_lat, dec1, gst + true_lon - ra1)", round: 1′}
  ra2: {kind: right_ascension, symbol: α_2, label: second star's right ascension, from: two.ra, round: 1s}
  dec2: {kind: declination, symbol: δ_2, label: second star's declination, from: two.dec, round: 1′}
  alt2: {kind: altitude, symbol: h_2, label: second star's altitude, from: "altitude(true_lat, dec2, gst + true_lon - ra2)", round: 1′}
  near_lat: {kind: latitude, symbol: φ_0, label: rough latitude, from: true_lat, noise: 4°, round: 5°}
  near_lon: {kind: longitude, symbol: λ_0, label: rough longitude, from: true_lon, noise: 4°, round: 5°}
spread:
  - [true_lat > 0, true_lat < 0]
require:
  - 15° < alt2 < 72° and 5° < abs(true_lat) < 55° and max(abs(dec1), abs(dec2)) < 70°
  - 30° < separation < 110° and 30° < corner < 140° and max(abs(lat_a), abs(lat_b)) < 78°
  - course(near_lat, near_lon, lat, lon).arc > 3°
  - abs(course(near_lat, near_lon, lat_a, lon1 + east_a).arc - course(near_lat, near_lon, lat_b, lon1 + east_b).arc) > 18°
valid:
  - need: 0.0001° < course(dec1, ra1, dec2, ra2).arc < 179.9999°
    say: The two stars are at the same point or at opposite points, so the second adds nothing. Check their coordinates.
  - need: abs(alt1 - alt2) <= course(dec1, ra1, dec2, ra2).arc <= 180° - abs(alt1 + alt2)
    say: No place sees both stars at these altitudes. The stars' separation must lie between the difference and the sum of their zenith distances.
statement:
  - >
    A balloonist, adrift above the clouds with no compass, guesses that she is somewhere near latitude {{ near_lat }}
    and longitude {{ near_lon }}. The guess may be a thousand kilometres or more out. When her Greenwich sidereal
    clock reads {{ gst }}, {{ one.name }} (right ascension {{ ra1 }}, declination {{ dec1 }}) stands at the altitude
    {{ alt1 }}, and {{ two.name }} ({{ ra2 }}, {{ dec2 }}) at {{ alt2 }}. Both are true altitudes, above the level.
    The Earth is a sphere.
  - >
    A research balloon was last heard of days ago, near latitude {{ near_lat }} and longitude {{ near_lon }}, and has
    drifted since. Now it sends one message. At the Greenwich sidereal time {{ gst }} its levelled camera, which cannot
    tell north, found {{ one.name }} (right ascension {{ ra1 }}, declination {{ dec1 }}) at the altitude {{ alt1 }},
    and {{ two.name }} ({{ ra2 }}, {{ dec2 }}) at {{ alt2 }}. Of the places that fit, it is at the one nearest
    to its last report. The Earth is a sphere. Ignore refraction.
steps:
  lon1:
    kind: longitude
    symbol: λ_1
    label: longitude where the first star is overhead
    why: >
      Each star is overhead at one point of the Earth, and an observer who sees it at some altitude is 90° less that
      altitude away from the point. So two stars put the observer on two circles, which cross twice. The first point
      has the latitude $dec1$, and the longitude at which the local sidereal time is $ra1$.
    working: lon1 = ra1 - gst
  dra:
    kind: longitude_difference
    symbol: Δλ
    label: difference of the two overhead points' longitudes
    why: The second point has the latitude $dec2$, and its longitude less the first's is
    working: dra = ra2 - ra1
  separation:
    kind: arc
    label: arc between the two points
    solver: course(dec1, ra1, dec2, ra2).arc
    why: Solve the triangle that the two points make with the north pole, first by the cosine rule.
    working: cos(separation) = sin(dec1)*sin(dec2) + cos(dec1)*cos(dec2)*cos(dra)
  heading:
    kind: turn
    symbol: θ
    label: bearing of the second point from the first
    why: The sine and five-part rules give the bearing of the second point from the first, from north through east.
    working:
      - sin(heading) = cos(dec2)*sin(dra)/sin(separation)
      - cos(heading) = (cos(dec1)*sin(dec2) - sin(dec1)*cos(dec2)*cos(dra))/sin(separation)
  corner:
    kind: arc
    symbol: γ
    label: angle between the second point and the observer
    solver: 0° if abs(alt1) == 90° else abs(two_circle_fix(90°, 0°, alt1, 90° - separation, 0°, alt2, 1).lon)
    why: >
      The two points and the observer make a triangle whose three sides are known: $separation$, $90° - alt1$ and
      $90° - alt2$. The cosine rule gives its angle at the first point.
    working: cos(corner) = (sin(alt2) - sin(alt1)*cos(separation))/(cos(alt1)*sin(separation))
    cases:
      - {when: abs(alt1) == 90°, working: corner = 0°, why: The first circle has shrunk to a point.}
  lat_a:
    kind: latitude
    symbol: φ_A
    label: latitude of crossing A
    solver: two_circle_fix(dec1, ra1 - gst, alt1, dec2, ra2 - gst, alt2, 1).lat
    why: >
      That triangle can lie on either side of the arc. Crossing A is on the bearing $heading + corner$ from the first
      point, and B on $heading - corner$. Each makes a triangle with that point and the north pole.
    working: sin(lat_a) = sin(dec1)*sin(alt1) + cos(dec1)*cos(alt1)*cos(heading + corner)
  east_a:
    kind: longitude_difference
    symbol: Δλ_A
    label: longitude of A from the first point
    solver: two_circle_fix(dec1, 0°, alt1, dec2, ra2 - ra1, alt2, 1).lon
    working:
      - sin(east_a) = cos(alt1)*sin(heading + corner)/cos(lat_a)
      - cos(east_a) = (cos(dec1)*sin(alt1) - sin(dec1)*cos(alt1)*cos(heading + corner))/cos(lat_a)
    cases:
      - {when: abs(lat_a) > 89.99999°, working: east_a = 0°, why: "This crossing is at a pole, where any longitude serves."}
  lat_b:
    kind: latitude
    symbol: φ_B
    label: latitude of crossing B
    solver: two_circle_fix(dec1, ra1 - gst, alt1, dec2, ra2 - gst, alt2, -1).lat
    working: sin(lat_b) = sin(dec1)*sin(alt1) + cos(dec1)*cos(alt1)*cos(heading - corner)
  east_b:
    kind: longitude_difference
    symbol: Δλ_B
    label: longitude of B from the first point
    solver: two_circle_fix(dec1, 0°, alt1, dec2, ra2 - ra1, alt2, -1).lon
    working:
      - sin(east_b) = cos(alt1)*sin(heading - corner)/cos(lat_b)
      - cos(east_b) = (cos(dec1)*sin(alt1) - sin(dec1)*cos(alt1)*cos(heading - corner))/cos(lat_b)
    cases:
      - {when: abs(lat_b) > 89.99999°, working: east_b = 0°, why: "This crossing is at a pole, where any longitude serves."}
  crossing:
    kind: choice
    label: choice of crossing
    options: [A, B]
    why: >
      A is at the longitude {{ wrap180(lon1 + east_a) | longitude 1° }}, and B at {{ wrap180(lon1 + east_b) | longitude 1° }}.
      They are {{ course(near_lat, near_lon, lat_a, lon1 + east_a).arc | arc 1° }} and
      {{ course(near_lat, near_lon, lat_b, lon1 + east_b).arc | arc 1° }} from the rough position. Take the nearer.
    cases:
      - {when: "course(near_lat, near_lon, lat_a, lon1 + east_a).arc <= course(near_lat, near_lon, lat_b, lon1 + east_b).arc", result: A}
      - {when: "course(near_lat, near_lon, lat_a, lon1 + east_a).arc > course(near_lat, near_lon, lat_b, lon1 + east_b).arc", result: B}
  lat:
    kind: latitude
    label: latitude
    working: lat = lat_a
    cases:
      - {when: crossing == 'B', working: lat = lat_b}
  lon:
    kind: longitude
    label: longitude
    solver: two_circle_fix(dec1, ra1 - gst, alt1, dec2, ra2 - gst, alt2, 1 if crossing == 'A' else -1).lon
    working: lon = lon1 + east_a
    cases:
      - {when: abs(lat) > 89.99999°, result: undefined, why: A pole has no longitude.}
      - {when: crossing == 'B', working: lon = lon1 + east_b}
    check: >
      from there the second star has the hour angle {{ wrap360(gst + lon - ra2) | hour_angle 1s }}, and the cosine rule puts it at
      the altitude {{ altitude(lat, dec2, gst + lon - ra2) | altitude 1′ }}, as was measured.
ask:
  lon1: {prompt: At what longitude is the first star overhead?, marks: 2, tolerance: 0.05°}
  separation: {prompt: Find the angle between the two stars., marks: 3, tolerance: 0.05°}
  corner: {prompt: "In the triangle of the two stars and the zenith, find the angle at the first star.", marks: 4, tolerance: 0.1°, precision: 0.01°}
  lat: {prompt: Find the balloon's latitude., marks: 7, tolerance: 0.1°, precision: 0.01°}
  lon: {prompt: Find its longitude., marks: 4, tolerance: 0.1°, precision: 0.01°}
goals: [lat, lon]
scheme: {lon1: 3, dra: 1, separation: 1.5, heading: 1.5, corner: 4, lat_a: 1.5, east_a: 1, lat_b: 0.5, east_b: 0.5, crossing: 1.5, lon: 4}
mistakes:
  - change: {crossing: "'A' if crossing == 'B' else 'B'"}
    say: That is the other crossing of the two circles. It fits both altitudes, but not the rest of what is known.
  - change: {lon: -lon}
    say: Local sidereal time is ahead of Greenwich's in the east, so a star is overhead at the longitude $'α'$ − GST.
  - change: {corner: arccos(((90° - alt1)^2 + separation^2 - (90° - alt2)^2)/(2*(90° - alt1)*separation))}
    say: You crossed the circles as if on a flat map. They are thousands of kilometres wide.
hints:
  - Where on the Earth are all the places that see one star at a given altitude, at one moment?
  - The two stars and the zenith make a triangle with three known sides. The two stars and the pole make another.
  - At one star, add or subtract the angles of those two triangles, to reach the triangle pole, zenith, star.
formulas: [cosine-rule, sine-rule, sidereal-time]
figure: position_circles
forms:
  - drop: [near_lat, near_lon]
    given:
      hand:
        kind: choice
        label: way from the first star to the second
        options: [left, right]
        from: "'right' if sin(azimuth(true_lat, dec2, gst + true_lon - ra2) - azimuth(true_lat, dec1, gst + true_lon - ra1)) > 0 else 'left'"
    require:
      - 15° < alt2 < 72° and 5° < abs(true_lat) < 55° and max(abs(dec1), abs(dec2)) < 70°
      - 30° < separation < 110° and 30° < corner < 140° and max(abs(lat_a), abs(lat_b)) < 78°
    statement:
      - >
        After a long storm a balloonist has no compass, and no idea where she is. Through two gaps in the cloud she
        sees {{ one.name }} (right ascension {{ ra1 }}, declination {{ dec1 }}) at the altitude {{ alt1 }}, and
        {{ two.name }} ({{ ra2 }}, {{ dec2 }}) at {{ alt2 }}, both at the Greenwich sidereal time {{ gst }}. Facing the
        first, she has the second on her {{ hand }}. Both are true altitudes, above the level. The Earth is a sphere.
      - >
        One page is left of a balloon's log. It reads: “Greenwich sidereal time {{ gst }}. {{ one.name }} {{ alt1 }} high.
        Turned less than half a circle to the {{ hand }}; {{ two.name }} {{ alt2 }} high.” The first star has the right
        ascension {{ ra1 }} and the declination {{ dec1 }}, and the second {{ ra2 }} and {{ dec2 }}. Take the two
        sights as true altitudes at the same instant, and the Earth as a sphere.
    steps:
      crossing:
        kind: choice
        label: choice of crossing
        options: [A, B]
        why: >
          To face a star is to face the point where it is overhead. The second is to the {{ hand }}
          of the first, so on a globe the observer, the first point and the second follow one
          another {{ 'clockwise' if hand == 'right' else 'anticlockwise' }}. Bearings grow
          clockwise, so at the first point $corner$ is
          {{ 'added to' if hand == 'right' else 'taken from' }} $heading$.
        cases:
          - {when: hand == 'right', result: A}
          - {when: hand == 'left', result: B}
    scheme: {lon1: 2, dra: 1, separation: 2, heading: 2, corner: 4, lat_a: 1, lat_b: 1, crossing: 3, east_a: 1, east_b: 1, lon: 2}
