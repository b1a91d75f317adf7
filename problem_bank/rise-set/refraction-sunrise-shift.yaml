format: 2
id: refraction-sunrise-shift
number: 144
title: A sunrise before its time
topic: rise-set
level: 2
given:
  site: {pick: cities}
  date: {kind: date, range: [2024-01-01, 2025-12-31], hidden: true}
  local_noon: {kind: julian_date, from: date + 0.5 - site.zone_hours/24, hidden: true}
  lat: {kind: latitude, from: site.lat, round: 1′}
  dec: {kind: declination, label: declination of the Sun, from: sun(local_noon).dec, round: 1′}
  refraction: {kind: small_angle, symbol: ρ, label: refraction at the horizon, range: [31′, 38′], round: 1′}
spread:
  - [lat > 0, lat < 0]
  - [abs(lat) < 40°, abs(lat) > 40°]
require:
  - abs(lat) > 22°
  - 3h < true_angle < 9h
statement:
  - >
    On {{ date }} the Sun's declination is {{ dec }}. In {{ site.name }} (latitude {{ lat }}) the air
    lifts anything on the horizon by {{ refraction }}. Take sunrise as the moment when the Sun's centre
    appears.
  - >
    If the air over {{ site.name }} (latitude {{ lat }}) were taken away, the Sun's centre would rise
    later. Refraction at the horizon is {{ refraction }} on {{ date }}, when the Sun's declination is
    {{ dec }}.
steps:
  true_angle:
    kind: setting_hour_angle
    symbol: H_0
    label: hour angle without air
    solver: setting_hour_angle(lat, dec)
    why: >
      Without air, the Sun rises at the altitude 0°. The cosine rule for the triangle pole, zenith, Sun
      tells how long before true noon that is.
    working: cos(true_angle) = -tan(lat)*tan(dec)
    beyond: [never sets, never rises]
  hour_angle:
    kind: setting_hour_angle
    label: hour angle with air
    solver: setting_hour_angle(lat, dec, -refraction)
    why: With air, it appears when its true altitude is $-refraction$. Put that into the same rule.
    working: cos(hour_angle) = (-sin(refraction) - sin(lat)*sin(dec))/(cos(lat)*cos(dec))
    beyond: [never sets, never rises]
  advance:
    kind: minutes
    label: advance of sunrise
    why: The difference is the time gained.
    working: advance = hour_angle - true_angle
ask:
  advance: {prompt: By how much does refraction bring sunrise forward?, marks: 4, tolerance: 4s}
mistakes:
  - change: {advance: refraction}
    say: The Sun climbs 15° an hour only when it rises vertically. Here its path is slanted.
  - change: {advance: 2*advance}
    say: That is the gain of the whole day. Sunrise has half of it.
  - change: {advance: refraction/cos(lat)}
    say: That holds only at an equinox. The Sun's declination makes it climb more slowly still.
honest:
  - change: {advance: refraction/(cos(lat)*cos(dec)*sin(true_angle))}
    say: The usual first-order formula.
hints:
  - Refraction lets you see the Sun while it is still below the horizon.
  - Find the hour angle of rising twice, for the altitude 0° and for that lower one.
formulas: rising
figure:
  draw: crossing
  rising: 1
  high: "'0°'"
  low: "'−$refraction$'"
  first: "'−$true_angle$'"
  second: "'−$hour_angle$'"
  gap: advance
