format: 1
id: sundials
title: Sundials and shadow curves
topic: sundials
needs: [kepler]
problems: [horizontal-sundial, shadow-tip-curve]

aim: >
  Point a rod at the pole, and its shadow tells the time in every season.
sphere: {lat: 50, dec: 15, hour_angle: 45, show: hour-angle}

teach:
  - title: Hour lines
    problem: horizontal-sundial
    figure: 9
    text: |
      The edge that casts a sundial's shadow, the **style**, points to the celestial pole. So the
      style and the Sun always lie in the plane of the Sun's hour circle, and the shadow falls where
      that plane cuts the ground. It depends on the hour angle alone, and not on the season.

      The meridian, the hour circle and the horizon make a right-angled triangle. One side is the
      pole's altitude, and the angle at the pole is $hour_angle$. The side along the horizon is the
      shadow's angle $line_angle$ from the noon line. By the rule for a right angle,

      $tan(line_angle) = abs(sin(lat))*tan(hour_angle)$

      So the hour lines are not 15° apart: they crowd round noon. The shadow turns clockwise in the
      north, and the other way in the south.

  - title: The tip of the shadow
    problem: horizontal-sundial
    text: |
      The Sun's unit vector has $sin(alt)$ upwards, cos h sin A to the east and cos h cos A to the
      north, and you know all three from the triangle of the pole, the zenith and the Sun. Follow
      the ray down from a tip of height 1. It moves by the level parts, reversed and divided by
      $sin(alt)$, and lands $east$ to the east and $north$ to the north:

      $east = cos(dec)*sin(hour_angle)/sin(alt)$

      $north = (sin(lat)*cos(dec)*cos(hour_angle) - cos(lat)*sin(dec))/sin(alt)$

  - title: The curve that it draws
    problem: horizontal-sundial
    let:
      e: shadow_curve_eccentricity(lat, dec)
    text: |
      All day the ray keeps one angle to the Earth's axis, so it sweeps out a cone. The ground cuts
      that cone in a **conic**. From the tip to its shadow the ray is ($east$, $north$, −1), and the
      axis is (0, $cos(lat)$, $sin(lat)$). Their scalar product is the ray's length times
      $-sin(dec)$. Square that:

      $(north*cos(lat) - sin(lat))^2 = sin(dec)^2*(1 + east^2 + north^2)$

      Divide by $sin(dec)^2$ and gather the squares, and they come as $east^2 + (1 - e^2)*north^2$.
      That is a circle's sum of squares, with one direction stretched: an ellipse with the
      eccentricity

      $e = cos(lat)/abs(sin(dec))$

      If this is under 1, the Sun never sets, and the curve is indeed an ellipse. Over 1, the shadow
      runs off without end at sunset, along an open curve, a **hyperbola**. Exactly 1 gives a
      **parabola**. At an equinox the cone is flat, and the tip follows a straight line from west to
      east.

example: {problem: horizontal-sundial, seed: 9}
exercise: {problem: horizontal-sundial, seed: 13, from: east}
