format: 1
id: midnight-sun-shadows
number: 54
title: Shadows of the midnight Sun
topic: culmination
level: 3
given:
  true_lat: {kind: latitude, range: [73°, 84°], round: 1′, hidden: true}
  true_dec: {kind: declination, range: [13°, 21°], round: 1′, hidden: true}
  stick: {kind: length, symbol: y, label: height of the stick, range: [1, 2.5], round: 0.05}
  shortest: {kind: length, symbol: s_1, label: shortest shadow, from: stick/tan(90° - true_lat + true_dec), round: 0.01}
  longest: {kind: length, symbol: s_2, label: longest shadow, from: stick/tan(true_lat + true_dec - 90°), round: 0.01}
  trend: {kind: choice, label: change of the shadows from day to day, options: [longer, shorter], optional: true}
  obliquity: {kind: obliquity, default: 23.44°}
  year: {kind: period_days, symbol: T, label: length of the tropical year, default: 365.2422 d}
  equinox: {kind: day_of_year, symbol: date_0, label: date of the March equinox, default: 20 March}
require: [lower_alt > 5°]
valid:
  - need: longest >= shortest
    say: The longest shadow is shorter than the shortest. Swap them.
statement:
  - >
    At a camp on the Arctic ice, a stick {{ stick }} tall casts a shadow on the level snow right round
    the clock. One day the shadow's length varies between {{ shortest }} and {{ longest }}. A week later both
    extremes are {{ trend }}. Treat the Sun as a point that moves evenly round the ecliptic in {{ year }},
    from the equinox on {{ equinox }}, and take the obliquity as {{ obliquity }}. Ignore refraction, and the
    change of declination within a day.
  - >
    An undated page from a northern expedition shows the closed curve that the tip of a shadow traced on
    level ice in 24 hours. The upright pole was {{ stick }} tall, and the curve comes within
    {{ shortest }} of its foot and reaches {{ longest }} from it. A note says that the shadows grew
    {{ trend }} from day to day. Treat the Sun as a point that moves evenly round the ecliptic in
    {{ year }}, from the equinox on {{ equinox }}, and take the obliquity as {{ obliquity }}. Ignore
    refraction, and the change of declination within a day.
steps:
  upper_alt:
    kind: altitude
    symbol: h_1
    label: Sun's altitude at noon
    solver: arctan2(stick, shortest)
    why: The shadow is shortest at the Sun's upper culmination and longest at its lower one.
    working: tan(upper_alt) = stick/shortest
  lower_alt:
    kind: altitude
    symbol: h_2
    label: Sun's altitude at midnight
    solver: arctan2(stick, longest)
    working: tan(lower_alt) = stick/longest
  lat:
    kind: latitude
    solver: site_from_culminations(upper_alt, lower_alt, 'south', 'north').lat
    why: >
      If both culminations were north of the zenith, the declination would be
      $90° - (upper_alt - lower_alt)/2$ = {{ 90° - (upper_alt - lower_alt)/2 | angle 0.1° }}, which the Sun
      never reaches. So at noon it is in the south: $upper_alt = 90° - lat + dec$ and
      $lower_alt = lat + dec - 90°$. Subtract these.
    working: lat = 90° - (upper_alt - lower_alt)/2
  dec:
    kind: declination
    label: declination of the Sun
    solver: site_from_culminations(upper_alt, lower_alt, 'south', 'north').dec
    why: Add the same two equations.
    working: dec = (upper_alt + lower_alt)/2
    check: "{{ 'the Sun does reach this declination' if dec <= obliquity else 'the Sun never gets so far north, so these shadows cannot be right' }}."
  ecl_lon:
    kind: ecliptic_longitude
    label: longitude of the Sun
    why: >
      The nearer equinox, the Sun and the foot of its hour circle make a right-angled triangle, in which the
      sine rule gives $sin(dec) = sin(obliquity)*sin(ecl_lon)$.
    working: sin(ecl_lon) = sin(dec)/sin(obliquity)
    beyond: [never, never]
    keep: (cos(ecl_lon) > 0) == (trend == 'shorter')
    because: >
      The shadows grow {{ trend }}, so the Sun is moving {{ 'north, before' if trend == 'shorter' else 'south, after' }}
      the solstice at 90°.
  date: {use: date-of-sun-longitude}
ask:
  lower_alt: {prompt: Find the Sun's least altitude., marks: 1, tolerance: 0.05°}
  lat: {prompt: Find the latitude., marks: 3, tolerance: 0.05°}
  dec: {prompt: Find the Sun's declination., marks: 2, tolerance: 0.05°}
  date: {prompt: Find the date on which these lengths were measured., marks: 4, tolerance: 1}
goals: [lat, date]
scheme: {upper_alt: 1, lower_alt: 1, lat: 3, dec: 1, ecl_lon: 3, date: 1}
mistakes:
  - branch: ecl_lon
    say: The Sun has that declination twice a year, and on your date the shadows change the other way.
  - change: {lat: (upper_alt + lower_alt)/2, dec: 90° - (upper_alt - lower_alt)/2}
    say: That puts both culminations north of the zenith, and gives a declination that the Sun never has.
hints:
  - The two shadows give the Sun's altitudes at its two culminations.
  - Two pairs of latitude and declination fit those altitudes. Only one is possible for the Sun.
  - The declination comes twice a year. Use the trend of the shadows to choose.
formulas: [culmination, sun]
figure: {draw: shadow, alt: upper_alt, alt2: lower_alt, opposite: 1, lat: lat, dec: dec}
sketch: {draw: stick_sketch, upright: "'stick'", first: "'shadow'"}
