format: 1
id: triangle-sas
number: 1
title: Two sides and the angle between
topic: triangle
level: 1
given:
  b: {kind: side, symbol: b, range: [20°, 140°], round: 0.1°}
  c: {kind: side, symbol: c, range: [20°, 140°], round: 0.1°}
  A: {kind: triangle_angle, range: [20°, 160°], round: 0.1°}
spread:
  - [B < 90° and C < 90°, B > 90° or C > 90°]
require: [15° < a < 160°, 10° < B < 170°, 10° < C < 170°, abs(b - c) > 3°]
statement:
  - >
    In the spherical triangle ABC, the sides $b$ = {{ b }} and $c$ = {{ c }} enclose the angle
    $A$ = {{ A }}.
  - >
    Two great-circle arcs start from A, and the angle between them is {{ A }}. One runs for
    $c$ = {{ c }} to B, and the other for $b$ = {{ b }} to C. A third arc joins B to C.
  - >
    Three survey fields A, B and C are marked on a celestial globe. From A, field C is
    $b$ = {{ b }} away and field B is $c$ = {{ c }} away, and the arcs to them meet at
    $A$ = {{ A }}.
steps:
  a:
    kind: side
    solver: triangle_sas(b, c, A).a
    why: Two sides and the angle between them are known, so the cosine rule gives the third side.
    working: cos(a) = cos(b)*cos(c) + sin(b)*sin(c)*cos(A)
  B:
    kind: triangle_angle
    symbol: B
    solver: triangle_sas(b, c, A).B
    why: >
      Use the cosine rule again. The sine rule is shorter, but cannot tell an acute angle from an
      obtuse one.
    working: cos(B) = (cos(b) - cos(a)*cos(c))/(sin(a)*sin(c))
    also: sin(B) = sin(b)*sin(A)/sin(a)
  C:
    kind: triangle_angle
    symbol: C
    solver: triangle_sas(b, c, A).C
    why: The angles of a spherical triangle do not add up to 180°, so use the cosine rule once more.
    working: cos(C) = (cos(c) - cos(a)*cos(b))/(sin(a)*sin(b))
    also: sin(C) = sin(c)*sin(A)/sin(a)
ask:
  a: {prompt: "Find the side $a$, which joins B and C.", marks: 2, tolerance: 0.05°}
  B: {prompt: Find the angle $B$., marks: 2, tolerance: 0.1°, precision: 0.01°}
  C: {prompt: Find the angle $C$., marks: 1, tolerance: 0.1°, precision: 0.01°}
mistakes:
  - change: {C: 180° - A - B}
    say: The angles of a spherical triangle add up to more than 180°, so $C$ is not $180° - A - B$.
  - change: {B: 180° - B}
    say: The sine rule allows both an acute and an obtuse angle, and you took the wrong one for $B$.
  - change: {C: 180° - C}
    say: The sine rule allows both an acute and an obtuse angle, and you took the wrong one for $C$.
  - change: {a: "arccos(cos(b)*cos(c) - sin(b)*sin(c)*cos(A))"}
    say: The cosine rule for a side has a plus before $sin(b)*sin(c)*cos(A)$.
  - change: {a: "sqrt(b^2 + c^2 - 2*b*c*cos(A))"}
    say: That is the cosine rule of a plane triangle. On a sphere the sides enter by their sines and cosines.
    distractor: false
hints:
  - You know two sides and the angle between them, and want the side opposite that angle.
  - Once all three sides are known, the cosine rule gives each angle without any doubt about its quadrant.
formulas: [cosine-rule, sine-rule]
figure: triangle
sketch: triangle_sketch
