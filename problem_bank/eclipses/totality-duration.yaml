format: 2
id: totality-duration
number: 334
title: An eclipse at noon
topic: eclipses
level: 4
decimals: 5
given:
  after: {kind: date, range: [1750-01-01, 2250-12-31], hidden: true}
  moment: {kind: julian_date, from: eclipse_noon(next_solar_eclipse(after)), round: 0.00001, hidden: true}
  when: {kind: date, from: start_of_day(moment), hidden: true}
  ra: {kind: right_ascension, label: right ascension of both, from: eclipse_scene(moment).sun_ra, round: 1s}
  sun_dec: {kind: declination, symbol: δ_S, label: Sun's declination, from: eclipse_scene(moment).sun_dec, round: 0.001°}
  moon_dec: {kind: declination, symbol: δ_M, label: Moon's declination, from: eclipse_scene(moment).moon_dec, round: 0.001°}
  sun_distance: {kind: large_distance, symbol: D, label: Sun's distance, from: eclipse_scene(moment).sun_distance, round: 5 sf}
  moon_distance: {kind: distance, label: Moon's distance, from: eclipse_scene(moment).moon_distance, round: 10}
  node_ra: {kind: right_ascension, symbol: α_0, label: right ascension of the Moon's crossing, from: ra - eclipse_scene(moment).node_gap, round: 1s}
  earth_speed: {kind: speed, symbol: V, label: Earth's orbital speed, from: eclipse_scene(moment).earth_speed, round: 0.01}
  sun_radius: {kind: radius, symbol: R_Sun, label: radius of the Sun, default: 695700 km}
  moon_radius: {kind: radius, symbol: R_Moon, label: radius of the Moon, default: 1737 km}
  radius: {kind: radius, label: radius of the Earth, default: 6378 km}
  axis: {kind: distance, symbol: a, label: semi-major axis of the Moon's orbit, default: 384400 km}
  gm: {kind: gm, label: GM of the Earth and the Moon together, default: 403500}
  spin_period: {kind: seconds, symbol: P, label: sidereal day, default: 86164.1 s}
spread:
  - [umbra_radius > 0km, umbra_radius > 0km, umbra_radius < 0km]
require: [abs(sun_dec) > 4°, 0.3*radius < abs(miss) < 0.87*radius, abs(umbra_radius) > 35km, abs(lat) < 75°]
valid:
  - need: radius + moon_radius < moon_distance < 2*axis and moon_distance + sun_radius < sun_distance/2 and moon_radius < sun_radius
    say: The Moon must be clear of the Earth, within twice axis, and far nearer and smaller than the Sun.
  - need: abs(moon_dec - sun_dec) < 60° and eclipse_axis(sun_dec, 0°, sun_distance, moon_dec, 0°, moon_distance, radius).miss < radius
    say: With these declinations the shadow's axis misses the Earth.
  - need: abs(eclipse_axis(sun_dec, 0°, sun_distance, moon_dec, 0°, moon_distance, radius).lon) < 90°
    say: With these declinations the shadow falls beyond the pole, where it is midnight. Bring moon_dec nearer to sun_dec.
  - need: abs(sin(ra)) > 0 and abs(sin(ra - node_ra)) > 0 and spin_period > 0s
    say: On the equator, a place does not fix the direction of motion. Move ra off 0h, 12h and node_ra.
statement:
  - >
    At one instant of the solar eclipse of {{ when }}, the Sun and the Moon have the same right ascension, {{ ra }}.
    The Sun is at declination {{ sun_dec }} and distance {{ sun_distance }}, and the Moon at {{ moon_dec }} and
    {{ moon_distance }}, all from the Earth's centre. The Moon's orbit, a Kepler ellipse, crosses the equator
    northwards at right ascension {{ node_ra }}. The Earth goes round the Sun at {{ earth_speed }}, in the plane of
    the ecliptic. You stand where the two discs are concentric at that instant. All three bodies are spheres. Take
    each orbital velocity as square to the line from the Sun to the Moon, every velocity as steady while the shadow
    passes, and the ground under it as flat. Ignore refraction and the travel time of light.
  - >
    An expedition for the eclipse of {{ when }} picks the place where the Moon is centred on the Sun at exactly
    local apparent noon. Both then have the geocentric right ascension {{ ra }}. The Sun's declination is
    {{ sun_dec }} and the Moon's {{ moon_dec }}; their distances from the Earth's centre are {{ sun_distance }} and
    {{ moon_distance }}. The Earth's orbital speed is {{ earth_speed }}, in the plane of the ecliptic. The Moon
    follows a Kepler ellipse, whose ascending node on the equator is at right ascension {{ node_ra }}. All three
    bodies are spheres. Take each orbital velocity as square to the line from the Sun to the Moon, every velocity as
    steady while the shadow passes, and the ground under it as flat. Ignore refraction and the travel time of light.
steps:
  tilt:
    kind: angle
    symbol: ε
    label: tilt of the axis
    round: 0.00001°
    why: >
      On the ground the shadow is an ellipse that slides askew, but in a plane square to its axis it is a
      circle. So find the circle's size, and its velocity past the observer, in that plane, and project onto
      the ground last. First the place: the three centres lie in the plane of its meridian, and at the Sun the
      axis makes a tiny angle with the line to the Earth's centre.
    working: tilt = arctan(moon_distance*sin(moon_dec - sun_dec)/(sun_distance - moon_distance*cos(moon_dec - sun_dec)))
  miss:
    kind: offset_km
    symbol: m
    label: how far north of the Earth's centre the axis passes
    round: 0.1
    why: At the Moon, the angle between the axis and the line to the Earth's centre is an exterior angle of that triangle.
    working: miss = moon_distance*sin(moon_dec - sun_dec + tilt)
  zenith:
    kind: altitude
    symbol: z
    label: angle from the axis to the vertical
    why: The axis meets the ground at this angle to the vertical, which is positive if the Sun is to the south.
    working: sin(zenith) = miss/radius
  lat:
    kind: latitude
    label: latitude
    solver: eclipse_axis(sun_dec, 0°, sun_distance, moon_dec, 0°, moon_distance, radius).lat
    why: Add it to the declination of the axis, which is the Sun's less the tilt.
    working: lat = sun_dec - tilt + zenith
  reach:
    kind: distance
    symbol: L
    label: distance from the Moon to the observer
    round: 1
    solver: eclipse_axis(sun_dec, 0°, sun_distance, moon_dec, 0°, moon_distance, radius).reach
    why: The observer is nearer the Moon than the Earth's centre is. So close to the tip of the cone, that matters.
    working: reach = sqrt(moon_distance^2 - miss^2) - radius*cos(zenith)
  span:
    kind: large_distance
    symbol: l
    label: distance from the Sun to the Moon
    round: 7 sf
    why: The same triangle gives the length of the axis from the Sun to the Moon.
    working: span = (sun_distance - moon_distance*cos(moon_dec - sun_dec))/cos(tilt)
  taper:
    kind: number
    symbol: k
    label: sine of half the cone's angle
    round: 0.0000001
    why: The umbra is bounded by the outer common tangents of the Sun and the Moon.
    working: taper = (sun_radius - moon_radius)/span
  umbra_radius:
    kind: offset_km
    symbol: ρ
    label: radius of the shadow
    round: 0.01
    solver: umbra_section(span, sun_radius, moon_radius, reach)
    cases:
      - when: reach*taper > moon_radius
        why: The cone closes above the ground and opens again, so the radius comes out negative and the eclipse is annular.
    why: The cone has not yet closed at the ground, so the eclipse is total.
    working: umbra_radius = (moon_radius - reach*taper)/sqrt(1 - taper^2)
  moon_speed:
    kind: speed
    label: Moon's orbital speed
    round: 0.0001
    solver: speed_from_areas(moon_distance, axis, sqrt(gm))
    why: Now the velocities, in a frame that goes with the Earth's centre and does not turn. The vis-viva equation gives the Moon's.
    working: moon_speed = sqrt(gm*(2/moon_distance - 1/axis))
  track_angle:
    kind: altitude
    symbol: ψ_M
    label: Moon's heading, north of east
    solver: orbit_heading(moon_dec, ra - node_ra)
    why: >
      The orbit, the equator and the Moon's hour circle make a right-angled triangle, with the legs $moon_dec$ and
      $ra - node_ra$. The heading is the complement of its angle at the Moon, so the four-part rule gives
    working: tan(track_angle) = sin(moon_dec)*cos(ra - node_ra)/sin(ra - node_ra)
  sun_angle:
    kind: altitude
    symbol: ψ_S
    label: Sun's heading, north of east
    solver: orbit_heading(sun_dec, ra)
    why: In this frame the Sun moves too, at $earth_speed$ along the ecliptic, which crosses the equator at 0h.
    working: tan(sun_angle) = sin(sun_dec)*cos(ra)/sin(ra)
  shadow_east:
    kind: speed
    symbol: v_x
    label: shadow's eastward velocity
    round: 0.0001
    why: >
      The axis is a lever through the Sun and the Moon. At the ground it has the Moon's velocity, plus
      $reach/span$ of the Moon's velocity relative to the Sun.
    working: shadow_east = moon_speed*cos(track_angle) + reach/span*(moon_speed*cos(track_angle) - earth_speed*cos(sun_angle))
  north:
    kind: speed
    symbol: w_y
    label: shadow's northward velocity
    round: 0.0001
    why: The same holds northwards, square to the axis.
    working: north = moon_speed*sin(track_angle) + reach/span*(moon_speed*sin(track_angle) - earth_speed*sin(sun_angle))
  spin:
    kind: speed
    symbol: u
    label: observer's speed
    round: 0.0001
    why: The Earth's spin carries the observer due east, which at noon is square to the axis.
    working: spin = 2*pi*radius*cos(lat)/(spin_period/1s)
  east:
    kind: speed
    symbol: w_x
    label: eastward velocity past the observer
    round: 0.0001
    why: The ground goes the same way as the shadow, so subtract.
    working: east = shadow_east - spin
  passing:
    kind: speed
    symbol: w
    label: speed of the circle past the observer
    round: 0.0001
    why: Both components lie in the plane square to the axis.
    working: passing = sqrt(east^2 + north^2)
  duration:
    kind: seconds
    label: duration
    round: 0.1
    solver: central_phase(lat, zenith, shadow_east, north, umbra_radius, radius, spin_period/1s).seconds*1s
    why: In that plane the observer crosses a diameter of the circle, however the ground slopes.
    working: duration = 2*abs(umbra_radius)/passing*1s
  ground_speed:
    kind: speed
    symbol: w_g
    label: speed over the ground
    round: 0.0001
    solver: central_phase(lat, zenith, shadow_east, north, umbra_radius, radius, spin_period/1s).ground_speed
    why: Projected along the axis onto the ground, lengths from north to south are divided by $cos(zenith)$, and those from east to west are unchanged.
    working: ground_speed = sqrt(east^2 + (north/cos(zenith))^2)
  width:
    kind: distance
    symbol: W
    label: width of the path
    round: 0.1
    solver: central_phase(lat, zenith, shadow_east, north, umbra_radius, radius, spin_period/1s).width
    why: >
      In each second the circle sweeps the area $2*abs(umbra_radius)*passing$. On the ground that area is divided
      by $cos(zenith)$, and is the path's width times $ground_speed$.
    working: width = 2*abs(umbra_radius)*passing/(ground_speed*cos(zenith))
    check: >
      The width lies between the footprint's two axes, $2*abs(umbra_radius)$ and $2*abs(umbra_radius)/cos(zenith)$.
      No real totality lasts much over 450 s, and no annular phase much over 750 s.
ask:
  lat: {prompt: Find the latitude of the place., marks: 8, tolerance: 0.4°, precision: 0.01°}
  umbra_radius: {prompt: "Find the radius of the umbra there, square to its axis. Make it negative if the eclipse is annular.", marks: 9, tolerance: 2%, precision: 0.1}
  moon_speed: {prompt: Find the Moon's speed relative to the Earth's centre., marks: 3, tolerance: 0.003, precision: 0.001}
  track_angle: {prompt: Find how far north of east the Moon is heading. South is negative., marks: 5, tolerance: 0.2°, precision: 0.01°}
  shadow_east: {prompt: Find the eastward velocity of the shadow's axis there relative to the Earth's centre., marks: 7, tolerance: 0.01, precision: 0.001}
  duration: {prompt: Find how long the total or annular phase lasts at that place., marks: 8, tolerance: 2%, precision: 1}
  ground_speed: {prompt: Find the shadow's speed over the ground., marks: 4, tolerance: 1.5%, precision: 0.001}
  width: {prompt: "Find the width there of the strip of ground from which that phase is seen, measured square to the strip.", marks: 6, tolerance: 2%, precision: 0.1}
goals: [duration, width]
scheme:
  {tilt: 0.5, miss: 3, zenith: 2, lat: 2, reach: 3, span: 0.5, taper: 2, umbra_radius: 4, moon_speed: 2, track_angle: 4, sun_angle: 2,
   shadow_east: 4, north: 2, spin: 2, east: 2, passing: 1, duration: 4, ground_speed: 4, width: 6}
mistakes:
  - change: {umbra_radius: moon_radius - moon_distance*taper}
    say: You took the shadow's size at the Earth's centre. The observer is thousands of kilometres nearer the Moon.
  - change: {east: shadow_east + spin}
    say: The ground moves the same way as the shadow, so its speed is subtracted.
  - change: {spin: 0}
    say: You left out the Earth's spin, which carries the observer along with the shadow.
  - change: {shadow_east: moon_speed*cos(track_angle), north: moon_speed*sin(track_angle)}
    say: The shadow does not have just the Moon's velocity. The Sun's direction turns too, and that slows it by about 7%.
  - change: {width: 2*abs(umbra_radius)}
    say: That is the shadow's diameter square to its axis. The ground slopes to that plane, and the path is wider.
honest:
  - change: {span: sun_distance - moon_distance, reach: moon_distance - radius*cos(zenith)}
    say: The three centres are taken as in line, for distances along the axis.
  - change: {tilt: 0°}
    say: The axis is taken as parallel to the line from the Sun to the Earth.
  - change: {shadow_east: moon_speed*cos(track_angle) - moon_distance/sun_distance*earth_speed*cos(sun_angle), north: moon_speed*sin(track_angle) - moon_distance/sun_distance*earth_speed*sin(sun_angle)}
    say: The shadow's velocity is taken from the difference of the two geocentric angular velocities.
  - change: {sun_angle: arcsin(sin(23.44°)*cos(ra))}
    say: The Sun's heading is found from a remembered obliquity.
  - change: {sun_angle: track_angle}
    say: The Sun is taken to head the same way as the Moon, whose orbit is near the ecliptic.
hints:
  - Look along the shadow's axis. The shadow is then a circle, and you need its size at the observer and its velocity past the observer.
  - Three motions count, each with its own direction. They are the Moon's, the Sun's as seen from the Earth, and the observer's.
  - For the width, project the strip that the circle sweeps onto the ground. Only lengths from north to south are stretched.
formulas: [orbits, four-part-rule]
figure: umbra_passage
forms:
  - drawn: false
    drop: [after, moment, when, ra, sun_dec, node_ra, earth_speed, axis, gm, tilt, span, miss, zenith, lat, reach, taper, umbra_radius, moon_speed,
           track_angle, sun_angle, shadow_east, north, spin, east, passing, duration, ground_speed, width]
    given:
      moon_dec: {kind: declination, symbol: δ_M, label: Moon's declination, range: [8°, 22°], round: 0.01°}
      sun_distance: {kind: large_distance, symbol: D, label: Sun's distance, range: [1.48e8, 1.52e8], round: 1e5}
      moon_distance: {kind: distance, label: Moon's distance, range: [357000, 365000], round: 10}
      lat: {kind: latitude, range: [-20°, 50°], round: 0.01°}
      node_gap: {kind: right_ascension, symbol: Δα, label: right ascension past the northward crossing, range: [4h, 8h], round: 1m}
      moon_speed: {kind: speed, label: Moon's speed, range: [1.0, 1.1], round: 0.001}
    spread: []
    require: []
    valid:
      - need: radius + moon_radius < moon_distance < sun_distance - sun_radius and moon_radius < sun_radius
        say: The Moon must be clear of the Earth, and nearer and smaller than the Sun. A bare distance is in kilometres.
      - need: abs(lat - moon_dec) < 90° and abs(moon_dec) < 90°
        say: The Moon must be above the horizon at noon. Check the signs of lat and moon_dec.
      - need: abs(sin(node_gap)) > 0
        say: At a node, the Moon's place does not fix its heading. Give node_gap, in hours, a little off 0h or 12h.
      - need: moon_speed > 0 and spin_period > 0s
        say: moon_speed and spin_period must be positive.
    statement: >
      A solar eclipse is central at local noon at latitude {{ lat }}. The Sun is {{ sun_distance }} from the
      Earth's centre and the Moon {{ moon_distance }}. The Moon has the declination {{ moon_dec }}, and is
      {{ node_gap }} of right ascension past its orbit's northward crossing of the equator. Its shadow moves as it
      does, at {{ moon_speed }}. Take the shadow's axis as parallel to the line from the Moon to the Earth's centre.
      For the shadow's size, take the observer as one Earth radius nearer the Moon than that centre is.
    steps:
      zenith:
        kind: altitude
        symbol: z
        label: angle from the axis to the vertical
        why: The shadow is a circle in the plane square to its axis. At noon the ground slopes to that plane by
        working: zenith = lat - moon_dec
      reach:
        kind: distance
        symbol: L
        label: distance from the Moon to the observer
        round: 1
        why: This is exact with the Moon overhead, and makes a total eclipse too long when the Moon is low.
        working: reach = moon_distance - radius
      taper:
        kind: number
        symbol: k
        label: sine of half the cone's angle
        round: 0.0000001
        why: The umbra is bounded by the outer common tangents of the Sun and the Moon.
        working: taper = (sun_radius - moon_radius)/(sun_distance - moon_distance)
      umbra_radius:
        kind: offset_km
        symbol: ρ
        label: radius of the shadow
        round: 0.01
        solver: umbra_section(sun_distance - moon_distance, sun_radius, moon_radius, reach)
        why: The cone narrows from the Moon. A negative radius means that it has closed, and the eclipse is annular.
        working: umbra_radius = (moon_radius - reach*taper)/sqrt(1 - taper^2)
      track_angle:
        kind: altitude
        symbol: ψ_M
        label: Moon's heading, north of east
        solver: orbit_heading(moon_dec, node_gap)
        why: The orbit, the equator and the Moon's hour circle make a right-angled triangle. The four-part rule gives
        working: tan(track_angle) = sin(moon_dec)*cos(node_gap)/sin(node_gap)
      north:
        kind: speed
        symbol: w_y
        label: shadow's northward velocity
        round: 0.0001
        why: Resolve the shadow's velocity, square to the axis.
        working: north = moon_speed*sin(track_angle)
      spin:
        kind: speed
        symbol: u
        label: observer's speed
        round: 0.0001
        why: The Earth's spin carries the observer due east.
        working: spin = 2*pi*radius*cos(lat)/(spin_period/1s)
      east:
        kind: speed
        symbol: w_x
        label: eastward velocity past the observer
        round: 0.0001
        why: The ground goes the same way as the shadow, so subtract.
        working: east = moon_speed*cos(track_angle) - spin
      ground_speed:
        kind: speed
        symbol: w_g
        label: speed over the ground
        round: 0.0001
        solver: central_phase(lat, zenith, moon_speed*cos(track_angle), north, umbra_radius, radius, spin_period/1s).ground_speed
        why: On the ground, lengths from north to south are divided by $cos(zenith)$.
        working: ground_speed = sqrt(east^2 + (north/cos(zenith))^2)
      duration:
        kind: seconds
        label: duration
        round: 0.1
        solver: central_phase(lat, zenith, moon_speed*cos(track_angle), north, umbra_radius, radius, spin_period/1s).seconds*1s
        why: The footprint is stretched as the speed is, so work square to the axis, where the observer crosses a diameter.
        working: duration = 2*abs(umbra_radius)/sqrt(east^2 + north^2)*1s
    ask:
      umbra_radius: {prompt: Find the radius of the umbra. Make it negative if the eclipse is annular., marks: 15, tolerance: 2%, precision: 0.1}
      track_angle: {prompt: Find how far north of east the Moon is heading., marks: 10, tolerance: 0.2°, precision: 0.01°}
      ground_speed: {prompt: Find the shadow's speed over the ground., marks: 15, tolerance: 1.5%, precision: 0.001}
      duration: {prompt: Find how long the total or annular phase lasts., marks: 10, tolerance: 2%, precision: 1}
    goals: [duration]
    scheme: {}
    honest: []
    mistakes:
      - change: {spin: -spin}
        say: The ground moves the same way as the shadow, so its speed is subtracted.
    hints:
      - Look along the shadow's axis. The shadow is then a circle.
      - Subtract the observer's velocity from the shadow's.
