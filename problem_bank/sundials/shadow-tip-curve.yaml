format: 2
id: shadow-tip-curve
number: 391
title: The track of a shadow
topic: sundials
level: 4
given:
  true_lat: {kind: latitude, range: [32°, 78°], round: 0.01°, hidden: true}
  true_dec: {kind: declination, range: [9°, 23°], round: 0.01°, hidden: true}
  true_height: {kind: length, range: [2, 6], round: 0.001, hidden: true}
  side: {kind: choice, label: side on which the marks lie, options: [north, south]}
  equinox_shadow: {kind: length, symbol: s_0, label: distance of the straight line, from: true_height*tan(true_lat), round: 0.01}
  noon_shadow: {kind: length, symbol: s_1, label: distance of the curve on the meridian, from: true_height*tan(true_lat - true_dec), round: 0.01}
  cross_shadow: {kind: length, symbol: s_2, label: distance of the curve due east, from: true_height*sqrt((sin(true_lat)/sin(true_dec))^2 - 1), round: 0.01}
spread:
  - [side == 'north', side == 'south']
  - [true_lat + true_dec < 87°, true_lat + true_dec < 87°, true_lat + true_dec > 92°]
require: [true_lat - true_dec > 14°, abs(true_lat - 45°) > 2°, cross_shadow < 0.02km, abs(dec) < 23.3°]
valid:
  - need: noon_shadow < equinox_shadow and cross_shadow/noon_shadow > equinox_shadow/(equinox_shadow - noon_shadow)
    say: No upright casts these shadows. The noon shadow must be shorter than the equinox's, and the one due east longer.
statement:
  - >
    A vertical mast once stood in the level yard of a research station. Only its socket is left, and parts of
    two painted tracks, each followed by the tip of its shadow during one day. The track of an equinox is a
    straight line, which passes {{ equinox_shadow }} due {{ side }} of the socket. The other track is a
    curve. It passes {{ noon_shadow }} due {{ side }} of the socket, and {{ cross_shadow }} due east of it.
    Take the Sun as a point whose declination is fixed during a day, and ignore refraction.
  - >
    A surveyor's notebook has lost its cover, and with it the place, the dates and the height of the upright
    pole that she set on level ground. One page says that at an equinox the noon shadow was
    {{ equinox_shadow }} long, and pointed {{ side }}. Another follows the shadow's tip along its curve through a
    different day, at the same place: the shadow was {{ noon_shadow }} long when it pointed due {{ side }} at
    noon, and {{ cross_shadow }} long when it pointed due east. Take the Sun as a point whose declination is
    fixed during a day, and ignore refraction.
steps:
  noon_gap:
    kind: length
    symbol: g
    label: "cone of rays, and the curve's distance from the equinox line"
    round: 0.01
    why: >
      All day the ray through the top keeps one angle, $abs(dec)$, with the equator's plane through
      the top, so it sweeps out a cone. That plane meets the ground in the equinox line, and leans
      $abs(lat)$ from the vertical. A point of the curve that is $'g'$ from the line is therefore
      $'g'*cos('φ')$ from the plane. It is also $'l'*sin(abs('δ'))$ from it, where $'l'$ is the
      length of the ray from the top. So $'l' = 'e'*'g'$ all along the curve, with the one constant
      $'e' = cos('φ')/sin(abs('δ'))$. Due east of the foot $'g'$ is $equinox_shadow$, and at noon it
      is less:
    working: noon_gap = equinox_shadow - noon_shadow
  eccentricity:
    solver: >-
      shadow_curve_eccentricity(site_from_shadow_marks(equinox_shadow, noon_shadow, cross_shadow).lat,
      site_from_shadow_marks(equinox_shadow, noon_shadow, cross_shadow).dec)
    symbol: e
    label: eccentricity, with the height eliminated
    round: 0.00001
    why: >
      With $'x'$ along the meridian and $'w'$ across it,
      $height^2 + 'x'^2 + 'w'^2 = 'e'^2*(equinox_shadow - 'x')^2$. The squares come as
      $(1 - 'e'^2)*'x'^2 + 'w'^2$, so this is a conic of eccentricity $'e'$. Its two known points
      give $height^2 + noon_shadow^2 = eccentricity^2*noon_gap^2$ and
      $height^2 + cross_shadow^2 = eccentricity^2*equinox_shadow^2$. Subtract them.
    working: eccentricity = sqrt((cross_shadow^2 - noon_shadow^2)/(equinox_shadow^2 - noon_gap^2))
  kind:
    kind: choice
    label: kind of curve
    options: [ellipse, parabola, hyperbola]
    cases:
      - {when: eccentricity > 1, result: hyperbola, why: "The eccentricity is over 1: the Sun sets, and the shadow runs off without end."}
      - {when: eccentricity < 1, result: ellipse, why: "The eccentricity is under 1: the Sun does not set, and the curve closes."}
      - {when: eccentricity == 1, result: parabola, why: The Sun just touches the horizon at midnight.}
  height:
    kind: length
    symbol: y
    label: height of the upright
    round: 0.0001
    solver: site_from_shadow_marks(equinox_shadow, noon_shadow, cross_shadow).height
    why: Put $eccentricity$ back into the equation for noon.
    working: height = sqrt((eccentricity*noon_gap)^2 - noon_shadow^2)
  lat:
    kind: latitude
    label: latitude, with its hemisphere
    solver: site_from_shadow_marks(equinox_shadow, noon_shadow, cross_shadow).lat*(1 if side == 'north' else -1)
    why: At an equinox the noon ray is $abs(lat)$ from the vertical, and the shadow points to the nearer pole.
    working: tan(lat) = equinox_shadow/height
    cases:
      - {when: side == 'south', working: tan(lat) = -equinox_shadow/height}
  dec:
    kind: declination
    label: Sun's declination, with its sign
    solver: site_from_shadow_marks(equinox_shadow, noon_shadow, cross_shadow).dec*sign(lat)
    why: The noon shadow is shorter than at the equinox, so it is summer, and $dec$ has the sign of $lat$.
    working: sin(dec) = cos(lat)/eccentricity
    cases:
      - {when: side == 'south', working: sin(dec) = -cos(lat)/eccentricity}
    check: >
      The noon ray is then $abs(lat - dec)$ from the vertical, which gives a shadow of
      {{ height*tan(abs(lat - dec)) | length 0.01 }}, as it should.
