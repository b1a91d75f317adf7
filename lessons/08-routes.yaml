format: 1
id: routes
title: From here to there
topic: distance
needs: [special-triangles]
problems: [great-circle-distance, star-separation, great-circle-destination, companion-position,
  meridian-crossing, parallel-or-great-circle, great-circle-vertex, cross-track-distance,
  meteor-radiant, summit-sightlines, flight-grazing-star]

aim: >
  Join two places to the pole, and the triangle gives their distance and direction, on the Earth or
  in the sky.

teach:
  - title: Bring in the pole
    problem: great-circle-distance
    figure: 36
    text: |
      Two places and the north pole make a triangle. The sides from the pole are $90° - lat1$ and
      $90° - lat2$, even for southern places, whose latitudes are negative. The angle between them
      is the difference of longitude, $dlon = lon2 - lon1$. (Δ always means “the change in”.) Taking
      an angle from 90° swaps its sine and cosine, so the cosine rule gives the arc $arc$ between
      the places:

      $cos(arc) = sin(lat1)*sin(lat2) + cos(lat1)*cos(lat2)*cos(dlon)$

      (Opposite, or antipodal, places are 180° apart by every route.) The distance is the Earth's
      radius times that arc in radians. A **nautical mile**, 1.852 km, is about 1′ of it.

      The direction in which you set off, from north through east, is the **bearing** $bearing$. It
      is the triangle's angle at the start, so the sine and five-part rules give

      $sin(bearing) = cos(lat2)*sin(dlon)/sin(arc)$

      $cos(bearing) = (cos(lat1)*sin(lat2) - sin(lat1)*cos(lat2)*cos(dlon))/sin(arc)$

      Going west makes $dlon$ negative, and the signs then put the bearing in the right quadrant. If
      instead you know the bearing and the arc, use the same triangle from the start's corner:

      $sin(lat2) = sin(lat1)*cos(arc) + cos(lat1)*sin(arc)*cos(bearing)$

      For close places the cosine is so near 1 that digits are lost. The chord, the straight line
      between the ends of an arc $arc$, is $2*sin(arc/2)$: halve it, and you have two right-angled
      triangles. The proof of the cosine rule found its square to be $2 - 2*cos(arc)$. So
      $cos(arc) = 1 - 2*sin(arc/2)^2$. Do the same to $cos(dlon)$, and an addition formula gathers
      the latitudes into $cos(lat2 - lat1)$. Do it once more to that, for the rule's **haversine**
      form:

      $sin(arc/2)^2 = sin((lat2 - lat1)/2)^2 + cos(lat1)*cos(lat2)*sin(dlon/2)^2$

  - title: The top of a route
    problem: great-circle-vertex
    text: |
      A parallel's radius, its distance from the axis, is the Earth's times $cos(lat1)$, so a degree
      of longitude shrinks by that factor. But following a parallel is not the shortest way. The
      great circle bends towards the pole, and its bearing keeps changing. At its **vertex**, the
      point nearest the pole, it runs due east or west. That right angle, in the sine rule, gives
      the vertex's latitude:

      $cos(vertex_lat) = cos(lat1)*abs(sin(bearing))$

      The rules for a right angle give the angle at the pole too, and so the vertex's longitude. To
      find how near a route comes to some other place, drop a perpendicular from the place, and
      solve that right-angled triangle.

  - title: The same in the sky
    problem: star-separation
    text: |
      Read declination for latitude, and right ascension, in degrees, for longitude. The arc between
      two stars is their **separation** $separation$, and the bearing is called the
      **position angle**.

      $cos(separation) = sin(dec1)*sin(dec2) + cos(dec1)*cos(dec2)*cos(ra2 - ra1)$

      A straight path in space lies in one plane with your eye, so you see it as part of a great
      circle. Parallel paths seem to spread from one point, as rails do. For a shower of meteors,
      that point is the **radiant**.

example: {problem: great-circle-distance, seed: 36}
exercise: {problem: star-separation, seed: 4, from: separation}
