format: 1
id: horizon
title: Your own sky
topic: coordinates
problems: [sun-from-shadow]
mistakes: [sexagesimal, minutes-sign, azimuth-origin, complement, radians, rounding, digits,
  miscopied, other-part]

aim: >
  Two angles say where anything is in your sky.
sphere: {lat: 50, dec: 20, hour_angle: 320, show: horizon}

teach:
  - title: A sphere of directions
    problem: sketch-the-sphere
    figure: 8
    let:
      z: 90° - alt
    text: |
      Look up at night. You cannot tell which stars are near and which are far: all that you see is
      their directions. So imagine them painted on the inside of a huge ball, with you at its
      centre. This is the **celestial sphere**. A “distance” on it, or **arc**, is just the angle
      between two directions.

      The point straight above you is the **zenith**, and the one under your feet is the **nadir**.
      Half way between them runs the **horizon**, the level circle all round you. (The figure also
      has P and P′, about which the sky turns, and a grey circle through them. They are for the next
      lesson.)

      A body's **altitude** $alt$ is its angle above the horizon, and is negative below it. From
      horizon to zenith is a right angle, so its angle down from the zenith, the
      **zenith distance**, is what is left:

      $z = 90° - alt$

      Its **azimuth** A says which way to face. It starts at north and goes round through east: east
      is 90°, south 180° and west 270°. Some books start at south, so always look at the note under
      a problem. If a sum leaves the range from 0° to 360°, add or take away a whole turn; that is
      written **mod** 360°. Each quarter of the turn is a **quadrant**.

      The air bends light, and lifts things a little. That is **refraction**. It has a lesson of its
      own, and until then the problems tell you to ignore it.

  - title: Measuring with a shadow
    problem: sun-from-shadow
    figure: 5
    text: |
      Stand a stick of height $stick$ upright on level ground, and let its shadow have the length
      $shadow$. The ray past the top of the stick closes a right-angled triangle, and meets the
      ground at the Sun's altitude. Opposite over adjacent gives

      $tan(alt) = stick/shadow$

      The shadow points straight away from the Sun. So if its azimuth is $shadow_az$, the Sun's is
      half a turn on:

      $az = shadow_az + 180°$

      To get from a tangent back to its angle, use **arctan**, the key marked tan⁻¹. In the same way
      **arcsin** and **arccos** undo a sine and a cosine.

  - title: Good habits
    problem: sun-from-shadow
    text: |
      A degree has 60 **arcminutes** (′), and an arcminute has 60 **arcseconds** (″). So 12°30′ is
      12.5°, not 12.30°. Going back, 12.26° is 12° and 0.26 × 60 = 15.6′. A minus sign belongs to
      the whole angle: −12°30′ is −12.5°.

      Sines and cosines go on past 90°. They are the y and the x of a point that has gone that far
      round a circle of radius 1, so they can be negative. Your calculator knows them all. The
      tangent is still sine over cosine, and by Pythagoras sin² + cos² = 1.

      Greek letters are only names for numbers, like x. In plain text, sqrt is a square root, ^ is a
      power, and d after a number means days.

      Set your calculator to degrees, and test it: sin 30° must give 0.5. Keep five decimals in
      sines and cosines, and three in angles, and round only at the end. A question says how near
      you must come: ±0.1° means within 0.1° either way. Last, check that you copied each number
      rightly and answered what was asked.

example: {problem: sun-from-shadow, seed: 26}
exercise: {problem: sun-from-shadow, seed: 5, from: alt}
