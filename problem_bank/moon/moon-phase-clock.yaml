format: 2
id: moon-phase-clock
number: 320
title: The Moon as clock and calendar
topic: moon
level: 2
given:
  elongation: {kind: turn, symbol: η, label: Moon's angle east of the Sun, range: [30°, 330°], round: 1°}
  sun_lon: {kind: ecliptic_longitude, symbol: λ_Sun, label: Sun's ecliptic longitude, range: [0°, 359°], round: 1°, assume: 0°}
  month: {kind: period_days, symbol: P, label: sidereal month, default: 27.3217 d}
  year: {kind: period_days, symbol: Y, label: length of the year, default: 365.2422 d}
spread:
  - [elongation < 180°, elongation > 180°]
require: [abs(elongation - 180°) > 15°, abs(wrap180(sun_lon)) > 10°]
valid:
  - need: month < year and 1/month - 1/year < 1/1d
    say: The month must be shorter than the year, and new Moons must be more than a day apart.
statement:
  - >
    As the Moon crosses your meridian it is {{ elongation }} from the Sun, counted eastwards, and the
    Sun's ecliptic longitude is {{ sun_lon }}. Both move evenly. Ignore the tilts of the Earth's axis
    and the Moon's orbit.
  - >
    An almanac puts the Sun at ecliptic longitude {{ sun_lon }} at today's upper transit of the Moon, which is then
    {{ elongation }} further on, counted eastwards. Let both move evenly along the ecliptic, and ignore the
    obliquity.
steps:
  synodic:
    kind: period_days
    symbol: S
    label: synodic month
    round: 0.001
    solver: uniform_moon_age(360°, month, year)
    why: Phases follow the Moon's lead over the Sun, which grows at the difference of their rates.
    working: synodic = 1/(1/month - 1/year)
  age:
    kind: days
    label: Moon's age
    round: 0.01
    solver: uniform_moon_age(elongation, month, year)
    why: The lead is 0° at new Moon, and grows by a full turn in $synodic$.
    working: age = synodic*elongation/360°
  ecl_lon:
    kind: ecliptic_longitude
    label: Moon's ecliptic longitude
    round: 0.1°
    why: Longitude also runs east.
    working: ecl_lon = sun_lon + elongation
  transit:
    kind: clock_time
    label: solar time of transit
    round: 1m
    why: With the Moon on the meridian, the Sun is $elongation$ west of it, and so that far past noon.
    working: transit = 12h + elongation
  delay:
    kind: minutes
    label: daily delay
    round: 0.01
    solver: uniform_moon_delay(month, year)
    why: In one cycle of phases the Moon transits once less than the Sun, so one lost day is shared among that many transits.
    working: delay = 24h/(synodic/1d - 1)
    check: The tides, too, come about 50 minutes later each day.
ask:
  age: {prompt: How many days ago was new Moon?, marks: 2, tolerance: 0.1}
  ecl_lon: {prompt: Find the Moon's ecliptic longitude., marks: 1, tolerance: 0.5°}
  transit: {prompt: Find the local solar time., marks: 1, tolerance: 2m}
  delay: {prompt: By how much does the wait for its next upper transit exceed 24 hours?, marks: 2, tolerance: 0.3}
mistakes:
  - change: {synodic: month}
    say: You used the sidereal month. Phases and solar time follow the Sun, which moves east too.
  - change: {elongation: 360° - elongation}
    say: You counted westwards, which swaps waxing and waning. The Moon moves east from the Sun.
  - change: {delay: 24h*1d/synodic}
    say: That is the Moon's gain in 24 hours. It moves on while the meridian catches up.
  - change: {transit: elongation}
    say: A new Moon transits with the Sun, at 12:00 and not at midnight.
hints:
  - The Moon's phase depends on how far it has drawn ahead of a Sun that is moving too.
  - From one new Moon to the next, count the transits of the Sun and those of the Moon.
formulas: orbits
figure: phase_clock
forms:
  - drop: [elongation, sun_lon, age, ecl_lon, transit, delay]
    given:
      true_elongation: {kind: turn, range: [30°, 330°], round: 0.25°, hidden: true}
      event: {kind: choice, label: event, options: [rises, sets], from: "'sets' if true_elongation < 180° else 'rises'"}
      time: {kind: clock_time, label: local solar time, from: "true_elongation + (18h if event == 'sets' else 6h)", round: 1m}
    spread:
      - [event == 'rises', event == 'sets']
    require: [abs(true_elongation - 180°) > 20°]
    statement:
      - >
        In a novel, the Moon {{ event }} at {{ time }} local solar time. Let the Sun and the Moon move
        evenly, in the plane of the equator. Ignore refraction, parallax and the Moon's size.
      - >
        A castaway notes that the Moon's centre {{ event }} at {{ time }} local solar time. The Sun and
        the Moon move evenly. Ignore refraction, parallax, and the tilts of the Earth's axis and the
        Moon's orbit.
    steps:
      elongation:
        kind: turn
        symbol: η
        label: Moon's angle east of the Sun
        round: 0.01°
        why: >
          A body on the equator sets at the hour angle 6h. The Sun's hour angle is $time - 12h$, and
          the Moon lags behind the Sun by its angle to the east.
        working: elongation = time - 12h - 6h
        cases:
          - when: event == 'rises'
            why: >
              A body on the equator rises at the hour angle −6h. The Sun's hour angle is $time - 12h$,
              and the Moon lags behind the Sun by its angle to the east.
            working: elongation = time - 12h + 6h
      age:
        kind: days
        label: Moon's age
        round: 0.01
        solver: uniform_moon_age(elongation, month, year)
        why: The lead is 0° at new Moon, and grows by a full turn in $synodic$.
        working: age = synodic*elongation/360°
      delay:
        kind: minutes
        label: daily delay
        round: 0.01
        solver: uniform_moon_delay(month, year)
        why: In one cycle of phases the Moon transits once less than the Sun, so one lost day is shared among that many transits.
        working: delay = 24h/(synodic/1d - 1)
        check: The tides, too, come about 50 minutes later each day.
    ask:
      elongation: {prompt: "How far is the Moon from the Sun, counted eastwards from 0° to 360°?", marks: 2, tolerance: 0.5°}
      age: {prompt: How many days ago was new Moon?, marks: 2, tolerance: 0.1}
      delay: {prompt: "By how much does the wait until it next {{ event }} exceed 24 hours?", marks: 2, tolerance: 0.3}
    mistakes:
      - change: {elongation: 360° - elongation}
        say: You swapped waxing and waning. A Moon east of the Sun rises and sets after it.
      - change: {synodic: month}
        say: You used the sidereal month. Phases and solar time follow the Sun, which moves east too.
      - change: {elongation: time - 12h}
        say: That would put the Moon on the meridian. On the horizon it is 6h from there.
      - change: {delay: 24h*1d/synodic}
        say: That is the Moon's gain in 24 hours. It moves on while the horizon catches up.
  - drop: [elongation, sun_lon, age, ecl_lon, transit, delay]
    given:
      true_elongation: {kind: turn, range: [40°, 320°], round: 0.1°, hidden: true}
      edge:
        kind: component
        symbol: x
        label: place of the terminator on the x axis, in disc radii
        from: "cos(true_elongation)*(1 if true_elongation < 180° else -1)"
        round: 0.001
        read: 0.03
        read_as: 0.03 disc radii
      lit_side: {kind: choice, label: lit limb, options: [east, west], from: "'west' if true_elongation < 180° else 'east'", read: 1, read_as: 0.03 disc radii}
    chart: {draw: disc, small: true, step: 0.1, elongation: true_elongation}
    spread:
      - [lit_side == 'east', lit_side == 'west']
    require: [0.2 < abs(edge) < 0.75]
    statement:
      - >
        The drawing shows the Moon on your meridian, with its night side grey. Let the Moon and the very
        distant Sun move evenly, in the plane of the equator.
      - >
        A sketch of the Moon at upper transit has lost its date and time. The unlit part is grey. The Sun
        is very far away, and it and the Moon move evenly, in the plane of the equator.
    steps:
      elongation:
        kind: turn
        symbol: η
        label: Moon's angle east of the Sun
        round: 0.1°
        solver: uniform_moon_elongation(edge, lit_side)
        why: >
          The terminator is a circle seen at a slant, which cuts the $'x'$ axis at $edge$. It starts
          from the western limb at new Moon, and turns through the same angle as the Moon moves from
          the Sun.
        working: cos(elongation) = edge
        cases:
          - when: lit_side == 'east'
            why: >
              The terminator is a circle seen at a slant, which cuts the $'x'$ axis at $edge$. It
              starts from the western limb at full Moon, and turns through the same angle as the
              Moon moves from the Sun.
            working: cos(elongation) = -edge
        keep: (elongation <= 180°) == (lit_side == 'west')
        because: The {{ lit_side }}ern limb is lit, so the Moon is {{ 'waxing' if lit_side == 'west' else 'waning' }}.
      age:
        kind: days
        label: Moon's age
        round: 0.01
        solver: uniform_moon_age(elongation, month, year)
        why: The lead is 0° at new Moon, and grows by a full turn in $synodic$.
        working: age = synodic*elongation/360°
      transit:
        kind: clock_time
        label: solar time of transit
        round: 1m
        why: With the Moon on the meridian, the Sun is $elongation$ west of it, and so that far past noon.
        working: transit = 12h + elongation
    ask:
      elongation: {prompt: "How far is the Moon from the Sun, counted eastwards from 0° to 360°?", marks: 3, tolerance: 0.5°}
      age: {prompt: How many days ago was new Moon?, marks: 2, tolerance: 0.1}
      transit: {prompt: Find the local solar time., marks: 1, tolerance: 2m}
    mistakes:
      - change: {elongation: 360° - elongation}
        say: You swapped waxing and waning. The lit limb faces the Sun, so it is the western one after new Moon.
      - change: {elongation: 180° - elongation}
        say: You swapped crescent and gibbous. Less than half of the disc is lit within 90° of the Sun.
      - change: {transit: elongation}
        say: A new Moon transits with the Sun, at 12:00 and not at midnight.
    hints:
      - The lit limb faces the Sun. Is the Sun east or west of the Moon?
      - Draw the Moon from above its pole, and project the edge of its lit half on to the disc that you see.
