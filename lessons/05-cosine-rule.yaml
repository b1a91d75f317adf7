format: 1
id: cosine-rule
title: Triangles on a sphere
topic: triangle
needs: [turning-sky]
problems: [triangle-sas, triangle-sss]
mistakes: [plane]

aim: >
  One formula solves a triangle drawn on a ball. Nearly everything later comes from it.

teach:
  - title: Straight lines on a ball
    problem: triangle-sas
    figure: 59
    text: |
      Slice a sphere through its centre, and the cut is a **great circle**, like the equator or the
      horizon. It is the sphere's straight line: the shortest way between two points. Any other
      slice, such as a parallel, is a **small circle**.

      Three arcs of great circles make a **spherical triangle**. Its angles are $A$, $B$ and $C$,
      and the sides facing them are $a$, $b$ and $c$. The sides are angles too, measured at the
      sphere's centre. A corner's angle is what an ant standing there would measure between the two
      arcs.

      The rules for flat triangles fail here. Go from the north pole to the equator, a quarter of
      the way round it, and back: your triangle has three right angles!

  - title: Arrows in space
    problem: prove-cosine-rule
    figure: 1
    let:
      y_c: sin(b)*sin(A)
    symbols:
      y_c: y_C
    text: |
      A **vector** is an arrow, given by its three **components** (x, y, z) along axes at right
      angles. A **unit vector** has the length 1. Vectors add and subtract component by component,
      and by Pythagoras a length squared is x² + y² + z².

      Take two unit vectors with the angle $a$ between them. The gap between their tips, squared, is
      (x₁ − x₂)² + (y₁ − y₂)² + (z₁ − z₂)², and since both lengths are 1, that multiplies out to 2 −
      2(x₁x₂ + y₁y₂ + z₁z₂). But in their own plane, one tip is $sin(a)$ to the side of the other,
      and $1 - cos(a)$ behind it. By Pythagoras, the gap squared is also $2 - 2*cos(a)$. So the sum
      in brackets, the **scalar product**, is the cosine of the angle between them. For longer
      vectors, it is that cosine times both lengths. So the scalar product with a unit vector says
      how far any vector reaches in that direction. To find such parts is to resolve, or project,
      the vector.

      Now turn a sphere of radius 1 so that the corner A is on top, on the z axis, and B lies over
      the x axis. B is the arc $c$ down from the top, so it has no y component, and

      $x_b = sin(c)$

      $z_b = cos(c)$

      C is the arc $b$ down from the top. That puts it $sin(b)$ out from the z axis, in a direction
      turned through the angle $A$:

      $x_c = sin(b)*cos(A)$

      $y_c = sin(b)*sin(A)$

      $z_c = cos(b)$

      The angle between B and C is the side $a$. Their scalar product is the **cosine rule**:

      $cos(a) = cos(b)*cos(c) + sin(b)*sin(c)*cos(A)$

  - title: Using it
    problem: triangle-sss
    text: |
      Two sides and the angle between them give the third side. Any corner could have been on top,
      so you may move the letters on: a to b, b to c, c to a, and the capitals likewise. With three
      sides, solve for an angle:

      $cos(A) = (cos(a) - cos(b)*cos(c))/(sin(b)*sin(c))$

      Between 0° and 180° each cosine belongs to just one angle, and a negative one means an obtuse
      angle, over 90°. So arccos is always safe here. (The next lesson's **sine rule** is shorter,
      but a sine cannot tell 80° from 100°.) If a cosine comes out beyond 1 or −1, no such triangle
      exists.

example: {problem: triangle-sas, seed: 59}
exercise: {problem: triangle-sss, seed: 13, from: B}
