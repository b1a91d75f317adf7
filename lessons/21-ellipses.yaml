format: 1
id: ellipses
title: Ellipses and Kepler’s laws
topic: other-worlds
needs: [planets, sidereal-clock, measuring]
problems: [geocentric-latitude, eot-for-date, analemma, backward-sun, orbit-from-sightings]

aim: >
  Real orbits are ellipses, run faster near the Sun. Three angles take you from the time to the
  place.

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
      **ellipse**. These are its **semi-major** and **semi-minor** axes. The Sun is at a **focus**,
      $a*eccentricity$ from the centre on the long axis, where the **eccentricity** $eccentricity$
      obeys $b^2 = a^2*(1 - eccentricity^2)$. The distances from the two foci always add up to 2$a$.
      A circle has the eccentricity 0, and at 1 the curve breaks open into a **parabola**.

      The nearest point, $a*(1 - eccentricity)$ from the Sun, is the **perihelion**, and the
      furthest is the **aphelion**. Round the Earth they are **perigee** and **apogee**; round
      anything, **pericentre** and apocentre.

      The planet's angle from perihelion, seen from the Sun, is the **true anomaly** $f$. Unsquash
      the ellipse, and its angle at the centre is the **eccentric anomaly** $E$. So from the Sun it
      is $a*(cos(E) - eccentricity)$ along the axis and $b*sin(E)$ across. Pythagoras gives its
      distance $r$, and then removing $E$ gives the ellipse's equation:

      $r = a*(1 - eccentricity*cos(E))$

      $r = a*(1 - eccentricity^2)/(1 + eccentricity*cos(f))$

      $tan(f/2) = sqrt((1 + eccentricity)/(1 - eccentricity))*tan(E/2)$

      The last is the same link, in half angles. The top of the second, the distance at $f$ = 90°,
      is the **semi-latus rectum**.

  - title: Keeping time
    problem: backward-sun
    text: |
      **Kepler's second law** says that the line from the Sun sweeps out area at a steady rate. So
      r² times the angular speed never changes. The **mean anomaly** $mean$ is the share of the
      period since perihelion, times 360°, and so measures that area. On the unsquashed circle the
      area is a sector of angle $eccentric$, less the triangle of the centre, the Sun and the
      planet. That is **Kepler's equation**:

      $mean = eccentric - eccentricity*sin(eccentric)*(180°/pi)$

      To find $eccentric$ from the time, use iteration. The third law holds with the semi-major axis
      a for the radius. The energy, v²/2 − GM/r, is the same as on that circle, −GM/2a. That gives
      the speed anywhere, by the **vis-viva** equation: v² = GM(2/r − 1/a).

  - title: The Earth’s own orbit
    problem: eot-for-date
    figure: 1
    text: |
      With a small eccentricity, the eccentric anomaly leads the mean by about e sin M radians, and
      the true one leads it by as much again. So the Sun's longitude, counted on from its value
      $perigee$ at our perihelion, is

      $ecl_lon = perigee + anomaly + 2*eccentricity*sin(anomaly)*(180°/pi)$

      That lead is the second cause of the equation of time. Photographed at one clock time all
      year, the Sun draws a figure of eight, the **analemma**.

  - title: The Earth’s own shape
    problem: geocentric-latitude
    text: |
      A meridian is an ellipse too, with the semi-axes $equatorial$ and $polar$. Squashing lowers
      the slope of a line from the centre by $polar/equatorial$, but steepens the vertical by the
      inverse. The map's latitude $lat$ follows the vertical, so the latitude seen from the centre
      obeys

      $tan(geocentric_lat) = (polar/equatorial)^2*tan(lat)$

      The solutions reach the same slope by calculus, which you do not need.

example: {problem: backward-sun, seed: 3}
exercise: {problem: eot-for-date, seed: 5, from: obliquity_part}
