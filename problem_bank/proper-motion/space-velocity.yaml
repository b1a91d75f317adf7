format: 1
id: space-velocity
number: 89
title: A star's true speed
topic: proper-motion
level: 2
given:
  true_radial: {kind: speed, range: [-90, 90], round: 0.1, hidden: true}
  true_across: {kind: speed, range: [12, 80], round: 0.1, hidden: true}
  line: {kind: integer, range: [1, 4], round: 1, hidden: true}
  parallax: {kind: parallax, range: [0.02, 0.25], round: 0.001}
  proper_motion: {kind: proper_motion, from: true_across*parallax/4.74, round: 0.001}
  # Hα, Hβ, sodium D₂ and calcium K, in air.
  wavelength:
    {kind: wavelength, label: rest wavelength, from: 656.28 if line == 1 else 486.13 if line == 2 else 589.00 if line == 3 else 393.37, round: 0.01}
  shift: {kind: wavelength, symbol: Δλ, label: shift towards the red, from: wavelength*true_radial/299792, round: 0.001}
  light: {kind: speed, symbol: c, label: speed of light, default: 299792 km/s}
spread:
  - [shift > 0, shift < 0]
require: [abs(radial) > 12]
valid:
  - need: wavelength > 0 and abs(shift) < wavelength/10 and proper_motion >= 0
    say: The wavelength must be positive, the shift under a tenth of it, and the proper motion not negative.
statement:
  - >
    A star has the parallax {{ parallax }} and the proper motion {{ proper_motion }}. A line whose rest wavelength is
    {{ wavelength }} is shifted by {{ abs(shift) | wavelength }} towards the {{ 'red' if shift > 0 else 'blue' }}, after
    allowing for the Earth's motion. One astronomical unit a year is 4.74 km/s.
  - >
    In a star's spectrum, a line of rest wavelength {{ wavelength }} is found at {{ wavelength + shift | wavelength 0.001 }},
    after allowing for the Earth's motion. The star's parallax is {{ parallax }}, and it crosses the sky at
    {{ proper_motion }}. One astronomical unit a year is 4.74 km/s.
steps:
  radial:
    kind: speed
    symbol: v_r
    label: radial velocity
    why: The Doppler shift gives the velocity along the line of sight. A shift to the red means that the star recedes.
    working: radial = light*shift/wavelength
  tangential: {use: tangential-velocity}
  speed: {use: space-speed}
ask:
  radial: {prompt: "Find the star's radial velocity, positive if it recedes.", marks: 2, tolerance: 0.2}
  tangential: {prompt: Find its tangential velocity., marks: 2, tolerance: 0.2}
  speed: {prompt: Find its speed relative to the Sun., marks: 1, tolerance: 0.3}
mistakes:
  - change: {speed: abs(radial) + tangential}
    say: The two velocities are at right angles, so add their squares.
  - change: {radial: -radial}
    say: A shift to the red means that the star recedes, which counts as positive.
  - change: {tangential: tangential/4.74}
    say: That is in astronomical units a year. Multiply by 4.74 for km/s.
hints:
  - The spectrum gives the motion along the line of sight, and the proper motion that across it.
  - At the star, one astronomical unit spans an angle equal to the parallax.
formulas: space-motion
figure: velocity
