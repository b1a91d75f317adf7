format: 2
id: moving-cluster
number: 362
title: Stars that travel together
topic: proper-motion
level: 4
given:
  centre_ra: {kind: right_ascension, range: [0h, 24h], round: 1m, hidden: true}
  centre_dec: {kind: declination, range: [-50°, 50°], round: 0.1°, hidden: true}
  way: {kind: turn, range: [0°, 359°], round: 1°, hidden: true}
  reach: {kind: arc, range: [36°, 56°], round: 0.1°, hidden: true}
  true_speed: {kind: speed, range: [32, 55], round: 0.1, hidden: true}
  true_distance: {kind: parsecs, range: [35, 80], round: 0.1, hidden: true}
  stray: {kind: integer, range: [1, 6], round: 1, hidden: true}
  slip: {kind: number, range: [-0.3, 0.3], round: 0.01, hidden: true}
  true_ra: {kind: right_ascension, from: "destination(centre_dec, centre_ra, way, reach).lon", round: 1m, hidden: true}
  true_dec: {kind: declination, from: "destination(centre_dec, centre_ra, way, reach).lat", round: 0.1°, hidden: true}
  apex_ra: {kind: right_ascension, symbol: α_C, label: right ascension of the convergent point, from: true_ra, round: 1m}
  apex_dec: {kind: declination, symbol: δ_C, label: declination of the convergent point, from: true_dec, round: 0.1°}
table:
  rows: 6
  columns:
    side: {kind: turn, range: [0°, 359°], round: 1°, hidden: true}
    out: {kind: arc, range: [2°, 8°], round: 0.1°, hidden: true}
    depth: {kind: number, range: [0.9, 1.1], round: 0.001, hidden: true}
    ra: {kind: right_ascension, from: "destination(centre_dec, centre_ra, side, out).lon", round: 1m}
    dec: {kind: declination, from: "destination(centre_dec, centre_ra, side, out).lat", round: 0.1°}
    motion:
      unit: mas/yr
      symbol: μ
      label: proper motion
      from: 1000*true_speed*sin(course(dec, ra, true_dec, true_ra).arc)*((1 - slip/2) if row == stray else 1/depth)/(4.74*true_distance)
      round: 0.1
    radial:
      kind: speed
      symbol: v_r
      label: radial velocity
      from: true_speed*cos(course(dec, ra, true_dec, true_ra).arc)*((1 + slip) if row == stray else 1)
      noise: 0.08
      round: 0.1
spread:
  - [slip > 0.2, slip < -0.2]
require: [abs(true_dec) < 65°, scatter > 0.045*true_distance]
statement:
  - >
    The members of an invented star cluster all have the same velocity in space relative to the Sun. Their tracks on the sky,
    if continued, would all run into the point at right ascension {{ apex_ra }}, declination {{ apex_dec }}. The table
    lists six stars that are heading for that point, but one of them is not a member. No parallax has been measured. The
    radial velocities are good to about 0.1 km/s, and one au a year is 4.74 km/s.
  - >
    An astronomer has no parallaxes for the six invented stars in the table, but finds that all are drifting across the sky
    towards right ascension {{ apex_ra }}, declination {{ apex_dec }}. Five belong to a cluster, whose stars share one
    velocity in space relative to the Sun. The other lines up by chance. The radial velocities are good to about
    0.1 km/s, and one au a year is 4.74 km/s.
