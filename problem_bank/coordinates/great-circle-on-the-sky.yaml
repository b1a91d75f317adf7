format: 2
id: great-circle-on-the-sky
number: 354
title: An arch across the sky
topic: coordinates
level: 3
given:
  site: {pick: cities}
  lat: {kind: latitude, from: site.lat, round: 0.1°}
  lst: {kind: sidereal_time, range: [0h, 24h], round: 1m}
  pole_ra: {kind: right_ascension, symbol: α_G, label: right ascension of the circle's pole, from: 192.86°, round: 1m}
  pole_dec: {kind: declination, symbol: δ_G, label: declination of the circle's pole, from: 27.13°, round: 0.1°}
  az: {kind: azimuth, range: [0°, 359°], round: 1°}
spread:
  - [lat > 0, lat < 0]
  - [pole_alt > 0, pole_alt < 0]
require:
  - 8° < abs(lat) < 54° and 12° < abs(pole_alt) < 68° and abs(sin(hour_angle)) > 0.25
  - 12° < alt < tilt - 5°
statement:
  - >
    A photographer in the country near {{ site.name }} (latitude {{ lat }}) plans a picture of the Milky Way
    over a tower, which stands at the azimuth {{ az }}. The local sidereal time will be {{ lst }}. Take the Milky
    Way as a great circle, the galactic equator, whose pole has the right ascension {{ pole_ra }} and the declination
    {{ pole_dec }}. Ignore refraction.
  - >
    A radio dish near {{ site.name }} (latitude {{ lat }}) is stuck at the azimuth {{ az }}, but can still tip up
    and down. It is to point at the galactic equator at the local sidereal time {{ lst }}. The north galactic
    pole has the right ascension {{ pole_ra }} and the declination {{ pole_dec }}. Ignore refraction.
steps:
  hour_angle:
    kind: hour_angle
    label: hour angle of the circle's pole
    solver: hour_angle_at(lst, pole_ra)
    why: A great circle is all the points 90° from its pole, so only that one point need be placed in the sky.
    working: hour_angle = lst - pole_ra
  pole_alt:
    kind: altitude
    symbol: h_G
    label: altitude of the circle's pole
    solver: altitude(lat, pole_dec, hour_angle)
    why: Use the cosine rule in its triangle with the zenith and the celestial pole.
    working: sin(pole_alt) = sin(lat)*sin(pole_dec) + cos(lat)*cos(pole_dec)*cos(hour_angle)
  pole_az:
    kind: azimuth
    symbol: A_G
    label: azimuth of the circle's pole
    solver: azimuth(lat, pole_dec, hour_angle)
    why: The sine and five-part rules fix the quadrant between them.
    working:
      - sin(pole_az) = -cos(pole_dec)*sin(hour_angle)/cos(pole_alt)
      - cos(pole_az) = (cos(lat)*sin(pole_dec) - sin(lat)*cos(pole_dec)*cos(hour_angle))/cos(pole_alt)
    cases:
      - {when: abs(pole_alt) == 90°, result: undefined, why: A point straight above or below has no azimuth.}
  tilt:
    kind: altitude
    symbol: i
    label: tilt to the horizon
    solver: abs(great_circle_altitude(pole_alt, 0°, 180°))
    why: Two great circles meet at the angle between their poles, and the horizon's poles are the zenith and the nadir.
    working: tilt = 90° - abs(pole_alt)
  alt:
    kind: altitude
    label: altitude of the circle
    solver: great_circle_altitude(pole_alt, azimuth(lat, pole_dec, hour_angle), az)
    why: >
      The point wanted is 90° from the circle's pole. In their triangle with the zenith, the cosine rule gives
      $0 = sin(alt)*sin(pole_alt) + cos(alt)*cos(pole_alt)*cos(az - pole_az)$.
    working: tan(alt) = -cos(az - pole_az)/tan(pole_alt)
    cases:
      - {when: abs(pole_alt) == 90°, working: alt = 0°, why: The circle lies along the horizon.}
      - {when: pole_alt == 0° and cos(az - pole_az) == 0, result: undefined, why: The circle runs straight up from that azimuth.}
      - {when: pole_alt == 0°, working: alt = 90°, why: "The circle is upright, and meets that vertical only overhead."}
    check: no point of the circle is higher than its tilt, {{ tilt }}.
ask:
  pole_alt: {prompt: "Find the altitude of the pole that is given, negative if below the horizon.", marks: 2, tolerance: 0.1°, precision: 0.01°}
  pole_az: {prompt: Find its azimuth., marks: 2, tolerance: 0.2°, precision: 0.01°}
  tilt: {prompt: At what acute angle does the great circle meet the horizon?, marks: 2, tolerance: 0.1°}
  alt: {prompt: "At what altitude does it pass the azimuth {{ az }}?", marks: 4, tolerance: 0.2°}
goals:
  tilt: At what acute angle does the galactic equator meet the horizon?
  alt: At what altitude does it pass the azimuth {{ az }}?
scheme: {hour_angle: 1, pole_alt: 2, tilt: 1, pole_az: 2, alt: 4}
mistakes:
  - change: {hour_angle: -hour_angle}
    say: Your sky is mirrored. Right ascension grows to the east, so the hour angle, which grows to the west, is LST − $'α'$.
  - change: {tilt: abs(pole_alt)}
    say: That is the pole's angle from the horizon. The circle is 90° from its pole.
  - change: {alt: -tilt*cos(az - pole_az)*sign(pole_alt)}
    say: The altitude along a great circle is a sine wave only for a small tilt. It is the tangents that are in proportion.
hints:
  - A great circle is fixed by its pole. Where is that in the observer's sky?
  - Every point of the circle is 90° from the pole. Write that with the cosine rule, in altitudes and azimuths.
formulas: [horizontal, sidereal-time, cosine-rule]
figure: {draw: tilted_circle, alt: alt}
forms:
  - drop: [lst, pole_ra, pole_dec, az, hour_angle, pole_alt, pole_az, tilt, alt]
    given:
      obliquity: {kind: obliquity, default: 23.44°}
      moment: {kind: hour_angle, range: [0h, 24h], round: 1m, hidden: true}
      tilt: {kind: altitude, symbol: i, label: tilt to the horizon, from: "90° - abs(altitude(lat, 90° - obliquity, moment))", round: 0.1°}
      trend: {kind: choice, label: change of the tilt, options: [growing, shrinking], from: "'growing' if lat*sin(moment) > 0 else 'shrinking'"}
    spread:
      - [lat > 0, lat < 0]
      - [trend == 'growing', trend == 'shrinking']
    require: [27° < abs(lat) < 54°, abs(sin(moment)) > 0.5, abs(cos(moment)) > 0.15]
    valid:
      - need: 0° < obliquity < abs(lat) < 90° - obliquity
        say: Give a latitude between a tropic and a polar circle. Elsewhere more than one moment may fit.
      - need: abs(90° - abs(lat) - tilt) <= obliquity
        say: The ecliptic's tilt is never further than the obliquity from 90° less the size of the latitude. Check tilt.
    statement:
      - >
        On a night-time film taken near {{ site.name }} (latitude {{ lat }}), the planets mark out the ecliptic. In
        one frame it meets the level horizon at an angle of {{ tilt }}, and that angle is {{ trend }}. The
        obliquity is {{ obliquity }}. Ignore refraction.
      - >
        A planetarium is set for {{ site.name }} (latitude {{ lat }}), and draws the ecliptic, with the obliquity
        {{ obliquity }}. As the sky turns, the acute angle between the ecliptic and the horizon is {{ trend }}.
        The sky is stopped when it is {{ tilt }}.
    steps:
      pole_alt:
        kind: altitude
        symbol: h_K
        label: altitude of the ecliptic's north pole
        why: >
          Work with the ecliptic's north pole, at the right ascension 18h and the declination
          $90° - obliquity$. Two great circles meet at the angle between their poles. From here that
          pole is always {{ 'above' if lat > 0 else 'below' }} the horizon.
        working: pole_alt = 90° - tilt
        cases:
          - {when: lat < 0°, working: pole_alt = tilt - 90°}
      hour_angle:
        kind: hour_angle
        label: hour angle of that pole
        solver: (1 if (trend == 'growing') == (lat > 0°) else -1)*setting_hour_angle(lat, 90° - obliquity, pole_alt)
        why: Solve the cosine rule for the pole's hour angle.
        working: cos(hour_angle) = (sin(pole_alt) - sin(lat)*cos(obliquity))/(cos(lat)*sin(obliquity))
        keep: sin(hour_angle) == 0 or (lat*sin(hour_angle) > 0) == (trend == 'growing')
        because: >
          The tilt is {{ trend }}, so the pole is moving {{ 'towards' if trend == 'growing' else 'away from' }} the
          horizon. It is {{ 'sinking, in the west' if (trend == 'growing') == (lat > 0°) else 'climbing, in the east' }}.
      lst:
        kind: sidereal_time
        label: local sidereal time
        working: lst = 18h + hour_angle
      pole_az:
        kind: azimuth
        symbol: A_G
        label: azimuth of that pole
        solver: azimuth(lat, 90° - obliquity, hour_angle)
        why: The sine and five-part rules fix the quadrant between them.
        working:
          - sin(pole_az) = -sin(obliquity)*sin(hour_angle)/cos(pole_alt)
          - cos(pole_az) = (cos(lat)*cos(obliquity) - sin(lat)*sin(obliquity)*cos(hour_angle))/cos(pole_alt)
      west_az:
        kind: azimuth
        symbol: A_W
        label: azimuth where the ecliptic sets
        why: The crossings are 90° from both the zenith and the ecliptic's pole, so 90° of azimuth to either side of that pole.
        working: west_az = pole_az - 90°
        check: the Sun sets at such a point, so it lies within {{ arcsin(sin(obliquity)/cos(lat)) | angle 0.1° }} of due west.
    ask:
      pole_alt: {prompt: "Find the altitude of the ecliptic's north pole, negative if below the horizon.", marks: 2, tolerance: 0.1°}
      lst: {prompt: Find the local sidereal time., marks: 4, tolerance: 2m}
      west_az: {prompt: At what azimuth does the ecliptic meet the western half of the horizon?, marks: 4, tolerance: 0.2°}
    goals: [lst, west_az]
    scheme: {pole_alt: 2, hour_angle: 3, lst: 1, pole_az: 2, west_az: 2}
    mistakes:
      - branch: hour_angle
        say: At that moment the tilt is the same, but is changing the other way.
      - change: {lst: 6h + hour_angle}
        say: The ecliptic is furthest north at 6h, so its north pole leans the other way, to 18h.
      - change: {west_az: 270°}
        say: It is the equator that meets the horizon due west. The ecliptic does so only when an equinox is setting.
    hints:
      - A great circle is fixed by its pole. What are the right ascension and declination of the ecliptic's?
      - The tilt gives that pole's altitude, and the way that it changes gives its side of the meridian.
    figure: {draw: tilted_circle}
