format: 1
id: sidereal-time-basics
number: 64
title: Reading the sidereal clock
topic: sidereal-time
level: 1
given:
  star: {pick: stars}
  lst: {kind: sidereal_time, range: [0h, 24h], round: 1s}
  ra: {kind: right_ascension, from: star.ra, round: 1s}
require: [30min < abs(wrap180(lst - ra)) < 5.5h]
statement:
  - "{{ star.name }} has the right ascension {{ ra }}. An observatory's sidereal clock reads {{ lst }}."
  - >
    At local sidereal time {{ lst }} you want to set the hour circle of a telescope for {{ star.name }},
    whose right ascension is {{ ra }}.
steps:
  hour_angle: {use: hour-angle}
ask:
  hour_angle: {prompt: Find the star's hour angle., marks: 2, tolerance: 5s}
mistakes:
  - change: {hour_angle: ra - lst}
    say: An hour angle is the sidereal time minus the right ascension, not the other way round.
  - change: {hour_angle: lst + ra}
    say: Subtract the right ascension from the sidereal time; do not add it.
hints:
  - The local sidereal time is the hour angle of the March equinox.
  - Right ascension runs east from the equinox, and hour angle west from the meridian.
formulas: sidereal-time
figure: {draw: dial, ra: ra}
forms:
  - drop: [lst, hour_angle]
    given:
      hour_angle: {kind: hour_angle, range: [0h, 24h], round: 1s}
    require: [30min < abs(wrap180(hour_angle)) < 5.5h]
    statement: >
      An observatory's sidereal clock has stopped. A telescope on {{ star.name }} (right ascension
      {{ ra }}) shows the hour angle {{ hour_angle }}.
    steps:
      lst:
        kind: sidereal_time
        why: The sidereal time is any star's hour angle plus its right ascension.
        working: lst = hour_angle + ra
    ask:
      lst: {prompt: Find the local sidereal time., marks: 2, tolerance: 5s}
    mistakes:
      - change: {lst: ra - hour_angle}
        say: Add the hour angle to the right ascension; do not subtract it.
  - drop: [star, ra, hour_angle]
    given:
      hour_angle: {kind: hour_angle, range: [0h, 24h], round: 1s}
    require: [30min < abs(wrap180(hour_angle)) < 5.5h]
    statement: At local sidereal time {{ lst }}, a newly found comet has the hour angle {{ hour_angle }}.
    steps:
      ra: {use: right-ascension}
    ask:
      ra: {prompt: Find its right ascension., marks: 2, tolerance: 5s}
    mistakes:
      - change: {ra: lst + hour_angle}
        say: Subtract the hour angle from the sidereal time; do not add it.
