format: 1
id: triangle-right
number: 8
title: A right-angled triangle
topic: triangle
level: 1
given:
  a: {kind: side, range: [15°, 130°], round: 0.1°}
  b: {kind: side, symbol: b, range: [15°, 130°], round: 0.1°}
require: [abs(a - 90°) > 6°, abs(b - 90°) > 6°, abs(a - b) > 3°]
statement:
  - The spherical triangle ABC has a right angle at C, between the sides $a$ = {{ a }} and $b$ = {{ b }}.
  - >
    From a point C on a globe's equator, go $b$ = {{ b }} along the equator to A. Again from C, go
    $a$ = {{ a }} along a great circle at right angles to the equator, to B. An arc joins A to B.
steps:
  c:
    kind: side
    symbol: c
    solver: triangle_sas(a, b, 90°).a
    why: With a right angle at C, the cosine rule loses its second term.
    working: cos(c) = cos(a)*cos(b)
  A:
    kind: triangle_angle
    solver: triangle_sas(a, b, 90°).B
    why: Solve the cosine rule for the angle, and put in $cos(c) = cos(a)*cos(b)$.
    working: cos(A) = cos(a)*sin(b)/sin(c)
    also: [sin(A) = sin(a)/sin(c), tan(A) = tan(a)/sin(b)]
  B:
    kind: triangle_angle
    symbol: B
    solver: triangle_sas(a, b, 90°).C
    why: Exchange the letters.
    working: cos(B) = cos(b)*sin(a)/sin(c)
    also: [sin(B) = sin(b)/sin(c), tan(B) = tan(b)/sin(a)]
    check: in a right-angled triangle, each of these angles is on the same side of 90° as the side that it faces.
ask:
  c: {prompt: "Find the side $c$, which joins A and B.", marks: 1, tolerance: 0.05°}
  A: {prompt: Find the angle $A$., marks: 2, tolerance: 0.1°, precision: 0.01°}
  B: {prompt: Find the angle $B$., marks: 1, tolerance: 0.1°, precision: 0.01°}
mistakes:
  - change: {c: sqrt(a^2 + b^2)}
    say: The plane rule for the hypotenuse does not hold on a sphere. Use $cos(c) = cos(a)*cos(b)$.
  - change: {B: 90° - A}
    say: The two other angles add up to more than 90° on a sphere.
hints:
  - See what a right angle at C does to the cosine rule.
  - With all three sides known, the sine rule or the cosine rule gives the angles. Check which are obtuse.
formulas: [cosine-rule, sine-rule]
figure: triangle
sketch: {draw: triangle_sketch, right: 1}
