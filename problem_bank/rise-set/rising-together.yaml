format: 2
id: rising-together
number: 147
title: Two stars that rise as one
topic: rise-set
level: 3
given:
  one: {pick: stars}
  two: {pick: stars}
  ra1: {kind: right_ascension, label: right ascension of the first star, symbol: α_1, from: one.ra, round: 1s}
  dec1: {kind: declination, label: declination of the first star, symbol: δ_1, from: one.dec, round: 1′}
  ra2: {kind: right_ascension, label: right ascension of the second star, symbol: α_2, from: two.ra, round: 1s}
  dec2: {kind: declination, label: declination of the second star, symbol: δ_2, from: two.dec, round: 1′}
spread:
  - [lat > 0, lat < 0]
require:
  - 6° < abs(dec1) < 60° and abs(dec2) < 60°
  - 40min < abs(dra) < 8h
  - abs(sin(first_angle)) > 0.3 and abs(sin(second_angle)) > 0.3
  - 8° < abs(shared_horizon(ra1, dec1, ra2, dec2).lat) < 60°
valid:
  - need: cos(dec1)*cos(dec2)*sin(ra2 - ra1) != 0
    say: Two stars on one hour circle share a horizon only at the equator, where they rise 6h before their transits.
  - need: dec1 != 0
    say: The first star is on the celestial equator, and rises at 18h everywhere. Exchange the two stars.
statement:
  - >
    A sailors' chant places an island “where {{ one.name }} and {{ two.name }} rise from the sea
    together”. The first star has the right ascension {{ ra1 }} and the declination {{ dec1 }}, and the
    second {{ ra2 }} and {{ dec2 }}. Ignore refraction and precession.
  - >
    A ship's log claims that {{ one.name }} (right ascension {{ ra1 }},
    declination {{ dec1 }}) and {{ two.name }} ({{ ra2 }}, {{ dec2 }}) rose from the sea at the very same moment. You want to know where that can be. Ignore refraction and precession.
steps:
  dra: {use: ra-difference, why: The two hour angles always differ by the difference of right ascension.}
  tangent:
    symbol: q
    label: tangent of the first star's hour angle
    round: 0.00001
    why: >
      On the horizon, $cos(first_angle) = -tan(lat)*tan(dec1)$ and
      $cos(first_angle - dra) = -tan(lat)*tan(dec2)$. Divide the second by the first to remove the latitude,
      and expand the cosine: $cos(dra) + tan(first_angle)*sin(dra) = tan(dec2)/tan(dec1)$. So $tan(first_angle)$ is
    working: tangent = (tan(dec2) - tan(dec1)*cos(dra))/(tan(dec1)*sin(dra))
  first_angle:
    kind: hour_angle
    symbol: H_1
    label: hour angle of the first star
    solver: shared_horizon(ra1, dec1, ra2, dec2).lst - ra1
    working: tan(first_angle) = tangent
    keep: first_angle > 12h
    because: A rising star is east of the meridian. The other root has it setting, in the opposite hemisphere.
  second_angle:
    kind: hour_angle
    symbol: H_2
    label: hour angle of the second star
    why: The second star's hour angle is less by $dra$.
    working: second_angle = first_angle - dra
  lat:
    kind: latitude
    solver: shared_horizon(ra1, dec1, ra2, dec2).lat if second_angle >= 12h else 'never'
    why: The second star is in the east too, so both are rising. Put $first_angle$ back into its equation.
    working: tan(lat) = -cos(first_angle)/tan(dec1)
    also: tan(lat) = -cos(second_angle)/tan(dec2)
    cases:
      - when: second_angle < 12h
        result: never
        why: The second star is west of the meridian, so it sets as the first rises. They rise together nowhere.
  lst:
    kind: sidereal_time
    why: Sidereal time is right ascension plus hour angle.
    working: lst = ra1 + first_angle
    cases:
      - {when: lat == 'never', result: never, why: ""}
ask:
  first_angle: {prompt: Suppose that the first star is rising and the second is on the horizon too. Find the first star's hour angle., marks: 5, tolerance: 30s}
  second_angle: {prompt: Find the second star's hour angle then., marks: 1, tolerance: 30s}
  lat: {prompt: At what latitude do they rise together?, marks: 3, tolerance: 0.2°, precision: 0.01°}
  lst: {prompt: At what local sidereal time do they rise?, marks: 1, tolerance: 30s}
goals: [lat, lst]
scheme: {dra: 1, tangent: 4, first_angle: 1, second_angle: 1, lat: 2, lst: 1}
mistakes:
  - change: {first_angle: first_angle - 12h, lat: arctan(-cos(first_angle)/tan(dec1)), lst: ra1 + first_angle}
    say: That root has both stars in the west, setting together in the opposite hemisphere.
  - change: {dra: -dra}
    say: The star with the greater right ascension has the smaller hour angle.
hints:
  - Write the condition for being on the horizon once for each star. The latitude is the same in both.
  - The hour angles differ by a known amount. Remove the latitude, and solve for the tangent of one of them.
  - Being on the horizon is not yet rising. Check on which side of the meridian each star is.
formulas: [rising, sidereal-time]
figure: {draw: together, hour_angle: first_angle, hour_angle2: second_angle}
