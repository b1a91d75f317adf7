format: 2
id: polar-day-length
number: 395
title: Polar day and polar night
topic: rise-set
level: 2
given:
  lat: {kind: latitude, range: [-86°, 86°], round: 0.01°}
  horizon: {kind: altitude, symbol: h_0, label: altitude of rising and setting, from: -50′, round: 1′, assume: 0°}
  obliquity: {kind: arc, symbol: ε, label: obliquity of the ecliptic, default: 23.44°}
  year: {kind: period_days, symbol: Y, label: length of the tropical year, default: 365.2422 d}
spread:
  - [lat > 0, lat < 0]
require: [abs(lat) > 69°]
statement:
  - >
    At a camp on the {{ 'Arctic' if lat > 0 else 'Antarctic' }} ice (latitude {{ lat }}), some of the Sun
    shows whenever the true altitude of its centre is above {{ horizon }}. The Sun moves evenly round the
    ecliptic. Give times in days and fractions, as if any moment could be noon or midnight.
  - >
    A polar station at latitude {{ lat }} counts the Sun as up when its centre's true altitude exceeds
    {{ horizon }}. Take a Sun that moves evenly round the ecliptic, and do not round to whole days: any
    moment may be a noon or a midnight.
steps:
  day_dec:
    kind: angle
    symbol: δ_1
    label: declination that begins the polar day
    why: >
      Count declination towards the nearer pole. At midnight the Sun is lowest, at its declination less
      $90° - abs(lat)$, and that must be above $horizon$.
    working: day_dec = 90° - abs(lat) + horizon
  day_arc:
    kind: arc
    symbol: u_1
    label: half of the ecliptic's arc of polar day
    why: >
      The sine of the Sun's declination is $sin(obliquity)$ times the sine of its longitude, which is the
      cosine of its arc from the solstice.
    working: cos(day_arc) = sin(day_dec)/sin(obliquity)
    cases:
      - {when: "day_dec >= min(obliquity, 180° - obliquity)", why: The Sun never passes that declination., working: day_arc = 0°}
      - {when: "-day_dec >= min(obliquity, 180° - obliquity)", why: The Sun is always past that declination., working: day_arc = 180°}
  polar_day:
    kind: days
    symbol: t_1
    label: length of the polar day
    round: 0.01
    solver: polar_season_days(lat, obliquity, horizon, year).day
    why: The season runs for that arc on each side of the solstice.
    working: polar_day = year*2*day_arc/360°
    cases:
      - when: day_dec + 2*abs(lat) < min(obliquity, 180° - obliquity)
        why: The tilt is so great that there is such a season at the other solstice too. Add the two.
        working: polar_day = year*2*(day_arc + arccos(sin(day_dec + 2*abs(lat))/sin(obliquity)))/360°
  night_dec:
    kind: angle
    symbol: δ_2
    label: declination that begins the polar night
    why: >
      Now count it towards the other pole. At noon the Sun is highest, at $90° - abs(lat)$ less that
      declination, and this must be below $horizon$.
    working: night_dec = 90° - abs(lat) - horizon
  night_arc:
    kind: arc
    symbol: u_2
    label: half of the ecliptic's arc of polar night
    working: cos(night_arc) = sin(night_dec)/sin(obliquity)
    cases:
      - {when: "night_dec >= min(obliquity, 180° - obliquity)", why: The Sun never passes that declination., working: night_arc = 0°}
      - {when: "-night_dec >= min(obliquity, 180° - obliquity)", why: The Sun is always past that declination., working: night_arc = 180°}
  polar_night:
    kind: days
    symbol: t_2
    label: length of the polar night
    round: 0.01
    solver: polar_season_days(lat, obliquity, horizon, year).night
    working: polar_night = year*2*night_arc/360°
    cases:
      - when: night_dec + 2*abs(lat) < min(obliquity, 180° - obliquity)
        why: The tilt is so great that there is such a season at the other solstice too. Add the two.
        working: polar_night = year*2*(night_arc + arccos(sin(night_dec + 2*abs(lat))/sin(obliquity)))/360°
    check: Counting from below the true horizon lengthens the day and shortens the night.
ask:
  polar_day: {prompt: For how many days of the year does the Sun not set?, marks: 3, tolerance: 0.3}
  polar_night: {prompt: For how many does it not rise?, marks: 2, tolerance: 0.3}
mistakes:
  - change: {polar_day: year/2*(1 - day_dec/obliquity), polar_night: year/2*(1 - night_dec/obliquity)}
    say: The Sun's longitude grows evenly, but its declination does not. It lingers near the solstices.
  - change: {horizon: 0°}
    say: You used the true horizon. The given altitude makes the day longer than the night.
  - change: {horizon: -horizon}
    say: The Sun is seen while it is still below the true horizon, which lengthens the day and shortens the night.
  - change: {day_arc: arccos(day_dec/obliquity), night_arc: arccos(night_dec/obliquity)}
    say: You took the declination itself as a sine wave. The exact rule has the sines of the declination and the obliquity.
  - change: {polar_day: polar_day/2, polar_night: polar_night/2}
    say: That reaches only to the solstice. The season lasts as long again after it.
hints:
  - At which declination does the Sun just touch the limit at its culmination?
  - Turn that declination into a place on the ecliptic, along which the Sun moves evenly.
