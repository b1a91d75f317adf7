format: 1
id: variable-star-maximum
number: 74
title: The next maximum
topic: julian-date
level: 2
given:
  epoch: {kind: julian_date, symbol: JD_e, label: epoch of a maximum, range: [2447000, 2460000], round: 0.01}
  period: {kind: period_days, range: [90, 360], round: 0.01}
  year: {kind: year, range: [2027, 2045]}
require: [1h < universal_time(jd) < 23h]
valid:
  - need: 1583 <= year <= 9999
    say: This problem counts in the Gregorian calendar. Give a year from 1583 to 9999.
statement:
  - >
    A long-period variable star was at maximum light at JD {{ epoch }}, and its period is
    {{ period }}. Assume that the period never changes. An observing campaign is planned for
    {{ year }}.
  - >
    According to a catalogue, a pulsating red giant was at maximum at JD {{ epoch }} and has a
    period of {{ period }}, which you may take as exact. You are preparing an almanac for {{ year }}.
steps:
  leap_days:
    kind: integer
    symbol: L
    label: number of leap days since 2001
    why: >
      Count the leap days from 1 January 2001 to the start of the year $year$ (“floor” rounds down).
    working: leap_days = floor((year - 2001)/4) - floor((year - 2001)/100) + floor((year - 2001)/400)
  new_year:
    kind: julian_date
    symbol: JD_0
    label: Julian date at the start of the year
    round: 0.1
    solver: date(year, 1, 1)
    why: 0h UT on 1 January 2001 is 365.5 days after JD 2451545.0.
    working: new_year = 2451910.5 + 365*(year - 2001) + leap_days
  cycles:
    kind: integer
    label: number of periods
    why: Find how many periods it takes to reach the new year, and round up (“ceil”).
    working: cycles = ceil((new_year - epoch)/period)
  jd:
    kind: julian_date
    label: Julian date of the maximum
    round: 0.01
    solver: next_recurrence(epoch, period, date(year, 1, 1))
    why: Add that many periods to the epoch.
    working: jd = epoch + cycles*period
  days:
    kind: days
    round: 1
    symbol: k
    label: time since 1 January in whole days
    why: Count the whole days since the year began.
    working: days = floor(jd - new_year)
  date:
    kind: date
    solver: start_of_day(jd)
    why: Count $days$ days on from 1 January, month by month.
    working: date = date(year, 1, 1) + days
ask:
  jd: {prompt: "Find the Julian date of the first maximum after 0h UT on 1 January {{ year }}.", marks: 3, tolerance: 0.05}
  date: {prompt: "Find its calendar date, in UT.", marks: 2}
mistakes:
  - change: {cycles: cycles - 1}
    say: That is the last maximum before the year starts. Round the number of periods up.
  - change: {days: days - 1}
    say: 1 January is 0 days after the start of the year, so {{ days }} later is day number {{ days + 1 | integer }}.
hints:
  - Find the Julian date at which the year starts.
  - The maxima are a whole number of periods after the epoch. Take the first such number that reaches the year.
formulas: julian-date
figure:
  draw: timeline
  mark1: epoch
  mark2: "'new year, $new_year$'"
  mark3: jd
  at1: epoch
  at2: new_year
  at3: jd
  span23: "'$days$ whole days'"
  span13: "'$cycles$ $period$'"
