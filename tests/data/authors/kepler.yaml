format: 1
id: kepler
number: 5003
title: Where is the asteroid?
topic: orbits
level: 2
given:
  t: {kind: days, range: [50, 600], round: 1}
  P: {kind: period_days, range: [1300, 1900], round: 1}
  e: {kind: eccentricity, range: [0.1, 0.4], round: 0.001}
statement: >
  An asteroid has the period {{ P }} and the eccentricity {{ e }}. It passed perihelion {{ t }} ago.
steps:
  M:
    kind: angle
    symbol: M
    label: mean anomaly
    why: The mean anomaly grows evenly.
    working: M = 360°*t/P
  E:
    kind: angle
    symbol: E
    label: eccentric anomaly
    solver: eccentric_anomaly(M, e)
    why: Solve Kepler's equation by iteration.
    solve: E = M + e*sin(E)*(180°/pi)
    start: M
  later:
    kind: angle
    symbol: E_h
    label: later eccentric anomaly
    solver: eccentric_anomaly((M + 180°)/2, e)
    why: The mean anomaly is then halfway to 180°.
    solve: later - e*sin(later)*(180°/pi) = (M + 180°)/2
    between: [0°, 180°]
ask:
  M: {prompt: Find its mean anomaly., marks: 1, tolerance: 0.05°}
  E: {prompt: Find its eccentric anomaly., marks: 2, tolerance: 0.05°}
  later: {prompt: What will that be when half the time to aphelion has passed?, marks: 2, tolerance: 0.05°}
mistakes:
  - change: {e: e*pi/180}
    say: You added radians to degrees.
