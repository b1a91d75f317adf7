format: 1
id: triangle-asa
number: 4
title: Two angles and the side between
topic: triangle
level: 1
given:
  B: {kind: triangle_angle, symbol: B, range: [25°, 150°], round: 0.1°}
  a: {kind: side, range: [25°, 140°], round: 0.1°}
  C: {kind: triangle_angle, symbol: C, range: [25°, 150°], round: 0.1°}
spread:
  - [b < 90° and c < 90°, b > 90° or c > 90°]
require: [15° < A < 160°, 15° < b < 165°, 15° < c < 165°, abs(B - C) > 3°]
statement:
  - In the spherical triangle ABC, the side $a$ = {{ a }} lies between the angles $B$ = {{ B }} and $C$ = {{ C }}.
  - >
    Two stations on a globe, B and C, are $a$ = {{ a }} apart. Each takes a bearing on a beacon A.
    At B the great circle to the beacon makes the angle {{ B }} with the arc BC, and at C it makes
    the angle {{ C }} with the arc CB.
steps:
  A:
    kind: triangle_angle
    solver: triangle_asa(B, a, C).A
    why: Two angles and the side between them are known, so use the cosine rule for angles.
    working: cos(A) = -cos(B)*cos(C) + sin(B)*sin(C)*cos(a)
  b:
    kind: side
    symbol: b
    solver: triangle_asa(B, a, C).b
    why: Solve the same rule for a side. The sine rule could not tell an acute side from an obtuse one.
    working: cos(b) = (cos(B) + cos(A)*cos(C))/(sin(A)*sin(C))
    also: sin(b) = sin(a)*sin(B)/sin(A)
  c:
    kind: side
    symbol: c
    solver: triangle_asa(B, a, C).c
    why: Move the letters on for the last side.
    working: cos(c) = (cos(C) + cos(A)*cos(B))/(sin(A)*sin(B))
    also: sin(c) = sin(a)*sin(C)/sin(A)
ask:
  A: {prompt: Find the angle $A$., marks: 2, tolerance: 0.05°}
  b: {prompt: "Find the side $b$, which joins A and C.", marks: 2, tolerance: 0.1°, precision: 0.01°}
  c: {prompt: "Find the side $c$, which joins A and B.", marks: 1, tolerance: 0.1°, precision: 0.01°}
mistakes:
  - change: {A: "arccos(cos(B)*cos(C) + sin(B)*sin(C)*cos(a))"}
    say: The cosine rule for angles has a minus before $cos(B)*cos(C)$.
  - change: {A: 180° - B - C}
    when: B + C < 180°
    say: The angles of a spherical triangle add up to more than 180°.
  - change: {b: 180° - b}
    say: The sine rule allows both an acute and an obtuse side, and you took the wrong one for $b$.
hints:
  - On a sphere, two angles do not fix the third. The side between them matters too.
  - The cosine rule has a twin in which sides and angles change places, and one sign changes.
formulas: [polar-cosine-rule, sine-rule]
figure: triangle
