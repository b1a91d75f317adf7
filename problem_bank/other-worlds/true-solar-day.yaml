format: 2
id: true-solar-day
number: 344
title: Days of unequal length
topic: other-worlds
level: 3
given:
  spin: {kind: period_hours, label: sidereal period of rotation, range: [18, 45], round: 0.001}
  year: {kind: period_days, symbol: T, label: orbital period, range: [180, 480], round: 1}
  obliquity: {kind: obliquity, range: [30°, 62°], round: 0.1°}
  sun_lon: {kind: turn, symbol: λ, label: sun's ecliptic longitude, range: [0°, 359°], round: 1°}
spread:
  - [gain > 1, gain < 1]
require: [abs(dec) > 12° and abs(dec) < obliquity - 2°]
statement:
  - >
    An invented planet goes round its sun on a circle in {{ year }}. It spins in the same sense, once in {{ spin }}
    relative to the stars, and its equator is tilted by {{ obliquity }} to its orbit. Its settlers find that the time
    from one noon to the next changes with the season. At midnight tonight their sun is {{ sun_lon }} along its yearly
    path from the northward equinox. Hours and days are the Earth's.
  - >
    A sundial and a perfect clock stand side by side on an invented planet, whose orbit is a circle with a period of
    {{ year }}. The planet's spin is prograde, with a sidereal period of {{ spin }} and an obliquity of
    {{ obliquity }}. At midnight tonight its sun has the ecliptic longitude {{ sun_lon }}, counted eastwards from
    the planet's own northward equinox. Hours and days are the Earth's.
steps:
  year_hours:
    kind: period_hours
    symbol: T_h
    label: year in hours
    round: 0.1
    why: >
      Noon comes late by the time that the planet needs to turn through the right ascension that its sun has gained. The
      sun moves evenly along the ecliptic, but not in right ascension. First put both periods in one unit.
    working: year_hours = year*(24h/1d)
  mean_day:
    kind: period_hours
    symbol: S
    label: mean solar day
    round: 0.0001
    solver: abs(solar_day(spin, year_hours)) if spin != year_hours else 'never'
    why: In a whole year the sun gains one turn, whatever the tilt.
    working: mean_day = 1/abs(1/spin - 1/year_hours)
    cases:
      - {when: spin == year_hours, result: never, why: The planet keeps one face to its mean sun.}
  dec:
    kind: declination
    label: sun's declination
    solver: ecliptic_to_equatorial(sun_lon, 0°, obliquity).dec
    why: The ecliptic, the equator and the sun's hour circle make a right-angled spherical triangle.
    working: sin(dec) = sin(obliquity)*sin(sun_lon)
  gain:
    kind: number
    symbol: k
    label: right ascension gained for each degree of longitude
    round: 0.00001
    solver: sun_ra_rate(obliquity, sun_lon)
    why: >
      In that triangle the ecliptic meets the sun's parallel at an angle $'ψ'$, with
      $cos('ψ') = cos('ε')/cos('δ')$. Of a short step along the ecliptic only the part $cos('ψ')$ is
      eastward. The hour circles are closer there than at the equator by the factor $cos(dec)$, so
      divide by that once more.
    working: gain = cos(obliquity)/cos(dec)^2
    cases:
      - {when: abs(dec) == 90°, result: undefined, why: "The sun is at the celestial pole, and there is no noon."}
  true_day:
    kind: period_hours
    symbol: S_true
    label: true solar day
    round: 0.0001
    why: The sun's hour angle grows at the rate of the spin, less today's rate in right ascension.
    working: true_day = 1/abs(1/spin - gain/year_hours)
    check: Days are shortest at the equinoxes and longest at the solstices. This one is {{ 'longer' if gain > 1 else 'shorter' }} than the mean.
    cases:
      - {when: gain*spin == year_hours, result: never, why: The sun's hour angle stands still.}
ask:
  mean_day: {prompt: "Find the time from noon to noon, averaged over the year.", marks: 2, tolerance: 0.003, precision: 0.0001}
  dec: {prompt: Find the sun's declination tonight., marks: 2, tolerance: 0.1°}
  true_day: {prompt: How long is it from today's true noon to tomorrow's?, marks: 6, tolerance: 0.003, precision: 0.0001}
goals: [mean_day, true_day]
scheme: {year_hours: 0.5, mean_day: 1.5, dec: 1.5, gain: 4.5, true_day: 2}
mistakes:
  - change: {gain: 1}
    say: That is the mean day. Only the sun's motion in right ascension delays noon, and that is not even.
  - change: {gain: cos(obliquity)/cos(dec)}
    say: That is the eastward part of the sun's step. Away from the equator it spans more right ascension, by $1/cos(dec)$.
  - change: {gain: cos(obliquity)}
    say: That holds only at an equinox.
  - change: {mean_day: 1/(1/spin + 1/year_hours), true_day: 1/(1/spin + gain/year_hours)}
    say: The spin and the orbit have the same sense, so the solar day is longer than the sidereal one.
honest:
  - change: {true_day: spin*(1 + gain*spin/year_hours)}
    say: The delay of noon is taken to first order.
  - change:
      gain: wrap180(ecliptic_to_equatorial(sun_lon + 180°*mean_day/year_hours, 0°, obliquity).ra - ecliptic_to_equatorial(sun_lon - 180°*mean_day/year_hours, 0°, obliquity).ra)*year_hours/(360°*mean_day)
    say: The sun's right ascension is found at both noons.
  - change:
      gain: wrap180(ecliptic_to_equatorial(sun_lon + 360°*mean_day/year_hours, 0°, obliquity).ra - ecliptic_to_equatorial(sun_lon, 0°, obliquity).ra)*year_hours/(360°*mean_day)
    say: The day is counted from the longitude given.
hints:
  - Noon is when the sun's hour angle is zero. Which of its coordinates does that depend on?
  - Find how much right ascension the sun gains for each degree that it moves along the ecliptic tonight.
formulas: [sun, solar-day]
figure: sun_step
forms:
  - drop: [year, obliquity, sun_lon, year_hours, mean_day, dec, gain, true_day]
    given:
      true_year: {kind: period_hours, range: [4000, 9000], round: 1, hidden: true}
      true_tilt: {kind: obliquity, range: [30°, 62°], round: 0.01°, hidden: true}
      shortest: {kind: period_hours, symbol: S_min, label: shortest true solar day, from: "1/(1/spin - sun_ra_rate(true_tilt, 0°)/true_year)", round: 0.0001}
      longest: {kind: period_hours, symbol: S_max, label: longest true solar day, from: "1/(1/spin - sun_ra_rate(true_tilt, 90°)/true_year)", round: 0.0001}
    spread: []
    require: [abs(obliquity - 45°) > 1°]
    valid:
      - {need: spin < shortest <= longest, say: "With a prograde spin, the times must rise from spin through shortest to longest."}
    statement:
      - >
        A lander on an invented planet times its sun's crossings of the meridian for a year. The interval from one to
        the next varies between {{ shortest }} and {{ longest }}, while a star always returns after {{ spin }}. The
        planet's orbit is a circle, and its spin is prograde. Hours and days are the Earth's.
      - >
        An almanac from an invented planet gives its sidereal day as {{ spin }}. It warns that sundials are poor clocks
        there: from noon to noon may be as little as {{ shortest }}, or as much as {{ longest }}. The planet has a
        circular orbit, and spins in the same sense. Hours and days are the Earth's.
    steps:
      slow:
        kind: hourly_rate
        symbol: ω_min
        label: sun's least rate in right ascension
        round: 0.000001
        why: >
          The sun moves evenly along the ecliptic, but only its motion in right ascension delays noon. That rate is what
          its hour angle loses against a star's.
        working: slow = 360°/spin - 360°/shortest
      fast:
        kind: hourly_rate
        symbol: ω_max
        label: sun's greatest rate in right ascension
        round: 0.000001
        working: fast = 360°/spin - 360°/longest
      obliquity:
        kind: obliquity
        label: obliquity
        solver: tilt_from_ra_rates(slow/fast)
        why: >
          At an equinox the sun crosses the equator aslant, and only the part $cos(obliquity)$ of its motion is eastward.
          At a solstice all of it is, and the hour circles there are closer by the factor $cos(obliquity)$. So the two
          rates are the mean one times and divided by that cosine.
        working: cos(obliquity) = sqrt(slow/fast)
      year:
        kind: period_days
        symbol: T
        label: orbital period
        round: 0.01
        solver: 360°*sun_ra_rate(obliquity, 90°)/fast*(1d/24h)
        why: The cosine cancels in their product, so the mean rate is their geometric mean.
        working: year = 360°/sqrt(slow*fast)*(1d/24h)
        check: The sun moves only {{ sqrt(slow*fast)*spin | angle 0.1° }} in one rotation, so its rate hardly changes within a day.
    ask:
      slow: {prompt: Find the least rate at which the sun's right ascension grows., marks: 2, tolerance: 1%, precision: 0.00001}
      obliquity: {prompt: Find the tilt of the planet's equator to its orbit., marks: 5, tolerance: 0.3°, precision: 0.1°}
      year: {prompt: Find the period of its orbit., marks: 3, tolerance: 1%, precision: 0.1}
    goals: [obliquity, year]
    scheme: {slow: 2, fast: 1, obliquity: 5, year: 2}
    mistakes:
      - change: {obliquity: arccos(slow/fast)}
        say: The tilt acts twice. It slows the right ascension at an equinox, and also hastens it at a solstice.
      - change: {year: 720°/(slow + fast)*(1d/24h)}
        when: obliquity > 33°
        say: The mean rate is not halfway between the extremes. It is their geometric mean.
      - change: {obliquity: 90° - obliquity}
        say: The eastward part of the sun's motion at an equinox goes with the cosine of the tilt, not its sine.
    honest:
      - change: {slow: 360°*(shortest - spin)/spin^2, fast: 360°*(longest - spin)/spin^2}
        say: The delay of noon is taken to first order.
    hints:
      - Noon is when the sun's hour angle is zero. Which of its coordinates does that depend on?
      - At which seasons does the sun's right ascension grow most slowly, and most quickly?
