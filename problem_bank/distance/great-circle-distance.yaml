format: 2
id: great-circle-distance
number: 110
title: The shortest way
topic: distance
level: 1
given:
  start: {pick: cities}
  end: {pick: cities}
  lat1: {kind: latitude, symbol: φ_1, label: latitude of the start, from: start.lat, round: 1′}
  lon1: {kind: longitude, symbol: λ_1, label: longitude of the start, from: start.lon, round: 1′}
  lat2: {kind: latitude, symbol: φ_2, label: latitude of the end, from: end.lat, round: 1′}
  lon2: {kind: longitude, symbol: λ_2, label: longitude of the end, from: end.lon, round: 1′}
  radius: {kind: radius, label: radius of the Earth, default: 6371 km}
spread:
  - [bearing < 90°, 90° < bearing < 180°, 180° < bearing < 270°, bearing > 270°]
require:
  - 15° < arc < 135°
  # No airliner crosses Antarctica: the route stays north of 66° S, or ends before it turns.
  - >
    vertex(lat1, lon1, lat2, lon2).lat > -66° or cos(bearing) > 0
    or cos(course(lat2, lon2, lat1, lon1).bearing) > 0
statement:
  - >
    An aircraft flies by the shortest route from {{ start.name }} ({{ lat1 }}, {{ lon1 }}) to
    {{ end.name }} ({{ lat2 }}, {{ lon2 }}). Treat the Earth as a sphere of radius {{ radius }},
    and neglect the aircraft's height.
  - >
    A radio operator in {{ start.name }} ({{ lat1 }}, {{ lon1 }}) aims an aerial along the shortest
    route to {{ end.name }} ({{ lat2 }}, {{ lon2 }}). The signal follows the surface of the Earth,
    a sphere of radius {{ radius }}.
  - >
    The pressure wave of a great meteor that bursts over {{ start.name }} ({{ lat1 }}, {{ lon1 }})
    takes the shortest route to a barometer in {{ end.name }} ({{ lat2 }}, {{ lon2 }}). Treat the
    Earth as a sphere of radius {{ radius }}.
steps:
  dlon: {use: longitude-difference}
  arc: {use: route-arc}
  distance:
    kind: distance
    label: length of the route
    solver: arc_length(arc, radius)
    why: The length of an arc is the radius times the arc in radians.
    working: distance = radius*arc*(pi/180°)
  bearing: {use: route-bearing}
ask:
  arc: {prompt: Find the angle that the route subtends at the Earth's centre., marks: 2, tolerance: 0.05°}
  distance: {prompt: Find the length of the route., marks: 1, tolerance: 6 km}
  bearing: {prompt: Find the bearing on which the route starts., marks: 3, tolerance: 0.1°, precision: 0.01°}
mistakes:
  - branch: bearing
    say: The sine of the bearing allows two quadrants. The sign of its cosine chooses between them.
  - change: {dlon: abs(lon2) - abs(lon1)}
    when: lon1*lon2 < 0
    say: One longitude is east and one west, so they have opposite signs.
  - change: {dlon: -dlon}
    say: You took the difference of longitude the wrong way round, which swaps east and west.
hints:
  - Join both places to the north pole, to make a spherical triangle.
  - Two sides are 90° less the latitudes, and the angle between them is the difference of longitude.
formulas: great-circle
figure: globe
