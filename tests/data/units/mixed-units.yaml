format: 1
id: mixed-units
number: 4250
title: Lines that mix units
topic: coordinates
level: 1
given:
  radius: {kind: radius, range: [6000km, 7000km], round: 1km}
  height: {kind: height, range: [1000, 9000], round: 1}
  spin: {kind: period_hours, symbol: T, range: [20h, 30h], round: 0.01h}
  time: {kind: duration, range: [1h, 3h], round: 1m}
  month: {kind: period_days, symbol: S, range: [20, 30], round: 0.01}
  orbit: {kind: large_distance, range: [300000, 400000], round: 100, symbol: r}
  axis: {kind: au, range: [1.5, 5], round: 0.01, symbol: a}
  parallax: {kind: parallax, symbol: π_s, range: [0.1, 0.5], round: 0.001}
  motion: {kind: proper_motion, range: [1, 5], round: 0.001}
  size: {kind: arcseconds, symbol: ρ, range: [10, 40], round: 0.1}
  rate: {kind: hourly_rate, range: [0.4, 0.6], round: 0.001}
  cruise: {kind: ground_speed, range: [700, 900], round: 1, symbol: u}
  gm: {kind: gm, default: 398600}
  mass: {kind: mass, default: 5.972e24}
  big_g: {unit: m^3/(kg s^2), default: 6.674e-11, symbol: G, label: constant of gravitation}
statement: >
  Take {{ radius }}, {{ height }}, {{ spin }}, {{ time }}, {{ month }}, {{ orbit }}, {{ axis }},
  {{ parallax }}, {{ motion }}, {{ size }}, {{ rate }} and {{ cruise }}.
steps:
  ground: {kind: speed, symbol: v_e, round: 0.0001, working: ground = 2*pi*radius/(spin/1s)}
  moon: {kind: speed, symbol: v_m, working: moon = 2*pi*orbit/(month*(24h/1d)/1s)}
  circular: {kind: speed, symbol: v_c, working: circular = sqrt(gm/(radius + height))}
  escape: {kind: speed, symbol: v_esc, working: escape = sqrt(2*big_g*mass/(radius/0.001km))*0.001km}
  lap: {kind: minutes, symbol: P_c, working: lap = 2*pi*sqrt(radius^3/gm)*1s}
  path: {kind: distance, symbol: s, working: path = circular*time/1s}
  crossing: {kind: duration, symbol: t_c, working: crossing = radius/moon*1s}
  flown: {kind: distance, symbol: s_f, working: flown = cruise*time/1s}
  period: {kind: period_years, round: 0.001, working: period = axis^1.5}
  period_days: {kind: period_days, symbol: P_d, round: 0.1, working: period_days = period*365.25d/1yr}
  distance: {kind: parsecs, working: distance = 1″/parallax}
  tangential: {kind: speed, symbol: v_t, working: tangential = 4.74*(motion/1″)*distance}
  far: {kind: large_distance, symbol: a_km, working: far = axis*(149597871km/1au)}
  diameter: {kind: distance, symbol: D, working: diameter = far*size*(pi/180°)}
  seen: {kind: arcseconds, symbol: p, working: seen = radius/far*(180°/pi)}
  moved: {kind: arcminutes, symbol: m, working: moved = rate*time}
  turned: {kind: angle, symbol: H, working: turned = time*(15°/1h)}
  lag: {kind: minutes, symbol: Δt, working: lag = moved/(15°/1h)}
  days: {kind: days, symbol: T_d, working: days = spin*(1d/24h)}
  dip: {kind: arcminutes, symbol: θ, working: dip = 1.76′*sqrt(height/0.001km)}
  late: {kind: duration, symbol: t_2, working: late = time + 30min}
ask:
  period: {prompt: Find the period., marks: 1, tolerance: 0.01}
