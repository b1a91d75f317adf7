format: 2
id: sundial-to-clock
number: 159
title: From sundial to clock
topic: equation-of-time
level: 1
given:
  site: {pick: cities}
  date: {kind: date, range: [2024-01-01, 2025-12-31], hidden: true}
  solar_time: {kind: clock_time, symbol: T_dial, label: sundial time, range: ["07:00", "17:00"], round: 1m}
  moment: {kind: julian_date, from: date + solar_time/24h - site.zone_hours/24, hidden: true}
  eot: {kind: equation_of_time, from: sun(moment).eot, round: 1s}
  lon: {kind: longitude, from: site.lon, round: 1′}
  zone: {kind: zone, from: site.zone_hours*1h}
spread:
  - [eot > 0, eot < 0]
  - [lon > 0, lon < 0]
require: [abs(eot) > 1min, "altitude(site.lat, sun(moment).dec, solar_time - 12h) > 8°"]
valid:
  - need: abs(eot) <= 30min
    say: The equation of time never reaches 30 minutes. Give eot in minutes, as in eot=-7.6.
statement:
  - >
    On {{ date }} a sundial in {{ site.name }} (longitude {{ lon }}, zone time {{ zone }}) shows
    exactly {{ solar_time }} local apparent time. The equation of time is {{ eot }}.
  - >
    Your watch has stopped in {{ site.name }}, at longitude {{ lon }}, where the zone time is
    {{ zone }}. It is {{ date }}, and the equation of time is {{ eot }}. A sundial in the square
    gives the local apparent time as exactly {{ solar_time }}.
steps:
  mean_time:
    kind: clock_time
    symbol: T_mean
    label: local mean time
    solver: mean_solar_time(solar_time, eot)
    why: The equation of time is apparent minus mean, so subtract it from the sundial's time.
    working: mean_time = solar_time - eot
  lon_time: {use: longitude-in-time}
  clock_time:
    kind: clock_time
    symbol: T_zone
    label: zone time
    solver: clock_time(solar_time, eot, lon, zone)
    why: Subtract the longitude to reach UT, then add the zone.
    working: clock_time = mean_time - lon_time + zone
ask:
  mean_time: {prompt: Find the local mean time., marks: 1, tolerance: 10s}
  clock_time: {prompt: Find the zone time., marks: 2, tolerance: 10s}
mistakes:
  - change: {eot: -eot}
    say: The equation of time is apparent minus mean, so subtract it to get mean time.
  - change: {clock_time: mean_time + lon_time - zone}
    say: The longitude correction has the wrong sign. East of the zone's meridian, local time is ahead.
  - change: {zone: 0h}
    say: That is UT. Add the zone to get the time on the clock.
    marks: {clock_time: 1}
  - change: {clock_time: mean_time}
    say: That is local mean time. The clock keeps the time of the zone's meridian.
  - change: {eot: 0min}
    say: You left out the equation of time.
hints:
  - Go from the sundial to local mean time, then to UT, then to the zone.
  - Each 15° of east longitude puts local time an hour ahead of UT.
formulas: solar-time
figure:
  draw: timeline
  clocks: 1
  mark1: solar_time
  mark2: mean_time
  mark3: "'UT'"
  mark4: clock_time
  at1: eot
  at2: 0h
  at3: -lon
  at4: zone - lon
  span12: "'−$eot$'"
  span23: "'−$lon_time$'"
  span34: "'+$zone$'"
