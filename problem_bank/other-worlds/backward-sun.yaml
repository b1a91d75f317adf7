format: 2
id: backward-sun
number: 345
title: Two sunrises in one morning
topic: other-worlds
level: 4
given:
  period: {kind: period_days, label: orbital period, range: [45, 160], round: 0.1}
  eccentricity: {kind: eccentricity, range: [0.25, 0.5], round: 0.001}
  spin_ratio: {kind: number, symbol: s, label: rotations in one orbit, range: [1.25, 2.25], round: 0.05}
require: [35° < anomaly < 85° and swing > 4°]
valid:
  - {need: eccentricity < 1, say: The eccentricity of an ellipse is less than 1.}
  - {need: spin_ratio >= 0, say: The spin must be prograde. Give a spin_ratio that is not negative.}
statement:
  - >
    An invented planet goes round its sun in {{ period }}, on an ellipse of eccentricity {{ eccentricity }}. It spins
    evenly in the same sense, {{ spin_ratio }} times in each orbit relative to the stars, about an axis at right angles
    to the orbit. Once in every orbit its sun halts in the sky, drifts back for a while, and then goes on. On one
    stretch of the equator it then rises, sinks again where it rose, and rises a second time. Treat the sun as a
    distant point, and ignore refraction. Days are the Earth's.
  - >
    A travel agent on an invented planet sells trips to see the double dawn: the sun comes up, goes back down on the same
    side, and comes up again. It happens once in each orbit, along one stretch of the equator. The orbit takes
    {{ period }} and has the eccentricity {{ eccentricity }}. The planet has no tilt, and spins steadily, making
    {{ spin_ratio }} prograde turns in each orbit relative to the stars. Treat the sun as a distant point, and ignore refraction.
    Days are the Earth's.
steps:
  still:
    kind: number
    symbol: x
    label: distance at which the sun halts, in semi-major axes
    round: 0.00001
    why: >
      The spin carries the sun west at an even rate, and the orbit carries it east at an uneven one.
      It halts where the two angular speeds are equal. By Kepler's second law, $'r'^2$ times the
      orbit's angular speed is always twice the ellipse's area over its period. So at
      $'r' = 'x'*'a'$ that speed is $sqrt(1 - eccentricity^2)/still^2$ times its mean, while the
      spin is $spin_ratio$ times the same mean.
    working: still = sqrt(sqrt(1 - eccentricity^2)/spin_ratio)
    cases:
      - {when: spin_ratio == 0, result: never, why: The planet does not spin.}
  anomaly:
    kind: arc
    symbol: ν
    label: true anomaly of the halt
    solver: sun_reversal(eccentricity, spin_ratio).anomaly
    why: The equation of the ellipse says where the planet is at that distance.
    working: cos(anomaly) = ((1 - eccentricity^2)/still - 1)/eccentricity
    cases:
      - when: spin_ratio >= sqrt(1 + eccentricity)/(1 - eccentricity)^1.5
        result: never
        why: Even at the nearest point the orbit does not outrun the spin, so the sun never moves back.
      - when: spin_ratio < sqrt(1 - eccentricity)/(1 + eccentricity)^1.5
        result: never
        why: Even at the furthest point the orbit outruns the spin, so the sun always moves east.
  eccentric:
    kind: arc
    symbol: E
    label: eccentric anomaly of the halt
    why: Between the two halts the planet is nearer, and the sun moves back. To time this, use the eccentric anomaly, with $cos(eccentric) = eccentricity + still*cos(anomaly)$.
    working: cos(eccentric) = (eccentricity + cos(anomaly))/(1 + eccentricity*cos(anomaly))
  mean:
    kind: angle
    symbol: M
    label: mean anomaly of the halt
    why: Kepler's equation gives the angle that grows evenly with time.
    working: mean = eccentric - eccentricity*sin(eccentric)*(180°/pi)
  duration:
    kind: days
    label: time of backward motion
    round: 0.001
    solver: period*sun_reversal(eccentricity, spin_ratio).share
    why: The spell lasts from $-mean$ to $mean$.
    working: duration = period*mean/180°
    cases:
      - {when: spin_ratio < sqrt(1 - eccentricity)/(1 + eccentricity)^1.5, why: It moves back all the time., working: duration = period}
  swing:
    kind: angle
    symbol: Δλ
    label: width of the stretch
    solver: sun_reversal(eccentricity, spin_ratio).swing
    why: >
      The line of dawn lies 90° from the point under the sun, and moves back with it. Every place
      that it recrosses has a second sunrise, so the stretch is as wide as the sun's backward swing.
      Meanwhile the planet goes $2*anomaly$ round its sun, and spins through $2*spin_ratio*mean$.
    working: swing = 2*(anomaly - spin_ratio*mean)
    check: >
      The sun goes back at {{ swing/duration | daily_rate 0.01 }} on average. As it should be, that is less than the
      {{ (sqrt(1 + eccentricity)/(1 - eccentricity)^1.5 - spin_ratio)*360°/period | daily_rate 0.01 }} that it reaches
      at the nearest point. For Mercury the same steps give 8 days and 1.1°.
