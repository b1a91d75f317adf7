format: 1
id: solar-time
title: Sundial time and clock time
topic: equation-of-time
needs: [suns-year, air-and-height]
problems: [eot-from-right-ascensions, sundial-to-clock, clock-time-of-noon, longitude-from-noon,
  eot-circular-orbit, sunrise-clock-time, sunset-from-summit]
mistakes: [eot-sign]

aim: >
  Three small steps lead from the Sun in your sky to the clock on your wall.

teach:
  - title: A Sun that keeps good time
    problem: eot-from-right-ascensions
    figure: 7
    text: |
      A sundial shows **apparent time**: the true Sun's hour angle plus 12h. It makes a poor clock,
      because the Sun's right ascension does not grow evenly. The ecliptic is tilted, and the
      Earth's speed round the Sun varies too.

      So astronomers invent a **mean Sun**, which goes round the equator at a perfectly even rate,
      once a year. (“Mean” is another word for average.) Its hour angle $mean_hour_angle$ plus 12h
      is the local **mean time**. Apparent minus mean time is the **equation of time** $eot$, which
      stays within about 16 minutes. Each hour angle is the sidereal time less a right ascension, so

      $eot = true_hour_angle - mean_hour_angle$

      $eot = mean_ra - true_ra$

      When it is positive, the sundial is ahead, and the Sun reaches the meridian early. A few books
      use the other sign.

  - title: What the tilt does
    problem: eot-circular-orbit
    text: |
      If the Sun moved evenly along the ecliptic, the mean Sun's right ascension would equal the
      true Sun's longitude. The tilt alone would then give

      $eot = ecl_lon - ra$

      with $tan(ra) = cos(obliquity)*tan(ecl_lon)$ as before. Each degree is 4 minutes. This part is
      zero at the equinoxes and the solstices, and reaches nearly 10 minutes between them.

  - title: From the sundial to the clock
    problem: sundial-to-clock
    figure: 2
    text: |
      Mean time at Greenwich is **universal time**, UT. Local mean time is ahead of it by your east
      longitude, which is $lon_time$ when written in hours. Clocks keep **zone time**, which is UT
      plus a fixed number of hours $zone$, negative in the Americas. A zone three hours ahead is
      written UTC+3.

      Go in three steps. Take $eot$ from the sundial's time, for mean time. Take off the longitude,
      for UT. Then add the zone:

      $mean_time = solar_time - eot$

      $clock_time = mean_time - lon_time + zone$

      Summer time adds one more hour. For **true noon**, start from a sundial time of 12h. Sunrise
      and sunset come the hour angle of setting before and after it. A navigator goes the other way:
      mean time from the Sun, less UT from a good clock, is the longitude.

example: {problem: sundial-to-clock, seed: 3}
exercise: {problem: sunrise-clock-time, seed: 1, from: sunrise}
