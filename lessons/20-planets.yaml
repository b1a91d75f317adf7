format: 1
id: planets
title: Planets on circles
topic: planets
needs: [precession]
problems: [synodic-period, outer-planet-quadrature, phase-and-elongation, opposition-dates,
  geocentric-to-heliocentric, conjunction-cycle, planet-after-opposition]

aim: >
  Planets are runners on circular tracks, and we watch from one of the inner lanes.

teach:
  - title: Lapping
    problem: synodic-period
    figure: 2
    text: |
      A real orbit is a slightly squashed circle, an **ellipse**, nearest the Sun at **perihelion**
      and furthest at **aphelion**. That is for the next lesson; circles go a long way.

      A planet goes once round the Sun in its **orbital period**, also called its sidereal period.
      So does an asteroid, which is a small lump of rock. In a day it makes 1/$period1$ of a turn,
      and a slower one 1/$period2$. The faster gains the difference each day, and they line up again
      when it has gained a whole turn. That takes the **synodic period** $synodic$:

      $1/synodic = abs(1/period1 - 1/period2)$

      Whenever two things go round, subtract their rates. If they go opposite ways, add them.

  - title: How fast each goes
    problem: opposition-dates
    text: |
      Distances are measured in **astronomical units**: 1 au is the Earth's distance from the Sun. A
      velocity is a speed with its direction, a vector, and an acceleration is its change in each
      second. On a circle of radius $axis$, a velocity of length v turns by v/$axis$ radians a
      second, so the acceleration is v²/$axis$. Newton found that gravity supplies GM/$axis$², where
      GM is one number that measures the Sun's pull, in proportion to its mass. So v² is GM/$axis$.
      The period $period$ is 2π$axis$/v, and so its square is 4π²$axis$³/GM. This is
      **Kepler's third law**. In years and au it is simply

      $period^2 = axis^3$

      and a planet's speed is the Earth's divided by $sqrt(axis)$.

  - title: The triangle with the Sun
    problem: phase-and-elongation
    figure: 1
    text: |
      The angle that we see between the Sun and a planet is its **elongation** $elongation$. At 0°
      it is in **conjunction**, at 90° in **quadrature**, and at 180° in **opposition**. Two planets
      with one longitude are in conjunction too. A direction seen from the Sun is **heliocentric**;
      the Earth's heliocentric longitude is the Sun's longitude plus 180°.

      The triangle of the Sun, the Earth and the planet is flat. Its angle at the planet is the
      **phase angle** $phase_angle$. With the Earth $sun_distance$ from the Sun, and the planet
      $helio_distance$, the plane sine rule gives

      $sin(elongation)/helio_distance = sin(phase_angle)/sun_distance$

      An inner planet's elongation is greatest when the phase angle is 90°, since no sine is
      greater. The line between its day and night, the **terminator**, is a circle seen at a slant,
      squeezed by $cos(phase_angle)$. We see half of the disc lit, plus a half squeezed by that
      factor. So the lit share, the **phase**, is

      $phase = (1 + cos(phase_angle))/2$

      Out of the plane, use vectors: Sun to planet is Earth to planet, less Earth to Sun.

  - title: Standing still
    problem: planet-after-opposition
    text: |
      Near opposition we overtake an outer planet, and it seems to move backwards, westwards among
      the stars, which is called **retrograde** motion. It stands still when both velocities have
      equal parts across the line of sight. Let the Earth then lead by $station$ at the Sun. Each
      velocity is at right angles to its radius, so its share across the line of sight is that
      line's share along the radius. The line reaches $axis*cos(station) - 1$ along the Earth's
      radius, and $axis - cos(station)$ along the planet's. Multiply by the speeds, 1 and
      $1/sqrt(axis)$, and set them equal:

      $cos(station) = (axis + sqrt(axis))/(1 + axis^1.5)$

example: {problem: synodic-period, seed: 2}
exercise: {problem: outer-planet-quadrature, seed: 1, from: axis}
