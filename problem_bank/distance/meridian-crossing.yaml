format: 1
id: meridian-crossing
number: 13
title: Crossing a meridian
topic: distance
level: 2
given:
  start: {pick: cities}
  ahead: {kind: angle, range: [-110°, 110°], round: 1°, hidden: true}
  lat1: {kind: latitude, symbol: φ_1, label: latitude of the start, from: start.lat, round: 1′}
  lon1: {kind: longitude, symbol: λ_1, label: longitude of the start, from: start.lon, round: 1′}
  bearing: {kind: bearing, label: initial bearing, range: [0°, 359°], round: 1°}
  lon2: {kind: longitude, symbol: λ_2, label: longitude of the meridian, from: lon1 + ahead, round: 5°}
spread:
  - [bearing < 90°, 90° < bearing < 180°, 180° < bearing < 270°, bearing > 270°]
require: [abs(sin(bearing)) > 0.3, abs(dlon) > 20°, 20° < arc < 125°, 3° < abs(lat2) < 72°]
valid:
  - need: abs(lat1) < 90° and sin(bearing) != 0
    say: That track runs along a meridian, and meets the others only at the poles. Change lat1 or bearing.
statement:
  - >
    A survey aircraft leaves {{ start.name }} ({{ lat1 }}, {{ lon1 }}) on an initial bearing of
    {{ bearing }} and follows a great circle. It must report as it crosses the meridian of
    {{ lon2 }}. Treat the Earth as a sphere.
  - >
    A long-range drone leaves {{ start.name }} ({{ lat1 }}, {{ lon1 }}) on a bearing of {{ bearing }} and
    follows a great circle round the Earth, a sphere. A relay is to listen for it where it crosses
    the meridian of {{ lon2 }}.
steps:
  dlon: {use: longitude-difference}
  lat2:
    kind: latitude
    symbol: φ_2
    label: latitude of the crossing
    solver: meridian_crossing(lat1, lon1, bearing, lon2).lat
    why: >
      In the triangle north pole, start, crossing, four parts lie in a row: the angle at the start,
      $90° - lat1$, the angle at the pole, and $90° - lat2$. The two angles are {{ 'the bearing and the
      difference of longitude' if sin(bearing) > 0 else '360° less the bearing and the difference of
      longitude without its sign. Both sines then change sign, which cancels' }}. Use the four-part
      rule.
    working: tan(lat2) = (sin(lat1)*cos(dlon)*sin(bearing) + sin(dlon)*cos(bearing))/(cos(lat1)*sin(bearing))
  arc:
    kind: turn
    symbol: σ
    label: arc to the crossing
    solver: meridian_crossing(lat1, lon1, bearing, lon2).arc
    why: The sine rule and the cosine rule give the side from the start to the crossing.
    working:
      - sin(arc) = cos(lat2)*sin(dlon)/sin(bearing)
      - cos(arc) = sin(lat1)*sin(lat2) + cos(lat1)*cos(lat2)*cos(dlon)
ask:
  lat2: {prompt: Find the latitude of the crossing., marks: 4, tolerance: 0.05°}
  arc: {prompt: Find the angle that the track up to there subtends at the Earth's centre., marks: 2, tolerance: 0.1°, precision: 0.01°}
mistakes:
  - change: {lat2: lat1 + dlon*cos(bearing)/sin(bearing)}
    say: You followed a straight line on a flat map. Along a great circle the bearing changes.
  - change: {dlon: -dlon}
    say: You took the difference of longitude the wrong way round, which follows the track backwards.
hints:
  - Join the start and the crossing to the north pole. You know two angles and the side between them.
  - The side that you want, 90° less the latitude, is the fourth of four parts in a row.
formulas: [four-part-rule, great-circle]
figure: globe
sketch: {draw: angle_sketch, start: "'start'", angle: "'bearing'", map: 1}
