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
scheme: {east: 1, north: 2, bearing: 2, separation: 1, tilt: 2, miss: 2, zenith: 3, arc: 1, lat: 2, hour: 3, lon: 1}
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
      separation: {kind: angle, symbol: σ, label: geocentric angle from the Sun to the Moon, from: eclipse_scene(moment).separation, round: 0.0001°}
    decimals: 4
    require: [30° < arc < 72°, abs(sin(bearing)) > 0.25, abs(cos(bearing)) > 0.2]
    valid:
      - need: sun_distance > 100*radius and 0° < course(sun_dec, sun_sublon, lat, lon).arc < 89°
        say: The Sun must be far away, and between the observer's horizon and zenith. Check the signs of the longitudes.
      - need: 0° < separation < course(sun_dec, sun_sublon, lat, lon).arc
        say: separation must be more than 0°, and less than the observer's arc from the point under the Sun.
    statement:
      - >
        During the eclipse of {{ when }}, an observer at sea level at {{ lat }}, {{ lon }} sees the Moon exactly
        centred on the Sun. From the Earth's centre at that instant, the centres of the two would be
        {{ separation }} apart. The Sun is {{ sun_distance }} from there, has the declination {{ sun_dec }}, and
        stands over longitude {{ sun_sublon }}. The Earth is a sphere. Ignore refraction and the travel time of
        light, but not the Sun's finite distance.
      - >
        A torn page of an almanac for {{ when }} gives, for one instant, the Sun's declination {{ sun_dec }},
        its distance {{ sun_distance }} and the longitude under it, {{ sun_sublon }}. Of the Moon it says only that
        its centre is {{ separation }} from the Sun's. All these are geocentric. A map shows that the eclipse is
        then exactly central at {{ lat }}, {{ lon }}, on a spherical Earth. Ignore refraction and the travel time
        of light, but not the Sun's finite distance.
    steps:
      arc:
        kind: arc
        symbol: g
        label: arc from U to the observer
        round: 0.0001°
        solver: course(sun_dec, sun_sublon, lat, lon).arc
        why: >
          The Moon is on the line from the observer, X, to the Sun. So it is in the plane of X, the Sun and the
          Earth's centre, and the given separation is a parallax. Start with the arc to X from the point U
          under the Sun.
        working: cos(arc) = sin(sun_dec)*sin(lat) + cos(sun_dec)*cos(lat)*cos(lon - sun_sublon)
      tilt:
        kind: angle
        symbol: ε
        label: Sun's parallax
        round: 0.000001°
        why: The line from the Sun to X is not quite parallel to that from the Sun to the Earth's centre.
        working: tilt = arctan(radius*sin(arc)/(sun_distance - radius*cos(arc)))
      miss:
        kind: distance
        symbol: m
        label: distance of the axis from the Earth's centre
        round: 0.01
        why: At X the line makes the exterior angle $arc + tilt$ with the vertical.
        working: miss = radius*sin(arc + tilt)
      moon_distance:
        kind: distance
        label: Moon's distance
        round: 1
        solver: moon_on_sight_line(lat, lon, sun_dec, sun_sublon, sun_distance, separation, radius).distance
        why: At the Moon it makes the exterior angle $separation + tilt$ with the line to the Earth's centre, and faces the same perpendicular.
        working: moon_distance = miss/sin(separation + tilt)
      bearing:
        kind: bearing
        label: bearing of the observer from U
        round: 0.0001°
        solver: course(sun_dec, sun_sublon, lat, lon).bearing
        why: The plane cuts the ground in the great circle from U to X, so the point under the Moon is on that arc.
        working:
          - sin(bearing) = cos(lat)*sin(lon - sun_sublon)/sin(arc)
          - cos(bearing) = (cos(sun_dec)*sin(lat) - sin(sun_dec)*cos(lat)*cos(lon - sun_sublon))/sin(arc)
      moon_dec:
        kind: declination
        symbol: δ_M
        label: Moon's declination
        round: 0.0001°
        solver: moon_on_sight_line(lat, lon, sun_dec, sun_sublon, sun_distance, separation, radius).dec
        why: Go $separation$ from U on that bearing. The latitude there is the Moon's declination.
        working: sin(moon_dec) = sin(sun_dec)*cos(separation) + cos(sun_dec)*sin(separation)*cos(bearing)
        check: The distance is between the Moon's least and greatest, about 356 000 km and 407 000 km.
    ask:
      arc: {prompt: Find the arc from the observer to the point under the Sun., marks: 4, tolerance: 0.02°, precision: 0.001°}
      miss: {prompt: Find how far the observer's line of sight to the Sun passes from the Earth's centre., marks: 3, tolerance: 3, precision: 0.1}
      moon_distance: {prompt: Find the Moon's distance from the Earth's centre., marks: 6, tolerance: 300, precision: 10}
      moon_dec: {prompt: Find the Moon's geocentric declination., marks: 7, tolerance: 0.01°, precision: 0.001°}
    goals: [moon_distance, moon_dec]
    scheme: {arc: 3, tilt: 2, miss: 3, moon_distance: 4, bearing: 5, moon_dec: 3}
    mistakes:
      - change: {miss: radius}
        say: You took the separation for the horizontal parallax. The Sun is not on the horizon, so the baseline is shorter than the radius.
      - change: {tilt: 0°}
        say: The separation is the Moon's parallax less the Sun's. You left out the Sun's, which is 1 part in 400.
      - change: {bearing: bearing + 180°}
        say: Parallax moves the Moon away from the observer's zenith, so from the Earth's centre it is on the observer's side of the Sun.
    honest:
      - change: {moon_dec: sun_dec + separation*cos(bearing)}
        say: So small a patch of sky is taken as flat.
    hints:
      - The Moon's centre is on the line from the observer to the Sun. Draw the plane that holds that line and the Earth's centre.
      - On the globe, the points under the Sun, under the Moon and under the observer's feet are on one great circle.
