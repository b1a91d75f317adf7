format: 2
id: plate-scale
number: 394
title: Measuring a photograph of the sky
topic: charts
level: 3
given:
  one: {pick: stars}
  two: {pick: stars}
  mid_ra: {kind: right_ascension, from: "frame_centre_between(one.ra, one.dec, two.ra, two.dec).ra", hidden: true}
  mid_dec: {kind: declination, from: "frame_centre_between(one.ra, one.dec, two.ra, two.dec).dec", hidden: true}
  slant: {kind: angle, range: [-38°, 38°], round: 1°, hidden: true}
  turn: {kind: turn, from: "course(mid_dec, mid_ra, one.dec, one.ra).bearing - 90° + slant", round: 1°, hidden: true}
  true_gap: {kind: small_length, range: [105, 140], round: 0.1, hidden: true}
  sensor_class: {kind: integer, range: [0, 2], round: 1, hidden: true}
  ra1: {kind: right_ascension, symbol: α_A, from: one.ra, round: 1m}
  dec1: {kind: declination, symbol: δ_A, from: one.dec, round: 0.1°}
  ra2: {kind: right_ascension, symbol: α_B, from: two.ra, round: 1m}
  dec2: {kind: declination, symbol: δ_B, from: two.dec, round: 0.1°}
  sensor: {kind: small_length, symbol: w, label: width of the sensor, from: 36mm if sensor_class == 0 else 23.5mm if sensor_class == 1 else 22.3mm, round: 0.1}
  print_width: {kind: small_length, symbol: W, label: width of the print, default: 150 mm}
  print_gap: {kind: small_length, symbol: G, label: distance from A to B on the print, from: true_gap, round: 0.1, read: 1 mm, read_as: 1 mm in the distance between two stars}
chart:
  draw: photograph
  ra: frame_centre_between(ra1, dec1, ra2, dec2).ra
  dec: frame_centre_between(ra1, dec1, ra2, dec2).dec
  turn: turn
  focal: frame_focal_length(ra1, dec1, ra2, dec2, print_gap)/1mm
  ra1: ra1
  dec1: dec1
  ra2: ra2
  dec2: dec2
require: [40° < separation < 70°]
valid:
  - need: 0° < course(dec1, ra1, dec2, ra2).arc < 180°
    say: The two stars must be neither in the same place nor opposite each other.
  - need: sensor > 0mm and print_width > 0mm and print_gap > 0mm
    say: Every length must be more than zero.
statement:
  - >
    The figure is an enlarged print, in negative, of the whole of a camera's sensor, whose long side is
    {{ sensor }}. Star A is {{ one.name }} (right ascension {{ ra1 }}, declination {{ dec1 }}), and star B is
    {{ two.name }} ({{ ra2 }}, {{ dec2 }}). The camera was aimed midway between them. Its lens forms an image as a
    pinhole would. Ignore refraction.
  - >
    You find an uncropped print of the night sky, but no note of the lens that took it. The sensor was
    {{ sensor }} wide. You recognise A as {{ one.name }}, at right ascension {{ ra1 }} and declination {{ dec1 }},
    and B as {{ two.name }}, at {{ ra2 }} and {{ dec2 }}. They lie equally far from the centre, on opposite
    sides. The lens forms an image as a pinhole would. Ignore refraction.
steps:
  separation:
    kind: arc
    label: angle between the stars
    solver: course(dec1, ra1, dec2, ra2).arc
    why: >
      One length on the sensor and the angle that it spans fix the lens. The angle comes from the cosine rule,
      in the triangle of the pole and the two stars.
    working: cos(separation) = sin(dec1)*sin(dec2) + cos(dec1)*cos(dec2)*cos(ra2 - ra1)
  enlargement:
    symbol: m
    label: enlargement of the print
    round: 0.0001
    why: The print shows the whole width of the sensor.
    working: enlargement = print_width/sensor
  gap:
    kind: small_length
    symbol: g
    label: distance between the images on the sensor
    round: 0.001
    working: gap = print_gap/enlargement
  focal:
    kind: small_length
    symbol: f
    label: focal length
    round: 0.001
    solver: frame_focal_length(ra1, dec1, ra2, dec2, gap)
    why: >
      Rays through the centre of the lens go straight on, to a flat sensor one focal length behind it. The
      axis halves both the angle and the gap, and makes two right-angled triangles.
    working: focal = gap/(2*tan(separation/2))
  field:
    kind: arc
    symbol: Φ
    label: angle across the picture
    round: 0.01°
    solver: frame_angle(-sensor/2, 0mm, sensor/2, 0mm, focal)
    why: The same triangle, drawn to the edge of the sensor, holds half of the field.
    working: field = 2*arctan(sensor/(2*focal))
    check: A millimetre spans less sky near the edge than at the centre, so the angle is not in proportion to the width.
