format: 1
id: sidereal-time-precise
number: 66
title: Sidereal time to the second
topic: sidereal-time
level: 2
given:
  site: {pick: cities}
  date: {kind: date, range: [1975-01-01, 2050-12-31]}
  ut: {kind: clock_time, symbol: UT, label: universal time, range: ["00:00", "23:59"], round: 1m}
  lon: {kind: longitude, from: site.lon, round: 1′}
  ratio: {symbol: k, label: number of sidereal hours in a mean solar hour, default: 1.0027379}
require: [ut > 3h, abs(lon) > 5°]
valid:
  - need: 1400 <= year(date) <= 2600
    say: The polynomial is for the centuries round 2000. Give a date from 1400 to 2600.
statement:
  - >
    The control program of a telescope in {{ site.name }} (longitude {{ lon }}) needs the mean sidereal time
    at {{ ut }} UT on {{ date }}. Below, $gst0$ is Greenwich sidereal time at 0h UT, and $centuries$ is the
    time from J2000.0 (12:00 UT on 1 January 2000) to that 0h, in centuries of 36525 days.
  - >
    A sidereal clock in {{ site.name }}, at longitude {{ lon }}, is to be set by a radio signal at {{ ut }} UT
    on {{ date }}. The IAU 1982 formula below gives $gst0$, the mean sidereal time at Greenwich at 0h UT, from
    $centuries$, the centuries of 36525 days from J2000.0 (12:00 UT on 1 January 2000) to that 0h.
steps:
  days: {use: days-since-2000}
  centuries: {use: julian-centuries, round: 0.000000001}
  gst0:
    kind: greenwich_sidereal_time
    symbol: GST_0
    label: Greenwich sidereal time at 0h UT
    round: 0.1s
    stated: true
    solver: greenwich_sidereal_time(date)
    why: Use the polynomial, and bring the result between 0h and 24h by whole turns.
    working: gst0 = 24110.54841s + 8640184.812866s*centuries + 0.093104s*centuries^2
  gst:
    kind: greenwich_sidereal_time
    round: 0.1s
    why: Since 0h, sidereal time has run faster than UT by the factor $ratio$.
    working: gst = gst0 + ratio*ut
  lon_time: {use: longitude-in-time, round: 0.1s}
  lst:
    kind: sidereal_time
    round: 0.1s
    why: Sidereal time is later to the east, so add the longitude with its sign.
    working: lst = gst + lon_time
ask:
  gst: {prompt: Find the Greenwich sidereal time at that moment., marks: 4, tolerance: 2s}
  lst: {prompt: Find the local sidereal time., marks: 1, tolerance: 2s}
mistakes:
  - change: {ratio: 1}
    say: An interval of UT is longer in sidereal time. Multiply it by $ratio$.
    marks: {gst: 2}
  - change: {days: days + 0.5}
    say: J2000.0 is at noon, so the days to 0h UT end in .5.
  - change: {gst: gst0}
    distractor: false
    say: That is the sidereal time at 0h UT. Add the time that has passed since then.
hints:
  - Count the days from J2000.0 to 0h UT on the date, and keep every digit of the centuries.
  - Add the UT, stretched to sidereal time, and then the longitude.
formulas: [sidereal-time, julian-date]
figure: {draw: dial, hour_angle: lst, body: "'γ'", lon: lon}
