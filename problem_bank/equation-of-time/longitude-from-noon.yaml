format: 1
id: longitude-from-noon
number: 62
title: Longitude from a chronometer
topic: equation-of-time
level: 2
given:
  date: {kind: date, range: [2024-01-01, 2025-12-31], hidden: true}
  ut: {kind: clock_time, symbol: UT, label: Greenwich time of true noon, range: ["00:30", "23:30"], round: 1s}
  eot: {kind: equation_of_time, from: sun(date + ut/24h).eot, round: 1s}
spread:
  - [eot > 0, eot < 0]
  - [lon > 0, lon < 0]
require: [abs(eot) > 1min, 5° < abs(lon) < 175°]
valid:
  - need: abs(eot) <= 30min
    say: The equation of time never reaches 30 minutes. Give eot in minutes, as in eot=-7.6.
statement:
  - >
    On {{ date }} a navigator times the Sun's crossing of the meridian at {{ ut }} UT. The equation of
    time is {{ eot }}.
  - >
    On {{ date }} the Sun has the same altitude at {{ ut - 25min | clock_time 1s }} UT and again 50 minutes
    later. Its declination hardly changes in that time, and the equation of time is {{ eot }}.
steps:
  mean_time:
    kind: clock_time
    symbol: T_mean
    label: local mean time of true noon
    solver: mean_solar_time(12h, eot)
    why: >
      The Sun is on the meridian, midway between any two equal altitudes, at {{ ut }} UT. That is 12h apparent
      time. Subtract the equation of time for mean time.
    working: mean_time = 12h - eot
  lon:
    kind: longitude
    why: Local mean time is ahead of UT by the east longitude, at 15° to the hour.
    working: lon = mean_time - ut
ask:
  mean_time: {prompt: Find the local mean time of true noon., marks: 1, tolerance: 5s}
  lon: {prompt: Find the observer's longitude., marks: 3, tolerance: 0.05°}
mistakes:
  - change: {eot: -eot}
    say: The equation of time is apparent minus mean, so subtract it to get mean time.
  - change: {lon: -lon}
    say: A noon that comes before Greenwich's is in the east.
  - change: {eot: 0min}
    say: You left out the equation of time. True noon is not at 12:00 mean time.
    distractor: false
hints:
  - Longitude is the difference between local mean time and UT.
  - The sundial shows 12:00. Correct that for the equation of time first.
formulas: solar-time
figure: {draw: dial, hour_angle: 0h, body: "'Sun'", eot: eot, lon: lon}
