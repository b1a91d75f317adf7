format: 2
id: sunset-duration
number: 352
title: One evening on an island
topic: rise-set
level: 4
decimals: 4
given:
  # Far from the equator and from an equinox, the slant of the Sun's path matters most.
  quarter: {kind: integer, range: [0, 3], round: 1, hidden: true}
  lat_size: {kind: angle, range: [40°, 56°], round: 0.01°, hidden: true}
  dec_size: {kind: angle, range: [14°, 23.3°], round: 0.01°, hidden: true}
  true_lat: {kind: latitude, from: lat_size if quarter < 2 else -lat_size, round: 0.01°, hidden: true}
  true_dec: {kind: declination, from: "dec_size if mod(quarter, 2) == 0 else -dec_size", round: 0.01°, hidden: true}
  true_height: {kind: height, range: [900, 2900], round: 1, hidden: true}
  sun_size: {kind: angle, symbol: d, label: Sun's angular diameter, default: 0.533°}
  radius: {kind: radius, label: radius of the Earth, default: 6371 km}
  length: {kind: seconds, symbol: τ, label: length of the sunset on the shore, from: "sunset_length(true_lat, true_dec, sun_size)", round: 0.1s}
  az: {kind: bearing, symbol: A, label: bearing of sunset, from: "rise_set_azimuth(true_lat, true_dec).set", round: 0.1°}
  slide: {kind: choice, label: way that the setting Sun slides, options: [left, right], from: "'right' if true_lat > 0 else 'left'"}
  lag:
    kind: seconds
    symbol: Δt
    label: delay at the summit
    from: last_gleam_hour_angle(true_lat, true_dec, sun_size, true_height, radius) - last_gleam_hour_angle(true_lat, true_dec, sun_size)
    round: 1s
  speed: {kind: ground_speed, label: balloon's rate of climb, range: [12, 22], round: 0.5}
spread:
  - [true_lat > 0, true_lat < 0]
require: [ceiling < 12km, ceiling > 1.3*height]
valid:
  - need: 0° < sun_size < 10° and sin(az) < 0
    say: The Sun sets on the western side of the horizon, and its size must be between 0° and 10°. Check az and sun_size.
  - need: sun_size < -length*sin(az) and length < 30min
    say: The sunset must last longer than it would on the equator, and under 30 minutes. A bare length is in seconds.
  - need: 0s < lag < 1h and speed > 0
    say: The lag must be between 0 and 3600 seconds, and the speed more than 0.
statement:
  - >
    An expedition has landed on an uncharted island, and has lost count of the date. From the water's
    edge, the setting Sun takes {{ length }} from first touching the sea to its last gleam. It slides to the
    {{ slide }} as it sinks, and its centre crosses the horizon on the true bearing {{ az }}. A party on the island's peak
    sees the last gleam {{ lag }} later than the shore does. At the shore's last gleam a balloon is let go
    there, and climbs straight up at a steady {{ speed }}. The Sun is {{ sun_size }} across, keeps its
    declination, and gains 15° of hour angle an hour. The Earth is a sphere of radius {{ radius }}. Ignore
    refraction and the width of the island. After sunset, do not take the Sun to sink at a steady rate.
  - >
    A film survives from a voyage, with no note of the place or the date. Shot at sea level beside a steep
    volcanic island, it shows the Sun's disc slipping to the {{ slide }} and taking {{ length }} to pass through the
    sea horizon, which its centre crosses on the true bearing {{ az }}. As the last of the disc goes, the crew release
    a balloon, which rises vertically at a steady {{ speed }}. The summit loses the last of its sunlight
    {{ lag }} after the release. The Sun is {{ sun_size }} across, keeps its declination, and gains 15° of hour
    angle an hour. The Earth is a sphere of radius {{ radius }}. Ignore refraction and the distance to the
    island. After sunset, do not take the Sun to sink at a steady rate.
steps:
  rate:
    symbol: k
    label: Sun's rate of sinking
    round: 0.000001
    why: >
      A sunset is slow where the Sun sets on a slant, so its length tells the latitude. After that,
      the Sun is a clock that measures the dip of the horizon from any height. Write the cosine rule
      for the centre at the altitudes $sun_size/2$ and $-sun_size/2$, at the hour angles
      $'H' - length/2$ and $'H' + length/2$. The difference of the two equations makes
      $cos(lat)*cos(dec)*sin('H')$ equal to
    working: rate = sin(sun_size/2)/sin(length/2)
  size:
    kind: angle
    symbol: ψ
    label: distance from the equator, from the slant
    solver: latitude_of_sunset_bearing(length, az, sun_size)
    why: >
      Their sum makes $cos(lat)*cos(dec)*cos('H')$ equal to $-sin(lat)*sin(dec)/cos(length/2)$.
      Square both and add, to lose $'H'$, and put in $sin(dec) = cos(lat)*cos(az)$, the cosine rule
      on the horizon. The term with $tan(length/2)$ is tiny. Without it, the Sun simply sinks
      $cos(lat)*abs(sin(az))$ times as fast as the sky turns, which is good enough and gives the
      first trial for $size = abs(lat)$.
    solve: size = arccos(rate/sqrt(sin(az)^2 - (sin(size)*cos(az)*tan(length/2))^2))
    start: arccos(rate/abs(sin(az)))
  lat:
    kind: latitude
    label: latitude
    why: A setting Sun slides towards the point under the visible pole. Facing west, north is on the right.
    working: lat = size
    cases:
      - {when: slide == 'left', working: lat = -size}
  dec:
    kind: declination
    label: Sun's declination
    solver: horizontal_to_hour(lat, 0°, az).dec
    working: sin(dec) = cos(lat)*cos(az)
  middle:
    symbol: a
    label: constant term of the cosine rule
    round: 0.000001
    why: For the rest of the evening the sine of the Sun's altitude is $middle + swing*cos('H')$, where
    working: middle = sin(lat)*sin(dec)
  swing:
    symbol: b
    label: factor in the cosine rule
    round: 0.000001
    working: swing = cos(lat)*cos(dec)
  gleam:
    kind: arc
    symbol: H_0
    label: hour angle of the shore's last gleam
    solver: last_gleam_hour_angle(lat, dec, sun_size)
    why: The last gleam comes from the upper edge, so the centre is then at the altitude $-sun_size/2$.
    working: cos(gleam) = (-sin(sun_size/2) - middle)/swing
  depth:
    kind: altitude
    symbol: u
    label: Sun's depression at the summit's last gleam
    solver: -altitude(lat, dec, gleam + lag)
    why: Let the sky turn on through the delay.
    working: sin(depth) = -middle - swing*cos(gleam + lag)
  dip:
    kind: altitude
    symbol: D
    label: dip of the horizon from the summit
    why: The upper edge is then on the summit's sea horizon.
    working: dip = depth - sun_size/2
  height:
    kind: height
    label: height of the summit
    solver: height_of_last_gleam(lat, dec, sun_size, lag, radius)
    why: The line of sight touches the sea at right angles to a radius, so $cos(dip) = radius/(radius + height)$.
    working: height = radius/cos(dip) - radius
  guess:
    kind: angle
    symbol: x_0
    label: estimate of when the shadow overtakes the balloon
    why: >
      The dip grows nearly in step with the time, and a height goes as the square of its dip. So the
      edge of the Earth's shadow starts upwards from rest and gains speed. The balloon gets ahead of
      it at once, sees the Sun again, and is caught later. If the shadow's height were exactly
      $height*(flight/lag)^2$, it would equal $speed*flight$ after the sky had turned through
    working: guess = lag*(speed*lag/1s)/height
  scale:
    kind: angle
    symbol: X
    label: sky's turn while the balloon climbs one Earth radius
    round: 0.1°
    why: >
      Now improve on that. When the sky has turned through $turn$, the cosine of the balloon's dip is
      $radius/(radius + speed*flight)$, or $scale/(scale + turn)$ with
    working: scale = radius/speed*1s
  turn:
    kind: angle
    symbol: x
    label: sky's turn until the balloon's last gleam
    solver: climb_to_last_gleam(lat, dec, sun_size, speed, radius)
    why: A trial value gives a dip, and the dip gives the hour angle of the last gleam up there. Each trial about halves the error.
    solve: turn = arccos((-sin(sun_size/2 + arccos(scale/(scale + turn))) - middle)/swing) - gleam
    start: guess
  flight:
    kind: seconds
    symbol: T
    label: time of the balloon's last gleam
    working: flight = turn
  ceiling:
    kind: height
    symbol: y_b
    label: height of the balloon
    solver: height_of_last_gleam(lat, dec, sun_size, flight, radius)
    working: ceiling = speed*flight/1s
    check: >
      when the summit loses the Sun the balloon is {{ speed*lag/1s | height 1 }} up, which is
      {{ 'above' if flight > lag else 'below' }} the summit, so it must be caught {{ 'later and higher' if flight > lag else 'sooner and lower' }}.
ask:
  lat: {prompt: Find the latitude., marks: 14, tolerance: 0.1°, precision: 0.01°}
  dec: {prompt: Find the Sun's declination., marks: 4, tolerance: 0.1°, precision: 0.01°}
  height: {prompt: Find the height of the summit., marks: 14, tolerance: 1%, precision: 1}
  flight: {prompt: How long after its release does the balloon lose the last of the Sun for the night?, marks: 15, tolerance: 1%, precision: 1s}
  ceiling: {prompt: How high is it then?, marks: 3, tolerance: 1%, precision: 1}
goals:
  height: How high is the summit?
  ceiling: How high is the balloon when it loses the last of the Sun for the night?
scheme: {rate: 5, size: 7, lat: 3, dec: 3, gleam: 4, depth: 4, dip: 2, height: 4, guess: 7, scale: 2, turn: 7, ceiling: 2}
mistakes:
  - change: {dip: lag}
    say: The Sun sets on a slant. It loses altitude more slowly than the sky turns.
  - change: {dip: rate*lag, turn: guess}
    say: You let the Sun sink at a steady rate. Its bearing changes as it goes, and so does the rate.
  - change: {dip: depth}
    say: The last gleam comes from the upper edge, so the centre is half a diameter lower than the sea horizon.
  - change: {lat: -lat}
    say: You took the wrong hemisphere. The setting Sun slides to the right in the north, and to the left in the south.
  - change: {size: arccos(rate)}
    say: The Sun sinks $cos(lat)$ times as fast as the sky turns only when it is due west.
  - change: {turn: guess}
    say: The shadow's height is only roughly in proportion to the square of the time. Improve that estimate by trial.
honest:
  - change: {size: arccos(sun_size/(length*abs(sin(az))))}
    say: A steady rate while the disc crosses the horizon.
  - change: {height: radius*(dip*pi/180°)^2/2}
    say: The dip as a small angle.
hints:
  - How fast does the Sun lose altitude at the horizon? The length of the sunset measures that rate.
  - From a height the sea horizon is below the level, and the last gleam comes when the Sun's upper edge reaches it.
  - Sketch the height of the edge of the Earth's shadow against time, and the balloon's height on the same axes.
formulas: [horizontal, dip]
figure: {draw: shadow_race, lat: lat}
forms:
  - drop: [az, dec]
    given:
      dec: {kind: declination, label: Sun's declination, from: true_dec, round: 0.1°}
    valid:
      - need: 0° < sun_size < 10° and abs(dec) < 80°
        say: The Sun's size must be between 0° and 10°, and its declination within 80° of the equator.
      - need: sun_size < length*cos(dec) and length < 30min
        say: The sunset must last longer than it would on the equator, and under 30 minutes. A bare length is in seconds.
      - need: 0s < lag < 1h and speed > 0
        say: The lag must be between 0 and 3600 seconds, and the speed more than 0.
    statement:
      - >
        Castaways on an island have stopwatches, and an almanac that gives the Sun's declination as {{ dec }}. At the
        water's edge, the setting Sun slides to the {{ slide }} and takes {{ length }} from first touching the sea to its
        last gleam. On the island's peak the last gleam comes {{ lag }} later than on the shore. At the shore's
        last gleam they let go a balloon there, which climbs straight up at a steady {{ speed }}. The Sun is
        {{ sun_size }} across, keeps its declination, and gains 15° of hour angle an hour. The Earth is a sphere of
        radius {{ radius }}. Ignore refraction and the width of the island. After sunset, do not take the Sun to sink at a steady rate.
      - >
        A ship lies beside a steep volcano, on a day when the Sun's declination is {{ dec }}. Seen from sea level,
        the setting disc slips to the {{ slide }} and takes {{ length }} to pass through the horizon. As the last of it
        goes, the crew release a balloon, which rises vertically at a steady {{ speed }}. The summit loses the last
        of its sunlight {{ lag }} after the release. The Sun is {{ sun_size }} across, keeps its declination, and gains
        15° of hour angle an hour. The Earth is a sphere of radius {{ radius }}. Ignore refraction and the distance
        to the volcano. After sunset, do not take the Sun to sink at a steady rate.
    steps:
      size:
        kind: obliquity
        symbol: ψ
        label: distance from the equator, from the slant
        solver: latitude_of_sunset_length(length, dec, sun_size)
        why: >
          Their sum makes $cos(lat)*cos(dec)*cos('H')$ equal to $-sin(lat)*sin(dec)/cos(length/2)$.
          Square both and add, to lose $'H'$, and solve for $size = abs(lat)$. The term with
          $tan(length/2)$ is tiny. Without it, the Sun simply sinks $sqrt(cos(lat)^2 - sin(dec)^2)$
          times as fast as the sky turns, which is good enough.
        working: sin(size) = sqrt((cos(dec)^2 - rate^2)/(1 + (sin(dec)*tan(length/2))^2))
    ask:
      lat: {prompt: Find the latitude., marks: 18, tolerance: 0.1°, precision: 0.01°}
    scheme: {rate: 6, size: 9, lat: 3, gleam: 4, depth: 4, dip: 2, height: 4, guess: 7, scale: 2, turn: 7, ceiling: 2}
    honest:
      - change: {size: arcsin(sqrt(cos(dec)^2 - (sun_size/length)^2))}
        say: A steady rate while the disc crosses the horizon.
      - change: {height: radius*(dip*pi/180°)^2/2}
        say: The dip as a small angle.
  - drawn: false
    drop: [quarter, lat_size, dec_size, true_lat, true_dec, true_height, length, az, slide, lag, speed, rate, size, lat, dec, middle, swing, gleam, depth, dip, height, guess, scale, turn, flight, ceiling]
    given:
      lat: {kind: latitude, range: [-55°, 55°], round: 0.1°}
      dec: {kind: declination, label: Sun's declination, range: [-23.4°, 23.4°], round: 0.1°}
      height: {kind: height, label: height of the summit, range: [200, 3000], round: 1}
      extra: {kind: height, symbol: Δy, label: height of the tower, range: [10, 100], round: 1}
    spread: []
    require: []
    valid:
      - need: 0° <= sun_size < 10°
        say: The Sun's size must be between 0° and 10°. A bare number is in degrees.
      - need: abs(lat) < 90° and abs(dec) < 90° and abs(lat - dec) <= 90° - sun_size/2
        say: The whole disc must clear the horizon at noon, at a place away from the poles. Check lat and dec.
    statement: >
      At latitude {{ lat }} the Sun, {{ sun_size }} across and at the declination {{ dec }}, sets into the sea. It is
      watched from the shore, from a summit {{ height }} high, and from a tower that rises a further {{ extra }}.
      The Sun gains 15° of hour angle an hour, and the Earth is a sphere of radius {{ radius }}. Ignore refraction.
    steps:
      touch:
        kind: arc
        symbol: H_1
        label: hour angle of first touch on the shore
        solver: setting_hour_angle(lat, dec, sun_size/2)
        why: The Sun sets on a slant, so find the hour angle of each event from the cosine rule. At first touch the centre is $sun_size/2$ high.
        working: cos(touch) = (sin(sun_size/2) - sin(lat)*sin(dec))/(cos(lat)*cos(dec))
        beyond: [never sets, never rises]
      gleam:
        kind: arc
        symbol: H_2
        label: hour angle of the shore's last gleam
        solver: last_gleam_hour_angle(lat, dec, sun_size)
        working: cos(gleam) = (-sin(sun_size/2) - sin(lat)*sin(dec))/(cos(lat)*cos(dec))
        beyond: [never sets, never rises]
      duration:
        kind: minutes
        symbol: τ
        label: length of the sunset on the shore
        solver: sunset_length(lat, dec, sun_size)
        working: duration = gleam - touch
      dip:
        kind: altitude
        symbol: D
        label: dip from the summit
        round: 0.000001°
        solver: horizon_dip(height, radius)
        why: From a height, the line of sight touches the sea at right angles to a radius.
        working: tan(dip) = sqrt(height*(2*radius + height))/radius
      top_touch:
        kind: arc
        symbol: H_3
        label: hour angle of first touch on the summit
        solver: setting_hour_angle(lat, dec, sun_size/2 - dip)
        working: cos(top_touch) = (sin(sun_size/2 - dip) - sin(lat)*sin(dec))/(cos(lat)*cos(dec))
        beyond: [never sets, never rises]
      top_gleam:
        kind: arc
        symbol: H_4
        label: hour angle of the summit's last gleam
        round: 0.000001°
        solver: last_gleam_hour_angle(lat, dec, sun_size, height, radius)
        working: cos(top_gleam) = (-sin(sun_size/2 + dip) - sin(lat)*sin(dec))/(cos(lat)*cos(dec))
        beyond: [never sets, never rises]
      top_duration:
        kind: minutes
        symbol: τ′
        label: length of the sunset on the summit
        solver: sunset_length(lat, dec, sun_size, height, radius)
        working: top_duration = top_gleam - top_touch
      delay:
        kind: minutes
        label: delay at the summit
        working: delay = top_gleam - gleam
      tower_dip:
        kind: altitude
        symbol: D′
        label: dip from the tower
        round: 0.000001°
        solver: horizon_dip(height + extra, radius)
        why: The last answer is a small difference of large angles, so keep every digit.
        working: tan(tower_dip) = sqrt((height + extra)*(2*radius + height + extra))/radius
      tower_gleam:
        kind: arc
        symbol: H_5
        label: hour angle of the tower's last gleam
        round: 0.000001°
        solver: last_gleam_hour_angle(lat, dec, sun_size, height + extra, radius)
        working: cos(tower_gleam) = (-sin(sun_size/2 + tower_dip) - sin(lat)*sin(dec))/(cos(lat)*cos(dec))
        beyond: [never sets, never rises]
      gap:
        kind: seconds
        symbol: δt
        label: further delay on the tower
        round: 0.001s
        working: gap = tower_gleam - top_gleam
    ask:
      duration: {prompt: How long does the sunset last on the shore?, marks: 14, tolerance: 0.02 min}
      top_duration: {prompt: How long does it last on the summit?, marks: 14, tolerance: 0.02 min}
      delay: {prompt: How much later is the last gleam on the summit than on the shore?, marks: 8, tolerance: 0.02 min}
      gap: {prompt: How much later still is it on the tower?, marks: 14, tolerance: 2%, precision: 3 sf}
    goals: [top_duration, gap]
    scheme: {}
    mistakes:
      - change: {duration: sun_size, top_duration: sun_size, delay: dip, gap: tower_dip - dip}
        say: The Sun sets on a slant. It loses altitude more slowly than the sky turns.
    honest: []
    hints:
      - Each event puts the Sun's centre at a known altitude.
      - Find the hour angle of each, and subtract.
    figure: {draw: crossing, high: "'first touch'", low: "'last gleam'", first: touch, second: gleam, dip: dip}
