format: 2
id: horizontal-sundial
number: 301
title: A garden sundial
topic: sundials
level: 3
given:
  site: {pick: cities}
  lat: {kind: latitude, from: site.lat, round: 0.1°}
  dec: {kind: declination, range: [-23.4°, 23.4°], round: 0.1°}
  hour_angle: {kind: hour_angle, range: [0h, 24h], round: 5m}
  area: {kind: small_area, symbol: S, label: area of the triangle, range: [0.5, 3], round: 0.05, assume: 1}
spread:
  - [lat > 0, lat < 0]
  - [hour_angle < 12h, hour_angle > 12h]
require:
  - 15° < abs(lat) < 60° and abs(abs(lat) - 45°) > 1°
  - 20° < abs(wrap180(hour_angle)) < 80° and abs(dec) > 8°
  - 15° < alt and abs(east - sign(east)) > 0.05
valid:
  - need: altitude(lat, dec, hour_angle) > 0.000001°
    say: The Sun is not above the horizon then, so there is no shadow. Check lat, dec and hour_angle.
statement:
  - >
    A sundial stands on a level square in {{ site.name }} (latitude {{ lat }}). It is a thin upright
    sheet of steel, a right-angled triangle of area {{ area }}. One short side lies on the ground, and
    the sloping edge points at the celestial pole. The Sun has the declination {{ dec }} and the hour
    angle {{ hour_angle }}. Treat it as a point, and ignore refraction.
  - >
    A park in {{ site.name }} (latitude {{ lat }}) has a sundial made of one thin vertical slab on a
    level lawn. The slab is a right-angled triangle of area {{ area }}, standing on a short side, and
    its long edge is parallel to the Earth's axis. You visit when the Sun's hour angle is
    {{ hour_angle }} and its declination {{ dec }}. Treat it as a point, and ignore refraction.
steps:
  line_angle:
    kind: signed_angle
    label: angle of the hour line
    solver: hour_line_angle(lat, hour_angle)
    why: >
      The sloping edge and the Sun lie in one hour circle, and the shadow falls where that cuts the
      ground. The meridian, the hour circle and the horizon make a right-angled spherical triangle.
    working: tan(line_angle) = abs(sin(lat))*tan(hour_angle)
    keep: abs(wrap180(line_angle - hour_angle)) <= 90°
    because: An hour line is in the same quadrant as its hour angle.
    cases:
      - when: abs(wrap180(hour_angle)) == 90°
        why: Six hours from noon the Sun's hour circle meets the horizon due east and west, at every latitude.
        working: line_angle = 90°*sign(sin(hour_angle))
  alt: {use: altitude}
  east:
    symbol: x
    label: tip's shadow to the east
    round: 0.0001
    solver: shadow_tip(lat, dec, hour_angle).east
    why: >
      Follow the ray down from the tip. For each unit that it falls, it moves by the level parts of
      the Sun's direction, reversed, over the upward part.
    working: east = cos(dec)*sin(hour_angle)/sin(alt)
  north:
    symbol: y
    label: tip's shadow to the north
    round: 0.0001
    solver: shadow_tip(lat, dec, hour_angle).north
    working: north = (sin(lat)*cos(dec)*cos(hour_angle) - cos(lat)*sin(dec))/sin(alt)
  shadow_area:
    kind: small_area
    symbol: S′
    label: area of the shadow
    round: 0.0001
    why: >
      The shadow is a triangle on the same north–south base as the upright one. Its height over that
      base is $abs(east)$ times the upright's.
    working: shadow_area = area*abs(east)
