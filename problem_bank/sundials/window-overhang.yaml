format: 2
id: window-overhang
number: 393
title: A roof for all seasons
topic: sundials
level: 2
given:
  site: {pick: cities}
  lat: {kind: latitude, from: site.lat, round: 0.1°}
  obliquity: {kind: obliquity, default: 23.44°}
  ceiling: {kind: length, symbol: c, label: height of the ceiling, range: [2.4, 3.4], round: 0.05}
  true_window: {kind: length, range: [1.3, 2.2], round: 0.01, hidden: true}
  depth:
    kind: length
    symbol: d
    label: depth of the room
    from: ceiling*tan(abs(lat) + obliquity) - true_window*tan(abs(lat) - obliquity)
    round: 0.05
spread:
  - [lat > 0, lat < 0]
require: [32° < abs(lat) < 50°, depth < 0.009km, window < ceiling - 0.0004km]
valid:
  - need: abs(lat) + obliquity < 90°
    say: The Sun does not rise there at midwinter.
  - need: ceiling*tan(abs(lat) + obliquity)/depth >= 1
    say: The midwinter noon Sun cannot reach the back of so deep a room, even with no overhang. Check depth and ceiling.
statement:
  - >
    A room in {{ site.name }} (latitude {{ lat }}) is {{ depth }} deep and {{ ceiling }} high. Its window
    faces due {{ 'south' if lat > 0 else 'north' }} and reaches the ceiling, which runs on outside as an
    overhang. At midwinter noon, sunlight should just reach the foot of the back wall; at midsummer noon,
    the overhang should just shade the whole window. Take thin walls, a point Sun and no refraction.
  - >
    An architect in {{ site.name }} (latitude {{ lat }}) plans a studio {{ ceiling }} high and {{ depth }}
    deep, glazed on the side due {{ 'south' if lat > 0 else 'north' }} from a sill up to the flat roof. The
    roof's shadow at noon must end at the back edge of the floor on the shortest day, and at the sill on
    the longest. Take a thin roof and walls, a point Sun and no refraction.
steps:
  winter:
    kind: arc
    symbol: z_w
    label: Sun's zenith distance at midwinter noon
    why: At noon the equator is $abs(lat)$ from the zenith, and the midwinter Sun is lower still.
    working: winter = abs(lat) + obliquity
  overhang:
    kind: height
    symbol: x
    label: length of the overhang
    round: 0.001
    solver: ceiling*noon_ray_run(abs(lat), -obliquity) - depth
    why: The ray past the edge of the roof falls the whole height while it crosses the overhang and the room.
    working: overhang = ceiling*tan(winter) - depth
  summer:
    kind: angle
    symbol: z_s
    label: Sun's zenith distance at midsummer noon
    why: The midsummer Sun is above the equator by as much.
    working: summer = abs(lat) - obliquity
  window:
    kind: height
    symbol: w
    label: height of the window
    round: 0.001
    solver: "'no solution' if summer <= 0° or overhang/ceiling > tan(summer) else overhang/noon_ray_run(abs(lat), obliquity)"
    why: That ray falls from the roof to the sill while it crosses the overhang alone.
    working: window = overhang/tan(summer)
    cases:
      - when: summer <= 0° or overhang/ceiling > tan(summer)
        why: The whole wall is then in shade, so no sill meets the ray, and a window of any height will do.
        result: no solution
ask:
  overhang: {prompt: How far must the roof overhang the window?, marks: 3, tolerance: 0.01, precision: 0.001}
  window: {prompt: "How tall is the window, from sill to ceiling?", marks: 2, tolerance: 0.04, precision: 0.01}
mistakes:
  - change: {window: overhang*tan(summer)}
    say: You mixed up altitude and zenith distance. The summer ray is steep, so it falls further than it runs.
  - change: {window: overhang/tan(winter)}
    say: That is the shade at midwinter. The midsummer Sun fixes the sill.
  - change: {overhang: ceiling*tan(winter)}
    say: That is the whole run of the ray. The room takes up most of it.
  - change: {window: ceiling - window}
    say: That is the height of the sill above the floor.
hints:
  - Draw the two noon rays that graze the edge of the roof.
  - Each ray is the long side of a right-angled triangle. Begin with the one in which you know a side.
formulas: culmination
figure: eave
sketch: eave_sketch
forms:
  - drop: [lat, true_window, depth, winter, overhang, summer, window]
    given:
      facing: {kind: choice, label: way that the window faces, options: [south, north], from: "'south' if site.lat > 0 else 'north'"}
      window: {kind: length, symbol: w, label: height of the window, range: [1.3, 2], round: 0.05}
      overhang: {kind: length, symbol: x, label: length of the overhang, from: window*tan(abs(site.lat) - obliquity), round: 0.01}
    spread:
      - [facing == 'south', facing == 'north']
    require: [32° < abs(site.lat) < 48°]
    valid:
      - need: window <= ceiling
        say: The window cannot be taller than the room.
      - need: arctan(overhang/window) + 2*obliquity < 90°
        say: So long an overhang belongs to a latitude where the Sun does not rise at midwinter.
    statement:
      - >
        A long hall, {{ ceiling }} high, has a window facing due {{ facing }}, towards the equator. The
        window runs {{ window }} down from the flat roof, which overhangs it by {{ overhang }}. At
        midsummer noon the roof's shadow ends exactly at the sill. Take thin walls, a point Sun and no
        refraction.
      - >
        A plan shows a gallery {{ ceiling }} high, whose flat roof juts {{ overhang }} beyond a window
        {{ window }} tall, just below it. The window looks due {{ facing }}, to the equator, and is just
        wholly shaded at noon on the longest day. Take thin walls, a point Sun and no refraction.
    steps:
      summer:
        kind: altitude
        symbol: z_s
        label: Sun's zenith distance at midsummer noon
        why: The ray past the edge of the roof falls to the sill while it crosses the overhang.
        working: tan(summer) = overhang/window
      lat:
        kind: latitude
        solver: eave_latitude(overhang, window, obliquity)*(1 if facing == 'south' else -1)
        why: The equator is $obliquity$ further from the zenith, and lies to the {{ facing }}.
        working: lat = summer + obliquity
        cases:
          - {when: facing == 'north', working: lat = -(summer + obliquity)}
      winter:
        kind: arc
        symbol: z_w
        label: Sun's zenith distance at midwinter noon
        why: The midwinter Sun is below the equator by as much.
        working: winter = abs(lat) + obliquity
      depth:
        kind: length
        symbol: d
        label: reach of the sunlight
        round: 0.001
        solver: ceiling*noon_ray_run(abs(lat), -obliquity) - overhang
        why: That ray falls the whole height, and the first part of its run is outside.
        working: depth = ceiling*tan(winter) - overhang
    ask:
      lat: {prompt: Find the latitude., marks: 2, tolerance: 0.1°, precision: 0.01°}
      depth: {prompt: How far from the window's wall does sunlight reach along the floor at midwinter noon?, marks: 3, tolerance: 0.05}
    mistakes:
      - change: {depth: ceiling*tan(winter)}
        say: That is measured from the edge of the roof, which is outside the wall.
      - change: {summer: 90° - summer}
        say: You mixed up altitude and zenith distance. The summer ray is steep, so it falls further than it runs.
      - change: {winter: abs(lat)}
        say: That is the Sun of the equinoxes. From midsummer to midwinter it sinks by twice the obliquity.
      - change: {lat: -lat}
        say: A window that faces the equator looks south in the northern hemisphere, and north in the southern.
