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
  year: {use: year-from-march}
  month: {use: month-from-march}
  skipped: {use: calendar-correction}
  midnight: {use: julian-date-at-midnight}
  jd: {use: julian-date}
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
hints:
  - Count days from a date whose Julian date you know, with the leap days.
  - A Julian day starts at noon, so 0h UT ends in .5.
formulas: julian-date
figure:
  draw: timeline
  mark1: "'noon before'"
  mark2: "'0h UT, $midnight$'"
  mark3: jd
  span12: "'half a day'"
  span23: ut
