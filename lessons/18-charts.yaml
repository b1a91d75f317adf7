format: 1
id: charts
title: Charts and photographs
topic: charts
needs: [measuring]
problems: [sky-chart-fix, sunspot-coordinates, plate-scale]

aim: >
  A flat picture of a round sky gives true angles, once you know how it was made.

teach:
  - title: A chart of the whole sky
    problem: sky-chart-fix
    figure: 2
    text: |
      An all-sky chart has the zenith at its centre and the horizon as its rim. You hold it
      overhead, so with north at the top, east is on the left. On ours, distance from the centre is
      in proportion to zenith distance. If the pole is the share $pole_offset$ of the way to the
      rim, its altitude gives

      $abs(lat) = 90°*(1 - pole_offset)$

      The line from the pole through the centre is the meridian. The right ascension on it is the
      sidereal time, so look for a star that you know on or near it.

  - title: A photograph
    problem: plate-scale
    text: |
      A camera's sensor is flat, and lies one focal length $focal$ behind the lens. A star at some
      angle from the axis lands $focal$ times the tangent of that angle from the centre. So two
      stars $separation$ apart, placed evenly about the centre, leave the gap

      $gap = 2*focal*tan(separation/2)$

      If you measure a print, divide by its enlargement first.

  - title: The face of a globe
    problem: sunspot-coordinates
    figure: 1
    text: |
      The Sun's disc is a ball seen from far away. Measure a spot's $x1$ to the west and $y1$ to the
      north, in radii of the disc. They are two components of a unit vector, so the third, towards
      you, is

      $z1 = sqrt(1 - x1^2 - y1^2)$

      If the Sun's axis leans towards you by $tilt$, it has the components (0, $cos(tilt)$,
      $sin(tilt)$). The scalar product gives the spot's latitude $spot_lat$. The spot circles the
      axis at the radius $cos(spot_lat)$, which gives its longitude $lon1$ from the middle:

      $sin(spot_lat) = y1*cos(tilt) + z1*sin(tilt)$

      $sin(lon1) = x1/cos(spot_lat)$

      One whole turn, as seen from the moving Earth, is the Sun's **synodic period**. Near the limb
      the surface slopes away, and an area looks smaller by the factor $z1$: it is foreshortened.

example: {problem: sunspot-coordinates, seed: 3}
exercise: {problem: plate-scale, seed: 15, from: separation}
