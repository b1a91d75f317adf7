format: 2
id: closed-walk
number: 364
title: South, east, north and home
topic: distance
level: 3
given:
  world: {pick: moons}
  size: {kind: number, range: [1, 2.1], round: 0.001, hidden: true}
  radius: {kind: radius, label: radius of the world, from: world.radius_km, round: 1, assume: 6371 km}
  leg: {kind: distance, symbol: L, label: length of each leg, from: size*radius, round: 5}
  turns: {kind: integer, symbol: n, label: number of laps, range: [1, 3], round: 1, assume: 1}
  other_lat: {kind: latitude, symbol: φ_2, label: latitude of the second start, range: [15°, 65°], round: 1°, optional: true}
require: [150km < radius < 800km, other_lat - arc > -65°, abs(other_lat - arc) > 20°, 60° < dlon < 300°, abs(dlon - 180°) > 15°, abs(start_lat) > 2°]
valid:
  - need: leg > 0km and turns >= 1
    say: The leg must be longer than 0, and turns must be 1 or more.
  - need: leg <= 2*pi*turns*radius and leg/radius*(180°/pi) - arccos(min(1, leg/(2*pi*turns*radius))) <= 90°
    say: The leg is too long, since the walk would have to start beyond the north pole. Give a shorter leg, or a larger radius.
  - need: other_lat - leg/radius*(180°/pi) > -90°
    say: From other_lat the first leg would reach the south pole. Give a latitude further north.
statement:
  - >
    An imagined rover on {{ world.name }}, a sphere of radius {{ radius }}, drives {{ leg }} due south, then as far
    due east, then as far due north. It is then back where it began, and has never been at a pole. This can happen from many
    latitudes. If they are listed from north to south, the rover's is number {{ turns }}.
  - >
    In a story, an explorer on {{ world.name }} travels {{ leg }} keeping south, the same distance keeping east, and the same
    distance keeping north, and arrives at her own camp. She never stands at a pole. Of the latitudes at which the camp could be,
    counted from the north, hers is number {{ turns }}. Take {{ world.name }} to be a sphere of radius {{ radius }}.
steps:
  circle_lat:
    kind: latitude
    symbol: φ_c
    label: latitude of the eastward leg
    solver: lapped_parallel(leg, turns, radius)
    why: >
      Meridians meet only at the poles, so the last leg must retrace the first. The eastward leg therefore goes a whole number of times
      round a parallel, whose length is $2*pi*radius*cos(circle_lat)$. More laps need a smaller parallel and a start further
      south, so the number in the list is the number of laps, $turns$.
    working: cos(circle_lat) = leg/(2*pi*turns*radius)
    keep: circle_lat <= 0°
    because: The northern parallel of this length is less than one leg from the north pole, so no southward leg can end on it.
  arc:
    kind: angle
    symbol: σ
    label: arc of the southward leg
    why: A meridian is half of a great circle.
    working: arc = leg/radius*(180°/pi)
  start_lat:
    kind: latitude
    symbol: φ_1
    label: latitude of the start
    why: The start is one leg north of that parallel.
    working: start_lat = circle_lat + arc
  dlon:
    kind: angle
    symbol: Δλ
    label: change of longitude on the second journey
    why: On the second journey the eastward leg follows the parallel at $other_lat - arc$, and only it changes the longitude.
    working: dlon = arc/cos(other_lat - arc)
  gap:
    kind: arc
    symbol: g
    label: arc from its start to its end
    solver: course(other_lat, 0°, other_lat, three_leg_walk(other_lat, leg, radius).lon).arc
    why: It ends at its starting latitude. The shortest way back is a great circle, so use the cosine rule in the triangle with the pole.
    working: cos(gap) = sin(other_lat)^2 + cos(other_lat)^2*cos(dlon)
  miss:
    kind: distance
    label: distance from its start to its end
    working: miss = radius*gap*(pi/180°)
    check: On a plane the journey would end exactly one leg from its start. Here the meridians converge, and it does not.
ask:
  circle_lat: {prompt: At what latitude is the eastward leg?, marks: 4, tolerance: 0.05°}
  start_lat: {prompt: At what latitude does the journey start?, marks: 2, tolerance: 0.1°, precision: 0.01°}
  miss:
    prompt: A second journey has the same three legs, but starts at latitude {{ other_lat }}. How far from its start does it end, by the shortest way over the surface?
    marks: 4
    tolerance: 1%
    precision: 1
