format: 2
id: apparent-place
number: 197
title: To the arcsecond
topic: apparent-place
level: 3
decimals: 5
given:
  star: {pick: stars}
  years: {kind: integer, range: [26, 44], round: 1, hidden: true}
  late: {kind: days, range: [-90, 90], round: 1, hidden: true}
  # A star at 0h culminates at midnight near 22 September.
  date: {kind: date, from: "start_of_day(date(2000 + years, 9, 22) + 365d*star.ra/24h + late)", hidden: true}
  age: {kind: years, from: "(date - date(2000, 1, 1))*(1yr/365.25d)", round: 0.01, hidden: true}
  moved_ra: {kind: right_ascension, from: star.ra + 0.001″*star.motion_east*(age/1yr)/cos(star.dec), round: 0.01s, hidden: true}
  moved_dec: {kind: declination, from: star.dec + 0.001″*star.motion_north*(age/1yr), round: 0.01″, hidden: true}
  off_zenith: {kind: angle, range: [-48°, 48°], round: 0.1″, hidden: true}
  true_lat: {kind: latitude, from: star.dec + off_zenith, round: 0.1″, hidden: true}
  mean_ra: {kind: right_ascension, label: mean right ascension of date, from: "precess(moved_ra, moved_dec, date).ra", round: 1s}
  mean_dec: {kind: declination, label: mean declination of date, from: "precess(moved_ra, moved_dec, date).dec", round: 0.1″}
  delta_psi: {kind: arc_shift, symbol: Δψ, label: nutation in longitude, from: nutation(date).lon, round: 0.1″}
  delta_eps: {kind: arc_shift, symbol: Δε, label: nutation in obliquity, from: nutation(date).obliquity, round: 0.1″}
  sun_lon: {kind: ecliptic_longitude, symbol: λ_Sun, label: longitude of the Sun, from: sun(date).lon, round: 0.1°}
  alt:
    kind: altitude
    label: meridian altitude
    from: 90° - abs(true_lat - apparent_place(moved_ra, moved_dec, date).dec)
    round: 0.1″
  side: {kind: choice, label: side of the zenith, options: [north, south], from: "'south' if true_lat > mean_dec else 'north'"}
  obliquity: {kind: obliquity, default: 23.44°}
  speed: {kind: speed, label: orbital speed of the Earth, default: 29.79 km/s}
  light: {kind: speed, symbol: c, label: speed of light, default: 299792 km/s}
spread:
  - [mean_dec > 0, mean_dec < 0]
require:
  - star.motion < 300 and abs(mean_dec) < 70° and alt < 85°
  - -50° < true_lat < 60° and abs(true_lat) > 3°
  - dark_sky_at(true_lat, date, mean_ra)
  - abs(nutation_dec) > 1.5″ and abs(aberration_dec) > 2″
valid:
  - need: abs(mean_dec) <= 89.5°
    say: Within half a degree of the pole these first-order corrections fail. Give another mean_dec.
statement:
  - >
    To fix a new telescope's latitude, {{ star.name }} is measured at upper culmination on {{ date }}. Freed of
    refraction, it is {{ alt }} high, {{ side }} of the zenith. Its mean place for that date, which allows for
    precession and proper motion, is {{ mean_ra }}, {{ mean_dec }}. That night nutation changes every ecliptic
    longitude by {{ delta_psi }} and the obliquity, {{ obliquity }}, by {{ delta_eps }}, and leaves ecliptic latitudes
    alone. The Sun is at ecliptic longitude {{ sun_lon }}. The Earth goes round it in a circle at {{ speed }}, and light
    travels at {{ light }}. Ignore parallax and the speed of the Earth's spin.
  - >
    A survey party sees {{ star.name }} at upper culmination on {{ date }}, {{ side }} of the zenith, at the altitude
    {{ alt }} once refraction is taken out. Their almanac has lost its apparent places. It still gives the star's mean
    place of date ({{ mean_ra }}, {{ mean_dec }}), the Sun's ecliptic longitude ({{ sun_lon }}) and the nutation, which
    adds {{ delta_psi }} to every ecliptic longitude and {{ delta_eps }} to the obliquity of {{ obliquity }}, and
    leaves ecliptic latitudes alone. Take the Earth's orbit as a circle, run at {{ speed }}, and the speed of light as
    {{ light }}. Ignore parallax and the speed of the Earth's spin.
