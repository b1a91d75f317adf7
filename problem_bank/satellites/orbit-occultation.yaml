format: 2
id: orbit-occultation
number: 342
title: A source that comes and goes
topic: satellites
level: 4
decimals: 4
given:
  true_dec: {kind: declination, range: [30°, 60°], round: 0.01°, hidden: true}
  gm: {kind: gm, label: gravitational parameter of the Earth, default: 398600}
  radius: {kind: radius, label: radius of the Earth, default: 6378 km}
  orbit_height: {kind: distance, symbol: y_t, label: height of the telescope, range: [520, 680], round: 1}
  bottom: {kind: distance, symbol: y_1, label: height below which the air is opaque, range: [65, 85], round: 1}
  top: {kind: distance, symbol: y_2, label: height above which the air is clear, range: [110, 140], round: 1}
  dark:
    kind: minutes
    symbol: t_0
    label: time for which nothing is received
    from: 2*pi*sqrt((radius + orbit_height)^3/gm)*1s*occultation_half_arc(radius + orbit_height, true_dec, radius + bottom)/180°
    round: 1s
valid:
  - need: bottom <= top < orbit_height
    say: The heights must rise from bottom through top to orbit_height.
  - need: gm > 0 and 0s < dark < 2*pi*sqrt((radius + orbit_height)^3/gm)*1s*arcsin((radius + bottom)/(radius + orbit_height))/180°
    say: No source is hidden for that long. Give a positive time that is shorter than for a source in the plane of the orbit.
statement:
  - >
    An invented X-ray telescope circles the Earth {{ orbit_height }} above the equator. It has found a distant, steady
    source, but cannot tell its direction. Once in every orbit the signal fades away, stays at zero for {{ dark }}, and
    then recovers. A ray is lost if it comes within {{ bottom }} of the ground, is weakened if it comes within
    {{ top }}, and is otherwise untouched. Rays are not bent, and the Earth is a sphere.
  - >
    A distant X-ray nova is watched by an invented satellite, whose orbit is a circle {{ orbit_height }} above the
    equator. In each orbit there is one spell of {{ dark }} in which none of the nova's X-rays arrive. The air stops
    every ray that dips below a height of {{ bottom }}, dims those whose lowest point is between there and {{ top }},
    and lets the rest pass. The nova is steady, rays are not bent, and the Earth is a sphere.
steps:
  orbit_radius:
    kind: distance
    symbol: a
    label: radius of the orbit
    round: 1
    why: >
      Look from the telescope. The Earth is a disc of fixed size, whose centre goes evenly round the celestial equator
      once in each orbit. A source off the equator passes behind it along a chord, so it is hidden for less time and
      meets the edge aslant. First find the orbit.
    working: orbit_radius = radius + orbit_height
  period:
    kind: minutes
    symbol: P
    label: period of the orbit
    round: 0.001
    why: Use Kepler's third law, with the Earth's GM.
    working: period = 2*pi*sqrt(orbit_radius^3/gm)*1s
  inner_size:
    kind: angle
    symbol: ρ_1
    label: angular radius of the opaque disc
    why: The last ray to get through touches a sphere at the lower height, at right angles to its radius.
    working: inner_size = arcsin((radius + bottom)/orbit_radius)
  inner_arc:
    kind: angle
    symbol: θ_1
    label: half the arc of the orbit with no signal
    why: The gap is symmetrical about the moment when the Earth's centre has the source's right ascension.
    working: inner_arc = 180°*dark/period
  dec:
    kind: arc
    symbol: δ
    label: distance from the equator
    solver: occulted_declination(orbit_radius, inner_arc, radius + bottom)
    why: >
      As the signal vanishes, the source is $inner_size$ from the Earth's centre. That arc is the hypotenuse of a
      spherical triangle, whose other sides are $inner_arc$ along the equator and $dec$ at right angles to it.
    working: cos(dec) = cos(inner_size)/cos(inner_arc)
  outer_size:
    kind: angle
    symbol: ρ_2
    label: angular radius of the dimming disc
    why: The fading starts at the edge of a slightly larger disc.
    working: outer_size = arcsin((radius + top)/orbit_radius)
  outer_arc:
    kind: arc
    symbol: θ_2
    label: half the arc behind that disc
    solver: occultation_half_arc(orbit_radius, dec, radius + top)
    why: The source has the same declination, so the same kind of triangle gives
    working: cos(outer_arc) = cos(outer_size)/cos(dec)
  fade:
    kind: seconds
    symbol: Δt
    label: time of fading
    round: 0.01
    why: The signal fades while the telescope covers the difference of the two arcs.
    working: fade = period*(outer_arc - inner_arc)/360°
    check: >
      A source in the plane of the orbit would sink straight through the layer, in
      {{ period*(outer_size - inner_size)/360° | seconds 0.1 }}. This one goes aslant, and takes longer.
