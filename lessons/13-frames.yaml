format: 1
id: frames
title: Other poles, other coordinates
topic: coordinates
needs: [suns-year]
problems: [equatorial-to-ecliptic, ecliptic-to-equatorial, prove-ecliptic-equation,
  sketch-the-sphere, equatorial-to-galactic, galactic-to-equatorial, rotation-matrix,
  great-circle-on-the-sky, star-season, prove-arctic-sunrise, prove-galactic-rotation]

aim: >
  Every system of coordinates is a pole and a starting point, and one triangle leads from any of
  them to another.

teach:
  - title: Ecliptic coordinates
    problem: equatorial-to-ecliptic
    figure: 11
    text: |
      A **frame** is a great circle with its pole, and a point to count from. You know the horizon's
      and the equator's. Planets keep near the ecliptic, so it has a frame too. A body's
      **ecliptic latitude** $ecl_lat$ is its angle north of the ecliptic, and its longitude
      $ecl_lon$ runs east from the March equinox.

      The ecliptic's north pole is $obliquity$ from the celestial pole. The ecliptic is highest at
      the right ascension 6h, so its pole leans the opposite way, to 18h. Join both poles to the
      star. The other sides are $90° - dec$ and $90° - ecl_lat$. The angle at the celestial pole is
      $90° + ra$, and that at the ecliptic's pole is $90° - ecl_lon$. The cosine, sine and five-part
      rules give, in turn,

      $sin(ecl_lat) = sin(dec)*cos(obliquity) - cos(dec)*sin(obliquity)*sin(ra)$

      $cos(ecl_lat)*cos(ecl_lon) = cos(dec)*cos(ra)$

      $cos(ecl_lat)*sin(ecl_lon) = sin(dec)*sin(obliquity) + cos(dec)*cos(obliquity)*sin(ra)$

      To go back, swap the two pairs of coordinates, and change the sign of $obliquity$.

  - title: The same with vectors
    problem: rotation-matrix
    figure: 1
    text: |
      Point the x axis to the equinox and the z axis to the pole. The star's unit vector has
      $x = cos(dec)*cos(ra)$, $y = cos(dec)*sin(ra)$ and $z = sin(dec)$. The ecliptic's axes are
      these, turned about x through $obliquity$: the new y axis is (0, $cos(obliquity)$,
      $sin(obliquity)$), and the new z axis is (0, $-sin(obliquity)$, $cos(obliquity)$). Each new
      component is the scalar product with a new axis, so $x$ stays, and

      $new_y = y*cos(obliquity) + z*sin(obliquity)$

      $new_z = -y*sin(obliquity) + z*cos(obliquity)$

      These are the three rules again. A table whose rows are the new axes is called a
      **rotation matrix**. To multiply a vector by it, take the scalar product with each row.

  - title: Any other pole
    problem: equatorial-to-galactic
    text: |
      **Galactic** latitude $gal_lat$ and longitude $gal_lon$ are measured from the band of the
      Milky Way. Problems give its pole's place, $pole_ra$ and $pole_dec$, and the galactic
      longitude $pole_lon$ of the celestial pole. The triangle of the two poles and the star has the
      angles $ra - pole_ra$ and $pole_lon - gal_lon$ at the poles, so

      $sin(gal_lat) = sin(dec)*sin(pole_dec) + cos(dec)*cos(pole_dec)*cos(ra - pole_ra)$

      $cos(gal_lat)*sin(pole_lon - gal_lon) = cos(dec)*sin(ra - pole_ra)$

      $cos(gal_lat)*cos(pole_lon - gal_lon) = sin(dec)*cos(pole_dec) - cos(dec)*sin(pole_dec)*cos(ra
      - pole_ra)$

      Two tricks are worth keeping. To place a whole great circle in your sky, place just its pole.
      And your zenith can be treated as a star: its declination is your latitude, and its right
      ascension is the sidereal time.

example: {problem: equatorial-to-ecliptic, seed: 11}
exercise: {problem: ecliptic-to-equatorial, seed: 4, from: dec}
