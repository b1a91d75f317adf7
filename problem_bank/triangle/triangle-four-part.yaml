format: 1
id: triangle-four-part
number: 7
title: Four parts in a row
topic: triangle
level: 1
given:
  b: {kind: side, symbol: b, range: [20°, 140°], round: 0.1°}
  c: {kind: side, symbol: c, range: [20°, 140°], round: 0.1°}
  A: {kind: triangle_angle, range: [20°, 160°], round: 0.1°}
spread:
  - [B < 90°, B > 90°]
require: [12° < B < 168°, abs(B - 90°) > 5°]
statement:
  - >
    In the spherical triangle ABC, the sides $b$ = {{ b }} and $c$ = {{ c }} enclose the angle
    $A$ = {{ A }}. Work without finding the third side.
  - >
    Going round a spherical triangle you meet the side $b$ = {{ b }}, the angle $A$ = {{ A }}, the
    side $c$ = {{ c }} and then the angle $B$. One formula links these four parts.
steps:
  B:
    kind: triangle_angle
    symbol: B
    solver: triangle_sas(b, c, A).B
    why: >
      The four-part, or cotangent, rule is $cos(c)*cos(A) = sin(c)/tan(b) - sin(A)/tan(B)$. Solve it
      for $tan(B)$.
    working: tan(B) = sin(A)*sin(b)/(sin(c)*cos(b) - cos(c)*cos(A)*sin(b))
    keep: B > 0
    because: An angle of a triangle lies between 0° and 180°, so a negative tangent means an obtuse angle.
ask:
  B: {prompt: Find the angle $B$., marks: 3, tolerance: 0.05°}
mistakes:
  - change: {b: c, c: b}
    say: You swapped the inner and the outer side, which gives the angle C. The inner side lies between the two angles.
  - change: {B: 180° - B}
    say: A negative tangent means an obtuse angle, and a positive one an acute angle.
hints:
  - The parts $b$, $A$, $c$ and $B$ follow one another round the triangle.
  - In the four-part rule, the inner side is $c$ and the inner angle is $A$.
formulas: four-part-rule
figure: triangle
sketch: triangle_sketch
