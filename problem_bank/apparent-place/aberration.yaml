format: 2
id: aberration
number: 195
title: Starlight in the rain
topic: apparent-place
level: 2
given:
  star: {pick: stars}
  date: {kind: date, range: [2024-01-01, 2025-12-31], hidden: true}
  ra: {kind: right_ascension, from: star.ra, round: 1s}
  dec: {kind: declination, from: star.dec, round: 1′}
  sun_lon: {kind: ecliptic_longitude, symbol: λ_Sun, label: longitude of the Sun, from: sun(date).lon, round: 0.1°}
  obliquity: {kind: obliquity, default: 23.44°}
  kappa: {kind: arcseconds, symbol: κ, label: constant of aberration, default: 20.5″}
spread:
  - [dec > 0, dec < 0]
  - [sun_lon < 90°, 90° < sun_lon < 180°, 180° < sun_lon < 270°, sun_lon > 270°]
require: [20° < abs(dec) < 72°, abs(east) > 4″, abs(dec_shift) > 3″]
valid:
  - need: abs(dec) < 89.9°
    say: So near a celestial pole, the shifts in right ascension and declination are not small. Give another dec.
statement:
  - >
    On {{ date }} the Sun's ecliptic longitude is {{ sun_lon }}, and the Earth moves towards the point of the ecliptic 90° west of
    it. Aberration shifts each star towards that point by {{ kappa }} times the sine of its distance from it. {{ star.name }} has the
    right ascension {{ ra }} and the declination {{ dec }}. The obliquity is {{ obliquity }}.
  - >
    An almanac is to list the apparent place of {{ star.name }} (right ascension {{ ra }}, declination {{ dec }}) for {{ date }}, when the Sun
    is at ecliptic longitude {{ sun_lon }}. The Earth's motion, towards a longitude 90° less than the Sun's, shifts a star that way
    by {{ kappa }} times the sine of the angle between them. The obliquity is {{ obliquity }}.
steps:
  east: {use: aberration-east}
  ra_shift:
    kind: time_shift
    label: shift in right ascension
    round: 0.001s
    solver: aberration(ra, dec, sun_lon, obliquity, kappa).ra
    why: The star's parallel is $cos(dec)$ times the equator in size, so divide by that, and by 15 for seconds of time.
    working: ra_shift = east/cos(dec)
  dec_shift: {use: aberration-north}
ask:
  ra_shift: {prompt: "Find the shift in right ascension, apparent minus true, in time.", marks: 3, tolerance: 0.02s}
  dec_shift: {prompt: Find the shift in declination., marks: 3, tolerance: 0.2″}
mistakes:
  - change: {kappa: -kappa}
    say: The star is shifted towards the point that the Earth moves to, 90° behind the Sun in longitude.
  - change: {dec_shift: dec_shift + 2*kappa*cos(ra)*sin(dec)*sin(sun_lon)}
    say: You changed the sign of the term $cos(ra)*sin(dec)*sin(sun_lon)$. Like the rest of the bracket, it is multiplied by $-kappa$.
  - change: {ra_shift: east}
    say: That is the true arc to the east. Divide it by $cos(dec)$.
hints:
  - Find the direction of the Earth's motion, as a unit vector or as a right ascension and declination.
  - The shift is $'κ'$ times that direction's components to the east and to the north at the star.
formulas: aberration
figure: {draw: aberration, north: dec_shift}
