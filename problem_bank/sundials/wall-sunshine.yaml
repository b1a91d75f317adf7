format: 2
id: wall-sunshine
number: 392
title: Sunshine on a wall
topic: sundials
level: 3
given:
  site: {pick: cities}
  lat: {kind: latitude, from: site.lat, round: 0.01°}
  share: {range: [0.3, 0.88], round: 0.001, hidden: true}
  dec: {kind: declination, label: Sun's declination, from: share*lat, round: 0.1°, optional: true}
  obliquity: {kind: obliquity, default: 23.44°}
  year: {kind: period_days, symbol: Y, label: length of the tropical year, default: 365.2422 d}
spread:
  - [lat > 0, lat < 0]
require: [11° < abs(lat) < 23°]
statement:
  - >
    Solar panels cover the {{ 'south' if lat >= 0 else 'north' }} face of an upright wall that runs due east
    and west on open, level ground near {{ site.name }} (latitude {{ lat }}). Today the Sun's declination is
    {{ dec }}. Take the Sun as a point that moves evenly round the ecliptic, but hold its declination fixed during one day. Ignore refraction and cloud.
  - >
    A mural in {{ site.name }} (latitude {{ lat }}) is on a vertical wall that faces due
    {{ 'south' if lat >= 0 else 'north' }}, with a clear, level horizon. Its keeper wants to know how much
    direct sunlight it gets. Today the Sun's declination is {{ dec }}; take it as fixed for the day. The Sun is a
    point that moves evenly round the ecliptic. Ignore refraction and cloud.
steps:
  sunset:
    kind: setting_hour_angle
    symbol: H_0
    label: hour angle of sunset
    solver: 0h if abs(lat - dec) >= 90° else day_length(lat, dec)/2
    why: >
      The face is lit only while the Sun is both above the horizon and in front of the wall, so find when
      each of these ends. For the first, put the altitude to 0° in the cosine rule.
    working: cos(sunset) = -tan(lat)*tan(dec)
    cases:
      - {when: abs(lat - dec) >= 90°, why: The Sun does not rise., working: sunset = 0h}
      - {when: abs(lat + dec) >= 90°, why: The Sun does not set., working: sunset = 12h}
  crossing:
    kind: setting_hour_angle
    symbol: H_w
    label: hour angle at which the Sun passes behind the wall
    why: >
      The wall's plane cuts the sky in the circle through east, the zenith and west. With the Sun on it,
      the triangle of the pole, the zenith and the Sun has a right angle at the zenith.
    working: cos(crossing) = tan(dec)/tan(lat)
    cases:
      - {when: "(dec if lat >= 0° else -dec) >= abs(lat)", why: The Sun is never in front of the wall's plane., working: crossing = 0h}
      - {when: abs(dec) >= abs(lat), why: The Sun is always in front of the wall's plane., working: crossing = 12h}
      - {when: abs(lat) == 90°, why: At a pole the Sun spends half the day on each side of any wall., working: crossing = 6h}
  lit:
    kind: day_length
    label: time in sunshine
    solver: wall_lit_time(lat, dec)
    why: The earlier of the two ends the sunshine, and the morning mirrors the afternoon.
    working: lit = 2*min(sunset, crossing)
  never_dec:
    kind: declination
    symbol: δ_0
    label: declination at which the face loses the Sun
    why: >
      The Sun is furthest in front of the wall at noon. When it culminates in the zenith it only grazes the
      face, and nearer the pole it stays behind all day.
    working: never_dec = lat
  arc:
    kind: arc
    symbol: u
    label: Sun's arc from then to the solstice
    why: >
      The sine of the Sun's declination is $sin(obliquity)$ times the sine of its longitude, which is the
      cosine of its arc from the solstice.
    working: cos(arc) = abs(sin(never_dec))/sin(obliquity)
    cases:
      - {when: abs(lat) >= obliquity, why: The Sun never passes that declination., working: arc = 0°}
  dark_days:
    kind: days
    symbol: t_d
    label: length of the sunless season
    round: 0.01
    solver: days_past_declination(abs(lat), obliquity, year)
    why: The season runs for that arc on each side of the summer solstice.
    working: dark_days = year*2*arc/360°
    check: It would be half a year on the equator, and shrinks to nothing at the tropic.
ask:
  sunset: {prompt: Find the hour angle of today's sunset., marks: 1, tolerance: 0.5 min, precision: 1s}
  lit: {prompt: For how long does the Sun shine on that face today?, marks: 4, tolerance: 2 min}
  never_dec: {prompt: At what declination of the Sun does the face just cease to get any sunshine?, marks: 2, tolerance: 0.05°}
  dark_days: {prompt: "For how many days of the year does the Sun rise but never shine on it? Do not round to whole days.", marks: 3, tolerance: 0.3}
goals: [lit, dark_days]
scheme: {sunset: 1, crossing: 3, lit: 1, never_dec: 2, arc: 2, dark_days: 1}
mistakes:
  - change: {lit: 2*sunset}
    say: That is the whole day. In summer the Sun rises and sets behind the wall.
  - change: {lit: 12h}
    say: The Sun is due east at six o'clock only at the equinoxes. In summer it gets there later.
  - change: {lit: lit/2}
    say: That is the afternoon alone.
  - change: {arc: 90°*(1 - abs(lat)/obliquity)}
    say: The Sun's longitude grows evenly, but its declination does not. It lingers near the solstices.
  - change: {arc: arccos(abs(lat)/obliquity)}
    say: You took the declination itself as a sine wave. The exact rule has the sines of the declination and the obliquity.
  - change: {dark_days: dark_days/2}
    say: That reaches only to the solstice. The season lasts as long again after it.
hints:
  - The Sun must be above the horizon, and on the right side of the wall's plane. Where does that plane cut the sky?
  - Find the hour angle at which the Sun is due west, and compare it with that of sunset.
  - On which side of the zenith does the Sun culminate at midsummer?
formulas: [horizontal, rising, sun]
figure: wall_plane
forms:
  - drop: [lat, share, dec, year, sunset, crossing, lit, never_dec, arc, dark_days]
    given:
      facing: {kind: choice, label: way that the wall faces, options: [south, north], from: "'south' if site.lat > 0 else 'north'"}
      true_dec: {kind: declination, range: [10°, 20°], round: 0.01°, hidden: true}
      daylight_time: {kind: day_length, symbol: t_0, label: length of the day, from: "day_length(abs(site.lat), true_dec)", round: 1m}
      lit: {kind: day_length, symbol: t_w, label: time in sunshine, from: "2*arccos(tan(true_dec)/tan(abs(site.lat)))", round: 1m}
    spread:
      - [facing == 'south', facing == 'north']
    require: [28° < abs(site.lat) < 60° and abs(abs(site.lat) - 45°) > 2°]
    valid:
      - need: 0h < lit < 12h < daylight_time < 24h
        say: Give a summer day, from 12 to 24 hours long, on which the wall is lit for less than 12 hours.
    statement:
      - >
        A garden wall stands upright on an open plain, and faces due {{ facing }}, towards the equator.
        One cloudless day lasts {{ daylight_time }} from sunrise to sunset, yet the Sun shines on that face
        for only {{ lit }}. Take the Sun as a point whose declination is fixed during a day, and ignore
        refraction.
      - >
        A weather station has two sunshine recorders and a clear, level horizon. One is on the roof, and one
        is flat on a vertical wall that looks due {{ facing }}, to the equator. On a cloudless day they log
        {{ daylight_time }} and {{ lit }}. Take the Sun as a point whose declination is fixed during a day,
        and ignore refraction.
    steps:
      sunset:
        kind: setting_hour_angle
        symbol: H_0
        label: hour angle of sunset
        why: >
          Each time ties the latitude to the Sun's declination. At sunset the altitude is 0°, and the cosine
          rule gives $cos(sunset) = -tan(lat)*tan(dec)$.
        working: sunset = daylight_time/2
      crossing:
        kind: setting_hour_angle
        symbol: H_w
        label: hour angle at which the Sun passes behind the wall
        why: >
          The wall loses the Sun when it is due west. The triangle of the pole, the zenith and the Sun then
          has a right angle at the zenith, so $cos(crossing) = tan(dec)/tan(lat)$.
        working: crossing = lit/2
      lat:
        kind: latitude
        solver: wall_site(daylight_time, lit).lat*(1 if facing == 'south' else -1)
        why: Divide one equation by the other. The equator lies to the {{ facing }}, which gives the sign.
        working: tan(lat) = sqrt(-cos(sunset)/cos(crossing))
        cases:
          - {when: facing == 'north', working: tan(lat) = -sqrt(-cos(sunset)/cos(crossing))}
      dec:
        kind: declination
        label: Sun's declination
        solver: wall_site(daylight_time, lit).dec*sign(lat)
        why: Put the latitude back into the second equation.
        working: tan(dec) = tan(lat)*cos(crossing)
      summer_lit:
        kind: day_length
        symbol: t_1
        label: sunshine at midsummer
        solver: wall_lit_time(abs(lat), obliquity)
        why: The face has 12 hours at the equinoxes. Towards midsummer the wall's own plane cuts that shorter and shorter.
        working: summer_lit = 2*arccos(tan(obliquity)/abs(tan(lat)))
        cases:
          - {when: abs(lat) <= obliquity, why: At midsummer the Sun stays behind the wall., working: summer_lit = 0h}
      winter_lit:
        kind: day_length
        symbol: t_2
        label: sunshine at midwinter
        solver: wall_lit_time(abs(lat), -obliquity)
        why: Towards midwinter the horizon does so, for the Sun rises and sets in front of the wall.
        working: winter_lit = 2*arccos(tan(obliquity)*abs(tan(lat)))
        cases:
          - {when: abs(lat) + obliquity >= 90°, why: At midwinter the Sun does not rise., working: winter_lit = 0h}
      least:
        kind: day_length
        symbol: t_min
        label: least sunshine of the year
        why: The least is at one of the solstices.
        working: least = min(summer_lit, winter_lit)
        check: The two are equal at latitude 45°. Nearer the equator, the wall's worst day is at midsummer.
    ask:
      lat: {prompt: Find the latitude., marks: 5, tolerance: 0.1°, precision: 0.01°}
      dec: {prompt: Find the Sun's declination on that day., marks: 1, tolerance: 0.1°}
      least: {prompt: What is the least sunshine that the wall's face gets on any cloudless day of the year?, marks: 4, tolerance: 3 min}
    goals: [lat, least]
    scheme: {sunset: 1, crossing: 3, lat: 2, summer_lit: 1.5, winter_lit: 1.5, least: 1}
    mistakes:
      - change: {least: "max(summer_lit, winter_lit)"}
        marks: {least: 1}
        say: That is the other solstice. The horizon shortens the sunshine in winter and the wall itself in summer, so compare the two.
      - change: {lat: sign(lat)*90° - lat}
        say: That is the pole's distance from the zenith, a side of the triangle. The latitude is 90° less that.
      - change: {lat: -lat}
        say: A wall that faces the equator looks south in the northern hemisphere, and north in the southern.
    hints:
      - Where is the Sun when it leaves the wall, although it has not set?
      - Write the hour angles of sunset and of that moment in terms of the latitude and the declination.
      - The wall loses sunshine in winter for one reason, and in summer for another.
