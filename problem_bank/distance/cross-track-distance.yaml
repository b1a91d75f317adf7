format: 2
id: cross-track-distance
number: 115
title: The strongest signal
topic: distance
level: 3
given:
  start: {pick: cities}
  end: {pick: cities}
  lat1: {kind: latitude, symbol: φ_1, label: latitude of the start, from: start.lat, round: 1′}
  lon1: {kind: longitude, symbol: λ_1, label: longitude of the start, from: start.lon, round: 1′}
  lat2: {kind: latitude, symbol: φ_2, label: latitude of the end, from: end.lat, round: 1′}
  lon2: {kind: longitude, symbol: λ_2, label: longitude of the end, from: end.lon, round: 1′}
  aside: {kind: angle, range: [-50°, 50°], round: 0.1°, hidden: true}
  share: {kind: number, range: [0.35, 0.95], round: 0.001, hidden: true}
  way: {kind: bearing, from: "course(lat1, lon1, lat2, lon2).bearing + aside", round: 0.01°, hidden: true}
  far: {kind: arc, from: "share*course(lat1, lon1, lat2, lon2).arc", round: 0.01°, hidden: true}
  lat3: {kind: latitude, symbol: φ_3, label: latitude of S, from: "destination(lat1, lon1, way, far).lat", round: 1′}
  lon3: {kind: longitude, symbol: λ_3, label: longitude of S, from: "destination(lat1, lon1, way, far).lon", round: 1′}
  radius: {kind: radius, label: radius of the Earth, default: 6371 km}
spread:
  - [aside > 0, aside < 0]
require:
  - abs(lat3) < 58°
  - 25° < arc < 105° and 15° < reach
  # Were the nearest point an airport, its latitude could be copied and the perpendicular skipped.
  - 5° < along < arc - 5°
  - 6° < offset < 27° and 3° < abs(near_lat) < 75°
  # No airliner crosses Antarctica: the route stays north of 66° S, or ends before it turns.
  - >
    vertex(lat1, lon1, lat2, lon2).lat > -66° or cos(bearing) > 0
    or cos(course(lat2, lon2, lat1, lon1).bearing) > 0
valid:
  - need: 0° < course(lat1, lon1, lat2, lon2).arc < 180°
    say: The two ends coincide or are antipodal, so they fix no route. Move one of them.
  - need: 0° < course(lat1, lon1, lat3, lon3).arc < 180°
    say: S is at the start, or opposite it. Exchange the two ends of the route.
statement:
  - >
    An aircraft flies by the shortest route from {{ start.name }} ({{ lat1 }}, {{ lon1 }}) to
    {{ end.name }} ({{ lat2 }}, {{ lon2 }}). An expedition that has halted at S ({{ lat3 }}, {{ lon3 }})
    listens to its short-wave radio from take-off to landing, and notes when the signal is
    strongest. Assume that the signal weakens steadily with distance over the Earth, a sphere of
    radius {{ radius }}, and neglect the aircraft's height.
  - >
    A thunderstorm stands still at S ({{ lat3 }}, {{ lon3 }}) while an aircraft flies by the
    shortest route from {{ start.name }} ({{ lat1 }}, {{ lon1 }}) to {{ end.name }} ({{ lat2 }},
    {{ lon2 }}). A receiver on board records the lightning's radio noise from take-off to landing,
    and the log marks when this signal is strongest. Assume that it weakens steadily with distance
    over the Earth, a sphere of radius {{ radius }}, and neglect the aircraft's height.