ask:
  line_angle:
    prompt: Find the angle from the noon shadow of the sloping edge to its shadow now, positive to the east.
    marks: 3
    tolerance: 0.1°
  east:
    prompt: How far east of the upright side is the shadow of the tip, in heights of the tip? West is negative.
    marks: 3
    tolerance: 0.01
    precision: 0.001
  north:
    prompt: How far north of it is that shadow, in the same unit? South is negative.
    marks: 2
    tolerance: 0.01
    precision: 0.001
  shadow_area: {prompt: Find the area of the triangle's shadow., marks: 2, tolerance: 0.01, precision: 0.001}
goals: [line_angle, shadow_area]
mistakes:
  - change: {line_angle: hour_angle}
    say: The shadow turns 15° an hour about the sloping edge, but not on the ground. Hour lines crowd towards noon.
  - change: {line_angle: arctan(cos(lat)*tan(hour_angle))}
    say: You used the cosine of the latitude, which is for a dial on a wall.
  - change: {line_angle: -line_angle, east: -east}
    say: In both hemispheres the morning shadow lies to the west, and the afternoon shadow to the east.
  - change: {shadow_area: area/tan(alt)}
    say: That would hold if the triangle faced the Sun. Only the shadow's reach across the base adds to its area.
hints:
  - The sloping edge is parallel to the Earth's axis, so its shadow lies in the Sun's hour circle.
  - Split the direction of the Sun into parts to the east, to the north and upwards.
  - The triangle and its shadow share a base.
formulas: [horizontal, four-part-rule]
figure: {draw: sundial, angle: line_angle, east: east, north: north}
forms:
  - drop: [site, lat, dec, hour_angle, area, line_angle, alt, east, north, shadow_area]
    given:
      true_lat: {kind: latitude, range: [-52°, 52°], round: 0.1°, hidden: true}
      true_dec: {kind: declination, range: [-23.4°, 23.4°], round: 0.1°, hidden: true}
      true_hour: {kind: signed_angle, range: [-60°, 60°], round: 0.25°, hidden: true}
      mark_time: {kind: clock_time, symbol: T_1, label: time of the hour line, from: 9h if true_hour > 0 else 15h, round: 1m}
      mark_angle:
        kind: signed_angle
        symbol: θ_1
        label: angle of the hour line, clockwise
        from: sign(true_lat)*hour_line_angle(true_lat, mark_time - 12h)
        round: 0.1°
        read: 0.4°
      shadow_angle:
        kind: signed_angle
        label: angle of the shadow, clockwise
        from: sign(true_lat)*hour_line_angle(true_lat, true_hour)
        round: 0.1°
        read: 0.4°
      shadow_length:
        symbol: s
        label: length of the shadow, in lengths of the style
        from: style_shadow_length(true_lat, true_dec, true_hour)
        round: 0.001
        read: 0.02
        read_as: 0.02 of the style's length
    chart: {draw: dial, lat: true_lat, dec: true_dec, hour_angle: true_hour, first: mark_time - 12h, last: mark_time - 12h}
    spread:
      - [true_lat > 0, true_lat < 0]
      - [true_dec > 0, true_dec < 0]
    require:
      - 22° < abs(true_lat) < 41° and 8° < abs(true_dec) < 21°
      - abs(true_hour) > 25° and shadow_length < 1.85
    valid:
      - need: 0° < abs(mark_angle) < abs(mark_time - 12h) < 90°
        say: Give an hour line between 6:00 and 18:00, other than noon. Its angle must be less than its hour angle.
      - need: shadow_length > 0
        say: The shadow's length must be positive.
    statement:
      - >
        An old horizontal sundial still stands where it was set up. Its style, a thin rod from the centre
        of the plate, points at the celestial pole. Of its hour lines only two are left, those of noon
        and {{ mark_time }}. The figure shows them, and the rod's shadow one sunny day, but not the rod.
        Treat the Sun as a point, and ignore refraction.
      - >
        A friend abroad is making a horizontal sundial. She has fixed the style, a thin rod that rises
        from the centre towards the celestial pole, and has drawn the lines for noon and
        {{ mark_time }}. She traces the rod's shadow on the plate, and sends you this copy. Treat the
        Sun as a point, and ignore refraction.
    steps:
      lat:
        kind: latitude
        solver: dial_latitude(mark_angle, mark_time - 12h)
        why: >
          The meridian, an hour circle and the horizon make a right-angled spherical triangle, in which
          the tangent of an hour line's angle is $sin(lat)$ times that of its hour angle. The hours run
          clockwise in the north and anticlockwise in the south, which gives the sign.
        working: sin(lat) = tan(mark_angle)/tan(mark_time - 12h)
      hour_angle:
        kind: signed_angle
        symbol: H
        label: Sun's hour angle
        solver: wrap180(sun_from_style_shadow(lat, shadow_angle, shadow_length).hour_angle)
        why: The shadow lies along the hour line of this moment.
        working: tan(hour_angle) = tan(shadow_angle)/sin(lat)
        keep: cos(hour_angle)*cos(shadow_angle) >= 0
        because: The shadow and the Sun are on the same side of the six o'clock line.
      solar_time:
        kind: clock_time
        label: apparent solar time
        round: 1m
        working: solar_time = 12h + hour_angle
      opening:
        kind: arc
        symbol: γ
        label: angle between the style and its shadow
        why: The style rises at the latitude above the noon line, and the shadow is turned aside from that line.
        working: cos(opening) = cos(lat)*cos(shadow_angle)
      dec:
        kind: declination
        solver: sun_from_style_shadow(lat, shadow_angle, shadow_length).dec
        why: >
          The ray from the style's tip to the shadow's drops $1 - shadow_length*cos(opening)$ along the
          style, and moves $shadow_length*sin(opening)$ away from it. The equator is square to the style.
        working: tan(dec) = (1 - shadow_length*cos(opening))/(shadow_length*sin(opening))
        cases:
          - {when: lat < 0, working: tan(dec) = (shadow_length*cos(opening) - 1)/(shadow_length*sin(opening))}
    ask:
      lat: {prompt: Find the latitude of the dial., marks: 3, tolerance: 0.1°}
      solar_time: {prompt: What time does the dial show?, marks: 2, tolerance: 1m}
      dec: {prompt: Find the Sun's declination., marks: 3, tolerance: 0.2°, precision: 0.1°}
      claims:
        prompt: Say whether each of these is true or false.
        marks: 2
        show: 4
        true_or_false:
          - say: The noon line runs south from the centre of the plate.
            true_if: lat < 0°
            why: It lies under the style, which points at the {{ 'south' if lat < 0 else 'north' }} pole.
          - say: On that day the Sun rises north of east.
            true_if: dec > 0°
            why: It does so in both hemispheres when its declination is positive.
          - say: On that day the Sun is up for less than 12 hours.
            true_if: lat*dec < 0
            why: That needs $lat$ and $dec$ to have opposite signs.
          - say: The date is between the September equinox and the next March equinox.
            true_if: dec < 0°
            why: That is when the Sun's declination is negative.
          - say: Seen from above, the shadow turns clockwise.
            true_if: lat > 0°
            why: It does so in the north, and turns the other way in the south.
          - say: The Sun is still climbing.
            true_if: hour_angle < 0°
            why: It climbs until noon, and the dial shows {{ solar_time }}.
    goals: [solar_time, dec]
    mistakes:
      - change: {hour_angle: sign(lat)*shadow_angle}
        say: The shadow turns 15° an hour about the style, but not on the plate. Hour lines crowd towards noon.
      - change: {lat: -lat}
        say: You took the wrong hemisphere. The hours run clockwise in the north, and anticlockwise in the south.
      - change: {lat: sign(lat)*90° - lat}
        say: You used the cosine of the latitude, which is for a dial on a wall.
      - change: {dec: -dec}
        say: The sign is wrong. Shadows are short when the Sun is on the same side of the equator as the dial.
    hints:
      - The one hour line fixes the latitude, and the side on which it lies fixes the hemisphere.
      - The style, its shadow and the ray through its tip make a plane triangle.
      - The ray's angle with the style is the Sun's distance from the pole.
    figure: {draw: sundial, angle: shadow_angle, length: shadow_length, opening: opening}