ask:
  separation: {prompt: Find the angle between the two stars., marks: 3, tolerance: 0.1°}
  gap: {prompt: How far apart were their images on the sensor?, marks: 2, tolerance: 0.02}
  focal: {prompt: Find the focal length of the lens., marks: 3, tolerance: 0.05}
  field: {prompt: "What angle on the sky does the picture span, from the middle of its left edge to the middle of its right?", marks: 2, tolerance: 0.1°}
goals: [focal, field]
scheme: {separation: 3, enlargement: 1, gap: 1, focal: 3, field: 2}
mistakes:
  - change: {gap: print_gap}
    say: That length is on the print, which is larger than the sensor.
  - change: {focal: gap/(separation*(pi/180°))}
    say: The field is too wide for small angles. On a flat sensor, distance from the centre goes with the tangent.
  - change: {focal: gap/tan(separation)}
    say: That triangle would have one star at the centre. Here the axis is midway, so halve the gap and the angle.
  - change: {field: sensor/focal*(180°/pi)}
    say: The scale at the centre does not hold out to the edges. Use the tangent of half the field.
hints:
  - Find the angle between the stars, and the distance between their images on the sensor itself.
  - Draw the lens's axis and the two rays through its centre. The angles are not small.
formulas: great-circle
figure: {draw: lens_rays, angle: separation}
forms:
  - drop: [ra1, dec1, ra2, dec2, true_gap, print_gap, separation, enlargement, gap, focal, field]
    given:
      focal_class: {kind: integer, range: [0, 3], round: 1, hidden: true}
      focal: {kind: small_length, symbol: f, label: focal length, from: sensor*(0.5 + 0.07*focal_class), round: 1}
      print_height: {kind: small_length, symbol: V, label: height of the print, default: 100 mm}
      aside: {kind: angle, range: [12°, 22°], round: 0.1°, hidden: true}
      lean: {kind: angle, range: [-40°, 40°], round: 1°, hidden: true}
      # Aimed above or below the pair, so that neither the sum of their angles nor symmetry will do.
      way: {kind: turn, from: "turn - slant + lean + (0° if mod(round(lean/1°), 2) == 0 else 180°)", hidden: true}
      aim_ra: {kind: right_ascension, from: "destination(mid_dec, mid_ra, way, aside).lon", hidden: true}
      aim_dec: {kind: declination, from: "destination(mid_dec, mid_ra, way, aside).lat", hidden: true}
      x1: {kind: small_length, symbol: x_A, label: A from the left edge, from: "print_width*(0.5 + focal/sensor*frame_place(one.ra, one.dec, aim_ra, aim_dec, turn).x)", round: 0.1, read: 0.7 mm}
      y1: {kind: small_length, symbol: y_A, label: A from the lower edge, from: "print_height/2 + print_width*focal/sensor*frame_place(one.ra, one.dec, aim_ra, aim_dec, turn).y", round: 0.1, read: 0.7 mm}
      x2: {kind: small_length, symbol: x_B, label: B from the left edge, from: "print_width*(0.5 + focal/sensor*frame_place(two.ra, two.dec, aim_ra, aim_dec, turn).x)", round: 0.1, read: 0.7 mm}
      y2: {kind: small_length, symbol: y_B, label: B from the lower edge, from: "print_height/2 + print_width*focal/sensor*frame_place(two.ra, two.dec, aim_ra, aim_dec, turn).y", round: 0.1, read: 0.7 mm}
    chart: {draw: photograph, ra: aim_ra, dec: aim_dec, turn: turn, focal: focal*print_width/sensor/1mm, ra1: one.ra, dec1: one.dec, ra2: two.ra, dec2: two.dec}
    require:
      - 5mm < min(x1, x2) and max(x1, x2) < 145mm and 5mm < min(y1, y2) and max(y1, y2) < 95mm
      - separation > 35° and off_axis1 > 24° and off_axis2 > 10°
    valid:
      - need: sensor > 0mm and focal > 0mm and print_width > 0mm
        say: The sensor, the print and the focal length must be more than zero.
      - need: max(x1, x2) <= print_width and max(y1, y2) <= print_height
        say: Both stars must be on the print. Measure from its lower left corner.
    statement:
      - >
        The figure is an enlarged print, in negative, of the whole of a camera's sensor, whose long side is
        {{ sensor }}. The lens had a focal length of {{ focal }}, and its axis met the sensor at the centre.
        It forms an image as a pinhole would. Two stars are ringed. Ignore refraction.
      - >
        A friend took this picture with a lens of focal length {{ focal }} on a sensor {{ sensor }} wide,
        and printed all of it. She has ringed two stars that she does not know. The lens forms an image as
        a pinhole would, with its axis through the centre of the picture. Ignore refraction.
    steps:
      reach:
        kind: small_length
        symbol: F
        label: focal length on the scale of the print
        round: 0.01
        why: >
          Enlarge the whole camera with the picture. An eye this far in front of the print's centre sees
          each star in its true direction.
        working: reach = focal*print_width/sensor
      radius1:
        kind: small_length
        symbol: r_A
        label: A's distance from the centre
        round: 0.01
        working: radius1 = sqrt((x1 - print_width/2)^2 + (y1 - print_height/2)^2)
      off_axis1:
        kind: altitude
        symbol: θ_A
        label: A's angle from the axis
        solver: frame_angle(0mm, 0mm, x1 - print_width/2, y1 - print_height/2, reach)
        why: The eye, the centre and the star make a right-angled triangle.
        working: tan(off_axis1) = radius1/reach
      radius2:
        kind: small_length
        symbol: r_B
        label: B's distance from the centre
        round: 0.01
        working: radius2 = sqrt((x2 - print_width/2)^2 + (y2 - print_height/2)^2)
      off_axis2:
        kind: altitude
        symbol: θ_B
        label: B's angle from the axis
        working: tan(off_axis2) = radius2/reach
      print_gap:
        kind: small_length
        symbol: G
        label: distance from A to B on the print
        round: 0.01
        working: print_gap = sqrt((x2 - x1)^2 + (y2 - y1)^2)
      separation:
        kind: arc
        label: angle between the stars
        solver: frame_angle(x1 - print_width/2, y1 - print_height/2, x2 - print_width/2, y2 - print_height/2, reach)
        why: >
          The eye and the two images make a plane triangle, with sides $reach/cos(off_axis1)$,
          $reach/cos(off_axis2)$ and $print_gap$. Use the plane cosine rule.
        working: cos(separation) = (2*reach^2 + radius1^2 + radius2^2 - print_gap^2)*cos(off_axis1)*cos(off_axis2)/(2*reach^2)
        check: It cannot be more than $off_axis1 + off_axis2$, which it would equal with the centre between the stars.
    ask:
      reach: {prompt: From how far in front of the print's centre would an eye see the stars at their true angles?, marks: 2, tolerance: 0.3}
      off_axis1: {prompt: How far on the sky is star A from the centre of the picture?, marks: 3, tolerance: 0.1°}
      separation: {prompt: Find the angle on the sky between A and B., marks: 5, tolerance: 0.1°}
    goals: [off_axis1, separation]
    scheme: {reach: 2, radius1: 1, off_axis1: 2, radius2: 0.5, off_axis2: 0.5, print_gap: 1, separation: 3}
    mistakes:
      - change: {reach: focal}
        say: The print is larger than the sensor. Scale the focal length up, or your measurements down.
      - change: {off_axis1: radius1/reach*(180°/pi), separation: print_gap/reach*(180°/pi)}
        say: The field is too wide for small angles. On a flat sensor, distance from the centre goes with the tangent.
      - change: {separation: 2*arctan(print_gap/(2*reach))}
        say: That holds only for two stars on opposite sides of the centre, and equally far from it.
      - change: {separation: off_axis1 + off_axis2}
        say: The two angles add only if the centre lies on the line between the stars.
    hints:
      - Where must your eye be for the print to cover the real stars exactly?
      - From there, each star has a direction with two parts along the print and one square to it.
    figure: {draw: lens_rays, angle: separation, focal: reach, gap: print_gap, off_axis1: off_axis1, off_axis2: off_axis2}
  - drawn: false
    drop: [mid_ra, mid_dec, slant, turn, true_gap, sensor_class, sensor, print_width, print_gap, enlargement, separation, gap, focal, field]
    given:
      gap: {kind: small_length, symbol: g, label: distance between the images on the sensor, range: [10, 30], round: 0.1}
    chart: {}
    require: [10° < separation < 70°]
    valid:
      - need: 0° < course(dec1, ra1, dec2, ra2).arc < 180°
        say: The two stars must be neither in the same place nor opposite each other.
      - need: gap > 0mm
        say: The gap must be more than zero.
    statement: >
      A camera is aimed midway between two stars, at right ascension {{ ra1 }} and declination {{ dec1 }},
      and at {{ ra2 }} and {{ dec2 }}. Their images are {{ gap }} apart on the sensor. The lens forms an image
      as a pinhole would.
    steps:
      separation:
        kind: arc
        label: angle between the stars
        round: 6 sf
        solver: course(dec1, ra1, dec2, ra2).arc
        why: Use the cosine rule with half angles, which stays accurate for a close pair.
        working: separation = 2*arcsin(sqrt(sin((dec2 - dec1)/2)^2 + cos(dec1)*cos(dec2)*sin((ra2 - ra1)/2)^2))
      focal:
        kind: length
        symbol: f
        label: focal length
        round: 5 sf
        solver: frame_focal_length(ra1, dec1, ra2, dec2, gap)
        why: Rays through the centre of the lens go straight on. The axis halves both the angle and the gap.
        working: focal = gap/(2*tan(separation/2))
    ask:
      separation: {prompt: Find the angle between the two stars., marks: 5, tolerance: 0.2%, precision: 5 sf}
      focal: {prompt: Find the focal length of the lens., marks: 5, tolerance: 0.5%, precision: 4 sf}
    goals: [focal]
    scheme: {separation: 5, focal: 5}
    mistakes:
      - change: {focal: 2*focal}
        say: Half of the angle goes with half of the gap.
    figure: {}
