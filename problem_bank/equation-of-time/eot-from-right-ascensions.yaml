format: 1
id: eot-from-right-ascensions
number: 57
title: The true Sun and the mean Sun
topic: equation-of-time
level: 1
given:
  site: {pick: cities}
  date: {kind: date, range: [2024-01-01, 2025-12-31], hidden: true}
  mean_time: {kind: clock_time, range: ["06:00", "18:00"], round: 1s, hidden: true}
  moment: {kind: julian_date, from: date + wrap360(mean_time - site.lon + site.zone_hours*1h)/24h - site.zone_hours/24, hidden: true}
  lst: {kind: sidereal_time, from: sun(moment).mean_ra + mean_time - 12h, round: 1s}
  true_ra:
    {kind: right_ascension, label: right ascension of the true Sun, from: sun(moment).ra, round: 1s}
  mean_ra:
    {kind: right_ascension, symbol: α_m, label: right ascension of the mean Sun, from: sun(moment).mean_ra, round: 1s}
spread:
  - [eot > 0, eot < 0]
require: [abs(eot) > 1min, "altitude(site.lat, sun(moment).dec, true_hour_angle) > 5°"]
valid:
  - need: abs(wrap180(mean_ra - true_ra)) <= 30min
    say: The true and the mean Sun are never 30 minutes apart. Check true_ra and mean_ra, in hours.
statement:
  - >
    On {{ date }}, when the local sidereal time in {{ site.name }} is {{ lst }}, the true Sun has
    the right ascension {{ true_ra }} and the mean Sun has the right ascension {{ mean_ra }}.
  - >
    The sidereal clock of a solar observatory near {{ site.name }} reads {{ lst }} on {{ date }}.
    For that moment an almanac puts the mean Sun at right ascension {{ mean_ra }} and the true Sun
    at {{ true_ra }}.
steps:
  true_hour_angle:
    kind: hour_angle
    label: hour angle of the true Sun
    solver: hour_angle_at(lst, true_ra)
    why: An hour angle is the sidereal time minus the right ascension.
    working: true_hour_angle = lst - true_ra
  mean_hour_angle:
    kind: hour_angle
    symbol: H_m
    label: hour angle of the mean Sun
    solver: hour_angle_at(lst, mean_ra)
    why: The same holds for the mean Sun.
    working: mean_hour_angle = lst - mean_ra
  eot:
    kind: equation_of_time
    solver: equation_of_time(true_ra, mean_ra)
    why: Each solar time is its Sun's hour angle plus 12h, so apparent minus mean time is their difference.
    working: eot = true_hour_angle - mean_hour_angle
    check: >
      {{ 'the true Sun is west of the mean Sun, so a sundial is ahead of mean time' if eot > 0
      else 'the true Sun is east of the mean Sun, so a sundial is behind mean time' if eot < 0
      else 'the two Suns share an hour circle' }}.
ask:
  true_hour_angle: {prompt: Find the hour angle of the true Sun., marks: 1, tolerance: 5s}
  mean_hour_angle: {prompt: Find the hour angle of the mean Sun., marks: 1, tolerance: 5s}
  eot: {prompt: "Find the equation of time, with its sign.", marks: 2, tolerance: 5s}
mistakes:
  - change: {eot: -eot}
    say: The equation of time is apparent minus mean, which is $mean_ra - true_ra$.
  - change: {true_hour_angle: true_ra - lst, mean_hour_angle: mean_ra - lst}
    say: An hour angle is the sidereal time minus the right ascension, not the other way round.
hints:
  - The sidereal time is any body's hour angle plus its right ascension.
  - Apparent time follows the true Sun's hour angle, and mean time the mean Sun's.
formulas: [sidereal-time, solar-time]
figure: {draw: dial, hour_angle: true_hour_angle, ra: true_ra, body: "'Sun'", eot: eot}
