format: 1
id: equatorial-to-horizontal
number: 24
title: From the catalogue to the sky
topic: coordinates
level: 2
given:
  site: {pick: cities}
  star: {pick: stars}
  night: {kind: date, range: [2025-01-01, 2025-12-31], hidden: true}
  lat: {kind: latitude, from: site.lat, round: 1′}
  lst: {kind: sidereal_time, range: [0h, 23h59m], round: 1m}
  ra: {kind: right_ascension, from: star.ra, round: 1s}
  dec: {kind: declination, from: star.dec, round: 1′}
spread:
  - [lat > 0, lat < 0]
  - [az < 90°, 90° < az < 180°, 180° < az < 270°, az > 270°]
require:
  - 10° < alt < 80°
  - abs(dec) < 80°
  - altitude(lat, sun(night).dec, lst - sun(night).ra) < -15°
statement:
  - >
    One night in {{ month_name(night) }} the sidereal clock of an observatory in {{ site.name }}
    (latitude {{ lat }}) reads {{ lst }}. The next target is {{ star.name }}, at right ascension
    {{ ra }} and declination {{ dec }}. Ignore refraction.
  - >
    You plan to photograph {{ star.name }} (right ascension {{ ra }}, declination {{ dec }}) from
    {{ site.name }}, at latitude {{ lat }}, on a night in {{ month_name(night) }} when the local
    sidereal time is {{ lst }}. Ignore refraction.
steps:
  hour_angle: {use: hour-angle}
  alt: {use: altitude}
  az: {use: azimuth}
ask:
  hour_angle: {prompt: Find the star's hour angle., marks: 1, tolerance: 10s}
  alt: {prompt: Find its altitude., marks: 2, tolerance: 0.05°}
  az: {prompt: Find its azimuth., marks: 3, tolerance: 0.1°, precision: 0.01°}
mistakes:
  - change: {hour_angle: ra - lst}
    say: An hour angle is the sidereal time minus the right ascension, not the other way round.
  - change: {hour_angle: lst + ra}
    say: Subtract the right ascension from the sidereal time; do not add it.
hints:
  - The sidereal time is the right ascension that is on the meridian. How far past it is the star?
  - With the hour angle in degrees, solve the triangle pole, zenith, star.
formulas: [sidereal-time, horizontal]
figure: {draw: sky, az: az}
