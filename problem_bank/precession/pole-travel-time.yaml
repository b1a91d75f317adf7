format: 1
id: pole-travel-time
number: 84
title: The wandering pole
topic: precession
level: 2
given:
  separation: {kind: arc, symbol: s, label: distance from today's pole, range: [8°, 56°], round: 0.1°}
  obliquity: {kind: obliquity, default: 23.44°}
  period: {kind: period_years, label: period of precession, default: 26000 yr}
spread:
  - [separation < 25°, 25° < separation < 44°, 25° < separation < 44°, separation > 48°]
require: [separation > 18°]
valid:
  - need: obliquity > 0°
    say: With no obliquity the pole does not move. Give one above 0°.
statement:
  - >
    The celestial pole circles the fixed pole of the ecliptic steadily once in {{ period }}, at a distance of
    {{ obliquity }}. A novelist would like to set a story at a future time when the pole lies {{ separation }} from
    where it is today, and asks you whether there is one.
  - >
    A monument is built with a shaft that points exactly at today's celestial pole. The pole moves steadily round
    the fixed pole of the ecliptic, {{ obliquity }} from it, once in {{ period }}. A plaque is to say when, if
    ever, the pole will be {{ separation }} from the point among the stars that the shaft marks today.
steps:
  turn:
    kind: arc
    symbol: x
    label: angle at the pole of the ecliptic
    solver: "'never' if separation > 2*obliquity else 2*arcsin(sin(separation/2)/sin(obliquity))"
    why: >
      The pole of the ecliptic and the old and new places of the celestial pole {{ 'would ' if separation > 2*obliquity
      else '' }}make a triangle with two sides of $obliquity$. The cosine rule gives the angle between them.
    working: cos(turn) = (cos(separation) - cos(obliquity)^2)/sin(obliquity)^2
    beyond: [never, never]
  years:
    kind: years
    label: time from now
    why: That angle grows steadily, by 360° in a period.
    working: years = period*turn/360°
    cases:
      - {when: turn == 'never', result: never, why: The pole's circle is only $2*obliquity$ across.}
ask:
  years: {prompt: "In how many years will that first be so? Write “never” if it will not.", marks: 4, special: never, tolerance: 10, precision: 1}
mistakes:
  - change: {turn: separation/sin(obliquity)}
    say: The separation is a great-circle arc, a short cut. It is not measured along the pole's small circle.
  - change: {turn: separation}
    say: The pole moves on a small circle, so it turns through more than the separation.
hints:
  - Join both places of the celestial pole to the pole of the ecliptic.
  - The time is in proportion to the angle at the pole of the ecliptic.
formulas: cosine-rule
figure: precession
