format: 1
id: drift-field-of-view
number: 71
retired: true
title: Timing a star across the field
topic: sidereal-time
level: 1
given:
  star: {pick: stars}
  dec: {kind: declination, from: star.dec, round: 1′}
  true_field: {kind: small_angle, range: [15′, 70′], round: 0.01′, hidden: true}
  drift: {kind: seconds, label: time to cross the field, from: true_field/cos(dec), round: 1s}
  ratio: {symbol: k, label: number of sidereal hours in a mean solar hour, default: 1.0027379}
spread:
  - [dec > 0, dec < 0]
require: [22° < abs(dec) < 70°]
valid:
  - need: 0s < drift*ratio < 12h and abs(dec) < 90°
    say: The drift must take between 0 and 12 hours, for a star away from the pole. A bare number is in seconds.
statement:
  - >
    With a telescope's drive switched off, {{ star.name }} (declination {{ dec }}) drifts through the centre of
    the field and takes {{ drift }} from edge to edge, by an ordinary stopwatch.
  - >
    To measure the field of a new eyepiece, you let {{ star.name }}, at declination {{ dec }}, cross it along a
    diameter with the telescope at rest. Your stopwatch, which keeps ordinary time, shows {{ drift }}.
steps:
  turn:
    kind: arcminutes
    symbol: Δα
    label: angle that the sky turns through
    why: The sky turns 15″ in a sidereal second, and a second of the stopwatch is $ratio$ of those.
    working: turn = ratio*drift
  field:
    kind: arcminutes
    symbol: σ
    label: diameter of the field
    solver: course(dec, 0°, dec, turn).arc
    why: >
      The pole and the two ends of the diameter make an isosceles triangle, with the angle $turn$ at the pole.
      Halve it, and use the sine rule. For so small an angle $turn*cos(dec)$ serves as well, since the star's daily
      circle has the radius $cos(dec)$.
    working: field = 2*arcsin(cos(dec)*sin(turn/2))
ask:
  field: {prompt: Find the diameter of the field., marks: 3, tolerance: 0.3′}
mistakes:
  - change: {field: turn}
    say: Only a star on the equator moves 15″ a second. Multiply by $cos(dec)$.
  - change: {field: turn/cos(dec)}
    say: A star nearer the pole moves more slowly, so multiply by $cos(dec)$; do not divide.
hints:
  - Through what angle does the sky turn in that time?
  - A star away from the equator moves on a smaller circle.
formulas: sidereal-time
figure: drift
sketch: field_sketch
