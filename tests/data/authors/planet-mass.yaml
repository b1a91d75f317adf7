format: 1
id: planet-mass
number: 5002
title: Weighing a planet
topic: orbits
level: 1
given:
  a: {unit: m, symbol: a, label: radius of the orbit, range: [4e8, 2e9], round: 4 sf}
  P: {unit: s, symbol: P, label: period, range: [2e5, 1.5e6], round: 4 sf}
  G: {unit: m³/(kg s²), symbol: G, label: gravitational constant, default: 6.674e-11}
  density: {unit: kg/m³, symbol: ρ, label: density of the planet, default: 1330}
statement: A small moon circles a planet at a distance of {{ a }}, once in {{ P }}.
steps:
  mass:
    kind: mass
    solver: (2*pi*a/P)^2*a/G
    why: Use Kepler's third law.
    working: mass = 4*pi^2*a^3/(G*P^2)
  radius:
    unit: m
    symbol: R
    label: radius
    why: The volume is the mass over the density.
    working: radius = cbrt(3*mass/(4*pi*density))
ask:
  mass: {prompt: Find the planet's mass., marks: 2, tolerance: 1%, precision: 3 sf}
  radius: {prompt: Find its radius., marks: 1, tolerance: 2%, precision: 3 sf}
mistakes:
  - change: {a: a/2}
    say: You took the distance for a diameter.
