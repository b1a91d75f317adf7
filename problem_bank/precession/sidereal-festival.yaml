format: 2
id: sidereal-festival
number: 366
title: A feast that left the solstice
topic: precession
level: 3
given:
  now: {kind: integer, range: [2025, 2045], round: 1, hidden: true}
  winter: {kind: integer, range: [0, 1], round: 1, hidden: true}
  late: {kind: days, range: [15, 34], round: 0.001, hidden: true}
  # The mean solstices of December and of June (Meeus, table 27.B).
  moment:
    kind: julian_date
    from: late + (2451900.060 + 365.24274*(now - 2001) if winter == 1 else 2451716.568 + 365.24163*(now - 2000))
    round: 0.0001
    hidden: true
  offset: {kind: days, symbol: D, label: time from the solstice to the feast, from: late, round: 0.1}
  clock_time: {kind: clock_time, label: time of the feast, from: universal_time(moment), round: 1m}
  date: {kind: date, label: date of the feast, from: start_of_day(moment), optional: true}
  count: {kind: integer, symbol: N, label: number of years, range: [25, 190], round: 1}
  rate: {kind: arc_rate, label: rate of precession, default: 50.3}
  sidereal_year: {kind: period_days, symbol: Y, label: sidereal year, default: 365.25636}
spread:
  - [now + count > 2100, now + count < 2100]
require: [1h < new_time < 23h, new_day != day(date)]
valid:
  - need: offset >= 0d
    say: The feast drifts later than the solstice, so give the days since the solstice before it, from 0 up.
  - need: count == floor(count)
    say: The count of years must be a whole number.
  - need: min(year(date), year(date) + count) > 1582 and day(date) <= 28 and 1 <= day(date) + feast_days_later(date + clock_time/24h, count, sidereal_year) <= 28
    say: The day of the month is found only after 1582, and while the feast stays within days 1 to 28 of one month. Leave out date.
statement:
  - >
    An invented people begin their chief feast at the moment when the Sun passes a certain star on the ecliptic. When the custom began,
    that was the moment of the {{ 'December' if winter == 1 else 'June' }} solstice. On {{ date }} the feast begins at {{ clock_time }} UT,
    which is {{ offset }} after the solstice. Take the Sun's motion along the ecliptic and the precession to be uniform, and the star to be fixed.
  - >
    The priests of an invented temple have always kept their new year's feast when the Sun reaches the same point among the stars. The first one fell at the {{ 'December' if winter == 1 else 'June' }} solstice, but that of {{ date }}, at {{ clock_time }} UT, comes
    {{ offset }} after it. Take the Sun's motion along the ecliptic and the precession to be uniform.
steps:
  slide:
    kind: angle
    symbol: ψ
    label: arc from the solstice to the feast
    why: >
      The feast keeps its place among the stars, while precession carries the solstice west along the ecliptic. The whole arc that the
      solstice has slid is the arc that the Sun now covers between the two.
    working: slide = 360°*offset/sidereal_year
  years:
    kind: years
    label: age of the custom
    round: 1
    solver: offset/feast_drift_days(rate, sidereal_year)
    why: Divide by the rate of precession.
    working: years = slide/rate
  excess:
    kind: days
    symbol: e
    label: time beyond years of 365 days
    round: 0.00001
    why: The feast returns after each sidereal year. Whole days do not change the time of day, so keep only what is over 365 days a year.
    working: excess = count*(sidereal_year - 365d)
  whole:
    kind: integer
    symbol: k
    label: midnights passed
    why: Add this to the time of the first feast, and count the whole days (“floor” rounds down).
    working: whole = floor(excess/1d + clock_time/24h)
  new_time:
    kind: clock_time
    symbol: T′
    label: time of the later feast
    solver: universal_time(2451544.5 + clock_time/24h + count*sidereal_year)
    why: What is left is the time of day. Leap days change only the date.
    working: new_time = clock_time + (excess - whole*1d)*(24h/1d)
  first_leap:
    kind: integer
    symbol: a
    label: last year whose February is past
    why: Leap days take back most of those days. Count the ones after the last February before the first feast.
    working: first_leap = year(date)
    cases:
      - {when: month(date) <= 2, working: first_leap = year(date) - 1}
  last_leap: {kind: integer, symbol: b, label: the same at the later feast, working: last_leap = first_leap + count}
  leaps:
    kind: integer
    symbol: L
    label: leap days between the feasts
    why: Every fourth year has one, but a century year only if 400 divides it.
    working: leaps = floor(last_leap/4) - floor(first_leap/4) - (floor(last_leap/100) - floor(first_leap/100)) + floor(last_leap/400) - floor(first_leap/400)
  new_day:
    kind: integer
    symbol: n
    label: day of the month
    solver: day(date) + feast_days_later(date + clock_time/24h, count, sidereal_year)
    working: new_day = day(date) + whole - leaps
    check: The Gregorian calendar follows the solstices, so the feast should come about one day later in it every 70 years.
ask:
  years: {prompt: How many years earlier did the feast fall at the solstice?, marks: 4, tolerance: 0.5%, precision: 1}
  new_time: {prompt: "At what time of day (UT) does the feast begin {{ count }} years after the one described?", marks: 4, tolerance: 3m, precision: 1m}
  new_day: {prompt: "On which day of the month is that, in the Gregorian calendar?", marks: 2}
