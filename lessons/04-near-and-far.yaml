format: 1
id: near-and-far
title: Radians, sizes and parallax
topic: apparent-place
needs: [hour-angle]
problems: [eclipse-discs, satellite-on-meridian, moon-parallax-baseline, two-site-parallax]

aim: >
  Small angles give sizes and distances, and a nearby body shifts when you move.

teach:
  - title: Radians
    problem: eclipse-discs
    figure: 1
    text: |
      An arc of a circle is the same share of the circumference, 2πR, as its angle is of 360°. So
      its length is R × angle × π/180°. The angle × π/180° is called the angle in **radians**: then
      length is simply radius times angle. One radian is 57.296°, or 206265″.

      A very short arc is nearly straight. So for a small angle, the sine, the tangent and the
      radians all agree, and a far body's **angular size**, in radians, is its diameter over its
      distance. The body is said to **subtend** that angle, and half of it is the
      **angular radius**. The edge of its disc is its **limb**.

      Rays through the centre of a lens go straight on, and make an image one **focal length**
      $focal$ behind it. The Moon and its image, of width $moon_image$, fill the same angle
      $moon_size$. With the Moon's diameter $moon_diameter$ and distance $moon_distance$,

      $moon_size = moon_image/focal*(180°/pi)$

      $moon_diameter/moon_distance = moon_image/focal$

      In an **eclipse** of the Sun, the Moon passes in front of it. The eclipse is total if the Moon
      looks the larger. Otherwise it is **annular**, and leaves a ring. On the eclipse's central
      line, one disc passes over the very middle of the other. Areas go as the squares of diameters.

  - title: Two rules for flat triangles
    problem: triangle-sas
    let:
      p: b
      q: c
      Q: A
      r: sqrt((p - q*cos(Q))^2 + (q*sin(Q))^2)
      P: arctan2(p*sin(Q), q - p*cos(Q))
    symbols:
      p: b
      q: c
      r: a
      Q: A
      P: B
    text: |
      Let the sides $r$, $p$ and $q$ face the angles $Q$, $P$ and C. The height over the side $q$ is
      both $p*sin(Q)$ and $r*sin(P)$. That gives the **plane sine rule**. The height's foot is
      $q - p*cos(Q)$ from the corner $P$, so Pythagoras gives the **plane cosine rule**. (“Plane”
      means flat.)

      $r/sin(Q) = p/sin(P)$

      $r^2 = p^2 + q^2 - 2*p*q*cos(Q)$

      The foot also splits the side: $q = r*cos(P) + p*cos(Q)$. The sides are in proportion to the
      sines of their angles, and C has the same sine as $Q + P$. So you can “expand” the sine of a
      sum, and with two minus signs, that of a difference:

      $sin(Q + P) = sin(Q)*cos(P) + cos(Q)*sin(P)$

      $sin(Q - P) = sin(Q)*cos(P) - cos(Q)*sin(P)$

  - title: Parallax
    problem: satellite-on-meridian
    figure: 2
    let:
      z: 90° - alt
      p: z - gap
    text: |
      Hold up a finger and blink each eye in turn: it jumps. That shift with the viewpoint is
      **parallax**. Catalogues give **geocentric** directions, as seen from the Earth's centre, but
      you stand one radius away from there.

      Take a satellite $distance$ Earth radii from the centre, and let $gap$ be the angle there
      between it and you. It is $distance*cos(gap)$ along your vertical, of which 1 lies below your
      feet, and $distance*sin(gap)$ to the side. So

      $tan(alt) = (distance*cos(gap) - 1)/(distance*sin(gap))$

      It is on your horizon when the top of that fraction is zero. The triangle's angle at the
      satellite is the parallax $p$. Its angle at you is 180° less the zenith distance $z$, and has
      the same sine as $z$. So the angle sum and the plane sine rule give

      $z = gap + p$

      $sin(p) = sin(z)/distance$

      Parallax always lowers a body, and most at the horizon, where it is called the
      **horizontal parallax**. The Moon's is about 57′. Two observers who compare their directions
      can solve such triangles for the distance; the straight line between them is their
      **baseline**.

example: {problem: eclipse-discs, seed: 1}
exercise: {problem: satellite-on-meridian, seed: 14, from: alt}
