format: 1
id: parallel-or-great-circle
number: 14
title: Along the parallel, or not?
topic: distance
level: 2
given:
  span: {kind: angle, range: [-130°, 130°], round: 1′, hidden: true}
  lat: {kind: latitude, range: [-68°, 68°], round: 10′}
  lon1: {kind: longitude, symbol: λ_1, label: longitude of the start, range: [-179°, 179°], round: 10′}
  lon2: {kind: longitude, symbol: λ_2, label: longitude of the end, from: lon1 + span, round: 10′}
  radius: {kind: radius, label: radius of the Earth, default: 6371 km}
spread:
  - [lat > 0, lat < 0]
require: [abs(lat) > 28°, saving > 60km, parallel_length < 8000km]
statement:
  - >
    A survey aircraft must fly from longitude {{ lon1 }} to longitude {{ lon2 }}, both at latitude
    {{ lat }}. It can keep to the parallel, the shorter way round, or take the great circle. Treat
    the Earth as a sphere of radius {{ radius }}. A nautical mile is 1.852 km.
  - >
    Two waypoints lie on the parallel of {{ lat }}, at longitudes {{ lon1 }} and {{ lon2 }}. One
    pilot keeps heading due {{ 'east' if sin(lon2 - lon1) > 0 else 'west' }} all the way;
    another takes the shortest route. Treat the Earth as a sphere of radius {{ radius }}. A nautical
    mile is 1.852 km.
steps:
  dlon: {use: longitude-difference}
  parallel_length:
    kind: nautical_distance
    symbol: d_p
    label: length along the parallel
    why: The parallel is a circle of radius $radius*cos(lat)$. Divide kilometres by 1.852 for nautical miles.
    working: parallel_length = radius*cos(lat)*abs(dlon)*(pi/180°)
  arc:
    kind: arc
    label: arc of the great circle
    solver: course(lat, lon1, lat, lon2).arc
    why: The north pole and the two ends make a triangle with two sides of $90° - lat$. Use the cosine rule.
    working: cos(arc) = sin(lat)^2 + cos(lat)^2*cos(dlon)
  great_circle_length:
    kind: nautical_distance
    symbol: d_g
    label: length of the great circle
    solver: arc_length(arc, radius)
    why: The length of an arc is the radius times the arc in radians.
    working: great_circle_length = radius*arc*(pi/180°)
  saving:
    kind: nautical_distance
    symbol: Δd
    label: saving
    working: saving = parallel_length - great_circle_length
ask:
  parallel_length: {prompt: Find the length of the route along the parallel., marks: 2, tolerance: 4}
  great_circle_length: {prompt: Find the length of the great-circle route., marks: 3, tolerance: 4}
  saving: {prompt: Find how much shorter the great-circle route is., marks: 1, tolerance: 4}
mistakes:
  - change: {parallel_length: radius*abs(dlon)*pi/180°}
    say: A parallel is smaller than the equator by the factor $cos(lat)$.
  - change: {radius: radius*1.852}
    say: That is in kilometres. Divide by 1.852 for nautical miles.
    marks: {parallel_length: 1}
hints:
  - A parallel is a small circle. How does its radius depend on the latitude?
  - For the great circle, use the triangle that the two ends make with the pole.
formulas: great-circle
figure: {draw: globe, lat1: lat, lat2: lat, parallel: dlon}
sketch: parallel_sketch
