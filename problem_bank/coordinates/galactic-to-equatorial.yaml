format: 1
id: galactic-to-equatorial
number: 27
title: From the Galaxy to the telescope
topic: coordinates
level: 2
given:
  gal_lon: {kind: galactic_longitude, range: [0°, 359.9°], round: 0.1°}
  gal_lat: {kind: galactic_latitude, range: [-50°, 50°], round: 0.1°}
  pole_ra: {kind: turn, symbol: α_G, label: right ascension of the galactic pole, default: 192.859°}
  pole_dec: {kind: declination, symbol: δ_G, label: declination of the galactic pole, default: 27.128°}
  pole_lon: {kind: galactic_longitude, symbol: l_P, label: galactic longitude of the celestial pole, default: 122.932°}
spread:
  - [ra < 90°, 90° < ra < 180°, 180° < ra < 270°, ra > 270°]
require: [2° < abs(dec) < 72°]
statement:
  - >
    Your next target is a gamma-ray burst, reported at galactic longitude {{ gal_lon }} and galactic latitude
    {{ gal_lat }}. The north galactic pole is at right ascension {{ pole_ra }} and declination
    {{ pole_dec }}, and the north celestial pole has the galactic longitude {{ pole_lon }}. Galactic
    longitude runs round its pole in the same sense as right ascension does.
  - >
    A survey of hydrogen clouds has a target at $gal_lon$ = {{ gal_lon }}, $gal_lat$ = {{ gal_lat }} in
    galactic coordinates. Their north pole is at right ascension {{ pole_ra }} and declination
    {{ pole_dec }}. Their longitude runs in the same sense as right ascension, and is {{ pole_lon }}
    at the north celestial pole.
steps:
  dec:
    kind: declination
    solver: galactic_to_equatorial(gal_lon, gal_lat, pole_ra, pole_dec, pole_lon).dec
    why: >
      The two north poles and the target make a triangle with sides $90° - pole_dec$ and $90° - gal_lat$.
      The angle between them is the gap between the longitudes $pole_lon$ and $gal_lon$. The cosine rule
      gives the third side, $90° - dec$.
    working: sin(dec) = sin(gal_lat)*sin(pole_dec) + cos(gal_lat)*cos(pole_dec)*cos(pole_lon - gal_lon)
  turn:
    kind: turn
    symbol: x
    label: turn about the celestial pole from the galactic pole to the target
    solver: galactic_to_equatorial(gal_lon, gal_lat, pole_ra, pole_dec, pole_lon).ra - pole_ra
    why: >
      Let $turn$ be the turn eastwards about the celestial pole, from the galactic pole to the target. The
      triangle's angle there is {{ 'this turn' if sin(turn) >= 0 else '360° less this turn' }}. The sine and
      five-part rules give the turn's sine and cosine.
    working:
      - sin(turn) = cos(gal_lat)*sin(pole_lon - gal_lon)/cos(dec)
      - cos(turn) = (sin(gal_lat)*cos(pole_dec) - cos(gal_lat)*sin(pole_dec)*cos(pole_lon - gal_lon))/cos(dec)
    cases:
      - {when: abs(dec) == 90°, result: undefined, why: A celestial pole has no right ascension.}
  ra:
    kind: right_ascension
    why: That turn is counted from the hour circle of the galactic pole.
    working: ra = pole_ra + turn
ask:
  dec: {prompt: Find the target's declination., marks: 2, tolerance: 0.05°}
  ra: {prompt: Find its right ascension., marks: 4, tolerance: 30s}
mistakes:
  - change: {ra: pole_ra - turn}
    say: The turn about the galactic pole is $pole_lon - gal_lon$. Taken the other way round, it mirrors the right ascension.
  - change: {ra: turn}
    say: That is the turn about the celestial pole. Add the galactic pole's right ascension.
hints:
  - Use the triangle of the celestial pole, the galactic pole and the target.
  - The angle at the galactic pole is the gap between the celestial pole's longitude and the target's.
formulas: galactic
figure: {draw: galactic, at_p: turn, at_g: "'$pole_lon$ − $gal_lon$'"}
