format: 2
id: satellite-pass
number: 343
title: From horizon to horizon
topic: satellites
level: 3
given:
  body: {pick: moons}
  radius: {kind: radius, label: radius of the planet, from: body.planet_radius_km, round: 1}
  orbit_radius: {kind: distance, symbol: a, label: radius of the orbit, from: body.axis_km, round: 1}
  gm: {kind: gm, label: gravitational parameter of the planet, from: body.planet_gm, round: 5 sf}
  spin: {kind: period_hours, symbol: P_s, label: sidereal period of rotation, from: body.planet_spin_hours*1h, round: 0.001}
  lat: {kind: latitude, range: [-62°, 62°], round: 0.1°, assume: 0}
spread:
  - [period < spin, period > spin, period > spin]
require:
  - body.sense == 'prograde' and body.planet_spin_hours > 0 and orbit_radius < 11*radius
  - abs(lat) > 25°
valid:
  - need: orbit_radius > radius
    say: The orbit must clear the planet. Its radius is counted from the planet's centre.
  - {need: gm > 0, say: "Give a positive gm, in km³/s²."}
statement:
  - >
    A future probe {{ 'stands on' if body.planet == 'Mars' else 'floats in the cloud tops of' }} {{ body.planet }}, at
    latitude {{ lat }}, and turns with the planet. Take this to be a sphere of radius {{ radius }}, with GM = {{ gm }},
    that rotates once in {{ spin }} relative to the stars. Its moon {{ body.name }} circles it in the same sense, in the
    plane of the equator, {{ orbit_radius }} from the centre. Treat the moon as a point of no mass, and ignore refraction.
  - >
    {{ body.name }} goes eastwards round {{ body.planet }}, on a circle of radius {{ orbit_radius }} in the plane of the
    equator. Imagine watching it from a {{ 'base' if body.planet == 'Mars' else 'balloon' }} at latitude {{ lat }}, fixed on
    the planet's surface. Take the planet to be a sphere of radius {{ radius }}, with GM = {{ gm }} and a sidereal
    day of {{ spin }}. Treat the moon as a point of no mass, and ignore refraction.
