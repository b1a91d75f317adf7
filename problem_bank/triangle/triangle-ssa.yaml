format: 1
id: triangle-ssa
number: 3
title: The ambiguous case
topic: triangle
level: 2
given:
  a: {kind: side, range: [15°, 150°], round: 0.1°}
  b: {kind: side, symbol: b, range: [15°, 150°], round: 0.1°}
  A: {kind: triangle_angle, range: [15°, 150°], round: 0.1°}
spread:
  - [count(B) == 0, count(B) == 1, count(B) == 1, count(B) == 2, count(B) == 2]
require:
  - abs(a - b) > 3°
  - abs(a + b - 180°) > 3°
  - abs(sin(b)*sin(A)/sin(a) - 1) > 0.02
  - 0.15 < sin(b)*sin(A)/sin(a) < 1.4
valid:
  - need: not (a == 90° and b == 90° and A == 90°)
    say: With a, b and A all 90°, B is 90° and any side c fits. Change a value to fix a triangle.
statement:
  - >
    A spherical triangle ABC is to have the sides $a$ = {{ a }} and $b$ = {{ b }} and the angle
    $A$ = {{ A }}. There may be two such triangles, one or none.
  - >
    A notebook records a spherical triangle ABC by three of its parts: $a$ = {{ a }},
    $b$ = {{ b }} and $A$ = {{ A }}. The entry may fit two triangles, or one, or it may be
    impossible.
steps:
  B:
    kind: triangle_angle
    symbol: B
    roots: true
    solver: triangle_ssa(a, b, A).B
    why: A side and the angle opposite it are known, so use the sine rule.
    working: sin(B) = sin(b)*sin(A)/sin(a)
    keep: sign(A - B) == sign(a - b) and sign(A + B - 180°) == sign(a + b - 180°)
    because: >
      The greater angle lies opposite the greater side, so $B$ must be
      {{ 'less than' if a > b else 'greater than' if a < b else 'equal to' }} $A$ = {{ A }}. Also
      $A + B$ lies on the same side of 180° as $a + b$ = {{ a + b | angle }}.
ask:
  B:
    prompt: Find every possible value of the angle $B$, or write “no solution”.
    marks: 4
    tolerance: 0.05°
mistakes:
  - branch: B
    when: count(B) > 0 or sin(b)*sin(A)/sin(a) < 1
    say: >
      The sine rule offers two angles, and each must be tested: the greater angle lies opposite
      the greater side.
hints:
  - You know one side together with the angle opposite it.
  - A sine fits an acute and an obtuse angle. Keep each only if the greater angle then faces the greater side.
formulas: sine-rule
figure: {draw: ambiguous_triangle, a: a, c: "triangle_ssa(a, b, A).c"}
