format: 1
id: true-place
title: To the arcsecond
topic: apparent-place
needs: [moon, star-motions]
problems: [nutation, aberration, apparent-place]

aim: >
  Two last small shifts stand between a catalogue and what a telescope sees.

teach:
  - title: Starlight in the rain
    problem: aberration
    figure: 1
    text: |
      Run through falling rain, and it seems to come from ahead. Starlight does the same as the
      Earth runs round the Sun: this is **aberration**. A star at right angles to our motion is
      shifted towards it by our speed over light's, in radians. That is 29.8 km/s over 299792 km/s,
      or $kappa$ = 20.5″, however far away the star is. For any other star, only the part of our
      velocity across the line of sight counts.

      The Earth heads for the point of the ecliptic 90° behind the Sun. With the Sun at the
      longitude $sun_lon$, on axes towards 0h, 6h and the pole, that direction is ($sin(sun_lon)$,
      $-cos(sun_lon)*cos(obliquity)$, $-cos(sun_lon)*sin(obliquity)$). Take its scalar products with
      east and north at the star, from the last lesson. They give the eastward shift $east$, and the
      northward one:

      $east = -kappa*(cos(ra)*cos(sun_lon)*cos(obliquity) + sin(ra)*sin(sun_lon))$

      $dec_shift = -kappa*(cos(sun_lon)*(sin(obliquity)*cos(dec) - cos(obliquity)*sin(ra)*sin(dec))
      + cos(ra)*sin(dec)*sin(sun_lon))$

      As always, divide an eastward arc by $cos(dec)$ for the change in right ascension.

  - title: The nodding axis
    problem: nutation
    figure: 1
    text: |
      The Moon's pull changes as its nodes go round, so the pole wobbles a little as it precesses.
      This is **nutation**. It adds $delta_psi$, up to about 17″, to every ecliptic longitude, and
      $delta_eps$, up to about 9″, to the obliquity. A problem gives them, or their formulas.

      The equinox slides along the ecliptic, so the part of that slide along the equator changes
      every sidereal time. It is called the **equation of the equinoxes**:

      $equation_of_equinoxes = delta_psi*cos(obliquity)$

  - title: Putting it together
    problem: apparent-place
    text: |
      The slide $delta_psi$ acts like a little more precession, and tips the pole by
      $delta_psi*sin(obliquity)$ towards 0h. The change $delta_eps$ tips it towards 6h. The parts of
      those steps towards the star add to its declination:

      $nutation_dec = delta_psi*sin(obliquity)*cos(mean_ra) + delta_eps*sin(mean_ra)$

      Their sideways parts, times $tan(mean_dec)$, change the right ascension as in precession. So
      it grows by $delta_psi*cos(obliquity) + (delta_psi*sin(obliquity)*sin(mean_ra) -
      delta_eps*cos(mean_ra))*tan(mean_dec)$.

      A catalogue's place, precessed to today, is the **mean place**. Add nutation and aberration,
      and you have the **apparent place**. The shifts are so small that you may work out each alone,
      and add them.

      That is the whole course. Every olympiad problem in the bank is made of these pieces: draw the
      figure, find the triangle, and go one step at a time.

example: {problem: aberration, seed: 1}
exercise: {problem: nutation, seed: 1, from: delta_psi}
