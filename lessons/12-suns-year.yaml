format: 1
id: suns-year
title: The Sun’s year
topic: coordinates
needs: [rising]
problems: [sun-position, sketch-daily-paths, prove-sun-coordinates, polar-day-length,
  window-overhang, zenith-sun, sunset-alignment, midnight-sun-shadows, tower-from-solstice-shadows,
  noon-sight, wall-sunshine, latitude-from-sunrise-spread]

aim: >
  The Sun goes round a tilted circle once a year, and that makes the seasons.
sphere: {lat: 50, dec: 23.44, hour_angle: 0, show: path}

teach:
  - title: The Sun’s road
    problem: sun-position
    figure: 6
    text: |
      As the Earth goes round the Sun, the Sun seems to go eastwards round a great circle, the
      **ecliptic**. The Earth's axis leans, so the ecliptic is tilted to the equator, by the
      **obliquity** $obliquity$ (epsilon), about 23.44°.

      The Sun's arc along it from the March equinox is its **ecliptic longitude** $ecl_lon$. (Its
      **ecliptic latitude**, the angle off that circle, is always zero.) It has the same letter as a
      longitude on the Earth, but is another angle. At 90° the Sun is furthest north: the June
      **solstice**. At 180° comes the September equinox, and at 270° the December solstice. The
      whole round is a **tropical year**, of $year$ = 365.2422 days. If the Sun moves evenly, then
      $days$ days after the equinox

      $ecl_lon = 360°*days/year$

      Drop the Sun's hour circle to the equator. That makes a right-angled triangle with the
      hypotenuse $ecl_lon$, the sides $ra$ and $dec$, and the angle $obliquity$ at the equinox. Two
      of the rules for a right angle give

      $sin(dec) = sin(obliquity)*sin(ecl_lon)$

      $tan(ra) = cos(obliquity)*tan(ecl_lon)$

      The right ascension is always in the same quadrant as the longitude. Now a date gives you the
      Sun's place, and you can treat it for that day like any star.

  - title: The seasons
    problem: sketch-daily-paths
    figure: 8
    when: lat > obliquity
    text: |
      At an equinox the Sun is on the celestial equator. It rises due east, and its noon altitude is

      $equinox_noon = 90° - lat$

      for a northern observer. In June it is higher by $obliquity$, and in December lower by as
      much. Between the **tropics**, the latitudes ±$obliquity$, it passes overhead on the days when
      its declination equals the latitude. Beyond the **polar circles**, at ±(90° − $obliquity$),
      there are days when it never sets.

  - title: From a declination to a date
    problem: sun-position
    let:
      u: ecl_lon - 90°
    text: |
      Many problems run backwards. Some event, such as a sunset along a street, fixes the
      declination, and you want the date. Each declination comes twice a year, at the longitudes
      $ecl_lon$ and $180° - ecl_lon$, equally far from a solstice. Each longitude's share of 360° is
      the share of the year since the March equinox. With $u$ for the arc from the June solstice,

      $sin(dec) = sin(obliquity)*cos(u)$

      So the Sun stays north of that declination for the share 2$u$/360° of the year. Never take the
      declination itself to change evenly: it races at the equinoxes and lingers at the solstices.

example: {problem: sun-position, seed: 6}
exercise: {problem: sun-position, seed: 2, from: dec}
