format: 2
id: star-season
number: 350
title: A star's season
topic: rise-set
level: 3
given:
  site: {pick: cities}
  star: {pick: stars}
  lat: {kind: latitude, from: site.lat, round: 0.1°}
  ra: {kind: right_ascension, from: star.ra, round: 1m}
  dec: {kind: declination, from: star.dec, round: 0.1°}
  min_alt: {kind: altitude, symbol: h, label: least useful altitude, range: [5°, 25°], round: 1°, assume: 0}
  depression: {kind: altitude, symbol: D, label: Sun's least depression, range: [12°, 18°], round: 1°, assume: 18}
  obliquity: {kind: obliquity, default: 23.44°}
  year: {kind: period_days, symbol: Y, label: length of the year, default: 365.2422}
spread:
  - [lat > 0, lat < 0]
require:
  - 12° < abs(lat) < 47° and abs(dec) > 5° and 2h < half < 9h
  - 20 < mod(first_day - last_day, year) < 170
  - 3 < first_day < 362 and 3 < last_day < 362
valid:
  - need: abs(lat) < 90° and abs(dec) < 90°
    say: At a pole of the Earth or of the sky a star keeps one altitude, so it has no such days. Check lat and dec.
  - need: 0° <= depression < 90°
    say: Give the depression as a positive angle below the horizon, such as 18.
statement:
  - >
    An observatory near {{ site.name }} (latitude {{ lat }}) follows {{ star.name }} (right ascension
    {{ ra }}, declination {{ dec }}) whenever the star is at least {{ min_alt }} high and the Sun at least
    {{ depression }} below the horizon. Once a year the record has a long gap. The Sun moves evenly
    along the ecliptic, which is tilted by {{ obliquity }}, once in {{ year }}. Ignore refraction and the
    Sun's motion during a night, and do not round to whole nights.
  - >
    A club in {{ site.name }} (latitude {{ lat }}) can photograph {{ star.name }} (right ascension
    {{ ra }}, declination {{ dec }}) only when it is {{ min_alt }} or more above the horizon, with the Sun
    {{ depression }} or more below. For part of each year that never happens. Let the Sun go evenly round
    the ecliptic (obliquity {{ obliquity }}) in {{ year }}. Ignore refraction and the Sun's motion during a
    night, and do not round to whole nights.
steps:
  half:
    kind: setting_hour_angle
    symbol: H
    label: star's hour angle at the least altitude
    solver: setting_hour_angle(lat, dec, min_alt)
    why: >
      The Sun moves east, so it swallows a star in the evening sky and gives it back in the morning. The
      star reaches its limit at the same two sidereal times all year. So stop the sky at each, and ask
      where on the ecliptic the Sun must be. First, the cosine rule for the star gives
    working: cos(half) = (sin(min_alt) - sin(lat)*sin(dec))/(cos(lat)*cos(dec))
    beyond: [never sets, never rises]
  lst1:
    kind: sidereal_time
    symbol: θ_1
    label: sidereal time as the star climbs into view
    why: The season opens with the star climbing, east of the meridian.
    working: lst1 = ra - half
  tilt1:
    kind: ecliptic_latitude
    symbol: β_1
    label: zenith's ecliptic latitude at dawn
    solver: equatorial_to_ecliptic(lst1, lat, obliquity).lat
    why: The zenith then has the right ascension $lst1$ and the declination $lat$. Turn these into ecliptic coordinates.
    working: sin(tilt1) = sin(lat)*cos(obliquity) - cos(lat)*sin(obliquity)*sin(lst1)
  foot1:
    kind: ecliptic_longitude
    symbol: λ_1
    label: zenith's ecliptic longitude at dawn
    solver: equatorial_to_ecliptic(lst1, lat, obliquity).lon
    working:
      - sin(foot1) = (sin(lat)*sin(obliquity) + cos(lat)*cos(obliquity)*sin(lst1))/cos(tilt1)
      - cos(foot1) = cos(lat)*cos(lst1)/cos(tilt1)
  arc1:
    kind: arc
    symbol: σ_1
    label: arc of the ecliptic to the Sun at dawn
    why: >
      The zenith, the point of the ecliptic at $foot1$ and the Sun make a right-angled triangle, whose
      hypotenuse is $90° + depression$.
    working: cos(arc1) = -sin(depression)/cos(tilt1)
    beyond: [never, never]
  first_day:
    kind: days
    symbol: t_1
    label: first day of the season
    round: 0.01
    solver: star_season_day(lat, ra, dec, min_alt, depression, obliquity, year, 'first')
    why: >
      The morning Sun is to the east, at the longitude $foot1 + arc1$, less any whole turn. Guessing a
      date and correcting the Sun's declination until it settles leads to the same day.
    working: first_day = year*mod(foot1 + arc1, 360°)/360°
    cases:
      - when: sin(ecliptic_to_equatorial(foot1 + arc1, 0°, obliquity).ra - lst1) < 0
        result: never
        why: The Sun is then west of the meridian, so on no day does the star reach its limit at dawn.
  lst2:
    kind: sidereal_time
    symbol: θ_2
    label: sidereal time as the star sinks from view
    why: The season closes with the star sinking as the sky grows dark. Do the same for that moment.
    working: lst2 = ra + half
  tilt2:
    kind: ecliptic_latitude
    symbol: β_2
    label: zenith's ecliptic latitude at dusk
    solver: equatorial_to_ecliptic(lst2, lat, obliquity).lat
    working: sin(tilt2) = sin(lat)*cos(obliquity) - cos(lat)*sin(obliquity)*sin(lst2)
  foot2:
    kind: ecliptic_longitude
    symbol: λ_2
    label: zenith's ecliptic longitude at dusk
    solver: equatorial_to_ecliptic(lst2, lat, obliquity).lon
    working:
      - sin(foot2) = (sin(lat)*sin(obliquity) + cos(lat)*cos(obliquity)*sin(lst2))/cos(tilt2)
      - cos(foot2) = cos(lat)*cos(lst2)/cos(tilt2)
  arc2:
    kind: arc
    symbol: σ_2
    label: arc of the ecliptic to the Sun at dusk
    working: cos(arc2) = -sin(depression)/cos(tilt2)
    beyond: [never, never]
  last_day:
    kind: days
    symbol: t_2
    label: last day of the season
    round: 0.01
    solver: star_season_day(lat, ra, dec, min_alt, depression, obliquity, year, 'last')
    why: The evening Sun is to the west, at $foot2 - arc2$, brought between 0° and 360°.
    working: last_day = year*mod(foot2 - arc2, 360°)/360°
    cases:
      - when: sin(ecliptic_to_equatorial(foot2 - arc2, 0°, obliquity).ra - lst2) > 0
        result: never
        why: The Sun is then east of the meridian, so on no day does the star reach its limit at dusk.
    check: the Sun has the star's right ascension about {{ year*ra/24h | days 1 }} after the equinox, and a star is lost around then.
ask:
  half: {prompt: Find the star's hour angle as it sinks through its least altitude., marks: 2, tolerance: 1m}
  first_day: {prompt: "How many days (0 to 365) after the March equinox does the star come back?", marks: 5, tolerance: 0.5}
  last_day: {prompt: "How many days (0 to 365) after the March equinox is it lost?", marks: 3, tolerance: 0.5}
goals: [first_day, last_day]
scheme: {half: 1, lst1: 1.5, tilt1: 0.5, foot1: 0.5, arc1: 1.5, first_day: 1, lst2: 1, tilt2: 0.5, foot2: 0.5, arc2: 1, last_day: 1}
mistakes:
  - change: {lst1: ra + half, lst2: ra - half}
    say: You have the star sinking at dawn and climbing at dusk, in mid-season. It returns climbing in the morning sky, and is lost sinking in the evening.
  - change:
      arc1: wrap360(lst1 + arccos(-sin(depression)/cos(lat)) - foot1)
      arc2: wrap360(foot2 - lst2 + arccos(-sin(depression)/cos(lat)))
    say: You kept the Sun on the equator. Its declination, and so the length of the night, changes with the date that you are looking for.
  - change: {depression: 0°}
    say: The sky is not dark at sunrise and sunset. The Sun must be {{ depression }} below the horizon.
  - change: {min_alt: 0°}
    say: You put the star on the horizon. It must be {{ min_alt }} high.
hints:
  - The Sun moves east among the stars. Is a star last seen in the evening or in the morning?
  - The star reaches its least altitude at two fixed sidereal times. At each, find the point of the ecliptic that is just deep enough.
  - Either find the zenith's ecliptic coordinates, or guess the Sun's declination and improve the guess.
formulas: [rising, sidereal-time, ecliptic, sun]
figure: {draw: twilight_ecliptic, tilt: tilt1, arc: arc1}
forms:
  - drop: [half, lst1, tilt1, foot1, arc1, first_day, lst2, tilt2, foot2, arc2, last_day]
    given:
      days: {kind: days, label: time since the March equinox, range: [5, 360], round: 1}
    spread:
      - [lat > 0, lat < 0]
      - [alt > min_alt, alt < min_alt]
    require:
      - 12° < abs(lat) < 47° and abs(sun_dec) > 6° and abs(lat + dec) < 85°
      - 1° < abs(alt - min_alt) < 20° and abs(alt) > 1°
    statement:
      - >
        An observatory near {{ site.name }} (latitude {{ lat }}) opens each evening when the Sun is
        {{ depression }} below the horizon, and cannot point lower than {{ min_alt }}. One evening it opens exactly
        {{ days }} after the March equinox, and its first target is {{ star.name }} (right ascension {{ ra }},
        declination {{ dec }}). The Sun moves evenly along the ecliptic, which is tilted by
        {{ obliquity }}, once in {{ year }}. Ignore refraction.
      - >
        A club in {{ site.name }} (latitude {{ lat }}) meets exactly {{ days }} after the March equinox, as the
        evening Sun sinks to {{ depression }} below the horizon. Trees hide all that is lower than
        {{ min_alt }}. A visitor asks for {{ star.name }} (right ascension {{ ra }}, declination {{ dec }}).
        Let the Sun go evenly round the ecliptic (obliquity {{ obliquity }}) in {{ year }}, and ignore refraction.
    steps:
      ecl_lon: {use: uniform-sun-longitude}
      sun_dec: {use: sun-declination, symbol: δ_Sun}
      sun_ra: {use: sun-right-ascension, symbol: α_Sun}
      dusk:
        kind: setting_hour_angle
        symbol: H_Sun
        label: Sun's hour angle at dusk
        solver: twilight_hour_angle(lat, sun_dec, depression)
        why: Put the Sun's altitude equal to $-depression$ in the cosine rule. In the evening it is west of the meridian.
        working: cos(dusk) = (-sin(depression) - sin(lat)*sin(sun_dec))/(cos(lat)*cos(sun_dec))
        beyond: [never, never]
      lst:
        kind: sidereal_time
        label: sidereal time at dusk
        why: The sidereal time is any body's right ascension plus its hour angle.
        working: lst = sun_ra + dusk
      hour_angle: {use: hour-angle, label: star's hour angle}
      alt: {use: altitude, symbol: h_star, label: star's altitude}
      in_view:
        kind: choice
        label: whether the star is in view
        options: [in view, too low]
        cases:
          - {when: alt >= min_alt, result: in view, why: "The star is above the limit of {{ min_alt }}."}
          - {when: alt < min_alt, result: too low, why: "The star is below the limit of {{ min_alt }}."}
    ask:
      sun_dec: {prompt: Find the Sun's declination., marks: 2, tolerance: 0.1°}
      lst: {prompt: Find the local sidereal time at that moment., marks: 4, tolerance: 2m}
      alt: {prompt: "Find the star's altitude then, negative if below the horizon.", marks: 3, tolerance: 0.3°}
      in_view: {prompt: Is the star in view?, marks: 1}
    goals: {alt: "Find the star's altitude at that moment, negative if below the horizon.", in_view: Is the star in view?}
    scheme: {ecl_lon: 1, sun_dec: 1, sun_ra: 1, dusk: 2, lst: 2, hour_angle: 1, alt: 1, in_view: 1}
    mistakes:
      - change: {lst: sun_ra - dusk}
        say: That is the morning twilight. In the evening the Sun's hour angle is positive.
      - change: {depression: 0°}
        say: That is sunset. The Sun must be {{ depression }} below the horizon.
      - change: {sun_ra: ecl_lon}
        say: The Sun's right ascension is not its longitude, since the ecliptic is tilted.
    hints:
      - The Sun's place and its altitude fix the sidereal time.
      - Find the Sun's right ascension and declination, then its hour angle, then the star's.
    formulas: [sun, rising, sidereal-time, horizontal]
    figure: {draw: sky, dec: sun_dec, hour_angle: dusk, depression: depression, body: "'Sun'"}
