format: 1
id: historical-julian-date
number: 76
retired: true
title: An eclipse in a chronicle
topic: julian-date
level: 3
given:
  date: {kind: date, range: [1 January 750 BC, 4 October 1582]}
  ut: {kind: clock_time, symbol: UT, label: universal time, range: ["00:00", "23:00"], round: 1h}
  new_moon: {kind: julian_date, symbol: JD_n, label: Julian date of a mean new moon, default: 2451550.1}
  lunation: {kind: period_days, symbol: S, label: mean synodic month, default: 29.530589 d}
spread:
  - [year(date) < 1, year(date) < 1, year(date) > 0]
  - [age < 0.8 or age > 28.7, abs(age - 14.77) < 0.8, 4 < age < 11 or 19 < age < 25]
require: [0.15 < age < 29.4, 2h < universal_time(jd - age) < 22h]
statement:
  - >
    A translator dates an old chronicle's “day of the darkened light” to {{ date }}, at about {{ ut }} UT, and
    takes it for an eclipse. You are asked to test this by the Moon's phase. A mean new moon fell at JD
    {{ new_moon }}, and the mean synodic month is {{ lunation }}. The true Moon keeps within a day of the mean
    one. The Julian calendar has a leap year every fourth year, and 1 BC is followed by AD 1.
  - >
    A historical novel has an eclipse at {{ ut }} UT on {{ date }}. Its editor wants to know whether the Moon's
    phase allows one. Take a mean new moon at JD {{ new_moon }} and a mean synodic month of {{ lunation }}; the
    true Moon keeps within a day of that. The Julian calendar has a leap year every fourth year, and 1 BC is
    followed by AD 1.
steps:
  year:
    use: year-from-march
    check: "{{ 'there is no year 0 in history, so the year N BC counts as 1 − N.' if year(date) < 1 else '' }}"
  month: {use: month-from-march}
  skipped: {use: calendar-correction}
  midnight: {use: julian-date-at-midnight}
  jd: {use: julian-date}
  number: {use: day-number}
  remainder: {use: day-in-week}
  weekday: {use: weekday}
  months:
    kind: integer
    symbol: n
    label: number of whole months from that new moon
    why: Count synodic months from the given new moon, rounding down to reach the last one before the event.
    working: months = floor((jd - new_moon)/lunation)
  age:
    kind: days
    symbol: a
    label: age of the mean Moon
    round: 0.001
    why: What is left over is the Moon's age.
    working: age = jd - new_moon - months*lunation
  last_new:
    kind: date
    symbol: date_n
    label: date of the last new moon
    solver: start_of_day(jd - age)
    why: Count back that many days from the event.
    working: last_new = date - ceil(age - ut/24h)
  eclipse:
    kind: choice
    label: eclipse that the phase allows
    options: [solar, lunar, neither]
    cases:
      - {when: age < 1.5 or age > lunation - 1.5, result: solar, why: "The Moon is new, so it could cover the Sun but cannot be in the Earth's shadow."}
      - {when: abs(age - lunation/2) < 1.5, result: lunar, why: "The Moon is full, so it could be in the Earth's shadow but cannot cover the Sun."}
      - {when: age > 0, result: neither, why: "The Moon is days from both new and full, so the date must be rejected."}
ask:
  jd: {prompt: Find the Julian date., marks: 4, tolerance: 0.01, precision: 0.001}
  weekday: {prompt: "Find the day of the week, in UT.", marks: 1}
  age: {prompt: How long after the last mean new moon was it?, marks: 3, tolerance: 0.05}
  last_new: {prompt: "Find the date of that new moon, in UT and in the same calendar.", marks: 1}
  eclipse: {prompt: Which kind of eclipse does the phase allow?, marks: 1}
mistakes:
  - change: {skipped: 2 - floor(year/100) + floor(year/400)}
    when: floor(year/100) - floor(year/400) != 2
    say: You used the Gregorian calendar, which starts only on 15 October 1582.
  - change: {year: year - 1}
    when: year(date) < 1
    say: There is no year 0 between BC and AD, so the year N BC counts as 1 − N.
  - change: {age: lunation - age}
    say: That is the time to the next new moon. The count of months is negative, and must be rounded down.
hints:
  - Number the years as astronomers do, and ask which calendar the date is in.
  - The Moon's age is what is left when whole synodic months are taken out of the interval.
  - Eclipses of the Sun need a new moon, and eclipses of the Moon a full one.
formulas: julian-date
figure:
  draw: timeline
  mark1: new_moon
  mark2: "'last new moon'"
  mark3: jd
  at1: new_moon
  at2: jd - age
  at3: jd
  span12: "'$months$ $lunation$'"
  span23: age