steps:
  nutation_dec:
    kind: arc_shift
    symbol: Δδ_n
    label: shift in declination by nutation
    round: 0.01″
    why: >
      Nutation moves the north celestial pole, and the star's declination grows by the part of that step which is
      towards the star. The pole circles the ecliptic's pole at the distance $obliquity$, so $delta_psi$ moves it by
      $delta_psi*sin(obliquity)$ towards right ascension 0h. The ecliptic's pole is at 18h, so $delta_eps$ moves it towards 6h.
    working: nutation_dec = delta_psi*sin(obliquity)*cos(mean_ra) + delta_eps*sin(mean_ra)
  kappa:
    kind: arcseconds
    symbol: κ
    label: constant of aberration
    round: 0.01″
    why: >
      The Earth's velocity adds to the light's, so a star at right angles to the motion is shifted towards it by the ratio
      of the speeds, in radians.
    working: kappa = speed/light*(180°/pi)
  aberration_dec:
    use: aberration-north
    with: {ra: mean_ra, dec: mean_dec}
    symbol: Δδ_a
    why: >
      Use axes towards the equinox, towards 6h on the equator, and towards the north pole. On a circle the Earth moves at
      right angles to the Sun's direction, towards the longitude $sun_lon - 90°$, so along ($sin(sun_lon)$,
      $-cos(sun_lon)*cos(obliquity)$, $-cos(sun_lon)*sin(obliquity)$). North at the star is ($-sin(mean_dec)*cos(mean_ra)$,
      $-sin(mean_dec)*sin(mean_ra)$, $cos(mean_dec)$). The declination changes by $kappa$ times their scalar product.
  new_dec:
    kind: declination
    symbol: δ_app
    label: apparent declination
    round: 0.01″
    why: Both shifts are small, so they add. The telescope sees this declination, and not the mean one.
    working: new_dec = mean_dec + nutation_dec + aberration_dec
  lat: {use: latitude-from-meridian, with: {dec: new_dec}, round: 0.01″}
