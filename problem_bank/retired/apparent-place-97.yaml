format: 1
id: apparent-place
number: 97
retired: true
title: To the arcsecond
topic: apparent-place
level: 3
decimals: 5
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
  - >
    A survey party sees {{ star.name }} culminate {{ side }} of the zenith on {{ date }}, at the altitude {{ alt }} once refraction is taken
    out. The catalogue gives right ascension {{ ra }} and declination {{ dec }} for J2000.0 (12:00 UT on 1 January 2000). The time from then
    to 0h UT on the date is $days$ days, or $centuries$ in centuries of 36525 days. Precession adds $zeta$ to the right ascension, tilts the pole by
    $theta$ towards the new 0h, and adds $z$. Nutation adds $delta_psi$ to the ecliptic longitude and $delta_eps$ to the obliquity,
    {{ obliquity }}. Aberration moves the star towards the ecliptic longitude $sun_lon - 90°$, by {{ kappa }} times the sine of its distance from
    there. Ignore proper motion and parallax.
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
    why: Differentiate the change from ecliptic to equatorial coordinates, by the longitude and by the obliquity.
    working: nutation_ra = (cos(obliquity) + sin(obliquity)*sin(mean_ra)*tan(mean_dec))*delta_psi - cos(mean_ra)*tan(mean_dec)*delta_eps
  nutation_dec:
    kind: arc_shift
    symbol: Δδ_n
    label: shift in declination by nutation
    round: 0.01″
    why: Do the same for the declination.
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
  mean_dec: {prompt: Find the mean declination of date., marks: 2, tolerance: 1″, precision: 0.1″}
  mean_ra: {prompt: Find the mean right ascension of date., marks: 2, tolerance: 0.1s, precision: 0.01s}
  nutation_dec: {prompt: Find the change of declination by nutation., marks: 2, tolerance: 0.2″}
  aberration_dec: {prompt: Find the change of declination by aberration., marks: 2, tolerance: 0.2″}
  new_ra: {prompt: Find the apparent right ascension., marks: 3, tolerance: 0.1s, precision: 0.01s}
  new_dec: {prompt: Find the apparent declination., marks: 1, tolerance: 1″, precision: 0.1″}
  lat: {prompt: Find the latitude., marks: 2, tolerance: 1″, precision: 0.1″}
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
