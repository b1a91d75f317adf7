format: 2
id: equatorial-to-galactic
number: 126
title: A place in the Galaxy
topic: coordinates
level: 2
given:
  star: {pick: stars}
  ra: {kind: right_ascension, from: star.ra, round: 1s}
  dec: {kind: declination, from: star.dec, round: 1′}
  pole_ra: {kind: turn, symbol: α_G, label: right ascension of the galactic pole, default: 192.859°}
  pole_dec: {kind: declination, symbol: δ_G, label: declination of the galactic pole, default: 27.128°}
  pole_lon: {kind: galactic_longitude, symbol: l_P, label: galactic longitude of the celestial pole, default: 122.932°}
spread:
  - [gal_lon < 90°, 90° < gal_lon < 180°, 180° < gal_lon < 270°, gal_lon > 270°]
require: [2° < abs(gal_lat) < 72°]
statement:
  - >
    {{ star.name }} has the right ascension {{ ra }} and the declination {{ dec }}. The north galactic
    pole is at right ascension {{ pole_ra }} and declination {{ pole_dec }}, and the north celestial
    pole has the galactic longitude {{ pole_lon }}. Galactic longitude runs round its pole in the same
    sense as right ascension does.
  - >
    You are marking {{ star.name }} (right ascension {{ ra }}, declination {{ dec }}) on a map of the
    Milky Way. The map's north pole is at right ascension {{ pole_ra }} and declination
    {{ pole_dec }}. Its longitude runs in the same sense as right ascension, and is {{ pole_lon }} at
    the north celestial pole.
steps:
  gal_lat:
    kind: galactic_latitude
    solver: equatorial_to_galactic(ra, dec, pole_ra, pole_dec, pole_lon).lat
    why: >
      The two north poles and the star make a triangle with sides $90° - pole_dec$ and $90° - dec$. The
      angle between them is the gap between the right ascensions $ra$ and $pole_ra$. The cosine rule gives
      the third side, $90° - gal_lat$.
    working: sin(gal_lat) = sin(dec)*sin(pole_dec) + cos(dec)*cos(pole_dec)*cos(ra - pole_ra)
  turn:
    kind: turn
    symbol: x
    label: turn about the galactic pole from the star to the celestial pole
    solver: pole_lon - equatorial_to_galactic(ra, dec, pole_ra, pole_dec, pole_lon).lon
    why: >
      Let $turn$ be the turn about the galactic pole from the star to the celestial pole, in the sense of
      growing longitude. The triangle's angle there is {{ 'this turn' if sin(turn) >= 0 else '360° less this turn' }}.
      The sine and five-part rules give the turn's sine and cosine.
    working:
      - sin(turn) = cos(dec)*sin(ra - pole_ra)/cos(gal_lat)
      - cos(turn) = (sin(dec)*cos(pole_dec) - cos(dec)*sin(pole_dec)*cos(ra - pole_ra))/cos(gal_lat)
    cases:
      - {when: abs(gal_lat) == 90°, result: undefined, why: A galactic pole has no longitude.}
  gal_lon:
    kind: galactic_longitude
    why: That turn leads from the star's longitude to $pole_lon$, so subtract it.
    working: gal_lon = pole_lon - turn
ask:
  gal_lat: {prompt: Find the star's galactic latitude., marks: 2, tolerance: 0.05°}
  gal_lon: {prompt: Find its galactic longitude., marks: 4, tolerance: 0.1°, precision: 0.01°}
mistakes:
  - change: {gal_lon: pole_lon + turn}
    say: The turn about the galactic pole is $pole_lon - gal_lon$, so subtract it from $pole_lon$.
  - change: {gal_lon: turn}
    say: That is the turn about the galactic pole. Longitude is counted from the Galaxy's centre, so take it from $pole_lon$.
hints:
  - Use the triangle of the celestial pole, the galactic pole and the star.
  - The angle at the celestial pole is a difference of right ascension, and that at the galactic pole a difference of longitude.
formulas: galactic
figure: {draw: galactic, at_p: "'$ra$ − $pole_ra$'", at_g: turn}