ask:
  nutation_dec: {prompt: Find the change of the star's declination by nutation., marks: 3, tolerance: 0.2″}
  aberration_dec: {prompt: Find the change of its declination by aberration., marks: 4, tolerance: 0.2″}
  new_dec: {prompt: Find its apparent declination., marks: 1, tolerance: 0.4″, precision: 0.1″}
  lat: {prompt: Find the latitude., marks: 2, tolerance: 0.4″, precision: 0.1″}
goals: {lat: Find the latitude of the site.}
scheme: {nutation_dec: 3, kappa: 1, aberration_dec: 3, new_dec: 1, lat: 2}
mistakes:
  - change: {kappa: -kappa}
    say: The star is shifted towards the point that the Earth moves to, 90° behind the Sun in longitude.
  - change: {kappa: 0°}
    say: You left out aberration. The Earth's motion shifts a star by up to 20.5″.
  - change: {nutation_dec: 0°}
    say: You left out nutation. The zenith's declination is counted from the true equator, and the mean place from the mean one.
  - change: {nutation_dec: 0°, kappa: 0°}
    say: That uses the mean declination. The telescope sees the star shifted by nutation and aberration.
  - change: {nutation_dec: delta_eps}
    say: The nutation in obliquity passes whole into the declination only at 6h. Elsewhere $delta_psi$ counts too.
  - change: {nutation_dec: -nutation_dec}
    say: Nutation is added on the way from the mean place to the sky.
honest:
  - change:
      nutation_dec: >
        ecliptic_to_equatorial(equatorial_to_ecliptic(mean_ra, mean_dec, obliquity).lon + delta_psi,
        equatorial_to_ecliptic(mean_ra, mean_dec, obliquity).lat, obliquity + delta_eps).dec - mean_dec
    say: Go to ecliptic coordinates, add the nutation, and come back.
  - change: {kappa: 20.5″}
    say: The constant of aberration from memory.
hints:
  - The altitude belongs with the declination at which the star is seen that night. Two things move it from the mean one.
  - Nutation moves the pole and not the star. Which way, and how much of that is towards the star?
  - Aberration shifts the star towards the point that the Earth is heading for. Only the northward part matters.
formulas: [ecliptic, vectors, culmination]
figure:
  draw: shifts
  east1: (cos(obliquity)*cos(mean_dec) + sin(obliquity)*sin(mean_ra)*sin(mean_dec))*delta_psi - cos(mean_ra)*sin(mean_dec)*delta_eps
  north1: nutation_dec
  east2: aberration(mean_ra, mean_dec, sun_lon, obliquity, kappa).ra*cos(mean_dec)
  north2: aberration_dec
  name1: "'nutation'"
  name2: "'aberration'"
  start: "'$mean_dec$'"
  end: "'$new_dec$'"
forms:
  # The whole reduction from J2000.0, which is long arithmetic, is for `solve`.
  - drawn: false
    drop:
      [star, years, late, date, age, moved_ra, moved_dec, off_zenith, true_lat, mean_ra,
       mean_dec, delta_psi, delta_eps, sun_lon, alt, side, obliquity, speed, light,
       nutation_dec, kappa, aberration_dec, new_dec, lat]
    scheme: {}
    honest: []
    given:
      star: {pick: stars}
      ra: {kind: right_ascension, from: star.ra, round: 0.01s}
      dec: {kind: declination, from: star.dec, round: 0.1″}
      date: {kind: date, range: [2026-01-01, 2045-12-31]}
      true_lat: {kind: latitude, range: [-45°, 55°], round: 0.1″, hidden: true}
      alt:
        {kind: altitude, label: meridian altitude, from: "90° - abs(true_lat - apparent_place(ra, dec, date).dec)", round: 0.1″, optional: true}
      side:
        {kind: choice, label: side of the zenith, options: [north, south], from: "'south' if true_lat > dec else 'north'", optional: true}
      obliquity: {kind: obliquity, default: 23.44°}
      kappa: {kind: arcseconds, symbol: κ, label: constant of aberration, default: 20.5″}
    spread:
      - [dec > 0, dec < 0]
    require:
      - star.motion < 40 and abs(dec) < 62° and 40° < alt < 85° and abs(true_lat) > 3°
      - altitude(true_lat, sun(date).dec, ra - sun(date).ra) < -12°
      - abs(nutation_dec) > 2.5″ and abs(aberration_dec) > 3″
    valid:
      - need: abs(precess(ra, dec, date).dec) <= 89.5°
        say: Within half a degree of the pole these first-order corrections fail. Use precession-matrix for the mean place.
    statement:
      - >
        To fix a new telescope's latitude, {{ star.name }} is measured at upper culmination on {{ date }}: it is {{ alt }} high, {{ side }} of the
        zenith, after allowing for refraction. Its mean place for J2000.0 (12:00 UT on 1 January 2000) is {{ ra }}, {{ dec }}. Let $days$ be the
        days from J2000.0 to 0h UT on the date, and $centuries$ the same in centuries of 36525 days. To precess, add $zeta$ to the right ascension,
        tilt the pole by $theta$ towards the new 0h, and add $z$. Nutation then adds $delta_psi$ to the ecliptic longitude and $delta_eps$ to the
        obliquity, {{ obliquity }}. Aberration shifts the star towards the ecliptic longitude $sun_lon - 90°$, by {{ kappa }} times the sine of its
        distance from there. Ignore proper motion and parallax.
    steps:
      days: {use: days-since-2000}
      centuries: {use: julian-centuries}
      zeta: {use: precession-zeta}
      z: {use: precession-z}
      theta: {use: precession-theta}
      turned: {use: precession-first-turn}
      mean_dec: {use: precessed-declination, symbol: δ_m, label: mean declination of date}
      tilted: {use: precession-second-turn, with: {new_dec: mean_dec}}
      mean_ra: {use: precessed-right-ascension, symbol: α_m, label: mean right ascension of date}
      node: {use: lunar-node}
      mean_lon: {use: mean-sun-longitude}
      delta_psi: {use: nutation-in-longitude}
      delta_eps: {use: nutation-in-obliquity}
      nutation_ra:
        kind: arc_shift
        symbol: Δα_n
        label: shift in right ascension by nutation
        round: 0.01″
        why: >
          The equinox slides by $delta_psi*cos(obliquity)$ along the equator. The pole steps by
          $delta_psi*sin(obliquity)$ towards 0h and by $delta_eps$ towards 6h. As in precession, the parts of those
          steps across the star's hour circle add to the right ascension, times $tan(mean_dec)$.
        working: nutation_ra = (cos(obliquity) + sin(obliquity)*sin(mean_ra)*tan(mean_dec))*delta_psi - cos(mean_ra)*tan(mean_dec)*delta_eps
      nutation_dec:
        kind: arc_shift
        symbol: Δδ_n
        label: shift in declination by nutation
        round: 0.01″
        why: The parts of the pole's two steps that are towards the star add to its declination.
        working: nutation_dec = sin(obliquity)*cos(mean_ra)*delta_psi + sin(mean_ra)*delta_eps
      sun_lon:
        kind: ecliptic_longitude
        symbol: λ_Sun
        label: true longitude of the Sun
        stated: true
        why: Aberration needs the Sun's true longitude.
        working: sun_lon = mean_lon + 1.915°*sin(357.53° + 0.9856°*days)
      east: {use: aberration-east, with: {ra: mean_ra}}
      aberration_dec: {use: aberration-north, with: {ra: mean_ra, dec: mean_dec}, symbol: Δδ_a}
      ra_shift:
        kind: time_shift
        label: whole shift in right ascension
        round: 0.001s
        why: The shifts are small, so they add. Turn those in right ascension into time.
        working: ra_shift = nutation_ra + east/cos(mean_dec)
      new_ra:
        kind: right_ascension
        symbol: α_app
        label: apparent right ascension
        round: 0.01s
        solver: apparent_place(ra, dec, date, obliquity, kappa).ra
        working: new_ra = mean_ra + ra_shift
      new_dec:
        kind: declination
        symbol: δ_app
        label: apparent declination
        round: 0.01″
        solver: apparent_place(ra, dec, date, obliquity, kappa).dec
        working: new_dec = mean_dec + nutation_dec + aberration_dec
      lat: {use: latitude-from-meridian, with: {dec: new_dec}, round: 0.01″}
    ask:
      mean_dec: {prompt: Find the mean declination of date., marks: 1, tolerance: 1″, precision: 0.1″}
      mean_ra: {prompt: Find the mean right ascension of date., marks: 1, tolerance: 0.1s, precision: 0.01s}
      nutation_dec: {prompt: Find the change of declination by nutation., marks: 2, tolerance: 0.2″}
      aberration_dec: {prompt: Find the change of declination by aberration., marks: 2, tolerance: 0.2″}
      new_ra: {prompt: Find the apparent right ascension., marks: 2, tolerance: 0.1s, precision: 0.01s}
      new_dec: {prompt: Find the apparent declination., marks: 1, tolerance: 1″, precision: 0.1″}
      lat: {prompt: Find the latitude., marks: 1, tolerance: 1″, precision: 0.1″}
    goals: {new_ra: Find the star's apparent right ascension., lat: Find the latitude.}
    mistakes:
      - change: {new_dec: mean_dec + nutation_dec - aberration_dec}
        say: Aberration is added on the way from the catalogue to the sky, and subtracted only on the way back.
      - change: {kappa: -kappa}
        say: The star is shifted towards the point that the Earth moves to, 90° behind the Sun in longitude.
    hints:
      - Precess first, exactly. Nutation and aberration are then small shifts that simply add.
      - For nutation, see how the declination and right ascension change with the ecliptic longitude and the obliquity.
      - The measured altitude belongs with the apparent declination.
    formulas: [cosine-rule, sine-rule, ecliptic, aberration, culmination]
    figure:
      draw: shifts
      east1: wrap180(mean_ra - ra)*cos(dec)
      north1: mean_dec - dec
      east2: nutation_ra*cos(dec)
      north2: nutation_dec
      east3: east
      north3: aberration_dec
      name1: "'precession'"
      name2: "'nutation'"
      name3: "'aberration'"
      start: "'$ra$, $dec$'"
      end: "'$new_ra$, $new_dec$'"
