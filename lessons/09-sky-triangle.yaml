format: 1
id: sky-triangle
title: Pole, zenith, star
topic: coordinates
needs: [routes]
problems: [hour-to-horizontal, horizontal-to-hour, equatorial-to-horizontal,
  horizontal-to-equatorial, two-sites-one-star, sky-true-or-false, greatest-azimuth, position-fix,
  two-altitude-fix]

aim: >
  One triangle turns a star’s catalogue place into where you must look, and back.
sphere: {lat: 50, dec: 20, hour_angle: 45, show: triangle}

teach:
  - title: The triangle
    problem: hour-to-horizontal
    figure: 44
    text: |
      Join the north celestial pole P, your zenith Z and a star. You already know every side. From
      the pole to the zenith is $90° - lat$, from the pole to the star is $90° - dec$, and from the
      zenith to the star is $90° - alt$.

      The angle at the pole is the hour angle $hour_angle$. The angle at the zenith is the azimuth
      $az$ for a star in the east, and $360° - az$ for one in the west. This is the last lesson's
      route, from the zenith to the star! The cosine rule gives

      $sin(alt) = sin(lat)*sin(dec) + cos(lat)*cos(dec)*cos(hour_angle)$

      An altitude lies between −90° and 90°, so arcsin is safe. The azimuth can be in any quadrant,
      so use both the sine rule and the five-part rule. The minus sign is there because the hour
      angle runs west:

      $sin(az) = -cos(dec)*sin(hour_angle)/cos(alt)$

      $cos(az) = (sin(dec)*cos(lat) - cos(dec)*sin(lat)*cos(hour_angle))/cos(alt)$

      As a check, a star with an hour angle under 12h must be in the west. In the southern
      hemisphere nothing changes: just give the latitude its minus sign.

  - title: And back
    problem: horizontal-to-hour
    text: |
      The pole and the zenith play equal parts. Swap $dec$ with $alt$, and $hour_angle$ with $az$:

      $sin(dec) = sin(lat)*sin(alt) + cos(lat)*cos(alt)*cos(az)$

      $sin(hour_angle) = -cos(alt)*sin(az)/cos(dec)$

      $cos(hour_angle) = (sin(alt)*cos(lat) - cos(alt)*sin(lat)*cos(az))/cos(dec)$

      Sidereal time then links the hour angle to the right ascension. Altitude and azimuth are
      called horizontal coordinates, and an altazimuth telescope turns by those two angles. Right
      ascension and declination are equatorial coordinates.

  - title: Three ideas for harder problems
    problem: position-fix
    let:
      u: sin(alt)
      v: cos(alt)*cos(az)
      w: arctan(v/u)
    text: |
      A star always moves at right angles to its hour circle. So when it climbs straight up, and its
      azimuth turns back, the triangle has a right angle at the star.

      Each star is overhead at one place, whose latitude is $dec$ and whose longitude is its right
      ascension less GST. If you see it at the altitude $alt$, you are $90° - alt$ from that place.
      Two stars give two circles, and you are at one of their crossings.

      An unknown latitude appears twice in the cosine rule, as $u*sin(lat) + v*cos(lat)$ with known
      numbers $u$ and $v$. Choose $w$ so that $tan(w) = v/u$. Put $u*sin(w)/cos(w)$ for $v$, and an
      addition formula leaves the unknown in one place:

      $u*sin(lat) + v*cos(lat) = u*sin(lat + w)/cos(w)$

example: {problem: hour-to-horizontal, seed: 44}
exercise: {problem: equatorial-to-horizontal, seed: 17, from: alt}
