format: 2
id: asteroid-occultation
number: 335
title: A star goes out
topic: eclipses
level: 3
given:
  body: {pick: asteroids}
  apse: {kind: integer, range: [0, 1], round: 1, hidden: true}
  true_elongation: {kind: arc, range: [60°, 172°], round: 0.1°, hidden: true}
  share: {kind: fraction, range: [0.45, 0.92], round: 0.01, hidden: true}
  axis: {kind: au, symbol: a, label: semi-major axis, from: body.axis_au, round: 0.001}
  helio_distance: {kind: au, label: distance from the Sun, from: body.axis_au*(1 + (2*apse - 1)*body.eccentricity), round: 0.001}
  distance: {kind: au, symbol: Δ, label: distance from the Earth, from: "distance_at_elongation(helio_distance, true_elongation)", round: 0.001}
  earth_speed: {kind: speed, symbol: v_E, label: orbital speed of the Earth, default: 29.78 km/s}
  duration:
    kind: seconds
    label: duration
    from: share*body.diameter_km/occultation_shadow(helio_distance, distance, earth_speed*sqrt(2/helio_distance - 1/axis), earth_speed).shadow_speed*1s
    round: 0.01
spread:
  - [elongation < 100°, elongation > 125°, elongation > 125°]
require: [body.inclination < 11, shadow_speed > 4]
valid:
  - need: helio_distance > 0 and distance > 0 and abs(helio_distance - 1) <= distance <= helio_distance + 1
    say: No triangle has the sides helio_distance, distance and 1 au. At opposition, distance is helio_distance less 1.
  - need: helio_distance < 2*axis
    say: No point of an orbit is as far as twice its semi-major axis from the Sun. Check axis and helio_distance.
  - need: duration > 0s and earth_speed > 0
    say: duration and earth_speed must be positive. A bare duration is in seconds.
statement:
  - >
    The asteroid {{ body.name }}, whose orbit has the semi-major axis {{ axis }}, hides a star from you for
    {{ duration }}. It is then at {{ 'aphelion' if apse == 1 else 'perihelion' }}, {{ helio_distance }} from
    the Sun and {{ distance }} from the Earth. Take its orbit as prograde and in the ecliptic, and the Earth's as
    a circle of 1 au. Ignore the Earth's spin.
  - >
    In a video, a star vanishes for {{ duration }} behind the asteroid {{ body.name }}, which is {{ distance }}
    away. The asteroid is at the {{ 'far' if apse == 1 else 'near' }} end of its orbit's major axis,
    {{ helio_distance }} from the Sun, and the semi-major axis is {{ axis }}. Let it go round the same way
    and in the same plane as the Earth, whose orbit is a circle of 1 au. Ignore the Earth's spin.
steps:
  elongation:
    kind: arc
    symbol: ε
    label: elongation
    solver: occultation_shadow(helio_distance, distance, earth_speed, earth_speed).elongation
    why: >
      Starlight is parallel, so the shadow is as wide as the asteroid and moves with it. What counts is the
      relative velocity across the line of sight. The triangle with the Sun gives the directions. Its
      angle at the Earth has
    working: cos(elongation) = ((1au)^2 + distance^2 - helio_distance^2)/(2*1au*distance)
  phase_angle:
    kind: arc
    symbol: β
    label: angle at the asteroid
    solver: occultation_shadow(helio_distance, distance, earth_speed, earth_speed).phase_angle
    why: The same rule gives its angle at the asteroid.
    working: cos(phase_angle) = (helio_distance^2 + distance^2 - (1au)^2)/(2*helio_distance*distance)
  speed:
    kind: speed
    label: asteroid's orbital speed
    round: 0.001
    solver: speed_from_areas(helio_distance, axis, earth_speed)
    why: In the vis-viva equation, the Earth's circle shows that GM is $earth_speed^2$ times 1 au.
    working: speed = earth_speed*sqrt(2au/helio_distance - 1au/axis)
  shadow_speed:
    kind: speed
    symbol: w
    label: speed of the shadow
    round: 0.001
    solver: occultation_shadow(helio_distance, distance, speed, earth_speed).shadow_speed
    why: >
      Each velocity is square to its own radius. Across the line of sight, and eastwards, the asteroid has
      $speed*cos(phase_angle)$ and the Earth $-earth_speed*cos(elongation)$. Subtract the second from the first.
    working: shadow_speed = abs(speed*cos(phase_angle) + earth_speed*cos(elongation))
  size:
    kind: distance
    symbol: l
    label: length of the chord
    round: 0.1
    why: The star is hidden while one chord of the shadow slides past.
    working: size = shadow_speed*duration/1s
    check: One chord gives only a lower limit to the asteroid's greatest width.
