format: 2
id: moon-standstill
number: 321
title: The Moon at its extremes
topic: moon
level: 3
given:
  site: {pick: cities}
  season: {kind: integer, range: [0, 1], round: 1, hidden: true}
  lat: {kind: latitude, from: site.lat, round: 0.01°}
  sun_dec: {kind: declination, symbol: δ_Sun, label: Sun's declination, from: 23.44° if season == 1 else -23.44°, round: 0.01°, optional: true}
  obliquity: {kind: obliquity, label: obliquity of the ecliptic, default: 23.44°}
  inclination: {kind: angle, symbol: i, label: tilt of the Moon's orbit to the ecliptic, default: 5.14°}
  parallax: {kind: angle, symbol: p, label: Moon's horizontal parallax, default: 0.95°}
spread:
  - [lat > 0, lat > 0, lat > 0, lat < 0]
require: [32° < abs(lat) < 61°]
valid:
  - need: inclination >= 0° and obliquity + inclination <= 90°
    say: The inclination must not be negative, and with the obliquity it must come to 90° at most.
  - need: 0° <= parallax < 90°
    say: The parallax must be from 0° to less than 90°. A bare number is in degrees.
  - need: abs(sun_dec) + inclination <= 90°
    say: sun_dec is the Sun's declination at a solstice, such as 23.44 or -23.44.
statement:
  - >
    An observatory at {{ site.name }} (latitude {{ lat }}) has watched the Moon for centuries. The
    Moon's orbit keeps its tilt to the ecliptic, while its nodes go round in 18.6 years. One log is
    kept for full Moons that fall on the {{ 'June' if sun_dec > 0 else 'December' }} solstice, when the
    Sun's declination is {{ sun_dec }}. Ignore refraction. For times, treat the Moon as a point with no
    parallax, on a sky that turns 15° an hour.
  - >
    A festival at {{ site.name }} (latitude {{ lat }}) is held whenever a full Moon falls on the
    {{ 'June' if sun_dec > 0 else 'December' }} solstice, with the Sun at declination {{ sun_dec }}. It
    lasts from moonrise to moonset. Over the years the nodes of the Moon's orbit take every place on
    the ecliptic. Ignore refraction. For times, treat the Moon as a point with no parallax, on a sky
    that turns 15° an hour.
steps:
  max_alt:
    kind: altitude
    symbol: h_max
    label: greatest altitude from the Earth's centre
    solver: standstill_altitude(lat, obliquity, inclination)
    why: >
      As the nodes go round, the Moon can pass a solstice point anywhere from $inclination$ north of
      the ecliptic to $inclination$ south of it. So it can be $obliquity + inclination$ from the equator,
      which crosses the meridian at the altitude $90° - abs(lat)$.
    working: max_alt = 90° - abs(lat) + obliquity + inclination
    cases:
      - when: abs(lat) <= obliquity + inclination
        why: The Moon's declination can reach $obliquity + inclination$ either way, so at times it passes overhead.
        working: max_alt = 90°
  seen_alt:
    kind: altitude
    symbol: h_seen
    label: altitude lowered by parallax
    solver: standstill_seen_altitude(max_alt, parallax)
    why: >
      In units of the Moon's distance, the observer stands $sin(parallax)$ above the Earth's centre.
      Take that from the Moon's height, and leave its level distance as it is.
    working: tan(seen_alt) = (sin(max_alt) - sin(parallax))/cos(max_alt)
    cases:
      - {when: max_alt == 90°, why: Parallax does not move a body in the zenith., working: seen_alt = 90°}
  low_dec:
    kind: declination
    symbol: δ_1
    label: declination of the lowest full Moon
    why: >
      A full Moon is opposite the Sun in longitude, at the other solstice point, where the ecliptic runs
      parallel to the equator. It is up for the least time when it lies furthest towards the hidden pole.
    working: low_dec = -sun_dec - inclination
    cases:
      - {when: lat < 0°, working: low_dec = -sun_dec + inclination}
  low_hour:
    kind: setting_hour_angle
    symbol: H_1
    label: its hour angle of setting
    solver: setting_hour_angle(lat, low_dec)
    why: On the horizon the altitude is 0°, and the cosine rule gives the hour angle.
    working: cos(low_hour) = -tan(lat)*tan(low_dec)
    beyond: [never sets, never rises]
  shortest:
    kind: day_length
    symbol: t_1
    label: shortest time above the horizon
    solver: day_length(lat, low_dec)
    why: It is up for as long before its transit as after.
    working: shortest = 2*low_hour
    cases:
      - {when: low_hour == 'never sets', why: It stays up., working: shortest = 24h}
      - {when: low_hour == 'never rises', why: It stays down., working: shortest = 0h}
    check: A full Moon keeps the hours of the Sun six months later, give or take the effect of its orbit's tilt.
  high_dec:
    kind: declination
    symbol: δ_2
    label: declination of the highest full Moon
    why: Half a turn of the nodes later, it is as far on the other side of the ecliptic.
    working: high_dec = -sun_dec + inclination
    cases:
      - {when: lat < 0°, working: high_dec = -sun_dec - inclination}
  high_hour:
    kind: setting_hour_angle
    symbol: H_2
    label: its hour angle of setting
    solver: setting_hour_angle(lat, high_dec)
    why: Find where this Moon meets the horizon.
    working: cos(high_hour) = -tan(lat)*tan(high_dec)
    beyond: [never sets, never rises]
  longest:
    kind: day_length
    symbol: t_2
    label: longest time above the horizon
    solver: day_length(lat, high_dec)
    why: Double that hour angle.
    working: longest = 2*high_hour
    cases:
      - {when: high_hour == 'never sets', why: It stays up., working: longest = 24h}
      - {when: high_hour == 'never rises', why: It stays down., working: longest = 0h}
    check: A winter full Moon is up for over 12 hours, and a summer one for less.
ask:
  max_alt: {prompt: "Find the greatest altitude that the Moon, at any phase or season, can have there if parallax is ignored.", marks: 2, tolerance: 0.02°}
  seen_alt: {prompt: "Find that altitude as it is seen from the ground, with parallax.", marks: 2, tolerance: 0.02°}
  shortest: {prompt: Find the shortest time for which such a solstice full Moon can be up., marks: 4, tolerance: 2 min}
  longest: {prompt: Find the longest., marks: 2, tolerance: 2 min}
goals:
  seen_alt: Find the greatest altitude at which the Moon's centre, at any phase or season, is ever seen from the ground there.
  shortest: Find the shortest time for which such a solstice full Moon can be up.
scheme: {max_alt: 2, seen_alt: 2, low_dec: 3.5, low_hour: 2, shortest: 0.5}
mistakes:
  - change: {sun_dec: -sun_dec}
    say: You put the full Moon beside the Sun. It is opposite, so its declination has the other sign.
  - change: {seen_alt: 2*max_alt - seen_alt}
    say: Parallax lowers the Moon, since you stand above the Earth's centre.
  - change: {seen_alt: max_alt - parallax}
    say: That is the parallax on the horizon. It shrinks with the cosine of the altitude.
  - change: {inclination: 0°}
    say: You kept the Moon on the ecliptic. Its orbit is tilted.
honest:
  - change: {seen_alt: max_alt - parallax*cos(max_alt)}
    say: Parallax is taken to the first order.
hints:
  - Draw the meridian with the equator, the solstice points, and the band round the ecliptic in which the Moon can be.
  - Where on the ecliptic is a full Moon, when the Sun is at a solstice?
formulas: [culmination, rising, daily-parallax]
figure: standstill
forms:
  - drop: [site, season, lat, sun_dec, obliquity, inclination, parallax, max_alt, seen_alt, low_dec, low_hour, shortest, high_dec, high_hour, longest]
    given:
      true_lat: {kind: latitude, range: [42°, 58°], round: 0.01°, hidden: true}
      true_tilt: {kind: angle, range: [3°, 9°], round: 0.01°, hidden: true}
      obliquity: {kind: obliquity, label: tilt of the planet's axis, range: [14°, 28°], round: 0.1°}
      wide: {kind: angle, symbol: a_1, label: greatest angle north of east, from: arcsin(sin(obliquity + true_tilt)/cos(true_lat)), round: 0.1°}
      narrow: {kind: angle, symbol: a_2, label: least angle north of east, from: arcsin(sin(obliquity - true_tilt)/cos(true_lat)), round: 0.1°}
    spread: []
    require: [wide < 70°, abs(inclination - 5.14°) > 0.3°]
    valid:
      - need: 0° < narrow < wide <= 90° and 0° < obliquity < 45°
        say: Give 0° < narrow < wide ≤ 90°, and an obliquity between 0° and 45°.
      - need: tan(obliquity)*(sin(wide) - sin(narrow))/(sin(wide) + sin(narrow)) < tan(wide - obliquity) and wide > obliquity
        say: No latitude has risings so near to due east. Check the angles and the obliquity.
    statement:
      - >
        An invented planet has its axis tilted by {{ obliquity }}. Its moon's orbit keeps a smaller tilt
        to the planet's own orbit, while the nodes go slowly round. At a northern temple, priests mark
        each month's northernmost moonrise. Over many years their marks swing between {{ narrow }} and
        {{ wide }} north of due east. The horizon is level; ignore refraction and parallax.
      - >
        Two rows of stones stand in the northern hemisphere of an invented planet, whose obliquity is
        {{ obliquity }}. They point {{ wide }} and {{ narrow }} north of due east: the limits between
        which the month's northernmost moonrise wanders, as the nodes of the moon's orbit go slowly round
        the planet's ecliptic. The horizon is level; ignore refraction and parallax.
    steps:
      ratio:
        symbol: k
        label: ratio of the sines of the two declinations
        round: 0.0001
        why: >
          As the nodes turn, the month's greatest declination swings between $obliquity + inclination$ and
          $obliquity - inclination$. By the cosine rule, the sine of a rising body's declination is
          $cos(lat)$ times the sine of its angle north of east. So the unknown latitude cancels in a ratio.
        working: ratio = sin(wide)/sin(narrow)
      inclination:
        kind: angle
        symbol: i
        label: tilt of the moon's orbit
        solver: standstill_from_moonrises(wide, narrow, obliquity).inclination
        why: Expand $sin(obliquity + inclination) = ratio*sin(obliquity - inclination)$, and divide by $cos(obliquity)*cos(inclination)$.
        working: inclination = arctan(tan(obliquity)*(ratio - 1)/(ratio + 1))
      lat:
        kind: latitude
        label: latitude of the site
        round: 0.001°
        solver: standstill_from_moonrises(wide, narrow, obliquity).lat
        why: Either rising now gives the latitude.
        working: lat = arccos(sin(obliquity + inclination)/sin(wide))
        also: lat = arccos(sin(obliquity - inclination)/sin(narrow))
      max_alt:
        kind: altitude
        symbol: h_max
        label: moon's greatest altitude
        solver: standstill_altitude(lat, obliquity, inclination)
        why: >
          As the nodes go round, the moon can pass a solstice point anywhere from $inclination$ north of
          the ecliptic to $inclination$ south of it. So it can be $obliquity + inclination$ from the equator,
          which crosses the meridian at the altitude $90° - abs(lat)$.
        working: max_alt = 90° - abs(lat) + obliquity + inclination
        cases:
          - when: abs(lat) <= obliquity + inclination
            why: The moon's declination can reach $obliquity + inclination$ either way, so at times it passes overhead.
            working: max_alt = 90°
    ask:
      inclination: {prompt: Find the tilt of the moon's orbit to the planet's orbit., marks: 5, tolerance: 0.05°}
      lat: {prompt: Find the latitude of the site., marks: 3, tolerance: 0.2°}
      max_alt: {prompt: Find the greatest altitude that the moon ever has there., marks: 2, tolerance: 0.2°}
    goals: [inclination, max_alt]
    scheme: {ratio: 4, inclination: 2, lat: 2, max_alt: 2}
    mistakes:
      - change: {inclination: (wide - narrow)/2}
        say: Angles along the horizon equal declinations only at the equator. Here they are larger.
      - change: {ratio: wide/narrow}
        say: The latitude cancels in the ratio of the sines, not of the angles.
      - change: {max_alt: 90° - lat + obliquity}
        say: That is the sun's greatest altitude. The moon can be further north, by the tilt of its orbit.
    honest: []
    hints:
      - Between what limits does the month's greatest declination swing?
      - Write the rising direction at both limits, and get rid of the latitude.
    formulas: [horizontal, culmination]
