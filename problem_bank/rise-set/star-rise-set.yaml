format: 1
id: star-rise-set
number: 35
title: When a star rises and sets
topic: rise-set
level: 1
given:
  site: {pick: cities}
  star: {pick: stars}
  lat: {kind: latitude, from: site.lat, round: 1′}
  ra: {kind: right_ascension, from: star.ra, round: 1s}
  dec: {kind: declination, from: star.dec, round: 1′}
  horizon: {kind: altitude, symbol: h_0, label: altitude of rising and setting, default: 0°}
spread:
  - [lat > 0, lat < 0]
  - [dec > 0, dec < 0]
require: [abs(lat) > 10°, 1.5h < hour_angle < 10.5h, abs(hour_angle - 6h) > 8min]
statement:
  - >
    {{ star.name }} has the right ascension {{ ra }} and the declination {{ dec }}. Consider its
    daily path over {{ site.name }}, at latitude {{ lat }}. The horizon is level; ignore refraction.
  - >
    An observatory near {{ site.name }} (latitude {{ lat }}) runs its schedule by a sidereal clock.
    Its next target is {{ star.name }} (right ascension {{ ra }}, declination {{ dec }}). The
    horizon is level; ignore refraction.
steps:
  hour_angle: {use: setting-hour-angle}
  rise_lst:
    kind: sidereal_time
    symbol: LST_rise
    label: sidereal time of rising
    solver: rise_set_sidereal(lat, ra, dec, horizon).rise
    why: Sidereal time is right ascension plus hour angle, and the star rises at the hour angle $-hour_angle$.
    working: rise_lst = ra - hour_angle
  set_lst:
    kind: sidereal_time
    symbol: LST_set
    label: sidereal time of setting
    solver: rise_set_sidereal(lat, ra, dec, horizon).set
    why: It sets as long after its transit as it rose before.
    working: set_lst = ra + hour_angle
ask:
  hour_angle: {prompt: Find the star's hour angle when it sets., marks: 2, tolerance: 30s}
  rise_lst: {prompt: Find the local sidereal time at which it rises., marks: 1, tolerance: 30s}
  set_lst: {prompt: Find the local sidereal time at which it sets., marks: 1, tolerance: 30s}
mistakes:
  - change: {hour_angle: 12h - hour_angle}
    say: A sign is lost in $cos(hour_angle) = -tan(lat)*tan(dec)$. Southern latitudes and declinations are negative.
  - change: {rise_lst: ra + hour_angle, set_lst: ra - hour_angle}
    say: You swapped rising and setting. A star rises at $ra - hour_angle$ and sets at $ra + hour_angle$.
hints:
  - When the star sets, its altitude is 0°. Find its hour angle then.
  - Sidereal time is right ascension plus hour angle, and the star rises as far east of the meridian as it sets west.
formulas: [rising, sidereal-time]
figure: sky
