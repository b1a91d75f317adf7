format: 1
id: special-triangles
title: Right angles, polar triangles and areas
topic: triangle
needs: [sine-rule, near-and-far]
problems: [triangle-right, triangle-asa, triangle-aas, triangle-aaa, triangle-area,
  prove-right-triangle, prove-shortest-arc, sky-fraction]

aim: >
  A right angle makes the rules short, swapping sides for angles makes new ones, and the angles give
  the area.

teach:
  - title: With a right angle
    problem: triangle-right
    figure: 13
    text: |
      Let the angle C be 90°, so that its cosine is 0 and its sine is 1. The side $c$ that faces it
      is the **hypotenuse**. The cosine rule loses a term, and the sine rule a factor:

      $cos(c) = cos(a)*cos(b)$

      $sin(a) = sin(c)*sin(A)$

      The four-part rule on $a$, C, $b$, $A$ has zero on its left. The five-part rule says that
      $sin(c)*cos(A) = cos(a)*sin(b)$, which you can divide by the first line. These give

      $tan(a) = sin(b)*tan(A)$

      $tan(b) = tan(c)*cos(A)$

      In the third, $sin(b)$ is positive, so a side and the angle that faces it are both under 90°
      or both over. The first shows that the shortest way from a point to a great circle meets it at
      a right angle: going aside by $b$ multiplies the cosine by a number under 1, and so makes a
      short arc longer.

  - title: Swapping sides and angles
    problem: triangle-asa
    text: |
      Every great circle has two poles of its own, 90° from all its points. Tilt the circle and its
      pole tilts as much, so two great circles meet at the angle between their poles.

      For each side of a triangle, take the pole that lies on the triangle's side of it. These three
      points make the **polar triangle**. Walking round a corner, you turn through 180° less its
      angle, and your pole moves as far. So the polar triangle's sides are $180° - A$ and so on. The
      first triangle is in turn the polar triangle of the second, so the second's angles are
      $180° - a$ and so on. Put them in the cosine rule, where every cosine changes sign, to get the
      **cosine rule for angles**:

      $cos(A) = -cos(B)*cos(C) + sin(B)*sin(C)*cos(a)$

  - title: The area of a triangle
    problem: triangle-area
    text: |
      A sphere of radius $radius$ has the area 4π$radius$². Two great circles that meet at the angle
      $A$ enclose a **lune**, like a slice of orange peel, which is $A$/360° of it. The three pairs
      of lunes at a triangle's corners cover the sphere once, and the triangle and its twin on the
      far side twice more each. So their total, 2 × ($A + B + C$)/360° of the sphere, is the sphere
      plus four times the triangle's area $area$. Solve for that, with the **spherical excess**
      $excess$,

      $excess = A + B + C - 180°$

      $area = radius^2*excess*(pi/180°)$

  - title: The area of a cap
    problem: sky-fraction
    text: |
      A **cap** is all that lies within an arc $reach$ of one point. Slices of a sphere that are
      equally thick have equal areas, since a narrower ring slopes more by just as much. The cap is
      $1 - cos(reach)$ thick, out of a diameter of 2, so its share of the sphere is

      $circumpolar = (1 - cos(reach))/2$

      A **sector** is a slice from the middle, like one of a cake. Its share of the cap is its angle
      over 360°.

example: {problem: triangle-right, seed: 13}
exercise: {problem: triangle-asa, seed: 6, from: b}
