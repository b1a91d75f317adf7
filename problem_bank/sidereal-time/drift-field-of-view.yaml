format: 1
id: drift-field-of-view
number: 71
title: Timing a star across the field
topic: sidereal-time
level: 1
given:
  star: {pick: stars}
  dec: {kind: declination, from: star.dec, round: 1′}
  true_field: {kind: small_angle, range: [15′, 70′], round: 0.01′, hidden: true}
  drift: {kind: seconds, label: time to cross the field, from: true_field/cos(dec), round: 1s}
  ratio: {symbol: k, label: sidereal hours in a mean solar hour, default: 1.0027379}
spread:
  - [dec > 0, dec < 0]
require: [22° < abs(dec) < 70°]
valid:
  - need: 0s < drift*ratio < 12h and abs(dec) < 90°
    say: The drift must take between 0 and 12 hours, for a star away from the pole. A bare number is in seconds.
statement:
  - >
    With a telescope's drive switched off, {{ star.name }} (declination {{ dec }}) drifts through the centre of
    the field and takes {{ drift }} from edge to edge.
  - >
    To measure the field of a new eyepiece, you let {{ star.name }}, at declination {{ dec }}, cross it along a
    diameter with the telescope at rest. Your stopwatch shows {{ drift }}.
steps:
  turn:
    kind: arcminutes
    symbol: Δα
    why: The sky turns 15″ in a sidereal second.
    working: turn = ratio*drift
  field:
    kind: arcminutes
    symbol: σ
    label: field of view
    solver: course(dec, 0°, dec, turn).arc
    why: The star's daily circle is smaller than the equator by $cos(dec)$, so the field is very nearly $turn*cos(dec)$.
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
