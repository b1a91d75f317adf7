format: 1
id: noon-sight
number: 56
retired: true
title: A fix from the noon Sun
topic: culmination
level: 3
given:
  true_lat: {kind: latitude, range: [-55°, 55°], round: 1′, hidden: true}
  date: {kind: day_of_year, range: [1 January, 31 December]}
  true_dec: {kind: declination, from: "circular_orbit_sun(mod(date - 79, 365), 23.44°).dec", hidden: true}
  alt: {kind: altitude, label: meridian altitude of the Sun, from: 90° - abs(true_lat - true_dec), round: 1′}
  side:
    kind: choice
    label: side of the zenith
    options: [north, south]
    from: "'south' if true_lat > true_dec else 'north'"
    assume: south
  gst: {kind: greenwich_sidereal_time, range: [0h, 24h], round: 1s}
  obliquity: {kind: obliquity, default: 23.44°}
  year: {kind: period_days, symbol: T, label: length of the tropical year, default: 365.2422 d}
  equinox: {kind: day_of_year, symbol: date_0, label: date of the March equinox, default: 20 March}
spread:
  - [lat > 0, lat < 0]
  - [ecl_lon < 90°, 90° < ecl_lon < 180°, 180° < ecl_lon < 270°, ecl_lon > 270°]
require: [20° < alt < 85°, 3° < abs(dec) < 22.5°, abs(lat) > 2°, 3° < abs(lon) < 177°]
valid:
  - need: >
      alt >= 0° and abs(circular_orbit_sun(mod(date - equinox, 365), obliquity, year).dec
      + (90° - alt)*(1 if side == 'south' else -1)) <= 90°
    say: No latitude has the noon Sun at that altitude, on that side, on that date. Check alt, side and date.
statement:
  - >
    On {{ date }} the navigator of a drifting airship, who has lost the almanac, follows the Sun up to its greatest
    altitude, {{ alt }}. At that moment the shadows point {{ 'north' if side == 'south' else 'south' }}, and a
    chronometer that keeps Greenwich sidereal time reads {{ gst }}. Take the Sun to move evenly round the ecliptic
    in {{ year }}. It last passed the March equinox at this same hour on
    {{ equinox }}{{ ' of the year before' if date < equinox else '' }}. The obliquity is {{ obliquity }}. Ignore
    refraction.
  - >
    A lost weather balloon reports that on {{ date }} the Sun crossed the sky from
    {{ 'left to right' if side == 'south' else 'right to left' }} for a camera that faced it, and was
    highest, at {{ alt }}, when Greenwich sidereal time was {{ gst }}. Take the Sun to move evenly round the
    ecliptic in {{ year }}. It last passed the March equinox at this same hour on
    {{ equinox }}{{ ' of the year before' if date < equinox else '' }}. The obliquity is {{ obliquity }}. Ignore refraction.
steps:
  days: {use: days-since-equinox}
  ecl_lon: {use: uniform-sun-longitude}
  dec: {use: sun-declination}
  lat:
    use: latitude-from-meridian
    check: >
      a Sun in the {{ side }} casts shadows to the {{ 'north' if side == 'south' else 'south' }}, and moves
      from {{ 'left to right' if side == 'south' else 'right to left' }}.
  ra: {use: sun-right-ascension}
  lon:
    kind: longitude
    symbol: λ_site
    label: longitude of the site
    why: With the Sun on the meridian, the local sidereal time is $ra$. It is ahead of Greenwich's by the east longitude.
    working: lon = ra - gst
ask:
  dec: {prompt: Find the Sun's declination., marks: 2, tolerance: 0.1°, precision: 0.01°}
  lat: {prompt: Find the craft's latitude., marks: 3, tolerance: 0.1°, precision: 0.01°}
  ra: {prompt: Find the Sun's right ascension., marks: 2, tolerance: 1 min, precision: 1s}
  lon: {prompt: Find the craft's longitude., marks: 3, tolerance: 0.3°}
goals: [lat, lon]
scheme: {days: 0.5, ecl_lon: 1, dec: 1.5, lat: 2, ra: 2, lon: 3}
mistakes:
  - change: {lon: -lon}
    say: Local sidereal time is ahead of Greenwich's in the east, so the longitude is LST − GST.
  - change: {ra: ecl_lon}
    say: The Sun moves along the ecliptic, so its right ascension is not equal to its longitude.
hints:
  - The date gives the Sun's longitude, and that gives its declination and right ascension.
  - Two latitudes have this noon altitude. On which side of the zenith was the Sun?
  - When a body is on the meridian, the local sidereal time equals its right ascension.
formulas: [sun, culmination, sidereal-time]
figure: {draw: meridian, alt: alt}
