format: 2
id: proper-motion-total
number: 187
title: The whole proper motion
topic: proper-motion
level: 1
given:
  dec: {kind: declination, range: [-75°, 75°], round: 1′}
  true_east: {kind: proper_motion, range: [-0.9, 0.9], round: 0.001, hidden: true}
  pm_ra: {kind: ra_motion, from: true_east/cos(dec), round: 0.0001}
  pm_dec: {kind: proper_motion, symbol: μ_δ, label: yearly change of declination, range: [-0.9, 0.9], round: 0.001}
spread:
  - [position_angle < 90°, 90° < position_angle < 180°, 180° < position_angle < 270°, position_angle > 270°]
require: [abs(dec) > 25°, abs(true_east) > 0.15″, abs(pm_dec) > 0.1″]
statement:
  - >
    Through its own motion, a nearby star at declination {{ dec }} changes its right ascension by {{ pm_ra }} and its
    declination by {{ pm_dec }}.
  - >
    An older catalogue lists the proper motion of a red dwarf, at declination {{ dec }}, as the yearly changes of
    its two coordinates: {{ pm_ra }} in right ascension and {{ pm_dec }} in declination.
steps:
  east:
    kind: proper_motion
    symbol: μ_E
    label: proper motion to the east
    round: 0.00001
    why: A second of time is 15″ on the equator, and less by $cos(dec)$ at the star.
    working: east = pm_ra*cos(dec)
  total: {use: total-proper-motion, round: 0.00001}
  position_angle:
    kind: position_angle
    solver: arctan2(pm_ra*cos(dec), pm_dec)
    why: The position angle runs from north through east.
    working: [sin(position_angle) = east/total, cos(position_angle) = pm_dec/total]
    cases:
      - {when: total == 0, result: undefined, why: A star that does not move has no direction of motion.}
ask:
  total: {prompt: Find the star's total proper motion., marks: 2, tolerance: 0.002, precision: 0.001}
  position_angle: {prompt: Find the position angle of its motion., marks: 2, tolerance: 0.5°}
mistakes:
  - change: {east: pm_ra*cos(dec)/15}
    say: The motion in right ascension is in seconds of time. Multiply it by 15.
  - change: {east: pm_ra}
    say: Hour circles are closer together away from the equator. Multiply by $cos(dec)$.
hints:
  - Turn the change of right ascension into a true arc on the sky.
  - The two arcs are the sides of a tiny right-angled triangle.
formulas: proper-motion
figure: {draw: arrows, north: pm_dec, total: total, angle: position_angle}
