format: 1
id: kepler
title: Fast and slow on an ellipse
topic: other-worlds
needs: [ellipses, sidereal-clock, charts]
problems: [eot-for-date, analemma, backward-sun, orbit-from-sightings]

aim: >
  A planet runs faster near the Sun. Three angles take you from the time to the place.

teach:
  - title: Keeping time
    problem: backward-sun
    drawing: anomalies
    text: |
      **Kepler's second law** says that the line from the Sun sweeps out area at a steady rate. A
      thin sector of radius r has the area r²/2 times its angle in radians. So r² times the angular
      speed, the angle turned in a unit of time, never changes. It is twice the ellipse's area over
      the period.

      The **mean anomaly** $mean$ is the share of the period since perihelion, times 360°, and so
      measures that area. On the unsquashed circle of radius 1, the area is a sector of angle
      $eccentric$, less the triangle of the centre, the Sun and the planet, with the base
      $eccentricity$ and the height $sin(eccentric)$. Double both areas, and turn radians into
      degrees, for **Kepler's equation**:

      $mean = eccentric - eccentricity*sin(eccentric)*(180°/pi)$

      To find $eccentric$ from the time, use iteration. (To find an orbit from its points, you solve
      ax + by = p with cx + dy = q. Both answers have ad − bc underneath, which is called the
      determinant.)

      The third law holds with the semi-major axis a for the radius.

      Take one fact from physics: as a body falls inwards it speeds up so that its energy, v²/2 −
      GM/r, never changes, and orbits with one a have one energy. On a circle v² is GM/a, so that
      energy is −GM/(2a). This gives the speed anywhere, by the **vis-viva** equation: v² = GM(2/r −
      1/a).

  - title: The Earth’s own orbit
    problem: eot-for-date
    figure: 1
    text: |
      Work to first order in the eccentricity. By Kepler's equation, the eccentric anomaly leads the
      mean by e sin M radians. The Sun stands e sin M to one side of the line from the centre to the
      planet, so the true anomaly leads by as much again. Count on from the Sun's longitude
      $perigee$ at our perihelion. Its **mean longitude**, $perigee + anomaly$, grows evenly, and
      its true one is

      $ecl_lon = perigee + anomaly + 2*eccentricity*sin(anomaly)*(180°/pi)$

      That lead is the second cause of the equation of time. Photographed at one clock time all
      year, the Sun draws a figure of eight, the **analemma**.

example: {problem: eot-for-date, seed: 2}
exercise: {problem: eot-for-date, seed: 5, from: obliquity_part}
