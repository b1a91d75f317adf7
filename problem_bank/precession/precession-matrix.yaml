format: 2
id: precession-matrix
number: 182
title: Three turns of the sky
topic: precession
level: 2
decimals: 5
given:
  star: {pick: stars}
  ra: {kind: right_ascension, from: star.ra, round: 1s}
  dec: {kind: declination, from: star.dec, round: 1″}
  date: {kind: date, range: [1690-01-01, 1910-12-31]}
  off_zenith: {kind: angle, range: [-64°, 64°], round: 1″, hidden: true}
  true_lat: {kind: latitude, from: dec + off_zenith, round: 1″, hidden: true}
  alt:
    {kind: altitude, label: meridian altitude, from: "90° - abs(true_lat - precess(ra, dec, date).dec)", round: 1″, optional: true}
  side:
    {kind: choice, label: side of the zenith, options: [north, south], from: "'south' if true_lat > dec else 'north'", optional: true}
require:
  - star.motion < 60 and abs(dec) < 70° and 25° < alt < 85° and abs(true_lat) > 3° and -45° < true_lat < 60°
  - dark_sky_at(true_lat, date, ra)
statement:
  - >
    An expedition's journal for {{ date }} gives no position, but notes that {{ star.name }} reached its greatest
    altitude, {{ alt }}, {{ side }} of the zenith. For J2000.0 (12:00 UT on 1 January 2000) the star's right
    ascension is {{ ra }} and its declination {{ dec }}. Precession to a date $centuries$ centuries of 36525 days
    later is three rotations: add $zeta$ to the right ascension; tilt the pole by $theta$ towards the new 0h; add
    $z$ to the right ascension. Take the date at 0h UT, and ignore every other correction.
  - >
    An old survey marker is lost. The surveyor's notebook says that from it, on {{ date }}, {{ star.name }}
    culminated {{ alt }} high, {{ side }} of the zenith. A modern catalogue has right ascension {{ ra }} and
    declination {{ dec }} for J2000.0 (12:00 UT on 1 January 2000). To precess this by $centuries$ centuries of
    36525 days, add $zeta$ to the right ascension, tilt the pole by $theta$ towards the new 0h, and add $z$ to the
    right ascension. Take the date at 0h UT, and ignore every other correction.
steps:
  days: {use: days-since-2000}
  centuries: {use: julian-centuries}
  zeta: {use: precession-zeta}
  z: {use: precession-z}
  theta: {use: precession-theta}
  turned: {use: precession-first-turn}
  new_dec: {use: precessed-declination, symbol: δ_new, label: declination of date}
  lat: {use: latitude-from-meridian, with: {dec: new_dec}, round: 0.00001°}
  tilted:
    use: precession-second-turn
    why: >
      Go back to the triangle of the two poles and the star. Its angle at the new pole fixes the right ascension
      $tilted$ about that pole. The sine rule gives its sine and the five-part rule its cosine.
  new_ra: {use: precessed-right-ascension, symbol: α_new, label: right ascension of date}
ask:
  zeta: {prompt: Find $zeta$., marks: 1, tolerance: 0.5″}
  z: {prompt: Find $z$., marks: 1, tolerance: 0.5″}
  theta: {prompt: Find $theta$., marks: 1, tolerance: 0.5″}
  new_dec: {prompt: Find the star's declination on that date., marks: 2, tolerance: 3″}
  lat: {prompt: Find the observer's latitude., marks: 1, tolerance: 3″}
  new_ra: {prompt: Find the star's right ascension on that date., marks: 2, tolerance: 0.3s}
goals:
  lat: Find the observer's latitude.
  new_ra: Find the star's right ascension on that date.
scheme: {centuries: 1, zeta: 0.5, theta: 0.5, turned: 0.5, new_dec: 1.5, lat: 1, z: 0.5, tilted: 2, new_ra: 0.5}
mistakes:
  - change: {centuries: -centuries}
    say: The date is before J2000.0, so $centuries$ is negative.
  - change: {new_ra: tilted}
    say: You left out the last rotation, by $z$.
  - change: {new_dec: dec + theta*cos(ra)}
    say: That is the first-order formula, which is too rough here. Make the rotations one after another.
  - change: {lat: lat - new_dec + dec}
    say: That uses the declination of J2000.0. The altitude goes with the declination of its own date.
hints:
  - Is the date before or after J2000.0? That fixes the sign of all three angles.
  - The tilt makes a triangle of the old pole, the new pole and the star, as a change from equator to horizon does.
  - The meridian altitude must go with the declination of that date.
formulas: [cosine-rule, sine-rule, culmination, julian-date]
figure: {draw: tilt, ra: turned, shift: theta, at_old: turned, at_new: tilted, backwards: theta < 0°}
