format: 1
id: day-length
number: 38
title: How long is the day?
topic: rise-set
level: 1
given:
  site: {pick: cities}
  date: {kind: date, range: [2024-01-01, 2025-12-31], hidden: true}
  local_noon: {kind: julian_date, from: date + 0.5 - site.zone_hours/24, hidden: true}
  lat: {kind: latitude, from: site.lat, round: 1′}
  dec: {kind: declination, label: declination of the Sun, from: sun(local_noon).dec, round: 1′}
  horizon: {kind: altitude, symbol: h_0, label: altitude of rising and setting, default: 0°}
spread:
  - [lat > 0, lat < 0, lat > 0, lat < 0, lat > 0, lat < 0, abs(lat) + abs(dec) > 90.3°]
require: [abs(lat) > 15°, abs(dec) > 4°, abs(abs(lat) + abs(dec) - 90°) > 0.3°]
statement:
  - >
    On {{ date }} the Sun's declination is {{ dec }}; take it as constant. {{ site.name }} lies at
    latitude {{ lat }}. Treat the Sun as a point, and ignore refraction.
  - >
    A solar farm near {{ site.name }} (latitude {{ lat }}) wants the hours of daylight on {{ date }},
    when the Sun's declination is {{ dec }} all day. Count the time for which the Sun's centre is above
    the horizon, and ignore refraction.
steps:
  hour_angle: {use: setting-hour-angle, label: hour angle of sunset}
  length:
    kind: day_length
    solver: day_length(lat, dec, horizon)
    why: The Sun is up from the hour angle $-hour_angle$ to $hour_angle$, and turns 15° in a solar hour.
    working: length = 2*hour_angle
    cases:
      - {when: hour_angle == 'never sets', why: The Sun never sets. This is polar day., working: length = 24h}
      - {when: hour_angle == 'never rises', why: The Sun never rises. This is polar night., working: length = 0h}
ask:
  length: {prompt: For how long is the Sun up that day?, marks: 3, special: [24h, 0h], tolerance: 1 min}
mistakes:
  - change: {length: 24h - length}
    say: That is the length of the night. Check the signs in $cos(hour_angle) = -tan(lat)*tan(dec)$.
  - change: {length: length/2}
    when: 0h < length < 24h
    say: That is the time from noon to sunset. The day is twice as long.
hints:
  - Find the Sun's hour angle when its altitude is 0°.
  - If the cosine comes out beyond 1 or −1, the Sun never meets the horizon. Decide on which side it stays.
formulas: rising
figure: {draw: sky, body: "'Sun'"}
