# Steps that recur. A problem takes one with `use`, and changes its names with `with`.

longitude-difference:
  finds: dlon
  kind: longitude_difference
  why: Find how far east of the start the end lies, going the shorter way round.
  working: dlon = lon2 - lon1

route-arc:
  finds: arc
  kind: arc
  solver: course(lat1, lon1, lat2, lon2).arc
  why: >
    The north pole and the two places make a triangle with sides $90° - lat1$ and $90° - lat2$
    and the angle $dlon$ between them. The cosine rule gives the third side.
  working: cos(arc) = sin(lat1)*sin(lat2) + cos(lat1)*cos(lat2)*cos(dlon)
  mistakes:
    - change: {arc: sqrt((lat2 - lat1)^2 + dlon^2)}
      say: You used plane geometry, as on a flat map. On a sphere the meridians converge.
    - change: {arc: sqrt((lat2 - lat1)^2 + (dlon*cos((lat1 + lat2)/2))^2)}
      say: You used plane geometry with a mean latitude, which holds only for short arcs.

route-bearing:
  finds: bearing
  kind: bearing
  label: initial bearing
  solver: course(lat1, lon1, lat2, lon2).bearing
  why: >
    The bearing is the triangle's angle at the start. The sine rule gives its sine and the
    five-part rule its cosine; both are needed to fix the quadrant.
  working:
    - sin(bearing) = cos(lat2)*sin(dlon)/sin(arc)
    - cos(bearing) = (cos(lat1)*sin(lat2) - sin(lat1)*cos(lat2)*cos(dlon))/sin(arc)
  also: cos(bearing) = (sin(lat2) - sin(lat1)*cos(arc))/(cos(lat1)*sin(arc))
  cases:
    - when: arc == 0° or arc == 180°
      result: undefined
      why: The places coincide or are antipodal, so every bearing serves equally well.
  mistakes:
    - change: {bearing: "arctan2(dlon, lat2 - lat1)"}
      say: You used plane geometry. A great circle is not a straight line on a flat map.
  check: >
    {{ 'the route stays on one meridian' if sin(dlon) == 0 or cos(lat2) == 0
    else 'the end lies to the east, so the bearing is under 180°' if dlon > 0
    else 'the end lies to the west, so the bearing is over 180°' }}.

altitude:
  finds: alt
  kind: altitude
  solver: altitude(lat, dec, hour_angle)
  why: >
    The pole, the zenith and the star make a triangle with sides $90° - lat$ and $90° - dec$ and
    the hour angle between them. The cosine rule gives the third side, $90° - alt$.
  working: sin(alt) = sin(lat)*sin(dec) + cos(lat)*cos(dec)*cos(hour_angle)

setting-hour-angle:
  finds: hour_angle
  kind: setting_hour_angle
  solver: setting_hour_angle(lat, dec, horizon)
  why: >
    Put the altitude equal to $horizon$ in the cosine rule for the triangle pole, zenith, body,
    and solve for the hour angle.
  working: cos(hour_angle) = (sin(horizon) - sin(lat)*sin(dec))/(cos(lat)*cos(dec))
  cases:
    - when: horizon == 0° and abs(lat) < 90° and abs(dec) < 90°
      why: >
        On the horizon the altitude is 0°, so the cosine rule for the triangle pole, zenith, body
        becomes $sin(lat)*sin(dec) + cos(lat)*cos(dec)*cos(hour_angle) = 0$.
      working: cos(hour_angle) = -tan(lat)*tan(dec)
  beyond: [never sets, never rises]
  check: $-hour_angle$ has the same cosine, but lies east of the meridian and belongs to the rising.

ecliptic-latitude:
  finds: ecl_lat
  kind: ecliptic_latitude
  solver: equatorial_to_ecliptic(ra, dec, obliquity).lat
  why: >
    The celestial pole, the ecliptic pole and the star make a triangle with sides $obliquity$ and
    $90° - dec$ and the angle $90° + ra$ between them. The cosine rule gives the third side,
    $90° - ecl_lat$.
  working: sin(ecl_lat) = sin(dec)*cos(obliquity) - cos(dec)*sin(obliquity)*sin(ra)

ecliptic-longitude:
  finds: ecl_lon
  kind: ecliptic_longitude
  solver: equatorial_to_ecliptic(ra, dec, obliquity).lon
  why: >
    The angle at the ecliptic pole is $90° - ecl_lon$. The five-part rule gives the sine of
    $ecl_lon$ and the sine rule its cosine.
  working:
    - sin(ecl_lon) = (sin(dec)*sin(obliquity) + cos(dec)*cos(obliquity)*sin(ra))/cos(ecl_lat)
    - cos(ecl_lon) = cos(dec)*cos(ra)/cos(ecl_lat)
  cases:
    - when: abs(ecl_lat) == 90°
      result: undefined
      why: At a pole of the ecliptic every longitude names the same point.

longitude-in-time:
  finds: lon_time
  kind: time
  symbol: L
  label: longitude in time
  why: Turn the longitude into time, at 15° to the hour.
  working: lon_time = lon
