format: 2
id: prove-galactic-rotation
number: 377
title: From the equator to the Galaxy
topic: proofs
level: 3
given:
  ra: {kind: right_ascension, range: [0h, 24h], round: 1m}
  dec: {kind: declination, range: [-70°, 70°], round: 1′}
  pole_ra: {kind: right_ascension, symbol: α_G, from: 192.859°, round: 1s}
  pole_dec: {kind: declination, symbol: δ_G, from: 27.128°, round: 1′}
  pole_lon: {kind: galactic_longitude, symbol: l_P, from: 122.932°, round: 0.01°}
spread:
  - [gal_lat > 0, gal_lat < 0]
  - [gal_lon < 90°, 90° < gal_lon < 180°, 180° < gal_lon < 270°, gal_lon > 270°]
require: [abs(sin(ra - pole_ra)) > 0.3, abs(gal_lat) < 70°]
statement:
  - >
    A star X has the equatorial coordinates $ra$ and $dec$, and the galactic longitude $gal_lon$ and latitude $gal_lat$.
    The north galactic pole G is at $pole_ra$ and $pole_dec$, and the north celestial pole P has the galactic longitude
    $pole_lon$. Seen from outside the sphere, $ra$ grows anticlockwise round P, and $gal_lon$ anticlockwise round G.
    The star is anywhere off the great circle PG. You may use the cosine and sine rules.
  - >
    A program must find the galactic longitude $gal_lon$ and latitude $gal_lat$ of a source X from its right ascension $ra$
    and declination $dec$. It knows the coordinates $pole_ra$ and $pole_dec$ of the north galactic pole G, and the
    galactic longitude $pole_lon$ of the north celestial pole P. Both $ra$ and $gal_lon$ grow anticlockwise round their north
    poles, seen from outside the sphere. Take X anywhere off the great circle PG, and assume only the cosine and sine rules.
steps:
  gal_lat:
    kind: galactic_latitude
    solver: equatorial_to_galactic(ra, dec, pole_ra, pole_dec, pole_lon).lat
    working: sin(gal_lat) = sin(dec)*sin(pole_dec) + cos(dec)*cos(pole_dec)*cos(ra - pole_ra)
  gal_lon:
    kind: galactic_longitude
    solver: equatorial_to_galactic(ra, dec, pole_ra, pole_dec, pole_lon).lon
    working: "gal_lon = pole_lon - arctan2(cos(dec)*cos(pole_dec)*sin(ra - pole_ra), sin(dec) - sin(pole_dec)*sin(gal_lat))"
  pg: {kind: side, symbol: PG, solver: "course(90°, 0°, pole_dec, pole_ra).arc", working: pg = 90° - pole_dec}
  px: {kind: side, symbol: PX, solver: "course(90°, 0°, dec, ra).arc", working: px = 90° - dec}
  gx: {kind: side, symbol: GX, solver: "course(pole_dec, pole_ra, dec, ra).arc", working: gx = 90° - gal_lat}
  at_p: {kind: triangle_angle, symbol: P, solver: "triangle_sss(gx, px, pg).A", working: cos(at_p) = cos(ra - pole_ra)}
  at_g: {kind: triangle_angle, symbol: G, solver: "triangle_sss(gx, px, pg).B", working: cos(at_g) = cos(pole_lon - gal_lon)}
