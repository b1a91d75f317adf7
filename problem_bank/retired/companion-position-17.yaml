format: 1
id: companion-position
number: 17
retired: true
title: An offset from a star
topic: distance
level: 2
given:
  star: {pick: stars}
  ra1: {kind: right_ascension, symbol: α_1, label: right ascension of the star, from: star.ra, round: 1s}
  dec1: {kind: declination, symbol: δ_1, label: declination of the star, from: star.dec, round: 1′}
  separation: {kind: arc, label: separation, range: [12°, 45°], round: 0.1°}
  position_angle: {kind: position_angle, range: [0°, 359°], round: 1°}
spread:
  - [position_angle < 90°, 90° < position_angle < 180°, 180° < position_angle < 270°, position_angle > 270°]
require: [abs(dec1) < 75°, abs(dec2) < 75°, abs(sin(position_angle)) > 0.2]
statement:
  - >
    A new comet is reported {{ separation }} from {{ star.name }} (right ascension {{ ra1 }},
    declination {{ dec1 }}), in position angle {{ position_angle }}.
  - >
    A wide-angle photograph is centred on {{ star.name }}, at right ascension {{ ra1 }} and
    declination {{ dec1 }}. A flash is reported on it, {{ separation }} from the star, in position angle
    {{ position_angle }}.
steps:
  dec2: {use: declination-along-arc, symbol: δ_2, label: declination of the object}
  dra: {use: ra-change-along-arc}
  ra2:
    kind: right_ascension
    symbol: α_2
    label: right ascension of the object
    solver: destination(dec1, ra1, position_angle, separation).lon
    why: Add the change to the star's right ascension.
    working: ra2 = ra1 + dra
    cases:
      - {when: abs(dec2) == 90°, result: undefined, why: ""}
ask:
  dec2: {prompt: Find the declination of the reported object., marks: 3, tolerance: 0.05°}
  ra2: {prompt: Find its right ascension., marks: 3, tolerance: 30s}
mistakes:
  - change: {ra2: ra1 - dra}
    say: A position angle under 180° leads east, where the right ascension is greater.
  - change: {dec2: dec1 + separation*cos(position_angle), dra: separation*sin(position_angle)/cos(dec1)}
    say: You treated the sky as flat, which holds only for a small separation.
hints:
  - Join the star and the object to the north celestial pole. The position angle gives the angle at the star.
  - The cosine rule gives the object's distance from the pole, and the sine rule the angle at the pole.
formulas: [cosine-rule, sine-rule]
figure: stars
sketch: {draw: angle_sketch, start: "'star'", angle: "'position angle'"}
