format: 2
id: flight-grazing-star
number: 363
title: The navigator's star
topic: distance
level: 4
given:
  site: {pick: cities}
  star: {pick: stars}
  lat1: {kind: latitude, symbol: φ_1, label: latitude of the start, from: site.lat, round: 1′}
  lon1: {kind: longitude, symbol: λ_1, label: longitude of the start, from: site.lon, round: 1′}
  dec: {kind: declination, from: star.dec, round: 1′}
  coin: {kind: integer, range: [0, 1], round: 1, hidden: true}
  direction: {kind: choice, options: [east, west], from: "'east' if coin == 1 else 'west'"}
  beyond: {kind: arc, range: [15°, 70°], round: 0.1°, hidden: true}
  radius: {kind: radius, label: radius of the Earth, default: 6371 km}
  distance: {kind: distance, label: length of the flight, from: "arc_length(grazing_route(lat1, dec, direction, 0°).to_vertex + beyond, radius)", round: 10}
spread:
  - [dec < 0, dec > 0]
require:
  - 28° < abs(dec) < 65° and lat1*dec < 0 and 8° < abs(lat1) < 84° - abs(dec)
  - 6000km < distance < 13500km and abs(lat2 - lat1) > 4°
valid:
  - need: dec != 0°
    say: A star on the equator grazes the horizon only at the poles, so the route would not head east or west. Give another dec.
  - need: abs(lat1) <= 90° - abs(dec)
    say: The route cannot start nearer a pole than its vertex. The sizes of lat1 and dec may add up to 90° at most.
statement:
  - >
    A survey aircraft leaves {{ site.name }} ({{ lat1 }}, {{ lon1 }}) and flies {{ distance }} along a great circle, always
    gaining ground to the {{ direction }}. Its navigator notes that {{ star.name }} (declination {{ dec }}) rises above the
    horizon every day at every place on the route but one. At that place, part of the way along, the star only just reaches the
    horizon. The Earth is a sphere. Ignore refraction, daylight and the aircraft's height.
  - >
    The flight plan of a long-range drone is lost, but for three facts. It started from {{ site.name }} ({{ lat1 }}, {{ lon1 }}).
    It followed a great circle for {{ distance }}, towards the {{ direction }} rather than the
    {{ 'west' if direction == 'east' else 'east' }}. And between start and finish it passed over exactly one place from which
    {{ star.name }} (declination {{ dec }}) never climbs above the horizon. The Earth is a sphere. Ignore refraction.
steps:
  vertex_lat:
    kind: latitude
    symbol: φ_V
    label: latitude of the vertex
    solver: grazing_route(lat1, dec, direction, grazing_route(lat1, dec, direction, 0°).to_vertex).lat
    cases:
      - when: dec > 0°
        why: >
          The star culminates on the horizon along one southern parallel, and never rises beyond it. A route that crossed this parallel
          would have many places with no star. So it only touches it, at its southernmost point V, where it runs due {{ direction }}.
        working: vertex_lat = dec - 90°
    why: >
      The star culminates on the horizon along one northern parallel, and never rises beyond it. A route that crossed this parallel
      would have many places with no star. So it only touches it, at its northernmost point V, where it runs due {{ direction }}.
    working: vertex_lat = dec + 90°
  bearing:
    kind: bearing
    label: initial bearing
    solver: grazing_route(lat1, dec, direction, 0°).bearing
    why: >
      The start, V and the pole nearer V make a triangle with a right angle at V. The sine rule gives the sine of its angle at the
      start, and so that of the bearing{{ ', which is negative for a flight to the west' if direction == 'west' else '' }}.
    working: sin(bearing) = cos(vertex_lat)/cos(lat1)
    cases:
      - {when: direction == 'west', working: sin(bearing) = -cos(vertex_lat)/cos(lat1)}
    keep: cos(bearing)*vertex_lat >= 0°
    because: V lies ahead, so the flight sets off to the {{ 'north' if dec < 0 else 'south' }} of due {{ direction }}.
  arc:
    kind: angle
    symbol: σ
    label: arc of the route
    why: Turn the distance into an angle at the Earth's centre.
    working: arc = distance/radius*(180°/pi)
  lat2:
    kind: latitude
    symbol: φ_2
    label: latitude of the end
    solver: grazing_route(lat1, dec, direction, arc).lat
    why: In the triangle of the north pole, the start and the end, two sides and the angle between them are now known. Use the cosine rule.
    working: sin(lat2) = sin(lat1)*cos(arc) + cos(lat1)*sin(arc)*cos(bearing)
  dlon:
    kind: longitude_difference
    label: change of longitude
    solver: grazing_route(lat1, dec, direction, arc).dlon
    why: The change of longitude may be over 90°, so find both its sine, by the sine rule, and its cosine, by the five-part rule.
    working:
      - sin(dlon) = sin(arc)*sin(bearing)/cos(lat2)
      - cos(dlon) = (cos(lat1)*cos(arc) - sin(lat1)*sin(arc)*cos(bearing))/cos(lat2)
  lon2:
    kind: longitude
    symbol: λ_2
    label: longitude of the end
    working: lon2 = lon1 + dlon
    check: The end is no further from the equator than V, as every point of the great circle must be.
ask:
  vertex_lat: {prompt: At what latitude does the star only just reach the horizon?, marks: 4, tolerance: 0.05°}
  bearing: {prompt: On what bearing does the flight set off?, marks: 6, tolerance: 0.1°, precision: 0.01°}
  lat2: {prompt: Find the latitude at which the flight ends., marks: 5, tolerance: 0.15°, precision: 0.01°}
  lon2: {prompt: Find the longitude at which it ends., marks: 5, tolerance: 0.2°, precision: 0.01°}
