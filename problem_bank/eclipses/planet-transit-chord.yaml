format: 2
id: planet-transit-chord
number: 333
title: A planet crosses the Sun
topic: eclipses
level: 4
given:
  body: {pick: planets}
  greatest: {kind: angle, symbol: ε, label: greatest elongation, from: arcsin(body.axis_au), round: 0.01°}
  sun_radius: {kind: arcminutes, symbol: s, label: Sun's angular radius, from: 959.4″, round: 0.01′}
  planet_radius: {kind: arcseconds, symbol: r, label: planet's angular radius, from: "arcsin(body.radius_km/(149597871*abs(1 - body.axis_au)))", round: 0.1″}
  impact: {kind: arcminutes, symbol: b, label: track's distance north of the centre, range: [-13′, 13′], round: 0.02′, read: 0.15′}
  baseline: {kind: distance, symbol: B, label: baseline, range: [3000, 7000], round: 100}
  year: {kind: period_days, symbol: Y, label: length of the year, default: 365.25 d}
  unit: {kind: large_distance, symbol: A, label: astronomical unit, default: 1.496e8 km}
chart: {draw: disc, radius: sun_radius/1′, step: 1, impact: impact/1′}
spread:
  - [impact > 0′, impact < 0′]
  - [body.name == 'Venus', body.name == 'Venus', body.name == 'Mercury']
require: [abs(impact) > 6′]
valid:
  - need: 0° < greatest < 90° and sun_radius > 0′ and planet_radius >= 0″ and abs(impact) < sun_radius + planet_radius
    say: The elongation must be between 0° and 90°, the radii positive, and the track on the disc.
statement:
  - >
    In a model with circular orbits, {{ body.name }} is never seen more than {{ greatest }} from the
    Sun. The figure shows the track of a transit as you see it, on a grid in arcminutes whose $'x'$
    axis lies along the ecliptic. The angular radius of the Sun is {{ sun_radius }}, and of the
    planet {{ planet_radius }}. A friend is {{ baseline }} from you, straight towards the north pole
    of the ecliptic. You each time the transit from the first touch of the discs to the last. Ignore
    the Earth's spin, and any effect of the orbit's tilt on the planet's speed and direction.
  - >
    Two expeditions prepare for an imagined transit of {{ body.name }}. The figure shows its track
    from your station, on a grid in arcminutes whose $'x'$ axis lies along the ecliptic. Your
    friend's station is displaced {{ baseline }} to the north, square to the ecliptic. The discs
    have the radii {{ sun_radius }} and {{ planet_radius }}, and the transit lasts as long as they
    overlap at all. Take both orbits as circles, with the planet's greatest elongation
    {{ greatest }}. Ignore the Earth's spin, and any effect of the orbit's tilt on the planet's
    speed and direction.
steps:
  axis:
    kind: number
    symbol: a
    label: ratio of the orbits' radii
    round: 0.00001
    why: >
      Turn with the line from the Sun to the observer. Then only the planet moves, and one short stretch of
      its orbit is seen both from the Sun and from the observer, so we need the ratio of those distances. At
      greatest elongation the line of sight touches the inner orbit.
    working: axis = sin(greatest)
  period:
    kind: period_days
    label: planet's period
    round: 0.001
    why: Kepler's third law gives its period.
    working: period = year*axis^1.5
  lead:
    kind: daily_rate
    label: rate at which it overtakes
    round: 0.00001
    why: In the turning frame it goes round the Sun at the difference of the two rates.
    working: lead = 360°/period - 360°/year
  rate:
    kind: hourly_rate
    label: rate across the disc
    round: 0.000001
    solver: transit_rate(axis, period, year)*(1d/24h)
    why: The same stretch is $axis$ from the Sun and $1 - axis$ from the observer, and angles go inversely as distances.
    working: rate = lead*axis/(1 - axis)*(1d/24h)
  chord:
    kind: arcminutes
    symbol: c
    label: length of the track
    round: 0.0001′
    solver: transit_contacts(sun_radius, planet_radius, impact)
    why: At the first and last contacts the centres are the sum of the radii apart. So small a patch of sky is flat.
    working: chord = 2*sqrt((sun_radius + planet_radius)^2 - impact^2)
  duration:
    kind: duration
    label: duration
    round: 0.001h
    why: Divide the track by the rate.
    working: duration = chord/rate
  shift:
    kind: arcseconds
    symbol: Δb
    label: shift of the track
    round: 0.001″
    solver: transit_parallax(axis, baseline/unit)
    why: >
      From further north the planet is seen further south, by the baseline over its distance. But so is the
      Sun, by the baseline over 1 au. The track moves across the disc by the difference.
    working: shift = baseline/unit*(1/(1 - axis) - 1)*(180°/pi)
  other_chord:
    kind: arcminutes
    symbol: c_2
    label: length of the friend's track
    round: 0.0001′
    solver: transit_contacts(sun_radius, planet_radius, impact - shift)
    why: The friend's track is that much further south.
    working: other_chord = 2*sqrt((sun_radius + planet_radius)^2 - (impact - shift)^2)
  extra:
    kind: minutes
    label: friend's extra time
    round: 0.001 min
    why: Both tracks are covered at the same rate.
    working: extra = (other_chord - chord)/rate
    check: The track that is nearer the centre takes longer. Minutes are easy to time, which is why transits could measure the astronomical unit.
ask:
  rate: {prompt: Find how fast the planet moves across the disc., marks: 7, tolerance: 0.5%, precision: 0.00001}
  duration: {prompt: Find how long the transit lasts for you., marks: 5, tolerance: 0.5%, precision: 0.01h}
  shift: {prompt: How far apart on the disc are the two parallel tracks?, marks: 4, tolerance: 1%, precision: 0.01″}
  extra: {prompt: "Find your friend's duration minus yours, with its sign. It is small, so do not round on the way.", marks: 4, tolerance: 4%, precision: 0.01 min}
goals: [duration, extra]
scheme: {axis: 2, period: 1, lead: 2, rate: 4, chord: 2, duration: 1, shift: 5, other_chord: 2, extra: 1}
mistakes:
  - change: {rate: lead*(1d/24h)}
    say: That is the rate as seen from the Sun. The observer is at another distance from the planet.
  - change: {lead: 360°/period}
    say: The observer goes round the Sun too. Use the difference of the two rates.
  - change: {shift: shift/axis}
    say: That is the planet's parallax against the stars. The Sun shifts too, so subtract its parallax.
  - change: {shift: -shift}
    say: From further north, the nearer body is seen further south.
  - change: {chord: 2*sqrt(sun_radius^2 - impact^2), other_chord: 2*sqrt(sun_radius^2 - (impact - shift)^2)}
    when: planet_radius > 20″
    say: You timed the planet's centre. The discs first touch when the centres are the sum of the radii apart.
honest:
  - change: {extra: 4*impact*shift/(chord*rate)}
    say: The change in the chord is taken to first order.
hints:
  - Work in a frame that turns with the line from the Sun to the observer. How fast does the planet move there, and how far away is it?
  - A change of station shifts both the planet and the Sun against the stars. Only the difference moves the track.
formulas: orbits
figure: transit_chord
forms:
  - drop: [body, greatest, sun_radius, planet_radius, impact, baseline, year, unit, chord, duration, shift, other_chord, extra]
    given:
      true_unit: {kind: large_distance, range: [0.9e8, 2.3e8], round: 1e5, hidden: true}
      mass: {kind: number, range: [0.8, 1.2], round: 0.01, hidden: true}
      offset: {kind: number, range: [0.45, 0.85], round: 0.001, hidden: true}
      greatest: {kind: angle, symbol: ε, label: greatest elongation, range: [35°, 52°], round: 0.01°}
      year: {kind: period_days, symbol: Y, label: length of the year, from: 365.25d*sqrt((true_unit/1.496e8km)^3/mass), round: 0.1}
      sun_radius: {kind: arcseconds, symbol: s, label: sun's angular radius, from: arcsin(695700km*mass/true_unit), round: 1″}
      planet_radius: {kind: arcseconds, symbol: r, label: planet's angular radius, range: [14″, 32″], round: 1″}
      baseline: {kind: distance, symbol: B, label: baseline, range: [4000, 9000], round: 100}
      duration:
        kind: duration
        symbol: t_1
        label: longer duration
        from: transit_contacts(sun_radius, planet_radius, offset*sun_radius)/(transit_rate(sin(greatest), year*sin(greatest)^1.5, year)*(1d/24h))
        round: 1s
      other_duration:
        kind: duration
        symbol: t_2
        label: shorter duration
        from: transit_contacts(sun_radius, planet_radius, offset*sun_radius + transit_parallax(sin(greatest), baseline/true_unit))/(transit_rate(sin(greatest), year*sin(greatest)^1.5, year)*(1d/24h))
        round: 1s
    decimals: 5
    chart: {}
    spread: []
    require: [duration - other_duration > 3min, abs(unit/1.496e8km - 1) > 0.06]
    valid:
      - need: 0° < greatest < 90° and sun_radius > 0″ and planet_radius >= 0″ and baseline > 0km
        say: The elongation must be between 0° and 90°, and the radii and the baseline positive.
      - need: 0h < other_duration < duration and duration*transit_rate(sin(greatest), year*sin(greatest)^1.5, year)*(1d/24h) < 2*(sun_radius + planet_radius)
        say: other_duration must be less than duration, and both less than a central transit would last.
    statement:
      - >
        On an invented world the year lasts {{ year }} (of 24 hours each), and an inner planet never strays more
        than {{ greatest }} from the sun. When it crosses the sun, their angular radii are {{ planet_radius }} and
        {{ sun_radius }}. Two observers, {{ baseline }} apart along a line square to their world's orbit, time it
        from the first touch of the discs to the last: {{ duration }} and {{ other_duration }}. Both see it pass on
        the same side of the centre. The orbits are circles. Ignore the world's spin, and any effect of the tilt
        between the orbits on the planet's speed and direction.
      - >
        The astronomers of an invented world do not know their sun's mass or size, only its angular radius,
        {{ sun_radius }}. Their year is {{ year }} (of 24 hours each), and an inner planet's greatest elongation is
        {{ greatest }}. In a transit, its disc of radius {{ planet_radius }} overlaps the sun's for {{ duration }}
        at one station and {{ other_duration }} at another, both times north of the centre. The stations are
        {{ baseline }} apart, on a line square to their world's orbit. The orbits are circles. Ignore the world's
        spin, and any effect of the tilt between the orbits on the planet's speed and direction.
    steps:
      chord:
        kind: arcseconds
        symbol: c
        label: longer track
        round: 0.001″
        why: Each duration measures a track's length.
        working: chord = rate*duration
      other_chord:
        kind: arcseconds
        symbol: c_2
        label: shorter track
        round: 0.001″
        why: The rate is the same for both observers.
        working: other_chord = rate*other_duration
      impact:
        kind: arcseconds
        symbol: b
        label: longer track's distance from the centre
        round: 0.001″
        solver: transit_contacts(sun_radius, planet_radius, chord/2)/2
        why: At the first and last contacts the centres are the sum of the radii apart. So small a patch of sky is flat.
        working: impact = sqrt((sun_radius + planet_radius)^2 - (chord/2)^2)
      shift:
        kind: arcseconds
        symbol: Δb
        label: gap between the tracks
        round: 0.001″
        why: The shorter track is further out, on the same side.
        working: shift = sqrt((sun_radius + planet_radius)^2 - (other_chord/2)^2) - impact
      unit:
        kind: large_distance
        symbol: A
        label: radius of the world's orbit
        round: 5 sf
        solver: baseline*transit_parallax(axis, 1)/shift
        why: >
          A change of station shifts the planet by the baseline over $unit*(1 - axis)$, and the sun by the baseline
          over $unit$. The gap between the tracks is the difference.
        working: unit = baseline*(1/(1 - axis) - 1)/(shift*pi/180°)
        check: With this year, such an orbit needs a star of about the Sun's mass.
    ask:
      rate: {prompt: Find how fast the planet moves across the disc., marks: 7, tolerance: 0.5%, precision: 0.000001}
      impact: {prompt: Find the least angle between the centres of the discs in the longer transit., marks: 5, tolerance: 1%, precision: 0.01″}
      shift: {prompt: How far apart on the disc are the two parallel tracks?, marks: 3, tolerance: 2%, precision: 0.01″}
      unit: {prompt: Find the world's distance from its sun., marks: 5, tolerance: 3%, precision: 3 sf}
    goals: [unit]
    scheme: {axis: 2, period: 1, lead: 2, rate: 4, chord: 0.5, other_chord: 0.5, impact: 3, shift: 2, unit: 5}
    honest: []
    mistakes:
      - change: {rate: lead*(1d/24h)}
        say: That is the rate as seen from the sun. The observer is at another distance from the planet.
      - change: {unit: unit/axis}
        say: You took the gap between the tracks for the planet's whole parallax. The sun shifts too.
      - change: {unit: unit*(1 - axis)/axis}
        say: You took the gap between the tracks for the sun's parallax. It is the planet's less the sun's.
  - drawn: false
    drop: [body, greatest, baseline, unit, axis, period, chord, duration, shift, other_chord, extra]
    given:
      sun_radius: {kind: angle, symbol: s, label: Sun's angular radius, range: [0.26°, 0.27°], round: 0.0001°}
      planet_radius: {kind: angle, symbol: r, label: planet's angular radius, range: [0.001°, 0.009°], round: 0.0001°}
      impact: {kind: angle, symbol: b, label: track's distance from the centre, range: [0.05°, 0.2°], round: 0.0001°}
      axis: {kind: au, symbol: a, label: radius of the orbit, range: [0.39, 0.72], round: 0.001}
      period: {kind: period_days, label: planet's period, from: year*axis^1.5, round: 0.1}
    decimals: 5
    chart: {}
    spread: []
    require: []
    valid:
      - need: 0 < axis < 1 and period < year
        say: Only an inner planet transits, so axis must be under 1 au and period less than year.
      - need: 0° < sun_radius < 10° and 0° <= planet_radius < 10°
        say: The radii must be small positive angles. A bare number is in degrees, so write 16′ or 30″.
      - need: abs(impact) <= sun_radius + planet_radius
        say: There is no transit, since impact is more than the sum of the radii. A bare number is in degrees.
    statement: >
      A planet goes round the Sun in {{ period }}, in a circle of radius {{ axis }}. In a transit, its disc of
      radius {{ planet_radius }} passes {{ impact }} from the centre of the Sun's, of radius {{ sun_radius }}.
      The Earth's orbit is a circle of 1 au. Ignore the Earth's spin and the tilt between the orbits.
    steps:
      lead:
        kind: daily_rate
        label: rate at which it overtakes
        round: 0.00001
        why: In a frame that turns with the Earth's orbit, the planet goes round at the difference of the two rates.
        working: lead = 360°/period - 360°/year
      chord:
        kind: angle
        symbol: c
        label: length of the track
        round: 0.00001°
        solver: transit_contacts(sun_radius, planet_radius, impact)
        why: At the first and last contacts the centres are the sum of the radii apart.
        working: chord = 2*sqrt((sun_radius + planet_radius)^2 - impact^2)
      duration: {kind: time, label: duration, round: 0.001h, why: Divide the track by the rate., working: duration = chord/rate}
    ask:
      rate: {prompt: Find how fast the planet moves across the disc., marks: 10, tolerance: 0.5%, precision: 0.00001}
      chord: {prompt: Find the length of its track from first contact to last., marks: 5, tolerance: 0.5%, precision: 0.0001°}
      duration: {prompt: Find how long that takes., marks: 5, tolerance: 0.5%, precision: 0.01h}
    goals: [duration]
    scheme: {lead: 5, rate: 8, chord: 5, duration: 2}
    honest: []
    mistakes:
      - change: {rate: lead*(1d/24h)}
        say: That is the rate as seen from the Sun. The observer is at another distance from the planet.
