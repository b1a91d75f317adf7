format: 2
id: height-from-sunset-delay
number: 143
title: A height from a stopwatch
topic: rise-set
level: 3
decimals: 4
given:
  true_height: {kind: height, range: [300, 3700], round: 1, hidden: true}
  lat: {kind: latitude, range: [-62°, 62°], round: 1′}
  delay: {kind: minutes, label: delay of sunset, from: "arcsin(sin(horizon_dip(true_height, 6371km))/cos(lat))", round: 1s}
  other_delay: {kind: minutes, symbol: Δt_2, label: delay at the second mountain, range: [3, 16], round: 0.5 min, optional: true}
  radius: {kind: radius, label: radius of the Earth, default: 6371 km}
spread:
  - [lat > 0, lat < 0]
  - [other_lat != 'never', other_lat != 'never', other_lat != 'never', other_lat == 'never']
require: [abs(lat) > 20°, abs(other_delay - delay) > 1min, abs(sin(dip)/sin(other_delay) - 1) > 0.12, sin(dip)/sin(other_delay) > 0.35]
valid:
  - need: 0min < delay < 6h and abs(lat) < 90°
    say: The delay must be more than 0 and less than 6 hours, away from the poles. A bare number is in minutes.
  - need: 0min < other_delay < 6h
    say: other_delay must be more than 0 and less than 6 hours. A bare number is in minutes.
statement:
  - >
    At an equinox, on an imagined island at latitude {{ lat }}, you watch the Sun's centre sink into the sea from
    the water's edge. A friend on the summit of the island's mountain sees the same {{ delay }} later. The Earth is
    a sphere of radius {{ radius }}. Ignore refraction and the horizontal distance between you.
  - >
    On the day of an equinox, a ship lies beside an imagined steep volcano at latitude {{ lat }}. From sea level the
    Sun's centre is seen to set, and it takes another {{ delay }} for the summit to lose sight of it. The Earth is a
    sphere of radius {{ radius }}. Ignore refraction and the ship's distance from the volcano.
steps:
  dip:
    kind: altitude
    symbol: D
    label: dip of the horizon
    round: 0.0001°
    solver: -altitude(lat, 0°, 6h + delay)
    why: >
      At an equinox the Sun sets at the hour angle 6h. After the delay its altitude is $-dip$, and the
      cosine rule, with a declination of 0°, gives
    working: sin(dip) = cos(lat)*sin(delay)
  height:
    kind: height
    label: height of the summit
    solver: radius/cos(dip) - radius
    why: >
      The line of sight then touches the sea, at right angles to the Earth's radius, so
      $cos(dip) = radius/(radius + height)$. Since $1/cos(dip) - 1 = tan(dip)*tan(dip/2)$, a form that keeps more digits is
    working: height = radius*tan(dip)*tan(dip/2)
  horizon_distance:
    kind: distance
    label: distance to the horizon
    round: 0.01
    solver: arc_length(dip, radius)
    why: The dip is also the angle at the Earth's centre between the summit and its horizon.
    working: horizon_distance = radius*dip*(pi/180°)
  other_lat:
    kind: latitude
    symbol: φ_2
    label: latitude of the second mountain
    solver: (1 if lat >= 0 else -1)*arccos(sin(dip)/sin(other_delay)) if dip <= other_delay else 'never'
    why: The same height has the same dip. Solve the first equation for the latitude.
    working: cos(other_lat) = sin(dip)/sin(other_delay)
    beyond: [never, never]
    keep: (other_lat >= 0) == (lat >= 0)
    because: Both give this delay, but only one is in the same hemisphere.
ask:
  dip: {prompt: Find the dip of the horizon from the summit., marks: 3, tolerance: 0.005°}
  height: {prompt: Find the summit's height., marks: 3, tolerance: 1%, precision: 1}
  horizon_distance: {prompt: "Find how far away its horizon is, along the sea.", marks: 1, tolerance: 1 km, precision: 0.1}
  other_lat:
    prompt: At what latitude in the same hemisphere would an equally high summit give a delay of {{ other_delay }} that day? Write “none” if there is none.
    marks: 3
    special: never
    tolerance: 0.3°
goals:
  height: How high is the summit?
  other_lat: At what latitude in the same hemisphere would an equally high summit give a delay of {{ other_delay }} that day? Write “none” if there is none.
scheme: {dip: 4, height: 3, other_lat: 3}
mistakes:
  - change: {dip: delay}
    say: The Sun sinks straight down only at the equator. Here it loses altitude more slowly, by the factor $cos(lat)$.
  - change: {dip: delay*abs(sin(lat))}
    say: The Sun's path meets the horizon at $90° - abs(lat)$, so the factor is the cosine of the latitude, not its sine.
  - change: {height: radius*tan(dip)^2}
    say: A factor of 2 is lost. For a small dip in radians, the height is $radius*dip^2/2$.
honest:
  - change: {dip: delay*cos(lat), height: radius*(dip*pi/180°)^2/2}
    say: Small angles, on a flat sky.
  - change: {horizon_distance: radius*tan(dip)}
    say: The distance along the line of sight.
hints:
  - During the delay the Sun sinks through the dip of the horizon, but not vertically.
  - Find the Sun's altitude at the hour angle 6h plus the delay. Then draw the tangent from the summit to the sea.
formulas: [horizontal, dip]
figure: {draw: crossing, high: "'0°'", low: "'−$dip$'", first: "'6ʰ'", second: "'6ʰ + $delay$'", dip: dip}
sketch: {draw: summit_sketch, high: "'your friend'", low: "'you'", body: "'Sun'"}
