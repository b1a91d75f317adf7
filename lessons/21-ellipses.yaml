format: 1
id: ellipses
title: Ellipses
topic: distance
needs: [planets]
problems: [geocentric-latitude]

aim: >
  Squash a circle, and you have the shape of an orbit, and of the Earth itself.

teach:
  - title: A squashed circle
    problem: backward-sun
    drawing: anomalies
    let:
      a: 1
      b: sqrt(1 - eccentricity^2)
      r: still
      E: eccentric
      f: anomaly
    symbols:
      f: ν
    text: |
      Squash a circle of radius $a$ in one direction, until its half-width is $b$, and you have an
      **ellipse**. These are its **semi-major** and **semi-minor** axes. Its area is the circle's,
      squashed as much: π$a$$b$. **Kepler's first law** says that an orbit is an ellipse. The Sun is
      at a **focus**, $a*eccentricity$ from the centre on the long axis, where the **eccentricity**
      $eccentricity$ obeys $b^2 = a^2*(1 - eccentricity^2)$. The other focus, as far on the other
      side, is empty. A point's distances from the two foci always add up to 2$a$. A circle has the
      eccentricity 0, and at 1 the curve breaks open into a **parabola**.

      The nearest point, $a*(1 - eccentricity)$ from the Sun, is the **perihelion**, and the
      furthest is the **aphelion**. Round the Earth they are **perigee** and **apogee**; round
      anything, **pericentre** and apocentre.

      The planet's angle from perihelion, seen from the Sun, is the **true anomaly** $f$. Unsquash
      the ellipse, and its angle at the centre is the **eccentric anomaly** $E$. So from the Sun it
      is $a*(cos(E) - eccentricity)$ along the axis and $b*sin(E)$ across. Square and add these,
      putting $a^2*(1 - eccentricity^2)$ for $b^2$, and the sum is a perfect square. Its root is the
      distance $r$:

      $r = a*(1 - eccentricity*cos(E))$

      The part along the axis is also $r*cos(f)$, so $a*cos(E) = a*eccentricity + r*cos(f)$. Put
      that in, for the ellipse's polar equation:

      $r = a*(1 - eccentricity^2)/(1 + eccentricity*cos(f))$

      Its top, the distance at $f$ = 90°, is the **semi-latus rectum**. For any angle,
      $tan(f/2)^2 = (1 - cos(f))/(1 + cos(f))$, as in the haversine form. Multiply top and bottom by
      $r$, and write both with $E$, to link the two anomalies:

      $tan(f/2) = sqrt((1 + eccentricity)/(1 - eccentricity))*tan(E/2)$

  - title: The Earth’s own shape
    problem: geocentric-latitude
    figure: 1
    text: |
      The Earth is a spheroid, a ball squashed from pole to pole. So a meridian is an ellipse too,
      with the semi-axes $equatorial$ and $polar$. Squashing multiplies every slope by
      $polar/equatorial$, both that of a line from the centre and that of the ground. The vertical
      stays at right angles to the ground, so its slope is divided by as much. The map's latitude
      $lat$ follows the vertical, so the latitude seen from the centre obeys

      $tan(geocentric_lat) = (polar/equatorial)^2*tan(lat)$

example: {problem: geocentric-latitude, seed: 1}
exercise: {problem: geocentric-latitude, seed: 2, from: geocentric_lat}
