format: 2
id: phase-and-elongation
number: 311
title: Distance from a phase
topic: planets
level: 2
given:
  name: {kind: choice, options: [Mercury, Venus], hidden: true}
  night: {kind: date, range: [2000-01-01, 2035-12-31], hidden: true}
  elongation:
    kind: arc
    symbol: ψ
    label: elongation
    from: arccos(cos(planet(name, night).lat)*cos(planet(name, night).elongation))
    round: 0.1°
  phase: {kind: fraction, symbol: k, label: lit fraction, from: "planet(name, night).lit", round: 0.001, assume: 0.5}
  sun_distance: {kind: au, symbol: R, label: Earth–Sun distance, from: earth_sun_distance(night), round: 0.001, assume: 1}
spread:
  - [phase < 0.4, phase > 0.6]
require: [elongation > 15°]
valid:
  - {need: sun_distance > 0, say: sun_distance must be more than 0 au.}
  - need: 0° < elongation < 180° and 0 < phase < 1
    say: In line with the Sun, a body's phase says nothing of its distance. Give an elongation between 0° and 180°, and a phase between 0 and 1.
  - need: 2*phase - 1 > -cos(elongation)
    say: No body shows so thin a phase at that elongation. Give a greater phase or a smaller elongation.
statement:
  - >
    On {{ night }}, {{ name }} is {{ elongation }} from the Sun, and the share of its disc's area that is
    lit is {{ phase }}. The Sun is {{ sun_distance }} from us.
  - >
    A picture of {{ name }} on {{ night }} shows {{ phase }} of its disc's area to be lit. Its elongation is
    {{ elongation }}, and the Earth is {{ sun_distance }} from the Sun.
steps:
  phase_angle:
    kind: arc
    symbol: i
    label: phase angle
    solver: phase_triangle(elongation, phase, sun_distance).phase_angle
    why: >
      The edge of the lit part is half an ellipse, $abs(cos(phase_angle))$ times as wide as the disc, so
      $phase = (1 + cos(phase_angle))/2$.
    working: cos(phase_angle) = 2*phase - 1
  helio_distance:
    kind: au
    symbol: r
    label: distance from the Sun
    round: 0.0001
    solver: phase_triangle(elongation, phase, sun_distance).helio_distance
    why: Use the sine rule in the triangle of the Sun, the Earth and the planet.
    working: helio_distance = sun_distance*sin(elongation)/sin(phase_angle)
  distance:
    kind: au
    symbol: Δ
    label: distance from the Earth
    round: 0.0001
    solver: phase_triangle(elongation, phase, sun_distance).distance
    why: The angle at the Sun is $180° - elongation - phase_angle$. Use the sine rule again.
    working: distance = sun_distance*sin(elongation + phase_angle)/sin(phase_angle)
ask:
  phase_angle: {prompt: Find the angle at the planet between the Sun and the Earth., marks: 2, tolerance: 0.2°, precision: 0.1°}
  helio_distance: {prompt: Find its distance from the Sun., marks: 1, tolerance: 0.003, precision: 0.001}
  distance: {prompt: Find its distance from the Earth., marks: 2, tolerance: 0.005, precision: 0.001}
mistakes:
  - change: {helio_distance: sun_distance*tan(elongation), distance: sun_distance/cos(elongation)}
    say: The triangle has no right angle at the Sun or at the Earth. Its angle at the planet comes from the phase.
  - change: {phase_angle: 180° - phase_angle}
    say: A crescent has an obtuse phase angle, and a gibbous planet an acute one.
  - change: {phase_angle: 90°}
    say: The angle at the planet is a right angle only when half the disc is lit.
  - change: {phase_angle: 180°*(1 - phase)}
    say: The lit area does not change evenly with the angle. It is $(1 + cos(phase_angle))/2$ of the disc.
hints:
  - The lit part is half the disc, with half an ellipse added or taken away.
  - You know one side and two angles of the triangle of the Sun, the Earth and the planet.
