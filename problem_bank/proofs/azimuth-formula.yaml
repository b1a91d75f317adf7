format: 2
id: azimuth-formula
number: 378
title: A formula for the azimuth
topic: proofs
level: 2
given:
  lat: {kind: latitude, range: [-70°, 70°], round: 1′}
  dec: {kind: declination, range: [-70°, 70°], round: 1′}
  hour_angle: {kind: hour_angle, range: [0h, 24h], round: 1m}
spread:
  - [lat > 0, lat < 0]
  - [sin(hour_angle) > 0, sin(hour_angle) < 0]
require: [abs(lat) > 10°, 10° < alt < 75°, abs(sin(az)) > 0.2, abs(cos(az)) > 0.2]
statement:
  - >
    A telescope on an altazimuth mount, at latitude $lat$, is to follow a star of declination $dec$.
    At the hour angle $hour_angle$ the star has the altitude $alt$ and the azimuth $az$.
  - >
    You are programming the dome of an observatory at latitude $lat$. Its slit must face the azimuth
    $az$ of a star that has the declination $dec$, the hour angle $hour_angle$ and the altitude $alt$.
steps:
  alt: {use: altitude, mistakes: []}
  az:
    kind: azimuth
    solver: azimuth(lat, dec, hour_angle)
    working:
      - sin(az) = -cos(dec)*sin(hour_angle)/cos(alt)
      - cos(az) = (sin(dec)*cos(lat) - cos(dec)*sin(lat)*cos(hour_angle))/cos(alt)
ask:
  sine:
    prompt: Write the sine of $az$, in general.
    marks: 2
    formula: sin(az) = -cos(dec)*sin(hour_angle)/cos(alt)
    using: [lat, dec, hour_angle, alt]
    why: >
      In the triangle of pole, zenith and star, the angle at the pole faces the side $90° - alt$, and
      the angle at the zenith faces $90° - dec$. Apply the sine rule. A star with a positive
      $sin(hour_angle)$ is in the west, which fixes the sign.
  cosine:
    prompt: Write the cosine of $az$ in general.
    marks: 2
    formula: cos(az) = (sin(dec) - sin(lat)*sin(alt))/(cos(lat)*cos(alt))
    using: [lat, dec, hour_angle, alt]
    why: Write the cosine rule for the side $90° - dec$, which faces the zenith, and solve it.
  tangent:
    prompt: Write the tangent of $az$ without the altitude.
    marks: 3
    formula: tan(az) = sin(hour_angle)/(sin(lat)*cos(hour_angle) - cos(lat)*tan(dec))
    using: [lat, dec, hour_angle]
    why: >
      The five-part rule gives $cos(alt)*cos(az) = sin(dec)*cos(lat) - cos(dec)*sin(lat)*cos(hour_angle)$.
      Divide the first result by this, and the altitude cancels. Then divide above and below by $cos(dec)$.
hints:
  - Draw the triangle of the pole, the zenith and the star, and mark its three sides and two of its angles.
  - Try each formula on a star that is setting due west, to check its sign.
formulas: [cosine-rule, sine-rule]
figure: {draw: sky, az: az, lat: 40°, dec: 20°, hour_angle: 4h}
forms:
  - drop: [hour_angle, alt, az, sine, cosine, tangent]
    given:
      dec2: {kind: declination, symbol: δ_2, range: [-85°, 85°], round: 1′}
    spread:
      - [lat > 0, lat < 0]
      - [dec > 0, dec < 0]
    require: [abs(lat) > 10°, abs(dec) > 10°, abs(lat) + abs(dec) < 85°, lat*dec2 > 0, abs(dec2) > abs(lat) + 8°]
    statement:
      - >
        An observer at latitude $lat$ follows two stars. The first, of declination $dec$, rises and sets. The second, of
        declination $dec2$, culminates between the zenith and the visible pole. Ignore refraction.
      - >
        A surveyor at latitude $lat$ wants short formulas for the azimuths of two stars. The first has the declination $dec$, and
        rises and sets. The second has the declination $dec2$, and is nearer to the visible pole than the zenith is. Ignore refraction.
    steps:
      hour_angle: {kind: setting_hour_angle, solver: "setting_hour_angle(lat, dec)", working: cos(hour_angle) = -tan(lat)*tan(dec)}
      az:
        kind: azimuth
        symbol: A_1
        solver: azimuth(lat, dec, hour_angle)
        working: [sin(az) = -cos(dec)*sin(hour_angle), cos(az) = sin(dec)*cos(lat) - cos(dec)*sin(lat)*cos(hour_angle)]
      six:
        kind: azimuth
        symbol: A_2
        solver: azimuth(lat, dec, 6h)
        working: tan(six) = -1/(cos(lat)*tan(dec))
        keep: sin(six) < 0
        because: At 6h the star is in the west.
      widest:
        kind: azimuth
        symbol: A_3
        solver: azimuth(lat, dec2, -arccos(tan(lat)/tan(dec2)))
        working: sin(widest) = cos(dec2)/cos(lat)
        keep: cos(widest)*lat > 0
        because: The star stays on the side of the visible pole.
    ask:
      setting:
        prompt: The first star sets at the azimuth $az$. Write the cosine of $az$.
        marks: 2
        formula: cos(az) = sin(dec)/cos(lat)
        using: [lat, dec]
        why: >
          In the triangle of pole, zenith and star, the side from the zenith to a setting star is 90°. Write the cosine
          rule for the side $90° - dec$, and one term vanishes.
      six_hours:
        prompt: At the hour angle 6h it has the azimuth $six$, above or below the horizon. Write the tangent of $six$.
        marks: 2
        formula: tan(six) = -1/(cos(lat)*tan(dec))
        using: [lat, dec]
        why: >
          The triangle now has a right angle at the pole, between the legs $90° - lat$ and $90° - dec$. The tangent of the angle
          at the zenith is the tangent of the far leg over the sine of the near one. The star is in the west, which fixes the sign.
      elongation:
        prompt: The second star's azimuth swings to and fro. At the eastern end of its swing it is $widest$. Write the sine of $widest$.
        marks: 3
        formula: sin(widest) = cos(dec2)/cos(lat)
        using: [lat, dec2]
        why: >
          There the vertical circle touches the daily path, so the triangle has a right angle at the star, which faces
          $90° - lat$. Apply the sine rule. The star is in the east, which fixes the sign.
    hints:
      - Draw the triangle of the pole, the zenith and the star at each of the three moments.
      - Each time, one of its sides or angles is 90°.
    figure: {draw: sky, az: az, lat: 42°, dec: 15°, hour_angle: "setting_hour_angle(42°, 15°)"}