goals: [start_lat, miss]
scheme: {circle_lat: 4, arc: 1, start_lat: 1, dlon: 2, gap: 1.5, miss: 0.5}
mistakes:
  - change: {start_lat: arc - 90°}
    say: That start takes you to the south pole itself, where there is no east. The eastward leg must lap a parallel short of it.
  - change: {turns: 1}
    when: turns > 1
    say: One lap gives the first latitude of the list. The later ones come from lapping a smaller parallel more often.
  - change: {start_lat: circle_lat}
    say: That is the latitude of the eastward leg. The start is one leg further north.
  - change: {dlon: arc}
    say: A parallel is a small circle. A length along it changes the longitude more than on the equator, by one over the cosine of the latitude.
  - change: {gap: "min(dlon, 360° - dlon)*cos(other_lat)"}
    say: You measured the way back along the parallel. The great circle is shorter.
hints:
  - The first and last legs follow meridians. Away from the poles, how can they share a point?
  - Keeping east means following a parallel, and parallels near a pole are short.
formulas: great-circle
figure: closed_walk
forms:
  - drop: [leg, circle_lat, arc, start_lat, dlon, gap, miss]
    given:
      start_lat: {kind: latitude, symbol: φ_1, label: latitude of the start, from: "lapped_parallel(size, turns, 1) + size*(180°/pi)", round: 0.1°}
    valid:
      - need: turns >= 1 and abs(start_lat) < 90°
        say: Give a start_lat away from the poles, and turns of 1 or more.
    statement:
      - >
        An imagined rover stands at latitude {{ start_lat }} on {{ world.name }}, a sphere of radius {{ radius }}. It drives some way due
        south, then as far due east, then as far due north. It is then back where it began, and has never been at a pole. Many lengths of leg
        would do this. If they are listed from the shortest up, the rover's is number {{ turns }}.
      - >
        In a story, an explorer's camp is at latitude {{ start_lat }} on {{ world.name }}. She travels three equal legs, keeping south, then
        east, then north, and arrives at the camp without ever standing at a pole. Of the lengths that her legs could have, counted from the
        shortest, hers is number {{ turns }}. Take {{ world.name }} to be a sphere of radius {{ radius }}.
    steps:
      circle_lat:
        kind: latitude
        symbol: φ_c
        label: latitude of the eastward leg
        why: >
          Meridians meet only at the poles, so the last leg must retrace the first, and the eastward leg laps a parallel a whole number
          of times. More laps need a parallel nearer the south pole and a longer leg, so the number in the list is the number of laps,
          $turns$. As arcs at the centre, the southward leg is $start_lat - circle_lat$ and the laps are $360°*turns*cos(circle_lat)$. Set them equal.
        solver: lapped_parallel_from(start_lat, turns)
        solve: circle_lat = -arccos((start_lat - circle_lat)/(360°*turns))
        start: -90°
      arc: {kind: angle, symbol: σ, label: arc of the southward leg, working: arc = start_lat - circle_lat}
      leg:
        kind: distance
        symbol: L
        label: length of each leg
        solver: 2*pi*turns*radius*cos(circle_lat)
        why: A meridian is half of a great circle.
        working: leg = radius*arc*(pi/180°)
      dlon:
        kind: angle
        symbol: Δλ
        label: change of longitude on the second journey
        why: On the second journey the eastward leg follows the parallel at $other_lat - arc$, and only it changes the longitude.
        working: dlon = arc/cos(other_lat - arc)
      gap:
        kind: arc
        symbol: g
        label: arc from its start to its end
        solver: course(other_lat, 0°, other_lat, three_leg_walk(other_lat, leg, radius).lon).arc
        why: It ends at its starting latitude. The shortest way back is a great circle, so use the cosine rule in the triangle with the pole.
        working: cos(gap) = sin(other_lat)^2 + cos(other_lat)^2*cos(dlon)
      miss:
        kind: distance
        label: distance from its start to its end
        working: miss = radius*gap*(pi/180°)
        check: On a plane the journey would end exactly one leg from its start. Here the meridians converge, and it does not.
    ask:
      circle_lat: {prompt: At what latitude is the eastward leg?, marks: 4, tolerance: 0.1°, precision: 0.01°}
      leg: {prompt: How long is each leg?, marks: 2, tolerance: 0.3%, precision: 0.1}
      miss:
        prompt: A second journey has the same three legs, but starts at latitude {{ other_lat }}. How far from its start does it end, by the shortest way over the surface?
        marks: 4
        tolerance: 1%
        precision: 1
    goals: [leg, miss]
    scheme: {circle_lat: 5, leg: 1, dlon: 2, gap: 1.5, miss: 0.5}
    mistakes:
      - change: {circle_lat: -90°}
        say: That leg takes you to the south pole itself, where there is no east. The eastward leg must lap a parallel short of it.
      - change: {turns: 1}
        when: turns > 1
        say: One lap gives the shortest leg of the list. The later ones come from lapping a smaller parallel more often.
      - change: {dlon: arc}
        say: A parallel is a small circle. A length along it changes the longitude more than on the equator, by one over the cosine of the latitude.
      - change: {gap: "min(dlon, 360° - dlon)*cos(other_lat)"}
        say: You measured the way back along the parallel. The great circle is shorter.
