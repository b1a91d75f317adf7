format: 2
id: opposition-dates
number: 310
title: Oppositions round the year
topic: planets
level: 3
given:
  body: {pick: planets}
  after: {kind: date, range: [1960-01-01, 2024-01-01], hidden: true}
  opposed: {kind: julian_date, from: "next_opposition(body.name, after)", round: 0.001, hidden: true}
  epoch: {kind: year, label: year of the opposition, from: year(opposed)}
  axis: {kind: au, symbol: a, label: radius of the orbit, from: body.axis_au, round: 0.001}
  # The March equinox of 2000 fell on this Julian date.
  days: {kind: days, symbol: t, label: time since the March equinox, from: "mod(opposed - 2451623.816, 365.2422)", round: 1}
  count: {kind: integer, symbol: n, label: number of oppositions, range: [3, 9], round: 1}
  year: {kind: period_days, symbol: T, label: length of the year, default: 365.25}
require:
  - 2 <= crossing <= 12 and crossing != count
  - 0.15 < crossing - (180° - mod(ecl_lon, 180°))/step < 0.85
  - 5° < later_lon < 355°
valid:
  - {need: axis > 1, say: "Only an outer body comes to opposition, so axis must be more than 1 au."}
  - {need: count == round(count), say: count must be a whole number of oppositions.}
statement:
  - >
    {{ body.name }} came to opposition in {{ month_name(opposed) }} {{ epoch }}, {{ days }} after the
    preceding March equinox. Suppose that it and the Earth move uniformly on circles in the ecliptic, of radii
    {{ axis }} and 1 au. A year is {{ year }}. Ignore precession.
  - >
    A club plans its observing from a simple model, in which {{ body.name }} and the Earth move uniformly on circles in
    the ecliptic, of radii {{ axis }} and 1 au. It starts from the opposition of {{ month_name(opposed) }}
    {{ epoch }}, which fell {{ days }} after the preceding March equinox. A year is {{ year }}. Ignore precession.
steps:
  period:
    kind: years
    symbol: P
    label: sidereal period
    round: 0.00001
    why: >
      At each opposition the Earth is between the Sun and the planet, so the date fixes the planet's place.
      To see how the date slips, begin with Kepler's third law.
    working: period = axis^1.5
  synodic:
    kind: days
    symbol: S
    label: time between oppositions
    round: 0.001
    solver: lap_time(year, year*axis^1.5)
    why: The Earth gains $1 - 1yr/period$ of a turn in a year, and must gain a whole one.
    working: synodic = year/(1 - 1yr/period)
  slip:
    kind: days
    symbol: s
    label: slip of the date
    round: 0.001
    why: Take away the nearest whole number of years.
    working: slip = synodic - year*round(synodic/year)
  ecl_lon:
    kind: ecliptic_longitude
    symbol: λ_0
    label: longitude at the first opposition
    why: The Sun starts from 0° at the March equinox, and the planet is opposite it.
    working: ecl_lon = 360°*days/year + 180°
  step:
    kind: signed_angle
    symbol: θ
    label: step in longitude
    solver: lap_direction(1, axis^1.5)
    why: A later date means a Sun, and so an opposition, that is further east.
    working: step = 360°*slip/year
  later_lon:
    kind: ecliptic_longitude
    symbol: λ_n
    label: longitude at the later opposition
    solver: ecl_lon + lap_direction(1, axis^1.5, count)
    working: later_lon = ecl_lon + count*step
  crossing:
    kind: integer
    symbol: N
    label: number of steps to cross the equator
    solver: laps_to_cross_equator(ecl_lon, axis^1.5)
    cases:
      - when: step < 0°
        why: The ecliptic crosses the equator at 0° and 180°. Count the steps westwards to one of them, and round up.
        working: crossing = ceil(mod(ecl_lon, 180°)/abs(step))
      - when: ecl_lon >= 180°
        why: The planet is south of the equator until its longitude passes 360°. Count the steps, and round up.
        working: crossing = ceil((360° - ecl_lon)/step)
    why: The planet is north of the equator until its longitude passes 180°. Count the steps, and round up.
    working: crossing = ceil((180° - ecl_lon)/step)
  wait:
    kind: years
    symbol: W
    label: time to that opposition
    round: 0.001
    working: wait = crossing*synodic/year*1yr
    check: The planet itself stays on one side of the equator for half its period, {{ period/2 | years 0.1 }}. Oppositions only sample that motion.
