format: 2
id: orbit-from-sightings
number: 314
title: An orbit from a few sightings
topic: planets
level: 4
given:
  true_e: {kind: eccentricity, range: [0.2, 0.45], round: 0.0001, hidden: true}
  true_latus: {kind: au, range: [1.7, 2.5], round: 0.0001, hidden: true}
  true_perihelion: {kind: turn, range: [0°, 359°], round: 1°, hidden: true}
  start: {kind: turn, range: [0°, 359°], round: 1°, hidden: true}
  helio1: {kind: turn, range: [0°, 40°], round: 0.1°, hidden: true}
  sun_lon1: {kind: ecliptic_longitude, symbol: λ_S1, label: Sun's longitude at sighting 1, from: start + helio1 + 180° + 70°*sin(37*helio1), round: 0.01°}
  lon1: {kind: ecliptic_longitude, symbol: λ_1, label: asteroid's longitude at sighting 1, from: "conic_view(true_latus, true_e, true_perihelion, start + helio1, sun_lon1).lon", round: 0.01°}
  parallax1: {kind: parallax, symbol: Π_1, label: parallax at sighting 1, from: "8.794″/conic_view(true_latus, true_e, true_perihelion, start + helio1, sun_lon1).distance", round: 0.001″}
  helio2: {kind: turn, range: [110°, 150°], round: 0.1°, hidden: true}
  sun_lon2: {kind: ecliptic_longitude, symbol: λ_S2, label: Sun's longitude at sighting 2, from: start + helio2 + 180° + 70°*sin(37*helio2), round: 0.01°}
  lon2: {kind: ecliptic_longitude, symbol: λ_2, label: asteroid's longitude at sighting 2, from: "conic_view(true_latus, true_e, true_perihelion, start + helio2, sun_lon2).lon", round: 0.01°}
  parallax2: {kind: parallax, symbol: Π_2, label: parallax at sighting 2, from: "8.794″/conic_view(true_latus, true_e, true_perihelion, start + helio2, sun_lon2).distance", round: 0.001″}
  helio3: {kind: turn, range: [220°, 260°], round: 0.1°, hidden: true}
  sun_lon3: {kind: ecliptic_longitude, symbol: λ_S3, label: Sun's longitude at sighting 3, from: start + helio3 + 180° + 70°*sin(37*helio3), round: 0.01°}
  lon3: {kind: ecliptic_longitude, symbol: λ_3, label: asteroid's longitude at sighting 3, from: "conic_view(true_latus, true_e, true_perihelion, start + helio3, sun_lon3).lon", round: 0.01°}
  parallax3: {kind: parallax, symbol: Π_3, label: parallax at sighting 3, from: "8.794″/conic_view(true_latus, true_e, true_perihelion, start + helio3, sun_lon3).distance", round: 0.001″}
  wait: {kind: days, symbol: t, label: time after the third sighting, range: [200, 600], round: 10}
  radius: {kind: radius, label: radius of the Earth, default: 6378 km}
  au: {kind: large_distance, symbol: A, label: astronomical unit, default: 149600000 km}
  year: {kind: period_days, symbol: T, label: length of the year, default: 365.25}
require: [cos(lon_later - sun_later) < 0.7, 5° < lon_later < 355°, abs(sin(anomaly3)) > 0.2]
valid:
  - need: sightings_fit(radius/au*(180°/pi), lon1, sun_lon1, parallax1, lon2, sun_lon2, parallax2, lon3, sun_lon3, parallax3)
    say: No orbit round the Sun passes through these three places. Check the longitudes, and that the parallaxes are in arcseconds.
statement:
  - >
    An invented asteroid goes round the Sun in the plane of the ecliptic, in the same sense as the Earth. The Earth
    has the radius {{ radius }}, and goes uniformly round a circle of radius 1 au, or {{ au }}, in {{ year }}.
    Ignore the travel time of light. Three sightings survive, from different years, but their dates are lost. Each
    gives two geocentric ecliptic longitudes and the asteroid's horizontal parallax. Sighting 1: Sun {{ sun_lon1 }},
    asteroid {{ lon1 }}, parallax {{ parallax1 }}. Sighting 2: Sun {{ sun_lon2 }}, asteroid {{ lon2 }}, parallax
    {{ parallax2 }}. Sighting 3: Sun {{ sun_lon3 }}, asteroid {{ lon3 }}, parallax {{ parallax3 }}.
  - >
    An invented asteroid's orbit lies in the ecliptic, and runs the same way as the Earth's. The Earth has the
    radius {{ radius }}, and goes uniformly round a circle of radius 1 au, or {{ au }}, in {{ year }}. Ignore the
    travel time of light. Over several years, an observatory makes three undated records of the geocentric ecliptic
    longitudes of the Sun and the asteroid, and of the asteroid's horizontal parallax. Sighting 1: Sun
    {{ sun_lon1 }}, asteroid {{ lon1 }}, parallax {{ parallax1 }}. Sighting 2: Sun {{ sun_lon2 }}, asteroid
    {{ lon2 }}, parallax {{ parallax2 }}. Sighting 3: Sun {{ sun_lon3 }}, asteroid {{ lon3 }}, parallax
    {{ parallax3 }}.
steps:
  dist1:
    kind: au
    symbol: Δ_1
    label: distance from the Earth at sighting 1
    round: 0.00001
    why: >
      Each sighting fixes a point in the plane. An orbit with the Sun at a focus has only three unknowns, so three
      points fix it, and no dates are needed. The parallax gives the distance from the Earth.
    working: dist1 = radius/(au*parallax1)*(180°/pi)
  x1:
    symbol: x_1
    label: x from the Sun at sighting 1
    round: 0.00001
    solver: sighted_place(lon1, sun_lon1, dist1).x
    why: Let $'x'$ point to the longitude 0° and $'y'$ to 90°, in au. Seen from the Sun, the Earth is opposite to the Sun's longitude.
    working: x1 = dist1*cos(lon1) - cos(sun_lon1)
  y1:
    symbol: y_1
    label: y from the Sun at sighting 1
    round: 0.00001
    solver: sighted_place(lon1, sun_lon1, dist1).y
    working: y1 = dist1*sin(lon1) - sin(sun_lon1)
  r1:
    kind: au
    symbol: r_1
    label: first distance from the Sun
    round: 0.00001
    solver: sighted_place(lon1, sun_lon1, dist1).r
    working: r1 = sqrt(x1^2 + y1^2)
  dist2:
    kind: au
    symbol: Δ_2
    label: distance from the Earth at sighting 2
    round: 0.00001
    why: Do the same for the next sighting.
    working: dist2 = radius/(au*parallax2)*(180°/pi)
  x2:
    symbol: x_2
    label: x from the Sun at sighting 2
    round: 0.00001
    solver: sighted_place(lon2, sun_lon2, dist2).x
    working: x2 = dist2*cos(lon2) - cos(sun_lon2)
  y2:
    symbol: y_2
    label: y from the Sun at sighting 2
    round: 0.00001
    solver: sighted_place(lon2, sun_lon2, dist2).y
    working: y2 = dist2*sin(lon2) - sin(sun_lon2)
  r2:
    kind: au
    symbol: r_2
    label: second distance from the Sun
    round: 0.00001
    solver: sighted_place(lon2, sun_lon2, dist2).r
    working: r2 = sqrt(x2^2 + y2^2)
  dist3:
    kind: au
    symbol: Δ_3
    label: distance from the Earth at sighting 3
    round: 0.00001
    why: Do the same for the next sighting.
    working: dist3 = radius/(au*parallax3)*(180°/pi)
  x3:
    symbol: x_3
    label: x from the Sun at sighting 3
    round: 0.00001
    solver: sighted_place(lon3, sun_lon3, dist3).x
    working: x3 = dist3*cos(lon3) - cos(sun_lon3)
  y3:
    symbol: y_3
    label: y from the Sun at sighting 3
    round: 0.00001
    solver: sighted_place(lon3, sun_lon3, dist3).y
    working: y3 = dist3*sin(lon3) - sin(sun_lon3)
  r3:
    kind: au
    symbol: r_3
    label: third distance from the Sun
    round: 0.00001
    solver: sighted_place(lon3, sun_lon3, dist3).r
    working: r3 = sqrt(x3^2 + y3^2)
  cross:
    symbol: D
    label: determinant of the orbit's linear equations
    round: 0.00001
    why: >
      Let $g$ and $h$ be the parts of a vector of length $eccentricity$ that points to the perihelion. Expanding the
      cosine in the polar equation of the ellipse gives a linear equation for each point, such as
      $r1 + g*x1 + h*y1 = latus$. Subtracting the first from the others leaves two equations, with the determinant
    working: cross = (x2 - x1)*(y3 - y1) - (x3 - x1)*(y2 - y1)
  g:
    symbol: g
    label: x part of the eccentricity
    round: 0.00001
    working: g = ((r1 - r2)*(y3 - y1) - (r1 - r3)*(y2 - y1))/cross
  h:
    symbol: h
    label: y part of the eccentricity
    round: 0.00001
    working: h = ((r1 - r3)*(x2 - x1) - (r1 - r2)*(x3 - x1))/cross
  eccentricity:
    symbol: e
    label: eccentricity
    round: 0.00001
    solver: conic_through(x1, y1, x2, y2, x3, y3).eccentricity
    working: eccentricity = sqrt(g^2 + h^2)
  latus:
    kind: au
    symbol: p
    label: semi-latus rectum
    round: 0.00001
    solver: conic_through(x1, y1, x2, y2, x3, y3).latus
    working: latus = r1 + g*x1 + h*y1
  axis:
    kind: au
    symbol: a
    label: semi-major axis
    round: 0.00001
    cases:
      - when: eccentricity == 1
        why: A parabola has no semi-major axis.
        result: undefined
    working: axis = latus/(1 - eccentricity^2)
  period:
    kind: years
    symbol: P
    label: period
    round: 0.00001
    cases:
      - when: eccentricity >= 1
        why: The path is open, so the body never comes back.
        result: never
    why: Use Kepler's third law.
    working: period = axis^1.5
  perihelion:
    kind: ecliptic_longitude
    symbol: L_p
    label: direction of the perihelion
    solver: conic_through(x1, y1, x2, y2, x3, y3).perihelion
    why: The same vector gives the direction of the perihelion.
    working: [sin(perihelion) = h/eccentricity, cos(perihelion) = g/eccentricity]
  anomaly3:
    kind: signed_angle
    symbol: ν_s
    label: true anomaly at the third sighting
    why: To go forward in time, find where the third sighting lies on the orbit. The function arctan2 gives a point's direction from its $'y'$ and $'x'$, in the right quadrant.
    working: anomaly3 = arctan2(y3, x3) - perihelion
  eccentric3:
    kind: signed_angle
    symbol: E_s
    label: eccentric anomaly at that sighting
    working: eccentric3 = 2*arctan(sqrt((1 - eccentricity)/(1 + eccentricity))*tan(anomaly3/2))
  mean_later:
    kind: turn
    symbol: M
    label: mean anomaly on the later day
    why: Only the mean anomaly grows uniformly. Kepler's equation gives it at the sighting; add the share of a period that passes.
    working: mean_later = eccentric3 - eccentricity*sin(eccentric3)*(180°/pi) + 360°*(wait/year)*(1yr/period)
  eccentric:
    kind: turn
    symbol: E
    label: root of Kepler's equation
    solver: eccentric_anomaly(mean_later, eccentricity)
    solve: eccentric = mean_later + eccentricity*sin(eccentric)*(180°/pi)
    start: mean_later
  r_later:
    kind: au
    symbol: r
    label: later distance from the Sun
    round: 0.00001
    working: r_later = axis*(1 - eccentricity*cos(eccentric))
  helio_later:
    kind: ecliptic_longitude
    symbol: L
    label: later longitude from the Sun
    solver: longitude_later(eccentricity, perihelion, arctan2(y3, x3), wait/(year*period))
    why: Go back to the true anomaly, and add the direction of the perihelion.
    working: helio_later = perihelion + 2*arctan(sqrt((1 + eccentricity)/(1 - eccentricity))*tan(eccentric/2))
  sun_later:
    kind: ecliptic_longitude
    symbol: λ_S
    label: Sun's later longitude
    why: The Earth has moved on too.
    working: sun_later = sun_lon3 + 360°*wait/year
  x_later:
    kind: au
    symbol: X
    label: x of the line of sight
    round: 0.00001
    why: The line of sight runs from the Earth to the Sun, and on to the asteroid.
    working: x_later = r_later*cos(helio_later) + cos(sun_later)
  y_later:
    kind: au
    symbol: Y
    label: y of the line of sight
    round: 0.00001
    working: y_later = r_later*sin(helio_later) + sin(sun_later)
  lon_later:
    kind: ecliptic_longitude
    symbol: λ
    label: longitude from the Earth
    solver: conic_view(latus, eccentricity, perihelion, helio_later, sun_later).lon
    working: lon_later = arctan2(y_later, x_later)
    check: >
      All four distances from the Sun lie between the perihelion, {{ axis*(1 - eccentricity) | au 0.001 }}, and the aphelion,
      {{ axis*(1 + eccentricity) | au 0.001 }}.
ask:
  r1: {prompt: Find its distance from the Sun at the first sighting., marks: 6, tolerance: 0.005, precision: 0.0001}
  r2: {prompt: Find it at the second., marks: 2, tolerance: 0.005, precision: 0.0001}
  r3: {prompt: Find it at the third., marks: 2, tolerance: 0.005, precision: 0.0001}
  eccentricity: {prompt: Find the eccentricity of its orbit., marks: 12, tolerance: 0.005, precision: 0.0001}
  axis: {prompt: Find the semi-major axis., marks: 4, tolerance: 0.7%, precision: 0.001}
  period: {prompt: Find the asteroid's period of revolution., marks: 2, tolerance: 1%, precision: 0.001}
  helio_later: {prompt: "Find its longitude as seen from the Sun, {{ wait }} after the third sighting.", marks: 15, tolerance: 1°, precision: 0.1°}
  lon_later: {prompt: "At what geocentric ecliptic longitude was it {{ wait }} after the third sighting?", marks: 7, tolerance: 1.5°, precision: 0.1°}
goals: [period, lon_later]
scheme: {
  dist1: 2, x1: 2, y1: 2, r1: 1, dist2: 0.5, x2: 0.5, y2: 0.5, r2: 0.5, dist3: 0.5, x3: 0.5, y3: 0.5, r3: 0.5,
  cross: 8, g: 1.5, h: 1.5, eccentricity: 1, latus: 1, axis: 2, period: 2,
  perihelion: 2, anomaly3: 1, eccentric3: 2, mean_later: 4, eccentric: 3, r_later: 1, helio_later: 2,
  sun_later: 2, x_later: 1.5, y_later: 1.5, lon_later: 2}
mistakes:
  - change: {sun_lon1: sun_lon1 + 180°, sun_lon2: sun_lon2 + 180°, sun_lon3: sun_lon3 + 180°}
    say: Seen from the Sun, the Earth is 180° from the Sun's own longitude.
  - change: {axis: latus}
    say: The constant in the equation of the orbit is $axis*(1 - eccentricity^2)$, and not $axis$.
  - change:
      mean_later: anomaly3 + 360°*wait/(year*period)
      eccentric: 2*arctan(sqrt((1 - eccentricity)/(1 + eccentricity))*tan(mean_later/2))
    say: On an ellipse the direction from the Sun does not turn uniformly. Use Kepler's equation.
  - change: {x_later: r_later*cos(helio_later), y_later: r_later*sin(helio_later)}
    say: That is the longitude as seen from the Sun.
  - change: {sun_later: sun_lon3}
    say: The Earth has moved on since the third sighting.
hints:
  - Each sighting fixes a point in the plane of the ecliptic. How many numbers fix an ellipse whose focus is known?
  - Expand the cosine in the polar equation of the ellipse. It becomes linear in three unknowns.
  - The asteroid does not move uniformly, and the Earth does not wait for it.
formulas: [orbits, ellipse]
figure: {draw: sighted_orbit, latus: latus, g: g, h: h, x: x1, y: y1, sun_lon: sun_lon1, distance: dist1, r: r1, x1: x1, y1: y1, x2: x2, y2: y2, x3: x3, y3: y3}
forms:
  - drop: [
      helio1, sun_lon1, lon1, parallax1, helio2, sun_lon2, lon2, parallax2, helio3, sun_lon3, lon3, parallax3, wait, year,
      dist1, x1, y1, r1, dist2, x2, y2, r2, dist3, x3, y3, r3, cross, g, h, eccentricity, latus, axis, period, perihelion,
      anomaly3, eccentric3, mean_later, eccentric, r_later, helio_later, sun_later, x_later, y_later, lon_later]
    given:
      stray: {kind: integer, range: [1, 6], round: 1, hidden: true}
      slip: {range: [-0.14, 0.14], round: 0.001, hidden: true}
    table:
      rows: 6
      columns:
        helio: {kind: turn, from: start - 60°*row, noise: 6°, round: 0.1°, hidden: true}
        lead: {kind: angle, range: [-70°, 70°], round: 0.01°, hidden: true}
        sun_lon: {kind: ecliptic_longitude, symbol: λ_S, label: Sun's longitude, from: helio + 180° + lead, round: 0.01°}
        lon: {kind: ecliptic_longitude, symbol: λ, label: asteroid's longitude, from: "conic_view(true_latus, true_e, true_perihelion, helio, sun_lon).lon", round: 0.01°}
        parallax:
          kind: parallax
          symbol: Π
          label: horizontal parallax
          from: 8.794″*(1 + (slip if row == stray else 0))/conic_view(true_latus, true_e, true_perihelion, helio, sun_lon).distance
          round: 0.001″
    require:
      - abs(slip) > 0.07
      - bad == stray and (miss < 0.003 or miss > 0.03)
      # Any three sound rows must earn the marks.
      - spread_of_fits(bad, bad_lon, bad_sun, x_1, y_1, x_2, y_2, x_3, y_3, x_4, y_4, x_5, y_5, x_6, y_6).eccentricity < 0.004
      - spread_of_fits(bad, bad_lon, bad_sun, x_1, y_1, x_2, y_2, x_3, y_3, x_4, y_4, x_5, y_5, x_6, y_6).distance < 0.007
    valid: []
    statement:
      - >
        An invented asteroid goes round the Sun in the plane of the ecliptic. The table has six undated sightings of it, from
        different years: the geocentric ecliptic longitudes of the Sun and the asteroid, and the asteroid's horizontal parallax.
        Exactly one parallax was miscopied, and every other figure is right to its last digit. The Earth has the radius {{ radius }},
        and its orbit is a circle of radius 1 au, or {{ au }}. Ignore the travel time of light.
      - >
        An archive holds six measurements of an invented asteroid whose orbit lies in the ecliptic, but not their dates.
        The longitudes are ecliptic and geocentric. The observer confessed to having made up one of the horizontal parallaxes, without saying which; all the
        other figures are right to their last digit. The Earth has the radius {{ radius }}, and its orbit is a circle of radius
        1 au, or {{ au }}. Ignore the travel time of light.
    steps:
      dist:
        each: row
        kind: au
        symbol: Δ
        label: distance from the Earth
        round: 0.00001
        why: >
          Each row fixes a point in the plane. An orbit with the Sun at a focus has only three unknowns, so three
          sound points fix it, and the others test it. The parallax gives the distance from the Earth.
        working: dist = radius/(au*parallax)*(180°/pi)
      x:
        each: row
        symbol: x
        label: x from the Sun
        round: 0.00001
        solver: sighted_place(lon, sun_lon, dist).x
        why: Let the axes point to the longitudes 0° and 90°, in au. Seen from the Sun, the Earth is opposite to the Sun's longitude.
        working: x = dist*cos(lon) - cos(sun_lon)
      y:
        each: row
        symbol: y
        label: y from the Sun
        round: 0.00001
        solver: sighted_place(lon, sun_lon, dist).y
        working: y = dist*sin(lon) - sin(sun_lon)
      r:
        each: row
        kind: au
        symbol: r
        label: distance from the Sun
        round: 0.00001
        solver: sighted_place(lon, sun_lon, dist).r
        working: r = sqrt(x^2 + y^2)
      odd_cross:
        symbol: D′
        label: determinant of the orbit's linear equations
        round: 0.00001
        why: >
          Let $g$ and $h$ be the parts of a vector of length $eccentricity$ that points to the perihelion. Expanding the
          cosine in the polar equation of the ellipse gives a linear equation for each point, such as
          $r_1 + g*x_1 + h*y_1 = latus$. Either the odd rows or the even ones are all sound. Try rows 1, 3 and 5: subtracting
          the first from the others leaves two equations, with the determinant
        working: odd_cross = (x_3 - x_1)*(y_5 - y_1) - (x_5 - x_1)*(y_3 - y_1)
      odd_g:
        symbol: g′
        label: x part of the trial fit
        round: 0.00001
        working: odd_g = ((r_1 - r_3)*(y_5 - y_1) - (r_1 - r_5)*(y_3 - y_1))/odd_cross
      odd_h:
        symbol: h′
        label: y part of the trial fit
        round: 0.00001
        working: odd_h = ((r_1 - r_5)*(x_3 - x_1) - (r_1 - r_3)*(x_5 - x_1))/odd_cross
      trial:
        each: row
        kind: au
        symbol: q
        label: test of the trial fit
        round: 0.00001
        why: Every point of that orbit gives the same value of this sum.
        working: trial = r + odd_g*x + odd_h*y
      miss:
        kind: au
        symbol: m
        label: least disagreement with the trial
        round: 0.00001
        why: If the three rows are sound, two of the others must agree with them.
        working: miss = min(abs(trial_2 - trial_1), abs(trial_4 - trial_1), abs(trial_6 - trial_1))
      cross:
        symbol: D
        label: determinant for three sound rows
        round: 0.00001
        cases:
          - {when: miss < 0.01, why: "They do, so the trial stands.", working: cross = odd_cross}
        why: None does, so the false row is an odd one. Fit rows 2, 4 and 6.
        working: cross = (x_4 - x_2)*(y_6 - y_2) - (x_6 - x_2)*(y_4 - y_2)
      g:
        symbol: g
        label: x part of the eccentricity
        round: 0.00001
        cases:
          - {when: miss < 0.01, working: g = odd_g}
        working: g = ((r_2 - r_4)*(y_6 - y_2) - (r_2 - r_6)*(y_4 - y_2))/cross
      h:
        symbol: h
        label: y part of the eccentricity
        round: 0.00001
        cases:
          - {when: miss < 0.01, working: h = odd_h}
        working: h = ((r_2 - r_6)*(x_4 - x_2) - (r_2 - r_4)*(x_6 - x_2))/cross
      own:
        each: row
        kind: au
        symbol: p
        label: test of the sound fit
        round: 0.00001
        working: own = r + g*x + h*y
      bad:
        outlier: own
        by: 0.02
        symbol: j
        label: false row
        why: Five rows agree to well within 0.02 au, and one does not.
      eccentricity:
        symbol: e
        label: eccentricity
        round: 0.00001
        solver: conic_through(x_1, y_1, x_3, y_3, x_5, y_5).eccentricity if miss < 0.01 else conic_through(x_2, y_2, x_4, y_4, x_6, y_6).eccentricity
        working: eccentricity = sqrt(g^2 + h^2)
      latus:
        without: bad
        kind: au
        symbol: p
        label: semi-latus rectum
        round: 0.00001
        why: Take the mean of the sound rows.
        working: latus = mean(own)
      bad_lon:
        kind: ecliptic_longitude
        symbol: λ
        label: false row's line of sight
        why: The false row's longitudes are right, so the asteroid was where that line of sight meets the orbit.
        cases:
          - {when: bad == 1, working: bad_lon = lon_1}
          - {when: bad == 2, working: bad_lon = lon_2}
          - {when: bad == 3, working: bad_lon = lon_3}
          - {when: bad == 4, working: bad_lon = lon_4}
          - {when: bad == 5, working: bad_lon = lon_5}
        working: bad_lon = lon_6
      bad_sun:
        kind: ecliptic_longitude
        symbol: λ_S
        label: Sun's longitude in the false row
        why: The Sun's longitude in that row places the Earth.
        cases:
          - {when: bad == 1, working: bad_sun = sun_lon_1}
          - {when: bad == 2, working: bad_sun = sun_lon_2}
          - {when: bad == 3, working: bad_sun = sun_lon_3}
          - {when: bad == 4, working: bad_sun = sun_lon_4}
          - {when: bad == 5, working: bad_sun = sun_lon_5}
        working: bad_sun = sun_lon_6
      at_earth:
        kind: au
        symbol: u
        label: constant of the orbit's equation along that line
        round: 0.00001
        why: Put the point that is $reach$ along that line into the orbit's equation. Its distance from the Sun must be $at_earth - slope*reach$, where
        working: at_earth = latus + g*cos(bad_sun) + h*sin(bad_sun)
      slope:
        symbol: k
        label: slope of that equation
        round: 0.00001
        working: slope = g*cos(bad_lon) + h*sin(bad_lon)
      half:
        kind: au
        symbol: b
        label: coefficient of the quadratic for the distance
        round: 0.00001
        why: >
          By the cosine rule, the square of that distance is also $1 + reach^2 - 2*reach*cos(bad_lon - bad_sun)$. So
          $(1 - slope^2)*reach^2 + 2*half*reach + 1 - at_earth^2 = 0$, with
        working: half = at_earth*slope - cos(bad_lon - bad_sun)
      reach:
        kind: au
        symbol: Δ
        label: true distance
        round: 0.00001
        solver: sight_to_conic(latus, g, h, bad_lon, bad_sun)
        cases:
          - when: at_earth <= 1 or eccentricity >= 1
            why: These rows give no closed orbit outside the Earth's, so the line of sight need not meet it just once.
            result: undefined
        why: The Earth is inside the orbit, so just one root is positive.
        working: reach = (sqrt(half^2 + (1 - slope^2)*(at_earth^2 - 1)) - half)/(1 - slope^2)
      mended:
        kind: parallax
        symbol: Π
        label: true parallax
        round: 0.0001″
        working: mended = radius/(reach*au)*(180°/pi)
        check: >
          The orbit keeps between {{ latus/(1 + eccentricity) | au 0.01 }} and {{ latus/(1 - eccentricity) | au 0.01 }} from the Sun, and the
          mended point, at {{ at_earth - slope*reach | au 0.01 }}, is in that range.
    ask:
      r_1: {prompt: What distance from the Sun does the first row give?, marks: 8, tolerance: 0.005, precision: 0.0001}
      bad: {prompt: Which row has the false parallax?, marks: 12}
      eccentricity: {prompt: Find the eccentricity of the asteroid's orbit., marks: 12, tolerance: 0.008, precision: 0.001}
      latus: {prompt: Find the orbit's semi-latus rectum., marks: 4, tolerance: 1%, precision: 0.001}
      mended: {prompt: What should the false parallax have been?, marks: 14, tolerance: 1.2%, precision: 0.001″}
    goals: [eccentricity, mended]
    scheme: {
      dist_1: 3, x_1: 3, y_1: 3, r_1: 1, odd_cross: 8, odd_g: 1.5, odd_h: 1.5, trial_1: 3, miss: 3, cross: 1, g: 1, h: 1, eccentricity: 2,
      own_1: 1, bad: 3, latus: 1, bad_lon: 3, at_earth: 3, slope: 1, half: 3, reach: 2, mended: 1}
    mistakes:
      - change: {x: dist*cos(lon) + cos(sun_lon), y: dist*sin(lon) + sin(sun_lon)}
        say: Seen from the Sun, the Earth is 180° from the Sun's own longitude.
      - change: {miss: 0 if miss > 0.01 else 1}
        say: You fitted the orbit through the false row. Test a fit on the rows that it does not use.
      - change: {mended: radius/((at_earth - slope*reach)*au)*(180°/pi)}
        say: The parallax depends on the distance from the Earth, and not from the Sun.
    hints:
      - Each row fixes a point in the plane of the ecliptic. How many numbers fix an ellipse whose focus is known?
      - Expand the cosine in the polar equation of the ellipse. It becomes linear in three unknowns, and the spare rows test them.
      - The false row still has the right line of sight.
    figure: {
      draw: sighted_orbit, latus: latus, g: g, h: h, sun_lon: bad_sun, distance: reach,
      x: reach*cos(bad_lon) - cos(bad_sun), y: reach*sin(bad_lon) - sin(bad_sun), bad: bad,
      x1: x_1, y1: y_1, x2: x_2, y2: y_2, x3: x_3, y3: y_3, x4: x_4, y4: y_4, x5: x_5, y5: y_5, x6: x_6, y6: y_6}
  - drawn: false
    drop: [
      true_e, true_latus, true_perihelion, start, helio1, helio2, helio3, wait, year, perihelion,
      anomaly3, eccentric3, mean_later, eccentric, r_later, helio_later, sun_later, x_later, y_later, lon_later]
    given:
      lon1: {kind: ecliptic_longitude, symbol: λ_1, label: body's longitude at sighting 1, range: [0°, 359°], round: 0.01°}
      sun_lon1: {kind: ecliptic_longitude, symbol: λ_S1, label: Sun's longitude at sighting 1, range: [0°, 359°], round: 0.01°}
      parallax1: {kind: parallax, symbol: Π_1, label: parallax at sighting 1, range: [3″, 15″], round: 0.001″}
      lon2: {kind: ecliptic_longitude, symbol: λ_2, label: body's longitude at sighting 2, range: [0°, 359°], round: 0.01°}
      sun_lon2: {kind: ecliptic_longitude, symbol: λ_S2, label: Sun's longitude at sighting 2, range: [0°, 359°], round: 0.01°}
      parallax2: {kind: parallax, symbol: Π_2, label: parallax at sighting 2, range: [3″, 15″], round: 0.001″}
      lon3: {kind: ecliptic_longitude, symbol: λ_3, label: body's longitude at sighting 3, range: [0°, 359°], round: 0.01°}
      sun_lon3: {kind: ecliptic_longitude, symbol: λ_S3, label: Sun's longitude at sighting 3, range: [0°, 359°], round: 0.01°}
      parallax3: {kind: parallax, symbol: Π_3, label: parallax at sighting 3, range: [3″, 15″], round: 0.001″}
    require: []
    statement: >
      A body in the ecliptic is seen at the longitudes {{ lon1 }}, {{ lon2 }} and {{ lon3 }}, with the horizontal parallaxes
      {{ parallax1 }}, {{ parallax2 }} and {{ parallax3 }}, when the Sun is at {{ sun_lon1 }}, {{ sun_lon2 }} and {{ sun_lon3 }}.
      The Earth has the radius {{ radius }}, and is 1 au, or {{ au }}, from the Sun.
    ask:
      period: {prompt: Find its period of revolution., marks: 24, tolerance: 1%, precision: 0.001}
    goals: [eccentricity, period]
    scheme: {}
    mistakes:
      - change: {axis: latus}
        say: The constant in the equation of the orbit is $axis*(1 - eccentricity^2)$, and not $axis$.
    hints: [Three points fix an ellipse whose focus is known.]