steps:
  angle:
    each: row
    kind: arc
    symbol: λ
    label: angle from the convergent point
    solver: course(dec, ra, apex_dec, apex_ra).arc
    why: >
      Parallel lines seem to meet in the direction in which they run, so the cluster's velocity points at the convergent
      point C. A star's arc from C is therefore the angle between its velocity and the line of sight. Use the cosine rule.
    working: cos(angle) = sin(dec)*sin(apex_dec) + cos(dec)*cos(apex_dec)*cos(ra - apex_ra)
  speed:
    each: row
    kind: speed
    label: speed of each star
    solver: cluster_member(ra, dec, apex_ra, apex_dec, 0.001″*motion, radial).speed
    why: The radial velocity is the part of the velocity along the line of sight.
    working: speed = radial/cos(angle)
  bad:
    outlier: speed
    by: 3
    label: star that is not a member
    why: Members must agree in speed, though not in distance. Reject the star that is over 3 km/s from every other.
  distance:
    each: row
    kind: parsecs
    label: distance of each star
    round: 0.01
    solver: cluster_member(ra, dec, apex_ra, apex_dec, 0.001″*motion, radial).distance
    why: >
      The part across the line of sight is the radial velocity times $tan('λ')$. At $'d'$ parsecs,
      1″ a year is $'d'$ au a year, so that part is also $4.74*'μ'*'d'/1000$, with $'μ'$ in
      milliarcseconds a year.
    working: distance = 1000*radial*tan(angle)/(4.74*motion)
  average:
    without: bad
    kind: parsecs
    symbol: D
    label: mean distance
    round: 0.01
    why: Take the mean of the five members.
    working: average = mean(distance)
  scatter:
    without: bad
    kind: parsecs
    symbol: s
    label: standard deviation
    round: 0.01
    why: Their scatter is far more than the errors could make, so it measures the cluster's depth.
    working: scatter = sqrt(sum((distance - average)^2)/(rows - 1))
    check: The stars lie a few degrees from their centre, which at this distance is a few parsecs, so the cluster is about as deep as it is wide.
ask:
  speed_1: {prompt: "If the first star in the table is a member, what is its speed relative to the Sun?", marks: 6, tolerance: 0.3}
  bad: {prompt: "Which row is not a member?", marks: 3}
  average: {prompt: "Find each member's distance from its own measurements, and give the mean of the five.", marks: 7, tolerance: 1%, precision: 0.01}
  scatter: {prompt: "Find the standard deviation of their distances, with $'n' - 1$ as the divisor.", marks: 4, tolerance: 6%, precision: 0.01}
goals: [average, scatter]
scheme: {angle_1: 5, speed_1: 3, bad: 3, distance_1: 5, average: 1, scatter: 3}
mistakes:
  - change: {bad: 0}
    say: You kept the star whose speed disagrees with all the others.
  - change: {distance: radial*tan(angle)/(4.74*motion)}
    say: The proper motions are in milliarcseconds a year. The factor 4.74 needs arcseconds.
  - change: {distance: 1000*radial*sin(angle)/(4.74*motion)}
    say: You took the radial velocity for the whole speed. The velocity across the sky is the radial one times the tangent of the angle.
  - change: {distance: 1000*radial/(4.74*motion*tan(angle))}
    say: The angle from the convergent point lies between the velocity and the line of sight, so its tangent multiplies.
  - change: {scatter: scatter/sqrt(5)}
    say: That is the error of the mean. The standard deviation is not divided by the root of the number of stars.
hints:
  - Why do parallel paths in space seem to run into one point of the sky, and in which direction is that point?
  - Split each star's velocity along and across the line of sight. What must be the same for all members?
  - A velocity across the line of sight and a proper motion together give a distance.