ask:
  period: {prompt: Find the sidereal period of the planet., marks: 1, tolerance: 0.2%, precision: 0.0001}
  synodic: {prompt: Find the time from one opposition to the next., marks: 2, tolerance: 0.3, precision: 0.01}
  slip: {prompt: By how many days does each opposition fall later in the year than the one before?, marks: 1, tolerance: 0.3, precision: 0.01}
  ecl_lon: {prompt: Find the planet's ecliptic longitude at the given opposition., marks: 1, tolerance: 0.3°, precision: 0.1°}
  later_lon: {prompt: "Give that opposition the number 0. Find the planet's ecliptic longitude at opposition number {{ count }}.", marks: 2, tolerance: 1.5°, precision: 0.1°}
  wait:
    prompt: How many years after the given opposition does the planet first come to opposition on the other side of the celestial equator?
    marks: 3
    tolerance: 0.03
    precision: 0.01
goals: [later_lon, wait]
scheme: {period: 1, synodic: 2, slip: 0.5, ecl_lon: 1.5, step: 1, later_lon: 1, crossing: 2, wait: 1}
mistakes:
  - change: {synodic: year*period}
    say: That is the planet's own period. Oppositions come round when the Earth has gained a lap on it.
  - change: {step: -step}
    say: Each opposition is later in the year than the last, and so further east.
  - change: {ecl_lon: ecl_lon - 180°}
    say: That is the Sun's longitude. The planet is opposite it.
  - change: {crossing: crossing - 1}
    say: That is the last opposition on the same side. Round the number of steps up.
hints:
  - At opposition the planet's longitude is tied to the Sun's, and so to the date.
  - Find the time between oppositions, and what is left of it after whole years.
  - At which longitudes does the ecliptic cross the equator?
formulas: orbits
figure: {draw: oppositions, ecl_lon: ecl_lon, step: step}
forms:
  - drop: [body, after, opposed, epoch, axis, days, count, period, synodic, slip, ecl_lon, step, later_lon, crossing, wait]
    given:
      ecl_lon: {kind: ecliptic_longitude, symbol: λ_0, label: longitude at the first opposition, range: [0°, 359.9°], round: 0.1°}
      next_lon: {kind: ecliptic_longitude, symbol: λ_1, label: longitude at the second, range: [0°, 359.9°], round: 0.1°}
      whole: {kind: integer, symbol: m, label: number of whole years between them, range: [1, 2], round: 1}
      count: {kind: integer, symbol: n, label: number of oppositions, range: [3, 7], round: 1}
    spread:
      - [step < 180°, step > 180°]
    require: [1.35 < axis < 3.4, 20° < step < 340°, abs(step - 180°) > 20°, 8 < later_day < 357]
    valid:
      - {need: whole >= 1 and (whole > 1 or next_lon != ecl_lon), say: Oppositions are more than a year apart. Give whole as 1 or more.}
      - {need: whole == round(whole) and count == round(count), say: whole and count must be whole numbers.}
    statement:
      - >
        An invented asteroid comes to opposition at the ecliptic longitude {{ ecl_lon }}. Its next opposition,
        between {{ whole }} and {{ whole + 1 | integer }} years later, is at {{ next_lon }}. It and the Earth move
        uniformly on circles in the ecliptic, in the same sense. A year is {{ year }}. Ignore precession.
      - >
        Two undated plates show an invented asteroid at successive oppositions, first at the ecliptic longitude
        {{ ecl_lon }} and then at {{ next_lon }}. They were taken between {{ whole }} and {{ whole + 1 | integer }} years
        apart. The asteroid and the Earth move uniformly on circles in the ecliptic, in the same sense. A year is
        {{ year }}. Ignore precession.
    steps:
      step:
        kind: turn
        symbol: θ
        label: step in longitude
        why: >
          At opposition the Earth and the asteroid have one direction from the Sun. So the change of longitude,
          counted eastwards, is what the Earth has turned beyond whole years.
        working: step = next_lon - ecl_lon
      synodic:
        kind: days
        symbol: S
        label: time between oppositions
        round: 0.001
        working: synodic = year*(whole + step/360°)
      period:
        kind: years
        symbol: P
        label: sidereal period
        round: 0.0001
        solver: period_from_lap(synodic, year, 1)/year
        why: In that time the asteroid makes one turn fewer than the Earth.
        working: period = 1yr/(1 - year/synodic)
      axis:
        kind: au
        symbol: a
        label: radius of the orbit
        round: 0.0001
        why: Use Kepler's third law.
        working: axis = period^(2/3)
      later_lon:
        kind: ecliptic_longitude
        symbol: λ_n
        label: longitude at the later opposition
        solver: ecl_lon + lap_direction(1, period, count)
        why: Every opposition takes the same step.
        working: later_lon = ecl_lon + count*step
      later_day:
        kind: days
        symbol: t
        label: time after the equinox
        round: 0.01
        why: The Sun is then opposite the asteroid, and has moved uniformly from 0° at the March equinox.
        working: later_day = year*mod(later_lon + 180°, 360°)/360°
        check: An opposition near 180° falls in March, and one near 0° in September.
    ask:
      synodic: {prompt: Find the time between the two oppositions., marks: 3, tolerance: 0.5, precision: 0.01}
      period: {prompt: Find the asteroid's sidereal period., marks: 2, tolerance: 0.01, precision: 0.001}
      axis: {prompt: Find the radius of the asteroid's orbit., marks: 1, tolerance: 0.01, precision: 0.001}
      later_day:
        prompt: Give the two oppositions the numbers 0 and 1. How many days after the preceding March equinox does number {{ count }} fall?
        marks: 4
        tolerance: 1.5
        precision: 0.1
    goals: [axis, later_day]
    scheme: {step: 1, synodic: 2, period: 2, axis: 1, later_lon: 2, later_day: 2}
    mistakes:
      - change: {period: synodic/year}
        say: That is the time between oppositions. The asteroid makes one turn fewer in it than the Earth does.
      - change: {step: -step}
        say: Both bodies move east, so count the change of longitude eastwards, even if that is the long way round.
      - change: {later_day: year*later_lon/360°}
        say: The date follows from the Sun's longitude, which is 180° from the asteroid's.
    hints:
      - At opposition the asteroid's longitude tells where the Earth is in its own orbit.
      - How many turns has each body made between the two oppositions?
  - drawn: false
    drop: [body, after, opposed, epoch, days, count, ecl_lon, step, later_lon, crossing, wait]
    given:
      axis: {kind: au, symbol: a, label: radius of the orbit, range: [1.3, 10], round: 0.001}
      count: {kind: integer, symbol: n, label: number of oppositions, range: [2, 9], round: 1, assume: 1}
      days: {kind: days, symbol: t, label: time since the March equinox, range: [0, 365], round: 1, optional: true}
    require: []
    statement: >
      A planet and the Earth move on circles in the ecliptic, of radii {{ axis }} and 1 au. A year is {{ year }}.
    steps:
      interval:
        kind: days
        symbol: Δt
        label: time to the later opposition
        round: 0.01
        working: interval = count*synodic
      turns:
        symbol: N
        label: number of oppositions to slip half a year
        round: 0.001
        working: turns = year/2/abs(slip)
      ecl_lon:
        kind: ecliptic_longitude
        label: longitude at opposition
        why: The Sun starts from 0° at the March equinox, and the planet is opposite it.
        working: ecl_lon = 360°*days/year + 180°
    ask:
      slip: {prompt: By how many days does each fall later in the year than the one before? Earlier is negative., marks: 2, tolerance: 0.3, precision: 0.01}
      interval: {prompt: "How long is it to the opposition that comes {{ count }} after this one?", marks: 1, tolerance: 1, precision: 0.1}
      turns: {prompt: How many oppositions does the date take to slip by half a year?, marks: 2, tolerance: 0.05, precision: 0.01}
      ecl_lon: {prompt: "Find the longitude of an opposition {{ days }} after the March equinox.", marks: 2, tolerance: 0.3°, precision: 0.1°}
    goals: [turns, ecl_lon]
    scheme: {}
    mistakes:
      - change: {synodic: year*period}
        say: That is the planet's own period. Oppositions come round when the Earth has gained a lap on it.
    hints: [Find the time between oppositions and what is left of it after whole years.]
    figure: {draw: oppositions, ecl_lon: ecl_lon, step: 360°*slip/year}
