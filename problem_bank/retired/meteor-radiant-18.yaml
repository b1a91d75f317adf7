format: 1
id: meteor-radiant
number: 18
retired: true
title: Where the meteors come from
topic: distance
level: 3
given:
  true_ra: {kind: right_ascension, range: [0h, 24h], round: 1s, hidden: true}
  true_dec: {kind: declination, range: [-60°, 60°], round: 1′, hidden: true}
  way: {kind: turn, range: [0°, 359°], round: 0.1°, hidden: true}
  fan: {kind: angle, range: [-115°, 115°], round: 0.1°, hidden: true}
  out1: {kind: arc, range: [22°, 55°], round: 0.1°, hidden: true}
  out2: {kind: arc, range: [22°, 55°], round: 0.1°, hidden: true}
  ra1:
    {kind: right_ascension, symbol: α_1, label: right ascension of the first point, from: "destination(true_dec, true_ra, way, out1).lon", round: 1m}
  dec1:
    {kind: declination, symbol: δ_1, label: declination of the first point, from: "destination(true_dec, true_ra, way, out1).lat", round: 0.1°}
  pa1:
    {kind: position_angle, symbol: θ_1, label: direction of the first trail, from: "course(dec1, ra1, true_dec, true_ra).bearing + 180°", round: 0.1°}
  ra2:
    {kind: right_ascension, symbol: α_2, label: right ascension of the second point, from: "destination(true_dec, true_ra, way + fan, out2).lon", round: 1m}
  dec2:
    {kind: declination, symbol: δ_2, label: declination of the second point, from: "destination(true_dec, true_ra, way + fan, out2).lat", round: 0.1°}
  pa2:
    {kind: position_angle, symbol: θ_2, label: direction of the second trail, from: "course(dec2, ra2, true_dec, true_ra).bearing + 180°", round: 0.1°}
spread:
  - [true_dec > 5°, true_dec < -5°]
require: [abs(fan) > 50°, abs(dec1) < 70°, abs(dec2) < 70°]
valid:
  - need: >
      0° < course(dec1, ra1, dec2, ra2).arc < 180° and
      sin(pa1 - course(dec1, ra1, dec2, ra2).bearing)*sin(pa2 - course(dec2, ra2, dec1, ra1).bearing) < 0
    say: These two trails do not lead away from one point, so they are not of one shower. Check pa1 and pa2.
statement:
  - >
    A camera catches two meteors of one shower within a minute. The first appears at right ascension
    {{ ra1 }}, declination {{ dec1 }}, and sets off in position angle {{ pa1 }}. The second appears at
    {{ ra2 }}, {{ dec2 }}, and sets off in position angle {{ pa2 }}. The particles of a shower move on
    parallel straight lines, and the radiant is the direction from which they come.
  - >
    Two observers plot one meteor each on a star map during an unexpected shower. One trail starts at
    right ascension {{ ra1 }}, declination {{ dec1 }}, heading in position angle {{ pa1 }}. The other
    starts at {{ ra2 }}, {{ dec2 }}, heading in position angle {{ pa2 }}. The particles move on
    parallel straight lines, and the radiant is the direction from which they come.
steps:
  dra: {use: ra-difference}
  separation: {use: separation, mistakes: [], label: arc between the starting points}
  to_second: {use: position-angle, symbol: θ_12, label: position angle of the second point from the first}
  to_first:
    kind: position_angle
    symbol: θ_21
    label: position angle of the first point from the second
    solver: course(dec2, ra2, dec1, ra1).bearing
    why: In the same way, find the direction of the first point from the second.
    working:
      - sin(to_first) = -cos(dec1)*sin(dra)/sin(separation)
      - cos(to_first) = (cos(dec2)*sin(dec1) - sin(dec2)*cos(dec1)*cos(dra))/sin(separation)
  backwards:
    kind: position_angle
    symbol: θ_R
    label: position angle of the radiant from the first point
    why: >
      A straight line is seen as part of a great circle, and parallel lines as great circles through
      the radiant R. From the first point, R lies back along the trail.
    working: backwards = pa1 + 180°
  corner1:
    kind: signed_angle
    symbol: A_1
    label: triangle's angle at the first point
    why: >
      The two points and R make a triangle. Its angles at the two points are differences of position
      angles. They share one sign, which tells on which side of the arc R lies.
    working: corner1 = backwards - to_second
  corner2: {kind: signed_angle, symbol: A_2, working: corner2 = to_first - (pa2 + 180°), label: triangle's angle at the second point}
  back:
    kind: turn
    symbol: s
    label: arc from the first point to the radiant
    solver: track_crossing(dec1, ra1, pa1 + 180°, dec2, ra2, pa2).arc
    why: The four-part rule gives the side from the first point to R.
    working: tan(back) = sin(separation)*sin(corner2)/(sin(corner1)*cos(corner2) + cos(separation)*cos(corner1)*sin(corner2))
    keep: back < 180°
    because: >
      Two great circles cross twice, at opposite points. The crossing that is over 180° back lies
      ahead of the meteors: they fly towards it, so it is not the radiant.
  dec:
    use: declination-along-arc
    with: {position_angle: backwards, separation: back}
    label: declination of the radiant
    why: >
      Go the arc $back$ from the first point in the direction $backwards$. In the triangle north
      celestial pole, first point, R, the cosine rule gives the side from the pole to R.
  ra_change: {use: ra-change-along-arc, with: {position_angle: backwards, separation: back, dec2: dec}, symbol: Δα_R, label: change of right ascension to the radiant}
  ra:
    kind: right_ascension
    label: right ascension of the radiant
    solver: track_crossing(dec1, ra1, pa1 + 180°, dec2, ra2, pa2).lon
    why: Add the change to the first point's right ascension.
    working: ra = ra1 + ra_change
    cases:
      - {when: abs(dec) == 90°, result: undefined}
ask:
  separation: {prompt: Find the angle between the two starting points., marks: 2, tolerance: 0.05°}
  back: {prompt: Find the angle from the first starting point to the radiant., marks: 4, tolerance: 0.1°, precision: 0.01°}
  dec: {prompt: Find the radiant's declination., marks: 2, tolerance: 0.15°, precision: 0.01°}
  ra: {prompt: Find its right ascension., marks: 2, tolerance: 60s, precision: 1s}
goals: {dec: Find the radiant's declination., ra: Find the radiant's right ascension.}
scheme: {separation: 1, to_second: 1, to_first: 1, backwards: 1, corner1: 0.5, corner2: 0.5, back: 2, dec: 1, ra_change: 1.5, ra: 0.5}
mistakes:
  - change: {dec: -dec, ra_change: "destination(dec1, 0, backwards, back).lon + 12h"}
    say: That is the antipode of the radiant, the point towards which the meteors fly.
  - change: {to_first: to_second + 180°}
    say: The direction of an arc changes along it, so the position angles at its two ends do not differ by exactly 180°.
hints:
  - Each trail is part of a great circle. Followed backwards, the two meet at the radiant.
  - Solve the triangle of the pole and the two starting points, for its side and for its angles at both points.
  - Those angles and the trails' directions give two angles of the triangle with the radiant.
formulas: [great-circle, four-part-rule]
figure: radiant
