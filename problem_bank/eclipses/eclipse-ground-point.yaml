format: 2
id: eclipse-ground-point
number: 332
title: Under the Moon's shadow
topic: eclipses
level: 4
decimals: 6
given:
  after: {kind: date, range: [1950-01-01, 2060-12-31], hidden: true}
  late: {kind: integer, range: [-75, 75], round: 1, hidden: true}
  moment: {kind: julian_date, from: next_solar_eclipse(after) + late/1440, round: 0.00001, hidden: true}
  when: {kind: date, from: start_of_day(moment), hidden: true}
  sun_dec: {kind: declination, symbol: δ_S, label: Sun's declination, from: eclipse_scene(moment).sun_dec, round: 0.0001°}
  sun_sublon: {kind: longitude, symbol: λ_S, label: longitude under the Sun, from: eclipse_scene(moment).sun_sublon, round: 0.0001°}
  sun_distance: {kind: large_distance, symbol: D, label: Sun's distance, from: eclipse_scene(moment).sun_distance, round: 4 sf}
  moon_dec: {kind: declination, symbol: δ_M, label: Moon's declination, from: eclipse_scene(moment).moon_dec, round: 0.0001°}
  moon_sublon: {kind: longitude, symbol: λ_M, label: longitude under the Moon, from: eclipse_scene(moment).moon_sublon, round: 0.0001°}
  moon_distance: {kind: distance, label: Moon's distance, from: eclipse_scene(moment).moon_distance, round: 10}
  radius: {kind: radius, label: radius of the Earth, default: 6378 km}
require: [0.5*radius < miss < 0.93*radius, abs(lat) < 65°, abs(sin(bearing)) > 0.25, abs(cos(bearing)) > 0.2]
valid:
  - need: radius < moon_distance < sun_distance/2
    say: The Moon must be outside the Earth, and under half as far as the Sun. A bare distance is in kilometres.
  - need: course(sun_dec, sun_sublon, moon_dec, moon_sublon).arc < 60°
    say: The Moon is over 60° from the Sun, so its shadow is nowhere near the Earth. Check the signs of the longitudes.
statement:
  - >
    At one moment during the solar eclipse of {{ when }}, the Sun has the declination {{ sun_dec }} and
    stands over longitude {{ sun_sublon }}, at a distance of {{ sun_distance }}. The Moon has the
    declination {{ moon_dec }} and stands over longitude {{ moon_sublon }}, at {{ moon_distance }}. All
    these are for the centres, from the centre of a spherical Earth. One observer sees the Moon exactly
    centred on the Sun. Ignore refraction and the travel time of light, but not the Sun's finite distance.
  - >
    A caller on {{ when }} has time to say only that the Moon is exactly centred on the Sun. For that
    instant an ephemeris gives these geocentric figures. The Sun: declination {{ sun_dec }}, in the zenith
    at longitude {{ sun_sublon }}, distance {{ sun_distance }}. The Moon: declination {{ moon_dec }}, in the
    zenith at longitude {{ moon_sublon }}, distance {{ moon_distance }}. The observer is on the surface of a
    spherical Earth. Ignore refraction and the travel time of light, but not the Sun's finite distance.
steps:
  east:
    kind: offset_km
    label: Moon's offset to the east
    round: 0.01
    why: >
      The observer is on the line through the centres of the Sun and the Moon. That line and the Earth's
      centre lie in one plane, so the problem is a flat one, once we know which way that plane leaves the
      point U under the Sun. Resolve the Moon's position along east and north at U; this avoids the cosine
      of a tiny angle.
    working: east = moon_distance*cos(moon_dec)*sin(moon_sublon - sun_sublon)
  north:
    kind: offset_km
    symbol: y
    label: Moon's offset to the north
    round: 0.01
    why: The five-part rule gives the other component. Its terms nearly cancel, so round nothing before you subtract.
    working: north = moon_distance*sin(moon_dec)*cos(sun_dec) - moon_distance*cos(moon_dec)*sin(sun_dec)*cos(moon_sublon - sun_sublon)
  bearing:
    kind: bearing
    label: bearing of the plane at U
    round: 0.0001°
    solver: course(sun_dec, sun_sublon, moon_dec, moon_sublon).bearing
    cases:
      - when: east == 0km and north == 0km
        why: The three centres are in line, and any bearing serves.
        working: bearing = 0°
    why: The plane cuts the ground in a great circle, which leaves U towards the point under the Moon.
    working:
      - sin(bearing) = east/sqrt(east^2 + north^2)
      - cos(bearing) = north/sqrt(east^2 + north^2)
  separation:
    kind: angle
    symbol: σ
    label: geocentric angle from the Sun to the Moon
    round: 0.000001°
    solver: course(sun_dec, sun_sublon, moon_dec, moon_sublon).arc
    why: The two offsets also give the angle between the bodies.
    working: separation = arcsin(sqrt(east^2 + north^2)/moon_distance)
  tilt:
    kind: angle
    symbol: ε
    label: tilt of the shadow's axis
    round: 0.000001°
    why: The axis spreads from the Sun's centre, so it is not quite parallel to the line from the Sun to the Earth.
    working: tilt = arctan(moon_distance*sin(separation)/(sun_distance - moon_distance*cos(separation)))
  miss:
    kind: distance
    symbol: m
    label: distance of the axis from the Earth's centre
    round: 0.01
    solver: eclipse_axis(sun_dec, sun_sublon, sun_distance, moon_dec, moon_sublon, moon_distance, radius).miss
    why: At the Moon, the axis makes the exterior angle $separation + tilt$ with the line to the Earth's centre.
    working: miss = moon_distance*sin(separation + tilt)
  zenith:
    kind: altitude
    symbol: z
    label: Sun's zenith distance for the observer
    round: 0.0001°
    cases:
      - {when: miss > radius, why: "The axis passes clear of the Earth, so the eclipse is central nowhere.", result: no solution}
    why: >
      The axis meets the sphere twice. At the first point, X, it makes an acute angle with the vertical;
      the second is on the night side.
    working: sin(zenith) = miss/radius
  arc:
    kind: angle
    symbol: g
    label: arc from U to the observer
    round: 0.0001°
    why: The zenith distance is an exterior angle of the triangle of the Sun, X and the Earth's centre.
    working: arc = zenith - tilt
  lat:
    kind: latitude
    label: latitude
    round: 0.0001°
    solver: eclipse_axis(sun_dec, sun_sublon, sun_distance, moon_dec, moon_sublon, moon_distance, radius).lat
    why: Follow that arc from U on its bearing. The cosine rule in the triangle of the pole, U and X gives
    working: sin(lat) = sin(sun_dec)*cos(arc) + cos(sun_dec)*sin(arc)*cos(bearing)
  hour:
    kind: longitude_difference
    label: longitude east of U
    round: 0.0001°
    solver: destination(sun_dec, 0°, bearing, arc).lon
    why: The sine and five-part rules give that triangle's angle at the pole.
    working:
      - sin(hour) = sin(arc)*sin(bearing)/cos(lat)
      - cos(hour) = (cos(sun_dec)*cos(arc) - sin(sun_dec)*sin(arc)*cos(bearing))/cos(lat)
  lon:
    kind: longitude
    label: longitude
    round: 0.0001°
    solver: eclipse_axis(sun_dec, sun_sublon, sun_distance, moon_dec, moon_sublon, moon_distance, radius).lon
    why: Add it to the longitude of U.
    working: lon = sun_sublon + hour
    check: X is under 90° from U, so it is day there. It lies on the Moon's side of U, where parallax pushes the Moon back onto the Sun.
ask:
  separation: {prompt: Find the angle between the Sun and the Moon from the Earth's centre., marks: 4, tolerance: 0.0005°, precision: 0.00001°}
  miss: {prompt: Find how far the line through their centres passes from the Earth's centre., marks: 5, tolerance: 4, precision: 0.1}
  lat: {prompt: Find the observer's latitude., marks: 7, tolerance: 0.05°, precision: 0.01°}
  lon: {prompt: Find the observer's longitude., marks: 4, tolerance: 0.05°, precision: 0.01°}
goals: [lat, lon]
scheme: {east: 0.5, north: 1, bearing: 1.5, separation: 0.5, tilt: 2, miss: 2, zenith: 2.5, arc: 1, lat: 2, hour: 5, lon: 2}
mistakes:
  - change: {zenith: 180° - zenith}
    say: That is where the line leaves the Earth again, on the night side. Take the nearer root.
  - change: {tilt: 0°}
    say: You took the shadow's axis as parallel to the line from the Sun to the Earth. It spreads by 1 part in 400.
  - change: {arc: miss/radius*(180°/pi)}
    say: You laid the axis's distance from the centre along the ground. It is measured square to the sunlight, and the ground curves away.
  - change: {east: east/cos(moon_dec)}
    when: abs(moon_dec) > 8°
    say: A difference of longitude is an arc only after it is multiplied by the cosine of the declination.
hints:
  - The observer, the Moon's centre and the Sun's centre are on one straight line. Where does it meet the sphere?
  - Work in the plane of the three centres to find how far the observer is from the point under the Sun. Keep every digit of the small angles.
formulas: [cosine-rule, sine-rule]
figure: shadow_axis
forms:
  - drop: [moon_dec, moon_sublon, moon_distance, east, north, bearing, separation, tilt, miss, zenith, arc, lat, hour, lon]
    given:
      lat: {kind: latitude, from: eclipse_scene(moment).lat, round: 0.01°}
      lon: {kind: longitude, from: eclipse_scene(moment).lon, round: 0.01°}
      way: {kind: bearing, range: [0°, 359°], round: 1°, hidden: true}
      far: {kind: angle, range: [18°, 45°], round: 1°, hidden: true}
      lat2: {kind: latitude, symbol: φ_2, label: second latitude, from: "destination(lat, lon, way, far).lat", round: 0.01°}
      lon2: {kind: longitude, symbol: λ_2, label: second longitude, from: "destination(lat, lon, way, far).lon", round: 0.01°}
      apart:
        kind: angle
        symbol: σ
        label: angle between the centres at the second place
        from: >-
          eclipse_centres_apart(lat2, lon2, sun_dec, sun_sublon, sun_distance, eclipse_scene(moment).moon_dec,
          eclipse_scene(moment).moon_sublon, eclipse_scene(moment).moon_distance, radius)
        round: 0.0001°
    decimals: 5
    require: [0.25° < apart < 0.45°, 0.3*radius < z1 < 0.9*radius, z2 > 0.2*radius, abs(along) > 600km, abs(y1) > 0.2*radius, abs(lat2) < 70°]
    valid:
      - need: sun_distance > 100*radius and course(sun_dec, sun_sublon, lat, lon).arc < 90° and course(sun_dec, sun_sublon, lat2, lon2).arc < 90°
        say: The Sun must be far away, and above both horizons. Check the signs of the longitudes.
      - need: 0° < apart < 2° and course(lat, lon, lat2, lon2).arc > apart
        say: apart must be between 0° and 2°, and less than the arc between the two places.
    statement:
      - >
        During the eclipse of {{ when }}, an observer at {{ lat }}, {{ lon }} sees the Moon exactly centred on the
        Sun. At the same instant a second, at {{ lat2 }}, {{ lon2 }}, has a partial eclipse, with the centres of the
        discs {{ apart }} apart. From the Earth's centre, the Sun is {{ sun_distance }} away, has the declination
        {{ sun_dec }}, and stands over longitude {{ sun_sublon }}. Both observers are on the surface of a spherical
        Earth. Ignore refraction and the travel time of light, but not the Sun's finite distance.
      - >
        Two photographs of the eclipse of {{ when }} were taken at one instant, from the surface of a spherical Earth.
        On the first, from {{ lat }}, {{ lon }}, the discs are concentric. On the second, from {{ lat2 }}, {{ lon2 }},
        their centres are {{ apart }} apart, but nobody knows which way up it was. An almanac gives only the Sun's
        geocentric declination, {{ sun_dec }}, its distance, {{ sun_distance }}, and the longitude under it,
        {{ sun_sublon }}. Ignore refraction and the travel time of light, but not the Sun's finite distance.
    steps:
      x1:
        kind: offset_km
        symbol: x_1
        label: first observer's offset to the east
        round: 0.01
        why: >
          The Moon is on the line from the first observer, X, to the Sun, and the second, Y, sees how far along it. The
          baseline of that parallax is neither the arc nor the chord XY, but Y's distance from the line. Take axes at
          the Earth's centre, with $'z'$ towards the Sun, $'x'$ to the east and $'y'$ to the north.
        working: x1 = radius*cos(lat)*sin(lon - sun_sublon)
      y1:
        kind: offset_km
        symbol: y_1
        label: first observer's offset to the north
        round: 0.01
        working: y1 = radius*(sin(lat)*cos(sun_dec) - cos(lat)*sin(sun_dec)*cos(lon - sun_sublon))
      z1:
        kind: offset_km
        symbol: z_1
        label: first observer's offset towards the Sun
        round: 0.01
        working: z1 = radius*(sin(lat)*sin(sun_dec) + cos(lat)*cos(sun_dec)*cos(lon - sun_sublon))
      x2:
        kind: offset_km
        symbol: x_2
        label: second observer's offset to the east
        round: 0.01
        why: Do the same for Y.
        working: x2 = radius*cos(lat2)*sin(lon2 - sun_sublon)
      y2:
        kind: offset_km
        symbol: y_2
        label: second observer's offset to the north
        round: 0.01
        working: y2 = radius*(sin(lat2)*cos(sun_dec) - cos(lat2)*sin(sun_dec)*cos(lon2 - sun_sublon))
      z2:
        kind: offset_km
        symbol: z_2
        label: second observer's offset towards the Sun
        round: 0.01
        working: z2 = radius*(sin(lat2)*sin(sun_dec) + cos(lat2)*cos(sun_dec)*cos(lon2 - sun_sublon))
      dx: {kind: offset_km, symbol: Δx, label: chord's part along x, round: 0.01, why: Subtract to get the chord XY., working: dx = x2 - x1}
      dy: {kind: offset_km, symbol: Δy, label: chord's part along y, round: 0.01, working: dy = y2 - y1}
      dz: {kind: offset_km, symbol: Δz, label: chord's part along z, round: 0.01, working: dz = z2 - z1}
      span:
        kind: large_distance
        symbol: l
        label: distance from the first observer to the Sun
        round: 7 sf
        working: span = sqrt(x1^2 + y1^2 + (sun_distance - z1)^2)
      along:
        kind: offset_km
        symbol: w
        label: part of the chord along the line
        round: 0.01
        why: Take the scalar product of the chord XY with the unit vector from X to the Sun. It is very nearly $dz$.
        working: along = dz*(sun_distance - z1)/span - (dx*x1 + dy*y1)/span
      baseline:
        kind: distance
        symbol: b
        label: baseline square to the line
        round: 0.01
        why: The rest of the chord is square to the line.
        working: baseline = sqrt(dx^2 + dy^2 + dz^2 - along^2)
      tilt:
        kind: angle
        symbol: ε
        label: Sun's parallax over the baseline
        round: 0.000001°
        why: Going from X to Y shifts the Sun too.
        working: tilt = arctan(baseline/(span - along))
      reach:
        kind: distance
        symbol: L
        label: distance from the first observer to the Moon
        round: 1
        why: At the Moon, the baseline subtends the exterior angle $apart + tilt$ of the triangle of Y, the Moon and the Sun.
        working: reach = along + baseline/tan(apart + tilt)
      moon_distance:
        kind: distance
        label: Moon's distance from the Earth's centre
        round: 1
        solver: moon_from_two_places(lat, lon, lat2, lon2, sun_dec, sun_sublon, sun_distance, apart, radius).distance
        why: Use the cosine rule in the triangle of the Earth's centre, X and the Moon, with the angle at X from a scalar product.
        working: moon_distance = sqrt(radius^2 + reach^2 + 2*reach*(z1*sun_distance - radius^2)/span)
      moon_y:
        kind: offset_km
        symbol: y_M
        label: Moon's offset to the north
        round: 0.01
        why: The Moon is the share $reach/span$ of the way from X to the Sun, so it is nearly as far off the $'z'$ axis as X is.
        working: moon_y = y1*(1 - reach/span)
      moon_z:
        kind: offset_km
        symbol: z_M
        label: Moon's offset towards the Sun
        round: 1
        working: moon_z = z1 + (sun_distance - z1)*reach/span
      moon_dec:
        kind: declination
        symbol: δ_M
        label: Moon's declination
        round: 0.0001°
        solver: moon_from_two_places(lat, lon, lat2, lon2, sun_dec, sun_sublon, sun_distance, apart, radius).dec
        why: Add the parts of these two that lie along the Earth's axis.
        working: sin(moon_dec) = (moon_y*cos(sun_dec) + moon_z*sin(sun_dec))/moon_distance
        check: The distance is between the Moon's least and greatest, about 356 000 km and 407 000 km, and the declination is within 1° of the Sun's.
    ask:
      baseline: {prompt: Find how far the second observer is from the first one's line of sight to the Sun., marks: 7, tolerance: 2, precision: 0.1}
      reach: {prompt: Find the Moon's distance from the first observer., marks: 5, tolerance: 300, precision: 10}
      moon_distance: {prompt: Find the Moon's distance from the Earth's centre., marks: 3, tolerance: 300, precision: 10}
      moon_dec: {prompt: Find the Moon's geocentric declination., marks: 5, tolerance: 0.01°, precision: 0.001°}
    goals: [moon_distance, moon_dec]
    scheme: {x1: 0.5, y1: 0.5, z1: 0.5, x2: 0.5, y2: 0.5, z2: 0.5, along: 1, baseline: 4, tilt: 2, reach: 2, moon_distance: 2, moon_y: 2, moon_z: 1, moon_dec: 3}
    mistakes:
      - change: {baseline: sqrt(baseline^2 + along^2)}
        say: You took the whole chord as the baseline. Only its part square to the line of sight shifts the Moon.
      - change: {tilt: 0°}
        say: The angle between the centres is the Moon's parallax less the Sun's. You left out the Sun's, which is 1 part in 400.
      - change: {moon_distance: reach, moon_z: reach}
        say: That is the distance from the observer, who is thousands of kilometres nearer the Moon than the Earth's centre is.
      - change: {moon_y: -moon_y}
        say: Parallax moves the Moon away from the observer's zenith, so from the Earth's centre it is on the observer's side of the Sun.
    honest:
      - change: {along: dz, baseline: sqrt(dx^2 + dy^2)}
        say: The baseline is taken square to the line from the Earth's centre to the Sun.
      - change: {moon_dec: sun_dec + y1/moon_distance*(180°/pi)}
        say: So small a patch of sky is taken as flat.
    hints:
      - The Moon's centre is on the line from the first observer to the Sun. Draw the plane that holds that line and the second observer.
      - Look at the Earth from the Sun. How far apart do the two observers seem?
    figure: eclipse_baseline
