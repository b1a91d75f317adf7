format: 1
id: horizontal-to-equatorial
number: 25
title: From the sky to the catalogue
topic: coordinates
level: 2
given:
  site: {pick: cities}
  star: {pick: stars}
  night: {kind: date, range: [2025-01-01, 2025-12-31], hidden: true}
  lat: {kind: latitude, from: site.lat, round: 1′}
  lst: {kind: sidereal_time, range: [0h, 23h59m], round: 1m}
  alt: {kind: altitude, from: "altitude(lat, star.dec, lst - star.ra)", round: 1′}
  az: {kind: azimuth, from: "azimuth(lat, star.dec, lst - star.ra)", round: 1′}
spread:
  - [lat > 0, lat < 0]
  - [az < 90°, 90° < az < 180°, 180° < az < 270°, az > 270°]
require:
  - 10° < alt < 80°
  - abs(dec) < 75°
  - altitude(lat, sun(night).dec, lst - sun(night).ra) < -15°
statement:
  - >
    On a night in {{ month_name(night) }}, at local sidereal time {{ lst }}, an observer in
    {{ site.name }} (latitude {{ lat }}) measures a star at altitude {{ alt }} and azimuth {{ az }},
    and wants to look it up. Ignore refraction.
  - >
    The log of an altazimuth telescope in {{ site.name }}, at latitude {{ lat }}, has lost the name of
    one target from {{ month_name(night) }}. It keeps the azimuth, {{ az }}, the altitude, {{ alt }},
    and the local sidereal time, {{ lst }}. Ignore refraction.
steps:
  dec: {use: declination-from-horizon}
  hour_angle: {use: hour-angle-from-horizon}
  ra: {use: right-ascension}
ask:
  dec: {prompt: Find the star's declination., marks: 2, tolerance: 0.05°}
  hour_angle: {prompt: Find its hour angle., marks: 3, tolerance: 30s}
  ra: {prompt: Find its right ascension., marks: 1, tolerance: 30s}
mistakes:
  - change: {hour_angle: -hour_angle}
    say: Hour angle runs west, so a star in the eastern sky has an hour angle over 12h.
  - change: {ra: lst + hour_angle}
    say: The right ascension is the sidereal time minus the hour angle.
hints:
  - In the triangle pole, zenith, star you know two sides and the angle at the zenith.
  - Find the hour angle with its quadrant. The sidereal time is the hour angle plus the right ascension.
formulas: [horizontal, sidereal-time]
figure: {draw: sky, az: az}
