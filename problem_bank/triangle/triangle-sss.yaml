format: 1
id: triangle-sss
number: 2
title: Three sides
topic: triangle
level: 1
given:
  a: {kind: side, range: [25°, 135°], round: 0.1°}
  b: {kind: side, symbol: b, range: [25°, 135°], round: 0.1°}
  c: {kind: side, symbol: c, range: [25°, 135°], round: 0.1°}
spread:
  - ["max(A, B, C) < 90°", "max(A, B, C) > 90°", "max(a, b, c) > 90°"]
require: [15° < A < 160°, 15° < B < 160°, 15° < C < 160°, "min(abs(a - b), abs(b - c), abs(a - c)) > 2°"]
statement:
  - The spherical triangle ABC has the sides $a$ = {{ a }}, $b$ = {{ b }} and $c$ = {{ c }}.
  - >
    A survey lists the angular distances between three points of the sky, A, B and C:
    $a$ = {{ a }} from B to C, $b$ = {{ b }} from C to A, and $c$ = {{ c }} from A to B. The
    great-circle arcs between them form a triangle.
  - >
    Three threads are pulled tight between the pins A, B and C on a globe. Thread BC spans
    $a$ = {{ a }}, thread CA spans $b$ = {{ b }}, and thread AB spans $c$ = {{ c }}.
steps:
  A: {use: angle-from-sides}
  B:
    kind: triangle_angle
    symbol: B
    solver: triangle_sss(a, b, c).B
    why: Use the same rule with the letters moved on. Unlike a sine, a cosine shows an obtuse angle.
    working: cos(B) = (cos(b) - cos(c)*cos(a))/(sin(c)*sin(a))
    also: sin(B) = sin(b)*sin(A)/sin(a)
    cases:
      - {when: A == 'no such triangle', result: no such triangle, why: ""}
  C:
    kind: triangle_angle
    symbol: C
    solver: triangle_sss(a, b, c).C
    why: The angles do not add up to 180°, so the third needs the rule as well.
    working: cos(C) = (cos(c) - cos(a)*cos(b))/(sin(a)*sin(b))
    also: sin(C) = sin(c)*sin(A)/sin(a)
    cases:
      - {when: A == 'no such triangle', result: no such triangle, why: ""}
    check: the angles add up to {{ A + B + C | angle }}, which is more than 180°.
ask:
  A: {prompt: Find the angle $A$., marks: 2, tolerance: 0.05°}
  B: {prompt: Find the angle $B$., marks: 1, tolerance: 0.1°, precision: 0.01°}
  C: {prompt: Find the angle $C$., marks: 1, tolerance: 0.1°, precision: 0.01°}
mistakes:
  - change: {C: 180° - A - B}
    say: The angles of a spherical triangle add up to more than 180°, so $C$ is not $180° - A - B$.
  - change: {B: 180° - B}
    say: The sine rule allows both an acute and an obtuse angle, and you took the wrong one for $B$.
  - change: {C: 180° - C}
    say: The sine rule allows both an acute and an obtuse angle, and you took the wrong one for $C$.
hints:
  - One rule links all three sides to one angle.
  - Solve the cosine rule for the angle, and move the letters on for the other two.
formulas: cosine-rule
figure: triangle
