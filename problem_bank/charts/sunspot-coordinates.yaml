format: 2
id: sunspot-coordinates
number: 302
title: Following a sunspot
topic: charts
level: 3
given:
  true_lat: {kind: latitude, range: [-35°, 35°], round: 0.1°, hidden: true}
  start: {kind: signed_angle, range: [-56°, -35°], round: 0.1°, hidden: true}
  interval: {kind: period_days, symbol: Δt, label: time between the drawings, range: [6, 8], round: 0.1}
  tilt: {kind: latitude, symbol: B_0, label: tilt of the north pole towards us, range: [-7.2°, 7.2°], round: 0.1°, assume: 0°}
  # The Sun's rotation by latitude (Snodgrass and Ulrich 1990), less the Earth's motion.
  end:
    kind: signed_angle
    from: start + interval*(14.713° - 2.396°*sin(true_lat)^2 - 1.787°*sin(true_lat)^4 - 0.986°)/1d
    hidden: true
  x1: {kind: component, symbol: x_1, label: first x, from: "disc_point(true_lat, start, tilt).x", round: 0.001, read: 0.01, read_as: 0.01 disc radii}
  y1: {kind: component, symbol: y_1, label: first y, from: "disc_point(true_lat, start, tilt).y", round: 0.001, read: 0.01, read_as: 0.01 disc radii}
  x2: {kind: component, symbol: x_2, label: second x, from: "disc_point(true_lat, end, tilt).x", round: 0.001, read: 0.01, read_as: 0.01 disc radii}
  y2: {kind: component, symbol: y_2, label: second y, from: "disc_point(true_lat, end, tilt).y", round: 0.001, read: 0.01, read_as: 0.01 disc radii}
chart: {draw: disc, x1: x1, y1: y1, x2: x2, y2: y2}
spread:
  - [true_lat > 0, true_lat < 0]
require: [abs(true_lat) > 20°, abs(tilt) > 4.5°, 35° < end < 56°]
valid:
  - need: x1^2 + y1^2 <= 1 and x2^2 + y2^2 <= 1
    say: Both positions must be on the disc. Give x and y in disc radii.
  - need: x2 > x1
    say: The Sun turns towards the west, where x is positive, so x2 must be more than x1.
statement:
  - >
    A student draws the Sun twice on one sheet, {{ interval }} apart. One spot has moved from 1 to
    2. The scales are in disc radii, and the Sun's axis, as projected on the sky, lies along $'y'$.
    Take its north pole to lean {{ abs(tilt) | angle 0.1° }}
    {{ 'towards' if tilt > 0 else 'away from' }} the Earth on both days, and the Sun to be a sphere
    seen from very far away.
  - >
    Two pictures of the Sun, taken {{ interval }} apart, are laid over each other with the Sun's
    projected axis along $'y'$. They show the same spot, first at 1 and then at 2, and the scales
    are in disc radii. Take the solar latitude of the disc's centre as {{ tilt }} on both days, and
    the Sun as a sphere seen from very far away.
steps:
  z1:
    kind: component
    symbol: z_1
    why: The disc is a sphere of radius 1 seen flat. The spot stands out towards us by the third coordinate.
    solver: sqrt(max(0, 1 - x1^2 - y1^2))
    working: z1 = sqrt(1 - x1^2 - y1^2)
  spot_lat:
    kind: latitude
    symbol: B
    label: spot's latitude
    solver: globe_place(x1, y1, tilt).lat
    why: The sine of the latitude is the spot's height along the axis, which leans from $'y'$ towards us by $tilt$.
    working: sin(spot_lat) = y1*cos(tilt) + z1*sin(tilt)
  lon1:
    kind: signed_angle
    symbol: L_1
    label: first longitude
    solver: globe_place(x1, y1, tilt).lon
    why: The spot goes round a circle of radius $cos(spot_lat)$, and the tilt does not change $'x'$.
    working: sin(lon1) = x1/cos(spot_lat)
    keep: cos(lon1)*(z1*cos(tilt) - y1*sin(tilt)) >= 0
    because: The spot is on the side that we see.
  z2:
    kind: component
    symbol: z_2
    why: Do the same for the second position.
    solver: sqrt(max(0, 1 - x2^2 - y2^2))
    working: z2 = sqrt(1 - x2^2 - y2^2)
  lat2:
    kind: latitude
    symbol: B_2
    label: second latitude
    solver: globe_place(x2, y2, tilt).lat
    working: sin(lat2) = y2*cos(tilt) + z2*sin(tilt)
    check: A spot keeps its latitude, so this should be close to $spot_lat$.
  lon2:
    kind: signed_angle
    symbol: L_2
    label: second longitude
    solver: globe_place(x2, y2, tilt).lon
    working: sin(lon2) = x2/cos(lat2)
    keep: cos(lon2)*(z2*cos(tilt) - y2*sin(tilt)) >= 0
    because: The spot is on the side that we see.
  synodic:
    kind: days
    symbol: S
    label: synodic period of rotation
    round: 0.01
    why: The longitude grows evenly, by 360° in one turn as seen from the Earth.
    working: synodic = interval*360°/(lon2 - lon1)
