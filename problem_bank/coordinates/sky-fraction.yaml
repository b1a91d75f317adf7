format: 2
id: sky-fraction
number: 355
title: A share of the sky
topic: coordinates
level: 3
given:
  site: {pick: cities}
  lat: {kind: latitude, from: site.lat, round: 0.1°}
  years: {kind: years, range: [1500, 11000], round: 100, hidden: true}
  pole_shift: {kind: arc, symbol: σ, label: shift of the pole, from: 2*arcsin(sin(23.44°)*sin(180°*years/25772)), round: 0.1°, optional: true}
spread:
  - [lat > 0, lat < 0]
require: [22° < abs(lat) < 66°, 0.5 < pole_shift/abs(lat) < 1.5]
statement:
  - >
    Stars are spread evenly over the sky of {{ site.name }} (latitude {{ lat }}). In about {{ years }},
    precession will have carried the celestial pole to a point {{ pole_shift }} from its present place among
    them. The horizon is level. Ignore refraction, daylight and the stars' own motions.
  - >
    A time capsule in {{ site.name }} (latitude {{ lat }}) holds a list of faint stars, which cover the whole sky
    evenly. It is to be opened in about {{ years }}, when the celestial pole will be {{ pole_shift }} from
    where it is now. The horizon is level. Ignore refraction, daylight and the stars' own motions.
steps:
  reach:
    kind: arc
    symbol: r
    label: radius of the circumpolar cap
    why: The stars that never set fill a cap round the visible pole, which just touches the horizon.
    working: reach = abs(lat)
  circumpolar:
    kind: fraction
    symbol: f
    label: share that never sets
    round: 0.00001
    solver: cap_share(abs(lat))
    why: On a sphere of radius 1 and area 4π, a cap has 2π times its depth, $1 - cos(reach)$, as its area.
    working: circumpolar = (1 - cos(reach))/2
  ever_seen:
    kind: fraction
    symbol: f_seen
    label: share that is ever above the horizon
    round: 0.00001
    solver: cap_share(180° - abs(lat))
    why: An equal cap round the other pole never rises.
    working: ever_seen = 1 - circumpolar
  at_pole:
    kind: arc
    symbol: α
    label: angle at the pole
    why: >
      The stars that stay circumpolar lie in both the old cap and the new one. The old pole, the point half way to the
      new one, and a crossing of the two rims make a right-angled triangle, with the hypotenuse $reach$.
    working: cos(at_pole) = tan(pole_shift/2)*cos(reach)/sin(reach)
    cases:
      - {when: pole_shift >= 2*reach, working: at_pole = 0°, why: "The old cap and the new do not overlap, so their triangle closes up."}
  at_rim:
    kind: obliquity
    symbol: β
    label: angle at the rim
    working: sin(at_rim) = sin(pole_shift/2)/sin(reach)
    cases:
      - {when: pole_shift >= 2*reach, working: at_rim = 90°}
  kept:
    kind: fraction
    symbol: k
    label: share that stays circumpolar
    round: 0.00001
    solver: cap_share_kept(abs(lat), pole_shift)
    why: >
      A quarter of the overlap is a sector of the cap, of area $at_pole*(1 - cos(reach))$, less that triangle, whose area is
      its excess, $at_pole + at_rim - 90°$. The whole cap, in the same measure, is $360°*(1 - cos(reach))$.
    working: kept = (90° - at_rim - at_pole*cos(reach))/(90°*(1 - cos(reach)))
    cases:
      - {when: reach == 0°, result: undefined, why: On the equator no star is circumpolar.}
    check: the formula gives 1 for no shift, and 0 for a shift of $2*reach$, when the caps only touch.
ask:
  circumpolar: {prompt: What fraction of all the stars never set there today?, marks: 2, tolerance: 0.001, precision: 0.0001}
  ever_seen: {prompt: What fraction of all the stars are ever above the horizon there today?, marks: 2, tolerance: 0.001, precision: 0.0001}
  kept: {prompt: "Of the stars that never set now, what fraction will never set at the later date either?", marks: 6, tolerance: 0.002, precision: 0.0001}
goals:
  ever_seen: What fraction of all the stars are ever above the horizon there today?
  kept: Of the stars that never set now, what fraction will never set at the later date either?
