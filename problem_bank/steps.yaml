# Steps that recur. A problem takes one with `use`, and changes its names with `with`.

longitude-difference:
  finds: dlon
  kind: longitude_difference
  why: Subtract the longitudes, counting east as positive and going the shorter way round.
  working: dlon = lon2 - lon1

route-arc:
  finds: arc
  kind: arc
  label: arc of the route
  solver: course(lat1, lon1, lat2, lon2).arc
  why: >
    The north pole and the two places make a triangle with sides $90° - lat1$ and $90° - lat2$. The
    angle between them is $dlon${{ ', without its sign' if dlon < 0 else '' }}. The cosine rule gives
    the third side.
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
    The bearing is {{ '360° less ' if dlon < 0 else '' }}the triangle's angle at the start{{ ', since
    the route leads west' if dlon < 0 else '' }}. The sine rule gives the bearing's sine and the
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
    The north celestial pole, the zenith and the body make a triangle with sides $90° - lat$ and
    $90° - dec$. The angle between them is {{ 'the hour angle' if sin(hour_angle) >= 0 else '24h less
    the hour angle, and has the same cosine' }}. The cosine rule gives the third side, $90° - alt$.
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
    The north poles of the equator and the ecliptic make a triangle with the body. Two sides are
    $obliquity$ and $90° - dec$. The ecliptic's pole is at right ascension 18h, so the angle between
    them is {{ '90° more than the right ascension' if cos(ra) >= 0 and sin(ra) >= 0 else 'the right
    ascension less 270°' if cos(ra) >= 0 else '270° less the right ascension' }}, and its cosine is
    $-sin(ra)$. The cosine rule gives the third side, $90° - ecl_lat$.
  working: sin(ecl_lat) = sin(dec)*cos(obliquity) - cos(dec)*sin(obliquity)*sin(ra)

ecliptic-longitude:
  finds: ecl_lon
  kind: ecliptic_longitude
  solver: equatorial_to_ecliptic(ra, dec, obliquity).lon
  why: >
    The north celestial pole is at ecliptic longitude 90°, so the triangle's angle at the ecliptic's
    pole is the gap between 90° and $ecl_lon$. The five-part rule gives the sine of $ecl_lon$ and the
    sine rule its cosine.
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

azimuth:
  finds: az
  kind: azimuth
  solver: azimuth(lat, dec, hour_angle)
  why: >
    In the same triangle the sine rule gives the sine of the azimuth and the five-part rule its
    cosine; both are needed to fix the quadrant.
    {{ 'At a pole, north and south are taken along the meridian that the hour angle starts from.'
    if abs(lat) == 90° else '' }}
  working:
    - sin(az) = -cos(dec)*sin(hour_angle)/cos(alt)
    - cos(az) = (sin(dec)*cos(lat) - cos(dec)*sin(lat)*cos(hour_angle))/cos(alt)
  also: cos(az) = (sin(dec) - sin(lat)*sin(alt))/(cos(lat)*cos(alt))
  cases:
    - when: abs(alt) == 90°
      result: undefined
      why: Straight overhead or underfoot there is no compass direction.
  check: >
    the star is {{ 'on the meridian' if sin(az) == 0
    else 'west of the meridian, since its hour angle is under 12h' if hour_angle < 12h
    else 'east of the meridian, since its hour angle is over 12h' }}.

declination-from-horizon:
  finds: dec
  kind: declination
  solver: horizontal_to_hour(lat, alt, az).dec
  why: >
    The north celestial pole, the zenith and the body make a triangle with sides $90° - lat$ and
    $90° - alt$, and the azimuth gives the angle between them. The cosine rule gives the third side,
    $90° - dec$.
  working: sin(dec) = sin(lat)*sin(alt) + cos(lat)*cos(alt)*cos(az)

hour-angle-from-horizon:
  finds: hour_angle
  kind: hour_angle
  solver: horizontal_to_hour(lat, alt, az).hour_angle
  why: >
    The triangle's angle at the pole is the hour angle for a body in the west, and 24h less the hour
    angle for one in the east. Either way the sine rule gives the sine of $hour_angle$ and the five-part
    rule its cosine; both are needed to fix the quadrant.
  working:
    - sin(hour_angle) = -cos(alt)*sin(az)/cos(dec)
    - cos(hour_angle) = (sin(alt)*cos(lat) - cos(alt)*sin(lat)*cos(az))/cos(dec)
  also: cos(hour_angle) = (sin(alt) - sin(lat)*sin(dec))/(cos(lat)*cos(dec))
  cases:
    - {when: abs(dec) == 90°, result: undefined, why: A celestial pole has no hour angle.}
  check: >
    the star is {{ 'on the meridian' if sin(hour_angle) == 0
    else 'in the east, so its hour angle is over 12h' if az < 180°
    else 'in the west, so its hour angle is under 12h' }}.

upper-culmination:
  finds: upper_alt
  kind: altitude
  symbol: h_upper
  label: altitude at upper culmination
  round: 1′
  solver: culminations(lat, dec).upper_alt
  why: The zenith has the declination $lat$, so at upper culmination the star is $abs(lat - dec)$ from it.
  working: upper_alt = 90° - abs(lat - dec)

lower-culmination:
  finds: lower_alt
  kind: altitude
  symbol: h_lower
  label: altitude at lower culmination
  round: 1′
  solver: culminations(lat, dec).lower_alt
  why: The nadir has the declination $-lat$, so at lower culmination the star is $abs(lat + dec)$ from it.
  working: lower_alt = abs(lat + dec) - 90°

true-noon:
  finds: noon
  kind: clock_time
  symbol: T_noon
  label: zone time of true noon
  solver: clock_time(12h, eot, lon, zone)
  why: >
    True noon is 12h apparent time. Subtract the equation of time for local mean time, subtract
    the longitude for UT, and add the zone.
  working: noon = 12h - eot - lon_time + zone

year-from-march:
  finds: year
  kind: integer
  symbol: Y
  label: year counted from March
  why: Start each year in March, so that a leap day comes at its end.
  working: year = year(date)
  cases:
    - when: month(date) <= 2
      why: >
        Start each year in March, so that a leap day comes at its end. January and February are
        then months 13 and 14 of the year before.
      working: year = year(date) - 1

month-from-march:
  finds: month
  kind: integer
  symbol: M
  label: number of the month
  working: month = month(date)
  cases:
    - {when: month(date) <= 2, working: month = month(date) + 12}

calendar-correction:
  finds: skipped
  kind: integer
  symbol: B
  label: calendar correction
  why: The Gregorian calendar drops three leap days in 400 years. “floor” rounds down.
  working: skipped = 2 - floor(year/100) + floor(year/400)
  cases:
    - when: date < date(1582, 10, 15)
      why: The date is in the Julian calendar, which drops no leap days.
      working: skipped = 0

julian-date-at-midnight:
  finds: midnight
  kind: julian_date
  symbol: JD_0
  label: Julian date at 0h UT
  round: 0.1
  solver: start_of_day(date)
  why: Count the days in whole years, then in whole months. The half is there because a Julian day starts at noon.
  working: midnight = floor(365.25*(year + 4716)) + floor(30.6001*(month + 1)) + day(date) + skipped - 1524.5

julian-date:
  finds: jd
  kind: julian_date
  solver: date + ut/24h
  why: Add the fraction of the day.
  working: jd = midnight + ut/24h

day-number:
  finds: number
  kind: integer
  label: day number
  why: >
    A Julian day starts at noon. Add half a day, and the whole part numbers the civil day
    (“floor” rounds down).
  working: number = floor(jd + 0.5)

day-in-week:
  finds: remainder
  kind: integer
  symbol: r
  label: remainder on division by 7
  why: Day number 2451545 was a Saturday and leaves 5 on division by 7, so a remainder of 0 is a Monday.
  working: remainder = mod(number, 7)

weekday:
  finds: weekday
  kind: weekday
  solver: weekday(jd)
  why: Count $remainder$ = {{ remainder }} on from Monday.
  cases:
    - {when: remainder == 0, result: Monday}
    - {when: remainder == 1, result: Tuesday}
    - {when: remainder == 2, result: Wednesday}
    - {when: remainder == 3, result: Thursday}
    - {when: remainder == 4, result: Friday}
    - {when: remainder == 5, result: Saturday}
    - {when: remainder == 6, result: Sunday}

angle-from-sides:
  finds: A
  kind: triangle_angle
  solver: triangle_sss(a, b, c).A
  why: All three sides are known, so solve the cosine rule for the angle.
  working: cos(A) = (cos(a) - cos(b)*cos(c))/(sin(b)*sin(c))
  cases:
    - when: 2*max(a, b, c) >= a + b + c or a + b + c >= 360°
      result: no such triangle
      why: >
        Each side must be shorter than the other two together, and all three together shorter
        than 360°. These sides are not.

precession-n-in-time:
  finds: n_time
  kind: time_rate
  symbol: n_s
  label: rate n in seconds of time
  why: For the right ascension, turn $n$ into seconds of time, at 15″ to the second.
  working: n_time = n

hour-angle:
  finds: hour_angle
  kind: hour_angle
  solver: hour_angle_at(lst, ra)
  why: An hour angle is the sidereal time minus the right ascension.
  working: hour_angle = lst - ra

right-ascension:
  finds: ra
  kind: right_ascension
  why: The right ascension is the sidereal time minus the hour angle.
  working: ra = lst - hour_angle

ra-difference:
  finds: dra
  kind: ra_difference
  why: >
    Subtract the right ascensions, going the shorter way round. The result is positive if the second
    point lies east of the first.
  working: dra = ra2 - ra1

separation:
  finds: separation
  kind: arc
  label: separation
  solver: course(dec1, ra1, dec2, ra2).arc
  why: >
    The north celestial pole and the two points make a triangle with sides $90° - dec1$ and
    $90° - dec2$. The angle between them is $dra${{ ', without its sign' if dra < 0 else '' }}. The
    cosine rule gives the third side.
  working: cos(separation) = sin(dec1)*sin(dec2) + cos(dec1)*cos(dec2)*cos(dra)
  mistakes:
    - change: {separation: sqrt((dec2 - dec1)^2 + dra^2)}
      say: You used plane geometry. Hour circles converge towards the poles.

position-angle:
  finds: position_angle
  kind: position_angle
  solver: course(dec1, ra1, dec2, ra2).bearing
  why: >
    The position angle is {{ '360° less ' if dra < 0 else '' }}the triangle's angle at the first point{{
    ', since the second lies to the west' if dra < 0 else '' }}. The sine rule gives the position
    angle's sine and the five-part rule its cosine.
  working:
    - sin(position_angle) = cos(dec2)*sin(dra)/sin(separation)
    - cos(position_angle) = (cos(dec1)*sin(dec2) - sin(dec1)*cos(dec2)*cos(dra))/sin(separation)
  also: cos(position_angle) = (sin(dec2) - sin(dec1)*cos(separation))/(cos(dec1)*sin(separation))
  cases:
    - when: separation == 0° or separation == 180°
      result: undefined
      why: The points coincide or are opposite, so every direction serves equally well.

declination-along-arc:
  finds: dec2
  kind: declination
  solver: destination(dec1, ra1, position_angle, separation).lat
  why: >
    The north celestial pole and the two points make a triangle with sides $90° - dec1$ and
    $separation$. The angle between them is {{ 'the position angle' if sin(position_angle) >= 0 else
    '360° less the position angle, and has the same cosine' }}. The cosine rule gives the third side.
  working: sin(dec2) = sin(dec1)*cos(separation) + cos(dec1)*sin(separation)*cos(position_angle)

ra-change-along-arc:
  finds: dra
  kind: ra_difference
  label: change of right ascension
  solver: destination(dec1, 0, position_angle, separation).lon
  why: >
    The angle at the pole is the size of the change in right ascension, which is negative to the west.
    The sine and five-part rules give the change with its sign.
  working:
    - sin(dra) = sin(separation)*sin(position_angle)/cos(dec2)
    - cos(dra) = (cos(dec1)*cos(separation) - sin(dec1)*sin(separation)*cos(position_angle))/cos(dec2)
  cases:
    - {when: abs(dec2) == 90°, result: undefined, why: A celestial pole has no right ascension.}

sea-dip:
  finds: dip
  kind: small_angle
  symbol: D
  label: dip of the horizon
  solver: horizon_dip(height, radius)
  why: >
    The line of sight to the horizon touches the Earth, so it meets the radius there at a right
    angle and $cos(dip) = radius/(radius + height)$. The tangent keeps more digits.
  working: tan(dip) = sqrt(height*(2*radius + height))/radius

days-since-equinox:
  finds: days
  kind: days
  round: 1
  label: time since the March equinox
  why: Count the days from the March equinox, month by month.
  working: days = date - equinox
  cases:
    - {when: date < equinox, working: days = date - equinox + 365d}

uniform-sun-longitude:
  finds: ecl_lon
  kind: ecliptic_longitude
  label: longitude of the Sun
  solver: circular_orbit_sun(days, obliquity, year).lon
  why: The Sun's longitude grows steadily from 0° at the March equinox.
  working: ecl_lon = 360°*days/year

sun-declination:
  finds: dec
  kind: declination
  label: declination of the Sun
  solver: ecliptic_to_equatorial(ecl_lon, 0°, obliquity).dec
  why: >
    The Sun, the foot of its hour circle and the nearer equinox make a right-angled triangle, with the
    angle $obliquity$ at the equinox. Its hypotenuse is the arc of the ecliptic from that equinox to the
    Sun. The sine rule gives $dec$, and with $sin(ecl_lon)$ it has the right sign in every season.
  working: sin(dec) = sin(obliquity)*sin(ecl_lon)

sun-right-ascension:
  finds: ra
  kind: right_ascension
  label: right ascension of the Sun
  solver: ecliptic_to_equatorial(ecl_lon, 0°, obliquity).ra
  why: The Sun is on the ecliptic, so a right-angled triangle with the equator gives its right ascension.
  working: tan(ra) = cos(obliquity)*tan(ecl_lon)
  keep: cos(ra - ecl_lon) > 0
  because: The Sun's right ascension is always in the same quadrant as its longitude, {{ ecl_lon }}.

date-of-sun-longitude:
  finds: date
  kind: day_of_year
  why: Turn the longitude into days after the March equinox, and count them off month by month.
  working: date = equinox + year*ecl_lon/360°

mean-anomaly:
  finds: anomaly
  kind: turn
  symbol: M
  label: mean anomaly
  why: The mean anomaly grows steadily from 0° at perihelion.
  working: anomaly = 360°*(date - perihelion)/year

true-sun-longitude:
  finds: ecl_lon
  kind: ecliptic_longitude
  label: longitude of the Sun
  solver: eccentric_orbit_sun(anomaly, eccentricity, perigee, obliquity).lon
  why: The Sun runs ahead of its mean place after perihelion, and behind it after aphelion.
  working: ecl_lon = perigee + anomaly + 2*eccentricity*sin(anomaly)*(180°/pi)

days-since-2000:
  finds: days
  symbol: d
  round: 0.1
  label: number of days since J2000.0
  why: >
    Count the days from 1 January 2000, with the leap days. J2000.0 is at noon, so at 0h UT take
    off half a day.
  working: days = date - date(2000, 1, 1) - 0.5

julian-centuries:
  finds: centuries
  kind: centuries
  label: time in Julian centuries
  why: A Julian century has 36525 days.
  working: centuries = days/36525

precession-zeta:
  finds: zeta
  kind: arc_shift
  symbol: ζ
  label: turn about the old pole
  round: 0.01″
  stated: true
  solver: precession_angles(date).zeta
  why: Put $centuries$ into the three polynomials.
  working: zeta = 2306.2181″*centuries + 0.30188″*centuries^2 + 0.017998″*centuries^3

precession-z:
  finds: z
  kind: arc_shift
  symbol: z
  label: turn about the new pole
  round: 0.01″
  stated: true
  solver: precession_angles(date).z
  working: z = 2306.2181″*centuries + 1.09468″*centuries^2 + 0.018203″*centuries^3

precession-theta:
  finds: theta
  kind: arc_shift
  symbol: θ
  label: tilt of the pole
  round: 0.01″
  stated: true
  solver: precession_angles(date).theta
  working: theta = 2004.3109″*centuries - 0.42665″*centuries^2 - 0.041833″*centuries^3

precession-first-turn:
  finds: turned
  kind: turn
  symbol: u
  label: right ascension after the first turn
  round: 0.00001°
  why: The first rotation, about the old pole, only adds to the right ascension.
  working: turned = ra + zeta

precessed-declination:
  finds: new_dec
  kind: declination
  label: declination of date
  round: 0.00001°
  solver: precess(ra, dec, date).dec
  why: >
    The second tilts the pole by $theta$ towards the new 0h{{ ', which is away from it here, since the
    tilt is negative' if theta < 0 else '' }}. In the triangle old pole, new pole, star, the cosine rule
    gives the new declination.
  working: sin(new_dec) = cos(theta)*sin(dec) + sin(theta)*cos(dec)*cos(turned)

precession-second-turn:
  finds: tilted
  kind: turn
  symbol: w
  label: right ascension after the tilt
  round: 0.00001°
  solver: precess(ra, dec, date).ra - z
  why: >
    The same triangle's angle at the new pole fixes the right ascension $tilted$ about that pole. The
    sine rule gives its sine and the five-part rule its cosine.
  working:
    - sin(tilted) = cos(dec)*sin(turned)/cos(new_dec)
    - cos(tilted) = (cos(theta)*cos(dec)*cos(turned) - sin(theta)*sin(dec))/cos(new_dec)

precessed-right-ascension:
  finds: new_ra
  kind: right_ascension
  label: right ascension of date
  round: 0.01s
  solver: precess(ra, dec, date).ra
  why: The last rotation, about the new pole, adds $z$.
  working: new_ra = tilted + z

lunar-node:
  finds: node
  kind: turn
  symbol: Ω
  label: longitude of the Moon's node
  stated: true
  why: The Moon's node goes backwards round the ecliptic once in 18.6 years.
  working: node = 125.04° - 0.052954°*days

mean-sun-longitude:
  finds: mean_lon
  kind: turn
  symbol: L
  label: mean longitude of the Sun
  stated: true
  why: The Sun goes round once a year.
  working: mean_lon = 280.46° + 0.985647°*days

nutation-in-longitude:
  finds: delta_psi
  kind: arc_shift
  symbol: Δψ
  label: nutation in longitude
  round: 0.01″
  stated: true
  solver: nutation(date).lon
  why: Add the Moon's term and the Sun's.
  working: delta_psi = -17.2″*sin(node) - 1.3″*sin(2*mean_lon)

nutation-in-obliquity:
  finds: delta_eps
  kind: arc_shift
  symbol: Δε
  label: nutation in obliquity
  round: 0.01″
  stated: true
  solver: nutation(date).obliquity
  why: The same two terms nod the axis, a quarter of a period out of step.
  working: delta_eps = 9.2″*cos(node) + 0.6″*cos(2*mean_lon)

aberration-east:
  finds: east
  kind: arc_shift
  symbol: x
  label: eastward shift by aberration
  round: 0.01″
  why: >
    Use axes towards the equinox, towards 6h on the equator, and towards the north pole. The Earth moves
    along the ecliptic towards the longitude $sun_lon - 90°$, so along the unit vector ($sin(sun_lon)$,
    $-cos(sun_lon)*cos(obliquity)$, $-cos(sun_lon)*sin(obliquity)$). A star is shifted by $kappa$ times
    the part of this vector that lies across the line of sight. East at the star is ($-sin(ra)$,
    $cos(ra)$, 0), so take the scalar product with that.
  working: east = -kappa*(cos(ra)*cos(sun_lon)*cos(obliquity) + sin(ra)*sin(sun_lon))

aberration-north:
  finds: dec_shift
  kind: arc_shift
  label: shift in declination by aberration
  round: 0.01″
  solver: aberration(ra, dec, sun_lon, obliquity, kappa).dec
  why: >
    North at the star is ($-sin(dec)*cos(ra)$, $-sin(dec)*sin(ra)$, $cos(dec)$). Its scalar product with
    the direction of the Earth's motion, times $kappa$, is the change of declination.
  working: dec_shift = -kappa*(cos(sun_lon)*(sin(obliquity)*cos(dec) - cos(obliquity)*sin(ra)*sin(dec)) + cos(ra)*sin(dec)*sin(sun_lon))

latitude-from-meridian:
  finds: lat
  kind: latitude
  why: >
    On the meridian the zenith distance $90° - alt$ is the difference of latitude and declination,
    which leaves two latitudes. The body is {{ side }} of the zenith, so the observer's is the
    {{ 'northern' if side == 'south' else 'southern' }} one.
  working: lat = dec + (90° - alt)
  cases:
    - {when: side == 'north', working: lat = dec - (90° - alt)}
  mistakes:
    - change: {lat: 2*dec - lat}
      say: That is the other latitude with this zenith distance. From there the body is on the other side of the zenith.

tangential-velocity:
  finds: tangential
  kind: speed
  symbol: v_t
  label: tangential velocity
  solver: tangential_velocity(proper_motion, parallax)
  why: Proper motion over parallax is the speed across the line of sight in au a year, and each of those is 4.74 km/s.
  working: tangential = 4.74*proper_motion/parallax

space-speed:
  finds: speed
  kind: speed
  label: space velocity
  why: The radial and tangential velocities are at right angles.
  working: speed = sqrt(radial^2 + tangential^2)

parallax-distance:
  finds: distance
  kind: parsecs
  why: A star with a parallax of 1″ is one parsec away, and parallax falls in proportion to distance.
  working: distance = 1″/parallax

total-proper-motion:
  finds: total
  kind: proper_motion
  label: total proper motion
  why: The motion is so small that the two components add as in a plane.
  working: total = sqrt(east^2 + pm_dec^2)
