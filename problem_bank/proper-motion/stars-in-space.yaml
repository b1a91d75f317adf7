format: 2
id: stars-in-space
number: 360
title: Two stars in space
topic: proper-motion
level: 3
given:
  one: {pick: nearby_stars}
  two: {pick: nearby_stars}
  ra1: {kind: right_ascension, symbol: α_1, label: right ascension of the first star, from: one.ra, round: 1s}
  dec1: {kind: declination, symbol: δ_1, label: declination of the first star, from: one.dec, round: 1′}
  parallax1: {kind: parallax, symbol: π_1, label: parallax of the first star, from: 0.001″*one.parallax, round: 0.0001}
  ra2: {kind: right_ascension, symbol: α_2, label: right ascension of the second star, from: two.ra, round: 1s}
  dec2: {kind: declination, symbol: δ_2, label: declination of the second star, from: two.dec, round: 1′}
  parallax2: {kind: parallax, symbol: π_2, label: parallax of the second star, from: 0.001″*two.parallax, round: 0.0001}
spread:
  - [elongation > 100°, elongation < 80°]
require: [15° < separation < 85°, 20° < elongation < 155°]
statement:
  - >
    A probe is sent to {{ one.name }} (right ascension {{ ra1 }}, declination {{ dec1 }}, parallax
    {{ parallax1 }}). On arrival it must find the Sun again, starting from {{ two.name }} ({{ ra2 }},
    {{ dec2 }}, parallax {{ parallax2 }}). Call these the first and the second star, and ignore the
    motions of all three.
  - >
    A novelist sets a story on a planet of {{ one.name }}, and wants its night sky to be right. From the
    Earth this first star has right ascension {{ ra1 }}, declination {{ dec1 }} and parallax
    {{ parallax1 }}. A second star in the story is {{ two.name }}: {{ ra2 }}, {{ dec2 }}, parallax
    {{ parallax2 }}. Ignore the motions of the stars and the size of the planet's orbit.
steps:
  dra:
    use: ra-difference
    label: difference of right ascension
    why: >
      The Sun and the two stars make a plane triangle. The parallaxes give two of its sides, and the
      stars' separation in our sky is the angle between them. Start with the right ascensions.
  separation: {use: separation, mistakes: []}
  far1: {use: parallax-distance, with: {parallax: parallax1}, symbol: d_1, label: distance of the first star}
  far2: {kind: parsecs, symbol: d_2, label: distance of the second star, working: far2 = 1″/parallax2}
  distance:
    kind: parsecs
    symbol: D
    label: distance between the stars
    solver: star_pair_in_space(ra1, dec1, parallax1, ra2, dec2, parallax2).distance
    why: The plane cosine rule gives the third side.
    working: distance = sqrt(far1^2 + far2^2 - 2*far1*far2*cos(separation))
  elongation:
    kind: arc
    symbol: ψ
    label: angle at the first star
    solver: star_pair_in_space(ra1, dec1, parallax1, ra2, dec2, parallax2).elongation
    why: The angle at the first star faces the side $far2$. Use the cosine rule again, since a sine cannot tell whether it is obtuse.
    working: cos(elongation) = (far1^2 + distance^2 - far2^2)/(2*far1*distance)
    cases:
      - {when: parallax1 == parallax2 and separation == 0°, result: undefined, why: The stars coincide.}
    check: The largest angle of a triangle faces its longest side, and $separation + elongation$ is under 180°.
ask:
  separation: {prompt: Find the angle between the two stars in our sky., marks: 3, tolerance: 0.05°}
  distance: {prompt: "Find the distance between them in space.", marks: 4, tolerance: 0.5%, precision: 4 sf}
  elongation: {prompt: "Seen from the first star, what is the angle between the Sun and the second star?", marks: 3, tolerance: 0.3°}
goals:
  distance: How far apart are the two stars in space?
  elongation: ""
