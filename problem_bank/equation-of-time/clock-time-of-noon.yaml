format: 2
id: clock-time-of-noon
number: 161
title: When is noon?
topic: equation-of-time
level: 1
given:
  site: {pick: cities}
  date: {kind: date, range: [2024-01-01, 2025-12-31], hidden: true}
  local_noon: {kind: julian_date, from: date + 0.5 - site.zone_hours/24, hidden: true}
  lon: {kind: longitude, from: site.lon, round: 1′}
  zone: {kind: zone, from: site.zone_hours*1h}
  eot: {kind: equation_of_time, from: sun(local_noon).eot, round: 1s}
  summer_time: {kind: choice, label: summer time, options: ["yes", "no"], assume: "no"}
spread:
  - [eot > 0, eot < 0]
  - [summer_time == 'yes', summer_time == 'no']
require:
  - abs(eot) > 1min
  - abs(site.lat - sun(local_noon).dec) < 80°
  - summer_time(site.name, local_noon) if summer_time == 'yes' else standard_time(site.name, local_noon)
valid:
  - need: abs(eot) <= 30min
    say: The equation of time never reaches 30 minutes. Give eot in minutes, as in eot=-7.6.
statement:
  - >
    On {{ date }} the equation of time is {{ eot }}. {{ site.name }} lies at longitude {{ lon }}, and its
    zone time is {{ zone }}. {{ 'Your clock is an hour ahead of that, for summer time.'
    if summer_time == 'yes' else 'Your clock shows zone time.' }}
  - >
    To mark a true north-south line in {{ site.name }} (longitude {{ lon }}, zone time {{ zone }}), you will
    trace a plumb line's shadow as the Sun crosses the meridian on {{ date }}. The equation of time is
    {{ eot }}. {{ 'Your watch is an hour ahead of zone time, for summer time.' if summer_time == 'yes'
    else 'Your watch shows zone time.' }}
steps:
  lon_time: {use: longitude-in-time}
  noon: {use: true-noon}
  clock_time:
    kind: clock_time
    symbol: T_clock
    label: clock time of true noon
    why: The clock shows zone time.
    working: clock_time = noon
    cases:
      - {when: summer_time == 'yes', why: Summer time is an hour ahead., working: clock_time = noon + 1h}
ask:
  clock_time: {prompt: At what time by the clock does the Sun cross the meridian?, marks: 3, tolerance: 10s}
mistakes:
  - change: {eot: -eot}
    say: The equation of time is apparent minus mean, so subtract it to get mean time.
  - change: {noon: 12h - eot + lon_time - zone}
    say: The longitude correction has the wrong sign. East of the zone's meridian, noon comes early.
  - change: {clock_time: noon}
    when: summer_time == 'yes'
    say: That is zone time. Add the hour of summer time.
    marks: {clock_time: 2}
  - change: {noon: 12h - eot}
    say: That starts from local mean time. The clock keeps the time of the zone's meridian.
  - change: {eot: 0min}
    say: You left out the equation of time.
hints:
  - True noon is 12:00 by a sundial. Go from there to local mean time, to UT, and to the clock.
  - Each 15° of east longitude puts local time an hour ahead of UT.
formulas: solar-time
figure:
  draw: timeline
  clocks: 1
  mark1: "'sundial, 12ʰ'"
  mark2: "'mean time'"
  mark3: "'UT'"
  mark4: noon
  at1: eot
  at2: 0h
  at3: -lon
  at4: zone - lon
  span12: "'−$eot$'"
  span23: "'−$lon_time$'"
  span34: "'+$zone$'"
