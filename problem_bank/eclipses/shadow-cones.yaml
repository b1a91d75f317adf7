format: 2
id: shadow-cones
number: 330
title: In a planet's shadow
topic: eclipses
level: 3
decimals: 5
given:
  body: {pick: moons}
  season: {kind: number, range: [0.992, 1.008], round: 0.0001, hidden: true}
  sun_distance: {kind: large_distance, symbol: D, label: distance to the Sun, from: body.planet_axis_au*season*149597871km, round: 5 sf}
  sun_radius: {kind: radius, symbol: R_Sun, label: radius of the Sun, default: 695700 km}
  radius: {kind: radius, label: radius of the planet, from: body.planet_radius_km, round: 1, assume: 6371 km}
  distance: {kind: distance, label: radius of the orbit, from: body.axis_km, round: 1, assume: 384400 km}
valid:
  - need: radius < sun_radius and sun_distance > sun_radius + radius
    say: The planet must be smaller than the Sun, and clear of it. A bare number is in kilometres.
  - need: distance > radius
    say: distance is counted from the planet's centre, so it must be more than radius.
statement:
  - >
    {{ 'The Moon' if body.name == 'Moon' else body.name }} goes round
    {{ 'the Earth' if body.planet == 'Earth' else body.planet }}, a sphere of radius {{ radius }}, in a
    circle of radius {{ distance }}. The Sun is {{ sun_distance }} from the planet, and lies in the plane
    of the orbit. In the umbra the planet hides all of the Sun, and in the penumbra some of it. Ignore
    any atmosphere.
  - >
    Mission planners need the eclipses of {{ 'the Moon' if body.name == 'Moon' else body.name }}, whose
    orbit is a circle of radius {{ distance }} through the axis of its planet's shadow. Take
    {{ 'the Earth' if body.planet == 'Earth' else body.planet }} as an airless sphere of radius {{ radius }},
    {{ sun_distance }} from the Sun. It hides all of the Sun from the umbra, and some of it from the penumbra.
steps:
  umbra_angle:
    kind: angle
    symbol: α_u
    label: apex angle of the umbra
    round: 0.000001°
    solver: shadow_cones(sun_distance, sun_radius, radius, distance).umbra_angle
    why: >
      The Sun is larger than the planet, so the umbra is a cone, bounded by their outer common tangents.
      Slide one tangent parallel to itself until it meets the planet's centre: it then passes
      $sun_radius - radius$ from the Sun's.
    working: umbra_angle = 2*arcsin((sun_radius - radius)/sun_distance)
  penumbra_angle:
    kind: angle
    symbol: α_p
    label: apex angle of the penumbra
    round: 0.000001°
    solver: shadow_cones(sun_distance, sun_radius, radius, distance).penumbra_angle
    why: The inner tangents cross between the two bodies and bound the penumbra. For them the radii add.
    working: penumbra_angle = 2*arcsin((sun_radius + radius)/sun_distance)
  umbra_length:
    kind: large_distance
    symbol: L
    label: length of the umbra
    round: 6 sf
    solver: shadow_cones(sun_distance, sun_radius, radius, distance).umbra_length
    why: The radius to the point of contact faces half of the apex angle, in a right-angled triangle.
    working: umbra_length = radius/sin(umbra_angle/2)
  parallax:
    kind: angle
    symbol: p
    label: planet's angular radius from the orbit
    round: 0.00001°
    why: Where the orbit meets a tangent, the tangent and the line to the planet's centre make the angle
    working: parallax = arcsin(radius/distance)
  umbra_size:
    kind: angle
    symbol: θ_u
    label: arc in the umbra
    round: 0.00001°
    solver: shadow_cones(sun_distance, sun_radius, radius, distance).umbra_size
    cases:
      - when: distance > umbra_length
        why: The orbit is beyond the tip. The result is negative, and its size is the arc from which the eclipse is annular.
    why: >
      That is an exterior angle of the triangle of this point, the planet's centre and the tip. So it is
      the sum of the other two, which are half of the apex angle and half of the arc.
    working: umbra_size = 2*parallax - umbra_angle
  penumbra_size:
    kind: angle
    symbol: θ_p
    label: arc in the penumbra
    round: 0.00001°
    solver: shadow_cones(sun_distance, sun_radius, radius, distance).penumbra_size
    why: The penumbra's tip is on the Sun's side, so there half of the arc is the exterior angle.
    working: penumbra_size = 2*parallax + penumbra_angle
    check: The two arcs differ by twice the Sun's angular diameter, since a limb must cross the whole disc on each side.
