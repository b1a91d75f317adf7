format: 2
id: prove-arctic-sunrise
number: 376
title: Sunrise on the polar circle
topic: proofs
level: 3
given:
  obliquity: {kind: obliquity, range: [22°, 25°], round: 0.01°}
  phase: {kind: angle, range: [-80°, 80°], round: 0.1°}
  ecl_lon: {kind: ecliptic_longitude, range: [0°, 360°], round: 0.1°}
spread:
  - [phase > 0, phase < 0]
require: [abs(phase) > 5°]
statement:
  - >
    An observer lives on the Arctic Circle, at the latitude $90° - obliquity$, where $obliquity$ is the
    obliquity. Take the Sun as a point of the ecliptic that keeps its place among the stars during any one day.
    Ignore refraction, and leave out the days of the solstices.
  - >
    A station stands exactly on the Arctic Circle: its latitude is $90° - obliquity$, for the obliquity $obliquity$.
    Its keeper times the rising of the Sun's centre with a sidereal clock. Ignore refraction, parallax, the Sun's
    motion along the ecliptic within a day, and the days of the solstices.
steps:
  circle_lat: {kind: latitude, working: circle_lat = 90° - obliquity}
  lst: {kind: sidereal_time, working: lst = 18h}
  pole_ra: {kind: right_ascension, symbol: α_K, solver: "ecliptic_to_equatorial(0°, 90°, obliquity).ra", working: pole_ra = 18h}
  pole_dec: {kind: declination, symbol: δ_K, solver: "ecliptic_to_equatorial(0°, 90°, obliquity).dec", working: pole_dec = 90° - obliquity}
  zenith_ra:
    kind: right_ascension
    symbol: α_Z
    solver: lst - horizontal_to_hour(circle_lat, 90°, 0°).hour_angle
    working: zenith_ra = lst
  zenith_dec: {kind: declination, symbol: δ_Z, solver: "horizontal_to_hour(circle_lat, 90°, 0°).dec", working: zenith_dec = circle_lat}
  pole_alt: {kind: altitude, symbol: h_K, solver: "altitude(circle_lat, pole_dec, lst - pole_ra)", working: pole_alt = 90°}
  point_dec:
    kind: declination
    solver: ecliptic_to_equatorial(ecl_lon, 0°, obliquity).dec
    working: sin(point_dec) = sin(obliquity)*sin(ecl_lon)
  point_ra:
    kind: right_ascension
    solver: ecliptic_to_equatorial(ecl_lon, 0°, obliquity).ra
    working: [sin(point_ra) = cos(obliquity)*sin(ecl_lon)/cos(point_dec), cos(point_ra) = cos(ecl_lon)/cos(point_dec)]
  alt: {kind: altitude, solver: "altitude(circle_lat, point_dec, lst - point_ra)", working: alt = 0°}
  dec1:
    kind: declination
    symbol: δ_1
    solver: ecliptic_to_equatorial(phase, 0°, obliquity).dec
    working: sin(dec1) = sin(obliquity)*sin(phase)
  ra1:
    kind: right_ascension
    symbol: α_1
    solver: ecliptic_to_equatorial(phase, 0°, obliquity).ra
    working: [sin(ra1) = cos(obliquity)*sin(phase)/cos(dec1), cos(ra1) = cos(phase)/cos(dec1)]
  dec2:
    kind: declination
    symbol: δ_2
    solver: ecliptic_to_equatorial(180° + phase, 0°, obliquity).dec
    working: sin(dec2) = sin(obliquity)*sin(180° + phase)
  ra2:
    kind: right_ascension
    symbol: α_2
    solver: ecliptic_to_equatorial(180° + phase, 0°, obliquity).ra
    working: [sin(ra2) = cos(obliquity)*sin(180° + phase)/cos(dec2), cos(ra2) = cos(180° + phase)/cos(dec2)]
  hour_angle: {kind: hour_angle, solver: "hour_angle_at(lst, ra1)", working: hour_angle = lst - ra1}
  rise1: {kind: sidereal_time, symbol: θ_rise, solver: "ra1 - setting_hour_angle(circle_lat, dec1)", working: rise1 = lst}
  rise2: {kind: sidereal_time, symbol: θ_up, solver: "ra2 - setting_hour_angle(circle_lat, dec2)", working: rise2 = 2*ra2 - lst}
  set2: {kind: sidereal_time, symbol: θ_down, solver: "ra2 + setting_hour_angle(circle_lat, dec2)", working: set2 = lst}
