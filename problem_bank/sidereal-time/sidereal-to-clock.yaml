format: 1
id: sidereal-to-clock
number: 67
title: From sidereal time to the clock
topic: sidereal-time
level: 2
given:
  site: {pick: cities}
  date: {kind: date, range: [2024-01-01, 2025-12-31], hidden: true}
  gst0: {kind: greenwich_sidereal_time, symbol: GST_0, label: Greenwich sidereal time at 0h UT, from: greenwich_sidereal_time(date), round: 1s}
  lon: {kind: longitude, from: site.lon, round: 1′}
  zone: {kind: zone, from: site.zone_hours*1h}
  lst: {kind: sidereal_time, range: [0h, 23h59m], round: 1m}
  ratio: {symbol: k, label: number of sidereal hours in a mean solar hour, default: 1.0027379}
spread:
  - [lon > 0, lon < 0]
require: [3h < ut < 23.5h, 20min < ut + zone < 23.6h, abs(zone) > 0h]
statement:
  - >
    An almanac gives the Greenwich sidereal time at 0h UT on {{ date }} as {{ gst0 }}. On that date a
    radio telescope near {{ site.name }} (longitude {{ lon }}, zone time {{ zone }}) must start a scan at local
    sidereal time {{ lst }}.
  - >
    A radio source of right ascension {{ lst }} is to be caught at its upper culmination over {{ site.name }}
    (longitude {{ lon }}, zone time {{ zone }}) on {{ date }}. At 0h UT that day, Greenwich sidereal time is
    {{ gst0 }}.
steps:
  lon_time: {use: longitude-in-time}
  elapsed:
    kind: time_of_turn
    symbol: Δs
    label: sidereal interval since 0h UT
    why: Subtract the longitude to get Greenwich sidereal time, and see how far that has run on since 0h UT.
    working: elapsed = lst - lon_time - gst0
  ut:
    kind: clock_time
    symbol: UT
    label: universal time
    why: Sidereal hours are shorter than solar ones, so divide by $ratio$.
    working: ut = elapsed/ratio
  clock_time: {kind: clock_time, symbol: T_zone, label: zone time, why: Add the zone., working: clock_time = ut + zone}
ask:
  ut: {prompt: Find the universal time of that moment., marks: 3, tolerance: 5s}
  clock_time: {prompt: Find the zone time., marks: 1, tolerance: 5s}
mistakes:
  - change: {ratio: 1}
    say: That is a sidereal interval. Divide it by $ratio$ for mean solar time.
    marks: {ut: 1}
  - change: {ratio: 1/ratio}
    say: A sidereal interval is shorter in solar time, so divide by $ratio$; do not multiply.
hints:
  - Move to Greenwich first. What is the sidereal time there at that moment?
  - Find the sidereal time that has passed since 0h UT, and turn it into solar time.
formulas: [sidereal-time, solar-time]
figure: {draw: dial, hour_angle: lst, body: "'γ'", lon: lon, zone: zone}
