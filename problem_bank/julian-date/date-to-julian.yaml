format: 1
id: date-to-julian
number: 72
title: From the calendar to the Julian date
topic: julian-date
level: 1
given:
  date: {kind: date, range: [1890-01-01, 2110-12-31]}
  ut: {kind: clock_time, symbol: UT, label: universal time, range: ["00:00", "23:59"], round: 1m}
spread:
  - [month(date) <= 2, month(date) > 2, month(date) > 2]
  - [ut < 12h, ut > 12h]
statement:
  - An ephemeris is wanted for {{ date }} at {{ ut }} UT, but the program takes only Julian dates.
  - >
    A table of a variable star's predicted minima has one at {{ ut }} UT on {{ date }}. The table is
    being converted to Julian dates.
  - >
    A computed orbit brings a comet to perihelion on {{ date }} at {{ ut }} UT. A catalogue lists
    such moments as Julian dates.
steps:
  year:
    kind: integer
    symbol: Y
    label: year counted from March
    why: Start each year in March, so that a leap day comes at its end.
    working: year = year(date)
    cases:
      - when: month(date) <= 2
        why: >
          Start each year in March, so that a leap day comes at its end. January and February are
          then months 13 and 14 of the year before.
        working: year = year(date) - 1
  month:
    kind: integer
    symbol: M
    working: month = month(date)
    cases:
      - {when: month(date) <= 2, working: month = month(date) + 12}
  skipped:
    kind: integer
    symbol: B
    label: calendar correction
    why: The Gregorian calendar drops three leap days in 400 years. “floor” rounds down.
    working: skipped = 2 - floor(year/100) + floor(year/400)
    cases:
      - when: date < date(1582, 10, 15)
        why: The date is in the Julian calendar, which drops no leap days.
        working: skipped = 0
  midnight:
    kind: julian_date
    symbol: JD_0
    label: Julian date at 0h UT
    round: 0.1
    solver: start_of_day(date)
    why: Count the days in whole years, then in whole months. The half is there because a Julian day starts at noon.
    working: midnight = floor(365.25*(year + 4716)) + floor(30.6001*(month + 1)) + day(date) + skipped - 1524.5
  jd:
    kind: julian_date
    solver: date + ut/24h
    why: Add the fraction of the day.
    working: jd = midnight + ut/24h
  mjd:
    kind: modified_julian_date
    solver: modified_julian_date(jd)
    why: The modified Julian date starts at midnight.
    working: mjd = jd - 2400000.5
ask:
  jd: {prompt: Find the Julian date of this moment., marks: 3, tolerance: 0.001, precision: 0.0001}
  mjd: {prompt: Find the modified Julian date., marks: 1, tolerance: 0.001, precision: 0.0001}
mistakes:
  - change: {midnight: midnight + 0.5}
    say: A Julian day starts at noon, so the Julian date at 0h UT ends in .5.
  - change: {skipped: 0}
    say: You left out the leap days that the Gregorian calendar drops.
  - change: {mjd: jd - 2400000}
    say: The modified Julian date starts at midnight, so subtract 2400000.5.
