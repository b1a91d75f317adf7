format: 1
id: julian-to-date
number: 73
title: From the Julian date to the calendar
topic: julian-date
level: 2
given:
  jd: {kind: julian_date, range: [2415100, 2488000], round: 0.0001}
spread:
  - [ut < 12h, ut > 12h]
require: [15min < ut < 23.75h]
statement:
  - A program that searches for occultations reports one at JD {{ jd }}.
  - A table of an eclipsing binary's predicted minima has one at JD {{ jd }}.
  - A computed orbit brings an asteroid closest to the Earth at JD {{ jd }}.
steps:
  number: {use: day-number}
  centuries:
    kind: integer
    symbol: C
    label: number of whole centuries
    why: Count whole centuries, of 36524.25 days, from 1 March of the year 0, whose number is 1721120.
    working: centuries = floor((number - 1721119.25)/36524.25)
    cases:
      - when: number < 2299161
        why: The date is in the Julian calendar, in which no century drops a leap day.
        working: centuries = 0
  in_century:
    kind: integer
    symbol: n
    label: number of days left over
    why: Take away the days of those centuries.
    working: in_century = number - 1721120 - floor(36524.25*centuries)
    cases:
      - when: number < 2299161
        why: Count days from 1 March of the year 0, whose number in that calendar is 1721118.
        working: in_century = number - 1721118
  years:
    kind: integer
    symbol: y
    label: number of whole years in those
    why: From the days left, take whole years. Each starts in March, so a leap day comes at its end.
    working: years = floor((in_century + 0.75)/365.25)
  in_year:
    kind: days
    round: 1
    symbol: k
    label: time since 1 March
    working: in_year = in_century - floor(365.25*years)
  march_year:
    kind: integer
    symbol: Y
    label: year of that 1 March
    working: march_year = 100*centuries + years
  date:
    kind: date
    solver: start_of_day(jd)
    why: Count $in_year$ days on from 1 March of the year $march_year$, month by month.
    working: date = date(march_year, 3, 1) + in_year
  ut:
    kind: clock_time
    symbol: UT
    label: universal time
    solver: universal_time(jd)
    why: The fraction that was rounded away is the time since midnight.
    working: ut = 24h*(jd + 0.5 - number)
  remainder: {use: day-in-week}
  weekday: {use: weekday}
ask:
  date: {prompt: "Find the calendar date, in UT.", marks: 3}
  ut: {prompt: Find the universal time., marks: 1, tolerance: 1 min}
  weekday: {prompt: Find the day of the week., marks: 1, follows: weekday(date)}
mistakes:
  - change: {jd: jd - 0.5}
    say: A Julian day starts at noon, so add half a day before splitting off the fraction.
hints:
  - Add half a day first, so that the whole part counts civil days.
  - Count whole years and then months from a date whose Julian date you know. Weekdays repeat every seven days.
formulas: julian-date
figure:
  draw: timeline
  mark1: "'1 March 0'"
  mark2: "'1 March $march_year$'"
  mark3: "'0h on the date'"
  mark4: jd
  span12: "'$march_year$ years'"
  span23: "'$in_year$ days'"
  span34: ut
