format: 2
id: closest-approach
number: 190
title: A passing star
topic: proper-motion
level: 3
given:
  true_across: {kind: speed, range: [8, 70], round: 0.1, hidden: true}
  parallax: {kind: parallax, range: [0.06, 0.32], round: 0.001}
  proper_motion: {kind: proper_motion, from: true_across*parallax/4.74, round: 0.001}
  radial: {kind: speed, symbol: v_r, label: radial velocity, range: [-110, 110], round: 0.1}
spread:
  - [radial < 0, radial < 0, radial > 0]
  - [tangential/speed < 0.55, tangential/speed < 0.55, tangential/speed > 0.7]
require: [abs(radial) > 15, tangential/speed > 0.2]
valid:
  - need: proper_motion > 0
    say: A star with no proper motion is on a collision course. Give a proper_motion above 0.
statement:
  - >
    A survey finds a red dwarf with the parallax {{ parallax }}, the proper motion {{ proper_motion }} and the radial
    velocity {{ radial }} (positive means receding). Assume that it moves in a straight line at a steady speed relative
    to the Sun, and shines steadily. One astronomical unit a year is 4.74 km/s, and a parsec is 206265 au. Count times
    from now, negative for the past.
  - >
    A faint star is {{ 'receding' if radial > 0 else 'approaching' }} at {{ abs(radial) | speed }}, while it drifts across
    the sky at {{ proper_motion }}. Its parallax is {{ parallax }}. Assume that it keeps its velocity relative to the Sun,
    and its luminosity. One astronomical unit a year is 4.74 km/s, and a parsec is 206265 au. Count times from now,
    negative for the past.
unguided_statement:
  - >
    A survey finds a red dwarf with the parallax {{ parallax }}, the proper motion {{ proper_motion }} and the radial
    velocity {{ radial }} (positive means receding). Assume that it moves in a straight line at a steady speed relative
    to the Sun. One astronomical unit a year is 4.74 km/s, and a parsec is 206265 au.
  - >
    A faint star is {{ 'receding' if radial > 0 else 'approaching' }} at {{ abs(radial) | speed }}, while it drifts across
    the sky at {{ proper_motion }}. Its parallax is {{ parallax }}. Assume that it keeps its velocity relative to the Sun.
    One astronomical unit a year is 4.74 km/s, and a parsec is 206265 au.
steps:
  distance: {use: parallax-distance, label: present distance}
  tangential: {use: tangential-velocity}
  speed: {use: space-speed}
  least:
    kind: parsecs
    symbol: d_min
    label: least distance
    round: 0.00001
    why: >
      The star is nearest at the foot of the perpendicular from the Sun to its path. The sine of the angle between the path
      and the line of sight is $tangential/speed$.
    working: least = distance*tangential/speed
  years:
    kind: years
    label: time of closest approach
    solver: closest_approach(parallax, proper_motion, radial).years
    why: >
      The Sun, the star and the foot of the perpendicular from the Sun to its path make a triangle of the same shape as that
      of the velocities. So the foot is $distance*abs(radial)/speed$ along the path, and lies ahead only if the star approaches.
      Divide by the speed; at 1 km/s a parsec takes 206265 × 4.74 years.
    working: years = -distance*radial/speed^2*(206265*4.74)
  new_parallax:
    kind: parallax
    symbol: π_max
    label: greatest parallax
    solver: closest_approach(parallax, proper_motion, radial).parallax
    why: The parallax is greatest where the distance is least.
    working: new_parallax = 1″/least
  new_motion:
    kind: proper_motion
    symbol: μ_max
    label: greatest proper motion
    solver: closest_approach(parallax, proper_motion, radial).proper_motion
    why: At that moment the whole velocity is across the line of sight.
    working: new_motion = speed*new_parallax/4.74
  bright_years:
    kind: years
    symbol: t_b
    label: time of being a magnitude brighter
    why: >
      One magnitude brighter means that the square of the distance is less by the factor 2.512. The path has two such
      points, one on each side of the foot. Take the one on the star's side of it, which is nearer to now.
    working: bright_years = years + sign(radial)*sqrt(distance^2/2.512 - least^2)/speed*(206265*4.74)
    cases:
      - when: least^2 > distance^2/2.512
        result: never
        why: One magnitude brighter needs the square of the distance to fall by the factor 2.512. Even $least$ is not so near.
ask:
  speed: {prompt: Find the star's speed relative to the Sun., marks: 1, tolerance: 0.2, precision: 0.01}
  years: {prompt: When is it nearest the Sun?, marks: 3, tolerance: 1%, precision: 100}
  new_parallax: {prompt: Find its parallax then., marks: 1, tolerance: 1%, precision: 0.001}
  new_motion: {prompt: Find its proper motion then., marks: 2, tolerance: 1.5%, precision: 0.001}
  bright_years:
    prompt: Find the time, nearest to now, at which it is or was one magnitude brighter than today. Write “never” if there is none.
    marks: 3
    special: never
    tolerance: 1.5%
    precision: 100
goals:
  years: When is the star nearest the Sun? Count from now, negative for the past.
  new_motion: Find its proper motion at that time.
scheme: {distance: 0.5, tangential: 1.5, speed: 1, years: 3, least: 1.5, new_parallax: 0.5, new_motion: 2}
mistakes:
  - change: {years: -distance/radial*(206265*4.74)}
    say: You divided the distance by the radial velocity, as if the star were aimed at the Sun. It passes to one side.
  - change: {new_motion: proper_motion*distance/least}
    say: The tangential velocity grows too, until it is the whole speed.
  - change: {bright_years: 2*years - bright_years}
    say: That is the second of the two times, on the far side of the closest approach.
  - change: {years: -years}
    say: A star that approaches is nearest in the future, and one that recedes was nearest in the past.
hints:
  - Draw the Sun, the star and its straight path. The nearest point is the foot of a perpendicular.
  - That triangle of distances is similar to the triangle of the radial, tangential and whole velocities.
  - Brightness falls as the square of the distance, so at the time $bright_years$ that square is less by the factor 2.512.
formulas: space-motion
figure: {draw: velocity, flyby: least}