formulas: [culmination, sun]
figure: {draw: season_arc, dec: day_dec, arc: day_arc, dec2: night_dec, arc2: night_arc}
forms:
  - drop: [lat, horizon, day_dec, day_arc, polar_day, night_dec, night_arc, polar_night]
    given:
      site: {pick: cities}
      lat: {kind: latitude, from: site.lat, round: 0.01°}
      depth_class: {kind: integer, range: [1, 3], round: 1, hidden: true}
      depression: {kind: arc, symbol: D, label: Sun's depression at the end of twilight, from: 6°*depth_class, round: 1°}
    require: [4° < day_dec < 22°]
    valid:
      - need: abs(90° - abs(lat) - depression) < min(obliquity, 180° - obliquity) < 90° + abs(lat) - depression
        say: There is no single season of such nights here. Give horizon, a negative altitude, in place of depression.
    statement:
      - >
        Each summer in {{ site.name }} (latitude {{ lat }}) there is a spell when the Sun's centre never
        sinks {{ depression }} below the true horizon. The Sun moves evenly round the ecliptic. Work in
        days and fractions, as if any moment could be midnight.
      - >
        A camera in {{ site.name }} (latitude {{ lat }}) starts only when the Sun's centre is
        {{ depression }} below the true horizon, so it is idle for a spell each summer. Take a Sun that
        moves evenly round the ecliptic, and do not round to whole days: any moment may be a midnight.
    steps:
      day_dec:
        kind: angle
        symbol: δ_1
        label: declination that begins the spell
        why: >
          Count declination towards the nearer pole. At midnight the Sun is lowest, and its depression is
          $90° - abs(lat)$ less its declination.
        working: day_dec = 90° - abs(lat) - depression
      day_arc:
        kind: arc
        symbol: u
        label: Sun's arc from then to the solstice
        why: >
          The sine of the Sun's declination is $sin(obliquity)$ times the sine of its longitude, which is
          the cosine of its arc from the solstice.
        working: cos(day_arc) = sin(day_dec)/sin(obliquity)
      spell:
        kind: days
        label: length of the spell
        round: 0.01
        solver: polar_season_days(lat, obliquity, -depression, year).day
        why: The spell runs for that arc on each side of the solstice.
        working: spell = year*2*day_arc/360°
    ask:
      day_dec: {prompt: How far from the equator is the Sun when the spell begins?, marks: 2, tolerance: 0.05°}
      spell: {prompt: For how many days does the spell last?, marks: 3, tolerance: 0.3}
    mistakes:
      - change: {spell: year/2*(1 - day_dec/obliquity)}
        say: The Sun's longitude grows evenly, but its declination does not. It lingers near the solstices.
      - change: {day_arc: arccos(day_dec/obliquity)}
        say: You took the declination itself as a sine wave. The exact rule has the sines of the declination and the obliquity.
      - change: {spell: spell/2}
        say: That reaches only to the solstice. The spell lasts as long again after it.
    figure: {draw: season_arc, dec: day_dec, arc: day_arc}
  - drop: [lat, horizon, obliquity, year, day_dec, day_arc, polar_day, night_dec, night_arc, polar_night]
    given:
      world: {pick: planets}
      obliquity: {kind: arc, symbol: ε, label: obliquity, from: world.obliquity, round: 0.01°, assume: 23.44°}
      year: {kind: period_days, symbol: Y, label: length of the year, from: world.period_days, round: 1 d, assume: 365.2422 d}
      share: {range: [0.1, 0.42], round: 0.001, hidden: true}
      polar_day: {kind: days, label: length of the polar day, from: share*year, round: 1}
    spread: []
    require: [world.name != 'Earth' and 20° < obliquity < 160°]
    valid:
      - need: 0d < polar_day <= year/2 and 0° < obliquity < 180°
        say: The polar day must be more than 0 and at most half the year, and the axis must be tilted.
    statement:
      - >
        The axis of {{ world.name }} is tilted by {{ obliquity }}, and its year is {{ year }}. At one
        northern latitude the Sun does not set for {{ polar_day }} on end. Take a spherical planet on a
        circular orbit and a point Sun. Ignore refraction, and the length of one turn of the planet.
      - >
        A mission to {{ world.name }} (obliquity {{ obliquity }}, year {{ year }}) seeks the northern
        latitude where the polar day lasts {{ polar_day }}. Take a spherical planet on a circular orbit
        and a point Sun. Ignore refraction, and the length of one turn of the planet.
    steps:
      day_arc:
        kind: arc
        symbol: u
        label: Sun's arc from the start of the polar day to the solstice
        why: The solstice is in the middle of the polar day.
        working: day_arc = 360°*polar_day/(2*year)
      day_dec:
        kind: declination
        solver: declination_at_season_end(polar_day, obliquity, year)
        why: The Sun's longitude from the equinox is then $90° - day_arc$.
        working: sin(day_dec) = sin(obliquity)*cos(day_arc)
      lat:
        kind: latitude
        why: On that day the Sun just touches the horizon at midnight.
        working: lat = 90° - day_dec
    ask:
      day_dec: {prompt: Find the Sun's declination there when the polar day begins., marks: 4, tolerance: 0.05°}
      lat: {prompt: Find the latitude., marks: 1, tolerance: 0.05°}
    mistakes:
      - change: {day_dec: "min(obliquity, 180° - obliquity)*(1 - day_arc/90°)"}
        say: The Sun's longitude grows evenly, but its declination does not. It lingers near the solstices.
      - change: {day_dec: "min(obliquity, 180° - obliquity)*cos(day_arc)"}
        say: You took the declination itself as a sine wave. The exact rule has the sines of the declination and the obliquity.
      - change: {day_dec: arcsin(sin(obliquity)*sin(day_arc))}
        say: That arc is counted from the solstice. Longitude is counted from the equinox.
    hints:
      - The polar day is centred on the solstice. Where on its yearly path is the Sun when it begins?
      - On that day the Sun just touches the horizon at midnight.
    figure: {draw: season_arc, dec: day_dec, arc: day_arc}
