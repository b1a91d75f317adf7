format: 1
id: calendar-drift
number: 77
title: How good is this calendar?
topic: julian-date
level: 2
given:
  cycle: {kind: integer, label: number of years in the cycle, range: [9, 260], round: 1}
  nudge: {range: [-0.9, 0.9], round: 0.1, hidden: true}
  leap_years: {kind: integer, symbol: L, label: number of leap years in it, from: 0.2422*cycle + nudge, round: 1}
  year: {kind: period_days, symbol: T, label: length of the tropical year, default: 365.2422 d}
spread:
  - [error > 0, error < 0]
require: [0.0004 < abs(error) < 0.012]
valid:
  - need: cycle >= 1 and 0 <= leap_years <= cycle
    say: A cycle has at least one year, and no more leap years than years. Check cycle and leap_years.
statement:
  - >
    A proposed calendar has years of 365 days, with {{ leap_years }} leap years of 366 days in every {{ cycle }}
    years. The tropical year is {{ year }}.
  - >
    An imagined country adds {{ leap_years }} leap days, evenly spread, to every {{ cycle }} years of 365 days.
    Its spring festival has a fixed date, and is meant to stay with the equinox. The tropical year is {{ year }}.
steps:
  mean_year:
    kind: days
    symbol: Y
    label: mean calendar year
    round: 0.0000001
    why: Share the leap days among the years of the cycle.
    working: mean_year = 365d + leap_years/cycle
  error:
    kind: days
    symbol: ΔT
    label: yearly slip
    round: 0.0000001
    why: Each year the calendar slips against the seasons by the difference.
    working: error = mean_year - year
  years:
    kind: years
    label: time to drift by one day
    why: The slips add up, year after year, to a whole day.
    working: years = 1d/abs(error)
    cases:
      - {when: error == 0, result: never, why: The calendar does not drift.}
  direction:
    kind: choice
    label: drift of the equinox
    options: [earlier, later, not at all]
    cases:
      - {when: error > 0, result: earlier, why: "The calendar's year is too long, so the equinox comes round before it is over."}
      - {when: error < 0, result: later, why: "The calendar's year is too short, so it is over before the equinox comes round."}
      - {when: error == 0, result: not at all}
ask:
  mean_year: {prompt: Find the mean length of the calendar's year., marks: 1, tolerance: 0.00001, precision: 0.000001}
  years: {prompt: In how many years does the date of the equinox drift by one day?, marks: 2, tolerance: 2%, precision: 1}
  direction: {prompt: Which way does that date move?, marks: 1}
mistakes:
  - change: {year: 365.25}
    say: You compared it with the Julian year. The seasons follow the tropical year, {{ year }}.
hints:
  - Find the calendar's average year over one whole cycle.
  - The small difference from the tropical year builds up, year after year.
figure:
  draw: timeline
  mark1: "'365 days'"
  mark2: year
  mark3: mean_year
  at1: 365d
  at2: year
  at3: mean_year
  span23: error
  span13: "'the share of leap days'"