formulas: []
figure: {draw: phase_triangle, elongation: elongation, phase_angle: phase_angle}
forms:
  - drop: [phase, phase_angle, helio_distance, distance]
    given:
      helio_distance: {kind: au, symbol: r, label: distance from the Sun, from: "planet(name, night).helio_distance", round: 0.001}
      shape: {kind: choice, label: shape, options: [crescent, gibbous], from: "'crescent' if planet(name, night).lit < 0.5 else 'gibbous'"}
    spread:
      - [shape == 'crescent', shape == 'gibbous']
    require: [elongation > 15°, abs(phase - 0.5) > 0.15]
    valid:
      - need: 0° < elongation < 90° and 0 < sun_distance*sin(elongation) <= helio_distance < sun_distance
        say: The line of sight must meet an orbit inside the Earth's. Give a helio_distance between sun_distance × sin(elongation) and sun_distance.
    statement:
      - >
        On {{ night }}, {{ name }} is {{ helio_distance }} from the Sun and the Earth {{ sun_distance }}. A telescope
        shows a {{ shape }} planet, at the elongation {{ elongation }}.
      - >
        An almanac for {{ night }} puts a {{ shape }} {{ name }} at {{ elongation }} from the Sun in our sky. Its
        distance from the Sun is {{ helio_distance }}, and ours is {{ sun_distance }}.
    steps:
      phase_angle:
        kind: arc
        symbol: i
        label: phase angle
        solver: sight_at_sun_distance(elongation, helio_distance, sun_distance, shape).phase_angle
        why: Use the sine rule in the triangle of the Sun, the Earth and the planet.
        working: sin(phase_angle) = sun_distance*sin(elongation)/helio_distance
        keep: phase_angle >= 90° if shape == 'crescent' else phase_angle <= 90°
        because: A crescent has an obtuse phase angle, and a gibbous planet an acute one.
      phase:
        kind: fraction
        symbol: k
        label: lit fraction
        solver: sight_at_sun_distance(elongation, helio_distance, sun_distance, shape).phase
        why: The edge of the lit part is half an ellipse, $abs(cos(phase_angle))$ times as wide as the disc.
        working: phase = (1 + cos(phase_angle))/2
      distance:
        kind: au
        symbol: Δ
        label: distance from the Earth
        round: 0.0001
        solver: sight_at_sun_distance(elongation, helio_distance, sun_distance, shape).distance
        why: Project the other two sides onto the line of sight.
        working: distance = sun_distance*cos(elongation) + helio_distance*cos(phase_angle)
    ask:
      phase_angle: {prompt: Find the angle at the planet between the Sun and the Earth., marks: 2, tolerance: 0.3°, precision: 0.1°}
      phase: {prompt: What share of its disc's area is lit?, marks: 1, tolerance: 0.005, precision: 0.001}
      distance: {prompt: Find its distance from the Earth., marks: 2, tolerance: 0.005, precision: 0.001}
    mistakes:
      - branch: phase_angle
        say: Two angles have this sine. A crescent has the obtuse one, and a gibbous planet the acute one.
      - change: {phase: 1 - phase_angle/180°}
        say: The lit area does not change evenly with the angle. It is $(1 + cos(phase_angle))/2$ of the disc.
    hints:
      - The line of sight passes two points at that distance from the Sun. The shape tells which one is meant.
      - The lit part is half the disc, with half an ellipse added or taken away.
  - drop: [name, night, elongation, phase, sun_distance, phase_angle, helio_distance, distance]
    given:
      start: {kind: date, range: [2000-01-01, 2030-12-31], hidden: true}
    table:
      rows: 4
      columns:
        late: {kind: days, range: [0, 20], round: 1, hidden: true}
        night: {kind: date, from: start + 110*row + late, hidden: true}
        elongation:
          kind: arc
          symbol: ψ
          label: elongation
          from: arccos(cos(planet('Mercury', night).lat)*cos(planet('Mercury', night).elongation))
          round: 0.1°
        phase: {kind: fraction, symbol: k, label: lit fraction, from: "planet('Mercury', night).lit", round: 0.001}
        sun_distance: {kind: au, symbol: R, label: Earth–Sun distance, from: earth_sun_distance(night), round: 0.001}
    spread: []
    require:
      - elongation > 13°
      - 0.313 < least < 0.37 and 0.41 < greatest < 0.461
      # Neither answer can be had by taking the rows for greatest elongations.
      - least - min(sun_distance_1*sin(elongation_1), sun_distance_2*sin(elongation_2), sun_distance_3*sin(elongation_3), sun_distance_4*sin(elongation_4)) > 0.008
      - greatest - max(sun_distance_1*sin(elongation_1), sun_distance_2*sin(elongation_2), sun_distance_3*sin(elongation_3), sun_distance_4*sin(elongation_4)) > 0.008
    valid:
      - need: 0 < min(phase_1, phase_2, phase_3, phase_4) and max(phase_1, phase_2, phase_3, phase_4) < 1
        say: Each phase must be between 0 and 1.
      - {need: sun_distance_1*sin(elongation_1) > 0 and 2*phase_1 - 1 > -cos(elongation_1), say: No body off the Sun's line shows the phase of row 1 at that elongation.}
      - {need: sun_distance_2*sin(elongation_2) > 0 and 2*phase_2 - 1 > -cos(elongation_2), say: No body off the Sun's line shows the phase of row 2 at that elongation.}
      - {need: sun_distance_3*sin(elongation_3) > 0 and 2*phase_3 - 1 > -cos(elongation_3), say: No body off the Sun's line shows the phase of row 3 at that elongation.}
      - {need: sun_distance_4*sin(elongation_4) > 0 and 2*phase_4 - 1 > -cos(elongation_4), say: No body off the Sun's line shows the phase of row 4 at that elongation.}
    statement:
      - Four pictures of Mercury give its angle from the Sun and the lit share of its disc's area.
      - An observer logs Mercury's elongation on four days, with the share of its disc's area that is lit.
    steps:
      phase_angle:
        each: row
        kind: arc
        symbol: i
        label: phase angle
        solver: phase_triangle(elongation, phase, sun_distance).phase_angle
        why: The edge of the lit part is half an ellipse, so the lit share is $(1 + cos(phase_angle))/2$.
        working: cos(phase_angle) = 2*phase - 1
      helio_distance:
        each: row
        kind: au
        symbol: r
        label: distance from the Sun
        round: 0.0001
        solver: phase_triangle(elongation, phase, sun_distance).helio_distance
        why: Use the sine rule in the triangle of the Sun, the Earth and Mercury.
        working: helio_distance = sun_distance*sin(elongation)/sin(phase_angle)
      least:
        kind: au
        symbol: r_min
        label: least distance
        round: 0.0001
        working: least = min(helio_distance_1, helio_distance_2, helio_distance_3, helio_distance_4)
      greatest:
        kind: au
        symbol: r_max
        label: greatest distance
        round: 0.0001
        working: greatest = max(helio_distance_1, helio_distance_2, helio_distance_3, helio_distance_4)
        check: Both lie between Mercury's perihelion and aphelion, at 0.307 au and 0.467 au.
    ask:
      least: {prompt: Find the least of its four distances from the Sun., marks: 3, tolerance: 0.003, precision: 0.001}
      greatest: {prompt: Find the greatest., marks: 2, tolerance: 0.003, precision: 0.001}
    mistakes:
      - change: {helio_distance: sun_distance*tan(elongation)}
        say: The triangle has no right angle at the Sun or at the Earth. Its angle at the planet comes from the phase.
      - change: {phase_angle: 90°}
        say: The angle at the planet is a right angle only when half the disc is lit.
    figure: {draw: phase_triangle, elongation: elongation_1, phase_angle: phase_angle_1, helio_distance: helio_distance_1, sun_distance: sun_distance_1}
