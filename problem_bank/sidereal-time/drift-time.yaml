format: 2
id: drift-time
number: 326
title: Letting the sky drift by
topic: sidereal-time
level: 2
given:
  site: {pick: cities}
  lat: {kind: latitude, from: site.lat, round: 0.1°}
  zenith: {kind: arc, symbol: z, label: beam's zenith distance, range: [8°, 50°], round: 0.1°}
  side: {kind: choice, label: side of the zenith, options: [north, south], from: "'north' if mod(round(zenith/0.1°), 2) == 0 else 'south'"}
  width: {kind: angle, symbol: w, label: width of the beam, range: [0.5°, 2.5°], round: 0.01°}
  ratio: {symbol: k, label: sidereal hours in a mean solar hour, default: 1.0027379}
spread:
  - [side == 'north', side == 'south']
require: [18° < abs(dec) < 70°, abs(lat) > 6°]
valid:
  - need: zenith <= 90° and 0° < width < 180° and ratio > 0
    say: The beam must point above the horizon, and its width and the ratio must be more than 0. A bare width is in degrees.
  - need: abs(lat + (zenith if side == 'north' else -zenith)) <= 90°
    say: That beam points below the pole, where stars are at their lower culmination. Check the side and the zenith distance.
statement:
  - >
    A radio dish near {{ site.name }} (latitude {{ lat }}) is fixed in the meridian, {{ zenith }}
    {{ side }} of the zenith. A distant source drifts through the centre of its beam, which is
    {{ width }} wide. Ignore refraction.
  - >
    A survey telescope at latitude {{ lat }} has no drive. It points {{ zenith }} due {{ side }} of the
    zenith, and a star passes through the middle of its field, {{ width }} across. Ignore refraction.
steps:
  dec:
    kind: declination
    round: 0.01°
    solver: beam_declination(lat, zenith, side)
    why: The zenith's declination is the latitude, and declination grows to the north.
    working: dec = lat + zenith
    cases:
      - {when: side == 'south', working: dec = lat - zenith}
  drift:
    kind: seconds
    label: time to drift across
    round: 5 sf
    solver: beam_drift_time(dec, width, ratio)
    why: The sky turns 15° in a sidereal hour, but this daily circle is smaller than the equator by $cos(dec)$.
    working: drift = width/(ratio*cos(dec))
    cases:
      - {when: width >= 4*(90° - abs(dec)), why: "Its whole daily circle is in view, so it never leaves.", result: never}
ask:
  dec: {prompt: Find its declination., marks: 1, tolerance: 0.05°}
  drift: {prompt: "How long does it take to cross, by an ordinary clock?", marks: 3, tolerance: 0.1%, precision: 5 sf}
mistakes:
  - change: {drift: width/ratio}
    say: Only a body on the equator moves that fast. Away from it the motion is slower, by $cos(dec)$.
  - change: {dec: 2*lat - dec}
    when: abs(2*lat - dec) < 85°
    say: You took the wrong side of the zenith. Declination grows to the north, in both hemispheres.
  - change: {drift: drift*ratio}
    say: That is in sidereal seconds. The sky turns once in 23h56m04s of an ordinary clock.
honest:
  - change: {drift: 4*arcsin(sin(width/4)/cos(dec))/ratio}
    say: The bend of the daily circle is allowed for.
hints:
  - Draw the meridian, with the equator, the zenith and the line of sight.
  - How large is the daily circle, and how long does one turn take?
formulas: [culmination, sidereal-time]
figure: fixed_beam
forms:
  - drop: [site, lat, zenith, side, width, dec, drift]
    given:
      star: {pick: stars}
      dec: {kind: declination, from: star.dec, round: 0.1°}
      focal: {kind: small_length, symbol: f, label: focal length, range: [50, 400], round: 5}
      pixel: {kind: small_length, symbol: s, label: width of a pixel, range: [0.0024, 0.009], round: 0.0001}
      trail: {kind: integer, symbol: n, label: length of the trail in pixels, range: [20, 90], round: 1}
    spread:
      - [dec > 0, dec < 0]
    require: [18° < abs(dec) < 70°]
    valid:
      - need: 0mm < pixel < focal and trail > 0 and ratio > 0
        say: The pixel must be smaller than the focal length, and the trail and the ratio more than 0. Type lengths with their units.
      - need: trail*pixel/focal*(180°/pi) < 4*(90° - abs(dec))
        say: So long a trail does not fit in the star's daily circle.
    statement:
      - >
        A camera on a fixed tripod has a focal length of {{ focal }} and pixels {{ pixel }} wide. In the
        middle of one picture, {{ star.name }} (declination {{ dec }}) has moved by {{ trail }} pixel
        widths. Ignore refraction.
      - >
        A photograph of {{ star.name }} (declination {{ dec }}) was taken with the drive off, at a focal
        length of {{ focal }}. The star is near the centre, drawn out by {{ trail }} pixels of {{ pixel }}
        each. Ignore refraction.
    steps:
      scale:
        kind: arcseconds
        symbol: w
        label: angle of one pixel
        round: 0.0001″
        why: A small length in the focal plane, over the focal length, is an angle in radians.
        working: scale = pixel/focal*(180°/pi)
      field:
        kind: arcseconds
        symbol: σ
        label: length of the trail
        round: 0.01″
        why: The trail is $trail$ pixels long.
        working: field = trail*scale
      turn:
        kind: arcseconds
        symbol: Δα
        label: turn of the sky
        round: 0.01″
        why: The star's daily circle is smaller than the equator by $cos(dec)$.
        working: turn = field/cos(dec)
      exposure:
        kind: seconds
        label: length of the exposure
        round: 5 sf
        solver: beam_drift_time(dec, trail*scale, ratio)
        why: The sky turns 15″ in a sidereal second.
        working: exposure = turn/ratio
    ask:
      scale: {prompt: What angle on the sky does one pixel span?, marks: 1, tolerance: 0.2%, precision: 5 sf}
      exposure: {prompt: "How long was the exposure, by an ordinary clock?", marks: 3, tolerance: 0.1%, precision: 5 sf}
    mistakes:
      - change: {turn: field}
        say: Only a star on the equator moves that fast. Away from it the motion is slower, by $cos(dec)$.
      - change: {turn: field*cos(dec)}
        say: A star nearer the pole is slower and takes longer, so divide the time by $cos(dec)$.
      - change: {exposure: exposure*ratio}
        say: That is in sidereal seconds. The sky turns once in 23h56m04s of an ordinary clock.
    honest: []
    hints:
      - A ray through the centre of the lens goes straight on.
      - How large is the daily circle, and how long does one turn take?
    formulas: sidereal-time
    figure: drift
  - drawn: false
    drop: [site, lat, zenith, side, width, dec, drift]
    given:
      dec: {kind: declination, range: [20°, 70°], round: 0.1°}
      focal: {kind: small_length, symbol: f, label: focal length, range: [50, 400], round: 5}
      pixel: {kind: small_length, symbol: s, label: width of a pixel, range: [0.0024, 0.009], round: 0.0001}
    spread: []
    require: []
    valid:
      - need: 0mm < pixel < focal and ratio > 0
        say: The pixel must be smaller than the focal length, and the ratio more than 0. Type lengths with their units.
    statement: >
      A fixed camera has a focal length of {{ focal }} and pixels {{ pixel }} wide. A star of declination
      {{ dec }} drifts across the middle of the picture. Ignore refraction.
    steps:
      width:
        kind: angle
        symbol: w
        label: angle of one pixel
        round: 5 sf
        why: A small length in the focal plane, over the focal length, is an angle in radians.
        working: width = pixel/focal*(180°/pi)
      drift:
        kind: seconds
        label: time to drift across
        round: 5 sf
        solver: beam_drift_time(dec, width, ratio)
        why: The sky turns 15° in a sidereal hour, but this daily circle is smaller than the equator by $cos(dec)$.
        working: drift = width/(ratio*cos(dec))
        cases:
          - {when: width >= 4*(90° - abs(dec)), why: "Its whole daily circle is in view, so it never leaves.", result: never}
    ask:
      width: {prompt: What angle on the sky does one pixel span?, marks: 1, tolerance: 0.2%, precision: 5 sf}
      drift: {prompt: "How long does the star take to cross it, by an ordinary clock?", marks: 3, tolerance: 0.1%, precision: 5 sf}
    mistakes:
      - change: {drift: width/ratio}
        say: Only a star on the equator moves that fast. Away from it the motion is slower, by $cos(dec)$.
    hints: [A ray through the centre of the lens goes straight on.]
    figure: {}