ask:
  elongation: {prompt: Find the asteroid's angle from the Sun in our sky., marks: 2, tolerance: 0.1°, precision: 0.01°}
  speed: {prompt: Find its orbital speed., marks: 2, tolerance: 0.05, precision: 0.01}
  shadow_speed: {prompt: "Find how fast its shadow passes you, measured square to the starlight.", marks: 4, tolerance: 1%, precision: 0.01}
  size: {prompt: Find the asteroid's width along the line on which the star passed behind it., marks: 2, tolerance: 1%, precision: 0.1}
goals: [size]
scheme: {elongation: 1.5, phase_angle: 1.5, speed: 2, shadow_speed: 4, size: 1}
mistakes:
  - change: {shadow_speed: "sqrt(speed^2 + earth_speed^2 + 2*speed*earth_speed*cos(elongation + phase_angle))"}
    say: That is the whole relative speed. Motion along the line of sight does not move the shadow.
  - change: {shadow_speed: abs(earth_speed - speed)}
    say: The speeds simply subtract only at opposition. Take each one's component across the line of sight.
  - change: {shadow_speed: speed*cos(phase_angle)}
    say: You left out the Earth's own motion round the Sun.
  - change: {speed: earth_speed/sqrt(helio_distance)}
    say: That is the speed in a circle. This orbit is an ellipse, so use the vis-viva equation.
hints:
  - The star is so far away that the shadow has the asteroid's size. How fast does it move past you?
  - Solve the triangle of the Sun, the Earth and the asteroid. Then resolve both velocities across the line of sight.
formulas: orbits
figure: occultation
forms:
  - drop: [true_elongation, share, distance, duration, elongation, phase_angle, speed, shadow_speed, size]
    given:
      elongation: {kind: arc, symbol: ε, label: elongation, range: [60°, 172°], round: 0.1°}
      size: {kind: distance, symbol: l, label: diameter, from: body.diameter_km, round: 1}
    valid:
      - need: 1 < helio_distance < 2*axis
        say: helio_distance must be more than 1 au, and less than twice the semi-major axis.
      - need: size > 0km and earth_speed > 0
        say: size and earth_speed must be positive.
    statement:
      - >
        Suppose that the asteroid {{ body.name }}, a sphere {{ size }} across, passes in front of a star
        {{ elongation }} from the Sun. It is at {{ 'aphelion' if apse == 1 else 'perihelion' }},
        {{ helio_distance }} from the Sun, in a prograde orbit of semi-major axis {{ axis }}. Take that orbit
        to lie in the ecliptic, and the Earth's as a circle of 1 au. Ignore the Earth's spin.
      - >
        A club plans to time a star's disappearance behind {{ body.name }}, taken as a sphere of diameter
        {{ size }}. The star is {{ elongation }} from the Sun. The asteroid's orbit has the semi-major axis
        {{ axis }}, and it will be at its {{ 'greatest' if apse == 1 else 'least' }} distance from the Sun,
        {{ helio_distance }}. Let it go round the same way and in the same plane as the Earth, whose orbit is a
        circle of 1 au. Ignore the Earth's spin.
    steps:
      phase_angle:
        kind: altitude
        symbol: β
        label: angle at the asteroid
        solver: occultation_shadow(helio_distance, distance_at_elongation(helio_distance, elongation), earth_speed, earth_speed).phase_angle
        why: >
          Starlight is parallel, so the shadow is as wide as the asteroid and moves with it. What counts is the
          relative velocity across the line of sight. In the triangle with the Sun, the angle at the asteroid
          faces the side of 1 au and is acute.
        working: sin(phase_angle) = 1au*sin(elongation)/helio_distance
      speed:
        kind: speed
        label: asteroid's orbital speed
        round: 0.001
        solver: speed_from_areas(helio_distance, axis, earth_speed)
        why: In the vis-viva equation, the Earth's circle shows that GM is $earth_speed^2$ times 1 au.
        working: speed = earth_speed*sqrt(2au/helio_distance - 1au/axis)
      shadow_speed:
        kind: speed
        symbol: w
        label: speed of the shadow
        round: 0.001
        solver: occultation_shadow(helio_distance, distance_at_elongation(helio_distance, elongation), speed, earth_speed).shadow_speed
        why: >
          Each velocity is square to its own radius. Across the line of sight, and eastwards, the asteroid has
          $speed*cos(phase_angle)$ and the Earth $-earth_speed*cos(elongation)$. Subtract the second from the first.
        working: shadow_speed = abs(speed*cos(phase_angle) + earth_speed*cos(elongation))
      duration:
        kind: seconds
        label: longest duration
        round: 0.01
        why: On the central line a whole diameter of the shadow slides past.
        working: duration = size/shadow_speed*1s
        check: Main-belt occultations do last seconds or tens of seconds, and longer only near a stationary point.
    ask:
      phase_angle: {prompt: Find the angle between the Sun and the Earth as seen from the asteroid., marks: 2, tolerance: 0.1°, precision: 0.01°}
      speed: {prompt: Find its orbital speed., marks: 2, tolerance: 0.05, precision: 0.01}
      shadow_speed: {prompt: "Find how fast its shadow passes the Earth, measured square to the starlight.", marks: 4, tolerance: 1%, precision: 0.01}
      duration: {prompt: Find the longest time for which an observer can lose the star., marks: 2, tolerance: 1%, precision: 0.01}
    goals: [duration]
    scheme: {phase_angle: 3, speed: 2, shadow_speed: 4, duration: 1}
