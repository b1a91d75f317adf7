format: 1
id: precession-epoch
number: 81
title: Dating an old position
topic: precession
level: 2
given:
  star: {pick: stars}
  written: {kind: year, range: [400 BC, 1500], hidden: true}
  rate: {kind: arc_rate, label: general precession in longitude, default: 50.3″/yr}
  year_now: {kind: year, symbol: Y_now, label: year of the modern position, from: 2000}
  lon_now:
    kind: ecliptic_longitude
    symbol: λ_now
    label: modern ecliptic longitude
    from: equatorial_to_ecliptic(star.ra, star.dec, 23.4393°).lon
    round: 1′
  lon_then:
    kind: ecliptic_longitude
    symbol: λ_old
    label: old ecliptic longitude
    from: lon_now - rate*(year_now - written)
    round: 10′
require:
  - star.motion < 300
  - abs(equatorial_to_ecliptic(star.ra, star.dec, 23.4393°).lat) < 45°
statement:
  - >
    An undated star list gives {{ star.name }} the ecliptic longitude {{ lon_then }}, measured from
    the equinox of its own day. In {{ year_now }} the star's longitude was {{ lon_now }}. The
    equinox precesses at a steady {{ rate }}. Ignore proper motion and errors of measurement.
  - >
    On an old celestial globe, made for the equinox of its own day, {{ star.name }} is engraved at the
    ecliptic longitude {{ lon_then }}. A catalogue for {{ year_now }} gives {{ lon_now }}. Take the
    rate of precession as a steady {{ rate }}, and ignore proper motion and errors of engraving.
steps:
  shift:
    kind: ecliptic_longitude
    symbol: Δλ
    label: growth in longitude
    round: 1′
    why: The equinox moves west, so a star's longitude grows with time.
    working: shift = lon_now - lon_then
  shift_arcsec:
    kind: arc_shift
    symbol: x
    label: same growth in arcseconds
    working: shift_arcsec = shift
  age:
    kind: years
    label: age of the record
    solver: precession_interval(lon_then, lon_now, rate)
    why: >
      Divide by the rate. A whole extra turn would add about 26 000 years, far more than the age of
      any written record.
    working: age = shift_arcsec/rate
  year:
    kind: year
    label: year of the record
    round: 0.1
    solver: year_now - precession_interval(lon_then, lon_now, rate)
    why: >
      Count back from the modern year.
      {{ 'The calendar has no year 0, so the year 0 of this count is 1 BC, and −1 is 2 BC.'
      if year < 0.5 else '' }}
    working: year = year_now - age
ask:
  year: {prompt: To which year does the old position belong?, marks: 4, tolerance: 5}
mistakes:
  - change: {year: age}
    say: That is the age of the record. Count it back from {{ year_now }}.
  - change: {year: year_now + age}
    say: Longitudes grow with time, so the record is from before {{ year_now }}.
    marks: {year: 2}
hints:
  - The star has not moved, but the equinox has.
  - Divide the growth in longitude by the rate, in the same unit.
figure: {draw: equinox, lon_then: lon_then, shift: shift}
