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
  first_time: {kind: clock_time, symbol: T_1, label: local mean time under the first event, range: ["00:00", "23:55"], round: 5m, optional: true}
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
  # Naming first_time keeps this rule to the part that needs it.
  - need: orbits == round(orbits) and first_time >= 0h
    say: For a local time, orbits must be a whole number of passes.
statement:
  - >
    The map shows the points directly under an invented satellite that studies the radiation belts. Its orbit is a
    circle, whose plane the Earth's bulge turns eastwards once a year, in step with the mean Sun. Heading north, the
    satellite records a burst of particles over latitude {{ lat1 }}, where the local mean solar time is
    {{ first_time }}. It records another over latitude {{ lat2 }}, again heading north. In between, it passes
    {{ 'once' if orbits == 1 else 'twice' if orbits == 2 else 'three times' }} through the northernmost point of its orbit. Ignore every
    other effect of the bulge.
  - >
    All that you know of an invented satellite is this plot of where it was overhead, and that its orbit is a circle
    which always crosses the equator northwards at the same local mean solar time. Its radio falls silent as it
    flies north over latitude {{ lat1 }}, where the local mean solar time is {{ first_time }}, and comes back as it
    flies north over latitude {{ lat2 }}. In between, it passes
    {{ 'once' if orbits == 1 else 'twice' if orbits == 2 else 'three times' }} through the northernmost point of its orbit. Ignore the Earth's bulge,
    except as the cause of the slow turning of the orbit's plane.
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
    why: Use Kepler's third law, with the Earth's GM.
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
  swing1:
    kind: signed_angle
    symbol: α_1
    label: first angle east of the node
    why: >
      The plane keeps its angle to the mean Sun, so each point of the orbit has its own local time, the same on
      every revolution, however the Earth turns below. That time differs from the node's by the triangle's side along
      the equator, which runs backwards on a retrograde orbit.
    working: swing1 = arctan2(cos(inclination)*sin(u1), cos(u1))
  swing2:
    kind: signed_angle
    symbol: α_2
    label: second angle east of the node
    working: swing2 = arctan2(cos(inclination)*sin(u2), cos(u2))
  second_time:
    kind: clock_time
    symbol: T_2
    label: local mean time under the second event
    solver: wrap360(first_time + elapsed + ground_point(inclination, shift, 360°*orbits + u2).lon - ground_point(inclination, shift, u1).lon)
    why: Local time is later to the east, by an hour for each 15°.
    working: second_time = first_time + swing2 - swing1
    check: Neither the period nor the number of orbits enters. This is why such a satellite always sees a latitude in the same light.
ask:
  period: {prompt: Find the period of the orbit., marks: 4, tolerance: 0.01}
  inclination: {prompt: "Find its inclination, from 0° to 180°.", marks: 3, tolerance: 0.1°}
  axis: {prompt: Find its radius., marks: 2, tolerance: 30, precision: 10}
  elapsed: {prompt: How much time passes between the two events?, marks: 5, tolerance: 0.02, precision: 0.01}
  second_time: {prompt: What is the local mean solar time under the satellite at the second event?, marks: 6, tolerance: 2 min, precision: 1m}
goals: [elapsed, second_time]
scheme: {period: 4, inclination: 2, u1: 2, u2: 1, elapsed: 2, swing1: 5, swing2: 1, second_time: 3}
mistakes:
  - change: {inclination: max_lat}
    say: That orbit would run east at its northernmost point. This one runs west, so its inclination is over 90°.
  - change: {u1: lat1, u2: lat2}
    say: You took the latitude to grow evenly. It is the arc along the orbit that does.
  - change: {orbits: orbits - 1}
    say: You are one orbit short. Count one for each pass through the northernmost point.
  - change: {second_time: first_time + elapsed}
    when: abs(wrap180(second_time - first_time - elapsed)) > 20°
    say: That is the time at the first place. The satellite is now over another longitude.
  - change: {second_time: first_time}
    say: The local time repeats only at one point of the orbit. The two events are at different points.
hints:
  - The orbit's plane hardly moves in a few hours. Why does the track not close?
  - Look at how far north the track goes, and which way it runs there.
  - The satellite covers equal arcs of its orbit in equal times. Relate that arc to the latitude.
  - Seen from the Sun, the orbit stands still. What, then, fixes the local time under the satellite?
formulas: sine-rule
figure: {draw: orbit_arc, inclination: inclination, arc: u1, lat: lat1, arc2: u2, lat2: lat2}
