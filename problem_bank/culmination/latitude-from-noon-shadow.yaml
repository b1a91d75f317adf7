format: 1
id: latitude-from-noon-shadow
number: 53
title: Latitude from a noon shadow
topic: culmination
level: 2
given:
  date: {kind: date, range: [2024-01-01, 2025-12-31], hidden: true}
  true_lat: {kind: latitude, range: [-58°, 58°], round: 1′, hidden: true}
  dec: {kind: declination, label: declination of the Sun, from: sun(date + 0.5).dec, round: 1′}
  stick: {kind: length, symbol: y, label: height of the stick, range: [1, 2.5], round: 0.05}
  shadow: {kind: shadow, from: stick*tan(abs(true_lat - dec)), round: 0.001}
  direction:
    {kind: choice, label: direction of the shadow, options: [north, south], from: "'north' if true_lat > dec else 'south'"}
spread:
  - [lat > 0, lat < 0]
  - [dec > 0, dec < 0]
require: [5° < zenith < 72°, abs(dec) > 3°, abs(lat) > 2°]
valid:
  - need: abs(dec + (1 if direction == 'north' else -1)*arctan(shadow/stick)) <= 90°
    say: No latitude has such a noon shadow on that day. Check the direction and dec.
statement:
  - >
    On {{ date }}, when the Sun's declination is {{ dec }}, a traveller sets up a stick {{ stick }} tall
    on level ground. Its shortest shadow of the day is {{ shadow }} long, and points {{ direction }}.
    Treat the Sun as a point, and ignore refraction.
  - >
    One team in a worldwide shadow experiment forgot to say where it is. At true noon on {{ date }}
    its upright pole, {{ stick }} tall, cast a shadow of {{ shadow }} towards the {{ direction }}. The Sun's
    declination was {{ dec }}. Treat the Sun as a point, and ignore refraction.
steps:
  zenith:
    kind: altitude
    symbol: z
    label: zenith distance of the Sun
    solver: arctan2(shadow, stick)
    why: The angle between the upright and the ray past its top is the Sun's zenith distance.
    working: tan(zenith) = shadow/stick
  lat:
    kind: latitude
    why: >
      At noon the Sun is overhead at the latitude $dec$, and shadows point away from there. So this place is
      $zenith$ further {{ direction }}.
    working: lat = dec + zenith
    cases:
      - {when: direction == 'south', working: lat = dec - zenith}
ask:
  zenith: {prompt: Find the Sun's zenith distance at noon., marks: 1, tolerance: 0.05°}
  lat: {prompt: Find the latitude., marks: 3, tolerance: 0.05°}
mistakes:
  - change: {lat: 2*dec - lat}
    say: From that latitude the shadow points the other way. It points away from where the Sun is overhead.
  - change: {dec: -dec}
    say: The declination has the wrong sign. The latitude is $dec$ plus or minus the zenith distance.
  - change: {lat: lat - dec}
    distractor: false
    say: The zenith distance gives the latitude by itself only at an equinox. Allow for the Sun's declination.
hints:
  - The stick and its shadow give the Sun's distance from the zenith.
  - At which latitude is the Sun overhead today, and on which side of it are you?
formulas: culmination
figure: {draw: shadow, alt: 90° - zenith, lat: lat, dec: dec}
sketch: {draw: stick_sketch, upright: "'stick'", first: "'shadow'"}
