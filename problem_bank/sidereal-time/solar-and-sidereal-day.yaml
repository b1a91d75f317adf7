format: 1
id: solar-and-sidereal-day
number: 70
title: A day on another world
topic: sidereal-time
level: 2
given:
  spin: {kind: period_days, label: sidereal period of rotation, range: [8, 90], round: 0.1}
  sense: {kind: choice, label: sense of rotation, options: [prograde, retrograde], assume: prograde}
  year: {kind: period_days, symbol: T, label: orbital period, range: [110, 480], round: 1}
statement:
  - >
    A planet goes round its star on a circle in {{ year }}, and turns once relative to the distant stars in
    {{ spin }}. Its axis is at right angles to its orbit, and it spins in
    {{ 'the same sense as' if sense == 'prograde' else 'the opposite sense to' }} its orbital motion.
  - >
    On an imagined planet with an upright axis and a circular orbit, one orbit takes {{ year }}. A distant
    star returns to the meridian every {{ spin }}, and the planet's rotation is {{ sense }}. All these days are
    Earth days.
steps:
  turns:
    symbol: N
    label: number of solar days in a year
    why: In a year the planet turns $year/spin$ times among the stars. Its sun goes once round in the same sense, and so loses a turn.
    working: turns = abs(year/spin - 1)
    cases:
      - when: sense == 'retrograde'
        why: In a year the planet turns $year/spin$ times among the stars. Its sun goes once round in the other sense, and so gains a turn.
        working: turns = year/spin + 1
  solar_day:
    kind: days
    symbol: S
    label: length of the solar day
    solver: solar_day(spin if sense == 'prograde' else -spin, year)
    why: Each turn relative to its sun is one solar day, so share the year among them.
    working: solar_day = year/turns
    cases:
      - {when: turns == 0, result: never, why: "The planet keeps one face to its sun, so noon never comes round."}
ask:
  solar_day: {prompt: Find the time from one noon to the next on the planet., marks: 3, tolerance: 0.05}
mistakes:
  - change: {turns: 2*year/spin - turns}
    say: The sign is wrong. A prograde planet's solar day is longer than its rotation, and a retrograde one's shorter.
  - change: {turns: year/spin}
    distractor: false
    say: That is the day by the stars. The planet's sun moves among them, once round in a year.
hints:
  - While the planet turns, it also moves on round its orbit. Does that help its sun back to the meridian, or hinder it?
  - Angular speeds add and subtract; periods do not.
formulas: solar-day
figure: {draw: solar_day, retrograde: "sense == 'retrograde'"}