goals: [lat2, lon2]
scheme: {vertex_lat: 6, bearing: 6, arc: 1, lat2: 3, dlon: 3, lon2: 1}
mistakes:
  - change: {vertex_lat: -dec}
    say: The star's greatest altitude is 90° less the gap between latitude and declination. It is zero when that gap is 90°.
  - change: {dlon: "arcsin(sin(arc)*sin(bearing)/cos(lat2))"}
    when: abs(dlon) > 90°
    say: The longitude changes by more than 90°, which the sine rule alone cannot tell.
  - branch: bearing
    say: That bearing leads away from the vertex, so the flight would not pass the place where the star grazes the horizon.
  - change: {bearing: 90° if direction == 'east' else 270°}
    say: A great circle runs due east or west only at its vertex, and the start is not there.
hints:
  - Mark on a globe all the places from which the star never rises. How can a route have just one point in that region?
  - Where a great circle comes nearest a pole, it cuts the meridian at a right angle.
  - Find the initial bearing, and then follow the great circle.
formulas: [cosine-rule, sine-rule, culmination]
figure: grazing_route
forms:
  - drop: [distance, arc, lat2, dlon, lon2]
    given:
      lat2:
        kind: latitude
        symbol: φ_2
        label: latitude of the end
        from: grazing_route(lat1, dec, direction, grazing_route(lat1, dec, direction, 0°).to_vertex + beyond).lat
        round: 1′
    require:
      - 28° < abs(dec) < 65° and lat1*dec < 0 and 8° < abs(lat1) < 84° - abs(dec)
      - 6000km < distance < 13500km and abs(lat2 - lat1) > 4° and abs(vertex_lat - lat2) > 5°
    valid:
      - need: 0° < abs(dec) < 90° and max(abs(lat1), abs(lat2)) <= 90° - abs(dec)
        say: Give a star off the equator and the poles, and latitudes whose sizes are at most 90° less that of dec.
    statement:
      - >
        A survey aircraft leaves {{ site.name }} ({{ lat1 }}, {{ lon1 }}) and takes the shortest way to a point at latitude {{ lat2 }},
        always gaining ground to the {{ direction }}. Its navigator notes that {{ star.name }} (declination {{ dec }}) rises above the
        horizon every day at every place on the route but one. At that place, part of the way along, the star only just reaches the
        horizon. The Earth is a sphere. Ignore refraction, daylight and the aircraft's height.
      - >
        The flight plan of a long-range drone is lost, but for three facts. It started from {{ site.name }} ({{ lat1 }}, {{ lon1 }}).
        It took the shortest way to a point at latitude {{ lat2 }}, towards the {{ direction }} rather than the
        {{ 'west' if direction == 'east' else 'east' }}. And between start and finish it passed over exactly one place from which
        {{ star.name }} (declination {{ dec }}) never climbs above the horizon. The Earth is a sphere. Ignore refraction.
    steps:
      before:
        kind: arc
        symbol: σ_1
        label: arc from the start to the vertex
        solver: grazing_route(lat1, dec, direction, 0°).to_vertex
        why: In the same right-angled triangle, the cosine rule gives the arc from the start to V.
        working: cos(before) = sin(lat1)/sin(vertex_lat)
      after:
        kind: arc
        symbol: σ_2
        label: arc from the vertex to the end
        solver: grazing_route(lat2, dec, direction, 0°).to_vertex
        why: The end makes another such triangle, on the other side of V.
        working: cos(after) = sin(lat2)/sin(vertex_lat)
      arc: {kind: angle, symbol: σ, label: arc of the route, why: "V lies between the start and the end, so the arcs add.", working: arc = before + after}
      distance: {kind: distance, label: length of the flight, round: 1, working: distance = radius*arc*(pi/180°)}
      dlon:
        kind: longitude_difference
        label: change of longitude
        solver: grazing_route(lat1, dec, direction, arc).dlon
        why: >
          The change of longitude may be over 90°. In the triangle of the north pole, the start and the end, find both its sine, by the
          sine rule, and its cosine, by the five-part rule.
        working:
          - sin(dlon) = sin(arc)*sin(bearing)/cos(lat2)
          - cos(dlon) = (cos(lat1)*cos(arc) - sin(lat1)*sin(arc)*cos(bearing))/cos(lat2)
      lon2:
        kind: longitude
        symbol: λ_2
        label: longitude of the end
        working: lon2 = lon1 + dlon
        check: The arc is under 180°, so this is indeed the shortest way between the two points.
    ask:
      distance: {prompt: How long is the route?, marks: 5, tolerance: 20, precision: 1}
      lon2: {prompt: Find the longitude at which the flight ends., marks: 5, tolerance: 0.2°, precision: 0.01°}
    goals: [distance, lon2]
    scheme: {vertex_lat: 6, bearing: 3, before: 3, after: 2, arc: 1, distance: 1, dlon: 3, lon2: 1}
    mistakes:
      - change: {vertex_lat: -dec}
        say: The star's greatest altitude is 90° less the gap between latitude and declination. It is zero when that gap is 90°.
      - change: {dlon: "arcsin(sin(arc)*sin(bearing)/cos(lat2))"}
        when: abs(dlon) > 90°
        say: The longitude changes by more than 90°, which the sine rule alone cannot tell.
      - change: {arc: abs(before - after)}
        say: The flight passes its vertex, so the arcs on the two sides of it add.
    hints:
      - Mark on a globe all the places from which the star never rises. How can a route have just one point in that region?
      - Where a great circle comes nearest a pole, it cuts the meridian at a right angle.
      - Split the route at that point, and solve the two right-angled triangles.
