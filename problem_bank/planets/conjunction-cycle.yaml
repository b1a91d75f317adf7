format: 2
id: conjunction-cycle
number: 313
title: Three meetings in one year
topic: planets
level: 4
given:
  recent: {kind: integer, range: [0, 14], round: 1, hidden: true}
  ancient: {kind: integer, range: [50, 150], round: 1, hidden: true}
  epoch: {kind: year, label: year of the later conjunction, from: year(great_conjunction(recent))}
  period1: {kind: period_years, symbol: P_1, label: Jupiter's period, from: 11.8618, round: 0.0001}
  period2: {kind: period_years, symbol: P_2, label: Saturn's period, from: 29.4567, round: 0.0001}
  years: {kind: years, symbol: t, label: rough time since the triple meeting, from: (great_conjunction(recent) - great_conjunction(ancient))/365.25, round: 10}
  lon_now: {kind: ecliptic_longitude, symbol: λ_0, label: longitude of the later conjunction, from: "planet('Jupiter', great_conjunction(recent)).helio_lon", round: 0.1°}
  rate: {kind: arc_rate, symbol: p, label: rate of precession, default: 50.3}
  year: {kind: period_days, symbol: T, label: length of the year, default: 365.25}
require:
  # A conjunction this near to opposition really was a triple one.
  - abs(planet('Jupiter', great_conjunction(ancient)).elongation - 180°) < 22°
  - count == ancient - recent and abs(years/synodic - count) < 0.35
  - 8 < days < 357
valid:
  - {need: 0 < period1 < period2, say: "period1 is the inner planet's, and must be less than period2. Both are in years."}
  - {need: years >= 0, say: "years counts back from now, and must not be negative."}
statement:
  - >
    In {{ epoch }} Jupiter overtook Saturn, as seen from the Sun, at the ecliptic
    longitude {{ lon_now }}, counted from the equinox of that year. Roughly {{ years }} earlier, watchers on the Earth
    could see the two planets pass each other three times within a year. Suppose that those three
    passings were evenly spaced in time, and that all three planets move uniformly on circles in the
    ecliptic. The sidereal periods of Jupiter and Saturn are {{ period1 }} and {{ period2 }}. A year is {{ year }},
    and the equinoxes precess by {{ rate }}.
  - >
    A historian wants to date a triple meeting of Jupiter and Saturn, when the two passed each other
    three times within a year in the Earth's sky. It came roughly {{ years }} before
    {{ epoch }}, in which year both had the heliocentric longitude {{ lon_now }} at one
    moment, counted from the equinox of that year. She takes the three passings to be evenly spaced in time, and all three
    planets to move uniformly on circles in the ecliptic. Jupiter's sidereal period is {{ period1 }} and
    Saturn's {{ period2 }}. A year is {{ year }}, and the equinoxes precess by {{ rate }}.
steps:
  synodic:
    kind: years
    symbol: S
    label: time between conjunctions
    round: 0.00001
    solver: lap_time(period1, period2)
    why: >
      Seen from the Sun, Jupiter passes Saturn just once in a lap. Three passings need the Earth's motion, which
      swings the nearer planet back past the farther around opposition. Even spacing makes that swing
      symmetric, so at the middle passing the Sun, the Earth and both planets were in one line. It was
      therefore a conjunction as seen from the Sun too, and those recur whenever Jupiter gains a turn.
    working: synodic = 1/(1/period1 - 1/period2)
  step:
    kind: turn
    symbol: θ
    label: step between conjunctions
    round: 0.0001°
    solver: lap_direction(period1, period2)
    why: Each is further east than the last by Saturn's motion in that time. Keep many digits, since this will be multiplied.
    working: step = 360°*synodic/period2
  count:
    kind: integer
    symbol: n
    label: whole number of laps
    why: The rough time only serves to choose a whole number of laps.
    working: count = round(years/synodic)
  shift:
    kind: turn
    symbol: Δλ
    label: shift on going back
    solver: lap_direction(period1, period2, -count)
    why: Going back in time takes those steps away. Drop whole turns.
    working: shift = -count*step
  lon_then:
    kind: ecliptic_longitude
    symbol: λ
    label: planets' longitude at the middle passing
    why: The Earth was on the line from the Sun to the planets, so it saw them at this longitude too.
    working: lon_then = lon_now + shift
  sun_lon:
    kind: ecliptic_longitude
    symbol: λ_Sun
    label: "Sun's longitude, opposite the planets"
    why: The planets were at opposition.
    working: sun_lon = lon_then + 180°
  old_lon:
    kind: ecliptic_longitude
    symbol: λ_old
    label: Sun's longitude from the old equinox
    why: The equinox slides west, so it then lay further east among the stars, and every longitude was smaller.
    working: old_lon = sun_lon - rate*count*synodic
  days:
    kind: days
    symbol: D
    label: time after the equinox
    round: 0.01
    why: The Sun moves uniformly from the equinox.
    working: days = year*old_lon/360°
    check: >
      Three steps exceed two turns by only {{ 3*step - 720° | angle 0.1° }}, so the conjunctions mark the
      corners of a slowly turning triangle, as old astronomers knew. The real orbits are ellipses, which can
      move the date by a few weeks.
ask:
  synodic: {prompt: "Find the time between conjunctions of the two planets, as seen from the Sun.", marks: 2, tolerance: 0.002, precision: 0.0001}
  step: {prompt: "How far east of each such conjunction is the next, against the stars, from 0° to 360°?", marks: 3, tolerance: 0.02°, precision: 0.001°}
  count: {prompt: "How many of those intervals lie between the triple meeting and the conjunction of {{ epoch }}?", marks: 2}
  lon_then:
    prompt: At what ecliptic longitude were the planets seen at the middle passing? Count it from the equinox of {{ epoch }}.
    marks: 5
    tolerance: 2.5°
    precision: 0.1°
  sun_lon: {prompt: "Find the Sun's longitude at that moment, also from the equinox of {{ epoch }}.", marks: 3, tolerance: 2.5°, precision: 0.1°}
  days: {prompt: How many days after the preceding March equinox was the middle passing?, marks: 5, tolerance: 3, precision: 0.1}
goals: [lon_then, days]
scheme: {synodic: 2, step: 3, count: 2, shift: 2, lon_then: 3, sun_lon: 4, old_lon: 3, days: 1}
mistakes:
  - change: {step: round(step/1°)*1°}
    say: You rounded the step to whole degrees. The many laps multiply that error.
  - change: {shift: -shift}
    say: The event is in the past, so the steps are taken away.
  - change: {shift: -360°*years/period2}
    say: The time is only rough. The event was a whole number of laps ago.
  - change: {sun_lon: lon_then}
    say: Planets turn back only around opposition, so the Sun was on the other side of the sky.
  - change: {old_lon: sun_lon}
    say: The seasons follow the equinox of that time, which precession has since moved.
  - change: {old_lon: sun_lon + rate*count*synodic}
    say: Precession makes longitudes grow, so they were smaller in the past.
honest:
  - change: {old_lon: sun_lon - rate*years}
    say: The rough time is good enough for the precession.
  - change: {step: round(step/0.01°)*0.01°}
    say: The step is kept to two decimals.
hints:
  - Seen from the Sun, neither planet ever turns back. Where must the Earth be to see them pass three times?
  - Conjunctions seen from the Sun come at equal steps of time and of longitude.
  - The season depends on the Sun's distance from the equinox of that time.
formulas: orbits
figure: {draw: trigon, lon_now: lon_now, lon_then: lon_then, step: step}
forms:
  - drop: [recent, ancient, epoch, period1, period2, years, lon_now, rate, year, synodic, step, count, shift, lon_then, sun_lon, old_lon, days]
    given:
      period1: {kind: period_years, symbol: P_1, label: inner planet's period, range: [8, 14], round: 0.001}
      true_period: {kind: period_years, range: [24, 42], round: 0.0001, hidden: true}
      laps: {kind: integer, range: [14, 40], round: 1, hidden: true}
      rough: {kind: period_years, symbol: P_0, label: outer planet's rough period, from: true_period, round: 1}
      years: {kind: years, symbol: t_0, label: rough age of the record, from: "laps*lap_time(period1, true_period)", round: 5}
      lon_now: {kind: ecliptic_longitude, symbol: λ_0, label: longitude of today's conjunction, range: [0°, 359.9°], round: 0.1°}
      year: {kind: period_days, symbol: T, label: length of the year, range: [280, 440], round: 1}
      days: {kind: days, symbol: D, label: time after the equinox, from: "year*mod(lon_now + lap_direction(period1, true_period, -laps) + 180°, 360°)/360°", round: 1}
    require: [years > 250, years/rough^2 < 0.65, 5 < days < year - 5, abs(elapsed - years) > 0.6, abs(period2 - rough) > 0.1]
    valid:
      - {need: 1 < period1 < rough and years > rough, say: "Give years more than rough, rough more than period1, and period1 more than 1."}
    statement:
      - >
        On an invented world the year has {{ year }}, and the equinoxes do not precess. Two planets lie further
        from its sun, and all three move uniformly, in one sense, on circles in one plane. The nearer has a period of {{ period1 }}; the
        farther's is known only to the nearest year, as {{ rough }}. Today both are at the ecliptic longitude
        {{ lon_now }}, as seen from the sun. A chronicle, {{ years }} old to the nearest five years, tells how they passed each other in the
        sky three times within a year, at equal intervals. The middle passing came {{ days }} after the spring
        equinox, when the sun is seen at the longitude 0°. All years are that world's own.
      - >
        The astronomers of an invented world know the period of one outer planet to be {{ period1 }}, but that of a
        second only as {{ rough }}, to the nearest year. These are their own years, of {{ year }}. Seen from their sun, the first is today overtaking the second
        at the ecliptic longitude {{ lon_now }}. An inscription, {{ years }} old to the nearest five years, says that the two passed each other in the sky three times
        within a year, at equal intervals, the second time {{ days }} after the spring equinox. The sun is seen at the longitude 0° at that
        equinox, which does not precess. All three planets move uniformly, in one sense, on circles in one plane.
    steps:
      lon_then:
        kind: ecliptic_longitude
        symbol: λ
        label: longitude of the planets at opposition
        why: >
          Three passings need the home planet's motion, which swings the nearer planet back past the farther
          around opposition. Equal intervals make that swing symmetric, so at the middle passing the sun and all
          three planets were in one line. The date then gives the direction of that line.
        working: lon_then = 360°*days/year + 180°
      ahead:
        kind: turn
        symbol: Δλ
        label: part of a turn made since
        why: The planet of known period is a clock. It has made whole turns since then, and this much more.
        working: ahead = lon_now - lon_then
      turns:
        kind: integer
        symbol: m
        label: count of the nearer planet's turns
        why: The rough age is good enough to choose the whole number.
        working: turns = round(years/period1 - ahead/360°)
      elapsed:
        kind: years
        symbol: t
        label: exact age
        round: 0.001
        solver: time_since_longitude(period1, lon_then, lon_now, years)
        working: elapsed = period1*(turns + ahead/360°)
      outer_turns:
        kind: integer
        symbol: n
        label: count of the farther planet's turns
        why: The farther planet began and ended beside the nearer, so it has made the same part of a turn. Its rough period chooses the whole number.
        working: outer_turns = round(elapsed/rough - ahead/360°)
      period2:
        kind: years
        symbol: P_2
        label: farther planet's period
        round: 0.0001
        solver: period_from_lap(elapsed/round(elapsed/lap_time(period1, rough)), period1, 1)
        working: period2 = elapsed/(outer_turns + ahead/360°)
        check: This rounds to {{ rough }}, and one turn more or fewer would not.
    ask:
      lon_then: {prompt: Find the planets' ecliptic longitude at the middle passing., marks: 6, tolerance: 1°, precision: 0.1°}
      turns: {prompt: How many complete orbits has the nearer planet made since then?, marks: 4}
      elapsed: {prompt: "How many years ago, more exactly, was the middle passing?", marks: 3, tolerance: 0.1, precision: 0.01}
      period2: {prompt: Find the period of the farther planet., marks: 7, tolerance: 0.015, precision: 0.001}
    goals: [elapsed, period2]
    scheme: {lon_then: 6, ahead: 3, turns: 3, elapsed: 1, outer_turns: 5, period2: 2}
    mistakes:
      - change: {lon_then: lon_then - 180°}
        say: That is the sun's longitude. Planets turn back only around opposition.
      - change: {ahead: -ahead}
        say: The planets move east from the old longitude to today's, so subtract the old one.
      - change: {elapsed: years}
        say: That age is only rough. The nearer planet's places, then and now, give it exactly.
    honest: []
    hints:
      - Seen from the sun, neither planet ever turns back. Where must the home planet be to see them pass three times?
      - A planet of known period is a clock, but one that does not show its whole turns.
    figure: {draw: trigon, lon_now: lon_now, lon_then: lon_then, ahead: ahead}
  - drawn: false
    drop: [recent, ancient, epoch, rate, year, old_lon, days, lon_then, sun_lon]
    given:
      period1: {kind: period_years, symbol: P_1, label: inner period, range: [8, 14], round: 0.0001}
      period2: {kind: period_years, symbol: P_2, label: outer period, range: [24, 42], round: 0.0001}
      years: {kind: years, symbol: t, label: rough time since the triple meeting, range: [500, 2500], round: 10}
      lon_now: {kind: ecliptic_longitude, symbol: λ_0, label: longitude of the later conjunction, range: [0°, 359°], round: 0.1°, assume: 0°}
    require: []
    statement: >
      Two outer planets, with the periods {{ period1 }} and {{ period2 }}, are in conjunction at the longitude {{ lon_now }}. Roughly
      {{ years }} earlier they had a triple conjunction. The orbits are circles in one plane.
    steps:
      synodic:
        kind: years
        symbol: S
        label: time between conjunctions
        round: 0.00001
        solver: lap_time(period1, period2)
        why: The inner planet gains one turn on the outer.
        working: synodic = 1/(1/period1 - 1/period2)
      step:
        kind: turn
        symbol: θ
        label: step between conjunctions
        round: 0.0001°
        solver: lap_direction(period1, period2)
        why: Each is further east than the last by the outer planet's motion in that time.
        working: step = 360°*synodic/period2
      lon_then: {kind: ecliptic_longitude, symbol: λ, label: longitude then, working: lon_then = lon_now + shift}
      sun_lon:
        kind: ecliptic_longitude
        symbol: λ_Sun
        label: Sun's longitude then
        why: Planets turn back only around opposition, so that is where they can pass three times.
        working: sun_lon = lon_then + 180°
    ask:
      count: {prompt: How many of those intervals lie between the triple meeting and the later conjunction?, marks: 2}
      shift: {prompt: "Find the change of longitude on going back, from 0° to 360°.", marks: 5, tolerance: 2.5°, precision: 0.1°}
      lon_then: {prompt: Find the longitude of the triple conjunction., marks: 4, tolerance: 2.5°, precision: 0.1°}
      sun_lon: {prompt: Find the Sun's longitude at its middle., marks: 4, tolerance: 2.5°, precision: 0.1°}
    goals: [lon_then, sun_lon]
    scheme: {}
    mistakes:
      - {change: {shift: -shift}, say: "The event is in the past, so the steps are taken away."}
    honest: []
    hints: [A triple conjunction happens at opposition.]
