format: 2
id: prove-shortest-arc
number: 372
title: The nearest point of a great circle
topic: proofs
level: 2
given:
  lat: {kind: latitude, range: [-70°, 70°], round: 0.1°}
  lon: {kind: longitude, range: [-170°, 170°], round: 0.1°}
spread:
  - [lat > 0, lat < 0]
  - [lon < -90°, -90° < lon < 0°, 0° < lon < 90°, lon > 90°]
require: [abs(lat) > 15°, abs(lon) > 20°]
statement:
  - >
    A point X of a sphere is not on a certain great circle, and is not one of that circle's poles. All arcs
    are great-circle arcs of at most 180°. You may use the cosine rule.
  - >
    A ship sails right round a great circle on a spherical ocean. An island X lies off its track, but not at a
    pole of the circle. Distances are great-circle arcs of at most 180°, and you may use the cosine rule.
steps:
  gap: {kind: arc, symbol: d, solver: "course(lat, 0°, 0°, 0°).arc", working: gap = abs(lat)}
  along: {kind: arc, symbol: x, solver: "course(0°, 0°, 0°, lon).arc", working: along = abs(lon)}
  slant: {kind: arc, symbol: s, solver: "course(lat, 0°, 0°, lon).arc", working: cos(slant) = cos(gap)*cos(along)}
ask:
  proof:
    prompt: Show that the shortest arc from X to the circle meets it at a right angle.
    marks: 5
    why: >
      The idea is to build the perpendicular first, and then to show that every other arc is longer. It matters
      which foot is taken: the further one is the circle's furthest point from X.
    proof:
      foot:
        say: >
          The great circle through X and the circle's poles cuts the circle at right angles, in two opposite points.
          One of them, F, is at an arc $gap$ from X that is no longer than the other's.
        marks: 1
      acute:
        say: The arcs from X to F and to its opposite add up to 180°, and X is not a pole, so
        holds: cos(gap) > 0
        needs: foot
        marks: 1
      rule:
        say: For any other point Q of the circle, with FQ = $along$ and XQ = $slant$, the cosine rule with the right angle at F gives
        holds: cos(slant) = cos(gap)*cos(along)
        needs: foot
        marks: 1.5
      smaller:
        say: A positive number gets smaller when it is multiplied by $cos(along)$, which is less than 1, so
        holds: cos(slant) < cos(gap)
        needs: [acute, rule]
        marks: 1
      done:
        say: "From 0° to 180° a smaller cosine means a longer arc, so the perpendicular XF is the one shortest arc:"
        holds: slant > gap
        needs: smaller
        marks: 0.5
      pythagoras:
        say: For any other point Q of the circle, with FQ = $along$ and XQ = $slant$, the cosine rule with the right angle at F gives
        holds: slant^2 = gap^2 + along^2
        wrong: Pythagoras' theorem holds only in a plane.
      hypotenuse:
        say: The hypotenuse is the longest side of a right-angled triangle, so XQ is longer than both XF and FQ.
        wrong: Not on a sphere. If FQ is over 90°, the hypotenuse XQ is shorter than FQ.
      growing:
        say: The hypotenuse XQ and the leg XF are between 0° and 180°, where the cosine grows with the arc, so
        holds: cos(slant) > cos(gap)
        wrong: The cosine falls from 1 to −1 as the arc grows from 0° to 180°.
      unique:
        say: Exactly one arc from X meets the circle at a right angle.
        wrong: There are two, which end at opposite points. One is the shortest arc and the other the longest.
hints:
  - Take the circle as an equator, and draw the meridian through X.
  - Join X to any other point of the circle, and compare the cosines of the two arcs.
formulas: cosine-rule
figure: {draw: shortest_arc, gap: gap, along: along, slant: slant}