ask:
  latitude:
    prompt: Show that $sin(gal_lat) = sin(dec)*sin(pole_dec) + cos(dec)*cos(pole_dec)*cos(ra - pole_ra)$.
    marks: 3
    why: The two poles and the star make a triangle that holds both pairs of coordinates.
    proof:
      sides:
        say: The triangle PGX has the sides
        holds: pg = 90° - pole_dec and px = 90° - dec and gx = 90° - gal_lat
        marks: 1
      angle:
        say: The angle $at_p$ of the triangle PGX lies between two hour circles, so
        holds: cos(at_p) = cos(ra - pole_ra)
        marks: 1
      rule:
        say: The cosine rule for the side $gx$ of the triangle PGX is
        holds: cos(gx) = cos(px)*cos(pg) + sin(px)*sin(pg)*cos(at_p)
        marks: 0.5
      done:
        say: With its sides and its angle written in coordinates, the cosine rule becomes
        holds: sin(gal_lat) = sin(dec)*sin(pole_dec) + cos(dec)*cos(pole_dec)*cos(ra - pole_ra)
        needs: [sides, angle, rule]
        marks: 0.5
      latitudes:
        say: The triangle PGX has the sides
        holds: pg = pole_dec and px = dec and gx = gal_lat
        wrong: Declination and latitude are counted from an equator, but these sides start at its pole.
      from_equinox:
        say: The angle $at_p$ of the triangle PGX lies between two hour circles, so
        holds: cos(at_p) = cos(ra)
        wrong: The side PG is the hour circle of G, and not that of the equinox.
      minus:
        say: The cosine rule for the side $gx$ of the triangle PGX is
        holds: cos(gx) = cos(px)*cos(pg) - sin(px)*sin(pg)*cos(at_p)
        wrong: The minus belongs to the rule for a plane triangle.
  sine:
    prompt: Show that $cos(gal_lat)*sin(pole_lon - gal_lon) = cos(dec)*sin(ra - pole_ra)$, with its sign, on both sides of PG.
    marks: 4
    why: >
      A triangle's angles have no sign, so the sine rule gives only the size of each side of the equation.
      The sign needs an argument of its own.
    proof:
      rule:
        say: The sine rule for the triangle PGX is
        holds: cos(gal_lat)*sin(at_g) = cos(dec)*sin(at_p)
        marks: 1
      sizes:
        say: Wherever X is, the angles of the triangle PGX have
        holds: sin(at_p) = abs(sin(ra - pole_ra)) and sin(at_g) = abs(sin(pole_lon - gal_lon))
        marks: 1
      signs:
        say: Both coordinates grow anticlockwise, and a point on the left of the way from P to G is on the right of the way from G to P, so
        holds: sin(ra - pole_ra)*sin(pole_lon - gal_lon) > 0
        marks: 1.5
      done:
        say: "With its angles written in coordinates, the sine rule equates the sizes of two numbers that have the same sign:"
        holds: cos(gal_lat)*sin(pole_lon - gal_lon) = cos(dec)*sin(ra - pole_ra)
        needs: [rule, sizes, signs]
        marks: 0.5
      adjacent:
        say: The sine rule for the triangle PGX is
        holds: cos(gal_lat)*sin(at_p) = cos(dec)*sin(at_g)
        wrong: The side GX faces P, so $cos(gal_lat)$ is divided by $sin(at_p)$, and not multiplied.
      one_side:
        say: Wherever X is, the angles of the triangle PGX have $sin(at_p) = sin(ra - pole_ra)$ and $sin(at_g) = sin(pole_lon - gal_lon)$
        wrong: That holds on one side of PG only. On the other these sines are negative, and no angle of a triangle has such a sine.
      same_sense:
        say: Both coordinates grow anticlockwise, and both are counted here from the arc PG, so
        holds: sin(ra - pole_ra)*sin(gal_lon - pole_lon) > 0
        wrong: They turn about opposite ends of the arc PG, so a point that is ahead in one is behind in the other.
  cosine:
    prompt: >
      Show that $cos(gal_lat)*cos(pole_lon - gal_lon) = sin(dec)*cos(pole_dec) - cos(dec)*sin(pole_dec)*cos(ra - pole_ra)$,
      which settles the quadrant of $gal_lon$.
    marks: 3
    why: The cosine rule for the side that faces G holds the cosine that is wanted, and part (a) removes $sin(gal_lat)$ from it.
    proof:
      rule:
        say: The cosine rule for the side $px$ of the triangle PGX is
        holds: sin(dec) = sin(pole_dec)*sin(gal_lat) + cos(pole_dec)*cos(gal_lat)*cos(at_g)
        marks: 1
      reduced:
        say: With $sin(gal_lat)$ from part (a), and divided by $cos(pole_dec)$, the cosine rule for $px$ becomes
        holds: cos(gal_lat)*cos(at_g) = sin(dec)*cos(pole_dec) - cos(dec)*sin(pole_dec)*cos(ra - pole_ra)
        needs: rule
        marks: 1
      angle:
        say: The angle $at_g$ of the triangle PGX lies between two circles of galactic longitude, so
        holds: cos(at_g) = cos(pole_lon - gal_lon)
        marks: 0.5
      done:
        say: With $at_g$ written in longitudes, the expression for $cos(gal_lat)*cos(at_g)$ becomes
        holds: cos(gal_lat)*cos(pole_lon - gal_lon) = sin(dec)*cos(pole_dec) - cos(dec)*sin(pole_dec)*cos(ra - pole_ra)
        needs: [reduced, angle]
        marks: 0.5
      swapped:
        say: The cosine rule for the side $px$ of the triangle PGX is
        holds: cos(dec) = cos(pole_dec)*cos(gal_lat) + sin(pole_dec)*sin(gal_lat)*cos(at_g)
        wrong: Each side is 90° less a coordinate, so its cosine is that coordinate's sine.
      plus:
        say: With $sin(gal_lat)$ from part (a), and divided by $cos(pole_dec)$, the cosine rule for $px$ becomes
        holds: cos(gal_lat)*cos(at_g) = sin(dec)*cos(pole_dec) + cos(dec)*sin(pole_dec)*cos(ra - pole_ra)
        wrong: The whole of $sin(pole_dec)*sin(gal_lat)$ is subtracted, so both of its terms change sign.
      from_centre:
        say: The angle $at_g$ of the triangle PGX lies between two circles of galactic longitude, so
        holds: cos(at_g) = cos(gal_lon)
        wrong: The side GP has the longitude $pole_lon$, and not 0°.
hints:
  - Draw the triangle PGX twice, with X on either side of PG, and write its sides and angles in coordinates.
  - Use the cosine rule for GX, the sine rule, and the cosine rule for PX.
formulas: cosine-rule
figure:
  draw: galactic
  ra: pole_ra + 70°*sign(sin(ra - pole_ra))
  dec: 15°
  at_p: "'$ra$ − $pole_ra$'"
  at_g: "'$pole_lon$ − $gal_lon$'"
