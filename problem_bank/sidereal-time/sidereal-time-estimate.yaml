format: 1
id: sidereal-time-estimate
number: 65
title: Sidereal time in your head
topic: sidereal-time
level: 1
given:
  date: {kind: day_of_year, range: [1 April, 30 November]}
  solar_time: {kind: clock_time, label: local solar time, range: ["00:00", "23:55"], round: 5m}
  equinox: {kind: day_of_year, symbol: date_0, label: date of the March equinox, default: 20 March}
require: [solar_time < 5h or solar_time > 19h]
statement:
  - >
    At the March equinox, on {{ equinox }}, the Sun's right ascension is 0h. As a rule of thumb it then grows
    by exactly 4 minutes for each whole day since the last such equinox. It is {{ solar_time }} local solar time on {{ date }}.
  - >
    You want to know which stars are on the meridian at {{ solar_time }} local solar time on {{ date }}. Use
    the rule that the Sun's right ascension is 0h on {{ equinox }}, and grows by exactly 4 minutes for each
    whole day since the last {{ equinox }}.
steps:
  days: {use: days-since-equinox}
  sun_ra:
    kind: right_ascension
    symbol: α_Sun
    label: right ascension of the Sun
    round: 1m
    why: The Sun moves 4 minutes east each day.
    working: sun_ra = 4min*days/1d
  lst:
    kind: sidereal_time
    round: 1m
    why: Solar time starts at midnight, so the Sun's hour angle is $solar_time - 12h$. Add its right ascension.
    working: lst = solar_time - 12h + sun_ra
ask:
  lst: {prompt: Estimate the local sidereal time., marks: 3, tolerance: 4 min}
mistakes:
  - change: {lst: lst + 12h}
    say: Solar time is counted from midnight, and hour angle from noon. They differ by 12h.
  - change: {sun_ra: -sun_ra}
    say: The sidereal clock gains on the solar one, so add the 4 minutes a day.
  - change: {sun_ra: 0h}
    distractor: false
    say: That is the Sun's hour angle. Add its right ascension, which is 0h only at the March equinox.
hints:
  - The sidereal time is the Sun's hour angle plus its right ascension.
  - At noon the Sun's hour angle is 0h.
formulas: sidereal-time
figure: {draw: dial, hour_angle: solar_time - 12h, ra: sun_ra, body: "'Sun'"}
