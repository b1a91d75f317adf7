format: 1
id: distance-modulus
number: 5001
title: How far, and how faint?
topic: magnitudes
level: 1
given:
  m: {kind: magnitude, label: apparent magnitude, range: [8, 14], round: 0.01}
  M: {kind: magnitude, symbol: M, label: absolute magnitude, range: [-5, 4], round: 0.01}
  zero: {unit: W/m², symbol: F_0, label: flux at magnitude 0, default: 2.518e-8}
statement: A star has the apparent magnitude {{ m }} and the absolute magnitude {{ M }}.
steps:
  d:
    kind: parsecs
    round: 5 sf
    solver: 10pc*exp((m - M)/5mag*ln(10))
    why: The absolute magnitude is the apparent one at 10 pc.
    working: d = 10pc*10^((m - M)/5mag)
  flux:
    unit: W/m²
    symbol: F
    label: flux
    why: Five magnitudes are a factor of 100.
    working: flux = zero*10^(-m/2.5mag)
  farther:
    kind: magnitude
    symbol: m_1
    why: Move the star 1000 pc farther away.
    working: farther = M + 5mag*log10((d + 1000pc)/10pc)
ask:
  d: {prompt: Find its distance., marks: 2, tolerance: 1%, precision: 3 sf}
  flux: {prompt: Find its flux., marks: 2, tolerance: 2%, precision: 3 sf}
  farther: {prompt: How bright would it be 1000 pc farther away?, marks: 1, tolerance: 0.05}
mistakes:
  - change: {flux: zero*10^(-m/5mag)}
    say: You took five magnitudes for a factor of 10.
