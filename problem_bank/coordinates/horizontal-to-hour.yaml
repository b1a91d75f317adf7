format: 1
id: horizontal-to-hour
number: 21
title: An unknown star
topic: coordinates
level: 1
given:
  site: {pick: cities}
  star: {pick: stars}
  night: {kind: date, range: [2025-01-01, 2025-12-31], hidden: true}
  moment: {kind: hour_angle, range: [0h, 24h], round: 1s, hidden: true}
  lat: {kind: latitude, from: site.lat, round: 1′}
  alt: {kind: altitude, from: "altitude(lat, star.dec, moment)", round: 1′}
  az: {kind: azimuth, from: "azimuth(lat, star.dec, moment)", round: 1′}
spread:
  - [lat > 0, lat < 0]
  - [az < 90°, 90° < az < 180°, 180° < az < 270°, az > 270°]
require:
  - 10° < alt < 80°
  - abs(dec) < 75°
  - altitude(lat, sun(night).dec, star.ra + moment - sun(night).ra) < -15°
statement:
  - >
    One night in {{ month_name(night) }}, a star shows through a gap in the clouds over
    {{ site.name }} (latitude {{ lat }}). A theodolite gives its altitude as {{ alt }} and its
    azimuth as {{ az }}. Ignore refraction.
  - >
    An all-sky camera in {{ site.name }}, at latitude {{ lat }}, records a star at azimuth {{ az }}
    and altitude {{ alt }} on a night in {{ month_name(night) }}. You want to set an equatorial
    telescope on it. Ignore refraction.
steps:
  dec: {use: declination-from-horizon}
  hour_angle: {use: hour-angle-from-horizon}
ask:
  dec: {prompt: Find the star's declination., marks: 2, tolerance: 0.05°}
  hour_angle: {prompt: Find its hour angle., marks: 3, tolerance: 30s}
mistakes:
  - change: {hour_angle: -hour_angle}
    say: Hour angle runs west, so a star in the eastern sky has an hour angle over 12h.
  - change: {az: az + 180°}
    say: You used a formula for azimuth counted from the opposite point of the horizon.
hints:
  - Draw the triangle of the pole, the zenith and the star.
  - The azimuth gives its angle at the zenith, and its angle at the pole gives the hour angle.
formulas: horizontal
figure: {draw: sky, az: az}