ask:
  umbra_angle: {prompt: Find the full angle at the tip of the umbra., marks: 2, tolerance: 0.0003°, precision: 0.00001°}
  penumbra_angle: {prompt: Find the full angle at the tip of the cone that bounds the penumbra., marks: 1, tolerance: 0.0003°, precision: 0.00001°}
  umbra_length: {prompt: Find how far the umbra reaches from the planet's centre., marks: 2, tolerance: 0.2%, precision: 4 sf}
  umbra_size: {prompt: "Find the arc of the orbit that lies in the umbra, as an angle at the planet's centre.", marks: 3, tolerance: 0.002°, precision: 0.0001°}
  penumbra_size: {prompt: Find the whole arc of the orbit between the two outer edges of the penumbra., marks: 2, tolerance: 0.002°, precision: 0.0001°}
goals: [umbra_size, penumbra_size]
scheme: {umbra_angle: 2, penumbra_angle: 2, parallax: 1, umbra_size: 3, penumbra_size: 2}
mistakes:
  - change: {umbra_size: 2*parallax + penumbra_angle, penumbra_size: 2*parallax - umbra_angle}
    say: You exchanged the tangents. The outer ones close in and bound the umbra; the inner ones spread out.
  - change: {umbra_size: 2*parallax}
    say: The umbra is a cone, not a cylinder. It is narrower at the orbit than the planet is.
  - change: {umbra_angle: 2*arcsin(sun_radius/sun_distance)}
    say: That is the Sun's angular diameter from the planet. The tip is further off, so subtract the planet's radius from the Sun's.
  - change: {umbra_size: umbra_size/2}
    say: That is the arc from the axis to one edge. Double it.
hints:
  - Draw both bodies and their four common tangents. Which pair bounds the region from which no sunlight is seen?
  - Join the planet's centre to the point where the orbit meets a tangent, and look for an exterior angle.
figure: shadow_cones
forms:
  - drop: [body, season, distance, penumbra_angle, umbra_length, parallax, umbra_size, penumbra_size]
    given:
      sun_distance: {kind: large_distance, symbol: D, label: distance to the sun, range: [1.2e8, 2.4e8], round: 1e5}
      radius: {kind: radius, label: radius of the planet, range: [4500, 9000], round: 10, assume: 6371 km}
      true_distance: {kind: distance, range: [250000, 600000], round: 1000, hidden: true}
      true_ratio: {kind: number, range: [2.1, 3.1], round: 0.01, hidden: true}
      inside: {kind: number, range: [0.55, 0.85], round: 0.01, hidden: true}
      moon_size:
        kind: arcminutes
        symbol: θ_m
        label: moon's angular diameter
        from: shadow_cones(sun_distance, sun_radius, radius, true_distance).umbra_size/true_ratio
        round: 0.1′
      ratio: {kind: number, symbol: k, label: umbra's radius in radii of the moon, from: true_ratio, round: 0.01, read: 0.1, read_as: 0.02 radii of the moon}
    decimals: 3
    chart: {draw: umbra, ratio: ratio, depth: ratio - inside}
    require: [20′ < moon_size < 50′, umbra_angle > 0.22*umbra_size]
    valid:
      - need: radius < sun_radius and sun_distance > sun_radius + radius
        say: The planet must be smaller than its sun, and clear of it. A bare number is in kilometres.
      - need: ratio > 0 and moon_size > 0′ and ratio*moon_size < 90°
        say: ratio and moon_size must be positive, and make an umbra under 90° across.
    statement:
      - >
        An invented airless planet of radius {{ radius }} is {{ sun_distance }} from a twin of the Sun. The figure
        joins three photographs of a partial eclipse of its moon, placed so that the planet's umbra stands
        still. The moon's disc is {{ moon_size }} across. Treat all as seen from the planet's centre.
      - >
        Settlers on an invented world, an airless sphere of radius {{ radius }}, know that their sun is a twin of ours
        and {{ sun_distance }} away. They photograph their moon, {{ moon_size }} across, three times as it
        passes partly through the planet's umbra, with the camera following the shadow. Treat all as seen from the
        planet's centre.
    steps:
      umbra_angle:
        kind: angle
        symbol: α_u
        label: apex angle of the umbra
        round: 0.0001°
        solver: shadow_cones(sun_distance, sun_radius, radius, 2*radius).umbra_angle
        why: >
          The umbra is a cone, so its width at the moon tells how far along it the moon is. Slide an outer
          common tangent of the planet and its sun until it meets the planet's centre: it then passes
          $sun_radius - radius$ from the sun's.
        working: umbra_angle = 2*arcsin((sun_radius - radius)/sun_distance)
      umbra_size:
        kind: angle
        symbol: θ_u
        label: umbra's angular diameter
        round: 0.0001°
        why: >
          The three edges are arcs of one circle. If $'c'$ is half of the chord between its
          outermost points, and the arc rises $'y'$ above that, the radius is
          $('c'^2 + 'y'^2)/(2*'y')$. That is {{ ratio }} radii of the moon.
        working: umbra_size = ratio*moon_size
      parallax:
        kind: angle
        symbol: p
        label: planet's angular radius from the moon
        round: 0.0001°
        why: >
          Take the triangle of the planet's centre, the tip, and the umbra's edge at the moon. Its exterior
          angle at that edge is the planet's angular radius, and is the sum of the other two.
        working: parallax = (umbra_size + umbra_angle)/2
      distance:
        kind: distance
        label: distance of the moon
        round: 10
        solver: distance_from_umbra(sun_distance, sun_radius, radius, umbra_size)
        why: The radius to the point of contact faces that angle.
        working: distance = radius/sin(parallax)
      moon_radius:
        kind: radius
        symbol: r
        label: radius of the moon
        round: 1
        why: The distance turns the moon's angular size into a length.
        working: moon_radius = distance*sin(moon_size/2)
        check: This is less than $radius/ratio$, which a shadow that did not narrow would give.
    ask:
      umbra_angle: {prompt: Find the full angle at the tip of the umbra., marks: 2, tolerance: 0.01°, precision: 0.001°}
      umbra_size: {prompt: Find the umbra's angular diameter at the moon., marks: 3, tolerance: 1%, precision: 0.001°}
      distance: {prompt: Find the moon's distance from the planet's centre., marks: 4, tolerance: 1%, precision: 1000}
      moon_radius: {prompt: Find the moon's radius., marks: 1, tolerance: 1%, precision: 1}
    goals: [distance, moon_radius]
    scheme: {umbra_angle: 2, umbra_size: 3, parallax: 3, distance: 1, moon_radius: 1}
    mistakes:
      - change: {parallax: (umbra_size - umbra_angle)/2}
        say: You took a shadow that widens. The umbra is bounded by the outer tangents, and narrows.
      - change: {parallax: umbra_size/2}
        say: The umbra is a cone, not a cylinder. It is narrower at the moon than the planet is.
    hints:
      - The edge of the shadow on all three images is one circle. Find its radius from a chord and the height of the arc.
      - Draw the outer common tangents of the planet and its sun. The umbra at the moon is narrower than the planet.
