format: 1
id: precession
title: The wandering pole
topic: precession
needs: [frames, calendars]
problems: [tropical-and-sidereal-year, precession-short-term, precession-epoch, pole-travel-time,
  precession-matrix, precession-long-term, precession-declination-range, sidereal-festival]

aim: >
  The Earth’s axis swings slowly round, and carries every star’s coordinates with it.

teach:
  - title: A spinning top
    problem: pole-travel-time
    figure: 2
    text: |
      The Sun and the Moon pull on the Earth's bulging equator, and its axis swings like a top's.
      The celestial pole circles the pole of the ecliptic, always $obliquity$ away, in a period
      $period$ of about 25 800 years. This is **precession**. In $years$ years it goes round by

      $turn = 360°*years/period$

      The equator goes with the pole, so the equinox slides west along the ecliptic, by 50.3″ a
      year. The stars and the ecliptic stay put. So every star keeps its ecliptic latitude, while
      its longitude grows by that angle.

      That is the whole method for long times: change to ecliptic coordinates, add the angle to the
      longitude, and change back.

      The equinox comes to meet the Sun. So the tropical year, from equinox to equinox, is 20
      minutes shorter than the **sidereal year**, in which the Sun returns to the same stars.

  - title: Over a few decades
    problem: precession-short-term
    figure: 1
    text: |
      Split the equinox's yearly slide into two parts. The part along the equator is $m$, which is
      50.3″ × cos ε, about 46″ or 3.07s, and adds to every right ascension. The other is $n$, which
      is 50.3″ × sin ε, about 20″. It tips the pole towards the right ascension 0h.

      Of the pole's step, $n*cos(ra)$ is towards the star, and raises its declination. The rest,
      $n*sin(ra)$, is sideways. That is a slight turn of the sky about the point where the star's
      hour circle meets the equator. The star is $sin(dec)$ from that axis, so it moves east by
      $n*sin(ra)*sin(dec)$. Divide by $cos(dec)$ for right ascension:

      $dec_shift = n*cos(ra)*years$

      $ra_shift = (m + n*sin(ra)*tan(dec))*years$

      In the second line, divide $n$ by 15 to have it in seconds of time, like $m$.

  - title: Exactly
    problem: precession-matrix
    text: |
      Precise work makes three turns, whose angles are given as formulas in the time. Add $zeta$ to
      the right ascension, which makes it $turned$. Tip the pole through $theta$. Then add $z$ to
      the right ascension about the new pole. The middle turn is a change of frame, with the
      triangle of two poles and a star:

      $sin(new_dec) = cos(theta)*sin(dec) + sin(theta)*cos(dec)*cos(turned)$

      $cos(new_dec)*sin(new_ra - z) = cos(dec)*sin(turned)$

      $cos(new_dec)*cos(new_ra - z) = cos(theta)*cos(dec)*cos(turned) - sin(theta)*sin(dec)$

example: {problem: precession-short-term, seed: 12}
exercise: {problem: precession-epoch, seed: 1, from: age}
