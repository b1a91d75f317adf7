format: 1
id: rising
title: Rising and setting
topic: rise-set
needs: [sky-triangle]
problems: [star-rise-set, rising-azimuth, day-length, latitude-from-day-length, twilight,
  refraction-sunrise-shift, rise-set-race, prove-setting-hour-angle, azimuth-formula,
  rising-together]
mistakes: [rise-for-set]

aim: >
  Put the star on the horizon, and the triangle tells when and where it rises.
sphere: {lat: 50, dec: 20, hour_angle: 116, show: path}

teach:
  - title: When
    problem: prove-setting-hour-angle
    figure: 5
    text: |
      A star sets when its altitude is 0°. Put that into the cosine rule for the pole, the zenith
      and the star:

      $sin(lat)*sin(dec) + cos(lat)*cos(dec)*cos(hour_angle) = 0$

      Divide by $cos(lat)*cos(dec)$, and you have the hour angle of setting:

      $cos(hour_angle) = -tan(lat)*tan(dec)$

      The daily circle is the same on both sides of the meridian. So the star rises at
      $-hour_angle$, in the east, and sets at $hour_angle$, in the west, and is up for
      $2*hour_angle$, at 15° to the hour. Add its right ascension to each for the sidereal times.
      For the Sun, add 12h for the solar times.

      Try it on the celestial equator: the cosine is 0, so the star is up for 12 hours, wherever you
      are. If the cosine would be below −1, the star never sets. If above 1, it never rises.

  - title: Where
    problem: rising-azimuth
    text: |
      Now put the altitude 0° into the cosine rule for the declination. Only
      $sin(dec) = cos(lat)*cos(rise_az)$ is left, so the azimuth of rising comes from

      $cos(rise_az) = sin(dec)/cos(lat)$

      Northern stars rise north of east, in both hemispheres. Setting is the mirror image:

      $set_az = 360° - rise_az$

  - title: Any other altitude
    problem: day-length
    text: |
      Refraction lifts a body on the horizon by about 34′. And sunrise is counted from the Sun's
      upper limb, 16′ above its centre. So at sunrise the centre is really at the altitude $horizon$
      = −50′. Keep that term in the cosine rule:

      $cos(hour_angle) = (sin(horizon) - sin(lat)*sin(dec))/(cos(lat)*cos(dec))$

      This one formula finds when a body reaches any altitude that you like. **Twilight** lasts
      until the Sun's **depression**, its angle below the horizon, is 6° (civil), 12° (nautical) or
      18° (astronomical). Put in minus that angle. To find how long something lasts, work out the
      hour angles of its start and its end, and subtract.

example: {problem: day-length, seed: 2}
exercise: {problem: star-rise-set, seed: 7, from: rise_lst}
