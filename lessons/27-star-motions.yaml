format: 1
id: star-motions
title: Stars that move
topic: proper-motion
needs: [kepler]
problems: [annual-parallax, proper-motion-total, proper-motion-from-positions, space-velocity,
  precession-and-proper-motion, closest-approach, stars-in-space, moving-cluster,
  crossing-proper-motions]

aim: >
  Tiny shifts of a star tell how far away it is, and how it moves through space.

teach:
  - title: Distance
    problem: annual-parallax
    figure: 9
    text: |
      As the Earth goes round the Sun, a nearby star seems to go round a tiny copy of our orbit. The
      angle that 1 au fills, seen from the star, is its **annual parallax** $parallax$ (here not
      3.14). A star with a parallax of 1″ is 206265 au away, which is one **parsec**, pc. A small
      angle falls in proportion to distance, so in parsecs

      $distance = 1″/parallax$

      The star sees our orbit at a slant, equal to its ecliptic latitude. So the copy is an ellipse,
      with the semi-axes $parallax$ and $parallax*abs(sin(ecl_lat))$. A thousandth of an arcsecond
      is written mas.

  - title: Across the sky
    problem: proper-motion-total
    text: |
      A star's own yearly drift is its **proper motion** $total$. A change $pm_ra$ in right
      ascension is an eastward arc of only $east = pm_ra*cos(dec)$, at 15″ to the second. So small a
      patch of sky is flat, and with the northward part $pm_dec$,

      $total = sqrt(east^2 + pm_dec^2)$

  - title: Through space
    problem: space-velocity
    figure: 2
    text: |
      At d parsecs, 1″ a year is d au a year, and 1 au a year is 4.74 km/s. That gives the
      **tangential velocity** $tangential$, across the line of sight. Along it, a star that recedes
      stretches its light's waves, of length $wavelength$, in the ratio of its speed to light's,
      $light$. Longer waves are redder, and they are measured in nanometres, nm, on a line: a narrow
      gap in the star's rainbow. This **Doppler shift**, $shift$, gives the **radial velocity**
      $radial$:

      $tangential = 4.74*proper_motion/parallax$

      $radial = light*shift/wavelength$

      $speed = sqrt(radial^2 + tangential^2)$

      The star moves in a straight line, and is nearest to us at the foot of the perpendicular from
      the Sun. Its brightness goes as 1/d², and each time that it gets 2.512 times fainter, its
      **magnitude** goes up by 1.

      The stars of a cluster move in parallel, and so seem to head for one **convergent point**. A
      star's arc from there is the angle between its velocity and our line of sight. Its tangent is
      $tangential/radial$, which gives the distance.

  - title: Two stars at once
    problem: space-velocity
    text: |
      To compare two stars, put them on the same axes, towards 0h, 6h and the pole. At a star, east
      is the unit vector to the point of the equator 90° further on, (−sin α, cos α, 0). North is
      the star's own unit vector with 90° added to δ, which is (−sin δ cos α, −sin δ sin α, cos δ).
      A pair stays together if its relative speed is under the **escape speed**, whose square is
      2GM/r: vis-viva for an endless orbit.

      The **cross product** of two vectors is (y₁z₂ − z₁y₂, z₁x₂ − x₁z₂, x₁y₂ − y₁x₂). Its scalar
      product with either is zero, so it is at right angles to both. From a star's place and motion,
      it gives the pole of its track. From two such poles, it gives where the tracks cross.

example: {problem: space-velocity, seed: 2}
exercise: {problem: proper-motion-total, seed: 8, from: total}