formulas: [great-circle, space-motion]
figure: {draw: convergent, angle: angle_1, speed: speed_1, radial: radial_1, distance: distance_1}
forms:
  # For `solve`: one star.
  - drawn: false
    drop: [angle, speed, bad, distance, average, scatter, speed_1, table]
    given:
      ra: {kind: right_ascension, from: centre_ra, round: 1m}
      dec: {kind: declination, from: centre_dec, round: 0.1°}
      proper_motion: {kind: proper_motion, range: [0.05, 0.2], round: 0.001}
      radial: {kind: speed, symbol: v_r, label: radial velocity, from: true_speed*cos(reach), round: 0.1}
    spread: []
    require: []
    valid:
      - need: proper_motion > 0 and 0° < course(dec, ra, apex_dec, apex_ra).arc < 180°
        say: A star with no proper motion, or on the line of the convergent point, gives no distance. Give another star.
      - need: radial*cos(course(dec, ra, apex_dec, apex_ra).arc) > 0
        say: >
          A member recedes if it is under 90° from the convergent point, and approaches if it is further; at 90° it gives no
          distance. Check the sign of radial, and that the point is the one towards which the stars move.
    statement: >
      A cluster's stars move towards right ascension {{ apex_ra }}, declination {{ apex_dec }}. A member at {{ ra }},
      {{ dec }} has the proper motion {{ proper_motion }} and the radial velocity {{ radial }}.
    steps:
      angle:
        kind: arc
        symbol: λ
        label: angle from the convergent point
        solver: course(dec, ra, apex_dec, apex_ra).arc
        why: The velocity points at the convergent point, so this arc is its angle with the line of sight.
        working: cos(angle) = sin(dec)*sin(apex_dec) + cos(dec)*cos(apex_dec)*cos(ra - apex_ra)
      speed:
        kind: speed
        solver: cluster_member(ra, dec, apex_ra, apex_dec, proper_motion, radial).speed
        why: The radial velocity is the part of the velocity along the line of sight.
        working: speed = radial/cos(angle)
      distance:
        kind: parsecs
        solver: cluster_member(ra, dec, apex_ra, apex_dec, proper_motion, radial).distance
        why: The part across the line of sight makes the proper motion, and one au a year is 4.74 km/s.
        working: distance = radial*tan(angle)/(4.74*(proper_motion/1″))
    ask:
      angle: {prompt: Find its angle from the convergent point., marks: 6, tolerance: 0.05°}
      speed: {prompt: Find its speed., marks: 6, tolerance: 0.3}
      distance: {prompt: Find its distance., marks: 8, tolerance: 1%, precision: 3 sf}
    goals: [speed, distance]
    scheme: {}
    mistakes: []
    figure: convergent
  - drop: [apex_ra, apex_dec, angle, speed, bad, distance, average, scatter, speed_1]
    given:
      lean: {kind: angle, range: [-25°, 25°], round: 1°, hidden: true}
      ra_a: {kind: right_ascension, symbol: α_A, label: right ascension of A, from: "destination(centre_dec, centre_ra, way + lean + 90°, 10°).lon", round: 1m}
      dec_a: {kind: declination, symbol: δ_A, label: declination of A, from: "destination(centre_dec, centre_ra, way + lean + 90°, 10°).lat", round: 0.1°}
      pa_a: {kind: position_angle, symbol: θ_A, label: direction of A's motion, from: "course(dec_a, ra_a, true_dec, true_ra).bearing", round: 0.01°}
      ra_b: {kind: right_ascension, symbol: α_B, label: right ascension of B, from: "destination(centre_dec, centre_ra, way + lean - 90°, 9°).lon", round: 1m}
      dec_b: {kind: declination, symbol: δ_B, label: declination of B, from: "destination(centre_dec, centre_ra, way + lean - 90°, 9°).lat", round: 0.1°}
      pa_b: {kind: position_angle, symbol: θ_B, label: direction of B's motion, from: "course(dec_b, ra_b, true_dec, true_ra).bearing", round: 0.01°}
    statement:
      - >
        The members of an invented star cluster all have the same velocity in space relative to the Sun. Member A, at right
        ascension {{ ra_a }} and declination {{ dec_a }}, moves across the sky in position angle {{ pa_a }} (from north through east).
        Member B, at {{ ra_b }} and {{ dec_b }}, moves in position angle {{ pa_b }}. Nothing more is known of these two. The table lists six
        other stars, of which five are members. The radial velocities are good to about 0.1 km/s, and one au a year is 4.74 km/s.
      - >
        Five of the six invented stars in the table belong to a cluster, whose stars share one velocity in space relative to the Sun. The
        directions of their proper motions are lost, but those of two other members survive: A, at right ascension {{ ra_a }} and declination
        {{ dec_a }}, heads in position angle {{ pa_a }} (from north through east), and B, at {{ ra_b }} and {{ dec_b }}, in position angle
        {{ pa_b }}. The radial velocities are good to about 0.1 km/s, and one au a year is 4.74 km/s.
    steps:
      dra:
        use: ra-difference
        with: {ra1: ra_a, ra2: ra_b}
        label: difference of right ascension
        why: >
          Parallel lines in space are seen as great circles that meet in the direction in which they run. So the cluster's velocity points
          at the point C where the tracks of A and B meet. To solve the triangle ABC, start with its side AB.
      separation: {use: separation, with: {ra1: ra_a, ra2: ra_b, dec1: dec_a, dec2: dec_b}, mistakes: [], label: arc from A to B}
      to_b: {use: position-angle, with: {ra1: ra_a, ra2: ra_b, dec1: dec_a, dec2: dec_b}, symbol: θ_AB, label: position angle of B from A}
      to_a:
        kind: position_angle
        symbol: θ_BA
        label: position angle of A from B
        solver: course(dec_b, ra_b, dec_a, ra_a).bearing
        why: In the same way, find the direction of A from B.
        working:
          - sin(to_a) = -cos(dec_a)*sin(dra)/sin(separation)
          - cos(to_a) = (cos(dec_b)*sin(dec_a) - sin(dec_b)*cos(dec_a)*cos(dra))/sin(separation)
      corner_a: {kind: signed_angle, symbol: A, label: angle at A, why: The angles of ABC at A and B are differences of position angles., working: corner_a = pa_a - to_b}
      corner_b: {kind: signed_angle, symbol: B, label: angle at B, working: corner_b = to_a - pa_b}
      ahead:
        kind: turn
        symbol: b
        label: arc from A to the convergent point
        solver: track_crossing(dec_a, ra_a, pa_a, dec_b, ra_b, pa_b).arc
        why: The four-part rule gives the side AC.
        working: tan(ahead) = sin(separation)*sin(corner_b)/(sin(corner_a)*cos(corner_b) + cos(separation)*cos(corner_a)*sin(corner_b))
        keep: ahead < 180°
        because: The other crossing is the point from which the stars come.
      apex_dec:
        use: declination-along-arc
        with: {dec1: dec_a, ra1: ra_a, position_angle: pa_a, separation: ahead}
        symbol: δ_C
        label: declination of the convergent point
        why: Go that arc from A along its track. The cosine rule, in the triangle of the north pole, A and C, gives the declination of C.
      ra_change:
        use: ra-change-along-arc
        with: {dec1: dec_a, position_angle: pa_a, separation: ahead, dec2: apex_dec}
        symbol: Δα_C
      apex_ra: {kind: right_ascension, symbol: α_C, label: right ascension of the convergent point, working: apex_ra = ra_a + ra_change}
      angle:
        each: row
        kind: arc
        symbol: λ
        label: angle from the convergent point
        solver: course(dec, ra, apex_dec, apex_ra).arc
        why: A star's arc from C is the angle between its velocity and the line of sight.
        working: cos(angle) = sin(dec)*sin(apex_dec) + cos(dec)*cos(apex_dec)*cos(ra - apex_ra)
      speed:
        each: row
        kind: speed
        label: speed of each star
        solver: cluster_member(ra, dec, apex_ra, apex_dec, 0.001″*motion, radial).speed
        why: The radial velocity is the part of the velocity along the line of sight.
        working: speed = radial/cos(angle)
      bad:
        outlier: speed
        by: 3
        label: star that is not a member
        why: Members must agree in speed, though not in distance. Reject the star that is over 3 km/s from every other.
      distance:
        each: row
        kind: parsecs
        label: distance of each star
        round: 0.01
        solver: cluster_member(ra, dec, apex_ra, apex_dec, 0.001″*motion, radial).distance
        why: >
          The part across the line of sight is the radial velocity times $tan('λ')$. At $'d'$
          parsecs, 1″ a year is $'d'$ au a year, so that part is also $4.74*'μ'*'d'/1000$, with
          $'μ'$ in milliarcseconds a year.
        working: distance = 1000*radial*tan(angle)/(4.74*motion)
      average: {without: bad, kind: parsecs, symbol: D, label: mean distance, round: 0.01, why: Take the mean of the five members., working: average = mean(distance)}
      scatter:
        without: bad
        kind: parsecs
        symbol: s
        label: standard deviation
        round: 0.01
        why: Their scatter is far more than the errors could make, so it measures the cluster's depth.
        working: scatter = sqrt(sum((distance - average)^2)/(rows - 1))
        check: Five speeds agree, which confirms C. The cluster is a few parsecs deep, about as deep as it is wide.
    ask:
      apex_dec: {prompt: Find the declination of the point of the sky towards which the members move., marks: 6, tolerance: 0.2°, precision: 0.01°}
      apex_ra: {prompt: Find its right ascension., marks: 2, tolerance: 90s, precision: 1s}
      bad: {prompt: "Which row is not a member?", marks: 3}
      average: {prompt: "Find the mean distance of the five members in the table.", marks: 6, tolerance: 1%, precision: 0.01}
      scatter: {prompt: "Find the standard deviation of their distances, with $'n' - 1$ as the divisor.", marks: 3, tolerance: 6%, precision: 0.01}
    scheme: {separation: 1, to_b: 1, to_a: 1, ahead: 3, apex_dec: 1, apex_ra: 1, angle_1: 2, speed_1: 2, bad: 2, distance_1: 3, average: 1, scatter: 2}
    formulas: [great-circle, four-part-rule, space-motion]
