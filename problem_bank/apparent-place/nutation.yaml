format: 1
id: nutation
number: 96
title: The nodding axis
topic: apparent-place
level: 2
given:
  date: {kind: date, range: [2005-01-01, 2045-12-31]}
  obliquity: {kind: obliquity, default: 23.44°}
spread:
  - [node < 90°, 90° < node < 180°, 180° < node < 270°, node > 270°]
require: [abs(delta_psi) > 4″, abs(delta_eps) > 1″]
statement:
  - >
    The two largest terms of nutation depend on the longitude $node$ of the Moon's node and the Sun's mean longitude $mean_lon$. Below,
    $days$ is the number of days since J2000.0 (12:00 UT on 1 January 2000). Take 0h UT on {{ date }}, and the obliquity as {{ obliquity }}.
  - >
    A sidereal clock keeps mean sidereal time, but the stars cross the meridian by the true equinox, which nutation moves along the ecliptic by
    $delta_psi$. You need the correction for 0h UT on {{ date }}. Below, $days$ is the number of days since J2000.0 (12:00 UT on 1 January 2000).
    The obliquity is {{ obliquity }}.
steps:
  days: {use: days-since-2000}
  node: {use: lunar-node}
  mean_lon: {use: mean-sun-longitude}
  delta_psi: {use: nutation-in-longitude}
  delta_eps: {use: nutation-in-obliquity}
  equation_of_equinoxes:
    kind: time_shift
    symbol: ΔS
    label: equation of the equinoxes
    round: 0.001s
    why: The equinox slides along the ecliptic, which meets the equator at $obliquity$. Take the part along the equator, at 15″ to the second of time.
    working: equation_of_equinoxes = delta_psi*cos(obliquity)
ask:
  delta_psi: {prompt: "Find the nutation in longitude, $delta_psi$.", marks: 3, tolerance: 0.1″, precision: 0.01″}
  delta_eps: {prompt: "Find the nutation in obliquity, $delta_eps$.", marks: 1, tolerance: 0.1″, precision: 0.01″}
  equation_of_equinoxes:
    {prompt: "Find the equation of the equinoxes, true minus mean sidereal time.", marks: 2, tolerance: 0.008s}
mistakes:
  - change: {equation_of_equinoxes: delta_psi}
    say: $delta_psi$ lies along the ecliptic. Multiply by $cos(obliquity)$ to bring it to the equator.
  - change: {equation_of_equinoxes: 15*equation_of_equinoxes}
    say: That is in arcseconds. Divide by 15 for seconds of time.
hints:
  - Count the days from J2000.0, and bring both angles between 0° and 360°.
  - Sidereal time is measured along the equator, but the equinox is shifted along the ecliptic.
formulas: julian-date
figure: nutation
