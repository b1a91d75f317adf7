format: 2
id: prove-sun-coordinates
number: 375
title: The Sun's place from its longitude
topic: proofs
level: 2
given:
  ecl_lon: {kind: ecliptic_longitude, range: [0°, 360°], round: 0.1°}
  obliquity: {kind: obliquity, range: [20°, 27°], round: 0.01°}
spread:
  - [ecl_lon < 90°, 90° < ecl_lon < 180°, 180° < ecl_lon < 270°, ecl_lon > 270°]
require: [abs(sin(2*ecl_lon)) > 0.3]
statement:
  - >
    The Sun is on the ecliptic, which is inclined at $obliquity$ to the equator. It has the longitude $ecl_lon$,
    the right ascension $ra$ and the declination $dec$. Its unit vector has the components $x$ towards the March
    equinox, $y$ towards 6h on the equator, $z$ towards the north celestial pole, and $w$ towards the June solstice point.
  - >
    An almanac turns the Sun's ecliptic longitude $ecl_lon$ into its right ascension $ra$ and declination $dec$,
    for the obliquity $obliquity$ and no ecliptic latitude. Write $x$, $y$, $z$ and $w$ for the components of the Sun's
    unit vector towards the March equinox, 6h on the equator, the north celestial pole and the June solstice point.
steps:
  dec:
    kind: declination
    solver: ecliptic_to_equatorial(ecl_lon, 0°, obliquity).dec
    working: sin(dec) = sin(obliquity)*sin(ecl_lon)
  ra:
    kind: right_ascension
    solver: ecliptic_to_equatorial(ecl_lon, 0°, obliquity).ra
    working: [sin(ra) = cos(obliquity)*sin(ecl_lon)/cos(dec), cos(ra) = cos(ecl_lon)/cos(dec)]
  x: {kind: component, solver: "cos(course(dec, ra, 0°, 0h).arc)", working: x = cos(dec)*cos(ra)}
  y: {kind: component, symbol: y, solver: "cos(course(dec, ra, 0°, 6h).arc)", working: y = cos(dec)*sin(ra)}
  z: {kind: component, symbol: z, solver: "cos(course(dec, ra, 90°, 0h).arc)", working: z = sin(dec)}
  w: {kind: component, symbol: w, solver: "cos(course(dec, ra, obliquity, 6h).arc)", working: w = sin(ecl_lon)}
ask:
  declination:
    prompt: Show that $sin(dec) = sin(obliquity)*sin(ecl_lon)$ in every season.
    marks: 3
    why: Find the Sun's height above the plane of the equator in two ways. Components carry their signs, so no season needs a case of its own.
    proof:
      plane:
        say: The June solstice point is on the ecliptic at longitude 90°, so
        holds: w = sin(ecl_lon)
        marks: 1
      tilt:
        say: The ecliptic's plane is the equator's, turned by $obliquity$ about the line of the equinoxes to lift the June solstice point, so
        holds: z = w*sin(obliquity)
        marks: 1
      height:
        say: By the meaning of declination,
        holds: z = sin(dec)
        marks: 0.5
      done:
        say: "With $w$ written in the longitude, two expressions for $z$ are equal:"
        holds: sin(dec) = sin(obliquity)*sin(ecl_lon)
        needs: [plane, tilt, height]
        marks: 0.5
      from_solstice:
        say: The June solstice point is on the ecliptic at longitude 90°, so
        holds: w = cos(ecl_lon)
        wrong: That is the component towards the equinox, from which longitude is counted.
      slope:
        say: The ecliptic's plane is the equator's, turned by $obliquity$ about the line of the equinoxes to lift the June solstice point, so
        holds: z = w*tan(obliquity)
        wrong: The component $w$ lies along the slope, so it is the hypotenuse. It is $y*tan(obliquity)$ that equals $z$.
      from_pole:
        say: By the meaning of declination,
        holds: z = cos(dec)
        wrong: Declination is counted from the equator, and not from the pole.
  right_ascension:
    prompt: Show that $tan(ra) = cos(obliquity)*tan(ecl_lon)$, except at the solstices.
    marks: 4
    why: >
      Find the ratio of $y$ to $x$ in two ways. Since $cos(dec)$ and $cos(obliquity)$ are positive, the same lines show that
      $ra$ and $ecl_lon$ share a quadrant.
    proof:
      plane:
        say: The March equinox and the June solstice point are on the ecliptic at the longitudes 0° and 90°, so
        holds: x = cos(ecl_lon) and w = sin(ecl_lon)
        marks: 1
      tilt:
        say: The ecliptic's plane is the equator's, turned by $obliquity$ about the line of the equinoxes to lift the June solstice point, so
        holds: y = w*cos(obliquity)
        marks: 1
      equatorial:
        say: By the meaning of right ascension and declination,
        holds: x = cos(dec)*cos(ra) and y = cos(dec)*sin(ra)
        marks: 1
      done:
        say: "With $w$ written in the longitude, two expressions for $y/x$ are equal wherever $x$ is not zero:"
        holds: tan(ra) = cos(obliquity)*tan(ecl_lon)
        needs: [plane, tilt, equatorial]
        marks: 1
      swapped:
        say: The March equinox and the June solstice point are on the ecliptic at the longitudes 0° and 90°, so
        holds: x = sin(ecl_lon) and w = cos(ecl_lon)
        wrong: At longitude 0° the Sun is at the equinox, so $x$ must be 1 there.
      stretched:
        say: The ecliptic's plane is the equator's, turned by $obliquity$ about the line of the equinoxes to lift the June solstice point, so
        holds: y = w/cos(obliquity)
        wrong: A projection on the equator's plane shortens a vector, so multiply by $cos(obliquity)$.
      flat:
        say: By the meaning of right ascension and declination,
        holds: x = cos(ra) and y = sin(ra)
        wrong: The unit vector's projection on the equator's plane has the length $cos(dec)$, and not 1.
hints:
  - Split the Sun's unit vector along two directions of the ecliptic's plane, the equinox and the solstice.
  - Look along the line of the equinoxes, and split $w$ into $y$ and $z$.
figure: {draw: sun_components, x: x, y: y, z: z, w: w}
