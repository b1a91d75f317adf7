format: 1
id: eclipses
title: Shadows in space
topic: eclipses
needs: [satellites]
problems: [shadow-cones, asteroid-occultation, lunar-occultation, planet-transit-chord,
  eclipse-ground-point, totality-duration]

aim: >
  Every eclipse asks three things: how wide is the shadow, where does it fall, and how fast does it
  pass?

teach:
  - title: How wide
    problem: shadow-cones
    figure: 1
    text: |
      The Sun is a disc, so a shadow has two parts. In the **umbra** the whole Sun is hidden, and in
      the **penumbra** only some of it. Both are cones, whose edges touch the Sun and the planet. A
      line that just touches a circle is called a tangent, and a cone's tip is its apex.

      Let their radii be $sun_radius$ and $radius$, and their distance $sun_distance$. Slide an edge
      of the umbra sideways until it passes through the planet's centre. It now misses the Sun's
      centre by $sun_radius - radius$, in a right-angled triangle. For the penumbra the edges cross,
      and the radii add. So the cones' full angles obey

      $sin(umbra_angle/2) = (sun_radius - radius)/sun_distance$

      $sin(penumbra_angle/2) = (sun_radius + radius)/sun_distance$

      The umbra ends at $umbra_length = radius/sin(umbra_angle/2)$ behind the planet. Beyond its tip
      an eclipse is annular.

      From a moon, the planet has the angular radius $parallax$. For a moon on the umbra's edge,
      that is an exterior angle of the triangle of the moon, the planet's centre and the tip. So it
      is the sum of the other two, which are half of the cone's angle and half of the width that we
      want. Seen from the planet, then, the umbra at the moon's distance has the width

      $umbra_size = 2*parallax - umbra_angle$

  - title: Where
    problem: lunar-occultation
    figure: 6
    text: |
      A star is so far away that its rays are parallel. In its light, the Moon or an asteroid casts
      a shadow that is a cylinder, as wide as the body itself. (The figure is from a problem in
      which two teams, A and B, chase such a shadow.) Look at the Earth along the shadow's axis, its
      central line, and the Earth is a flat disc. A place that has the star on its meridian lies
      north of the disc's centre by

      $site_y = radius*sin(lat - dec)$

      In general, an axis that misses the Earth's centre by b meets the ground where the zenith
      distance has the sine b/R. That is also the arc from the place that has the star overhead.
      Follow it like any route.

  - title: How fast
    problem: lunar-occultation
    text: |
      Work in that same flat view. The shadow moves with the Moon, at $moon_speed$. You move too,
      round your parallel, at 2πR cos φ in a sidereal day. Subtract the velocities, and keep only
      the parts across the line of sight, which are also called “square to” it. The time in shadow
      is the chord that you cross, over that speed. On sloping ground the shadow is stretched by
      1/cos z, but its speed is stretched as much.

  - title: Across the Sun
    problem: planet-transit-chord
    text: |
      An inner planet may cross the Sun's disc, which is also called a transit. It gains on the
      Earth at the rate $lead$, seen from the Sun. In au, that stretch of its orbit is $axis$ from
      the Sun but $1 - axis$ from us, so we see it move at $lead*axis/(1 - axis)$. At the first and
      last **contacts** the discs just touch, with their centres the sum of the radii $sun_radius$
      and $planet_radius$ apart. If the track misses the centre by $impact$, Pythagoras gives its
      length:

      $chord = 2*sqrt((sun_radius + planet_radius)^2 - impact^2)$

example: {problem: shadow-cones, seed: 5}
exercise: {problem: asteroid-occultation, seed: 1, from: shadow_speed}
