format: 1
id: moon
title: The Moon
topic: moon
needs: [kepler]
problems: [moon-phase-clock, historical-julian-date, topocentric-moon, moon-standstill, libration]

aim: >
  The Moon’s lead over the Sun gives its phase and its hours, and its tilted, oval orbit does the
  rest.

teach:
  - title: Phases
    problem: moon-phase-clock
    figure: 1
    text: |
      The Moon goes east round the sky in a **sidereal month** $month$, of 27.32 days. The Sun goes
      the same way in a year $year$, so the Moon laps it in a **synodic month** $synodic$, of 29.53
      days:

      $1/synodic = 1/month - 1/year$

      Its elongation $elongation$, counted east, is 0° at new Moon, 90° at first quarter and 180° at
      full. Until then it is **waxing**, and afterwards **waning**. Its age $age$ is the time since
      new Moon. And when it is on the meridian the Sun is $elongation$ further west, which gives the
      solar time $transit$ of its transit:

      $age = synodic*elongation/360°$

      $transit = 12h + elongation$

      It loses one transit in each month, and so comes about 50 minutes later each day.

  - title: A tilted orbit
    problem: moon-standstill
    figure: 1
    text: |
      The orbit is tilted to the ecliptic by its **inclination** $inclination$, about 5.1°. It
      crosses the ecliptic at two **nodes**, going north at the ascending one. An eclipse needs a
      new Moon (of the Sun) or a full Moon (of the Moon) near a node.

      The nodes slide backwards, once round in 18.6 years. So the tilt sometimes adds to the
      obliquity, and sometimes takes from it. These extremes are the **standstills**. At the greater
      one, away from the tropics, the Moon can culminate at

      $max_alt = 90° - abs(lat) + obliquity + inclination$

      A full Moon is opposite the Sun, so it rides high in winter and low in summer.

  - title: Nodding and shaking
    problem: libration
    let:
      a: 1
    text: |
      The Moon comes back to a node in a **draconic** month, and to its perigee, which creeps
      forwards, in an **anomalistic** month. Add or subtract the rates, as for any lapping. Two such
      cycles come back into step after their own synodic period, or **beat**.

      It spins once in each orbit, and so keeps one face to us, but not exactly. The rocking is
      **libration**. Its axis leans, so it nods. And it spins evenly while it orbits unevenly, and
      it turns out that, to first order, an orbit looks even from the empty focus. So its prime
      meridian, the one of longitude 0°, faces that focus. At an end of the minor axis, each focus
      is $a$ away, and $a*eccentricity$ to one side. So it shakes its head by up to the angle
      between them:

      $lon_swing = 2*arcsin(eccentricity)$

  - title: From where you stand
    problem: topocentric-moon
    text: |
      The Moon is so near that its **topocentric** place, seen from your site, differs from the
      geocentric one. Subtract your own vector from the Moon's. Use Earth radii, with the Moon at
      the distance $distance$, and point $x$ to where the equator meets your meridian, $y$ west and
      $z$ to the pole:

      $x = distance*cos(dec)*cos(hour_angle) - cos(lat)$

      $y = distance*cos(dec)*sin(hour_angle)$

      $z = distance*sin(dec) - sin(lat)$

      The hour angle that you see then has $tan(new_hour_angle) = y/x$, and the declination has
      $tan(new_dec) = z/sqrt(x^2 + y^2)$.

example: {problem: moon-phase-clock, seed: 1}
exercise: {problem: moon-phase-clock, seed: 7, from: age}
