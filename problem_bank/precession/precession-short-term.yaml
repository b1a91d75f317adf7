format: 2
id: precession-short-term
number: 179
title: Updating a catalogue
topic: precession
level: 1
given:
  star: {pick: stars}
  ra: {kind: right_ascension, from: star.ra, round: 1s}
  dec: {kind: declination, from: star.dec, round: 1″}
  years: {kind: years, range: [20, 60], round: 1}
  m: {kind: time_rate, label: annual precession in right ascension, default: 3.075 s/yr}
  n: {kind: arc_rate, symbol: n, label: annual precession in declination, default: 20.04″/yr}
spread:
  - [ra < 6h, 6h < ra < 12h, 12h < ra < 18h, ra > 18h]
require:
  - abs(dec) < 65°
  # A student who works rigorously, or takes the rates at mid-interval, must also get the marks.
  - abs(wrap180(precess_uniform(ra, dec, years, 23.44°, 25770).ra - new_ra)) < 1s
  - abs(precess_uniform(ra, dec, years, 23.44°, 25770).dec - new_dec) < 7″
valid:
  - need: abs(dec) < 90° and abs(dec + n*cos(ra)*years) <= 90°
    say: The annual rates do not hold at or across a celestial pole. Use precession-long-term.
statement:
  - >
    For the year 2000, {{ star.name }} has the right ascension {{ ra }} and the declination
    {{ dec }}. Its position is wanted for the equinox {{ years }} later. The precession constants are
    $m$ = {{ m }} and $n$ = {{ n }}. Take the yearly changes as constant, and ignore proper motion.
  - >
    A star atlas for the year 2000 puts {{ star.name }} at right ascension {{ ra }} and declination
    {{ dec }}. A new edition will refer to the equinox {{ years }} later. Use the precession
    constants $m$ = {{ m }} and $n$ = {{ n }}, take the yearly changes as constant, and ignore
    proper motion.
steps:
  n_time: {use: precession-n-in-time}
  ra_shift:
    kind: time_shift
    label: change of right ascension
    why: >
      The equinox slides west along the equator by $m$ a year, and the pole moves by $n$ towards 0h. Of that
      move, $n*sin(ra)$ is across the star's hour circle, which swings the circle by $n*sin(ra)*tan(dec)$ at the
      equator. Over decades the sum hardly varies, so multiply it by the interval.
    working: ra_shift = (m + n_time*sin(ra)*tan(dec))*years
  new_ra:
    kind: right_ascension
    symbol: α_new
    label: new right ascension
    round: 0.1s
    solver: precess_linear(ra, dec, years, m, n).ra
    why: Add the change.
    working: new_ra = ra + ra_shift
  dec_shift:
    kind: arc_shift
    label: change of declination
    why: The rest of the pole's move, $n*cos(ra)$, is towards the star. So declinations grow near 0h, and fall near 12h.
    working: dec_shift = n*cos(ra)*years
  new_dec:
    kind: declination
    symbol: δ_new
    label: new declination
    round: 1″
    solver: precess_linear(ra, dec, years, m, n).dec
    why: Add the change, keeping both signs.
    working: new_dec = dec + dec_shift
ask:
  new_ra: {prompt: Find the new right ascension., marks: 3, tolerance: 2s}
  new_dec: {prompt: Find the new declination., marks: 2, tolerance: 10″}
mistakes:
  - change: {n_time: 15*n}
    say: You added $n$ in arcseconds to $m$ in seconds of time. Divide $n$ by 15 first.
  - change: {years: -years}
    say: You precessed backwards in time. For a later date, add the changes.
  - change: {new_dec: dec - dec_shift}
    when: dec < 0
    say: Add the change to the signed declination. A positive change makes a southern one smaller in size.
  - change: {n_time: 0}
    say: $m$ alone is the precession of a star on the equator. Add the term in $tan(dec)$.
  - change: {dec_shift: n*years}
    say: Only a star at 0h gains the whole of $n$ in declination. Multiply by $cos(ra)$.
hints:
  - Over a few decades each coordinate changes at a steady rate, which depends on the star's place.
  - "Keep seconds of time and arcseconds apart: one second of time is 15″."
formulas: precession
figure: {draw: tilt, shift: "'$n$ $years$'", at_old: ra, backwards: years < 0}