ask:
  eccentricity: {prompt: The curve is a conic. Find its eccentricity., marks: 10, tolerance: 0.3%, precision: 0.0001}
  kind: {prompt: What kind of conic is it?, marks: 1}
  height: {prompt: How tall was what cast the shadows?, marks: 3, tolerance: 1%, precision: 0.001}
  lat: {prompt: Find the latitude., marks: 3, tolerance: 0.2°, precision: 0.01°}
  dec: {prompt: Find the Sun's declination on the day of the curve., marks: 3, tolerance: 0.2°}
goals: [height, dec]
scheme: {noon_gap: 6, eccentricity: 5, height: 3, lat: 3, dec: 3}
mistakes:
  - change: {height: eccentricity*noon_gap}
    say: That is the length of the noon ray, from the top to the shadow's tip. The upright is one side of its triangle.
  - change: {lat: sign(lat)*90° - lat}
    say: That is the Sun's altitude at the equinox. The latitude is its distance from the zenith.
  - change: {dec: -dec}
    say: The sign is wrong. The shadow is short, so the Sun is on the same side of the equator as the site.
hints:
  - What stays the same all day about the ray that passes the top of the upright?
  - Write the Sun's altitude at noon and when it is due west in terms of the latitude and the declination, or write the ray as a vector and take its part along the Earth's axis.
  - Three lengths give three equations. Square them, and the height can be eliminated.
formulas: [horizontal, vectors]
figure: {draw: shadow_cone, equinox: equinox_shadow, noon: noon_shadow, cross: cross_shadow, gap: noon_gap}
forms:
  - drop: [true_lat, true_dec, true_height, side, equinox_shadow, noon_shadow, cross_shadow, noon_gap, eccentricity, kind, height, lat, dec]
    given:
      true_dec: {kind: declination, range: [15°, 23.2°], round: 0.01°, hidden: true}
      true_ratio: {range: [0.4, 0.75], round: 0.001, hidden: true}
      true_lat: {kind: latitude, from: arccos(true_ratio*sin(true_dec)), round: 0.001°, hidden: true}
      region: {kind: choice, label: polar region, options: [Arctic, Antarctic]}
      height: {kind: length, symbol: y, label: height of the upright, range: [1.2, 3], round: 0.05}
      length: {kind: length, symbol: L, label: greatest length of the curve, from: "height*shadow_oval(true_lat, true_dec).length", round: 0.01}
      width: {kind: length, symbol: W, label: greatest width of the curve, from: "height*shadow_oval(true_lat, true_dec).width", round: 0.01}
    spread:
      - [region == 'Arctic', region == 'Antarctic']
    require: []
    valid:
      - need: width < length and 2*height*length/width^2 < 1
        say: The width must be less than the length, and the pole short enough for a Sun within 45° of the equator.
    statement:
      - >
        At a camp on level {{ region }} ice, someone follows the tip of the shadow of an upright pole,
        {{ height }} tall, for 24 hours, and scores its track in the snow. The track closes. Later the pole
        is taken away, and its hole drifts over. You find the track, and measure its greatest length as
        {{ length }} and its greatest width, at right angles to that, as {{ width }}. Take the Sun as a point whose
        declination is fixed during a day, and ignore refraction.
      - >
        An aerial photograph of a level {{ region }} snowfield shows a closed oval of small flags,
        {{ length }} long and {{ width }} wide. They mark the track that the tip of a vertical stake's
        shadow followed in one whole day. The stake was {{ height }} tall, but it cannot be made out in the
        picture. Take the Sun as a point whose declination is fixed during a day, and ignore refraction.
    steps:
      eccentricity:
        kind: eccentricity
        label: cone of rays, and the eccentricity of its section
        round: 0.00001
        why: >
          All day the ray through the top keeps one angle with the Earth's axis, so it sweeps out a cone. The
          ground cuts that cone in an ellipse, whose axes are $length$ and $width$.
        working: eccentricity = sqrt(1 - (width/length)^2)
      latus:
        kind: length
        symbol: p
        label: equation of the curve, and its semi-latus rectum
        round: 0.0001
        why: >
          Put the tip $'x'$ along the meridian, away from the equator, and $'w'$ to the side of the
          foot, and take $'φ'$ and $'δ'$ as positive. The ray's part along the axis is its length
          times $sin('δ')$, so
          $('y'*sin('φ') - 'x'*cos('φ'))^2 = ('x'^2 + 'w'^2 + 'y'^2)*sin('δ')^2$. Complete the
          square in $'x'$, and write $'k'^2 = sin('δ')^2 - cos('φ')^2$. The semi-axes are then
          $'a' = 'y'*sin('δ')*cos('δ')/'k'^2$ and $'b' = 'y'*cos('δ')/'k'$. So
          $'e' = cos('φ')/sin('δ')$, and the latitude drops out of $'b'^2/'a' = 'y'/tan('δ')$, which
          is:
        working: latus = width^2/(2*length)
      dec:
        kind: declination
        label: Sun's declination, from the size of the curve
        solver: site_from_shadow_oval(length, width, height).dec*(1 if region == 'Arctic' else -1)
        why: The Sun does not set, so it is on the site's side of the equator.
        working: tan(dec) = height/latus
        cases:
          - {when: region == 'Antarctic', working: tan(dec) = -height/latus}
      lat:
        kind: latitude
        label: latitude, from the shape of the curve
        solver: site_from_shadow_oval(length, width, height).lat*sign(dec)
        why: The eccentricity now gives the latitude.
        working: cos(lat) = eccentricity*abs(sin(dec))
        keep: lat*dec > 0
        because: The site is in the {{ region }}.
      noon_shadow:
        kind: length
        symbol: s
        label: shortest shadow
        round: 0.001
        solver: height*abs(shadow_tip(lat, dec, 0h).north)
        why: The shadow is shortest at noon, when the Sun is highest, and it then lies along the long axis.
        working: noon_shadow = height*tan(abs(lat - dec))
        check: >
          The midnight shadow is {{ height/tan(abs(lat + dec) - 90°) | length 0.01 }}, and the two add up to
          $length$. The foot is not at a focus, which is {{ length/2*(1 - eccentricity) | length 0.01 }} from the end.
    ask:
      eccentricity: {prompt: The track is an ellipse. Find its eccentricity., marks: 3, tolerance: 0.002, precision: 0.0001}
      dec: {prompt: Find the Sun's declination., marks: 9, tolerance: 0.1°, precision: 0.01°}
      lat: {prompt: Find the latitude., marks: 4, tolerance: 0.1°, precision: 0.01°}
      noon_shadow: {prompt: How far from the nearest point of the track was the foot of what cast the shadow?, marks: 4, tolerance: 0.6%, precision: 0.001}
    goals: [lat, noon_shadow]
    scheme: {eccentricity: 4, latus: 7, dec: 2, lat: 3, noon_shadow: 4}
    mistakes:
      - change: {noon_shadow: length/2*(1 - eccentricity)}
        say: You put the upright at a focus. Its foot is on the long axis, but nearer the end than the focus is.
      - change: {noon_shadow: width/2}
        say: You put the upright at the centre. The noon shadow is shorter than the midnight one.
      - change: {dec: -dec}
        say: The size is right, but the site is in the other hemisphere.
      - change: {noon_shadow: length - noon_shadow}
        say: That is the midnight shadow, which reaches the far end.
    hints:
      - What surface does the ray through the top sweep out in a day, and what does the ground cut from it?
      - Write the ray as a vector. Its part along the Earth's axis is a fixed share of its length.
      - Bring that equation to the standard form of an ellipse, and look for a mix of the semi-axes that has no latitude in it.
    figure: {draw: shadow_cone, noon: noon_shadow, length: length, width: width}
  - drawn: false
    drop: [true_lat, true_dec, true_height, side, equinox_shadow, noon_shadow, cross_shadow, noon_gap, eccentricity, kind, height, lat, dec]
    given:
      lat: {kind: latitude, range: [30°, 60°], round: 0.1°}
      dec: {kind: declination, label: Sun's declination, range: [8°, 23°], round: 0.1°}
      height: {kind: length, symbol: y, label: height of the upright, range: [1, 3], round: 0.05}
    spread: []
    require: []
    valid:
      - need: abs(lat - dec) < 90°
        say: The Sun does not rise there on that day, so there is no shadow. Check the signs of lat and dec.
      - need: abs(dec) < 90°
        say: A Sun at the celestial pole stands still, so the shadow draws no curve.
    statement: >
      An upright pole, {{ height }} tall, stands on level ground at latitude {{ lat }}. The tip of its shadow
      is followed through a day on which the Sun's declination is {{ dec }}. Take the Sun as a point, and
      ignore refraction.
    steps:
      eccentricity:
        symbol: e
        label: eccentricity of the curve
        round: 0.0001
        solver: shadow_curve_eccentricity(lat, dec)
        why: >
          All day the ray through the top keeps one angle with the Earth's axis, so it sweeps out a
          cone, which the ground cuts in a conic. With the tip $'x'$ north and $'w'$ east of the
          foot, $('y'*sin('φ') - 'x'*cos('φ'))^2 = ('x'^2 + 'w'^2 + 'y'^2)*sin('δ')^2$. The squares
          come as $(1 - 'e'^2)*'x'^2 + 'w'^2$, with:
        working: eccentricity = cos(lat)/abs(sin(dec))
        cases:
          - {when: dec == 0°, why: "At an equinox the cone opens out into a plane, and the eccentricity is infinite.", result: undefined}
      kind:
        kind: choice
        label: kind of curve
        options: [line, hyperbola, parabola, ellipse, circle]
        solver: shadow_curve_kind(lat, dec)
        cases:
          - {when: dec == 0°, result: line, why: A plane meets the ground in a straight line.}
          - {when: abs(lat) == 90°, result: circle, why: At a pole the Sun keeps its altitude all day.}
          - {when: abs(lat + dec) == 90°, result: parabola, why: The Sun just touches the horizon at midnight.}
          - {when: abs(lat + dec) > 90°, result: ellipse, why: "The Sun does not set, so the curve closes."}
          - {when: abs(lat + dec) < 90°, result: hyperbola, why: "The Sun rises and sets, so the shadow runs off without end in two directions."}
      noon_shadow:
        kind: shadow
        symbol: s_1
        label: noon shadow
        round: 0.001
        solver: height*abs(shadow_tip(lat, dec, 0h).north)
        why: At noon the Sun is $abs(lat - dec)$ from the zenith.
        working: noon_shadow = height*tan(abs(lat - dec))
      cross_shadow:
        kind: shadow
        symbol: s_2
        label: shadow due east or west
        round: 0.001
        solver: height*shadow_due_east(lat, dec)
        why: Put $'x' = 0$ in the equation of the curve.
        working: cross_shadow = height*sqrt((sin(lat)/sin(dec))^2 - 1)
        cases:
          - {when: lat == 0° and dec == 0°, why: "The shadow points east or west all day, and has every length.", result: undefined}
          - {when: sign(lat) != sign(dec) or abs(dec) > abs(lat), why: The Sun is never due east or west while it is up., result: never}
    ask:
      eccentricity: {prompt: Find the eccentricity of the curve., marks: 10, tolerance: 0.3%, precision: 0.0001}
      kind: {prompt: What kind of curve is it?, marks: 2}
      noon_shadow: {prompt: How long is the shadow at noon?, marks: 3, tolerance: 0.5%, precision: 0.001}
      cross_shadow: {prompt: How long is it when it points due east or west?, marks: 5, tolerance: 0.5%, precision: 0.001}
    goals: [eccentricity, cross_shadow]
    scheme: {eccentricity: 13, cross_shadow: 7}
    mistakes:
      - change: {eccentricity: 1/eccentricity}
        say: The ratio is upside down. A Sun that sets draws an open curve, with an eccentricity over 1.
    hints:
      - What surface does the ray through the top sweep out in a day?
      - The kind of curve turns on whether the Sun sets.
    figure: {}