ask:
  period: {prompt: Find the period of the orbit., marks: 3, tolerance: 0.02, precision: 0.001}
  dec: {prompt: How far is the source from the celestial equator?, marks: 9, tolerance: 0.2°, precision: 0.01°}
  fade: {prompt: "How long does its signal take to fall from full strength to zero?", marks: 8, tolerance: 2%, precision: 0.1}
goals: [dec, fade]
scheme: {orbit_radius: 1, period: 2, inner_size: 3, inner_arc: 1, dec: 5, outer_size: 2, outer_arc: 4, fade: 2}
mistakes:
  - change: {outer_arc: inner_arc + outer_size - inner_size}
    say: Only a source in the plane of the orbit sinks straight through the air. This one goes aslant, and takes longer.
  - change: {dec: sqrt(inner_size^2 - inner_arc^2), outer_arc: sqrt(outer_size^2 - dec^2)}
    say: The Earth covers over a quarter of this sky. The triangle is far too large for plane geometry.
  - change: {inner_size: arcsin(radius/orbit_radius)}
    say: The signal is lost in the air, before the ray reaches the ground.
  - change: {fade: 2*fade}
    say: That is the fading and the recovery together.
honest:
  - change: {outer_arc: inner_arc + (outer_size - inner_size)*sin(inner_size)/(cos(dec)*sin(inner_arc))}
    say: The source is taken to cross the layer at the slant with which it vanishes.
hints:
  - What does the Earth look like from the telescope, and how does it move among the stars?
  - At the moment when the signal vanishes, how far is the source from the Earth's centre on the sky?
  - The fading starts and ends on two circles round that centre.
