format: 2
id: triangle-aaa
number: 106
title: Three angles
topic: triangle
level: 2
given:
  A: {kind: triangle_angle, range: [45°, 150°], round: 0.1°}
  B: {kind: triangle_angle, symbol: B, range: [45°, 150°], round: 0.1°}
  C: {kind: triangle_angle, symbol: C, range: [45°, 150°], round: 0.1°}
require: [20° < a < 150°, 20° < b < 150°, 20° < c < 150°, "min(abs(A - B), abs(B - C), abs(A - C)) > 2°"]
statement:
  - A spherical triangle ABC has the angles $A$ = {{ A }}, $B$ = {{ B }} and $C$ = {{ C }}.
  - >
    A triangle painted on a globe is bounded by three great circles. Its corners A, B and C have
    the angles {{ A }}, {{ B }} and {{ C }}.
steps:
  polar_a:
    kind: side
    symbol: a′
    label: polar triangle's first side
    why: Go over to the polar triangle, whose sides are 180° less this triangle's angles.
    working: polar_a = 180° - A
  polar_b: {kind: side, symbol: b′, working: polar_b = 180° - B, label: polar triangle's second side}
  polar_c: {kind: side, symbol: c′, working: polar_c = 180° - C, label: polar triangle's third side}
  polar_A: {use: angle-from-sides, with: {a: polar_a, b: polar_b, c: polar_c}, symbol: A′, label: polar triangle's angle opposite a′}
  a:
    kind: side
    solver: triangle_aaa(A, B, C).a
    why: Each angle of the polar triangle is in turn 180° less a side of this one.
    working: a = 180° - polar_A
  b:
    kind: side
    symbol: b
    solver: triangle_aaa(A, B, C).b
    why: Written as one line, those steps are the cosine rule for angles. Use it for the other two sides.
    working: cos(b) = (cos(B) + cos(A)*cos(C))/(sin(A)*sin(C))
    also: sin(b) = sin(a)*sin(B)/sin(A)
    cases:
      - {when: a == 'no such triangle', result: no such triangle, why: ""}
  c:
    kind: side
    symbol: c
    solver: triangle_aaa(A, B, C).c
    working: cos(c) = (cos(C) + cos(A)*cos(B))/(sin(A)*sin(B))
    also: sin(c) = sin(a)*sin(C)/sin(A)
    cases:
      - {when: a == 'no such triangle', result: no such triangle}
ask:
  a: {prompt: Find the side $a$., marks: 3, tolerance: 0.05°}
  b: {prompt: Find the side $b$., marks: 1, tolerance: 0.1°, precision: 0.01°}
  c: {prompt: Find the side $c$., marks: 1, tolerance: 0.1°, precision: 0.01°}
mistakes:
  - change: {a: 180° - a, b: 180° - b, c: 180° - c}
    say: Those are the angles of the polar triangle. Take each from 180° to come back.
  - change: {polar_a: A, polar_b: B, polar_c: C, a: polar_A}
    say: You put the angles into the cosine rule for sides. The polar triangle's sides are 180° less the angles.
hints:
  - On a sphere the three angles fix the size of a triangle as well as its shape.
  - The polar triangle has the sides 180° − A, 180° − B and 180° − C. Solve it, and come back the same way.
formulas: [cosine-rule, polar-cosine-rule]
figure: {draw: triangle, polar: 1}
