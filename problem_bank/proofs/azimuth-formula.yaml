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
    prompt: Write the sine of $az$ for any place and star.
    marks: 2
    formula: sin(az) = -cos(dec)*sin(hour_angle)/cos(alt)
    using: [lat, dec, hour_angle, alt]
    why: >
      In the triangle of pole, zenith and star, the angle at the pole faces the side $90° - alt$, and
      the angle at the zenith faces $90° - dec$. Apply the sine rule. A star with a positive
      $sin(hour_angle)$ is in the west, which fixes the sign.
  cosine:
    prompt: Write the cosine of $az$ for any place and star.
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
