format: 2
id: prove-setting-hour-angle
number: 373
title: How long a star stays up
topic: proofs
level: 2
given:
  lat: {kind: latitude, range: [-60°, 60°], round: 1′}
  dec: {kind: declination, range: [-60°, 60°], round: 1′}
spread:
  - [lat > 0, lat < 0]
  - [dec > 0, dec < 0]
require: [abs(lat) > 10°, abs(dec) > 10°, abs(lat) + abs(dec) < 85°]
statement:
  - >
    A star of declination $dec$ rises and sets at latitude $lat$. It sets at the hour angle
    $hour_angle$, and is above the horizon for the sidereal time $up$. Ignore refraction. You may use the cosine rule.
  - >
    From latitude $lat$, a star of declination $dec$ is seen for the sidereal time $up$ between its
    rising and its setting, which comes at the hour angle $hour_angle$. There is no air. Start from the cosine rule.
steps:
  hour_angle:
    kind: setting_hour_angle
    solver: setting_hour_angle(lat, dec)
    working: cos(hour_angle) = -tan(lat)*tan(dec)
    beyond: [never sets, never rises]
  zenith: {kind: arc, symbol: z, solver: "90° - altitude(lat, dec, hour_angle)", working: zenith = 90°}
  up:
    kind: day_length
    label: time above the horizon
    solver: day_length(lat, dec)
    working: up = 2*hour_angle
ask:
  proof:
    prompt: Show that $cos(hour_angle) = -tan(lat)*tan(dec)$.
    marks: 4
    why: The idea is to freeze the triangle of pole, zenith and star at the moment of setting.
    proof:
      triangle:
        say: >
          In the triangle of north pole, zenith and setting star, the sides at the pole are $90° - lat$ and
          $90° - dec$, and the angle between them is $hour_angle$.
        marks: 1
      horizon: {say: "At setting, the star's zenith distance is", holds: zenith = 90°, marks: 1}
      cosine_rule:
        say: With the triangle's sides and angle at the pole, the cosine rule for the zenith distance is
        holds: cos(zenith) = sin(lat)*sin(dec) + cos(lat)*cos(dec)*cos(hour_angle)
        needs: triangle
        marks: 1
      done:
        say: With the value of $zenith$, the cosine rule can be divided by $cos(lat)*cos(dec)$, which is not zero for a star that sets, to give
        holds: cos(hour_angle) = -tan(lat)*tan(dec)
        needs: [cosine_rule, horizon]
        marks: 1
      swapped:
        say: With the triangle's sides and angle at the pole, the cosine rule for the zenith distance is
        holds: cos(zenith) = cos(lat)*cos(dec) + sin(lat)*sin(dec)*cos(hour_angle)
        wrong: The sides are $90° - lat$ and $90° - dec$, so their cosines are sines.
      quarter:
        say: At setting, the star's hour angle is
        holds: hour_angle = 90°
        wrong: That is so only for a star or an observer on the equator.
      altitude:
        say: At setting, the star's zenith distance is
        holds: zenith = 0°
        wrong: It is the altitude that is 0°. The horizon is 90° from the zenith.
  duration:
    prompt: Show that $up = 2*arccos(-tan(lat)*tan(dec))$, with 15° taken as one hour.
    marks: 2
    why: Hour angle is a sidereal clock, which reads zero at the upper culmination.
    proof:
      west:
        say: A setting star is in the west, at an hour angle between 0° and 180°, so part (a) gives
        holds: hour_angle = arccos(-tan(lat)*tan(dec))
        marks: 0.5
      symmetric:
        say: The daily path is symmetric about the meridian, and hour angle grows by 15° in a sidereal hour, so
        holds: up = 2*hour_angle
        marks: 1
      done:
        say: With $hour_angle$ written in $lat$ and $dec$, the time above the horizon becomes
        holds: up = 2*arccos(-tan(lat)*tan(dec))
        needs: [west, symmetric]
        marks: 0.5
      night:
        say: The daily path is symmetric about the meridian, and hour angle grows by 15° in a sidereal hour, so
        holds: up = 24h - 2*hour_angle
        wrong: Hour angle is counted from the upper culmination, so that is the time below the horizon.
      minus:
        say: A setting star is in the west, at an hour angle between 0° and 180°, so part (a) gives
        holds: hour_angle = -arccos(tan(lat)*tan(dec))
        wrong: A minus cannot be taken out of an inverse cosine. It turns the angle into its supplement.
hints:
  - Draw the triangle of the pole, the zenith and the star at the moment of setting.
  - You know all three sides, and want the angle at the pole.
formulas: cosine-rule
figure: {draw: sky, lat: 42°, dec: 15°, hour_angle: "setting_hour_angle(42°, 15°)"}