ask:
  anomaly: {prompt: "When the sun halts, how far round the orbit is the planet from its nearest point, as an angle at the sun?", marks: 8, tolerance: 0.2°, precision: 0.01°}
  duration: {prompt: For how long in each orbit does the sun move backwards across the sky?, marks: 6, tolerance: 1%, precision: 0.01}
  swing: {prompt: "Over how many degrees of longitude is this double sunrise seen, in one orbit?", marks: 6, tolerance: 0.2°, precision: 0.01°}
goals: [duration, swing]
scheme: {still: 6, anomaly: 2, eccentric: 2, mean: 2, duration: 2, swing: 6}
mistakes:
  - change:
      still: cbrt((1 + sqrt(1 + 1/(27*spin_ratio^2)))/spin_ratio^2) + cbrt((1 - sqrt(1 + 1/(27*spin_ratio^2)))/spin_ratio^2)
    say: You divided the whole orbital speed by the distance. Only its part across the line to the sun turns that line.
  - change: {mean: anomaly, swing: abs(swing)}
    say: The planet does not cover equal angles in equal times. Near its sun it is fastest.
  - change: {duration: duration/2, swing: swing/2}
    say: That is from the nearest point to one halt. The sun was already moving back for as long before it.
  - change: {swing: 2*anomaly}
    say: That is the sun's motion among the stars. The planet's spin takes back most of it.
hints:
  - Two turnings move the sun across this sky, in opposite directions. Only one of them is even.
  - Kepler's second law gives the planet's angular speed at any distance.
  - Follow the line between night and morning over the ground while the sun moves back.
