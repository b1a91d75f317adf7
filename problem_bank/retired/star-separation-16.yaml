format: 1
id: star-separation
number: 16
retired: true
title: From star to star
topic: distance
level: 1
given:
  one: {pick: stars}
  two: {pick: stars}
  ra1: {kind: right_ascension, symbol: α_1, label: right ascension of the first star, from: one.ra, round: 1s}
  dec1: {kind: declination, symbol: δ_1, label: declination of the first star, from: one.dec, round: 1′}
  ra2: {kind: right_ascension, symbol: α_2, label: right ascension of the second star, from: two.ra, round: 1s}
  dec2: {kind: declination, symbol: δ_2, label: declination of the second star, from: two.dec, round: 1′}
spread:
  - [position_angle < 90°, 90° < position_angle < 180°, 180° < position_angle < 270°, position_angle > 270°]
require: [12° < separation < 95°, abs(dec1) < 75°, abs(dra) > 20min]
statement:
  - >
    {{ one.name }} has the right ascension {{ ra1 }} and the declination {{ dec1 }}. For
    {{ two.name }} they are {{ ra2 }} and {{ dec2 }}.
  - >
    To test a sextant, you will measure the arc from {{ one.name }} (right ascension {{ ra1 }},
    declination {{ dec1 }}) to {{ two.name }} ({{ ra2 }}, {{ dec2 }}). Ignore refraction.
steps:
  dra: {use: ra-difference}
  separation: {use: separation}
  position_angle: {use: position-angle}
ask:
  separation: {prompt: Find the angle between the two stars., marks: 2, tolerance: 0.05°}
  position_angle: {prompt: "Find the position angle of the second star, measured at the first.", marks: 3, tolerance: 0.1°, precision: 0.01°}
mistakes:
  - change: {dra: dra/15}
    say: You used the hours of right ascension as degrees. One hour is 15°.
  - change: {dra: -dra}
    say: Right ascension grows to the east, so a star with the greater one has a position angle under 180°.
hints:
  - Join both stars to the north celestial pole.
  - The angle at the pole is the difference of right ascension, in degrees. The angle at the first star gives the position angle.
formulas: great-circle
figure: stars