formulas: [cosine-rule, orbits]
figure: {draw: occulting_disc, size: inner_size, arc: inner_arc, screen: "'$radius$ + $bottom$'"}
forms:
  - drop: [true_dec, orbit_height, bottom, top, dark, orbit_radius, period, inner_size, inner_arc, dec, outer_size, outer_arc, fade]
    given:
      star: {pick: stars}
      true_radius: {kind: distance, range: [6950, 7200], round: 1, hidden: true}
      true_bottom: {kind: distance, range: [42, 56], round: 0.1, hidden: true}
      true_top: {kind: distance, range: [68, 84], round: 0.1, hidden: true}
      dec: {kind: declination, from: star.dec, round: 0.01°}
      period: {kind: seconds, symbol: P, label: period of the orbit, from: 2*pi*sqrt(true_radius^3/gm)*1s, round: 0.1}
      dark:
        kind: seconds
        symbol: t_0
        label: time for which nothing is received
        from: period*occultation_half_arc(true_radius, dec, radius + true_bottom)/180°
        round: 0.1
      fade:
        kind: seconds
        symbol: Δt
        label: time of fading
        from: (period*occultation_half_arc(true_radius, dec, radius + true_top)/180° - dark)/2
        round: 0.1
    require: [28° < abs(dec) < 59°, dark > 15min]
    valid:
      - need: gm > 0 and dark > 0s and fade >= 0s and dark + 2*fade < period/2
        say: The Earth hides a star for less than half of each orbit. Give positive times that fit into that.
      - need: (gm*(period/1s)^2/(4*pi^2))^(1/3)*sqrt(1 - (cos(dec)*cos(180°*dark/period))^2) >= radius
        say: The solid Earth alone would hide the star for longer than that. Check period, dec and dark.
    statement:
      - >
        An invented satellite studies the ozone layer from a circular orbit over the equator, with a period of
        {{ period }}. It watches {{ star.name }} (declination {{ dec }}) in ultraviolet light. Once in each orbit
        the star takes {{ fade }} to fade from full brightness to nothing, and then stays invisible for {{ dark }}. The
        air stops any ray that dips below one height, and begins to dim rays at another. Rays are not bent, and the
        Earth is a sphere.
      - >
        An invented ultraviolet telescope stares at {{ star.name }} (declination {{ dec }}) from a circular
        equatorial orbit. Its record repeats every {{ period }}: full brightness, a decline that lasts {{ fade }},
        nothing at all for {{ dark }}, and a recovery. The air stops any ray that dips below one height, and begins to
        dim rays at another. Rays are not bent, and the Earth is a sphere.
    steps:
      orbit_radius:
        kind: distance
        symbol: a
        label: radius of the orbit
        round: 0.01
        why: >
          Look from the satellite. The Earth is a disc of fixed size, whose centre goes evenly round the celestial
          equator once in each orbit. A star off the equator passes behind it along a chord, and the chord's length
          gives the size of the disc. The scale comes from Kepler's third law.
        working: orbit_radius = (gm*(period/1s)^2/(4*pi^2))^(1/3)
      inner_arc:
        kind: angle
        symbol: θ_1
        label: half the arc of the orbit with no signal
        why: The gap is symmetrical about the moment when the Earth's centre has the star's right ascension.
        working: inner_arc = 180°*dark/period
      inner_size:
        kind: arc
        symbol: ρ_1
        label: angular radius of the opaque disc
        why: >
          As the star vanishes, its arc from the Earth's centre is the hypotenuse of a spherical triangle. The other
          sides are $inner_arc$ along the equator and $dec$ at right angles to it.
        working: cos(inner_size) = cos(dec)*cos(inner_arc)
      bottom:
        kind: offset_km
        symbol: y_1
        label: height below which the air is opaque
        round: 0.01
        solver: sight_line_clearance(orbit_radius, dec, inner_arc) - radius
        why: At its lowest point the ray is at right angles to the radius.
        working: bottom = orbit_radius*sin(inner_size) - radius
      outer_arc:
        kind: angle
        symbol: θ_2
        label: half the arc on which the star is dimmed or hidden
        why: The fading adds its own arc at each end.
        working: outer_arc = inner_arc + 360°*fade/period
      outer_size:
        kind: arc
        symbol: ρ_2
        label: angular radius of the dimming disc
        why: The star meets the edge aslant, so the disc is not larger by that whole arc. Solve the triangle again.
        working: cos(outer_size) = cos(dec)*cos(outer_arc)
      thickness:
        kind: offset_km
        symbol: Δy
        label: thickness of the dimming layer
        round: 0.01
        solver: sight_line_clearance(orbit_radius, dec, outer_arc) - sight_line_clearance(orbit_radius, dec, inner_arc)
        why: Take the difference of the two rays' least distances from the Earth's centre.
        working: thickness = orbit_radius*(sin(outer_size) - sin(inner_size))
        check: Both heights are some tens of kilometres, above the weather and far below the satellite.
    ask:
      orbit_radius: {prompt: Find the radius of the orbit., marks: 3, tolerance: 1, precision: 0.1}
      bottom: {prompt: Below what height does the air stop a ray?, marks: 10, tolerance: 2, precision: 0.1}
      thickness: {prompt: How much higher does it begin to dim one?, marks: 7, tolerance: 1, precision: 0.1}
    goals: [bottom, thickness]
    scheme: {orbit_radius: 3, inner_arc: 1, inner_size: 6, bottom: 3, outer_arc: 2, outer_size: 3, thickness: 2}
    mistakes:
      - change: {outer_size: inner_size + outer_arc - inner_arc}
        say: Only a star in the plane of the orbit sinks straight through the air. This one goes aslant, and loses height more slowly.
      - change: {outer_size: arcsin(sin(inner_size) + 2*pi*fade/period)}
        say: That is how far the satellite moves. Most of that motion is along the ray, and does not lower it.
      - change: {outer_arc: inner_arc + 180°*fade/period}
        say: The time given is for the fading alone. The recovery takes as long again.
    honest:
      - change: {outer_size: inner_size + (outer_arc - inner_arc)*cos(dec)*sin(inner_arc)/sin(inner_size)}
        say: The star is taken to cross the layer at the slant with which it vanishes.
  - drawn: false
    drop: [true_dec, gm, orbit_height, bottom, top, dark, orbit_radius, period, inner_size, inner_arc, dec, outer_size, outer_arc, fade]
    given:
      orbit_radius: {kind: distance, symbol: a, label: radius of the orbit, range: [6900, 7100], round: 1}
      period: {kind: minutes, symbol: P, label: period of the orbit, from: 2*pi*sqrt(orbit_radius^3/398600)*1s, round: 0.01}
      dec: {kind: declination, range: [30°, 58°], round: 0.1°}
      height: {kind: distance, symbol: y, label: height of the middle of the layer, range: [80, 110], round: 1}
      thickness: {kind: distance, symbol: Δy, label: thickness of the layer, range: [20, 50], round: 1}
    valid:
      - {need: period > 0s, say: "The period must be positive. A bare number is in minutes."}
      - need: radius + height + thickness/2 <= orbit_radius
        say: The orbit must be above the layer. Its radius is counted from the Earth's centre.
      - {need: thickness/2 < radius + height, say: The layer is thicker than the Earth is wide. A bare thickness is in kilometres.}
    statement: >
      A telescope has a circular equatorial orbit of radius {{ orbit_radius }} and period {{ period }}. It watches a
      distant source at declination {{ dec }}, which fades while the lowest point of its ray sinks through a layer
      {{ thickness }} thick, centred {{ height }} above the ground. The source counts as hidden while that point is
      below the middle of the layer. Rays are not bent, and the Earth is a sphere.
    steps:
      limit_dec:
        kind: angle
        symbol: ρ
        label: angular radius of the Earth's disc
        solver: 90° - satellite_reach(orbit_radius/(radius + height))
        why: From the telescope the Earth is a disc, whose centre goes round the celestial equator. It can cover only sources within its own radius of that.
        working: limit_dec = arcsin((radius + height)/orbit_radius)
      arc:
        kind: arc
        symbol: θ
        label: half the hidden arc
        solver: occultation_half_arc(orbit_radius, dec, radius + height)
        why: The disc's radius is the hypotenuse of a spherical triangle, with one side along the equator.
        working: cos(arc) = cos(limit_dec)/cos(dec)
        cases:
          - {when: abs(dec) > limit_dec, result: never, why: The source passes clear of the disc.}
      hidden:
        kind: minutes
        symbol: t_0
        label: time hidden
        round: 0.001
        working: hidden = period*arc/180°
      outer_arc:
        kind: arc
        symbol: θ_2
        label: half the arc below the top of the layer
        solver: occultation_half_arc(orbit_radius, dec, radius + height + thickness/2)
        why: Do the same for the top of the layer.
        working: cos(outer_arc) = sqrt(1 - ((radius + height + thickness/2)/orbit_radius)^2)/cos(dec)
        cases:
          - {when: orbit_radius*abs(sin(dec)) > radius + height + thickness/2, result: never, why: The ray never enters the layer.}
      inner_arc:
        kind: arc
        symbol: θ_1
        label: half the arc below the bottom of the layer
        solver: occultation_half_arc(orbit_radius, dec, radius + height - thickness/2)
        why: And for its bottom.
        working: cos(inner_arc) = sqrt(1 - ((radius + height - thickness/2)/orbit_radius)^2)/cos(dec)
        cases:
          - {when: orbit_radius*abs(sin(dec)) > radius + height - thickness/2, result: never, why: The source never fades right out.}
      fade:
        kind: seconds
        symbol: Δt
        label: time of fading
        round: 0.01
        working: fade = period*(outer_arc - inner_arc)/360°
    ask:
      limit_dec: {prompt: Beyond what declination is a source never hidden?, marks: 4, tolerance: 0.05°}
      hidden: {prompt: For how long in each orbit is this one hidden?, marks: 8, tolerance: 0.05}
      fade: {prompt: How long does it take to fade?, marks: 8, tolerance: 2%, precision: 0.1}
    goals: [hidden, fade]
    scheme: {}
    mistakes:
      - change: {arc: limit_dec}
        say: Only a source in the plane of the orbit passes behind the middle of the Earth.
    honest: []
    figure: {draw: occulting_disc, size: limit_dec, screen: "'$radius$ + $height$'"}
