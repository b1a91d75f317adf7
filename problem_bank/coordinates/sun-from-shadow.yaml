format: 1
id: sun-from-shadow
number: 30
title: What a shadow tells
topic: coordinates
level: 1
given:
  site: {pick: cities}
  date: {kind: date, range: [2024-01-01, 2025-12-31], hidden: true}
  local_noon: {kind: julian_date, from: date + 0.5 - site.zone_hours/24, hidden: true}
  moment: {kind: hour_angle, range: [0h, 24h], round: 1m, hidden: true}
  stick: {kind: length, symbol: y, label: height of the stick, range: [0.8, 2.5], round: 0.05}
  shadow: {kind: shadow, from: "stick/tan(altitude(site.lat, sun(local_noon).dec, moment))", round: 0.01}
  shadow_az:
    {kind: azimuth, symbol: A_s, label: azimuth of the shadow, from: "azimuth(site.lat, sun(local_noon).dec, moment) + 180°", round: 0.5°}
spread:
  - [az < 90°, 90° < az < 180°, 180° < az < 270°, az > 270°]
require: [12° < alt < 72°, abs(alt - 45°) > 2°]
statement:
  - >
    One day in {{ month_name(date) }}, an upright stick {{ stick }} tall in {{ site.name }} casts a
    shadow {{ shadow }} long on level ground. The shadow points towards the azimuth {{ shadow_az }}.
    Treat the Sun as a point, and ignore refraction.
  - >
    On a site plan from {{ site.name }}, drawn one day in {{ month_name(date) }}, the shadow of an
    upright post runs {{ shadow }} over level ground, from its foot towards the azimuth
    {{ shadow_az }}. The post is {{ stick }} tall. Treat the Sun as a point, and ignore refraction.
steps:
  alt:
    kind: altitude
    solver: arctan2(stick, shadow)
    why: The ray past the top makes a plane right-angled triangle with the upright and its shadow.
    working: tan(alt) = stick/shadow
  az:
    kind: azimuth
    why: A shadow points straight away from the Sun.
    working: az = shadow_az + 180°
    cases:
      - {when: alt == 90°, result: undefined, why: "With no shadow the Sun is overhead, and has no azimuth."}
ask:
  alt: {prompt: Find the Sun's altitude., marks: 2, tolerance: 0.1°}
  az: {prompt: Find its azimuth., marks: 1, tolerance: 0.1°}
mistakes:
  - change: {az: shadow_az}
    say: That is the shadow's azimuth. The Sun is on the opposite side.
  - change: {alt: 90° - alt}
    say: You divided the shadow by the height, which gives the zenith distance.
hints:
  - Draw the upright, its shadow and the ray that joins their ends.
  - The altitude is the angle at the shadow's tip. The Sun is on the side away from the shadow.
figure: shadow_bearing
sketch: {draw: stick_sketch, upright: "'stick'", first: "'shadow'"}