steps:
  period:
    kind: period_hours
    label: period of the orbit
    round: 0.0001
    why: >
      Work in a frame that turns with the planet. The horizon is then a fixed plane, which cuts off less than half of
      the orbit, and the moon goes round at the difference of two rates. Its own follows from Kepler's third law.
    working: period = 2*pi*sqrt(orbit_radius^3/gm)*1s
  half_arc:
    kind: arc
    symbol: θ
    label: half the arc above the horizon
    solver: satellite_half_pass(lat, orbit_radius/radius)
    why: >
      The plane of the horizon touches the planet at the site, and so cuts the plane of the equator in a line
      $radius/cos(lat)$ from the centre. The moon is up while it is beyond that line.
    working: cos(half_arc) = radius/(orbit_radius*cos(lat))
    cases:
      - {when: orbit_radius*cos(lat) < radius, result: never rises, why: The whole orbit is below this site's horizon.}
  drift:
    kind: hourly_rate
    label: eastward rate over the ground
    round: 0.0001
    why: The ground turns the same way as the moon, so subtract its rate.
    working: drift = 360°/period - 360°/spin
  duration:
    kind: time
    label: time above the horizon
    round: 0.001
    why: The moon covers the visible arc at that rate.
    working: duration = 2*half_arc/abs(drift)
    check: This is less than half of the {{ 360°/abs(drift) | time 0.01 }} from one rising to the next.
    cases:
      - {when: orbit_radius*cos(lat) >= radius and drift == 0, result: never sets, why: It hangs still. A site that sees it always does.}
  rises:
    kind: choice
    label: side on which it rises
    options: [east, west]
    cases:
      - {when: orbit_radius*cos(lat) < radius, result: never rises, why: It stays below the horizon.}
      - {when: drift == 0, result: never, why: It keeps pace with the ground.}
      - {when: drift > 0, result: west, why: "It outruns the ground, and so crosses the sky eastwards."}
      - {when: drift < 0, result: east, why: "The ground outruns it, and so it crosses the sky westwards, as the stars do."}
ask:
  period: {prompt: Find the moon's sidereal period., marks: 2, tolerance: 0.01, precision: 0.001}
  half_arc: {prompt: "At moonrise, how many degrees of longitude is the point under the moon from the site?", marks: 3, tolerance: 0.1°}
  duration: {prompt: How long is it from moonrise to moonset?, marks: 4, tolerance: 0.4%, precision: 0.01}
  rises: {prompt: On which side of the sky does the moon rise?, marks: 1}
goals: [duration, rises]
scheme: {period: 2, half_arc: 4, drift: 2, duration: 1, rises: 1}
mistakes:
  - change: {half_arc: 90°}
    say: A star on the equator is up for half a turn. A moon is near, and the planet's own bulk hides it for longer.
  - change: {drift: 360°/period}
    say: The planet turns too, and carries the horizon with it.
  - change: {lat: 0°}
    say: That is for a site on the equator. From this latitude less of the orbit is above the horizon.
  - change: {drift: 360°/period + 360°/spin}
    say: The planet and the moon turn the same way, so their rates subtract.
hints:
  - Draw the plane of the equator, and the line in which the site's horizon cuts it.
  - What matters is how fast the moon gains on the ground, or falls behind it.
formulas: [orbits, cosine-rule]
figure: pass_arc
forms:
  - drop: [body, radius, orbit_radius, gm, spin, lat, period, half_arc, drift, duration, rises]
    given:
      world: {pick: planets}
      true_radii: {kind: number, range: [1.6, 3.6], round: 0.001, hidden: true}
      true_lat: {kind: latitude, range: [25°, 62°], round: 0.01°, hidden: true}
      radius: {kind: radius, label: radius of the planet, from: world.radius_km, round: 1}
      gm: {kind: gm, label: gravitational parameter of the planet, from: world.gm, round: 5 sf}
      spin: {kind: period_hours, symbol: P_s, label: sidereal period of rotation, from: world.spin_hours*1h, round: 0.001}
      gap:
        kind: period_hours
        symbol: S
        label: time from one rising to the next
        from: 1/(1/(2*pi*sqrt((true_radii*radius)^3/gm)*1s) - 1/spin)
        round: 0.001
      duration:
        kind: time
        label: time above the horizon
        from: gap*satellite_half_pass(true_lat, true_radii)/180°
        round: 0.001
    spread: []
    require:
      - world.name == 'Earth' or world.name == 'Mars'
      - half_arc > 25°
    valid:
      - {need: gm > 0 and 0h < duration < gap/2, say: "Give a positive gm, and a duration that is less than half of gap."}
      - need: (gm*(gap*spin/(gap + spin)/1s)^2/(4*pi^2))^(1/3)*cos(180°*duration/gap) >= radius
        say: No site sees that satellite for so long. Give a shorter duration or a longer gap.
    statement:
      - >
        An expedition on {{ 'the Earth' if world.name == 'Earth' else world.name }} talks to its base through an invented
        relay satellite, which has a prograde circular orbit over the equator. From the camp, the relay rises on the
        western side of the sky every {{ gap }}, and stays up for {{ duration }}. The planet is a sphere of radius
        {{ radius }}, with GM = {{ gm }} and a sidereal day of {{ spin }}. Ignore refraction.
      - >
        A capsule has landed on a wide plain, somewhere on {{ 'the Earth' if world.name == 'Earth' else world.name }}. It
        hears an invented satellite whenever that is above the horizon: for {{ duration }} in every {{ gap }}, moving
        from west to east. The satellite's orbit is a prograde circle over the equator. The planet is a sphere of radius
        {{ radius }}, with GM = {{ gm }} and a sidereal day of {{ spin }}. Ignore refraction.
    steps:
      period:
        kind: period_hours
        label: period of the orbit
        round: 0.0001
        why: >
          The time between passes gives the orbit, and the share of that time spent in view gives the latitude. The
          satellite moves east in the sky, so it outruns the ground, and gains one turn on it from pass to pass.
        working: period = 1/(1/gap + 1/spin)
      orbit_radius:
        kind: distance
        symbol: a
        label: radius of the orbit
        round: 0.1
        why: Use Kepler's third law.
        working: orbit_radius = (gm*(period/1s)^2/(4*pi^2))^(1/3)
      half_arc:
        kind: angle
        symbol: θ
        label: half the arc above the horizon
        why: In a frame that turns with the planet, the satellite goes evenly round once in $gap$.
        working: half_arc = 180°*duration/gap
      lat:
        kind: arc
        symbol: φ
        label: distance of the site from the equator
        solver: satellite_highest_latitude(half_arc, orbit_radius/radius)
        why: >
          The plane of the horizon cuts that of the equator in a line $radius/cos(lat)$ from the centre. The satellite
          rises and sets on that line, so the distance is also $orbit_radius*cos(half_arc)$.
        working: cos(lat) = radius/(orbit_radius*cos(half_arc))
        check: This is less than {{ arccos(radius/orbit_radius) | angle 0.1° }}, beyond which the satellite would never rise.
    ask:
      period: {prompt: Find the satellite's sidereal period., marks: 3, tolerance: 0.005, precision: 0.001}
      orbit_radius: {prompt: Find the radius of its orbit., marks: 2, tolerance: 20, precision: 1}
      lat: {prompt: How many degrees from the equator is the site?, marks: 5, tolerance: 0.2°}
    goals: {orbit_radius: Find the radius of the satellite's orbit., lat: ""}
    scheme: {period: 3, orbit_radius: 1, half_arc: 2, lat: 4}
    mistakes:
      - change: {period: gap}
        say: The planet turns too, so the time between passes is not the period of the orbit.
      - change: {period: 1/(1/gap - 1/spin)}
        when: gap < spin
        say: The satellite must catch up with the ground, so its period is shorter than the time between passes.
      - change: {half_arc: 180°*duration/period}
        say: The horizon moves on during the pass. Use the satellite's rate relative to the ground.
