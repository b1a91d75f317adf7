format: 2
id: sun-position
number: 129
title: The Sun's place
topic: coordinates
level: 1
given:
  days: {kind: days, label: time since the March equinox, range: [8, 358], round: 1}
  obliquity: {kind: obliquity, default: 23.44°}
  year: {kind: period_days, symbol: T, label: length of the tropical year, default: 365.2422 d}
spread:
  - [ecl_lon < 90°, 90° < ecl_lon < 180°, 180° < ecl_lon < 270°, ecl_lon > 270°]
require: [abs(sin(2*ecl_lon)) > 0.2]
statement:
  - >
    Assume that the Sun moves along the ecliptic at a steady rate, once round in {{ year }}, and that
    the obliquity is {{ obliquity }}. It is {{ days }} after the March equinox.
  - >
    A simple planetarium moves its Sun evenly round an ecliptic tilted by {{ obliquity }}, once in
    {{ year }}. It is set to {{ days }} after the March equinox.
steps:
  ecl_lon: {use: uniform-sun-longitude}
  dec: {use: sun-declination}
  ra: {use: sun-right-ascension}
ask:
  ecl_lon: {prompt: Find the Sun's ecliptic longitude., marks: 1, tolerance: 0.05°}
  dec: {prompt: Find its declination., marks: 2, tolerance: 0.05°}
  ra: {prompt: Find its right ascension., marks: 2, tolerance: 20s}
mistakes:
  - change: {ra: ecl_lon}
    say: The Sun moves along the ecliptic, so its right ascension is not equal to its longitude.
  - change: {dec: obliquity*sin(ecl_lon)}
    say: You used $obliquity*sin(ecl_lon)$, which treats the triangle as flat. It is $sin(dec)$ that equals $sin(obliquity)*sin(ecl_lon)$.
  - change: {ecl_lon: days*1°}
    say: The Sun moves a little less than 1° a day.
hints:
  - The Sun's longitude is 0° at the March equinox, and its ecliptic latitude is always 0°.
  - The nearer equinox, the Sun and the foot of its hour circle on the equator make a right-angled triangle.
formulas: sun
figure: sun
