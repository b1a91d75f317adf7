format: 1
id: triangle-aas
number: 5
title: The other ambiguous case
topic: triangle
level: 2
given:
  A: {kind: triangle_angle, range: [20°, 160°], round: 0.1°}
  B: {kind: triangle_angle, symbol: B, range: [20°, 160°], round: 0.1°}
  a: {kind: side, range: [20°, 160°], round: 0.1°}
spread:
  - [count(b) == 0, count(b) == 1, count(b) == 1, count(b) == 2, count(b) == 2]
require:
  - abs(A - B) > 3°
  - abs(A + B - 180°) > 3°
  - abs(sin(a)*sin(B)/sin(A) - 1) > 0.02
  - 0.15 < sin(a)*sin(B)/sin(A) < 1.4
valid:
  - need: not (A == 90° and B == 90° and a == 90°)
    say: With A, B and a all 90°, b is 90° and any angle C fits. Change a value to fix a triangle.
statement:
  - >
    A spherical triangle ABC is to have the angles $A$ = {{ A }} and $B$ = {{ B }} and the side
    $a$ = {{ a }}. There may be two such triangles, one or none.
  - >
    A torn page gives three parts of a spherical triangle ABC: $A$ = {{ A }}, $B$ = {{ B }} and
    $a$ = {{ a }}. They may fit two triangles, or one, or none at all.
steps:
  b:
    kind: side
    symbol: b
    roots: true
    solver: triangle_aas(A, B, a).b
    why: An angle and the side opposite it are known, so use the sine rule.
    working: sin(b) = sin(a)*sin(B)/sin(A)
    keep: sign(a - b) == sign(A - B) and sign(a + b - 180°) == sign(A + B - 180°)
    because: >
      The greater side lies opposite the greater angle, so $b$ must be
      {{ 'less than' if A > B else 'greater than' if A < B else 'equal to' }} $a$ = {{ a }}. Also
      $a + b$ lies on the same side of 180° as $A + B$ = {{ A + B | angle }}.
ask:
  b:
    prompt: Find every possible value of the side $b$, or write “no solution”.
    marks: 4
    tolerance: 0.05°
mistakes:
  - branch: b
    when: count(b) > 0 or sin(a)*sin(B)/sin(A) < 1
    say: The sine rule offers two sides, and each must be tested against the order of the angles.
hints:
  - You know one side together with the angle opposite it.
  - A sine fits an acute and an obtuse side. Keep each only if the greater side then faces the greater angle.
formulas: sine-rule
figure: {draw: ambiguous_triangle, a: a, B: B, c: "triangle_aas(A, B, a).c"}
