format: 2
id: summit-sightlines
number: 365
title: Three summits
topic: distance
level: 3
decimals: 5
given:
  way: {kind: turn, range: [0°, 359°], round: 1°, hidden: true}
  fan: {kind: angle, range: [-45°, 45°], round: 1°, hidden: true}
  far2: {kind: distance, range: [24, 42], round: 0.1, hidden: true}
  far3: {kind: distance, range: [16, 32], round: 0.1, hidden: true}
  radius: {kind: radius, label: radius of the Earth, default: 6371 km}
  lat1: {kind: latitude, symbol: φ_1, label: latitude of summit 1, range: [-56°, 56°], round: 0.001°}
  lon1: {kind: longitude, symbol: λ_1, label: longitude of summit 1, range: [-178°, 178°], round: 0.001°}
  height1: {kind: offset, symbol: y_1, label: height of summit 1, range: [700, 2200], round: 1}
  lat2: {kind: latitude, symbol: φ_2, label: latitude of summit 2, from: "destination(lat1, lon1, way, arc_of_length(far2, radius)).lat", round: 0.001°}
  lon2: {kind: longitude, symbol: λ_2, label: longitude of summit 2, from: "destination(lat1, lon1, way, arc_of_length(far2, radius)).lon", round: 0.001°}
  height2: {kind: offset, symbol: y_2, label: height of summit 2, range: [2900, 4200], round: 1}
  lat3: {kind: latitude, symbol: φ_3, label: latitude of summit 3, from: "destination(lat1, lon1, way + fan, arc_of_length(far3, radius)).lat", round: 0.001°}
  lon3: {kind: longitude, symbol: λ_3, label: longitude of summit 3, from: "destination(lat1, lon1, way + fan, arc_of_length(far3, radius)).lon", round: 0.001°}
  height3: {kind: offset, symbol: y_3, label: height of summit 3, range: [200, 900], round: 1}
spread:
  - [lat1 > 28°, lat1 < -28°]
require: [abs(fan) > 14°, distance > 12km]
valid:
  - need: (course(lat1, lon1, lat2, lon2).arc > 0° or height1 != height2) and (course(lat1, lon1, lat3, lon3).arc > 0° or height1 != height3)
    say: Summits 2 and 3 must not be where the observer is. Change a position or a height.
statement:
  - >
    A surveyor stands on summit 1 of an invented group of volcanic islands, at {{ lat1 }}, {{ lon1 }} and {{ height1 }} above the
    sea. She can see summit 2 ({{ lat2 }}, {{ lon2 }}, {{ height2 }}) and summit 3 ({{ lat3 }}, {{ lon3 }}, {{ height3 }}). The sea is
    a sphere. Ignore refraction. The cosine of a small angle needs every digit that you have.
  - >
    Laser links are to join three summits of an invented country. Summit 1 is at {{ lat1 }}, {{ lon1 }}, and is {{ height1 }} high.
    Summit 2 is at {{ lat2 }}, {{ lon2 }} ({{ height2 }}), and summit 3 at {{ lat3 }}, {{ lon3 }} ({{ height3 }}). Heights are
    measured from a spherical Earth, and the beams are straight. The cosine of a small angle needs every digit that you have.
