format: 1
id: refraction
number: 91
retired: true
title: Through the air
topic: apparent-place
level: 1
given:
  alt: {kind: altitude, label: observed altitude, range: [3°, 22°], round: 1′}
  pressure: {kind: pressure, range: [760, 1035], round: 1}
  temperature: {kind: temperature, range: [-20, 32], round: 1}
valid:
  - need: alt >= -1°
    say: The formula holds down to an observed altitude of −1°. Check alt.
statement:
  - >
    A theodolite shows a star at the altitude $alt$ = {{ alt }}. The air pressure is $pressure$ = {{ pressure }} and the
    temperature is $temperature$ = {{ temperature }}. The formulas below give the refraction $refraction$, with $pressure$
    in hPa and $temperature$ in °C.
  - >
    On a night with a temperature of $temperature$ = {{ temperature }} and an air pressure of $pressure$ = {{ pressure }}, a
    star is measured $alt$ = {{ alt }} above the horizontal. The formulas below give the refraction $refraction$, with $pressure$ in hPa
    and $temperature$ in °C.
steps:
  standard:
    kind: arcminutes
    symbol: ρ_0
    label: refraction in standard air
    round: 0.001′
    stated: true
    solver: refraction(alt)
    why: Bennett's formula gives the refraction for 1010 hPa and 10 °C.
    working: standard = 1′/tan(alt + 7.31°/(alt/1° + 4.4))
  refraction:
    kind: arcminutes
    symbol: ρ
    label: refraction
    stated: true
    solver: refraction(alt, pressure, temperature)
    why: Refraction is in proportion to the density of the air, so to its pressure over its absolute temperature.
    working: refraction = standard*(pressure/1010)*(283/(273 + temperature))
  true_alt:
    kind: altitude
    symbol: h_true
    label: true altitude
    round: 0.01′
    why: The air lifts what is seen through it, so the true altitude is the lower one.
    working: true_alt = alt - refraction
ask:
  refraction: {prompt: Find the refraction., marks: 2, tolerance: 0.03′}
  true_alt: {prompt: Find the true altitude., marks: 1, tolerance: 0.002°}
mistakes:
  - change: {true_alt: alt + refraction}
    say: Refraction makes a body look higher, so subtract it from the observed altitude.
  - change: {refraction: standard}
    say: You left out the correction for pressure and temperature.
hints:
  - Put the altitude into the formula in decimal degrees. The result is in arcminutes.
  - Light bends down as it enters denser air. Does a star then look higher or lower than it is?
figure: refraction
