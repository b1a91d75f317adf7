format: 1
id: great-circle-destination
number: 11
title: Where does the track end?
topic: distance
level: 2
given:
  start: {pick: cities}
  lat1: {kind: latitude, symbol: φ_1, label: latitude of the start, from: start.lat, round: 1′}
  lon1: {kind: longitude, symbol: λ_1, label: longitude of the start, from: start.lon, round: 1′}
  bearing: {kind: bearing, label: initial bearing, range: [0°, 359°], round: 1°}
  distance: {kind: distance, range: [2000 km, 13000 km], round: 10 km}
  radius: {kind: radius, label: radius of the Earth, default: 6371 km}
spread:
  - [bearing < 90°, 90° < bearing < 180°, 180° < bearing < 270°, bearing > 270°]
require: [abs(sin(bearing)) > 0.15, 2° < abs(lat2) < 75°]
statement:
  - >
    A survey aircraft leaves {{ start.name }} ({{ lat1 }}, {{ lon1 }}) on an initial bearing of
    {{ bearing }} and follows a great circle for {{ distance }}. Treat the Earth as a sphere of
    radius {{ radius }}, and neglect the aircraft's height.
  - >
    A listening station in {{ start.name }} ({{ lat1 }}, {{ lon1 }}) records the blast of a large
    meteor. A great-circle track that leaves the station on a bearing of {{ bearing }} ends under
    the blast after {{ distance }}. Treat the Earth as a sphere of radius {{ radius }}.
steps:
  arc:
    kind: angle
    symbol: σ
    label: arc of the track
    solver: arc_of_length(distance, radius)
    why: Turn the distance into an angle at the Earth's centre.
    working: arc = distance/radius*(180°/pi)
  lat2:
    kind: latitude
    symbol: φ_2
    label: latitude of the end
    solver: destination(lat1, lon1, bearing, arc).lat
    why: >
      The north pole and the two ends make a triangle with sides $90° - lat1$ and $arc$. The angle
      between them is {{ 'the bearing' if sin(bearing) >= 0 else '360° less the bearing, and has the
      same cosine' }}. The cosine rule gives the third side, $90° - lat2$.
    working: sin(lat2) = sin(lat1)*cos(arc) + cos(lat1)*sin(arc)*cos(bearing)
  dlon:
    kind: longitude_difference
    solver: destination(lat1, 0, bearing, arc).lon
    why: >
      The angle at the pole is the size of the difference of longitude, which is negative to the west.
      The sine rule gives the sine of $dlon$ and the five-part rule its cosine.
    working:
      - sin(dlon) = sin(arc)*sin(bearing)/cos(lat2)
      - cos(dlon) = (cos(lat1)*cos(arc) - sin(lat1)*sin(arc)*cos(bearing))/cos(lat2)
    cases:
      - {when: abs(lat2) == 90°, result: undefined, why: "The track ends at a pole, which has no longitude."}
  lon2:
    kind: longitude
    symbol: λ_2
    label: longitude of the end
    solver: destination(lat1, lon1, bearing, arc).lon
    why: Add the difference to the starting longitude.
    working: lon2 = lon1 + dlon
    also:
      - lon2 = lon1 + sign(dlon)*arccos((cos(arc) - sin(lat1)*sin(lat2))/(cos(lat1)*cos(lat2)))
      - lon2 = lon1 + (arcsin(sin(arc)*sin(bearing)/cos(lat2)) if cos(dlon) > 0 else 180° - arcsin(sin(arc)*sin(bearing)/cos(lat2)))
    cases:
      - {when: abs(lat2) == 90°, result: undefined, why: ""}
ask:
  lat2: {prompt: Find the latitude of the point where the track ends., marks: 3, tolerance: 0.05°}
  lon2: {prompt: Find its longitude., marks: 3, tolerance: 0.1°, precision: 0.01°}
mistakes:
  - branch: dlon
    say: >
      The sine of the difference of longitude allows two quadrants. The sign of its cosine chooses
      between them.
  - change: {lon2: lon1 - dlon}
    say: You moved the wrong way in longitude. A bearing under 180° leads east.
  - change: {lat2: lat1 + arc*cos(bearing), dlon: arc*sin(bearing)/cos(lat1)}
    say: You followed a straight line on a flat map. Along a great circle the bearing changes.
    distractor: false
hints:
  - Turn the distance into an arc, and join both ends of it to the north pole.
  - The bearing gives the triangle's angle at the start. Its angle at the pole gives the change of longitude.
formulas: [cosine-rule, sine-rule, great-circle]
figure: globe
sketch: {draw: angle_sketch, start: "'start'", angle: "'bearing'", map: 1}