goals: [years, new_time]
scheme: {slide: 3, years: 2, excess: 3, new_time: 2}
mistakes:
  - change: {excess: count*(365.2422d - 365d)}
    say: You used the tropical year, which brings back the solstice. The Sun returns to a star after a sidereal year.
  - change: {new_time: new_time - count*6h}
    when: mod(count, 4) != 0
    say: You took off a quarter of a day for each year. The calendar adds only whole leap days, which do not change the time of day.
  - change: {slide: offset*1°/1d}
    say: The Sun covers a little less than 1° a day, since it takes a year over 360°.
  - change: {years: offset/(sidereal_year - 365.25d)}
    say: You compared the sidereal year with the calendar's 365.25 days. The solstice returns after a tropical year, which is shorter.
honest:
  - change: {years: offset/(sidereal_year - 365.2422d)}
    say: The difference of the sidereal and tropical years.
hints:
  - The feast is fixed among the stars, and the solstice is not. Which kind of year brings back each?
  - Turn the days since the solstice into an arc of the ecliptic.
  - Only the fraction of a day in the total time changes the reading of a clock.
formulas: []
figure: feast
forms:
  - drop: [date, rate, years, excess, whole, new_time, first_leap, last_leap, leaps, new_day, sidereal_year, slide]
    given:
      true_rate: {kind: arc_rate, range: [34, 70], round: 0.1, hidden: true}
      years: {kind: years, label: age of the custom, from: "offset/feast_drift_days(true_rate, 365.25636)", round: 1}
      tropical_year: {kind: period_days, symbol: Y_t, label: tropical year, default: 365.24219}
    spread: []
    require: [1h < new_time < 23h, abs(true_rate - 50.3″) > 3″]
    valid:
      - need: offset > 0d and years > 0
        say: Give a positive offset, and a positive number of years in which it has grown.
      - need: count == floor(count)
        say: The count of years must be a whole number.
    statement:
      - >
        An invented people begin their chief feast at the moment when the Sun passes a certain star on the ecliptic. Their records show that
        it fell exactly at the {{ 'December' if winter == 1 else 'June' }} solstice {{ years }} ago. This year it begins at {{ clock_time }} UT, which is
        {{ offset }} after the solstice. Take the Sun's motion along the ecliptic and the precession to be uniform, and use only these records and the tropical year:
        this world is like ours, but has its own rate of precession. Carry your values forward unrounded.
      - >
        The priests of an invented temple have always kept their new year's feast when the Sun reaches the same point among the stars. The first
        such feast, {{ years }} ago, fell at the {{ 'December' if winter == 1 else 'June' }} solstice. This year's, at {{ clock_time }} UT, comes {{ offset }}
        after it. Take the Sun's motion along the ecliptic and the precession to be uniform, and use only these records and the tropical year:
        this world is like ours, but has its own rate of precession. Carry your values forward unrounded.
    steps:
      sidereal_year:
        kind: period_days
        symbol: Y
        label: sidereal year
        round: 0.000001
        why: >
          The solstice returns after a tropical year, and the feast after a sidereal year. Their difference has added up, year by year, to
          the gap between the two.
        working: sidereal_year = tropical_year + offset*1yr/years
      slide:
        kind: angle
        symbol: ψ
        label: arc from the solstice to the feast
        why: The arc that the solstice has slid west is the arc that the Sun now covers between the two.
        working: slide = 360°*offset/sidereal_year
      rate:
        kind: arc_rate
        label: rate of precession
        round: 0.01
        solver: 360°*(1 - tropical_year/sidereal_year)/1yr
        working: rate = slide/years
      excess:
        kind: days
        symbol: e
        label: time beyond years of 365 days
        round: 0.00001
        why: Whole days, and so leap days, do not change the time of day. Keep only what is over 365 days a year.
        working: excess = count*(sidereal_year - 365d)
      new_time:
        kind: clock_time
        symbol: T′
        label: time of the later feast
        solver: universal_time(2451544.5 + clock_time/24h + count*sidereal_year)
        why: Drop the whole days of this too (“floor” rounds down).
        working: new_time = clock_time + (excess - floor(excess))*(24h/1d)
        check: The sidereal year comes out a fraction of an hour longer than the tropical one, as it should.
    ask:
      sidereal_year: {prompt: "Find the time from one feast to the next.", marks: 3, tolerance: 0.00002, precision: 0.000001}
      rate: {prompt: Find the rate of precession., marks: 3, tolerance: 0.2}
      new_time: {prompt: "At what time of day (UT) does the feast begin {{ count }} years after this one?", marks: 4, tolerance: 3m, precision: 1m}
    goals: [rate, new_time]
    scheme: {sidereal_year: 3, slide: 2, rate: 1, excess: 2, new_time: 2}
    mistakes:
      - change: {excess: count*(tropical_year - 365d)}
        say: You used the tropical year, which brings back the solstice. The Sun returns to a star after a sidereal year.
      - change: {sidereal_year: tropical_year - offset*1yr/years}
        say: The feast falls later and later after the solstice, so its year is the longer one.
      - change: {slide: offset*1°/1d}
        say: The Sun covers a little less than 1° a day, since it takes a year over 360°.
    honest: []
