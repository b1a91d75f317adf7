format: 1
id: hour-to-horizontal
number: 20
title: Where to point the telescope
topic: coordinates
level: 1
given:
  site: {pick: cities}
  star: {pick: stars}
  night: {kind: date, range: [2025-01-01, 2025-12-31], hidden: true}
  lat: {kind: latitude, from: site.lat, round: 1′}
  dec: {kind: declination, from: star.dec, round: 1′}
  hour_angle: {kind: hour_angle, range: [0h, 23h59m], round: 1m}
spread:
  - [lat > 0, lat < 0]
  - [az < 90°, 90° < az < 180°, 180° < az < 270°, az > 270°]
require:
  - 10° < alt < 80°
  - abs(dec) < 80°
  - altitude(lat, sun(night).dec, star.ra + hour_angle - sun(night).ra) < -15°
statement:
  - >
    One night in {{ month_name(night) }} you observe {{ star.name }} (declination {{ dec }}) from
    {{ site.name }} (latitude {{ lat }}) when its hour angle is {{ hour_angle }}. Ignore refraction.
  - >
    A telescope in {{ site.name }}, at latitude {{ lat }}, has an altazimuth mount. It must find
    {{ star.name }}, whose declination is {{ dec }}, at a moment on a night in
    {{ month_name(night) }} when the star's hour angle is {{ hour_angle }}. Ignore refraction.
  - >
    On a clear night in {{ month_name(night) }}, an equatorial telescope in {{ site.name }}
    (latitude {{ lat }}) is tracking {{ star.name }}. Its circles read {{ hour_angle }} in hour
    angle and {{ dec }} in declination. Ignore refraction.
steps:
  alt: {use: altitude}
  az: {use: azimuth}
ask:
  alt: {prompt: Find the star's altitude., marks: 2, tolerance: 0.05°}
  az: {prompt: Find its azimuth., marks: 3, tolerance: 0.1°, precision: 0.01°}
mistakes:
  - change: {hour_angle: hour_angle/15}
    say: You used the hour angle's hours as degrees. One hour is 15°.
  - change: {hour_angle: -hour_angle}
    say: Hour angle runs west, so a star with an hour angle under 12h is in the western sky.
hints:
  - Draw the triangle of the pole, the zenith and the star.
  - The hour angle, in degrees, gives its angle at the pole. Decide first whether the star is in the east or the west.
formulas: horizontal
figure: {draw: sky, az: az}
