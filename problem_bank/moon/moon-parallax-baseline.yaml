format: 2
id: moon-parallax-baseline
number: 324
title: Two views of the Moon
topic: moon
level: 2
given:
  hour_angle1: {kind: hour_angle, symbol: H_1, label: hour angle at the first site, range: [2h30m, 5h20m], round: 1m}
  hour_angle2: {kind: hour_angle, symbol: H_2, label: hour angle at the second site, range: [18h40m, 21h30m], round: 1m}
  distance: {kind: distance, label: distance from the Earth's centre, range: [358000, 406000], round: 100}
  radius: {kind: radius, label: radius of the Earth, default: 6371 km}
valid:
  - {need: distance > radius, say: "The distance is from the Earth's centre, so it must be more than the radius."}
statement:
  - >
    Two observers on the equator photograph the Moon against the stars at the same moment. Reckoned
    from the Earth's centre, it is {{ distance }} away at declination 0°, and its hour angles on their
    meridians are {{ hour_angle1 }} and {{ hour_angle2 }}. Ignore refraction.
  - >
    The Moon is on the celestial equator, {{ distance }} from the Earth's centre. Two stations on the
    Earth's equator, where its geocentric hour angles are {{ hour_angle1 }} and {{ hour_angle2 }},
    measure its right ascension at the same moment. Ignore refraction.
steps:
  p1:
    kind: signed_angle
    symbol: p_1
    label: westward shift at the first site
    round: 0.0001°
    why: >
      A site is $radius*sin(hour_angle1)$ to one side of the line from the Earth's centre to the Moon, and
      $radius*cos(hour_angle1)$ along it. It sees the Moon pushed away from its meridian.
    working: p1 = arctan(radius*sin(hour_angle1)/(distance - radius*cos(hour_angle1)))
  p2:
    kind: signed_angle
    symbol: p_2
    label: westward shift at the second site
    round: 0.0001°
    why: Do the same for the second site. A negative shift is to the east.
    working: p2 = arctan(radius*sin(hour_angle2)/(distance - radius*cos(hour_angle2)))
  shift:
    kind: angle
    symbol: σ
    label: angle between the two places
    round: 0.0001°
    solver: equator_parallax_shift(hour_angle1, hour_angle2, distance/radius)
    why: Both shifts are along the celestial equator.
    working: shift = abs(p1 - p2)
  ra_gap:
    kind: seconds
    symbol: Δα
    label: difference in right ascension
    round: 0.1
    why: On the equator an arc is all right ascension, at 15″ to the second.
    working: ra_gap = shift
ask:
  shift: {prompt: How far apart among the stars are the two places of the Moon's centre?, marks: 4, tolerance: 2%, precision: 0.001°}
  ra_gap: {prompt: "By how much do its two right ascensions differ, in seconds of time?", marks: 1, tolerance: 2%, precision: 1}
mistakes:
  - change: {shift: radius*abs(wrap180(hour_angle1 - hour_angle2))/distance}
    say: You took the arc between the sites as the baseline. It is the chord, as the Moon sees it.
  - change: {shift: abs(p1 + p2)}
    say: The Moon is west of one meridian and east of the other, so the two shifts are opposite and their sizes add.
  - change: {ra_gap: 15*shift}
    say: That is in arcseconds. A second of right ascension is 15″.
honest:
  - change: {shift: radius*abs(sin(hour_angle1) - sin(hour_angle2))/distance*(180°/pi)}
    say: The Moon is taken to be as far from the sites as from the Earth's centre.
hints:
  - Draw the plane of the equator, with the line from the Earth's centre to the Moon.
  - How far to the side of that line is each site?
formulas: daily-parallax
figure: baseline
forms:
  - drop: [distance, p1, p2, shift, ra_gap]
    given:
      true_distance: {kind: distance, range: [358000, 406000], round: 100, hidden: true}
      shift: {kind: angle, symbol: σ, label: angle between the two places, from: "equator_parallax_shift(hour_angle1, hour_angle2, true_distance/6371km)", round: 1″}
    valid:
      - need: 0° < shift < equator_parallax_shift(hour_angle1, hour_angle2, 5) and shift < 12°*abs(sin(hour_angle1) - sin(hour_angle2))
        say: The shift must be more than zero, and small enough to put the body over five Earth radii away. A bare number is in degrees.
    statement:
      - >
        Two observers on the equator photograph the Moon at the same moment, and find its centre at
        places {{ shift }} apart among the stars. Reckoned from the Earth's centre, its declination is
        0°, and its hour angles on their meridians are {{ hour_angle1 }} and {{ hour_angle2 }}. Ignore
        refraction.
      - >
        As the Moon crosses the celestial equator, two stations on the Earth's equator see it in
        directions that differ by {{ shift }}. Its geocentric hour angles there are {{ hour_angle1 }}
        and {{ hour_angle2 }}. Ignore refraction.
    steps:
      baseline:
        kind: distance
        symbol: b
        label: baseline across the line to the Moon
        round: 0.1
        why: A site is $radius*sin(hour_angle1)$ to one side of the line from the Earth's centre to the Moon.
        working: baseline = radius*abs(sin(hour_angle1) - sin(hour_angle2))
      apart:
        kind: signed_angle
        symbol: Δλ
        label: angle between the sites
        round: 0.01°
        why: The difference of the hour angles is that of the longitudes.
        working: apart = hour_angle1 - hour_angle2
        cases:
          - {when: sin(hour_angle1) < sin(hour_angle2), working: apart = hour_angle2 - hour_angle1}
      half:
        kind: distance
        symbol: m
        label: half the sum of the roots
        round: 1
        why: >
          The baseline fills the angle $shift$ at the Moon, so the distance is close to $baseline/tan(shift)$,
          which earns the marks. Exactly, the formula for the tangent of the difference of the two sites'
          shifts gives a quadratic for the distance. Half the sum of its roots is
        working: half = (baseline/tan(shift) + radius*(cos(hour_angle1) + cos(hour_angle2)))/2
      distance:
        kind: distance
        label: distance from the Earth's centre
        round: 1
        solver: radius*equator_parallax_distance(hour_angle1, hour_angle2, shift)
        why: The Moon is at the larger root.
        working: distance = half + sqrt(half^2 - radius^2*sin(apart + shift)/sin(shift))
    ask:
      baseline: {prompt: "How far apart are the sites, measured at right angles to the line from the Earth's centre to the Moon?", marks: 2, tolerance: 10, precision: 1}
      distance: {prompt: Find the Moon's distance from the Earth's centre., marks: 3, tolerance: 2%, precision: 100}
    mistakes:
      - change: {baseline: radius*abs(wrap180(hour_angle1 - hour_angle2))*(pi/180°), distance: radius*abs(wrap180(hour_angle1 - hour_angle2))/shift}
        say: You took the arc between the sites as the baseline. It is the chord, as the Moon sees it.
      - change: {distance: radius/sin(shift)}
        say: The baseline is not one Earth radius here.
    honest:
      - change: {distance: baseline/tan(shift)}
        say: The Moon is taken to be as far from the sites as from the Earth's centre.
