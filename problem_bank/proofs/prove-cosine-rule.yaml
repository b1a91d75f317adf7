format: 2
id: prove-cosine-rule
number: 370
title: Where the two rules come from
topic: proofs
level: 2
given:
  b: {kind: side, symbol: b, range: [25°, 155°], round: 0.1°}
  c: {kind: side, symbol: c, range: [25°, 155°], round: 0.1°}
  A: {kind: triangle_angle, range: [25°, 155°], round: 0.1°}
spread:
  - [b < 90°, b > 90°]
  - [c < 90°, c > 90°]
  - [A < 90°, A > 90°]
require: [25° < a < 155°]
statement:
  - >
    The triangle ABC lies on a sphere of radius 1 and centre O. Its sides $a$, $b$ and $c$ face the angles
    $A$, $B$ and $C$, and all six are between 0° and 180°. Assume no formula of spherical trigonometry.
  - >
    Three stars A, B and C, not on one great circle, are seen from O. The shortest arcs between them are
    $a$ = BC, $b$ = CA and $c$ = AB, and these meet at the angles $A$, $B$ and $C$. You have forgotten
    every formula of spherical trigonometry.
steps:
  a: {kind: side, solver: "triangle_sas(b, c, A).a", working: cos(a) = cos(b)*cos(c) + sin(b)*sin(c)*cos(A)}
  B: {kind: triangle_angle, symbol: B, solver: "triangle_sas(b, c, A).B", working: cos(B) = (cos(b) - cos(a)*cos(c))/(sin(a)*sin(c))}
  C: {kind: triangle_angle, symbol: C, solver: "triangle_sas(b, c, A).C", working: cos(C) = (cos(c) - cos(a)*cos(b))/(sin(a)*sin(b))}
  x_b: {kind: component, symbol: x_B, working: x_b = cos(90° - c)}
  z_b: {kind: component, symbol: z_B, working: z_b = sin(90° - c)}
  x_c: {kind: component, symbol: x_C, working: x_c = cos(90° - b)*cos(A)}
  z_c: {kind: component, symbol: z_C, working: z_c = sin(90° - b)}
  product: {kind: component, symbol: p, working: product = x_b*x_c + z_b*z_c}
ask:
  cosine_rule:
    prompt: Use unit vectors to show that $cos(a) = cos(b)*cos(c) + sin(b)*sin(c)*cos(A)$.
    marks: 4
    why: The idea is to work out one scalar product in two ways, with axes that suit the corner A.
    proof:
      axes:
        say: Axes can be laid from O with the z axis through A, and with B in the plane y = 0 on the side of positive x.
        marks: 0.5
      to_b:
        say: The arc AB is $c$, so on the axes the unit vector to B has y = 0,
        holds: x_b = sin(c) and z_b = cos(c)
        needs: axes
        marks: 0.5
      to_c:
        say: The arc AC is $b$, and the planes OAB and OAC meet at the angle $A$, so on the axes the unit vector to C has
        holds: x_c = sin(b)*cos(A) and z_c = cos(b)
        needs: axes
        marks: 1
      by_components:
        say: By their components, the unit vectors to B and C have the scalar product
        holds: product = sin(b)*sin(c)*cos(A) + cos(b)*cos(c)
        needs: [to_b, to_c]
        marks: 1
      by_angle:
        say: By the angle between them, the unit vectors to B and C have the scalar product
        holds: product = cos(a)
        marks: 0.5
      done:
        say: "Two values of one scalar product are equal:"
        holds: cos(a) = cos(b)*cos(c) + sin(b)*sin(c)*cos(A)
        needs: [by_components, by_angle]
        marks: 0.5
      as_latitude:
        say: The arc AB is $c$, so on the axes the unit vector to B has y = 0,
        holds: x_b = cos(c) and z_b = sin(c)
        wrong: The arc $c$ is measured from the z axis, and not from the plane z = 0 as a latitude is.
      not_projected:
        say: The arc AC is $b$, and the planes OAB and OAC meet at the angle $A$, so on the axes the unit vector to C has
        holds: x_c = cos(A) and z_c = cos(b)
        wrong: The vector's projection on the plane z = 0 has the length $sin(b)$, and not 1.
      corner:
        say: By the angle between them, the unit vectors to B and C have the scalar product
        holds: product = cos(A)
        wrong: The angle between OB and OC is the side $a$. The angle $A$ lies between two planes.
  sine_rule:
    prompt: From the cosine rule, show that $sin(A)/sin(a) = sin(B)/sin(b)$.
    marks: 3
    why: The idea is to write $sin(A)/sin(a)$ in the sides alone, and to see that it favours none of them.
    proof:
      solved:
        say: The cosine rule for the side $a$ can be written
        holds: cos(A) = (cos(a) - cos(b)*cos(c))/(sin(b)*sin(c))
      squared:
        say: With $cos(A)$ taken from the cosine rule, and sin² = 1 − cos²,
        holds: (sin(A)/sin(a))^2 = (1 - cos(a)^2 - cos(b)^2 - cos(c)^2 + 2*cos(a)*cos(b)*cos(c))/(sin(a)*sin(b)*sin(c))^2
        marks: 1.5
      symmetric:
        say: A formula that is symmetric in the three sides gives the same value at every corner, so
        holds: (sin(A)/sin(a))^2 = (sin(B)/sin(b))^2
        needs: squared
        marks: 0.5
      positive:
        say: Every side and angle is between 0° and 180°, so
        holds: sin(A)/sin(a) > 0 and sin(B)/sin(b) > 0
        marks: 0.5
      done:
        say: "Positive numbers with equal squares are equal:"
        holds: sin(A)/sin(a) = sin(B)/sin(b)
        needs: [symmetric, positive]
        marks: 0.5
      sign:
        say: The cosine rule for the side $a$ can be written
        holds: cos(A) = (cos(b)*cos(c) - cos(a))/(sin(b)*sin(c))
        wrong: That is $-cos(A)$. The term $cos(b)*cos(c)$ is taken from $cos(a)$.
      cross_term:
        say: With $cos(A)$ taken from the cosine rule, and sin² = 1 − cos²,
        holds: (sin(A)/sin(a))^2 = (1 - cos(a)^2 - cos(b)^2 - cos(c)^2 - 2*cos(a)*cos(b)*cos(c))/(sin(a)*sin(b)*sin(c))^2
        wrong: The square of $cos(a) - cos(b)*cos(c)$ is subtracted, so its middle term comes in with a plus.
      acute:
        say: Every side and angle is between 0° and 180°, so $cos(A) > 0$ and $cos(B) > 0$
        wrong: An obtuse angle has a negative cosine. It is the sines that are positive.
hints:
  - Turn the sphere until A is its north pole, and write down the unit vectors to B and C.
  - For the sine rule, write $sin(A)^2$ in the three sides, and look for a symmetry.
figure: corner_axes
