caption_line_ups: One line-up, 1, and the next, 2. Between them the inner body makes one turn more than the outer. The orbits are not to scale.
caption_quadrature: The Earth and the outer body, from opposition to the quadrature after it. The quadrature before it is the mirror image.
caption_phase_triangle: The plane of the Sun, the Earth and the planet. The planet is enlarged, and its night side is shaded.
figure_outer_body: outer body
figure_at_opposition: at opposition
caption_oppositions: >-
  The first opposition, 0, and the next two, with the Earth on the inner circle. The straight arrow points to the March
  equinox, γ. Above its line, a body is north of the equator.
caption_trigon: At the middle passing the observer is on the bold line, with both planets at opposition. The plain line is the later conjunction.
caption_trigon_steps: Dashes join it to the three before it.
caption_stationary_point: >-
  The stop after opposition. The bold arrows are the velocities. Their tips lie on a parallel to the line of sight, which
  therefore does not turn.
caption_sighted_orbit: The ecliptic from the north, with the Sun at the focus and the longitude 0° to the right. The sightings are numbered, and one line of sight is bold.
caption_sighted_orbit_mended: The ring is where the false row belongs.
figure_observer_then: observer
figure_perihelion_point: perihelion
