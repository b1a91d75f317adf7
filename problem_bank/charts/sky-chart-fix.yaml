format: 2
id: sky-chart-fix
number: 300
title: Where and when was this sky?
topic: charts
level: 3
given:
  true_lat: {kind: latitude, range: [-56°, 56°], round: 0.1°, hidden: true}
  star: {pick: stars}
  star_hour: {kind: signed_angle, range: [-55°, 55°], round: 0.25°, hidden: true}
  from_midnight: {kind: time, range: [-3h, 3h], round: 5m, hidden: true}
  turn: {kind: turn, range: [0°, 330°], round: 30°, hidden: true}
  star_ra: {kind: right_ascension, symbol: α_star, label: right ascension of the named star, from: star.ra, round: 1m, optional: true}
  pole_offset:
    kind: fraction
    symbol: r
    label: pole's distance from the centre, in chart radii
    from: 1 - abs(true_lat)/90°
    round: 0.001
    read: 0.015
    read_as: 0.015 chart radii
  hemisphere:
    kind: choice
    label: observer's hemisphere
    options: [north, south]
    from: "'north' if true_lat > 0 else 'south'"
    read: true
  meridian_ra:
    kind: right_ascension
    symbol: α_m
    label: right ascension on the meridian
    from: star.ra + star_hour
    round: 1m
    read: 5m
    read_as: 5 minutes of right ascension
  solar_time: {kind: clock_time, label: local mean solar time, from: from_midnight, round: 5m}
  year: {kind: period_days, symbol: Y, label: length of the tropical year, default: 365.2422 d}
chart:
  draw: sky
  lat: true_lat
  lst: meridian_ra
  turn: turn
  pole: true
  equator: true
  mark_ra: star.ra
  mark_dec: star.dec
  mark: star.name
spread:
  - [hemisphere == 'north', hemisphere == 'south']
require:
  - 5° < abs(star.dec) < 17°
  - abs(true_lat) > 15° and abs(abs(true_lat) - 45°) > 3°
  - abs(star_hour) > 15° and abs(from_midnight) >= 45min
  - altitude(true_lat, star.dec, star_hour) > 20°
  - 10 < days < 355
  - altitude(true_lat, circular_orbit_sun(days, 23.44°).dec, solar_time - 12h) < -18°
statement:
  - >
    A traveller's all-sky camera took this picture at {{ solar_time }} local mean solar time. Nobody noted the
    place, the date, or which way the camera was turned. The ringed star is {{ star.name }}, at right ascension
    {{ star_ra }} and declination {{ star.dec | declination 1° }}. Assume that the mean Sun and the true Sun are
    together at the March equinox. Ignore refraction.
  - >
    A planetarium shows the sky of a secret place and night, at {{ solar_time }} local mean solar time, with its
    compass points switched off. The presenter names one star, {{ star.name }}, whose right ascension is
    {{ star_ra }} and declination {{ star.dec | declination 1° }}. Assume that the mean Sun and the true Sun are
    together at the March equinox. Ignore refraction.
steps:
  lat:
    kind: latitude
    round: 0.1°
    why: >
      The pole's altitude is the size of the latitude, and one chart radius is 90°. A star of positive
      declination lies on the north pole's side of the equator, which shows that this pole is the
      {{ hemisphere }} one.
    working: lat = 90°*(1 - pole_offset)
    cases:
      - {when: hemisphere == 'south', working: lat = -90°*(1 - pole_offset)}
  lst:
    kind: sidereal_time
    round: 1m
    why: >
      The meridian is the line through the pole and the zenith, and the right ascension at which it
      cuts the equator is the sidereal time. Count the ticks to it from a known star. Right ascension
      grows eastwards, and with north at the top east is on the left.
    working: lst = meridian_ra
  sun_ra:
    kind: right_ascension
    symbol: α_Sun
    label: Sun's right ascension
    round: 1m
    why: Solar time is 12h more than the Sun's hour angle, which is the sidereal time less its right ascension.
    working: sun_ra = lst - solar_time + 12h
  days:
    kind: days
    symbol: t
    label: days since the equinox
    round: 0.1
    why: The mean Sun gains 24h of right ascension in a year.
    working: days = year*sun_ra/24h
    check: Near midnight the stars on the meridian are roughly opposite the Sun.
ask:
  lat: {prompt: Find the latitude., marks: 3, tolerance: 0.1°}
  lst: {prompt: Find the local sidereal time., marks: 4, tolerance: 1m}
  sun_ra: {prompt: Find the mean Sun's right ascension., marks: 2, tolerance: 1m}
  days: {prompt: How many days have passed since the March equinox?, marks: 1, tolerance: 0.4}
goals: [lat, days]
mistakes:
  - change: {lst: 2*star_ra - meridian_ra}
    say: You swapped east and west. This is the sky from below, so with north at the top east is on the left.
  - change: {lst: meridian_ra + 12h}
    say: That right ascension is on the meridian below the pole. The sidereal time is the one above it, 12h away.
  - change: {lat: sign(lat)*90° - lat}
    say: That is the pole's distance from the zenith. The latitude is its height above the horizon.
  - change: {lat: -lat}
    say: You took the wrong pole. See on which side of the equator the named star lies.
  - change: {sun_ra: lst - solar_time}
    say: Solar time counts from midnight, and the Sun's hour angle from noon. They differ by 12h.
hints:
  - The pole and the zenith both lie on the meridian. The named star tells you which pole this is.
  - Find which way is east, and count hours along the equator from the star to the meridian.
  - The sidereal time and the solar time together place the Sun among the stars.
formulas: sidereal-time
figure: {draw: chart_meridian, hour_angle: lst - star_ra}
