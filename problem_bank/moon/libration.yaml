format: 2
id: libration
number: 323
title: A moon that nods and shakes its head
topic: moon
level: 3
given:
  true_eccentricity: {kind: eccentricity, range: [0.04, 0.12], round: 0.0001, hidden: true}
  smallest: {kind: arcminutes, symbol: θ_1, label: least angular diameter, range: [18, 45], round: 0.1′}
  largest: {kind: arcminutes, symbol: θ_2, label: greatest angular diameter, from: smallest*(1 + true_eccentricity)/(1 - true_eccentricity), round: 0.1′}
  inclination: {kind: angle, symbol: i, label: tilt of the orbit to the ecliptic, range: [3°, 8°], round: 0.1°}
  lean: {kind: angle, symbol: j, label: tilt of the moon's equator to the ecliptic, range: [0.8°, 2.8°], round: 0.1°}
  month: {kind: period_days, symbol: P, label: sidereal month, range: [20, 36], round: 0.01}
  node_period: {kind: period_days, symbol: N, label: period of the nodes, range: [5000, 9000], round: 10}
  apse_share: {range: [0.46, 0.54], round: 0.001, hidden: true}
  apse_period: {kind: period_days, symbol: A, label: period of the pericentre, from: node_period*apse_share, round: 10}
valid:
  - need: 0′ < smallest <= largest and inclination >= 0° and lean >= 0° and inclination + lean <= 90°
    say: Give 0 < smallest ≤ largest, and two tilts that are not negative and come to 90° at most.
  - need: month < apse_period
    say: The pericentre must take longer than a month to go round.
statement:
  - >
    An invented planet has a moon that spins once in each sidereal month of {{ month }}. Its disc varies from
    {{ smallest }} to {{ largest }} across. The poles of its orbit and of its spin are {{ inclination }} and
    {{ lean }} from the pole of the planet's ecliptic, always on opposite sides of it. The nodes go round backwards
    in {{ node_period }}, and the pericentre forwards in {{ apse_period }}. The moon spins uniformly, and its prime
    meridian faces the planet at pericentre. You may treat its motion round the orbit, but not its distance, to
    first order in the eccentricity. Watch from the planet's centre, and treat the north–south and east–west rocking
    separately.
  - >
    Map-makers on an invented planet find that their moon, which spins once in its sidereal month of {{ month }},
    does not always show quite the same face. Its angular diameter runs from {{ smallest }} to {{ largest }}. Its
    orbit is tilted by {{ inclination }} to their ecliptic, and its equator by {{ lean }} in just the opposite
    direction. The pericentre advances by a full turn in {{ apse_period }}, and the nodes regress by one in
    {{ node_period }}. The moon spins uniformly, and its prime meridian faces the planet at pericentre. You may
    treat its motion round the orbit, but not its distance, to first order in the eccentricity. Watch from the
    planet's centre, and treat the north–south and east–west rocking separately.
unguided_statement:
  - >
    An invented planet has a moon whose disc varies from {{ smallest }} to {{ largest }} across. It spins uniformly,
    once in each sidereal month of {{ month }}, about an axis that is slightly tilted, and stays in one plane with the poles
    of its orbit and of the ecliptic. Its prime meridian faces the planet at pericentre. The nodes go round backwards in
    {{ node_period }}, and the pericentre forwards in {{ apse_period }}. You may treat its motion round the orbit, but
    not its distance, to first order in the eccentricity. Watch from the planet's centre, and treat the north–south
    and east–west rocking separately.
steps:
  tilt:
    kind: angle
    symbol: I
    label: tilt of the equator to the orbit
    round: 0.01°
    why: >
      The moon nods because its axis leans in its orbit, and shakes its head because it spins steadily
      but does not orbit steadily. The two poles are on opposite sides of the ecliptic's, so their angles add.
    working: tilt = inclination + lean
  lat_swing:
    kind: angle
    symbol: b
    label: greatest libration in latitude
    round: 0.01°
    why: From the moon, the planet runs round the plane of the orbit, and so gets this far from the equator.
    working: lat_swing = tilt
  eccentricity:
    kind: eccentricity
    label: eccentricity
    round: 0.00001
    why: The shaking depends on the orbit's shape alone. Angular size goes inversely with distance, so $largest/smallest = (1 + eccentricity)/(1 - eccentricity)$.
    working: eccentricity = (largest - smallest)/(largest + smallest)
  lon_swing:
    kind: angle
    symbol: l
    label: greatest libration in longitude
    solver: libration_in_longitude(eccentricity)
    why: >
      Both focal radii meet the orbit at one angle, so by Kepler's second law the line to the empty focus turns at a
      rate inverse to their product. To first order that is constant, so the prime meridian faces the empty focus,
      and the planet's longitude is the angle at the moon between the two foci. It is widest at an end of the minor
      axis, where each focus is one semi-major axis away, and $eccentricity$ times that from the centre.
    working: lon_swing = 2*arcsin(eccentricity)
  draconic:
    kind: period_days
    symbol: P_N
    label: month from node to node
    round: 0.00001
    why: The nodding repeats from node to node. The node comes to meet the moon, so the rates add.
    working: draconic = 1/(1/month + 1/node_period)
  anomalistic:
    kind: period_days
    symbol: P_A
    label: month from pericentre to pericentre
    round: 0.00001
    why: The shaking repeats from pericentre to pericentre, and the pericentre runs ahead.
    working: anomalistic = 1/(1/month - 1/apse_period)
  beat:
    kind: period_days
    symbol: B
    label: beat of the two months
    round: 0.1
    solver: libration_beat(draconic, anomalistic)
    why: They are back in step when one has gained a whole cycle on the other.
    working: beat = 1/abs(1/draconic - 1/anomalistic)
    check: The sidereal month cancels, as it should, since this is the time in which the pericentre laps the node. For our Moon it is six years.
ask:
  lat_swing: {prompt: Find the greatest latitude on the moon at which the planet can be overhead., marks: 2, tolerance: 0.05°}
  eccentricity: {prompt: Find the eccentricity of the orbit., marks: 1, tolerance: 0.0005}
  lon_swing: {prompt: How far in longitude from the prime meridian can the planet be overhead?, marks: 3, tolerance: 0.1°, precision: 0.01°}
  beat:
    prompt: The north–south and east–west rocking drift out of step. How many days does one take to gain a whole cycle on the other?
    marks: 4
    tolerance: 0.5%
    precision: 1
goals:
  lon_swing: How far in longitude from the moon's prime meridian can the planet be overhead?
  beat: How many days does one of the two rocking motions take to gain a whole cycle on the other?
scheme: {eccentricity: 1.5, lon_swing: 3.5, draconic: 1.5, anomalistic: 1.5, beat: 2}
mistakes:
  - change: {lon_swing: lon_swing/2}
    say: You lost a factor 2. That is the angle from one focus to the centre, and the other focus is as far again.
  - change: {draconic: month}
    say: You beat the sidereal month against the anomalistic one. The nodding follows the nodes, which move too.
  - change: {anomalistic: month}
    say: You beat the sidereal month against the draconic one. The shaking follows the pericentre, which moves too.
  - change: {draconic: 1/(1/month - 1/node_period)}
    say: The nodes go backwards, so the moon returns to one in less than a sidereal month.
  - change: {tilt: inclination - lean}
    say: The two poles are on opposite sides of the ecliptic's pole, so the tilts add.
  - change: {lon_swing: 2*lon_swing}
    say: That is the whole swing, from one side to the other.
honest:
  - change: {lon_swing: 2*eccentricity*(180°/pi)}
    say: The equation of the centre is taken to the first order.
hints:
  - Stand on the moon. What carries the planet north and south in your sky, and what carries it east and west?
  - Seen from the empty focus, the moon goes round almost uniformly. From where do the two foci look furthest apart?
  - Each rocking keeps time with one moving point of the orbit.
formulas: [ellipse, orbits]
figure: libration
forms:
  - drop: [smallest, largest, inclination, lean, node_period, apse_share, apse_period, tilt, lat_swing, eccentricity, lon_swing, draconic, anomalistic, beat]
    given:
      sway: {kind: fraction, symbol: x, label: "crater's greatest offset, in disc radii", from: sin(2*arcsin(true_eccentricity)), round: 0.001}
      true_nodes: {kind: period_days, range: [5000, 9000], round: 1, hidden: true}
      apse_share: {range: [0.46, 0.54], round: 0.001, hidden: true}
      anomalistic: {kind: period_days, symbol: P_A, label: period of the east–west rocking, from: 1/(1/month - 1/(true_nodes*apse_share)), round: 0.001}
      beat: {kind: period_days, symbol: B, label: beat of the two motions, from: 1/(1/true_nodes + 1/month - 1/anomalistic), round: 10}
    valid:
      - need: sway < 1 and 1/anomalistic + 1/beat > 1/month
        say: The sway must be under 1 disc radius, and the north–south period must come out shorter than the sidereal month.
    statement:
      - >
        The moon of an invented planet spins once in each sidereal month of {{ month }}. A crater where its equator
        meets its prime meridian sways up to {{ sway }} disc radii east and west of the middle of the disc, with a
        period of {{ anomalistic }}. It also nods north and south a little faster, gaining one cycle on the sway in {{ beat }}. The moon spins uniformly, and the tilt of its axis turns with the nodes of its orbit. You may treat its motion round the orbit, but not its distance, to
        first order in the eccentricity. Watch from the planet's centre, far away, and treat the two motions
        separately.
      - >
        Astronomers on an invented planet follow a peak at latitude and longitude zero on their distant moon, whose
        spin and orbit both take {{ month }} among the stars. Every {{ anomalistic }} the peak swings east and west,
        reaching {{ sway }} disc radii from the middle on each side. Its north–south swing is quicker, and gains one
        whole cycle on the east–west swing in {{ beat }}. The moon spins uniformly, and the tilt of its axis turns with the nodes of its orbit. You may treat its motion round
        the orbit, but not its distance, to first order in the eccentricity. Watch from the planet's centre, and
        treat the two motions separately.
    steps:
      lon_swing:
        kind: angle
        symbol: l
        label: greatest libration in longitude
        why: >
          The sway comes from the orbit's shape, and the nodding from its tilt to the moon's equator. A point
          turned from the middle of a globe is seen at the sine of that angle, in radii.
        working: lon_swing = arcsin(sway)
      eccentricity:
        kind: eccentricity
        label: eccentricity
        round: 0.00001
        solver: libration_eccentricity(lon_swing)
        why: >
          Both focal radii meet the orbit at one angle, so by Kepler's second law the line to the empty focus turns
          at a rate inverse to their product. To first order that is constant, so the prime meridian faces the empty
          focus, and the swing is the widest angle at the moon between the two foci. It comes at an end of the minor
          axis, where each focus is one semi-major axis away, and $eccentricity$ times that from the centre.
        working: eccentricity = sin(lon_swing/2)
      growth:
        symbol: k
        label: ratio of the angular diameters
        round: 0.0001
        why: Angular size goes inversely with distance.
        working: growth = (1 + eccentricity)/(1 - eccentricity)
      draconic:
        kind: period_days
        symbol: P_N
        label: month from node to node
        round: 0.00001
        why: The nodding repeats from node to node, and its rate is greater by one cycle in $beat$.
        working: draconic = 1/(1/anomalistic + 1/beat)
      node_period:
        kind: period_days
        symbol: N
        label: period of the nodes
        round: 1
        solver: libration_beat(draconic, month)
        why: That is less than the sidereal month, so the node comes to meet the moon, at the difference of the two rates.
        working: node_period = 1/(1/draconic - 1/month)
        check: The nodes go backwards and take many years, as those of our Moon do.
    ask:
      eccentricity: {prompt: Find the eccentricity of the orbit., marks: 4, tolerance: 0.001, precision: 0.0001}
      growth: {prompt: Find the ratio of the moon's greatest angular diameter to its least., marks: 1, tolerance: 0.003}
      draconic: {prompt: Find the period of the north–south motion., marks: 2, tolerance: 0.002, precision: 0.0001}
      node_period: {prompt: How many days do the nodes of the orbit take to go once round?, marks: 3, tolerance: 1%, precision: 1}
    goals: [growth, node_period]
    unguided_statement: []
    scheme: {lon_swing: 1, eccentricity: 3, growth: 1, draconic: 2, node_period: 3}
    mistakes:
      - change: {eccentricity: sin(lon_swing)}
        say: You lost a factor 2. The foci are on both sides of the centre.
      - change: {node_period: beat}
        say: In that time the node goes round once relative to the pericentre, which moves too.
      - change: {draconic: 1/(1/month + 1/beat)}
        say: The nodding gains on the east–west motion, not on the sidereal month.
    honest:
      - change: {eccentricity: sway/2}
        say: The angles are taken to be small.
      - change: {eccentricity: lon_swing/2*(pi/180°)}
        say: The equation of the centre is taken to the first order.
  - drawn: false
    drop: [true_eccentricity, smallest, largest, inclination, lean, month, node_period, apse_share, apse_period, tilt, eccentricity, draconic, anomalistic]
    given:
      tilt: {kind: angle, symbol: I, label: tilt of the axis to the orbit's perpendicular, range: [2°, 10°], round: 0.01°}
      eccentricity: {kind: eccentricity, range: [0.04, 0.12], round: 0.0001}
      draconic: {kind: period_days, symbol: P_N, label: draconic month, default: 27.2122 d}
      anomalistic: {kind: period_days, symbol: P_A, label: anomalistic month, default: 27.5545 d}
    valid:
      - {need: 0° <= tilt <= 90° and eccentricity < 1, say: "The tilt must be from 0° to 90°, and the eccentricity less than 1."}
    statement: >
      A moon's axis leans by {{ tilt }} from the perpendicular to its orbit, whose eccentricity is
      {{ eccentricity }}. Assume that its prime meridian always faces the empty focus. Watch from the
      planet's centre, and treat the north–south and east–west rocking separately.
    steps:
      beat:
        kind: period_days
        symbol: B
        label: beat of the two months
        round: 0.1
        solver: libration_beat(draconic, anomalistic)
        why: The nodding follows the nodes, and the shaking the pericentre. They are back in step when one has gained a whole cycle.
        working: beat = 1/abs(1/draconic - 1/anomalistic)
        cases:
          - {when: draconic == anomalistic, why: "The two months are equal, so neither gains.", result: never}
    ask:
      lon_swing: {prompt: How far in longitude from the prime meridian can the planet be overhead?, marks: 4, tolerance: 0.1°, precision: 0.01°}
    scheme: {}
    unguided_statement: []
    mistakes:
      - change: {lon_swing: lon_swing/2}
        say: You lost a factor 2. That is the angle from one focus to the centre, and the other focus is as far again.
