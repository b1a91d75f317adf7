format: 1
id: turning-sky
title: The turning sky
topic: culmination
needs: [horizon]
problems: [culmination-altitudes, visibility-class, visibility-limits, latitude-from-noon-shadow,
  latitude-from-culminations]
mistakes: [sign, longitude-sign]

aim: >
  Your latitude and a star’s declination decide how high it climbs, and whether it ever sets.
sphere: {lat: 50, dec: 55, hour_angle: 0, show: path}

teach:
  - title: The globe, and its copy in the sky
    problem: culmination-altitudes
    text: |
      On the Earth, **latitude** $lat$ (phi) is the angle from the **equator**, positive to the
      north and negative to the south. **Longitude** λ (lambda) is the angle round from Greenwich,
      in London, positive to the east and negative to the west. So 34° S is −34°, and 70° W is −70°.
      A line of one longitude, from pole to pole, is a **meridian**; a circle of one latitude is a
      **parallel**.

      Push the Earth's axis and equator out to the celestial sphere. They mark the two
      **celestial poles** and the **celestial equator**. A star's angle from that equator, positive
      to the north, is its **declination** $dec$ (delta). It is the sky's latitude, and is the same
      for every observer.

      The Earth spins, so the sky seems to turn westwards about the poles. Each star goes round its
      own **daily circle** in a **sidereal day**, of 23 hours 56 minutes, and keeps its declination.

  - title: Highest and lowest
    problem: culmination-altitudes
    figure: 12
    text: |
      Your own meridian, pushed out to the sky, runs from north through the zenith to south. The
      figure is a slice along it. Your zenith is straight out from the Earth's centre, so its
      declination equals your latitude. The pole is 90° from the equator, and the horizon is 90°
      from the zenith. So the north celestial pole stands at the altitude $lat$. South of the
      equator it is the south pole that you see.

      A star crosses the meridian twice in each turn. It is highest at its **upper culmination**,
      also called its **transit**, and lowest at its **lower culmination**.

      At upper culmination the star and the zenith are on one half of the meridian, at the
      declinations $dec$ and $lat$. The zenith distance is the gap between them. Upright bars, or
      abs in plain text, mean “the size, without the sign”:

      $upper_alt = 90° - abs(lat - dec)$

      The star passes north of the zenith if $dec$ is greater than $lat$, and south of it if not. At
      lower culmination, measure from the nadir, whose declination is $-lat$ and whose altitude is
      −90°:

      $lower_alt = abs(lat + dec) - 90°$

      If even the lowest altitude is positive, the star never sets: it is **circumpolar**. If even
      the highest is negative, it never rises.

  - title: Working backwards
    problem: latitude-from-noon-shadow
    when: lat > dec
    text: |
      The Sun's upper culmination is **true noon**. If it passes south of your zenith at the zenith
      distance $zenith$, then your zenith is that much further north:

      $lat = dec + zenith$

      If it passes to the north, subtract instead. And since a circumpolar star circles the pole,
      the pole lies half way between its two culminations. When in doubt, sketch the slice.

example: {problem: culmination-altitudes, seed: 12}
exercise: {problem: latitude-from-noon-shadow, seed: 2, from: zenith}
