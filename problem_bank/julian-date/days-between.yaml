format: 1
id: days-between
number: 75
title: Counting the days
topic: julian-date
level: 1
given:
  date1: {kind: date, symbol: date_1, label: first date, range: [1840-01-01, 1999-12-31]}
  date2: {kind: date, symbol: date_2, label: second date, range: [2001-01-01, 2120-12-31]}
statement:
  - A star was measured at 0h UT on {{ date1 }}. Its place is wanted for 0h UT on {{ date2 }}.
  - >
    A comet's orbit is given for 0h UT on {{ date1 }}, and is to be carried forward to the same hour on
    {{ date2 }}.
steps:
  year1: {use: year-from-march, with: {date: date1}, symbol: Y_1, label: first year counted from March}
  month1: {use: month-from-march, with: {date: date1}, symbol: M_1, label: number of the first month}
  skipped1: {use: calendar-correction, with: {date: date1, year: year1}, symbol: B_1, label: first calendar correction}
  jd1:
    use: julian-date-at-midnight
    with: {date: date1, year: year1, month: month1, skipped: skipped1}
    symbol: JD_1
    label: first Julian date
  year2: {use: year-from-march, with: {date: date2}, symbol: Y_2, label: second year counted from March, why: Do the same for the second date.}
  month2: {use: month-from-march, with: {date: date2}, symbol: M_2, label: number of the second month}
  skipped2: {use: calendar-correction, with: {date: date2, year: year2}, symbol: B_2, label: second calendar correction, why: ""}
  jd2:
    use: julian-date-at-midnight
    with: {date: date2, year: year2, month: month2, skipped: skipped2}
    symbol: JD_2
    label: second Julian date
    why: ""
  days: {kind: days, round: 1, label: interval in days, solver: date2 - date1, why: Subtract the Julian dates., working: days = jd2 - jd1}
  centuries: {use: julian-centuries}
ask:
  days: {prompt: How many days lie between the two moments?, marks: 3, tolerance: 0.1, precision: 0.1}
  centuries: {prompt: How many Julian centuries of 36525 days is that?, marks: 1, tolerance: 0.00001, precision: 0.000001}
mistakes:
  - change: {skipped1: 0, skipped2: 0}
    when: skipped1 != skipped2
    say: 1900 and 2100 are not leap years, though 2000 is.
  - change: {days: days + 1}
    say: You counted both the first and the last day.
  - change: {days: days - (floor(year2/4) - floor(year1/4) + skipped2 - skipped1)}
    distractor: false
    say: You gave every year 365 days. Add the leap days.
hints:
  - Find the Julian date of each moment, or count whole years and leap days.
  - A century year is a leap year only if it divides by 400.
formulas: julian-date
figure:
  draw: timeline
  mark1: "'JD 0'"
  mark2: date1
  mark3: date2
  at1: 0
  at2: jd1
  at3: jd2
  span12: jd1
  span23: days
  span13: jd2
