format: 2
id: synodic-period
number: 312
title: Lined up again
topic: planets
level: 1
given:
  period1: {kind: period_days, symbol: P_1, label: first period, range: [8, 90], round: 0.01}
  period2: {kind: period_days, symbol: P_2, label: second period, range: [20, 300], round: 0.01}
require: [1.3*period1 < period2, 10° < advance < 350°]
valid:
  - need: period1 != period2
    say: Bodies with equal periods keep their places, and never line up again. Give two different periods.
statement:
  - >
    Two planets of an invented star circle it in one plane and in the same sense, with the sidereal
    periods {{ period1 }} and {{ period2 }}. Today they are in line with the star, on the same side of it.
  - >
    In an invented system, one planet is just overtaking another, as seen from their star. Their circular
    orbits lie in one plane, and take {{ period1 }} and {{ period2 }} against the distant stars.
steps:
  synodic:
    kind: days
    symbol: S
    label: synodic period
    round: 6 sf
    solver: lap_time(period1, period2)
    why: >
      Each day the faster body gains $abs(1/period1 - 1/period2)$ of a turn on the slower. They line
      up again when it has gained a whole turn.
    working: synodic = 1/abs(1/period1 - 1/period2)
  advance:
    kind: turn
    symbol: θ
    label: advance of the line-up
    solver: lap_direction(period1, period2)
    why: Follow the slower body for that time, and drop whole turns.
    working: advance = 360°*synodic/max(period1, period2)
    check: The faster body makes exactly one turn more, so it gives the same direction.
ask:
  synodic: {prompt: How many days pass until they next line up in this way?, marks: 2, tolerance: 0.2%, precision: 4 sf}
  advance:
    prompt: How far round is that line-up from this one? Count in the sense of their motion, from 0° to 360°.
    marks: 2
    tolerance: 1°
    precision: 0.1°
mistakes:
  - change: {synodic: 1/(1/period1 + 1/period2)}
    say: You added the rates. The two move in the same sense, so one gains on the other by their difference.
  - change: {synodic: abs(period2 - period1)}
    say: Subtract the rates, which are the reciprocals of the periods, and not the periods themselves.
  - change: {advance: -advance}
    say: You counted the angle against the motion.
hints:
  - Think of two runners on a track. They meet again when one has gained a whole lap.
  - What share of a turn does each make in one day?
formulas: orbits
figure: {draw: line_ups, advance: advance, inner: period1, outer: period2}
forms:
  - drop: [period1, period2]
    given:
      inner: {pick: planets}
      outer: {pick: planets}
      period1: {kind: period_days, symbol: P_1, label: inner period, from: inner.period_days, round: 0.01}
      period2: {kind: period_days, symbol: P_2, label: outer period, from: outer.period_days, round: 0.01}
    statement:
      - >
        {{ inner.name }} goes round the Sun in {{ period1 }}, and {{ outer.name }} in {{ period2 }}. Take
        their orbits to be circles in one plane. Suppose that they are in line with the Sun, on the same
        side of it.
      - >
        Suppose that {{ inner.name }} is just overtaking {{ outer.name }}, as seen from the Sun. Their
        sidereal periods are {{ period1 }} and {{ period2 }}. Take their orbits to be circles in one plane.
  - drop: [period1, period2]
    given:
      inner: {pick: moons}
      outer: {pick: moons}
      period1: {kind: period_days, symbol: P_1, label: inner period, from: inner.period_days, round: 0.0001}
      period2: {kind: period_days, symbol: P_2, label: outer period, from: outer.period_days, round: 0.0001}
    require: [inner.planet == outer.planet, period1 < period2, 10° < advance < 350°]
    statement:
      - >
        {{ inner.name }} and {{ outer.name }} go round {{ inner.planet }} in the same sense, with the sidereal
        periods {{ period1 }} and {{ period2 }}. Take their orbits to be circles in one plane. They are
        now in line with the planet, on the same side of it.
      - >
        As seen from the centre of {{ inner.planet }}, the moon {{ inner.name }} is just overtaking
        {{ outer.name }}. Their sidereal periods are {{ period1 }} and {{ period2 }}. Take their orbits to be
        circles in one plane.
  - drop: [period1, period2, synodic, advance]
    given:
      side: {kind: choice, label: side of the Earth's orbit, options: [inside, outside]}
      synodic: {kind: period_days, symbol: S, label: synodic period, range: [400, 1000], round: 0.1}
      year: {kind: period_days, symbol: T, label: sidereal year, default: 365.256}
    spread:
      - [side == 'inside', side == 'outside']
    require: [10° < advance < 350°]
    valid:
      - {need: side == 'inside' or synodic > year, say: The Earth needs more than a year to lap an outer body. Give a longer synodic period.}
    statement:
      - >
        An invented asteroid circles the Sun {{ side }} the Earth's orbit, in the same plane and sense. Every
        {{ synodic }} the two are in line with the Sun, on the same side of it. The Earth's circular orbit takes {{ year }}.
      - >
        An invented probe has a circular orbit round the Sun, {{ side }} the Earth's and in the same plane
        and sense. It is nearest to us once in every {{ synodic }}. The Earth's circular orbit takes {{ year }}.
    steps:
      period:
        kind: days
        symbol: P
        label: sidereal period
        round: 0.01
        solver: period_from_lap(synodic, year, 1 if side == 'outside' else -1)
        cases:
          - when: side == 'inside'
            why: The inner body is the faster, and gains one turn on the Earth in the time $synodic$.
            working: period = 1/(1/year + 1/synodic)
        why: The outer body is the slower, and loses one turn to the Earth in the time $synodic$.
        working: period = 1/(1/year - 1/synodic)
      advance:
        kind: turn
        symbol: θ
        label: advance of the line-up
        solver: lap_direction(period, year)
        why: Follow the Earth from one line-up to the next, and drop whole turns.
        working: advance = 360°*synodic/year
    ask:
      period: {prompt: Find its sidereal period., marks: 2, tolerance: 0.3%, precision: 4 sf}
      advance:
        prompt: Seen from the Sun, how far round is each such meeting from the one before? Count in the sense of the motion, from 0° to 360°.
        marks: 2
        tolerance: 1°
        precision: 0.1°
    mistakes:
      - change: {period: 1/(1/year + (1 if side == 'outside' else -1)/synodic)}
        say: You have the wrong body gaining. The one nearer the Sun is the faster.
      - change: {period: synodic}
        say: That is the synodic period, which is counted from the moving Earth and not from the stars.
      - change: {advance: -advance}
        say: You counted the angle against the motion.
    figure: {draw: line_ups, advance: advance, inner: period, outer: year, swapped: side == 'outside'}
