format: 2
id: satellite-on-meridian
number: 340
title: A satellite on the meridian
topic: satellites
level: 2
given:
  satellite: {pick: satellites}
  swing: {kind: number, range: [-0.9, 0.9], round: 0.01, hidden: true}
  share: {kind: number, range: [-0.85, 0.85], round: 0.01, hidden: true}
  radius: {kind: radius, label: radius of the Earth, default: 6378 km}
  height: {kind: distance, symbol: y, label: height of the satellite, from: satellite.height_km, round: 10}
  sub_lat:
    kind: latitude
    symbol: φ_s
    label: latitude under the satellite
    from: swing*min(satellite.inclination, 180° - satellite.inclination)
    round: 0.1°
    assume: 0
  lat: {kind: latitude, from: sub_lat + share*arccos(radius/(radius + height)), round: 0.1°}
spread:
  - [satellite.orbit == 'geostationary', satellite.orbit != 'geostationary']
require:
  - satellite.eccentricity < 0.01
  - abs(share) > 0.25 and abs(lat) < 66°
valid:
  - {need: height > 0km, say: "The satellite must be above the ground. Give a positive height, such as 35786km."}
statement:
  - >
    At one moment in {{ satellite.year | year }}, {{ satellite.name }} is {{ height }} above a point at latitude
    {{ sub_lat }}. An observer is on the same meridian, at latitude {{ lat }}. The Earth is a sphere
    of radius {{ radius }}. Ignore refraction.
  - >
    A radio amateur at latitude {{ lat }} aims an aerial at {{ satellite.name }}, one day in
    {{ satellite.year | year }}. The satellite is on her meridian, {{ height }} above the ground and overhead at
    latitude {{ sub_lat }}. The Earth is a sphere of radius {{ radius }}. Ignore refraction.
steps:
  gap:
    kind: arc
    symbol: g
    label: angle at the Earth's centre
    why: The Earth's centre, the observer and the satellite make a triangle in the plane of the meridian.
    working: gap = abs(lat - sub_lat)
  distance:
    kind: earth_radii
    symbol: q
    label: distance from the centre
    round: 0.00001
    working: distance = 1 + height/radius
  alt:
    kind: altitude
    label: altitude of the satellite
    solver: satellite_altitude(lat, sub_lat, 0°, distance)
    why: In Earth radii, the satellite is $distance*cos(gap) - 1$ above the observer's horizon, and $distance*sin(gap)$ along it.
    working: tan(alt) = (distance*cos(gap) - 1)/(distance*sin(gap))
    cases:
      - {when: sin(gap) == 0, why: The satellite is on the observer's vertical., working: alt = 90° - gap}
  reach:
    kind: arc
    symbol: g_max
    label: greatest arc from which it is seen
    solver: satellite_reach(distance)
    why: At the edge of its view the line of sight touches the Earth, at right angles to the radius.
    working: cos(reach) = 1/distance
    check: This is under 90°, which only an infinitely distant body would reach.
ask:
  alt: {prompt: Find the satellite's altitude above this observer's horizon., marks: 3, tolerance: 0.1°}
  reach: {prompt: "The satellite is above the horizon within a circle on the ground. Find that circle's radius, as an angle at the Earth's centre.", marks: 2, tolerance: 0.1°}
mistakes:
  - change: {alt: 90° - gap}
    say: That is the altitude of a star. The satellite is near, so it is lower for you than from the Earth's centre.
  - change: {distance: height/radius}
    when: height > 2*radius
    say: The height is counted from the ground. Add the Earth's radius to get the distance from the centre.
  - change: {reach: 90° - reach}
    say: That is the angle at the satellite. The arc on the ground is the angle at the Earth's centre.
hints:
  - Draw the plane of the meridian, with the Earth's centre, the observer and the satellite.
  - The horizon is at right angles to the observer's radius.
formulas: daily-parallax
figure: satellite_triangle
forms:
  - drop: [satellite, swing, share, radius, height, sub_lat, lat, distance, alt, reach]
    given:
      true_distance: {kind: earth_radii, range: [1.2, 4.5], round: 0.001, hidden: true}
      sub_lat: {kind: latitude, symbol: φ_s, label: latitude under the satellite, range: [-55°, 55°], round: 0.1°, assume: 0}
      lat: {kind: latitude, range: [-60°, 65°], round: 0.1°}
      zenith: {kind: arc, symbol: z, label: zenith distance, from: "90° - satellite_altitude(lat, sub_lat, 0°, true_distance)", round: 0.1°}
    spread:
      - [lat*sub_lat > 0, lat*sub_lat < 0]
    require: [gap > 12° and zenith < 80°]
    valid:
      - need: lat != sub_lat
        say: From right under the satellite, its direction says nothing of its distance. Give two different latitudes.
      - need: abs(lat - sub_lat) < zenith < 90° + abs(lat - sub_lat)/2
        say: No satellite above the ground is seen there. The zenith distance must exceed the difference of the latitudes, and be under 90° plus half of it.
    statement:
      - >
        An invented satellite flashes as it crosses the zenith of an observatory at latitude {{ sub_lat }}. A camera
        on the same meridian, at latitude {{ lat }}, records the flash {{ zenith }} from its own zenith. The Earth is
        a sphere. Ignore refraction.
      - >
        Two stations on one meridian follow an invented satellite. When it is overhead at the one at latitude
        {{ sub_lat }}, its zenith distance is {{ zenith }} at the other, at latitude {{ lat }}. The Earth is a sphere.
        Ignore refraction.
    steps:
      distance:
        kind: earth_radii
        symbol: q
        label: distance from the centre
        round: 0.0001
        solver: meridian_satellite_distance(lat, sub_lat, zenith)
        why: Its angles are $180° - zenith$ at the observer and $zenith - gap$ at the satellite. By the plane sine rule,
        working: distance = sin(zenith)/sin(zenith - gap)
      reach:
        kind: arc
        symbol: g_max
        label: greatest arc from which it is seen
        solver: satellite_reach(distance)
        why: At the edge of its view the line of sight touches the Earth, at right angles to the radius.
        working: cos(reach) = 1/distance
        check: This is under 90°, which only an infinitely distant body would reach.
    ask:
      distance: {prompt: "Find the satellite's distance from the Earth's centre.", marks: 3, tolerance: 0.01, precision: 0.001}
      reach: {prompt: "The satellite is above the horizon within a circle on the ground. Find that circle's radius, as an angle at the Earth's centre.", marks: 2, tolerance: 0.2°}
    mistakes:
      - change: {distance: sin(gap)/sin(zenith - gap)}
        say: That is its distance from the observer who sees it aslant, and not from the Earth's centre.
      - change: {distance: distance - 1}
        say: That is its height above the ground. Add the Earth's radius.
      - change: {reach: 90° - reach}
        say: That is the angle at the satellite. The arc on the ground is the angle at the Earth's centre.