ask:
  spot_lat: {prompt: Find the spot's solar latitude., marks: 4, tolerance: 0.2°, precision: 0.1°}
  lon1:
    prompt: Find its longitude from the central meridian at 1, positive to the west.
    marks: 2
    tolerance: 0.2°
    precision: 0.1°
  lon2:
    prompt: Find its longitude from the central meridian at 2, positive to the west.
    marks: 2
    tolerance: 0.2°
    precision: 0.1°
    follows: arcsin(x2/cos(spot_lat))
  synodic: {prompt: "Find the Sun's period of rotation at that latitude, as seen from the Earth.", marks: 2, tolerance: 0.1}
goals: [spot_lat, synodic]
mistakes:
  - change: {lon1: 90°*x1, lon2: 90°*x2}
    say: Equal steps on the disc are not equal angles. Towards the limb the surface is foreshortened.
  - change: {lon1: arcsin(x1), lon2: arcsin(x2)}
    say: That holds on the equator. The spot's circle of latitude is smaller, with the radius $cos(spot_lat)$.
  - change: {tilt: 0°}
    say: You left out the tilt of the axis. The Sun's equator does not pass through the centre of the disc.
  - change: {tilt: -tilt}
    say: You tilted the axis the wrong way. When the north pole leans towards us, the equator passes south of the centre.
hints:
  - The spot is on a sphere of radius 1, so $'x'$ and $'y'$ fix how far it stands out towards you.
  - Turn the axes about $'x'$ until one of them is the Sun's own axis.
  - The spot moves evenly in longitude, and not across the disc.
formulas: vectors
figure: {draw: spot, lat: spot_lat, lon: lon1, lon2: lon2, tilt: tilt}
forms:
  - drawn: false
    drop: [true_lat, start, interval, tilt, end, x1, y1, x2, y2, z1, spot_lat, lon1, z2, lat2, lon2, synodic]
    given:
      spot_area: {kind: sky_area, symbol: A, label: spot's area on the sky, range: [200, 4000], round: 10}
      spot_lat: {kind: latitude, symbol: B, label: spot's latitude, range: [-35°, 35°], round: 1°}
      spot_lon: {kind: signed_angle, symbol: L, label: longitude from the central meridian, range: [-70°, 70°], round: 1°}
      sun_radius: {kind: angle, symbol: ρ, label: Sun's angular radius, range: [0.262°, 0.271°], round: 0.001°}
    chart: {}
    spread: []
    require: []
    valid:
      - {need: abs(spot_lat) < 90° and abs(spot_lon) < 90°, say: The spot must be on the side that faces us. Give angles under 90°.}
      - {need: 0° < sun_radius < 5°, say: "A bare sun_radius is in degrees. Type the unit of any other, as in 960″."}
    statement: >
      A small sunspot covers {{ spot_area }} of a Sun whose radius is {{ sun_radius }}. It is at the
      latitude {{ spot_lat }}, and {{ spot_lon }} from the central meridian. Ignore the tilt of the axis.
    steps:
      millionths:
        symbol: N
        label: area in millionths of a hemisphere
        round: 0.1
        why: >
          The surface is tilted from our line of sight, which shrinks the spot by
          $cos(spot_lat)*cos(spot_lon)$. A hemisphere has twice the area of the disc.
        working: millionths = 1000000*spot_area/(2*pi*sun_radius^2*cos(spot_lat)*cos(spot_lon))
    ask:
      millionths: {prompt: Find its true area in millionths of a hemisphere., marks: 10, tolerance: 1}
    goals: [millionths]
    mistakes:
      - {change: {millionths: 2*millionths}, say: You divided by the area of the disc. A hemisphere has twice that.}
    hints: [The spot is seen at a slant.]
    figure: {draw: spot, lat: spot_lat, lon: spot_lon}
