format: 1
id: sidereal-clock
title: Star time and clock time
topic: sidereal-time
needs: [calendars]
problems: [drift-field-of-view, solar-and-sidereal-day, sidereal-time-precise, sidereal-to-clock,
  transit-at-two-sites, double-transit-day, drift-time, transit-date, star-rise-clock-time,
  true-solar-day]

aim: >
  The stars gain four minutes a day on the Sun. Keep count of that, and you can time any star by
  your watch.

teach:
  - title: Two kinds of day
    problem: solar-and-sidereal-day
    figure: 2
    when: abs(turns - year/spin + 1) < 0.001
    text: |
      A planet turns once among the stars in a **sidereal day** $spin$. Meanwhile it has moved along
      its orbit, so it must turn a little more to face the Sun again, and finish a **solar day**
      $solar_day$. Over its year, or **orbital period**, $year$, those extras add up to one whole
      turn:

      $year/solar_day = year/spin - 1$

      If it spins against its orbit, which is called **retrograde** and not **prograde**, add the
      turn instead. For the Earth, 365.2422 solar days are 366.2422 sidereal ones. So a sidereal
      clock runs fast by the factor k = 1.0027379, and gains 3m56.56s a day. That is why a star
      transits about four minutes earlier each night.

  - title: From the clock to the stars
    problem: sidereal-time-precise
    figure: 1
    text: |
      Start from $gst0$, the sidereal time at Greenwich at 0h UT on your date. A problem gives it,
      or gives a polynomial (a sum of powers of the time), or gives it for some other date, from
      which you add the daily gain. Since then the sidereal clock has run fast. Then add your
      longitude in hours:

      $gst = gst0 + ratio*ut$

      $lst = gst + lon_time$

      Backwards, take off the longitude and $gst0$, bring the result between 0h and 24h, and divide
      by $ratio$. That is UT. A sidereal day is shorter than 24 hours, so once a year a star fits
      two transits into one date.

  - title: Letting a star drift
    problem: drift-field-of-view
    text: |
      Stop a telescope, and the stars slide across its field, the patch of sky that it shows. In the
      time $drift$ the sky turns through $turn = ratio*drift$, at 15″ to the second. But a star's
      daily circle has only the radius $cos(dec)$. A chord is twice the radius times the sine of
      half its angle, so the arc $field$ that the star crosses obeys

      $sin(field/2) = cos(dec)*sin(turn/2)$

      For small angles, that is just $turn$ times $cos(dec)$.

  - title: Why true days differ
    problem: true-solar-day
    symbols:
      gain: q
    text: |
      Only the Sun's motion in right ascension delays noon. The ecliptic is a route whose vertex is
      at the declination $obliquity$. So by the rule for a vertex, the sine of the Sun's bearing is
      $cos(obliquity)/cos(dec)$, and that share of each step points east. On its smaller daily
      circle, an eastward arc is worth $1/cos(dec)$ as much right ascension. So today's rate, as a
      multiple of the mean rate, is

      $gain = cos(obliquity)/cos(dec)^2$

      The rates at an equinox and a solstice multiply to 1. So the mean rate is the square root of
      their product, which is called their geometric mean.

example: {problem: sidereal-to-clock, seed: 1}
exercise: {problem: sidereal-time-precise, seed: 1, from: gst}