steps:
  hav12:
    kind: number
    symbol: q_12
    label: haversine between 1 and 2
    round: 6 sf
    why: >
      Two summits and the Earth's centre make a plane triangle, and so do the three summits. First find the angles at the centre. They are
      small, so the haversine form of the cosine rule keeps more digits.
    working: hav12 = sin((lat2 - lat1)/2)^2 + cos(lat1)*cos(lat2)*sin((lon2 - lon1)/2)^2
  arc12:
    kind: arc
    symbol: σ_12
    label: angle at the centre between 1 and 2
    round: 0.000001°
    solver: course(lat1, lon1, lat2, lon2).arc
    working: arc12 = 2*arcsin(sqrt(hav12))
  hav13:
    kind: number
    symbol: q_13
    label: haversine between 1 and 3
    round: 6 sf
    working: hav13 = sin((lat3 - lat1)/2)^2 + cos(lat1)*cos(lat3)*sin((lon3 - lon1)/2)^2
  arc13:
    kind: arc
    symbol: σ_13
    label: angle at the centre between 1 and 3
    round: 0.000001°
    solver: course(lat1, lon1, lat3, lon3).arc
    working: arc13 = 2*arcsin(sqrt(hav13))
  hav23:
    kind: number
    symbol: q_23
    label: haversine between 2 and 3
    round: 6 sf
    working: hav23 = sin((lat3 - lat2)/2)^2 + cos(lat2)*cos(lat3)*sin((lon3 - lon2)/2)^2
  arc23:
    kind: arc
    symbol: σ_23
    label: angle at the centre between 2 and 3
    round: 0.000001°
    solver: course(lat2, lon2, lat3, lon3).arc
    working: arc23 = 2*arcsin(sqrt(hav23))
  out1: {kind: distance, symbol: r_1, label: distance of summit 1 from the centre, round: 0.001, why: Each summit is its height further from the centre than the sea is., working: out1 = radius + height1}
  out2: {kind: distance, symbol: r_2, label: distance of summit 2 from the centre, round: 0.001, working: out2 = radius + height2}
  out3: {kind: distance, symbol: r_3, label: distance of summit 3 from the centre, round: 0.001, working: out3 = radius + height3}
  line12:
    kind: distance
    symbol: d_12
    label: straight line from 1 to 2
    round: 0.001
    why: >
      Apply the plane cosine rule to the centre and two summits, with $cos(arc12) = 1 - 2*sin(arc12/2)^2$ so that no large numbers
      cancel.
    working: line12 = sqrt((height2 - height1)^2 + 4*out1*out2*sin(arc12/2)^2)
  line13:
    kind: distance
    symbol: d_13
    label: straight line from 1 to 3
    round: 0.001
    working: line13 = sqrt((height3 - height1)^2 + 4*out1*out3*sin(arc13/2)^2)
  distance:
    kind: distance
    symbol: d_23
    label: straight line from 2 to 3
    round: 0.001
    solver: summit_survey(lat1, lon1, height1, lat2, lon2, height2, lat3, lon3, height3, radius).distance
    working: distance = sqrt((height3 - height2)^2 + 4*out2*out3*sin(arc23/2)^2)
  alt2:
    kind: altitude
    label: altitude of summit 2
    solver: summit_survey(lat1, lon1, height1, lat2, lon2, height2, lat3, lon3, height3, radius).alt
    why: >
      Along the vertical of summit 1, summit 2 is $out2*cos(arc12)$ from the centre. So it stands above the horizontal by
      the difference of the heights, less a drop that is due to the Earth's curve.
    working: sin(alt2) = (height2 - height1 - 2*out2*sin(arc12/2)^2)/line12
  separation:
    kind: arc
    symbol: ψ
    label: angle between the two summits
    solver: summit_survey(lat1, lon1, height1, lat2, lon2, height2, lat3, lon3, height3, radius).separation
    why: The three straight lines make a plane triangle. The cosine rule gives its angle at summit 1.
    working: cos(separation) = (line12^2 + line13^2 - distance^2)/(2*line12*line13)
    check: The summits are only a few degrees from the horizontal, so this is close to the angle between them on a map.
ask:
  distance: {prompt: Find the length of the straight line from summit 2 to summit 3., marks: 3, tolerance: 0.4%, precision: 0.01}
  alt2: {prompt: "Seen from summit 1, what is the altitude of summit 2 above the horizontal?", marks: 3, tolerance: 0.03°, precision: 0.01°}
  separation: {prompt: "Seen from summit 1, what is the angle between the lines of sight to summits 2 and 3?", marks: 4, tolerance: 0.15°, precision: 0.01°}
goals: [alt2, separation]
scheme: {arc12: 1, arc13: 0.5, arc23: 0.5, line12: 1, line13: 1, distance: 1, alt2: 3, separation: 2}
mistakes:
  - change: {distance: radius*arc23*(pi/180°), separation: "triangle_sss(arc23, arc12, arc13).A"}
    say: You used the distances at sea level. At so short a range the differences of height matter.
  - change: {arc12: sqrt((lat2 - lat1)^2 + (lon2 - lon1)^2), arc13: sqrt((lat3 - lat1)^2 + (lon3 - lon1)^2), arc23: sqrt((lat3 - lat2)^2 + (lon3 - lon2)^2)}
    say: You took a degree of longitude to be as long as one of latitude. It is shorter by the cosine of the latitude.
  - change: {alt2: arctan((height2 - height1)/(radius*arc12*(pi/180°)))}
    say: You took the Earth to be flat. Its curve lowers the summit by half the angle at the centre.
honest:
  - change: {arc12: sqrt((lat2 - lat1)^2 + ((lon2 - lon1)*cos(lat1))^2), arc13: sqrt((lat3 - lat1)^2 + ((lon3 - lon1)*cos(lat1))^2), arc23: sqrt((lat3 - lat2)^2 + ((lon3 - lon2)*cos(lat1))^2)}
    say: A flat map, at the scale of the first summit's latitude.
hints:
  - Draw the plane that holds the Earth's centre and two of the summits. The horizontal is at right angles to the observer's radius.
  - The straight lines between the three summits make a plane triangle.
