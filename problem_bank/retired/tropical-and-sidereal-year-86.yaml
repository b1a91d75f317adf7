format: 1
id: tropical-and-sidereal-year
number: 86
retired: true
title: Two kinds of year
topic: precession
level: 1
given:
  rate: {kind: arc_rate, label: rate of precession, range: [46, 55], round: 0.1}
  year: {kind: period_days, symbol: T, label: length of the tropical year, default: 365.2422 d}
valid:
  - need: rate < 360°
    say: The equinox cannot go right round in a year. Give the rate in arcseconds a year.
statement:
  - >
    By comparing old and new star positions, an astronomer estimates that the equinox moves west along the ecliptic
    by {{ rate }}. The tropical year, from equinox to equinox, is {{ year }}. Take the estimate as exact.
  - >
    A student's measurements make the longitudes of the stars grow by {{ rate }}. Take that as the rate of
    precession, and the tropical year as {{ year }}.
steps:
  period:
    kind: years
    symbol: P
    label: period of precession
    why: One whole turn is 360°, or 1296000″.
    working: period = 1296000″/rate
  difference:
    kind: minutes
    symbol: ΔT
    label: difference of the years
    why: >
      The equinox comes to meet the Sun. In one period it has gone right round, so the Sun passes it once more
      than it passes a star: $period/1yr$ tropical years are $period/1yr - 1$ sidereal ones. That one
      tropical year is shared among the sidereal ones.
    working: difference = year/(period - 1yr)*24h
ask:
  period: {prompt: Find the period of precession., marks: 1, tolerance: 20, precision: 10}
  difference: {prompt: By how much is the sidereal year longer than the tropical year?, marks: 3, tolerance: 3s}
mistakes:
  - change: {difference: rate}
    say: That is how long the Earth takes to turn through the angle. It is the Sun's yearly motion that must cover it.
hints:
  - A sidereal year takes the Sun right round to the same star. A tropical year ends a little sooner.
  - How long does the Sun take to move through one year's precession?
figure: {draw: equinox, shift: difference}