ask:
  horizon:
    prompt: Show that at the sidereal time 18h the whole ecliptic lies on the horizon.
    marks: 3
    why: Two great circles are the same if they have a pole in common.
    proof:
      pole:
        say: The ecliptic's north pole, K, is at
        holds: pole_ra = 18h and pole_dec = 90° - obliquity
        marks: 1
      zenith:
        say: At the sidereal time 18h, the zenith Z is at
        holds: zenith_ra = 18h and zenith_dec = 90° - obliquity
        marks: 1
      same:
        say: Points with the same coordinates coincide, so at 18h the ecliptic's north pole has the altitude
        holds: pole_alt = 90°
        needs: [pole, zenith]
        marks: 0.5
      done:
        say: A great circle whose pole is at the zenith is the horizon, so at 18h each point of the ecliptic has the altitude
        holds: alt = 0°
        needs: same
        marks: 0.5
      other_side:
        say: The ecliptic's north pole, K, is at
        holds: pole_ra = 6h and pole_dec = 90° - obliquity
        wrong: At 6h the ecliptic is furthest north, so its north pole leans the other way, towards 18h.
      colatitude:
        say: At the sidereal time 18h, the zenith Z is at
        holds: zenith_ra = 18h and zenith_dec = obliquity
        wrong: The zenith's declination is the latitude. It is its arc from the nearer celestial pole that is $obliquity$.
  rising:
    prompt: >
      From the December solstice to the June one, the Sun has a right ascension $ra1$ that changes daily.
      Show that it rises at the same sidereal time, $rise1$ = 18h, on all those days.
    marks: 4
    why: By part (a) the Sun is on the horizon at 18h on every day of the year. What is left is to tell rising from setting.
    proof:
      hour:
        say: At the sidereal time 18h the Sun's hour angle $hour_angle$ has
        holds: sin(hour_angle) = -cos(ra1)
        marks: 1
      season:
        say: From the December solstice to the June one, the Sun's right ascension has
        holds: cos(ra1) > 0
        marks: 1
      east:
        say: "By the sign of $cos(ra1)$, the Sun at 18h is east of the meridian:"
        holds: sin(hour_angle) < 0
        needs: [hour, season]
        marks: 1
      done:
        say: "The Sun is on the ecliptic, so part (a) puts it on the horizon at 18h. Being east of the meridian, it is rising:"
        holds: rise1 = 18h
        needs: east
        marks: 1
      backwards:
        say: At the sidereal time 18h the Sun's hour angle $hour_angle$ has
        holds: sin(hour_angle) = cos(ra1)
        wrong: The hour angle is the sidereal time less the right ascension, and not the other way round.
      equinoxes:
        say: From the December solstice to the June one, the Sun's right ascension has $sin(ra1) > 0$
        wrong: That holds from one equinox to the other. In this half of the year the sine changes sign.
      west:
        say: "By the sign of $cos(ra1)$, the Sun at 18h is east of the meridian:"
        holds: sin(hour_angle) > 0
        wrong: Hour angle runs westwards, so a positive sine means the west.
  other_half:
    prompt: >
      In the other half of the year, with the right ascension $ra2$, the Sun rises at the sidereal time $rise2$ and sets
      at $set2$. Show that $rise2 = 2*ra2 - 18h$, apart from whole days.
    marks: 3
    why: Now it is sunset that keeps its time, and sunrise is its mirror image in the transit. So sunrise moves twice as fast as the Sun.
    proof:
      west:
        say: From the June solstice to the December one $cos(ra2) < 0$, so the Sun's hour angle at 18h has
        holds: sin(18h - ra2) > 0
        marks: 0.5
      sets:
        say: Part (a) puts the Sun on the horizon at 18h, and the sign of its hour angle's sine tells on which half, so
        holds: set2 = 18h
        needs: west
        marks: 1
      symmetric:
        say: Rising and setting are equally far from the transit, so apart from whole days
        holds: rise2 = 2*ra2 - set2
        marks: 1
      done:
        say: With the value of $set2$, the symmetry about the transit gives
        holds: rise2 = 2*ra2 - 18h
        needs: [sets, symmetric]
        marks: 0.5
      twelve:
        say: Rising and setting are on opposite sides of the sky, so apart from whole days
        holds: rise2 = set2 - 12h
        wrong: The day lasts 12h only when the Sun is on the equator.
      mirrored:
        say: Rising and setting are equally far from the transit, so apart from whole days
        holds: rise2 = 24h - set2
        wrong: That is true of hour angles. The transit comes at the sidereal time $ra2$, and not at 0h.
      half_turn:
        say: Part (a) puts the Sun on the horizon at 18h, and the sign of its hour angle's sine tells on which half, so
        holds: set2 = 6h
        wrong: The ecliptic lies on the horizon at 18h in every season. At 6h it is steepest.
