format: 2
id: ground-track
number: 303
title: An orbit from its ground track
topic: satellites
level: 4
given:
  true_axis: {kind: distance, range: [8700, 10300], round: 1, hidden: true}
  node: {kind: longitude, range: [-179°, 180°], round: 0.1°, hidden: true}
  gm: {kind: gm, label: gravitational parameter of the Earth, default: 398600}
  shift:
    kind: angle
    symbol: Δλ
    label: westward shift in one orbit
    from: 360°*(2*pi*sqrt(true_axis^3/gm)*1s)/24h
    round: 0.01°
    # Each end of five orbits to 1°.
    read: 0.4°
    read_as: 1° of latitude or longitude, measuring over the longest span that you can
  # The Earth's bulge turns a circular orbit once a year if cos i = −(a/12352 km)^3.5.
  max_lat:
    kind: latitude
    symbol: φ_max
    label: greatest latitude
    from: arccos((true_axis/12352km)^3.5)
    round: 0.1°
    read: 1°
    read_as: 1° of latitude or longitude, measuring over the longest span that you can
  first_arc: {kind: signed_angle, range: [-68°, 68°], round: 1°, hidden: true}
  second_arc: {kind: angle, range: [52°, 68°], round: 1°, hidden: true}
  lat1: {kind: latitude, symbol: φ_1, label: first latitude, from: arcsin(sin(max_lat)*sin(first_arc)), round: 0.1°}
  lat2: {kind: latitude, symbol: φ_2, label: second latitude, from: -sign(first_arc)*arcsin(sin(max_lat)*sin(second_arc)), round: 0.1°}
  orbits: {kind: integer, symbol: N, label: passes through the northernmost point, range: [1, 3], round: 1}
chart: {draw: track, inclination: 180° - max_lat, node: node, orbits: 5}
spread:
  - [lat1 < 0, lat1 > 0]
require:
  - abs(first_arc) >= 52°
  - abs(u2 - u1 - lat2 + lat1) > 17°
valid:
  - need: shift > 0°
    say: The shift is the angle by which the track moves west in one orbit, so give a positive one.
  - need: max_lat > 0° and abs(lat1) <= max_lat and abs(lat2) <= max_lat
    say: The track must reach both latitudes. Give a positive max_lat that is at least as large as each.
  - need: orbits > 0 or (orbits == 0 and lat2 >= lat1)
    say: The second pass must come after the first. Give more orbits.
statement:
  - >
    The map shows the points directly under an invented satellite that studies the radiation belts.
    Its orbit is a circle, whose plane turns eastwards once a year and so keeps pace with the mean
    Sun. Heading north, the satellite records a burst of particles over latitude {{ lat1 }}. It records
    another over latitude {{ lat2 }}, again heading north. In between, it makes {{ orbits }}
    {{ 'pass' if orbits == 1 else 'passes' }} through the northernmost point of its orbit. Take the
    Earth to be a sphere.
  - >
    All that you know of an invented satellite is this plot of where it was overhead, and that its
    orbit is a circle which always crosses the equator northwards at the same local mean solar time.
    Its radio falls silent as it flies north over latitude {{ lat1 }}, and comes back as it flies
    north over latitude {{ lat2 }}. In between, it makes {{ orbits }}
    {{ 'pass' if orbits == 1 else 'passes' }} through the northernmost point of its orbit. Take the Earth to be a sphere.
steps:
  period:
    kind: period_hours
    round: 0.001
    why: >
      The orbit is a nearly fixed circle with the Earth turning under it, so each northward crossing of the
      equator falls west of the last by the turn made in one orbit. Measure across all five orbits,
      and divide. The plane keeps pace with the Sun, so the Earth turns under it once in a solar day.
    working: period = 24h*shift/360°
  inclination:
    kind: arc
    symbol: i
    label: inclination
    round: 0.1°
    why: >
      A great circle reaches a latitude equal to its tilt. At its northernmost point this track runs
      west, far faster than the Earth's turning could carry it, so the orbit is retrograde.
    working: inclination = 180° - max_lat
  axis:
    kind: distance
    symbol: a
    label: radius of the orbit
    round: 1
    why: Gravity supplies the centripetal force, which is Kepler's third law.
    working: axis = (gm*(period/1s)^2/(4*pi^2))^(1/3)
  u1:
    kind: signed_angle
    symbol: u_1
    label: first arc from the equator
    solver: arc_from_node(inclination, lat1)
    why: >
      The satellite moves evenly along its orbit, and not in latitude. The orbit, the equator and the
      satellite's meridian make a right-angled spherical triangle; apply the sine rule to it.
    working: sin(u1) = sin(lat1)/sin(inclination)
    keep: abs(u1) <= 90°
    because: The satellite is heading north.
  u2:
    kind: signed_angle
    symbol: u_2
    label: second arc from the equator
    solver: arc_from_node(inclination, lat2)
    working: sin(u2) = sin(lat2)/sin(inclination)
    keep: abs(u2) <= 90°
    because: It is heading north again.
  elapsed:
    kind: time
    symbol: Δt
    label: time between the passes
    round: 0.001
    why: Each pass through the northernmost point adds one orbit to the arc between the two places.
    working: elapsed = period*(orbits + (u2 - u1)/360°)
    check: The northbound half of an orbit takes half a period, so this is within that of $orbits*period$.
ask:
  period: {prompt: Find the period of the orbit., marks: 5, tolerance: 0.01}
  inclination: {prompt: "Find its inclination, from 0° to 180°.", marks: 4, tolerance: 0.1°}
  axis: {prompt: Find its radius., marks: 3, tolerance: 30, precision: 10}
  elapsed: {prompt: How much time passes between the two events?, marks: 8, tolerance: 0.02, precision: 0.01}
goals:
  inclination: Find the inclination of the orbit, from 0° to 180°.
  elapsed: ""
mistakes:
  - change: {inclination: max_lat}
    say: That orbit would run east at its northernmost point. This one runs west, so its inclination is over 90°.
  - change: {u1: lat1, u2: lat2}
    say: You took the latitude to grow evenly. It is the arc along the orbit that does.
  - change: {orbits: orbits - 1}
    say: You are one orbit short. Count one for each pass through the northernmost point.
hints:
  - The orbit's plane hardly moves in a few hours. Why does the track not close?
  - Look at how far north the track goes, and which way it runs there.
  - The satellite covers equal arcs of its orbit in equal times. Relate that arc to the latitude.
formulas: sine-rule
figure: {draw: orbit_arc, inclination: inclination, arc: u1, lat: lat1, arc2: u2, lat2: lat2}
