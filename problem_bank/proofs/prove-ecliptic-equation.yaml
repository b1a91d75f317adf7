format: 2
id: prove-ecliptic-equation
number: 374
title: The equation of the ecliptic
topic: proofs
level: 1
given:
  ecl_lon: {kind: ecliptic_longitude, range: [0°, 360°], round: 0.1°}
  obliquity: {kind: obliquity, range: [20°, 27°], round: 0.01°}
spread:
  - [ecl_lon < 90°, 90° < ecl_lon < 180°, 180° < ecl_lon < 270°, ecl_lon > 270°]
require: [abs(sin(2*ecl_lon)) > 0.3]
statement:
  - >
    A point X of the ecliptic has the right ascension $ra$ and the declination $dec$. The ecliptic is inclined
    at $obliquity$ to the equator, and crosses it northwards at 0h. You may use the cosine rule.
  - >
    You are drawing the ecliptic on a chart of right ascension $ra$ and declination $dec$, and X is any point of
    it. It is the great circle that climbs through the equator at 0h, at the angle $obliquity$. You may use the cosine rule.
steps:
  dec:
    kind: declination
    solver: ecliptic_to_equatorial(ecl_lon, 0°, obliquity).dec
    working: sin(dec) = sin(obliquity)*sin(ecl_lon)
  ra:
    kind: right_ascension
    solver: ecliptic_to_equatorial(ecl_lon, 0°, obliquity).ra
    working: [sin(ra) = cos(obliquity)*sin(ecl_lon)/cos(dec), cos(ra) = cos(ecl_lon)/cos(dec)]
  pole_ra: {kind: right_ascension, symbol: α_K, solver: "ecliptic_to_equatorial(0°, 90°, obliquity).ra", working: pole_ra = 18h}
  pole_dec: {kind: declination, symbol: δ_K, solver: "ecliptic_to_equatorial(0°, 90°, obliquity).dec", working: pole_dec = 90° - obliquity}
  arc: {kind: arc, symbol: KX, solver: "course(pole_dec, pole_ra, dec, ra).arc", working: arc = 90°}
ask:
  proof:
    prompt: Show that $tan(dec) = sin(ra)*tan(obliquity)$ all round the ecliptic.
    marks: 4
    why: >
      A great circle is the set of points that are 90° from its pole. Unlike a right-angled triangle at the
      equinox, this covers all four quadrants at once.
    proof:
      pole:
        say: The ecliptic's north pole, K, is at
        holds: pole_ra = 18h and pole_dec = 90° - obliquity
        marks: 1
      rule:
        say: With the coordinates of the ecliptic's north pole K, the cosine rule for the arc from K to X is
        holds: cos(arc) = cos(obliquity)*sin(dec) - sin(obliquity)*cos(dec)*sin(ra)
        needs: pole
        marks: 1.5
      quarter:
        say: X is on the ecliptic, so its arc from that circle's north pole K is
        holds: arc = 90°
        marks: 1
      done:
        say: With the value of $arc$, the cosine rule can be divided by $cos(obliquity)*cos(dec)$, which is not zero, to give
        holds: tan(dec) = sin(ra)*tan(obliquity)
        needs: [rule, quarter]
        marks: 0.5
      six:
        say: The ecliptic's north pole, K, is at
        holds: pole_ra = 6h and pole_dec = 90° - obliquity
        wrong: At 6h the ecliptic is furthest north, so its north pole leans the other way, towards 18h.
      plus:
        say: With the coordinates of the ecliptic's north pole K, the cosine rule for the arc from K to X is
        holds: cos(arc) = cos(obliquity)*sin(dec) + sin(obliquity)*cos(dec)*sin(ra)
        wrong: The rule has $cos(ra - 18h)$, which is $-sin(ra)$.
      other_pole:
        say: X is on the ecliptic, so its arc from that circle's north pole K is
        holds: arc = 90° - dec
        wrong: That is its arc from the north celestial pole.
hints:
  - How far is each point of a great circle from that circle's pole?
  - Use the triangle of X and the north poles of the equator and the ecliptic.
formulas: cosine-rule
figure: on_ecliptic
