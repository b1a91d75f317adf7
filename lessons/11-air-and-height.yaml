format: 1
id: air-and-height
title: Air, height and trial
topic: rise-set
needs: [rising]
problems: [refraction, moonrise, circumpolar-from-summit, height-from-sunset-delay, closed-walk,
  sunset-duration]

aim: >
  The real horizon is moved by the air and by your height. Some equations can be solved only by
  trying.

teach:
  - title: Through the air
    problem: refraction
    figure: 1
    text: |
      Light bends towards the vertical as it enters denser air, so everything looks higher than it
      is. The refraction $refraction$ is nothing at the zenith, about 1′ at the altitude 45°, and
      34′ at the horizon. Take it off the altitude $alt$ that you see:

      $true_alt = alt - refraction$

      Well above the horizon it is close to 58″ times the tangent of the zenith distance. Lower
      down, a formula fitted to measurements is used, and the problem gives it to you. The bending
      follows the air's density, which grows with the pressure and falls with the temperature,
      counted from −273 °C.

  - title: Adding up the corrections
    problem: moonrise
    text: |
      At moonrise the upper limb seems to be at 0°. Take off the refraction, and then the Moon's
      angular radius $moon_radius$ to reach its centre. Parallax has lowered it, so add the
      horizontal parallax $parallax$ for the geocentric altitude, which is the one in our formulas:

      $horizon = parallax - refraction - moon_radius$

  - title: From a height
    problem: height-from-sunset-delay
    drawing: dip
    text: |
      From a height $height$ above the sea, the horizon lies below the level, by the **dip** $dip$.
      Your line of sight just touches the Earth, so it is at right angles to the radius $radius$
      there. That triangle has the hypotenuse $radius + height$, and the angle $dip$ at the Earth's
      centre:

      $cos(dip) = radius/(radius + height)$

      This cosine is so near 1 that it wastes digits. Get the third side by Pythagoras, and use the
      tangent, with both lengths in one unit:

      $tan(dip) = sqrt(height*(2*radius + height))/radius$

      The horizon is the arc $dip$ away over the sea. The Sun must sink that much further before it
      sets for you, so take the dip off the altitude of setting.

  - title: Solving by trial
    problem: refraction
    text: |
      No algebra will get x out of an equation such as x = 60° × cos x. But you can guess, and
      improve. Put 45° into the right side, and out comes 42.4°. Put that in, and get 44.3°; then
      42.9°, 43.9°, and so on, closing in on 43.5°. This is **iteration**. Stop when the digits that
      you need no longer change.

      If the trials fly apart, use **halving**. Find one value for which the left side is too small
      and another for which it is too big. Try the middle, keep the half in which the change
      happens, and repeat. Ten rounds narrow the gap a thousand times.

      Small numbers allow a short cut. If x is 0.01, then x² is only 0.0001. To drop such squares is
      to work to **first order**: (1 + x)² becomes 1 + 2x, and 1/(1 + x) becomes 1 − x. A small
      angle in radians then equals its sine, and its cosine is 1.

example: {problem: circumpolar-from-summit, seed: 1}
exercise: {problem: moonrise, seed: 1, from: horizon}
