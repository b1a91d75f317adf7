format: 2
id: proper-motion-from-positions
number: 188
title: Two plates, years apart
topic: proper-motion
level: 2
given:
  star: {pick: stars}
  year1: {kind: year, symbol: t_1, label: first epoch, range: [1900, 1960]}
  year2: {kind: year, symbol: t_2, label: second epoch, range: [2000, 2025]}
  ra1: {kind: right_ascension, label: first right ascension, symbol: α_1, from: star.ra + (year1 - 2000)*star.motion_east*0.001″/cos(star.dec), round: 0.01s}
  dec1: {kind: declination, label: first declination, symbol: δ_1, from: star.dec + (year1 - 2000)*star.motion_north*0.001″, round: 0.1″}
  ra2: {kind: right_ascension, label: second right ascension, symbol: α_2, from: star.ra + (year2 - 2000)*star.motion_east*0.001″/cos(star.dec), round: 0.01s}
  dec2: {kind: declination, label: second declination, symbol: δ_2, from: star.dec + (year2 - 2000)*star.motion_north*0.001″, round: 0.1″}
spread:
  - [dec1 > 0, dec1 < 0]
require: [20° < abs(dec1) < 75°, abs(star.motion_east) > 70, abs(star.motion_north) > 30]
valid:
  - need: year1 != year2
    say: The two epochs are the same. Change one.
  - need: course(dec1, ra1, dec2, ra2).arc < (90° - abs(dec1))/20
    say: The two places are too far apart, or too near a pole, to treat the sky as flat. Use star-separation.
statement:
  - >
    {{ star.name }} was at right ascension {{ ra1 }} and declination {{ dec1 }} at the start of {{ year1 }}, and at
    {{ ra2 }} and {{ dec2 }} at the start of {{ year2 }}. Both places refer to the equinox J2000.0.
  - >
    Two photographs of {{ star.name }}, from the same day of {{ year1 }} and {{ year2 }}, are measured against distant
    galaxies. The first gives the right ascension {{ ra1 }} and the declination {{ dec1 }}; the second gives {{ ra2 }}
    and {{ dec2 }}, in the same frame.
steps:
  dra:
    kind: time_shift
    label: change of right ascension
    round: 0.01s
    why: Find the change in each coordinate.
    working: dra = ra2 - ra1
    cases:
      - {when: ra2 - ra1 < -12h, working: dra = ra2 - ra1 + 24h}
      - {when: ra2 - ra1 > 12h, working: dra = ra2 - ra1 - 24h}
  ddec: {kind: arc_shift, label: change of declination, round: 0.1″, working: ddec = dec2 - dec1}
  pm_ra:
    kind: proper_motion
    symbol: μ_E
    label: proper motion to the east
    why: A second of time is 15″ on the equator, and less by the cosine of the declination at the star.
    working: pm_ra = dra*cos((dec1 + dec2)/2)/(year2 - year1)
  pm_dec: {kind: proper_motion, symbol: μ_N, label: proper motion to the north, working: pm_dec = ddec/(year2 - year1)}
  total: {use: total-proper-motion, with: {east: pm_ra}}
ask:
  pm_ra: {prompt: "Find its proper motion to the east, as a true arc, with its sign.", marks: 3, tolerance: 0.002}
  pm_dec: {prompt: "Find its proper motion to the north, with its sign.", marks: 1, tolerance: 0.002}
  total: {prompt: Find its total proper motion., marks: 1, tolerance: 0.003}
mistakes:
  - change: {pm_ra: pm_ra/15}
    say: The change of right ascension is in seconds of time. Multiply it by 15.
  - change: {pm_ra: dra/(year2 - year1)}
    say: Hour circles are closer together away from the equator. Multiply by the cosine of the declination.
hints:
  - Subtract the earlier place from the later one, and mind the sign of a southern declination.
  - Seconds of right ascension become a true arc when multiplied by $15*cos('δ')$.
formulas: proper-motion
figure: {draw: arrows, east: pm_ra, north: pm_dec, total: total}
