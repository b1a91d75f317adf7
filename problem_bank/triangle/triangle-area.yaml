format: 1
id: triangle-area
number: 9
title: The area of a triangle
topic: triangle
level: 2
given:
  a: {kind: side, range: [25°, 100°], round: 0.1°}
  b: {kind: side, symbol: b, range: [25°, 100°], round: 0.1°}
  c: {kind: side, symbol: c, range: [25°, 100°], round: 0.1°}
  radius: {kind: radius, label: radius of the Earth, default: 6371 km}
require: [20° < A < 150°, 20° < B < 150°, 20° < C < 150°, excess > 12°]
statement:
  - >
    Three great-circle arcs on the Earth, a sphere of radius {{ radius }}, make a triangle. They
    subtend $a$ = {{ a }}, $b$ = {{ b }} and $c$ = {{ c }} at the Earth's centre.
  - >
    Three radio telescopes are $a$ = {{ a }}, $b$ = {{ b }} and $c$ = {{ c }} apart, as seen from
    the centre of the Earth, a sphere of radius {{ radius }}. The shortest routes between them
    enclose a triangle.
steps:
  A: {use: angle-from-sides}
  B:
    kind: triangle_angle
    symbol: B
    solver: triangle_sss(a, b, c).B
    why: Move the letters on for the other two angles.
    working: cos(B) = (cos(b) - cos(c)*cos(a))/(sin(c)*sin(a))
    cases:
      - {when: A == 'no such triangle', result: no such triangle, why: ""}
  C:
    kind: triangle_angle
    symbol: C
    solver: triangle_sss(a, b, c).C
    working: cos(C) = (cos(c) - cos(a)*cos(b))/(sin(a)*sin(b))
    cases:
      - {when: A == 'no such triangle', result: no such triangle}
  excess:
    kind: angle
    symbol: E
    label: spherical excess
    solver: spherical_excess(a, b, c)
    why: The excess is the amount by which the angles exceed those of a plane triangle.
    working: excess = A + B + C - 180°
  area:
    kind: area
    label: area of the triangle
    round: 1000
    why: >
      A lune with the angle $A$ covers $A/360°$ of the sphere. The three pairs of lunes at the corners
      cover the whole sphere, and the triangle's area four times more. So the area is the square of the
      radius times the excess in radians.
    working: area = radius^2*excess*(pi/180°)
ask:
  excess: {prompt: Find the triangle's spherical excess., marks: 4, tolerance: 0.05°}
  area: {prompt: Find its area., marks: 2, tolerance: 0.5%, precision: 10000}
mistakes:
  - change: {area: radius^2*excess}
    say: The excess must be in radians before you multiply by the square of the radius.
  - change: {excess: A + B + C}
    say: That is the sum of the angles. Take 180° from it.
  - change: {area: "(radius*pi/180°)^2*sqrt((a + b + c)*(b + c - a)*(c + a - b)*(a + b - c))/4"}
    say: That is the area of a plane triangle with these sides. On a sphere they enclose more.
    distractor: false
hints:
  - On a sphere, a triangle's area shows in how far its angles add up beyond 180°.
  - Find all three angles by the cosine rule.
formulas: [cosine-rule, area]
figure: triangle
