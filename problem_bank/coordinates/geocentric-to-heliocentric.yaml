format: 2
id: geocentric-to-heliocentric
number: 131
title: An asteroid, as the Sun sees it
topic: coordinates
level: 3
given:
  date: {kind: date, range: [2024-01-01, 2025-12-31], hidden: true}
  aside: {kind: angle, range: [-65°, 65°], round: 0.01°, hidden: true}
  above: {kind: angle, range: [-30°, 30°], round: 0.01°, hidden: true}
  ra: {kind: right_ascension, from: "ecliptic_to_equatorial(sun(date).lon + 180° + aside, above, 23.44°).ra", round: 1s}
  dec: {kind: declination, from: "ecliptic_to_equatorial(sun(date).lon + 180° + aside, above, 23.44°).dec", round: 1′}
  distance: {kind: au, symbol: Δ, label: asteroid's distance from the Earth, range: [0.4, 2.4], round: 0.001}
  sun_lon: {kind: ecliptic_longitude, symbol: λ_Sun, label: longitude of the Sun, from: sun(date).lon, round: 0.01°}
  sun_distance: {kind: au, symbol: R, label: distance of the Sun, from: sun(date).distance, round: 0.001}
  obliquity: {kind: obliquity, default: 23.44°}
  year: {kind: period_days, symbol: T, label: length of the tropical year, default: 365.2422 d}
spread:
  - [helio_lon < 90°, 90° < helio_lon < 180°, 180° < helio_lon < 270°, helio_lon > 270°]
require: [abs(aside) > 20°, abs(above) > 5°, abs(cos(helio_lon)) > 0.1]
valid:
  - need: distance > 0 and sun_distance > 0
    say: Both distances must be more than 0, in astronomical units.
statement:
  - >
    On {{ date }} an asteroid is photographed at right ascension {{ ra }} and declination {{ dec }}, and
    its parallax puts it {{ distance }} from the Earth. The Sun has the ecliptic longitude
    {{ sun_lon }} and is {{ sun_distance }} away. The obliquity is {{ obliquity }}. A probe is to be
    launched when the Earth next reaches the heliocentric ecliptic longitude that the asteroid has now.
    Take the Earth to go round evenly in {{ year }}.
  - >
    On {{ date }}, when the Sun is {{ sun_distance }} away at ecliptic longitude {{ sun_lon }}, an asteroid
    {{ distance }} from the Earth is seen to break up at right ascension {{ ra }} and declination
    {{ dec }}. The obliquity is {{ obliquity }}. A search for dust is planned for when the Earth next
    reaches the heliocentric ecliptic longitude of the break-up. Take the Earth to go round evenly in
    {{ year }}.
steps:
  ecl_lat: {use: ecliptic-latitude, label: geocentric ecliptic latitude}
  ecl_lon: {use: ecliptic-longitude, label: geocentric ecliptic longitude}
  x:
    kind: au
    symbol: x
    label: heliocentric coordinate towards the equinox
    why: >
      The vector from the Sun to the asteroid is the one from the Earth to the asteroid, less the one
      from the Earth to the Sun. Take $x$ towards the March equinox, $y$ towards longitude 90° and $z$
      towards the ecliptic's north pole.
    working: x = distance*cos(ecl_lat)*cos(ecl_lon) - sun_distance*cos(sun_lon)
    cases:
      - {when: abs(ecl_lat) == 90°, working: x = -sun_distance*cos(sun_lon)}
  y:
    kind: au
    symbol: y
    label: heliocentric coordinate towards longitude 90°
    working: y = distance*cos(ecl_lat)*sin(ecl_lon) - sun_distance*sin(sun_lon)
    cases:
      - {when: abs(ecl_lat) == 90°, working: y = -sun_distance*sin(sun_lon)}
  z: {kind: au, symbol: z, label: height above the plane of the ecliptic, working: z = distance*sin(ecl_lat)}
  helio_distance:
    kind: au
    label: asteroid's distance from the Sun
    why: The distance is the length of this vector.
    working: helio_distance = sqrt(x^2 + y^2 + z^2)
  helio_lat:
    kind: ecliptic_latitude
    symbol: b
    label: heliocentric latitude
    solver: arctan2(z, sqrt(x^2 + y^2))
    why: The vector has the length $helio_distance$, and the part $z$ towards the ecliptic's north pole.
    working: sin(helio_lat) = z/helio_distance
  helio_lon:
    kind: ecliptic_longitude
    symbol: l
    label: heliocentric longitude
    solver: seen_from(ecl_lon if abs(ecl_lat) < 90° else 0°, ecl_lat, distance, sun_lon, 0°, sun_distance).lon
    why: The vector's shadow on the plane of the ecliptic points to the longitude.
    working: tan(helio_lon) = y/x
    keep: cos(helio_lon)*x > 0
    because: The cosine of the longitude has the sign of $x$, which is {{ 'positive' if x > 0 else 'negative' }}.
  ahead:
    kind: turn
    symbol: Δl
    label: angle that the Earth has still to go
    why: The Earth's heliocentric longitude is opposite the Sun's geocentric one, and grows with time.
    working: ahead = helio_lon - (sun_lon + 180°)
  wait: {kind: days, label: time to wait, round: 0.01, why: The Earth covers 360° in a year., working: wait = year*ahead/360°}
ask:
  ecl_lon: {prompt: Find the asteroid's geocentric ecliptic longitude., marks: 2, tolerance: 0.1°, precision: 0.01°}
  helio_distance: {prompt: Find its distance from the Sun., marks: 3, tolerance: 0.003}
  helio_lat: {prompt: Find its heliocentric ecliptic latitude., marks: 1, tolerance: 0.1°, precision: 0.01°}
  helio_lon: {prompt: Find its heliocentric ecliptic longitude., marks: 2, tolerance: 0.1°, precision: 0.01°}
  wait: {prompt: In how many days does the Earth reach that longitude?, marks: 2, tolerance: 0.3}
goals:
  helio_distance: How far is the asteroid from the Sun?
  wait: In how many days does the Earth reach that longitude?
scheme: {ecl_lat: 1, ecl_lon: 1.5, x: 1, y: 1, z: 0.5, helio_distance: 1, helio_lon: 1.5, ahead: 1.5, wait: 1}
mistakes:
  - change: {ahead: helio_lon - sun_lon}
    say: Seen from the Sun, the Earth is opposite the Sun's longitude, at $sun_lon + 180°$.
  - change: {sun_distance: -sun_distance}
    say: You added the Sun's vector. To move the origin to the Sun, subtract it.
  - change: {helio_lon: ecl_lon}
    say: That is the longitude as seen from the Earth. From the Sun, the asteroid lies in another direction.
  - change: {ecl_lat: 0°}
    say: You put the asteroid in the plane of the ecliptic. Its latitude shortens $x$ and $y$, and gives it a $z$.
  - change: {ecl_lon: ra, ecl_lat: dec}
    say: The Sun's place is in ecliptic coordinates, so turn the asteroid's into that frame before you subtract.
hints:
  - Angles do not add when the origin moves, but vectors do. Work in the frame of the ecliptic.
  - Write the asteroid's and the Sun's places as $'x'$, $'y'$, $'z'$, and subtract.
  - Where is the Earth, as seen from the Sun?
formulas: [ecliptic, vectors]
figure: orbit
