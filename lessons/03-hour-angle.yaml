format: 1
id: hour-angle
title: The sky as a clock
topic: sidereal-time
needs: [turning-sky]
problems: [sidereal-time-basics, sidereal-time-estimate]
mistakes: [hours-as-degrees]

aim: >
  The turning of the sky is measured in hours, and one subtraction tells where any star has got to.
sphere: {lat: 50, dec: 20, hour_angle: 45, show: hour-angle}

teach:
  - title: Angles in hours
    problem: sidereal-time-basics
    text: |
      The sky turns through 360° in about a day, so astronomers often measure that turning in hours.
      A whole turn is 24h, and so

      $1h = 15°$

      An hour has 60 minutes (m), and a minute 60 seconds (s). So 1m is 15′ and 1s is 15″. Before
      you take a sine, turn hours into degrees: 2h30m is 2.5h, which is 37.5°.

      The half circle from pole to pole through a star is its **hour circle**. The angle at the pole
      from your meridian to that circle, counted westwards, is the star's **hour angle**
      $hour_angle$. It is 0h at transit, and grows steadily. An hour angle of 22h is the same as
      −2h: the star is in the east, two hours before transit.

  - title: A longitude for the sky
    problem: sidereal-time-basics
    figure: 5
    text: |
      The hour angle keeps changing, so a catalogue needs something else. Once a year, near 20
      March, the Sun crosses the celestial equator going north. That moment, and that point among
      the stars, are both called the March **equinox**; the point is marked γ (gamma). A star's
      **right ascension** $ra$ (alpha) is the angle eastwards from γ to its hour circle. It turns
      with the sky, and so stays fixed. (Over many years it does drift, as the Earth's axis swings,
      which is **precession**, and as the star itself moves, which is **proper motion**. Ignore both
      for now.)

      The hour angle of γ itself is the **local sidereal time**, $lst$. **Sidereal** means “by the
      stars”. In the figure, go west from the meridian to the star, and then on west to γ. The two
      angles add:

      $lst = hour_angle + ra$

      $hour_angle = lst - ra$

      Add or take away 24h to stay between 0h and 24h. At transit the hour angle is zero, so the
      sidereal time is the right ascension of whatever is on your meridian.

      Places further east meet each star sooner. At one instant, every hour angle is greater there
      by the difference of longitude. So your sidereal time is Greenwich's, called GST, plus your
      east longitude.

  - title: Sidereal time from the date
    problem: sidereal-time-estimate
    text: |
      **Solar time** $solar_time$ is the Sun's hour angle plus 12h, so that true noon is 12:00.
      (Your watch shows **zone time**, which a whole region shares, and can differ from it by an
      hour or more.) The Sun creeps east among the stars, by 24h in a year, or about 4 minutes a
      day. So $days$ days after the March equinox its right ascension $sun_ra$ is about 4m × $days$.
      Use the Sun as the star in the rule above:

      $lst = solar_time - 12h + sun_ra$

example: {problem: sidereal-time-basics, seed: 5}
exercise: {problem: sidereal-time-estimate, seed: 3, from: lst}
