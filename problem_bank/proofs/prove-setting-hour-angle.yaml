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
require: [abs(lat) > 10°, abs(dec) > 10°, abs(lat) + abs(dec) < 85°]
statement:
  - >
    A star of declination $dec$ rises and sets at latitude $lat$. It sets at the hour angle
    $hour_angle$, and is above the horizon for the sidereal time $up$. Ignore refraction.
  - >
    From latitude $lat$, a star of declination $dec$ is seen for the sidereal time $up$ between its
    rising and its setting, which comes at the hour angle $hour_angle$. There is no air.
steps:
  hour_angle:
    kind: setting_hour_angle
    solver: setting_hour_angle(lat, dec)
    working: cos(hour_angle) = -tan(lat)*tan(dec)
    beyond: [never sets, never rises]
  up:
    kind: day_length
    label: time above the horizon
    solver: day_length(lat, dec)
    working: up = 2*hour_angle
ask:
  proof:
    prompt: Show that $up = 2*arccos(-tan(lat)*tan(dec))$, with 15° taken as one hour.
    marks: 6
    why: The idea is to freeze the triangle of pole, zenith and star at the moment of setting.
    proof:
      triangle:
        say: >
          In the triangle of north pole, zenith and star, the sides at the pole are $90° - lat$ and
          $90° - dec$, and the angle between them is the hour angle.
        marks: 1
      horizon: {say: "At setting, the side from the zenith to the star is 90°.", marks: 1}
      cosine_rule:
        say: The cosine rule for the side opposite the pole gives
        holds: 0 = sin(lat)*sin(dec) + cos(lat)*cos(dec)*cos(hour_angle)
        needs: [triangle, horizon]
        marks: 1.5
      solved:
        say: "Divide by $cos(lat)*cos(dec)$:"
        holds: cos(hour_angle) = -tan(lat)*tan(dec)
        needs: cosine_rule
        marks: 1
      symmetric:
        say: The daily path is symmetric about the meridian, so
        holds: up = 2*hour_angle
        marks: 1
      done:
        say: Hence
        holds: up = 2*arccos(-tan(lat)*tan(dec))
        needs: [solved, symmetric]
        marks: 0.5
      swapped:
        say: The cosine rule for the side opposite the pole gives
        holds: 0 = cos(lat)*cos(dec) + sin(lat)*sin(dec)*cos(hour_angle)
        wrong: The sides are $90° - lat$ and $90° - dec$, so their cosines are sines.
      quarter:
        say: At setting, the angle at the pole is 90°.
        wrong: That is so only for a star or an observer on the equator.
      night:
        say: The daily path is symmetric about the meridian, so
        holds: up = 24h - 2*hour_angle
        wrong: Hour angle is counted from the upper culmination, so that is the time below the horizon.
hints:
  - Draw the triangle of the pole, the zenith and the star at the moment of setting.
  - You know all three sides, and want the angle at the pole.
formulas: horizontal
figure: sky
