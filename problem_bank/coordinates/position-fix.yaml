format: 2
id: position-fix
number: 134
title: One star and a watch
topic: coordinates
level: 3
given:
  star: {pick: stars}
  true_lat: {kind: latitude, range: [-62°, 62°], round: 1″, hidden: true}
  moment: {kind: signed_angle, range: [-95°, 95°], round: 0.001°, hidden: true}
  # The date on which this sight falls near midnight, when the sky is darkest.
  night: {kind: date, from: "date(2025, 3, 20) + floor(365*mod(star.ra + moment + 180°, 360°)/360°)", hidden: true}
  alt: {kind: altitude, from: "altitude(true_lat, star.dec, moment)", round: 1′}
  az: {kind: azimuth, from: "azimuth(true_lat, star.dec, moment)", round: 1′}
  ra: {kind: right_ascension, from: star.ra, round: 1s}
  dec: {kind: declination, from: star.dec, round: 1′}
  gst: {kind: greenwich_sidereal_time, range: [0h, 24h], round: 1s}
spread:
  - [true_lat > 5°, true_lat < -5°]
  - [sin(az) > 0, sin(az) < 0]
require:
  - 12° < alt < 72°
  - abs(dec) < 65°
  - abs(sin(az)) > 0.3
  - abs(cos(phase)) > 0.3
  - abs(wrap180(180° - phase - tilt)) > 95°
  - dark_sky_at(true_lat, night, star.ra + moment)
valid:
  - need: 0° < alt < 90° and abs(dec) < 90°
    say: A fix needs a star between the horizon and the zenith, and not at a pole. Check alt and dec.
  - need: count(latitudes_from_sight(alt, az, dec)) < 2
    say: Two latitudes fit this sight. Add a rough one, as near_lat=…, to choose between them.
statement:
  - >
    After days of cloud, a balloonist sees {{ star.name }} (right ascension {{ ra }}, declination
    {{ dec }}) at altitude {{ alt }} and azimuth {{ az }}. A watch that keeps Greenwich sidereal time
    reads {{ gst }}. The altitude is corrected for refraction and dip, and the azimuth is a true one.
  - >
    A drifting instrument has lost its satellite receiver. Its star camera, which is levelled and
    knows true north, finds {{ star.name }} (right ascension {{ ra }}, declination {{ dec }}) at
    azimuth {{ az }} and altitude {{ alt }}, at Greenwich sidereal time {{ gst }}. Ignore refraction.
steps:
  tilt:
    kind: altitude
    symbol: θ
    label: arc north from the zenith to the foot of the star's perpendicular on the meridian
    solver: arctan2(cos(alt)*cos(az), sin(alt))
    why: >
      The cosine rule, $sin(dec) = sin(lat)*sin(alt) + cos(lat)*cos(alt)*cos(az)$, holds the
      latitude twice. Choose $tilt$ so that $cos(alt)*cos(az) = sin(alt)*tan(tilt)$, and the
      addition formula gathers the right side into one sine, of $lat + tilt$. On the sky, a
      perpendicular from the star meets the meridian $tilt$ north of the
      zenith{{ '; here it is negative, so they meet to the south' if tilt < 0 else '' }}.
    working: tan(tilt) = cos(alt)*cos(az)/sin(alt)
  phase:
    kind: signed_angle
    symbol: ψ
    label: arc along the meridian from the equator to that foot
    why: >
      The cosine rule now reads $sin(dec) = sin(alt)*sin(phase)/cos(tilt)$, with $phase = lat + tilt$.
    working: sin(phase) = sin(dec)*cos(tilt)/sin(alt)
    keep: cos(phase - tilt) >= 0
    because: The latitude $phase - tilt$ must lie between −90° and 90°.
  lat:
    kind: latitude
    solver: first(latitudes_from_sight(alt, az, dec))
    why: The zenith's declination is the latitude.
    working: lat = phase - tilt
  hour_angle: {use: hour-angle-from-horizon}
  lon:
    kind: longitude
    why: The local sidereal time is $ra + hour_angle$. It is ahead of Greenwich's by the east longitude.
    working: lon = ra + hour_angle - gst
ask:
  lat: {prompt: Find the latitude., marks: 5, tolerance: 0.1°, precision: 0.01°}
  hour_angle: {prompt: Find the star's hour angle., marks: 3, tolerance: 30s}
  lon: {prompt: Find the longitude., marks: 2, tolerance: 0.15°, precision: 0.01°}
goals: [lat, lon]
scheme: {tilt: 2, phase: 2, lat: 1, hour_angle: 3, lon: 2}
mistakes:
  - change: {lon: -lon}
    say: Local sidereal time is ahead of Greenwich's in the east, so the longitude is LST − GST.
  - change: {hour_angle: -hour_angle}
    say: Hour angle runs west, so a star in the eastern sky has an hour angle over 12h.
  - change: {tilt: (90° - alt)*cos(az), phase: dec}
    say: You treated the sky as flat, and took the northward part of the zenith distance as $dec - lat$.
  - change: {phase: dec}
    say: The perpendicular from the star is a great circle, so it does not meet the meridian at the star's declination.
hints:
  - In the triangle pole, zenith, star you know two sides and an angle that is not between them, so look for a second solution.
  - Write the cosine rule for the declination. A sum $'a'*sin('φ') + 'b'*cos('φ')$ can be written as one sine.
  - The hour angle and the right ascension give the local sidereal time.
formulas: [horizontal, sidereal-time]
figure: meridian_foot
forms:
  - given:
      near_lat: {kind: latitude, symbol: φ_0, label: rough latitude, from: true_lat, round: 10°}
    require:
      - 12° < alt < 72°
      - abs(dec) < 65°
      - abs(sin(az)) > 0.3
      - abs(cos(phase)) > 0.3
      - abs(wrap180(180° - phase - tilt)) < 85°
      - dark_sky_at(true_lat, night, star.ra + moment)
    valid:
      - need: 0° < alt < 90° and abs(dec) < 90°
        say: A fix needs a star between the horizon and the zenith, and not at a pole. Check alt and dec.
    statement:
      - >
        A balloonist knows only that the latitude is within 10° of {{ near_lat }}. Through a gap in the
        clouds, {{ star.name }} (right ascension {{ ra }}, declination {{ dec }}) shows at altitude
        {{ alt }} and true azimuth {{ az }}, when a watch that keeps Greenwich sidereal time reads
        {{ gst }}. The altitude is corrected for refraction and dip.
      - >
        A drifting instrument is known to be within 10° of latitude {{ near_lat }}.
        Its star camera, which is levelled and knows true north, finds {{ star.name }} (right ascension
        {{ ra }}, declination {{ dec }}) at azimuth {{ az }} and altitude {{ alt }}, at Greenwich sidereal
        time {{ gst }}. Ignore refraction.
    steps:
      phase:
        kind: signed_angle
        symbol: ψ
        label: arc along the meridian from the equator to that foot
        why: >
          The cosine rule now reads $sin(dec) = sin(alt)*sin(phase)/cos(tilt)$, with $phase = lat + tilt$.
        working: sin(phase) = sin(dec)*cos(tilt)/sin(alt)
        keep: >
          cos(phase - tilt) >= 0 and (cos(180° - phase - tilt) < 0
          or cos(phase - tilt - near_lat) >= cos(180° - phase - tilt - near_lat))
        because: The latitude $phase - tilt$ must be a possible one, and the one nearer {{ near_lat }}.
      lat: {kind: latitude, why: The zenith's declination is the latitude., working: lat = phase - tilt}
