format: 1
id: precession-and-proper-motion
number: 85
retired: true
title: A century on
topic: precession
level: 2
given:
  star: {pick: stars}
  ra: {kind: right_ascension, from: star.ra, round: 1s}
  dec: {kind: declination, from: star.dec, round: 1″}
  pm_ra: {kind: proper_motion, symbol: μ_E, label: proper motion to the east, from: star.motion_east*0.001″, round: 0.001}
  pm_dec: {kind: proper_motion, symbol: μ_N, label: proper motion to the north, from: star.motion_north*0.001″, round: 0.001}
  years: {kind: years, label: interval, from: 100, round: 1, assume: 100}
  m: {kind: time_rate, label: annual precession in right ascension, default: 3.075 s/yr}
  n: {kind: arc_rate, symbol: n, label: annual precession in declination, default: 20.04″/yr}
spread:
  - [dec > 0, dec < 0]
require: [abs(dec) < 62°, abs(star.motion_east) > 100, abs(star.motion_north) > 70]
valid:
  - need: abs(dec) < 90° and abs(dec + (n*cos(ra) + pm_dec)*years) <= 90°
    say: The annual rates do not hold at or across a celestial pole. Use precession-matrix.
statement:
  - >
    In 2000, {{ star.name }} had the right ascension {{ ra }} and the declination {{ dec }}. It moves across the sky
    by {{ pm_ra }} to the east and {{ pm_dec }} to the north, both as true arcs. Its place is wanted
    {{ years }} later, for the equinox of that time. Use the precession constants $m$ = {{ m }} and $n$ = {{ n }}, and
    hold all yearly changes at their values for 2000.
  - >
    A time capsule, to be opened {{ years }} after 2000, will tell its finders where to look for {{ star.name }} in
    the coordinates of their own day. For 2000 the right ascension is {{ ra }} and the declination {{ dec }}. The
    proper motion, as true arcs, is {{ pm_ra }} eastward and {{ pm_dec }} northward. Use the precession constants
    $m$ = {{ m }} and $n$ = {{ n }}, and hold all yearly changes at their values for 2000.
steps:
  n_time: {use: precession-n-in-time}
  ra_rate:
    kind: ra_motion
    label: proper motion in right ascension
    why: The star's circle of declination has the radius $cos(dec)$, so divide the eastward arc by that. Turn it into seconds of time too.
    working: ra_rate = pm_ra/cos(dec)
  ra_shift:
    kind: time_shift
    label: change of right ascension
    why: >
      The equinox slides west along the equator by $m$ a year, and the pole moves by $n$ towards 0h. Of that
      move, $n*sin(ra)$ is across the star's hour circle, which swings the circle by $n*sin(ra)*tan(dec)$ at the
      equator. Precession and proper motion are both small, so their yearly changes add.
    working: ra_shift = (m + n_time*sin(ra)*tan(dec) + ra_rate)*years
  new_ra: {kind: right_ascension, symbol: α_new, label: new right ascension, round: 0.1s, working: new_ra = ra + ra_shift}
  dec_shift:
    kind: arc_shift
    label: change of declination
    why: The rest of the pole's move, $n*cos(ra)$, is towards the star. Add the star's own motion to the north.
    working: dec_shift = (n*cos(ra) + pm_dec)*years
  new_dec: {kind: declination, symbol: δ_new, label: new declination, round: 1″, working: new_dec = dec + dec_shift}
ask:
  new_ra: {prompt: Find the new right ascension., marks: 4, tolerance: 0.3s}
  new_dec: {prompt: Find the new declination., marks: 2, tolerance: 3″}
mistakes:
  - change: {pm_ra: 0, pm_dec: 0}
    say: That is precession alone. Add the star's own motion.
  - change: {ra_rate: 15*ra_rate}
    say: You added arcseconds to seconds of time. Divide the eastward motion by 15 first.
hints:
  - The frame moves and the star moves. Find the yearly change from each, and add them.
  - An arc to the east is not yet a change of right ascension. Hour circles crowd together towards the poles.
formulas: [precession, proper-motion]
figure:
  draw: shifts
  east1: (m + n_time*sin(ra)*tan(dec))*cos(dec)
  north1: n*cos(ra)
  east2: pm_ra
  north2: pm_dec
  name1: "'precession'"
  name2: "'proper motion'"
  start: "'$ra$, $dec$'"
  end: "'$new_ra$, $new_dec$'"
