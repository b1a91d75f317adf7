format: 2
id: latitude-from-a-log
number: 200
title: A night at the meridian circle
topic: culmination
level: 3
decimals: 5
given:
  true_lat: {kind: latitude, range: [-58°, 58°], round: 1″, hidden: true}
  stray: {kind: integer, range: [0, 7], round: 1, hidden: true}
  slip: {kind: angle, range: [-2°, 2°], round: 1′, hidden: true}
  side: {kind: choice, options: [north, south], from: "'south' if true_lat > 0 else 'north'"}
  air: {kind: arcseconds, symbol: k, label: refraction at 45°, default: 58″}
table:
  rows: 7
  columns:
    gap: {kind: angle, range: [25°, 68°], round: 1″, hidden: true}
    dec: {kind: declination, from: true_lat - sign(true_lat)*gap, round: 1″}
    seen:
      kind: altitude
      label: measured altitude
      from: 90° - gap + air*tan(gap) + (slip if row == stray else 0°)
      noise: 20″
      round: 1″
spread:
  - [true_lat > 0, true_lat < 0]
  - [stray > 0, stray > 0, stray > 0, stray == 0]
require: [abs(true_lat) > 20°, abs(slip) > 20′, 5″ < error < 12″, abs(dec_1) > 12°, row == stray or abs(residual) < 1.6*scatter]
statement:
  - >
    A survey party measures seven stars as they cross the meridian to the {{ side }} of the zenith.
    The table has their declinations and the altitudes as read. Air lifts a star by {{ air }} times
    the tangent of its zenith distance. Every reading has a small random error, and at most one
    star was mistaken for another.
  - >
    An old expedition's log lists seven stars at upper culmination, all {{ side }} of the zenith.
    The altitudes are not corrected for refraction, which is {{ air }} times the tangent of the
    zenith distance. They have small random errors, and at most one line was miscopied.
steps:
  true_zenith:
    each: row
    kind: arc
    symbol: z
    label: true zenith distance
    round: 0.1″
    why: Refraction lifts the star, so add it to the measured zenith distance.
    working: true_zenith = 90° - seen + air*tan(90° - seen)
  own_lat:
    each: row
    kind: latitude
    label: latitude from each star
    round: 0.1″
    cases:
      - when: side == 'north'
        why: North of the zenith, a star's declination is more than the latitude.
        working: own_lat = dec - true_zenith
    why: South of the zenith, a star's declination is less than the latitude.
    working: own_lat = dec + true_zenith
  bad:
    outlier: own_lat
    by: 5′
    label: row to reject
    why: Random errors are well under 5′ here. Reject a row that is further than that from every other.
  lat:
    without: bad
    kind: latitude
    label: mean latitude
    round: 0.1″
    why: Take the mean of the rows that are kept.
    working: lat = mean(own_lat)
  residual:
    each: row
    kind: arcseconds
    symbol: r
    label: difference from the mean
    round: 0.1″
    why: See how far each row is from that mean.
    working: residual = own_lat - lat
  scatter:
    without: bad
    kind: arcseconds
    symbol: s
    label: standard deviation
    why: The scatter of the rows that are kept gives the error of one measurement.
    working: scatter = sqrt(sum(residual^2)/(rows - 1))
  error:
    without: bad
    kind: arcseconds
    symbol: σ
    label: standard error
    why: The mean of several is better than one, by the square root of their number.
    working: error = scatter/sqrt(rows)
ask:
  bad: {prompt: "Which row must be rejected? Write 0 if none must.", marks: 2, special: "0"}
  lat: {prompt: Find the best value of the latitude., marks: 5, tolerance: 5″}
  error: {prompt: Find its standard error., marks: 3, tolerance: 20%, precision: 0.1″, uncertainty_of: lat}
goals: [lat, error]
scheme: {true_zenith_1: 2, own_lat_1: 2, bad: 2, lat: 1, residual_1: 0.5, scatter: 1, error: 1.5}
mistakes:
  - change: {true_zenith: 90° - seen}
    say: You left out refraction, which makes every star seem nearer the zenith.
  - change: {true_zenith: 90° - seen - air*tan(90° - seen)}
    say: Refraction lifts a star, so its true zenith distance is greater than the measured one.
  - change: {bad: 0}
    when: bad > 0
    say: You kept the row that disagrees with all the others.
  - change: {error: scatter}
    say: That is the error of one measurement. Divide by the square root of their number.
honest:
  - change: {error: error*sqrt(5/6)}
    say: The sum of squares is divided by the number of rows, and not by one less.
hints:
  - Each row gives a latitude of its own. Compare them before you combine them.
  - The standard error of a mean is the standard deviation over the square root of the number of values.
formulas: culmination
figure: {draw: meridian, lat: lat, dec: dec_1}
