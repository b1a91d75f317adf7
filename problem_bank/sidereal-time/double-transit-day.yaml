format: 2
id: double-transit-day
number: 325
title: Twice in one day
topic: sidereal-time
level: 2
given:
  star: {pick: stars}
  which_year: {kind: year, range: [1990, 2040], round: 1, hidden: true}
  gst_january: {kind: greenwich_sidereal_time, symbol: GST_0, label: sidereal time at 0h UT on 1 January, from: "greenwich_sidereal_time(date(which_year, 1, 1))", round: 1s}
  ra: {kind: right_ascension, from: star.ra, round: 1s, assume: 0h}
  gain: {kind: seconds, symbol: g, label: daily gain of sidereal time, default: 236.5554 s}
  ratio: {symbol: k, label: sidereal hours in a mean solar hour, default: 1.0027379}
require: [star.dec > -30°, 10 < day < 360, 10s < first < 225s]
valid:
  - need: 2.4s <= gain < 24h and ratio > 1
    say: The gain must be from 2.4 s to less than a day, and the ratio more than 1.
statement:
  - >
    At 0h UT on 1 January {{ which_year }}, the Greenwich sidereal time is {{ gst_january }}. On one
    date that year, {{ star.name }} has two upper transits at Greenwich. Take its right ascension to be
    {{ ra }} all year.
  - >
    An observer at Greenwich lists every upper transit of {{ star.name }} in {{ which_year }}, and finds
    one date with two entries. Take the star's right ascension as fixed at {{ ra }}. The year begins at
    the sidereal time {{ gst_january }}, and dates change at 0h UT.
steps:
  lead:
    kind: time_of_turn
    symbol: x
    label: sidereal time to the year's first transit
    round: 1s
    why: A star transits when the sidereal time equals its right ascension.
    working: lead = ra - gst_january
  day:
    kind: integer
    symbol: N
    label: day of the year
    solver: double_transit(ra, gst_january, gain, ratio).day
    why: >
      Each midnight that wait is shorter by $gain$. A day holds $24h + gain$ of sidereal time, so a second
      transit fits once the wait is under $gain$. The first day is number 1.
    working: day = floor(lead/gain) + 1
  first:
    kind: clock_time
    symbol: T_1
    label: UT of the first transit
    round: 0.1s
    solver: double_transit(ra, gst_january, gain, ratio).first
    why: Turn the wait that is left into solar time.
    working: first = (lead - (day - 1)*gain)/ratio
  second:
    kind: clock_time
    symbol: T_2
    label: UT of the second transit
    round: 0.1s
    why: The next transit is one sidereal day later.
    working: second = first + 24h/ratio
    check: Both are within four minutes of midnight, so the star is then opposite the mean Sun.
ask:
  day: {prompt: "Which day of the year is it? Count 1 January as day 1.", marks: 3}
  first: {prompt: Find the UT of the first of the two transits., marks: 2, tolerance: 2s}
  second: {prompt: Find the UT of the second., marks: 1, tolerance: 2s}
mistakes:
  - change: {day: day - 1, first: "mod(lead, gain)/ratio"}
    say: That many days have gone by since 1 January, which is itself day 1.
  - change: {lead: ra + 12h - gst_january}
    say: That is when the star transits at noon, beside the Sun. The date changes at midnight.
  - change: {lead: gst_january - ra}
    say: That is the star's hour angle, the time since its last transit. You need the time to the next.
hints:
  - Transits are a little less than 24 hours apart. At what time of day must the first one be, for two to fit?
  - Find the sidereal time from midnight to the transit on 1 January, and see how it changes from day to day.
formulas: sidereal-time
figure: double_transit
forms:
  - drop: [ra, lead, day, first, second]
    given:
      day: {kind: integer, symbol: N, label: day of the year, from: "double_transit(star.ra, gst_january, 236.5554s, 1.0027379).day", round: 1}
      second: {kind: clock_time, symbol: T_2, label: UT of the second transit, from: "double_transit(star.ra, gst_january, 236.5554s, 1.0027379).first + 24h/1.0027379", round: 1s}
    valid:
      - need: ratio > 1 and second >= 24h/ratio and 1 <= day <= 366 and day == floor(day)
        say: The day must be a whole number from 1 to 366, and a second transit comes in the last 3m56s of a day.
    statement:
      - >
        A star crosses the upper meridian of Greenwich twice on day {{ day }} of {{ which_year }},
        counting 1 January as day 1. The second transit is at {{ second }} UT. The year began at the
        Greenwich sidereal time {{ gst_january }}.
      - >
        A Greenwich transit log for {{ which_year }} has two upper transits of one star on day {{ day }},
        where 1 January is day 1. A blot hides all but the later time, {{ second }} UT. At 0h UT on
        1 January the sidereal time there was {{ gst_january }}.
    steps:
      first:
        kind: clock_time
        symbol: T_1
        label: UT of the first transit
        round: 0.1s
        why: Transits are one sidereal day apart.
        working: first = second - 24h/ratio
      midnight:
        kind: greenwich_sidereal_time
        symbol: GST_N
        label: sidereal time at 0h UT that day
        round: 0.1s
        why: The sidereal time at midnight has gained $gain$ on each of the $day - 1$ days gone by.
        working: midnight = gst_january + (day - 1)*gain
      ra:
        kind: right_ascension
        round: 0.1s
        solver: gst_january + ratio*second + (day - 1)*gain
        why: The right ascension is the sidereal time of either transit.
        working: ra = midnight + ratio*first
    ask:
      first: {prompt: Find the UT of the first transit., marks: 2, tolerance: 2s}
      ra: {prompt: Find the star's right ascension., marks: 4, tolerance: 3s}
    mistakes:
      - change: {midnight: gst_january + day*gain}
        say: You counted one day too many. At the start of day 1 nothing has been gained.
      - change: {ra: midnight + second}
        say: A sidereal clock gains nearly four minutes between midnight and the second transit.
  - drawn: false
    drop: [star, which_year, gst_january, ra, gain, lead, day, first, second]
    given:
      span: {kind: days, symbol: t, label: span in mean solar days, range: [30, 3000], round: 0.01}
    require: []
    valid:
      - {need: span >= 0d and ratio > 0, say: "The span must not be negative, and the ratio must be more than 0."}
    statement: A span of time lasts {{ span }}, in mean solar days.
    steps:
      sidereal_days:
        kind: days
        symbol: n
        label: span in sidereal days
        round: 0.0001
        why: Sidereal days are the shorter, so there are more of them.
        working: sidereal_days = span*ratio
    ask:
      sidereal_days: {prompt: How many sidereal days is that?, marks: 6, tolerance: 0.001}
    mistakes:
      - {change: {sidereal_days: span/ratio}, say: "Sidereal days are the shorter, so multiply."}
    hints: [The stars gain one turn on the Sun in a year.]
    figure: {}
