format: 1
id: ecliptic-to-equatorial
number: 23
title: From the ecliptic to the equator
topic: coordinates
level: 1
given:
  star: {pick: stars}
  ecl_lon: {kind: ecliptic_longitude, from: "equatorial_to_ecliptic(star.ra, star.dec, 23.4393°).lon", round: 1′}
  ecl_lat: {kind: ecliptic_latitude, from: "equatorial_to_ecliptic(star.ra, star.dec, 23.4393°).lat", round: 1′}
  obliquity: {kind: obliquity, default: 23.44°}
spread:
  - [ra < 90°, 90° < ra < 180°, 180° < ra < 270°, ra > 270°]
require: [abs(dec) < 75°]
statement:
  - >
    A star list gives {{ star.name }} the ecliptic longitude {{ ecl_lon }} and the ecliptic latitude
    {{ ecl_lat }}. The obliquity of the ecliptic is {{ obliquity }}.
  - >
    A space probe's star camera finds {{ star.name }} at ecliptic longitude {{ ecl_lon }} and ecliptic
    latitude {{ ecl_lat }}. You want to check this in an atlas. Take the obliquity as {{ obliquity }}.
steps:
  dec:
    kind: declination
    solver: ecliptic_to_equatorial(ecl_lon, ecl_lat, obliquity).dec
    why: >
      The north poles of the equator and the ecliptic make a triangle with the star. Two sides are
      $obliquity$ and $90° - ecl_lat$. The celestial pole is at longitude 90°, so the angle between them is
      the gap between 90° and $ecl_lon$, and its cosine is $sin(ecl_lon)$. The cosine rule gives the third
      side, $90° - dec$.
    working: sin(dec) = sin(ecl_lat)*cos(obliquity) + cos(ecl_lat)*sin(obliquity)*sin(ecl_lon)
  ra:
    kind: right_ascension
    solver: ecliptic_to_equatorial(ecl_lon, ecl_lat, obliquity).ra
    why: >
      The ecliptic's pole is at right ascension 18h, so the angle at the celestial pole is the gap between
      18h and $ra$. The five-part rule gives $sin(ra)$ and the sine rule $cos(ra)$.
    working:
      - sin(ra) = (cos(ecl_lat)*cos(obliquity)*sin(ecl_lon) - sin(ecl_lat)*sin(obliquity))/cos(dec)
      - cos(ra) = cos(ecl_lat)*cos(ecl_lon)/cos(dec)
    cases:
      - {when: abs(dec) == 90°, result: undefined, why: A celestial pole has no right ascension.}
ask:
  dec: {prompt: Find the star's declination., marks: 2, tolerance: 0.05°}
  ra: {prompt: Find its right ascension., marks: 3, tolerance: 30s}
mistakes:
  - change: {obliquity: -obliquity}
    say: You turned the sphere the wrong way. That sign of $sin(obliquity)$ leads from equator to ecliptic.
  - change: {dec: ecl_lat + obliquity*sin(ecl_lon), ra: ecl_lon}
    distractor: false
    say: You shifted the star north or south as on a flat map. On the sphere both coordinates change.
hints:
  - Use the triangle of the celestial pole, the pole of the ecliptic and the star.
  - The poles are the obliquity apart, and the celestial pole has the ecliptic longitude 90°.
formulas: ecliptic
figure: ecliptic