formulas: [orbits, ellipse]
figure: sun_reversal
forms:
  - drop: [eccentricity, spin_ratio, still, anomaly, eccentric, mean, duration, swing]
    given:
      true_e: {kind: eccentricity, range: [0.25, 0.5], round: 0.001, hidden: true}
      true_ratio: {kind: number, range: [1.25, 2.25], round: 0.001, hidden: true}
      smallest: {kind: arcminutes, symbol: θ_min, label: sun's least diameter, range: [24, 40], round: 0.1}
      largest: {kind: arcminutes, symbol: θ_max, label: sun's greatest diameter, from: smallest*(1 + true_e)/(1 - true_e), round: 0.1}
      mean_day: {kind: period_days, symbol: S, label: mean solar day, from: period/(true_ratio - 1), round: 0.1}
    valid:
      - {need: 0′ < smallest <= largest, say: "Give two positive diameters, with smallest no greater than largest."}
    statement:
      - >
        Settlers on an invented planet see their sun swell from {{ smallest }} across to {{ largest }} and shrink again,
        every {{ period }}. The planet has no tilt, and its spin is even and prograde. On average the sun goes once round
        the sky, from east to west, in {{ mean_day }}. But once in every orbit it drifts back for a while, so that on one
        stretch of the equator it rises, sinks again where it rose, and rises a second time. Go by the sun's centre, and
        ignore parallax and refraction. Days are the Earth's.
      - >
        A guidebook to an invented planet says: “Our year is {{ period }}, and our mean solar day {{ mean_day }}. The sun
        moves mostly westwards, and is between {{ smallest }} and {{ largest }} across. Do not miss the double dawn, once
        a year along one stretch of the equator, when it comes up, goes back down on the same side, and comes up again.”
        The planet has no tilt, and its spin is even and prograde. Go by the sun's centre, and ignore parallax and
        refraction. Days are the Earth's.
    steps:
      eccentricity:
        kind: eccentricity
        label: eccentricity, from the sun's size
        round: 0.00001
        why: >
          The spin carries the sun west at an even rate, and the orbit carries it east at an uneven one, which wins near
          the sun. So first find the orbit and the spin. The sun's diameter is inversely as its distance, which runs
          from $'a'*(1 - 'e')$ to $'a'*(1 + 'e')$.
        working: eccentricity = (largest - smallest)/(largest + smallest)
      spin_ratio:
        kind: number
        symbol: s
        label: rotations in one orbit
        round: 0.00001
        why: In one orbit the planet turns once more among the stars than it does relative to its sun.
        working: spin_ratio = period/mean_day + 1
      still:
        kind: number
        symbol: x
        label: distance at which the sun halts, in semi-major axes
        round: 0.00001
        why: >
          The sun halts where the two angular speeds are equal. By Kepler's second law, $'r'^2$
          times the orbit's angular speed is always twice the ellipse's area over its period. So at
          $'r' = 'x'*'a'$ that speed is $sqrt(1 - eccentricity^2)/still^2$ times its mean, while the
          spin is $spin_ratio$ times the same mean.
        working: still = sqrt(sqrt(1 - eccentricity^2)/spin_ratio)
        cases:
          - {when: spin_ratio == 0, result: never, why: The planet does not spin.}
      anomaly:
        kind: arc
        symbol: ν
        label: true anomaly of the halt
        solver: sun_reversal(eccentricity, spin_ratio).anomaly
        why: The equation of the ellipse says where the planet is at that distance.
        working: cos(anomaly) = ((1 - eccentricity^2)/still - 1)/eccentricity
        cases:
          - when: spin_ratio >= sqrt(1 + eccentricity)/(1 - eccentricity)^1.5
            result: never
            why: Even at the nearest point the orbit does not outrun the spin, so the sun never moves back.
          - when: spin_ratio < sqrt(1 - eccentricity)/(1 + eccentricity)^1.5
            result: never
            why: Even at the furthest point the orbit outruns the spin, so the sun always moves east.
      eccentric:
        kind: arc
        symbol: E
        label: eccentric anomaly of the halt
        why: Between the two halts the planet is nearer, and the sun moves back. To time this, use the eccentric anomaly, with $cos(eccentric) = eccentricity + still*cos(anomaly)$.
        working: cos(eccentric) = (eccentricity + cos(anomaly))/(1 + eccentricity*cos(anomaly))
      mean:
        kind: angle
        symbol: M
        label: mean anomaly of the halt
        why: Kepler's equation gives the angle that grows evenly with time.
        working: mean = eccentric - eccentricity*sin(eccentric)*(180°/pi)
      duration:
        kind: days
        label: time of backward motion
        round: 0.001
        solver: period*sun_reversal(eccentricity, spin_ratio).share
        why: The spell lasts from $-mean$ to $mean$.
        working: duration = period*mean/180°
        cases:
          - {when: spin_ratio < sqrt(1 - eccentricity)/(1 + eccentricity)^1.5, why: It moves back all the time., working: duration = period}
      swing:
        kind: angle
        symbol: Δλ
        label: width of the stretch
        solver: sun_reversal(eccentricity, spin_ratio).swing
        why: >
          The line of dawn lies 90° from the point under the sun, and moves back with it. Every
          place that it recrosses has a second sunrise, so the stretch is as wide as the sun's
          backward swing. Meanwhile the planet goes $2*anomaly$ round its sun, and spins through
          $2*spin_ratio*mean$.
        working: swing = 2*(anomaly - spin_ratio*mean)
        check: >
          The sun goes back at {{ swing/duration | daily_rate 0.01 }} on average. As it should be, that is less than the
          {{ (sqrt(1 + eccentricity)/(1 - eccentricity)^1.5 - spin_ratio)*360°/period | daily_rate 0.01 }} that it reaches
          at the nearest point. For Mercury the same steps give 8 days and 1.1°.
    scheme: {eccentricity: 1.5, spin_ratio: 1.5, still: 5, anomaly: 2, eccentric: 2, mean: 2, duration: 1, swing: 5}
    ask:
      anomaly: {prompt: "When the sun halts, how far round the orbit is the planet from its nearest point, as an angle at the sun?", marks: 8, tolerance: 0.2°, precision: 0.01°}
      duration: {prompt: For how long in each orbit does the sun move backwards across the sky?, marks: 6, tolerance: 1%, precision: 0.01}
      swing: {prompt: "Over how many degrees of longitude is this double sunrise seen, in one orbit?", marks: 6, tolerance: 0.2°, precision: 0.01°}
