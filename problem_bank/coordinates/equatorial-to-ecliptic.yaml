format: 1
id: equatorial-to-ecliptic
number: 22
title: From the equator to the ecliptic
topic: coordinates
level: 1
given:
  star: {pick: stars}
  ra: {kind: right_ascension, from: star.ra, round: 1s}
  dec: {kind: declination, from: star.dec, round: 1′}
  obliquity: {kind: obliquity, default: 23.44°}
spread:
  - [ecl_lon < 90°, 90° < ecl_lon < 180°, 180° < ecl_lon < 270°, ecl_lon > 270°]
require: [abs(ecl_lat) < 78°]
statement:
  - >
    A catalogue gives {{ star.name }} the right ascension {{ ra }} and the declination {{ dec }}.
    The obliquity of the ecliptic is {{ obliquity }}.
  - >
    A space telescope that scans the sky in ecliptic coordinates is to observe {{ star.name }}
    (right ascension {{ ra }}, declination {{ dec }}). Take the obliquity of the ecliptic as
    {{ obliquity }}.
  - >
    You are adding {{ star.name }}, at right ascension {{ ra }} and declination {{ dec }}, to a
    star map that is centred on the ecliptic. The ecliptic is tilted by {{ obliquity }} to the
    celestial equator.
steps:
  ecl_lat: {use: ecliptic-latitude}
  ecl_lon: {use: ecliptic-longitude}
ask:
  ecl_lat: {prompt: Find the star's ecliptic latitude., marks: 2, tolerance: 0.05°}
  ecl_lon: {prompt: Find its ecliptic longitude., marks: 3, tolerance: 0.1°, precision: 0.01°}
mistakes:
  - change: {obliquity: -obliquity}
    say: You turned the sphere the wrong way. That sign of $sin(obliquity)$ leads from ecliptic to equator.
  - change: {ra: ra/15}
    say: You used the right ascension's hours as degrees. One hour is 15°.
  - change: {ecl_lat: dec - obliquity*sin(ra), ecl_lon: ra}
    distractor: false
    say: You shifted the star north or south as on a flat map. On the sphere both coordinates change.
hints:
  - Use the triangle of the celestial pole, the pole of the ecliptic and the star.
  - The pole of the ecliptic is at right ascension 18h, the obliquity away from the celestial pole.
formulas: ecliptic
figure: ecliptic
