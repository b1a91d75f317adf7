format: 1
id: two-sites-one-star
number: 32
retired: true
title: One star, two observatories
topic: coordinates
level: 2
given:
  one: {pick: cities}
  two: {pick: cities}
  star: {pick: stars}
  dec: {kind: declination, from: star.dec, round: 1′}
  lon1: {kind: longitude, symbol: λ_1, label: longitude of the first site, from: one.lon, round: 1′}
  lat2: {kind: latitude, symbol: φ_2, label: latitude of the second site, from: two.lat, round: 1′}
  lon2: {kind: longitude, symbol: λ_2, label: longitude of the second site, from: two.lon, round: 1′}
  night: {kind: date, range: [2025-01-01, 2025-12-31], hidden: true}
spread:
  - [hour_angle < 12h, hour_angle > 12h]
  - [lat2 > 0, lat2 < 0]
require:
  - 1h < abs(wrap180(hour_angle)) < 6h
  - 8° < alt < 80°
  - abs(one.lat - dec) < 75°
  - altitude(one.lat, sun(night).dec, star.ra - sun(night).ra) < -12°
  - altitude(lat2, sun(night).dec, star.ra + hour_angle - sun(night).ra) < -12°
statement:
  - >
    One night in {{ month_name(night) }}, {{ star.name }} (declination {{ dec }}) is at upper
    culmination over {{ one.name }}, at longitude {{ lon1 }}. At that instant an observer in
    {{ two.name }} (latitude {{ lat2 }}, longitude {{ lon2 }}) looks at it too. Ignore refraction.
  - >
    One night in {{ month_name(night) }}, telescopes in {{ one.name }} (longitude {{ lon1 }}) and
    {{ two.name }} (latitude {{ lat2 }}, longitude {{ lon2 }}) both observe {{ star.name }}, at declination
    {{ dec }}. They take a picture at the instant of its upper culmination at the first site. Ignore
    refraction.
steps:
  hour_angle:
    kind: hour_angle
    label: hour angle at the second site
    why: At the first site the hour angle is 0h. It is greater by 1h for every 15° further east.
    working: hour_angle = lon2 - lon1
  alt: {use: altitude, with: {lat: lat2}}
ask:
  hour_angle: {prompt: Find the star's hour angle at the second site., marks: 2, tolerance: 10s}
  alt: {prompt: Find its altitude there., marks: 2, tolerance: 0.05°}
mistakes:
  - change: {hour_angle: lon1 - lon2}
    say: A star culminates first in the east, so its hour angle is greater there.
  - change: {alt: 90° - abs(lat2 - dec)}
    say: That is its altitude at culmination. At the second site it is not on the meridian.
hints:
  - At one instant, hour angles at two places differ by the difference of their longitudes.
  - Decide whether the star has already culminated at the second site. Then use the cosine rule.
formulas: [sidereal-time, horizontal]
figure: {draw: sky, lat: lat2}