hints:
  - Where is the pole of the ecliptic when it crosses the meridian?
  - A body on the horizon is rising if it is east of the meridian. Rising and setting are symmetric about the transit.
formulas: [horizontal, sidereal-time]
figure: {draw: polar_circle, lat: circle_lat, ra: ra1}
forms:
  - steps:
      circle_lat: {kind: latitude, working: circle_lat = obliquity - 90°}
      lst: {kind: sidereal_time, working: lst = 6h}
      pole_ra: {kind: right_ascension, symbol: α_K, solver: "ecliptic_to_equatorial(0°, -90°, obliquity).ra", working: pole_ra = 6h}
      pole_dec: {kind: declination, symbol: δ_K, solver: "ecliptic_to_equatorial(0°, -90°, obliquity).dec", working: pole_dec = obliquity - 90°}
      dec1:
        kind: declination
        symbol: δ_1
        solver: ecliptic_to_equatorial(180° + phase, 0°, obliquity).dec
        working: sin(dec1) = sin(obliquity)*sin(180° + phase)
      ra1:
        kind: right_ascension
        symbol: α_1
        solver: ecliptic_to_equatorial(180° + phase, 0°, obliquity).ra
        working: [sin(ra1) = cos(obliquity)*sin(180° + phase)/cos(dec1), cos(ra1) = cos(180° + phase)/cos(dec1)]
      dec2:
        kind: declination
        symbol: δ_2
        solver: ecliptic_to_equatorial(phase, 0°, obliquity).dec
        working: sin(dec2) = sin(obliquity)*sin(phase)
      ra2:
        kind: right_ascension
        symbol: α_2
        solver: ecliptic_to_equatorial(phase, 0°, obliquity).ra
        working: [sin(ra2) = cos(obliquity)*sin(phase)/cos(dec2), cos(ra2) = cos(phase)/cos(dec2)]
    statement:
      - >
        An observer lives on the Antarctic Circle, at the latitude $obliquity - 90°$, where $obliquity$ is the
        obliquity. Take the Sun as a point of the ecliptic that keeps its place among the stars during any one day.
        Ignore refraction, and leave out the days of the solstices.
      - >
        A station stands exactly on the Antarctic Circle: its latitude is $obliquity - 90°$, for the obliquity $obliquity$.
        Its keeper times the rising of the Sun's centre with a sidereal clock. Ignore refraction, parallax, the Sun's
        motion along the ecliptic within a day, and the days of the solstices.
    ask:
      horizon:
        prompt: Show that at the sidereal time 6h the whole ecliptic lies on the horizon.
        marks: 3
        why: Two great circles are the same if they have a pole in common.
        proof:
          pole:
            say: The ecliptic's south pole, K, is at
            holds: pole_ra = 6h and pole_dec = obliquity - 90°
            marks: 1
          zenith:
            say: At the sidereal time 6h, the zenith Z is at
            holds: zenith_ra = 6h and zenith_dec = obliquity - 90°
            marks: 1
          same:
            say: Points with the same coordinates coincide, so at 6h the ecliptic's south pole has the altitude
            holds: pole_alt = 90°
            needs: [pole, zenith]
            marks: 0.5
          done:
            say: A great circle whose pole is at the zenith is the horizon, so at 6h each point of the ecliptic has the altitude
            holds: alt = 0°
            needs: same
            marks: 0.5
          other_side:
            say: The ecliptic's south pole, K, is at
            holds: pole_ra = 18h and pole_dec = obliquity - 90°
            wrong: At 18h the ecliptic is furthest south, so its south pole leans the other way, towards 6h.
          colatitude:
            say: At the sidereal time 6h, the zenith Z is at
            holds: zenith_ra = 6h and zenith_dec = -obliquity
            wrong: The zenith's declination is the latitude. It is its arc from the nearer celestial pole that is $obliquity$.
      rising:
        prompt: >
          From the June solstice to the December one, the Sun has a right ascension $ra1$ that changes daily.
          Show that it rises at the same sidereal time, $rise1$ = 6h, on all those days.
        marks: 4
        why: By part (a) the Sun is on the horizon at 6h on every day of the year. What is left is to tell rising from setting.
        proof:
          hour:
            say: At the sidereal time 6h the Sun's hour angle $hour_angle$ has
            holds: sin(hour_angle) = cos(ra1)
            marks: 1
          season:
            say: From the June solstice to the December one, the Sun's right ascension has
            holds: cos(ra1) < 0
            marks: 1
          east:
            say: "By the sign of $cos(ra1)$, the Sun at 6h is east of the meridian:"
            holds: sin(hour_angle) < 0
            needs: [hour, season]
            marks: 1
          done:
            say: "The Sun is on the ecliptic, so part (a) puts it on the horizon at 6h. Being east of the meridian, it is rising:"
            holds: rise1 = 6h
            needs: east
            marks: 1
          backwards:
            say: At the sidereal time 6h the Sun's hour angle $hour_angle$ has
            holds: sin(hour_angle) = -cos(ra1)
            wrong: The hour angle is the sidereal time less the right ascension, and not the other way round.
          equinoxes:
            say: From the June solstice to the December one, the Sun's right ascension has $sin(ra1) < 0$
            wrong: That holds from one equinox to the other. In this half of the year the sine changes sign.
          west:
            say: "By the sign of $cos(ra1)$, the Sun at 6h is east of the meridian:"
            holds: sin(hour_angle) > 0
            wrong: Hour angle runs westwards, so a positive sine means the west.
      other_half:
        prompt: >
          In the other half of the year, with the right ascension $ra2$, the Sun rises at the sidereal time $rise2$ and sets
          at $set2$. Show that $rise2 = 2*ra2 - 6h$, apart from whole days.
        marks: 3
        why: Now it is sunset that keeps its time, and sunrise is its mirror image in the transit. So sunrise moves twice as fast as the Sun.
        proof:
          west:
            say: From the December solstice to the June one $cos(ra2) > 0$, so the Sun's hour angle at 6h has
            holds: sin(6h - ra2) > 0
            marks: 0.5
          sets:
            say: Part (a) puts the Sun on the horizon at 6h, and the sign of its hour angle's sine tells on which half, so
            holds: set2 = 6h
            needs: west
            marks: 1
          symmetric:
            say: Rising and setting are equally far from the transit, so apart from whole days
            holds: rise2 = 2*ra2 - set2
            marks: 1
          done:
            say: With the value of $set2$, the symmetry about the transit gives
            holds: rise2 = 2*ra2 - 6h
            needs: [sets, symmetric]
            marks: 0.5
          twelve:
            say: Rising and setting are on opposite sides of the sky, so apart from whole days
            holds: rise2 = set2 - 12h
            wrong: The day lasts 12h only when the Sun is on the equator.
          mirrored:
            say: Rising and setting are equally far from the transit, so apart from whole days
            holds: rise2 = 24h - set2
            wrong: That is true of hour angles. The transit comes at the sidereal time $ra2$, and not at 0h.
          half_turn:
            say: Part (a) puts the Sun on the horizon at 6h, and the sign of its hour angle's sine tells on which half, so
            holds: set2 = 18h
            wrong: The ecliptic lies on the horizon at 6h in every season. At 18h it is steepest.