scheme: {separation: 3, far1: 0.5, far2: 0.5, distance: 3, elongation: 3}
mistakes:
  - change: {separation: sqrt((dec2 - dec1)^2 + dra^2)}
    say: You took the difference of right ascension for an arc. Hour circles converge, so the cosines of the declinations enter.
  - change: {distance: abs(far2 - far1)}
    say: You subtracted the two distances, which is right only for stars on one line of sight.
  - change: {elongation: 180° - elongation}
    when: elongation > 90°
    say: The sine rule allows two angles. Here $far2^2 > far1^2 + distance^2$, so the angle is obtuse.
hints:
  - Draw the plane that holds the Sun and both stars.
  - One angle of that plane triangle is an arc of our sky, which a spherical triangle with the pole gives.
formulas: [great-circle, space-motion]
figure: {draw: star_pair, angle: elongation}
forms:
  # For `solve`: any two stars, however far apart in the sky.
  - drawn: false
    drop: [elongation]
    given:
      pm_east1: {kind: proper_motion, symbol: μ_E1, label: eastward motion of the first star, from: 0.001″*one.motion_east, round: 0.001}
      pm_north1: {kind: proper_motion, symbol: μ_N1, label: northward motion of the first star, from: 0.001″*one.motion_north, round: 0.001}
      pm_east2: {kind: proper_motion, symbol: μ_E2, label: eastward motion of the second star, from: 0.001″*two.motion_east, round: 0.001}
      pm_north2: {kind: proper_motion, symbol: μ_N2, label: northward motion of the second star, from: 0.001″*two.motion_north, round: 0.001}
    spread: []
    require: []
    statement: >
      A star at right ascension {{ ra1 }}, declination {{ dec1 }} has the parallax {{ parallax1 }}, and moves
      {{ pm_east1 }} east and {{ pm_north1 }} north. For a second star these are {{ ra2 }}, {{ dec2 }},
      {{ parallax2 }}, {{ pm_east2 }} and {{ pm_north2 }}.
    steps:
      east1: {kind: speed, symbol: v_E1, label: eastward velocity of the first star, why: One au a year is 4.74 km/s., working: east1 = 4.74*pm_east1/parallax1}
      north1: {kind: speed, symbol: v_N1, label: northward velocity of the first star, working: north1 = 4.74*pm_north1/parallax1}
      east2: {kind: speed, symbol: v_E2, label: eastward velocity of the second star, working: east2 = 4.74*pm_east2/parallax2}
      north2: {kind: speed, symbol: v_N2, label: northward velocity of the second star, working: north2 = 4.74*pm_north2/parallax2}
      outward:
        kind: speed
        symbol: Δv_x
        label: difference towards the first star's hour circle
        why: >
          East and north are not the same at the two stars. Subtract on common axes: $'x'$ on the
          equator at the first star's right ascension, $'y'$ 6h east of that, and $'z'$ to the north
          pole.
        working: outward = north1*sin(dec1) - east2*sin(dra) - north2*sin(dec2)*cos(dra)
      sideways: {kind: speed, symbol: Δv_y, label: difference across that circle, working: sideways = east2*cos(dra) - north2*sin(dec2)*sin(dra) - east1}
      upward: {kind: speed, symbol: Δv_z, label: difference towards the pole, working: upward = north2*cos(dec2) - north1*cos(dec1)}
      speed:
        kind: speed
        label: difference of the tangential velocities
        solver: tangential_speed_between(ra1, dec1, parallax1, pm_east1, pm_north1, ra2, dec2, parallax2, pm_east2, pm_north2)
        why: For stars close together in the sky, this is the least that their relative speed can be.
        working: speed = sqrt(outward^2 + sideways^2 + upward^2)
    ask:
      speed: {prompt: Find the length of the difference of their tangential velocities., marks: 3, tolerance: 1%, precision: 3 sf}
    goals: [distance, speed]
    scheme: {}
    mistakes: []
    figure: star_pair
  - drop: [one, two, ra1, dec1, parallax1, ra2, dec2, parallax2, dra, separation, far1, far2, distance, elongation]
    decimals: 4
    given:
      apart: {kind: arcminutes, range: [8, 20], round: 0.1, hidden: true}
      way: {kind: turn, range: [0°, 359°], round: 1°, hidden: true}
      depth: {kind: number, range: [-1.4, 1.4], round: 0.01, hidden: true}
      slip: {kind: speed, range: [2.5, 6], round: 0.01, hidden: true}
      slip_way: {kind: turn, range: [0°, 359°], round: 1°, hidden: true}
      ra1: {kind: right_ascension, symbol: α_1, label: right ascension of the first star, range: [0h, 24h], round: 1s}
      dec1: {kind: declination, symbol: δ_1, label: declination of the first star, range: [-62°, 62°], round: 1″}
      parallax1: {kind: parallax, symbol: π_1, label: parallax of the first star, range: [0.025, 0.06], round: 0.00001}
      pm_east1: {kind: proper_motion, symbol: μ_E1, label: eastward motion of the first star, range: [-0.08, 0.08], round: 0.0001}
      pm_north1: {kind: proper_motion, symbol: μ_N1, label: northward motion of the first star, range: [-0.08, 0.08], round: 0.0001}
      ra2: {kind: right_ascension, symbol: α_2, label: right ascension of the second star, from: "destination(dec1, ra1, way, apart).lon", round: 1s}
      dec2: {kind: declination, symbol: δ_2, label: declination of the second star, from: "destination(dec1, ra1, way, apart).lat", round: 1″}
      parallax2: {kind: parallax, symbol: π_2, label: parallax of the second star, from: parallax1*(1 + depth*sin(apart)), round: 0.00001}
      pm_east2: {kind: proper_motion, symbol: μ_E2, label: eastward motion of the second star, from: pm_east1 + slip*sin(slip_way)*parallax1/4.74, round: 0.0001}
      pm_north2: {kind: proper_motion, symbol: μ_N2, label: northward motion of the second star, from: pm_north1 + slip*cos(slip_way)*parallax1/4.74, round: 0.0001}
      gravity: {kind: gm, symbol: GM_Sun, label: gravitational parameter of the Sun, default: 1.327e11}
      parsec: {kind: large_distance, symbol: k, label: length of a parsec, default: 3.086e13}
    spread:
      - [dec1 > 30°, dec1 < -30°]
    require: [abs(depth) > 0.5, abs(sin(way)) > 0.6, abs(cos(way)) > 0.2, abs(sin(2*slip_way)) > 0.4]
    statement:
      - >
        Two invented stars are claimed to be a wide binary. The first has right ascension {{ ra1 }},
        declination {{ dec1 }} and parallax {{ parallax1 }}; its proper motion, as arcs on the sky, is
        {{ pm_east1 }} to the east and {{ pm_north1 }} to the north. For the second these are {{ ra2 }},
        {{ dec2 }}, {{ parallax2 }}, {{ pm_east2 }} and {{ pm_north2 }}. The radial velocities are unknown.
        Take the data as exact and, for the velocities only, take east, north and the line of sight to be the same at
        both stars. One au a year is 4.74 km/s. The cosine of a small angle needs every digit that you have.
      - >
        An invented survey lists two stars that someone has claimed to be bound to each other, but has no spectrum of either. One, at
        right ascension {{ ra1 }} and declination {{ dec1 }}, has the parallax {{ parallax1 }} and crosses the sky by
        {{ pm_east1 }} eastwards and {{ pm_north1 }} northwards. The other, at {{ ra2 }} and {{ dec2 }}, has
        {{ parallax2 }}, {{ pm_east2 }} and {{ pm_north2 }}. Take the data as exact and, for the velocities only, take east,
        north and the line of sight to be the same at both stars. One au a year is 4.74 km/s. The cosine of a small angle needs every digit that you have.
    steps:
      dra:
        use: ra-difference
        label: difference of right ascension
        why: >
          A pair is bound if its relative speed is under the escape speed at its distance in space. The data fix that
          distance, and the part of the velocity that is across the sky. Start with the right ascensions.
      hav:
        kind: number
        symbol: q
        label: haversine of the separation
        round: 5 sf
        why: The stars are close, so the haversine form of the cosine rule keeps more digits.
        working: hav = sin((dec2 - dec1)/2)^2 + cos(dec1)*cos(dec2)*sin(dra/2)^2
      separation:
        kind: small_angle
        symbol: σ
        label: separation
        round: 0.001′
        solver: course(dec1, ra1, dec2, ra2).arc
        working: separation = 2*arcsin(sqrt(hav))
      far1: {use: parallax-distance, with: {parallax: parallax1}, symbol: d_1, label: distance of the first star, round: 0.00001}
      far2: {kind: parsecs, symbol: d_2, label: distance of the second star, round: 0.00001, working: far2 = 1″/parallax2}
      distance:
        kind: parsecs
        symbol: D
        label: distance between the stars
        round: 0.00001
        solver: star_pair_in_space(ra1, dec1, parallax1, ra2, dec2, parallax2).distance
        why: >
          In the triangle of the Sun and the stars, put $cos(separation) = 1 - 2*sin(separation/2)^2$ in the plane cosine
          rule. One term is then the depth of the pair, and the other its width.
        working: distance = sqrt((far2 - far1)^2 + 4*far1*far2*sin(separation/2)^2)
      east:
        kind: speed
        symbol: Δv_E
        label: relative velocity to the east
        round: 0.001
        why: Proper motion over parallax is a velocity in au a year. Subtract the two stars' velocities, component by component.
        working: east = 4.74*(pm_east2/parallax2 - pm_east1/parallax1)
      north: {kind: speed, symbol: Δv_N, label: relative velocity to the north, round: 0.001, working: north = 4.74*(pm_north2/parallax2 - pm_north1/parallax1)}
      speed:
        kind: speed
        label: least relative speed
        round: 0.001
        solver: tangential_speed_between(ra1, dec1, parallax1, pm_east1, pm_north1, ra1, dec1, parallax2, pm_east2, pm_north2)
        why: Any difference of the radial velocities can only add to this.
        working: speed = sqrt(east^2 + north^2)
      mass:
        kind: number
        symbol: m
        label: least mass, in solar masses
        round: 0.1
        why: A total of $mass$ solar masses holds the pair if $speed^2 < 2*gravity*mass/distance$, with the distance in kilometres.
        working: mass = speed^2*distance*parsec/(2*gravity*1pc)
        check: Two ordinary stars have far less mass than this, so these are only passing each other.
    ask:
      separation: {prompt: Find the angle between the two stars in our sky., marks: 2, tolerance: 0.05′}
      distance: {prompt: "Find the distance between them in space.", marks: 3, tolerance: 1%, precision: 3 sf}
      speed: {prompt: Find the least speed that one can have relative to the other., marks: 3, tolerance: 2%, precision: 3 sf}
      mass: {prompt: "What is the least total mass, in solar masses, with which they could be bound?", marks: 2, tolerance: 5%, precision: 3 sf}
    goals:
      distance: How far apart are the two stars in space?
      mass: ""
    scheme: {separation: 2, far1: 0.5, far2: 0.5, distance: 2, east: 1, north: 1, speed: 1, mass: 2}
    mistakes:
      - change: {separation: sqrt((dec2 - dec1)^2 + dra^2)}
        say: You took the difference of right ascension for an arc. Hour circles converge, so multiply it by the cosine of the declination.
      - change: {distance: abs(far2 - far1)}
        say: You subtracted the two distances, which is right only for stars on one line of sight.
      - change: {distance: far1*separation*(pi/180°)}
        say: That is only the width of the pair across the sky. The parallaxes show that one star is behind the other.
      - change: {mass: 2*mass}
        say: You used the speed of a circular orbit. A pair is bound up to the escape speed, which is √2 times as great.
    honest:
      - change: {separation: sqrt((dec2 - dec1)^2 + (dra*cos(dec1))^2)}
        say: A flat patch of sky.
      - change: {east: 4.74*(pm_east2 - pm_east1)/parallax1, north: 4.74*(pm_north2 - pm_north1)/parallax1}
        say: One distance for both velocities.
    hints:
      - The stars are apart both across the sky and along the line of sight.
      - The unknown radial velocities can only raise the relative speed. Compare the least speed with the escape speed.
    formulas: [great-circle, space-motion, orbits]
    figure: {draw: star_pair, east: east, north: north}
