format: 2
id: zenith-sun
number: 390
title: The Sun in a well
topic: sundials
level: 2
given:
  site: {pick: cities}
  lat: {kind: latitude, from: site.lat, round: 0.01°}
  well_radius: {kind: length, symbol: r, label: radius of the well, range: [0.4, 1.2], round: 0.05}
  depth: {kind: length, symbol: y, label: depth of the well, range: [9, 25], round: 0.5}
  sun_radius: {kind: angle, symbol: ρ, label: Sun's angular radius, default: 0.2667°}
  obliquity: {kind: obliquity, default: 23.44°}
  year: {kind: period_days, symbol: Y, label: length of the tropical year, default: 365.2422 d}
spread:
  - [lat > 0, lat < 0]
require: [10° < abs(lat) < 23°]
valid:
  - need: sun_radius >= 0° and arctan(well_radius/depth) + sun_radius < 90°
    say: The Sun's radius must be 0° or more, and the well deep enough to hide the Sun at the horizon.
  - need: obliquity > 0°
    say: With no obliquity the Sun is overhead every day on the equator, and never elsewhere.
statement:
  - >
    A dry well near {{ site.name }} (latitude {{ lat }}) is a vertical cylinder of radius
    {{ well_radius }} and depth {{ depth }}. Twice a year the Sun, which moves evenly round the ecliptic,
    has the declination that takes it through the zenith. Hold that declination fixed for the day.
  - >
    A round vertical shaft, {{ depth }} deep and {{ well_radius }} in radius, lights a cave near
    {{ site.name }} (latitude {{ lat }}). Twice a year the Sun's declination is right for it to pass
    straight overhead. The Sun moves evenly round the ecliptic; ignore its change of declination in a day.
steps:
  arc:
    kind: arc
    symbol: u
    label: Sun's arc from the solstice
    why: >
      The Sun passes overhead when its declination equals the latitude. The sine of its declination is
      $sin(obliquity)$ times the sine of its longitude, or the cosine of its arc from a solstice.
    working: cos(arc) = abs(sin(lat))/sin(obliquity)
    cases:
      - {when: abs(lat) > obliquity, why: The Sun is never overhead outside the tropics., result: never}
  first_day:
    kind: days
    symbol: t_1
    label: first day
    round: 0.01
    solver: overhead_sun_days(lat, obliquity, year).first
    why: The two days lie on either side of the June solstice, at longitude 90°.
    working: first_day = year*(90° - arc)/360°
    cases:
      - when: lat < 0°
        why: The two days lie on either side of the December solstice, at longitude 270°.
        working: first_day = year*(270° - arc)/360°
  second_day:
    kind: days
    symbol: t_2
    label: second day
    round: 0.01
    solver: overhead_sun_days(lat, obliquity, year).second
    working: second_day = year*(90° + arc)/360°
    cases:
      - {when: lat < 0°, working: second_day = year*(270° + arc)/360°}
  reach:
    kind: arc
    symbol: z
    label: Sun's zenith distance at the first gleam
    round: 0.0001°
    why: The first gleam comes when the Sun's limb reaches the rim, with its centre one radius further out.
    working: reach = arctan(well_radius/depth) + sun_radius
  hour_angle:
    kind: arc
    symbol: H
    label: Sun's hour angle at the last gleam
    round: 0.0001°
    why: >
      The Sun and the zenith lie on one daily circle, of radius $cos(lat)$, and the chord between them is
      $2*sin(reach/2)$. Find the turn that this chord spans.
    working: hour_angle = 2*arcsin(sin(reach/2)/cos(lat))
    cases:
      - {when: abs(lat) > obliquity, why: There is no such day., result: never}
      - {when: reach >= 2*(90° - abs(lat)), why: The whole daily circle is in view., working: hour_angle = 180°}
  duration:
    kind: minutes
    label: time in view
    round: 0.01 min
    solver: "'never' if abs(lat) > obliquity else overhead_sun_time(lat, reach)"
    why: The Sun is in view for as long before noon as after it.
    working: duration = 2*hour_angle
    check: For a narrow well this is very nearly $2*reach/cos(lat)$, at 15° to the hour.
ask:
  first_day: {prompt: "How many days after the March equinox is the first such moment?", marks: 2, tolerance: 0.3}
  second_day: {prompt: And the second?, marks: 1, tolerance: 0.3}
  duration: {prompt: "On such a day, for how long is some of the Sun seen from the centre of the bottom?", marks: 3, tolerance: 0.5%, precision: 0.01 min}
mistakes:
  - change: {duration: 2*reach}
    say: Only on the equator does the Sun move 15° an hour across the sky. Its daily circle is smaller by $cos(lat)$.
  - change: {sun_radius: 0°}
    say: The Sun is not a point. Its limb shows before its centre does, and stays after it.
  - change: {duration: duration/2}
    say: That is the time until noon. The Sun takes as long again to leave.
  - change: {arc: 90°*(1 - abs(lat)/obliquity)}
    say: The Sun's longitude grows evenly, but its declination does not.
  - change: {arc: arccos(abs(lat)/obliquity)}
    say: You took the declination itself as a sine wave. The exact rule has the sines of the declination and the obliquity.
  - change: {lat: -lat}
    when: lat < 0°
    say: The Sun is south of the equator in the second half of the year that begins in March.
honest:
  - change: {duration: 2*reach/cos(lat)}
    say: The Sun's short path is taken as straight.
  - change: {duration: 2*(well_radius/depth*(180°/pi) + sun_radius)/cos(lat)}
    when: well_radius/depth < 0.08
    say: The well's angle is taken as small.
hints:
  - What declination takes the Sun through the zenith, and where on the ecliptic does it have it?
  - Draw the well's mouth as seen from below, with the Sun's disc touching it from outside.
formulas: [sun, horizontal]
figure: well_mouth
forms:
  - drop: [site, lat, depth, arc, first_day, second_day, reach, hour_angle, duration]
    given:
      interval: {kind: days, symbol: t, label: time between the two passages, range: [35, 125], round: 1}
      solstice: {kind: choice, label: solstice between them, options: [June, December]}
      true_depth: {kind: length, range: [9, 25], round: 0.01, hidden: true}
      duration:
        kind: minutes
        label: time in view
        from: 2*(arctan(well_radius/true_depth) + sun_radius)/cos(declination_at_season_end(interval, obliquity, year))
        round: 0.1 min
    spread:
      - [solstice == 'June', solstice == 'December']
    require: []
    valid:
      - need: 0d <= interval <= year/2
        say: Give the shorter of the two intervals, which is at most half a year.
      - need: 0° <= sun_radius < duration/2*cos(declination_at_season_end(interval, obliquity, year))*0.9 and duration < 12h
        say: The duration must be under 12 hours, and well over the time that the Sun's own disc takes to pass.
    statement:
      - >
        The Sun passes straight over a round vertical well of radius {{ well_radius }} on two days
        {{ interval }} apart, with the {{ solstice }} solstice between them. Each time, some of it is seen
        from the centre of the dry floor for {{ duration }}. The Sun moves evenly round the ecliptic;
        ignore its change of declination in a day.
      - >
        A temple keeps a feast on each of the two days when the Sun crosses its zenith. They are {{ interval }}
        apart, with the {{ solstice }} solstice between them. Light from some of the Sun's disc then falls for {{ duration }} on the
        centre of the floor of a round vertical well, of radius {{ well_radius }}. The Sun moves evenly
        round the ecliptic; ignore its change of declination in a day.
    steps:
      arc:
        kind: arc
        symbol: u
        label: Sun's arc from the solstice
        why: The Sun has the same declination on both days, so the solstice is midway between them.
        working: arc = 360°*interval/(2*year)
      lat:
        kind: latitude
        solver: declination_at_season_end(interval, obliquity, year)*(1 if solstice == 'June' else -1)
        why: The latitude is the Sun's declination, when it is $90° - arc$ along the ecliptic from an equinox.
        working: sin(lat) = sin(obliquity)*cos(arc)
        cases:
          - {when: solstice == 'December', working: sin(lat) = -sin(obliquity)*cos(arc)}
      hour_angle:
        kind: arc
        symbol: H
        label: Sun's hour angle at the last gleam
        round: 0.0001°
        why: Half of the time comes after noon.
        working: hour_angle = duration/2
      reach:
        kind: arc
        symbol: z
        label: Sun's zenith distance at the first gleam
        round: 0.0001°
        solver: 90° - altitude(lat, lat, duration/2)
        why: >
          The Sun and the zenith lie on one daily circle, of radius $cos(lat)$. The chord between them
          spans the angle $hour_angle$ of that circle, and $reach$ of the sky.
        working: reach = 2*arcsin(cos(lat)*sin(hour_angle/2))
      depth:
        kind: length
        symbol: y
        label: depth of the well
        round: 0.001
        why: The Sun's limb is then at the rim, one radius nearer the zenith than its centre.
        working: depth = well_radius/tan(reach - sun_radius)
    ask:
      lat: {prompt: Find the latitude., marks: 3, tolerance: 0.05°}
      depth: {prompt: How deep is the well?, marks: 3, tolerance: 0.7%, precision: 0.01}
    mistakes:
      - change: {reach: duration/2}
        say: Only on the equator does the Sun move 15° an hour across the sky. Its daily circle is smaller by $cos(lat)$.
      - change: {sun_radius: 0°}
        say: The Sun is not a point. Its limb shows before its centre does, and stays after it.
      - change: {lat: sign(lat)*obliquity*(1 - arc/90°)}
        say: The Sun's longitude grows evenly, but its declination does not.
      - change: {lat: sign(lat)*obliquity*cos(arc)}
        say: You took the declination itself as a sine wave. The exact rule has the sines of the declination and the obliquity.
      - change: {lat: -lat}
        say: The shorter interval holds the summer solstice, which is in June in the north and December in the south.
    honest:
      - change: {depth: well_radius/((duration/2*cos(lat) - sun_radius)*(pi/180°))}
        say: The angles are taken as small.
    hints:
      - The solstice is midway between the two days. What is the Sun's declination on them?
      - Draw the well's mouth as seen from below, with the Sun's disc touching it from outside.
  - drawn: false
    drop: [site, lat, well_radius, depth, sun_radius, arc, first_day, second_day, reach, hour_angle, duration]
    given:
      first_day: {kind: days, symbol: t_1, label: first day, range: [20, 80], round: 0.1}
      second_day: {kind: days, symbol: t_2, label: second day, from: year/2 - first_day, round: 0.1}
    spread: []
    require: []
    valid:
      - need: 0d <= first_day <= second_day <= year and abs(abs(first_day + second_day - year) - year/2) < year/30
        say: Give the two days in order, counted from the March equinox. A solstice must lie about midway between them.
    statement: >
      The Sun, which moves evenly round the ecliptic, passes overhead {{ first_day }} and {{ second_day }}
      after the March equinox. Use the time between the two.
    steps:
      arc:
        kind: arc
        symbol: u
        label: Sun's arc from the solstice
        why: The Sun has the same declination on both days, so a solstice is midway between them.
        working: arc = 360°*(second_day - first_day)/(2*year)
      lat:
        kind: latitude
        solver: declination_at_season_end(second_day - first_day, obliquity, year)*sign(year - first_day - second_day)
        why: The latitude is the Sun's declination, when it is $90° - arc$ along the ecliptic from an equinox.
        working: sin(lat) = sin(obliquity)*cos(arc)
        cases:
          - {when: first_day + second_day > year, working: sin(lat) = -sin(obliquity)*cos(arc)}
    ask:
      lat: {prompt: Find the latitude., marks: 3, tolerance: 0.05°}
    mistakes:
      - change: {lat: sign(lat)*obliquity*(1 - arc/90°)}
        say: The Sun's longitude grows evenly, but its declination does not.
    honest: []
    hints: [The solstice is midway between the two days. What is the Sun's declination on them?]
    figure: {}
