format: 1
id: great-circle-vertex
number: 12
retired: true
title: The turning point of a route
topic: distance
level: 3
given:
  start: {pick: cities}
  end: {pick: cities}
  lat1: {kind: latitude, symbol: φ_1, label: latitude of the start, from: start.lat, round: 1′}
  lon1: {kind: longitude, symbol: λ_1, label: longitude of the start, from: start.lon, round: 1′}
  lat2: {kind: latitude, symbol: φ_2, label: latitude of the end, from: end.lat, round: 1′}
  lon2: {kind: longitude, symbol: λ_2, label: longitude of the end, from: end.lon, round: 1′}
spread:
  - [lat1 + lat2 > 0, lat1 + lat2 < 0]
require:
  - lat1*lat2 > 0
  - 30° < arc < 135°
  - 25° < abs(vertex_lat) < 83°
  - abs(vertex_lat) > max(abs(lat1), abs(lat2)) + 3°
  - 0 < vertex_dlon/dlon < 1
valid:
  - need: 0° < course(lat1, lon1, lat2, lon2).arc < 180°
    say: The two places coincide or are antipodal, so they fix no great circle. Move one of them.
  - need: lat1 != 0 or lat2 != 0
    say: The route follows the equator, so no point of it is nearest a pole. Move one place off it.
statement:
  - >
    A survey aircraft flies by the shortest route from {{ start.name }} ({{ lat1 }}, {{ lon1 }}) to {{ end.name }}
    ({{ lat2 }}, {{ lon2 }}). Its navigator works out the altitude of the
    {{ 'north' if lat1 + lat2 > 0 else 'south' }} celestial pole all the way, and finds it greatest at a point V of
    the flight. Treat the Earth as a sphere, and ignore refraction.
  - >
    A survey aircraft flies by the shortest route from {{ start.name }} ({{ lat1 }}, {{ lon1 }}) to
    {{ end.name }} ({{ lat2 }}, {{ lon2 }}). Its true bearing changes all the way, and at just one
    point V of the flight it is heading exactly due {{ 'east' if sin(lon2 - lon1) > 0 else 'west' }}.
    Treat the Earth as a sphere.
steps:
  dlon: {use: longitude-difference}
  arc: {use: route-arc}
  bearing: {use: route-bearing}
  vertex_lat:
    kind: latitude
    symbol: φ_V
    label: latitude of V
    solver: vertex(lat1, lon1, lat2, lon2).lat
    why: >
      At V the latitude, which is also the altitude of the celestial pole, stops changing: V is the
      vertex, where the great circle comes nearest a pole and cuts the meridian at a right angle.
      Apply the sine rule to the right-angled triangle north pole, start, V.
    working: cos(vertex_lat) = cos(lat1)*abs(sin(bearing))
    keep: (vertex_lat > 0) == (lat1 + lat2 >= 0)
    because: >
      The great circle has two vertices, opposite each other. A route shorter than 180° can reach
      only the one in the hemisphere of its end that is further from the equator, here the
      {{ 'northern' if lat1 + lat2 >= 0 else 'southern' }}.
  vertex_dlon:
    kind: longitude_difference
    symbol: Δλ_V
    label: difference of longitude to V
    solver: vertex(lat1, 0, lat2, dlon).lon
    why: In the same triangle, the four-part rule with the right angle at V gives the angle at the pole.
    working: cos(vertex_dlon) = tan(lat1)/tan(vertex_lat)
    keep: (vertex_dlon > 0) == (sin(bearing)*cos(bearing)*vertex_lat > 0) or sin(vertex_dlon) == 0
    because: >
      At the start the great circle climbs towards V's pole on its
      {{ 'eastern' if vertex_dlon > 0 else 'western' }} side, so V lies that way.
    cases:
      - when: abs(vertex_lat) == 90°
        result: undefined
        why: The great circle passes through the pole, which has no longitude.
  vertex_lon:
    kind: longitude
    symbol: λ_V
    label: longitude of V
    solver: vertex(lat1, lon1, lat2, lon2).lon
    why: >
      Add the difference to the starting longitude.
      {{ 'V lies between the two ends, as it should.' if 0 <= vertex_dlon/dlon <= 1 else
      'V lies on the great circle but beyond the route, which itself comes nearest the pole at
      one of its ends.' }}
    working: vertex_lon = lon1 + vertex_dlon
    also: vertex_lon = lon1 + sign(vertex_dlon)*arccos(tan(lat1)/tan(vertex_lat))
    cases:
      - {when: abs(vertex_lat) == 90°, result: undefined, why: ""}
ask:
  bearing: {prompt: Find the bearing on which the route starts., marks: 3, tolerance: 0.1°, precision: 0.01°}
  vertex_lat: {prompt: Find the latitude of V., marks: 4, tolerance: 0.1°, precision: 0.01°}
  vertex_lon: {prompt: Find the longitude of V., marks: 3, tolerance: 0.2°, precision: 0.01°}
goals: [vertex_lat, vertex_lon]
scheme: {dlon: 0.5, arc: 1.5, bearing: 2, vertex_lat: 3, vertex_dlon: 2, vertex_lon: 1}
mistakes:
  - branch: vertex_dlon
    say: You went the wrong way in longitude from the start. V lies between the two ends.
  - branch: vertex_lat
    say: That is the opposite vertex, on the far side of the Earth, which the route does not reach.
hints:
  - At V the route is furthest from the equator, so it crosses the meridian at a right angle.
  - Find the bearing at the start. Then solve the right-angled triangle north pole, start, V.
  - A great circle has two such points. Which does the aircraft pass?
formulas: [great-circle, sine-rule]
figure: vertex