steps:
  dlon: {use: longitude-difference, label: difference of longitude to the end}
  arc: {use: route-arc, mistakes: []}
  bearing: {use: route-bearing, mistakes: []}
  dlon3: {use: longitude-difference, with: {lon2: lon3}, symbol: Δλ_3, why: Do the same from the start to S., label: difference of longitude to S}
  reach: {use: route-arc, with: {lat2: lat3, lon2: lon3, dlon: dlon3}, symbol: σ_3, why: "", mistakes: [], label: arc from the start to S}
  bearing3:
    {use: route-bearing, with: {lat2: lat3, lon2: lon3, dlon: dlon3, arc: reach}, symbol: θ_3, why: "", check: "", mistakes: [], label: bearing of S from the start}
  offset:
    kind: altitude
    symbol: x
    label: arc from S to the route's great circle
    solver: route_approach(lat1, lon1, lat2, lon2, lat3, lon3).offset
    why: >
      The signal is strongest where the aircraft is nearest. Drop a perpendicular from S to the route's
      great circle. In the right-angled triangle start, S, foot, the two bearings give the angle at the
      start, and the sine rule the side opposite it.
    working: sin(offset) = sin(reach)*abs(sin(bearing3 - bearing))
  along:
    kind: signed_angle
    symbol: s
    label: arc from the start to the foot of the perpendicular
    solver: route_approach(lat1, lon1, lat2, lon2, lat3, lon3).along
    why: The same triangle gives the arc from the start to the foot of the perpendicular.
    working:
      - sin(along) = sin(reach)*cos(bearing3 - bearing)/cos(offset)
      - cos(along) = cos(reach)/cos(offset)
  flown:
    kind: arc
    symbol: f
    label: arc flown to the nearest point
    cases:
      - when: 0° <= along <= arc
        why: The foot lies on the route, since $along$ is between 0° and $arc$. The signal is strongest there.
        working: flown = along
      - when: wrap180(along - arc/2) > 0
        why: The foot lies beyond the end of the route, so it must be rejected. The signal is strongest at landing.
        working: flown = arc
    why: The foot lies behind the start, so it must be rejected. The signal is strongest at take-off.
    working: flown = 0°
  least:
    kind: arc
    symbol: σ_min
    label: least arc from S to the aircraft
    solver: route_approach(lat1, lon1, lat2, lon2, lat3, lon3).least
    why: The aircraft is then $along - flown$ from the foot, at right angles to $offset$.
    working: cos(least) = cos(offset)*cos(along - flown)
    cases:
      - {when: flown == along, why: "", working: least = offset}
  distance:
    kind: distance
    label: least distance
    solver: arc_length(least, radius)
    why: The length of an arc is the radius times the arc in radians.
    working: distance = radius*least*(pi/180°)
  near_lat:
    kind: latitude
    label: latitude of the aircraft
    solver: route_approach(lat1, lon1, lat2, lon2, lat3, lon3).nearest.lat
    why: Follow the route for the arc $flown$. Apply the cosine rule to the triangle north pole, start, aircraft.
    working: sin(near_lat) = sin(lat1)*cos(flown) + cos(lat1)*sin(flown)*cos(bearing)
ask:
  bearing: {prompt: Find the bearing on which the route starts., marks: 2, tolerance: 0.1°, precision: 0.01°}
  offset: {prompt: "Find the least arc from S to the great circle through the two airports.", marks: 3, tolerance: 0.1°, precision: 0.01°}
  distance: {prompt: Find the aircraft's distance from S when the signal is strongest., marks: 3, tolerance: 12 km}
  near_lat: {prompt: Find the aircraft's latitude at that moment., marks: 2, tolerance: 0.15°, precision: 0.01°}
goals:
  distance: How far is the aircraft from S when the signal is strongest?
  near_lat: At what latitude is it then?
scheme: {arc: 0.5, bearing: 1, reach: 0.5, bearing3: 1, offset: 3, along: 1, flown: 0.5, distance: 0.5, near_lat: 2}
mistakes:
  - change:
      offset: arccos(cos(reach)*cos(arc/2) + sin(reach)*sin(arc/2)*cos(bearing3 - bearing))
      along: arc/2
    say: The aircraft is nearest at the foot of the perpendicular from S, which need not be the middle of the route.
  - change: {offset: reach*abs(sin(bearing3 - bearing))}
    say: You used a plane right-angled triangle. On the sphere it is the sines of the sides that are in proportion.
  - change: {along: reach*cos(bearing3 - bearing)}
    say: You found the foot of the perpendicular from a plane triangle. On the sphere it is the tangents of these sides that are in proportion.
  - change: {near_lat: lat1 + (lat2 - lat1)*flown/arc}
    say: Along a great circle the latitude does not change at a steady rate.
  - change: {offset: 90° - offset, along: "route_approach(lat1, lon1, lat2, lon2, lat3, lon3).along"}
    say: That is measured from the pole of the route's great circle, which is 90° from the circle itself.
hints:
  - The signal is strongest where the aircraft is nearest. On a whole great circle, that is at the foot of a perpendicular.
  - Find the bearings from the start to the end and to S. Their difference gives an angle of a right-angled triangle.
  - Check whether the aircraft ever reaches the foot.
formulas: [great-circle, cosine-rule, sine-rule]
figure: cross_track