formulas: great-circle
figure: sightlines
forms:
  - drop: [height2, out1, out2, out3, line12, line13, distance, alt2, separation]
    given:
      true_height: {kind: height, range: [2900, 4200], round: 1, hidden: true}
      alt2: {kind: altitude, label: altitude of summit 2, from: "summit_survey(lat1, lon1, height1, lat2, lon2, true_height, lat3, lon3, height3, radius).alt", round: 0.001°}
    valid:
      - need: course(lat1, lon1, lat2, lon2).arc > 0° and -90° < alt2 < 90° - course(lat1, lon1, lat2, lon2).arc
        say: That line of sight does not meet the vertical of summit 2. Check alt2 and the positions.
      - need: course(lat1, lon1, lat3, lon3).arc > 0° or height1 != height3
        say: Summit 3 must not be where the observer is. Change its position or its height.
    statement:
      - >
        A surveyor stands on summit 1 of an invented group of volcanic islands, at {{ lat1 }}, {{ lon1 }} and {{ height1 }} above the
        sea. Summit 2, at {{ lat2 }}, {{ lon2 }}, has never been climbed; she sees it at an altitude of {{ alt2 }} above the horizontal. She can
        also see summit 3 ({{ lat3 }}, {{ lon3 }}, {{ height3 }}). The sea is a sphere. Ignore refraction. The cosine of a small angle needs every digit that you have.
      - >
        Laser links join three summits of an invented country. Summit 1 is at {{ lat1 }}, {{ lon1 }}, and is {{ height1 }} high. Its beam to
        summit 2 ({{ lat2 }}, {{ lon2 }}) leaves at {{ alt2 }} above the horizontal. Summit 3 is at {{ lat3 }}, {{ lon3 }}, and is {{ height3 }}
        high. Heights are measured from a spherical Earth, and the beams are straight. The cosine of a small angle needs every digit that you have.
    steps:
      height2:
        kind: height
        symbol: y_2
        label: height of summit 2
        solver: (radius + height1)/(cos(arc12) - tan(alt2)*sin(arc12)) - radius
        why: >
          The triangle of the centre and summits 1 and 2 has the angle $90° + alt2$ at summit 1, and so $90° - alt2 - arc12$ at summit 2.
          Use the sine rule.
        working: height2 = (radius + height1)*cos(alt2)/cos(alt2 + arc12) - radius
      out1: {kind: distance, symbol: r_1, label: distance of summit 1 from the centre, round: 0.001, why: Each summit is its height further from the centre than the sea is., working: out1 = radius + height1}
      out2: {kind: distance, symbol: r_2, label: distance of summit 2 from the centre, round: 0.001, working: out2 = radius + height2}
      out3: {kind: distance, symbol: r_3, label: distance of summit 3 from the centre, round: 0.001, working: out3 = radius + height3}
      line12:
        kind: distance
        symbol: d_12
        label: straight line from 1 to 2
        round: 0.001
        why: >
          Apply the plane cosine rule to the centre and two summits, with $cos(arc12) = 1 - 2*sin(arc12/2)^2$ so that no large numbers
          cancel.
        working: line12 = sqrt((height2 - height1)^2 + 4*out1*out2*sin(arc12/2)^2)
      line13:
        kind: distance
        symbol: d_13
        label: straight line from 1 to 3
        round: 0.001
        working: line13 = sqrt((height3 - height1)^2 + 4*out1*out3*sin(arc13/2)^2)
      distance:
        kind: distance
        symbol: d_23
        label: straight line from 2 to 3
        round: 0.001
        solver: summit_survey(lat1, lon1, height1, lat2, lon2, height2, lat3, lon3, height3, radius).distance
        working: distance = sqrt((height3 - height2)^2 + 4*out2*out3*sin(arc23/2)^2)
      separation:
        kind: arc
        symbol: ψ
        label: angle between the two summits
        solver: summit_survey(lat1, lon1, height1, lat2, lon2, height2, lat3, lon3, height3, radius).separation
        why: The three straight lines make a plane triangle. The cosine rule gives its angle at summit 1.
        working: cos(separation) = (line12^2 + line13^2 - distance^2)/(2*line12*line13)
        check: The summits are only a few degrees from the horizontal, so this is close to the angle between them on a map.
    ask:
      height2: {prompt: How high is summit 2?, marks: 3, tolerance: 12, precision: 1}
      distance: {prompt: Find the length of the straight line from summit 2 to summit 3., marks: 3, tolerance: 0.4%, precision: 0.01}
      separation: {prompt: "Seen from summit 1, what is the angle between the lines of sight to summits 2 and 3?", marks: 4, tolerance: 0.15°, precision: 0.01°}
    goals: [height2, separation]
    scheme: {arc12: 1, arc13: 0.5, arc23: 0.5, height2: 3, line12: 1, line13: 1, distance: 1, separation: 2}
    mistakes:
      - change: {distance: radius*arc23*(pi/180°), separation: "triangle_sss(arc23, arc12, arc13).A"}
        say: You used the distances at sea level. At so short a range the differences of height matter.
      - change: {arc12: sqrt((lat2 - lat1)^2 + (lon2 - lon1)^2), arc13: sqrt((lat3 - lat1)^2 + (lon3 - lon1)^2), arc23: sqrt((lat3 - lat2)^2 + (lon3 - lon2)^2)}
        say: You took a degree of longitude to be as long as one of latitude. It is shorter by the cosine of the latitude.
      - change: {height2: height1 + radius*arc12*(pi/180°)*tan(alt2)}
        say: You took the Earth to be flat. The ground curves away under the line of sight, so the summit is higher than that.