scheme: {reach: 1, circumpolar: 1, ever_seen: 1, at_pole: 2, at_rim: 1, kept: 4}
mistakes:
  - change: {circumpolar: reach/180°}
    say: A cap's area does not grow evenly with its radius. It goes as $1 - cos(reach)$.
  - change: {reach: 90° - abs(lat)}
    say: That is the declination of the cap's rim. Its radius is the altitude of the pole.
  - change: {kept: (arccos(pole_shift/(2*reach))*pi/180° - pole_shift/(2*reach)*sqrt(1 - (pole_shift/(2*reach))^2))*2/pi}
    when: pole_shift < 2*reach
    say: That is the overlap of two flat discs. These caps are too large for that.
  - change: {kept: (1 - cos(reach - pole_shift/2))/(1 - cos(reach))}
    when: pole_shift < 2*reach
    say: The overlap is a lens, which is longer than it is wide, and not a smaller cap.
hints:
  - The stars that never set fill a cap round the pole. Its area is in proportion to its depth.
  - Cut the overlap of the two caps along the great circle through its corners. Each half is a sector less a spherical triangle.
formulas: [area, sine-rule, four-part-rule]
figure: {draw: two_caps, reach: reach, shift: pole_shift}
forms:
  - drop: [site, lat, years, pole_shift, reach, circumpolar, ever_seen, at_pole, at_rim, kept]
    given:
      ground: {kind: distance, symbol: s, label: distance along the ground, range: [6000, 14000], round: 10}
      radius: {kind: radius, label: radius of the Earth, default: 6371 km}
      light: {kind: speed, symbol: c, label: speed of light, default: 299792.458}
      true_angle: {kind: arc, range: [12°, 78°], round: 0.01°, hidden: true}
      delay: {kind: seconds, label: delay, from: 2*radius*sin(ground/radius*90°/pi)*cos(true_angle)/light*1s, round: 0.0001s}
      error: {kind: seconds, symbol: ε, label: greatest error of the delay, range: [0.0002s, 0.0009s], round: 0.0001s}
    spread:
      - [angle + half > 90°, angle + half < 90°]
    require: [light*(delay + error)/1s < 0.98*baseline, abs(angle + half - 90°) > 6°]
    valid:
      - need: 0km < ground <= pi*radius and light > 0
        say: The distance along the ground must be more than 0, and at most half way round the Earth.
      - need: error >= 0s and light*(abs(delay) + error)/1s <= 2*radius*sin(ground/radius*90°/pi)
        say: The delay, with its error, cannot be longer than light takes from one detector to the other. Bare numbers are in seconds.
    statement:
      - >
        Two planned detectors of gravitational waves are {{ ground }} apart, measured along the ground. Suppose
        that a wave from a distant galaxy reaches the first, and the second {{ delay }} later, give or take at most
        {{ error }}. The wave moves at {{ light }}, and passes freely through the Earth, a sphere of radius {{ radius }}.
      - >
        In an exercise, a burst of neutrinos from a distant star is timed in two laboratories, which are {{ ground }}
        apart along the Earth's surface. It reaches the first {{ delay }} before the second, and that figure may be out
        by up to {{ error }} either way. Neutrinos go straight through the Earth, a sphere of radius {{ radius }}, at {{ light }}.
    steps:
      half:
        kind: arc
        symbol: γ
        label: half the angle at the Earth's centre
        why: The signal ignores the ground, so what counts is the straight line between the two sites.
        working: half = ground/(2*radius)*(180°/pi)
      baseline:
        kind: distance
        symbol: b
        label: straight baseline
        working: baseline = 2*radius*sin(half)
      angle:
        kind: arc
        symbol: θ
        label: source's angle from the baseline
        solver: delay_ring(baseline, light*delay/1s, light*error/1s).angle
        why: The front is flat, and has $baseline*cos(angle)$ further to go to the second site. The source lies on a ring round the baseline.
        working: cos(angle) = light*delay/1s/baseline
      fraction:
        kind: fraction
        label: share of the sky
        round: 0.00001
        solver: delay_ring(baseline, light*delay/1s, light*error/1s).fraction
        why: >
          A cap is $(1 - cos(angle))/2$ of the sky, so a ring is half the range of $cos(angle)$ across it. The delay's
          range is $2*error$, and the delay itself drops out.
        working: fraction = light*error/1s/baseline
      highest:
        kind: altitude
        symbol: h
        label: greatest altitude at the first site
        solver: culminations(half, 90° - angle).upper_alt
        why: >
          The baseline comes out of the ground at the first site at the altitude $half$. The ring round it is highest
          where it crosses the vertical through that point.
        working: highest = 90° - abs(90° - half - angle)
    ask:
      angle: {prompt: "Taking the delay as exact, find the angle between the source's direction and the straight line from the second site to the first.", marks: 4, tolerance: 0.2°}
      fraction: {prompt: "Allowing for the error, what fraction of the whole sky could hold the source?", marks: 3, tolerance: 1%, precision: 3 sf}
      highest: {prompt: "Taking the delay as exact, find the greatest altitude that the source could have had at the first site.", marks: 3, tolerance: 0.2°}
    goals: [fraction, highest]
    scheme: {half: 1, baseline: 1, fraction: 3, angle: 2, highest: 3}
    mistakes:
      - change: {fraction: (arccos(light*(delay - error)/1s/baseline) - arccos(light*(delay + error)/1s/baseline))/180°}
        when: abs(angle - 39.5°) > 3°
        say: A ring's area goes with the range of the cosine, and not with the range of the angle.
      - change: {baseline: ground}
        say: The signal does not follow the ground. Use the chord between the two sites.
      - change: {fraction: 2*fraction}
        say: The cosine runs from −1 to 1 over the whole sky, so halve its range across the ring.
      - change: {highest: angle}
        say: The baseline is not level. It comes up out of the ground at the first site.
    honest:
      - change: {fraction: sin(angle)*(arccos(light*(delay - error)/1s/baseline) - arccos(light*(delay + error)/1s/baseline))*pi/360°}
        say: A thin ring, as its length times its width.
    hints:
      - A flat front reaches the two sites at different times. Which directions give the same delay?
      - The area of a zone of a sphere is in proportion to its thickness along the axis.
    formulas: []
    figure: {draw: wave_front, half: half}
  - drawn: false
    drop: [site, lat, years, pole_shift, reach, circumpolar, ever_seen, at_pole, at_rim, kept]
    given:
      baseline: {kind: distance, symbol: b, label: baseline, range: [3000, 10000], round: 10}
      delay: {kind: seconds, label: delay, range: [0.001s, 0.008s], round: 0.0001s}
      error: {kind: seconds, symbol: ε, label: greatest error of the delay, range: [0.0002s, 0.0009s], round: 0.0001s}
      light: {kind: speed, symbol: c, label: speed of light, default: 299792.458}
    spread: []
    require: []
    valid:
      - need: baseline > 0km and light > 0 and error >= 0s
        say: The baseline and the speed must be more than 0, and the error cannot be negative.
      - need: light*abs(delay)/1s <= baseline
        say: The delay cannot be longer than the signal takes along the baseline. Bare numbers are in seconds and kilometres.
    statement: >
      A signal from a distant source moves at {{ light }}. It reaches one receiver, and {{ delay }} later a second,
      which is {{ baseline }} away in a straight line. The delay may be out by up to {{ error }} either way.
    steps:
      angle:
        kind: arc
        symbol: θ
        label: source's angle from the baseline
        solver: delay_ring(baseline, light*delay/1s, light*error/1s).angle
        why: The front is flat, and has $baseline*cos(angle)$ further to go to the second receiver.
        working: cos(angle) = light*delay/1s/baseline
      fraction:
        kind: fraction
        label: share of the sky
        round: 4 sf
        solver: delay_ring(baseline, light*delay/1s, light*error/1s).fraction
        why: A cap is $(1 - cos(angle))/2$ of the sky, so a ring is half the range of $cos(angle)$ across it.
        working: fraction = light*error/1s/baseline
        cases:
          - when: light*(error - abs(delay))/1s >= baseline
            why: The error is so large that every direction fits.
            working: fraction = 1
          - when: light*(abs(delay) + error)/1s > baseline
            why: The ring closes up into a cap, since a cosine cannot pass 1.
            working: fraction = (1 - abs(cos(angle)) + light*error/1s/baseline)/2
    ask:
      angle: {prompt: Find the angle between the source's direction and the line from the second receiver to the first., marks: 4, tolerance: 0.2°}
      fraction: {prompt: What fraction of the whole sky could hold the source?, marks: 6, tolerance: 1%, precision: 3 sf}
    goals: [angle, fraction]
    scheme: {}
    mistakes:
      - change: {fraction: 2*fraction}
        say: The cosine runs from −1 to 1 over the whole sky, so halve its range across the ring.
    hints:
      - A flat front reaches the two receivers at different times. Which directions give the same delay?
      - The area of a zone of a sphere is in proportion to its thickness along the axis.
    formulas: []
    figure: {draw: wave_front}
