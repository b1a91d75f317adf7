format: 2
id: outer-planet-quadrature
number: 316
title: As Copernicus did it
topic: planets
level: 2
given:
  body: {pick: planets}
  after: {kind: date, range: [1950-01-01, 2024-01-01], hidden: true}
  side: {options: [east, west], kind: choice, hidden: true}
  opposed: {kind: julian_date, from: "next_opposition(body.name, after)", round: 0.001, hidden: true}
  period: {kind: period_days, symbol: P, label: planet's sidereal period, from: body.period_days, round: 1}
  interval:
    kind: period_days
    symbol: Δt
    label: time between opposition and quadrature
    from: abs(quadrature_beside(body.name, opposed, side) - opposed)
    round: 0.1
  year: {kind: period_days, symbol: T, label: length of the year, default: 365.25}
# The real orbits are ellipses, so Kepler's law does not give the answer away.
require: [body.axis_au < 10, 0.03 < abs(axis/body.axis_au - 1) < 0.15]
valid:
  - {need: period > year, say: "Only an outer planet comes to quadrature, so period must be more than year. Both are in days."}
  - need: interval*(1/year - 1/period) < 0.25
    say: The Earth gains less than 90° between opposition and quadrature. Give a shorter interval, in days.
statement:
  - >
    {{ body.name }} was at opposition in {{ year(opposed) | year }}, and stood 90° {{ side }} of the Sun
    {{ interval }} {{ 'later' if side == 'east' else 'earlier' }}. Its sidereal period is {{ period }}, and the
    Earth's {{ year }}. Assume uniform motion on circles in one plane, and do not use Kepler's laws. The real orbits
    are ellipses, so your radius may be up to 15% off the known one.
  - >
    Copernicus sized the orbits without Kepler's laws, from uniform motion on circles in one plane. Do the same for
    {{ body.name }}, which was 90° from the Sun {{ interval }} {{ 'after' if side == 'east' else 'before' }} its
    opposition of {{ year(opposed) | year }}. It goes round the Sun in {{ period }}, and the Earth in {{ year }}.
    The real orbits are ellipses, so your radius may be up to 15% off the known one.
steps:
  angle:
    kind: angle
    symbol: θ
    label: angle at the Sun
    solver: 360°*interval/lap_time(year, period)
    why: At opposition both planets are in one direction from the Sun. Both move, so the angle between them is the difference of their turns.
    working: angle = 360°*interval*(1/year - 1/period)
  axis:
    kind: au
    symbol: a
    label: radius of the orbit
    round: 0.0001
    solver: quadrature_radius(period, interval, year)
    why: The triangle has its right angle at the Earth, and the planet's radius is the hypotenuse.
    working: axis = 1au/cos(angle)
    check: >
      Kepler's third law gives {{ (period/year)^(2/3) | au 0.01 }}. Real orbits are ellipses, so one timing
      gives only a rough size.
ask:
  angle: {prompt: Find the angle at the Sun between the two planets when the elongation was 90°., marks: 2, tolerance: 0.1°, precision: 0.01°}
  axis: {prompt: What radius does this give for the planet's orbit?, marks: 3, tolerance: 1%, precision: 0.001}
mistakes:
  - change: {angle: 360°*interval/year}
    say: That is the Earth's turn alone. The planet moves on too, so subtract its turn.
  - change: {axis: 1/sin(angle)}
    say: The Earth's radius lies beside the angle at the Sun, so use the cosine.
  - change: {axis: tan(angle)}
    say: That is the distance from the Earth. The orbit's radius is the hypotenuse.
  - change: {axis: (period/year)^(2/3)}
    say: That comes from Kepler's third law, and not from the timing.
hints:
  - Draw the Sun and both planets at the two moments. Where is the right angle?
  - The angle at the Sun is what the Earth gains on the planet in that time.
formulas: orbits
figure: {draw: quadrature, angle: angle, axis: axis}
forms:
  - drop: [body, after, side, opposed, period, interval, angle, axis]
    given:
      axis: {kind: au, symbol: a, label: radius of the orbit, range: [1.6, 5.4], round: 0.01}
    require: []
    valid:
      - {need: axis > 1, say: "Only an outer body comes to quadrature, so axis must be more than 1 au."}
    statement:
      - >
        An invented asteroid, on an orbit of radius {{ axis }}, is at opposition tonight. It and the Earth
        circle the Sun in one plane and sense. A year is {{ year }}.
      - >
        A telescope may point no nearer than 90° to the Sun. Its target, an invented asteroid {{ axis }}
        from the Sun, is now at opposition. It and the Earth circle the Sun in one plane and sense. A year is {{ year }}.
    steps:
      angle:
        kind: arc
        symbol: θ
        label: angle at the Sun
        solver: 360°*quadrature_delay(axis)/lap_time(1, axis^1.5)
        why: The triangle has its right angle at the Earth, and the asteroid's radius is the hypotenuse.
        working: cos(angle) = 1au/axis
      period:
        kind: days
        symbol: P
        label: asteroid's sidereal period
        round: 0.1
        why: Use Kepler's third law.
        working: period = year*(axis/1au)^1.5
      interval:
        kind: days
        symbol: Δt
        label: time to quadrature
        round: 0.01
        solver: year*quadrature_delay(axis)
        why: Both bodies move, so the Earth gains that angle at the difference of their rates.
        working: interval = angle/(360°*(1/year - 1/period))
    ask:
      angle: {prompt: Find the angle at the Sun between the two when the asteroid's elongation is 90°., marks: 2, tolerance: 0.1°, precision: 0.01°}
      interval: {prompt: In how many days will that first happen?, marks: 3, tolerance: 0.5, precision: 0.1}
    mistakes:
      - change: {interval: year*angle/360°}
        say: That is the time for the Earth to turn so far. The asteroid moves on too.
      - change: {angle: 90° - angle}
        say: That is the angle at the asteroid. The Earth's radius lies beside the angle at the Sun.
    hints:
      - Draw the Sun and both bodies at the two moments. Where is the right angle?
      - The Earth must gain the angle at the Sun on an asteroid that is moving too.
