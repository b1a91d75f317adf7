format: 1
id: rotation-matrix
number: 28
title: Turning the axes
topic: coordinates
level: 2
given:
  star: {pick: stars}
  ra: {kind: right_ascension, from: star.ra, round: 1s}
  dec: {kind: declination, from: star.dec, round: 1′}
  obliquity: {kind: obliquity, default: 23.44°}
spread:
  - [ecl_lon < 90°, 90° < ecl_lon < 180°, 180° < ecl_lon < 270°, ecl_lon > 270°]
require: [abs(dec) < 75°, abs(ecl_lat) < 70°, abs(x) > 0.05, abs(y) > 0.05, abs(z) > 0.05]
statement:
  - >
    Right-handed axes have $x$ towards the March equinox and $z$ towards the north celestial pole. Turning
    them about $x$ by the obliquity, {{ obliquity }}, gives the axes $x$, $new_y$, $new_z$, with $new_z$
    towards the north pole of the ecliptic, at right ascension 18h. {{ star.name }} has the right
    ascension {{ ra }} and the declination {{ dec }}.
  - >
    A spacecraft stores {{ star.name }} (right ascension {{ ra }}, declination {{ dec }}) as a unit
    vector: $x$ points to 0h on the equator, $y$ to 6h and $z$ to the north pole. A rotation matrix
    turns the axes about $x$ by {{ obliquity }}, so that the new axis $new_y$ points to
    longitude 90° on the ecliptic, and $new_z$ to the ecliptic's north pole.
steps:
  x:
    kind: component
    label: component towards the equinox
    why: Project the unit vector on the plane of the equator, and then on each axis.
    working: x = cos(dec)*cos(ra)
  y: {kind: component, symbol: y, label: component towards 6h on the equator, working: y = cos(dec)*sin(ra)}
  z: {kind: component, symbol: z, label: component towards the celestial pole, working: z = sin(dec)}
  new_y:
    kind: component
    symbol: y′
    label: component towards longitude 90° on the ecliptic
    why: >
      Each row of the matrix is a new axis in the old frame: (1, 0, 0), (0, $cos(obliquity)$,
      $sin(obliquity)$) and (0, $-sin(obliquity)$, $cos(obliquity)$). So $x$ is unchanged.
    working: new_y = y*cos(obliquity) + z*sin(obliquity)
  new_z:
    kind: component
    symbol: z′
    label: component towards the pole of the ecliptic
    working: new_z = -y*sin(obliquity) + z*cos(obliquity)
  ecl_lat:
    kind: ecliptic_latitude
    solver: equatorial_to_ecliptic(ra, dec, obliquity).lat
    why: Read the angles back from the new components, as in the first step.
    working: sin(ecl_lat) = new_z
  ecl_lon:
    kind: ecliptic_longitude
    solver: equatorial_to_ecliptic(ra, dec, obliquity).lon
    working: [sin(ecl_lon) = new_y/cos(ecl_lat), cos(ecl_lon) = x/cos(ecl_lat)]
    cases:
      - {when: abs(ecl_lat) == 90°, result: undefined, why: A pole of the ecliptic has no longitude.}
ask:
  x: {prompt: Find the component $x$ of the star's unit vector., marks: 1, tolerance: 0.0005}
  y: {prompt: Find its component $y$., marks: 1, tolerance: 0.0005}
  z: {prompt: Find its component $z$., marks: 1, tolerance: 0.0005}
  new_y: {prompt: Find its component $new_y$ in the turned axes., marks: 1, tolerance: 0.0005}
  new_z: {prompt: Find its component $new_z$., marks: 1, tolerance: 0.0005}
  ecl_lat: {prompt: Find the star's ecliptic latitude., marks: 1, tolerance: 0.05°}
  ecl_lon: {prompt: Find its ecliptic longitude., marks: 2, tolerance: 0.1°, precision: 0.01°}
mistakes:
  - change: {obliquity: -obliquity}
    say: You turned the vector and not the axes. The matrix for the axes is the transpose.
  - change: {x: cos(ra), y: sin(ra)}
    distractor: false
    say: You left out $cos(dec)$. The unit vector's shadow on the equator is shorter than 1.
hints:
  - A unit vector's height above the equator is $sin('δ')$, and its shadow on the equator has the length $cos('δ')$.
  - A new component is the scalar product of the vector with the new axis.
formulas: vectors
figure: axes
