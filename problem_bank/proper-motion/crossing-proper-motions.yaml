format: 2
id: crossing-proper-motions
number: 361
title: Two stars, one point of the sky
topic: proper-motion
level: 4
given:
  one: {pick: nearby_stars}
  two: {pick: nearby_stars}
  ra1: {kind: right_ascension, symbol: α_1, label: right ascension of the first star, from: one.ra, round: 1s}
  dec1: {kind: declination, symbol: δ_1, label: declination of the first star, from: one.dec, round: 1′}
  pm_east1: {kind: proper_motion, symbol: μ_E1, label: eastward motion of the first star, from: 0.001″*one.motion_east, round: 0.001}
  pm_north1: {kind: proper_motion, symbol: μ_N1, label: northward motion of the first star, from: 0.001″*one.motion_north, round: 0.001}
  ra2: {kind: right_ascension, symbol: α_2, label: right ascension of the second star, from: two.ra, round: 1s}
  dec2: {kind: declination, symbol: δ_2, label: declination of the second star, from: two.dec, round: 1′}
  pm_east2: {kind: proper_motion, symbol: μ_E2, label: eastward motion of the second star, from: 0.001″*two.motion_east, round: 0.001}
  pm_north2: {kind: proper_motion, symbol: μ_N2, label: northward motion of the second star, from: 0.001″*two.motion_north, round: 0.001}
spread:
  - [arc1 < 0°, arc1 > 0°]
require:
  - 8° < abs(arc1) < 80° and 8° < abs(arc2) < 100° and abs(dec) < 75° and abs(size) > 0.35
  # Each star's real straight path must reach the point.
  - 5° < arctan2(4.74*one.motion/one.parallax, one.radial) - arc1 < 175°
  - 5° < arctan2(4.74*two.motion/two.parallax, two.radial) - arc2 < 175°
  - abs(lag) > 0.3*max(abs(years1), abs(years2))
valid:
  - need: (pm_east1 != 0 or pm_north1 != 0) and (pm_east2 != 0 or pm_north2 != 0)
    say: A star that does not move has no track. Give each star a proper motion.
statement:
  - >
    {{ one.name }}, the first star, is at right ascension {{ ra1 }}, declination {{ dec1 }}. Its proper motion, as arcs on
    the sky, is {{ pm_east1 }} to the east and {{ pm_north1 }} to the north. For {{ two.name }}, the second, these are
    {{ ra2 }}, {{ dec2 }}, {{ pm_east2 }} and {{ pm_north2 }}. Give each the path on the sky that straight motion in space would
    give, but pretend that its angular speed stays as it is now. A point X of the sky, less than 90° from the
    first star, lies on the past or future path of each. Keep today's equator and equinox, and take each star's
    passage nearest to the present.
  - >
    A planetarium can run the stars forwards and backwards through millions of years, on today's grid of coordinates. It
    gives each star the path on the sky that straight motion in space would give, but keeps its angular speed at today's value.
    The first star, {{ one.name }}, starts at right ascension {{ ra1 }}, declination {{ dec1 }}, crossing the sky by
    {{ pm_east1 }} eastwards and {{ pm_north1 }} northwards. The second, {{ two.name }}, starts at {{ ra2 }}, {{ dec2 }}, with
    {{ pm_east2 }} and {{ pm_north2 }}. Both pass through a point X that is less than 90° from the first star's
    starting place. Take each star's passage nearest to the present.
steps:
  motion1:
    kind: proper_motion
    symbol: μ_1
    label: total motion of the first star
    round: 0.00001
    why: >
      A star's straight path and the Sun lie in one plane, so its track on the sky is a great circle. Two such planes meet
      in a line, which is at right angles to the poles of both circles. First find each star's angular speed.
    working: motion1 = sqrt(pm_east1^2 + pm_north1^2)
  motion2: {kind: proper_motion, symbol: μ_2, label: total motion of the second star, round: 0.00001, working: motion2 = sqrt(pm_east2^2 + pm_north2^2)}
  x1:
    kind: number
    symbol: x_1
    label: pole of the first track
    round: 0.00001
    why: >
      Take axes towards 0h and 6h on the equator, and the north pole. At a star, east is E =
      ($-sin('α')$, $cos('α')$, 0) and north is N = ($-sin('δ')*cos('α')$, $-sin('δ')*sin('α')$,
      $cos('δ')$). The pole of its track is its direction crossed with the direction of its motion,
      and that product turns E into N, and N into −E.
    working: x1 = (pm_north1*sin(ra1) - pm_east1*sin(dec1)*cos(ra1))/motion1
  y1: {kind: number, symbol: y_1, label: y of the first pole, round: 0.00001, working: y1 = (-pm_north1*cos(ra1) - pm_east1*sin(dec1)*sin(ra1))/motion1}
  z1: {kind: number, symbol: z_1, label: z of the first pole, round: 0.00001, working: z1 = pm_east1*cos(dec1)/motion1}
  x2:
    kind: number
    symbol: x_2
    label: pole of the second track
    round: 0.00001
    why: Do the same for the second star.
    working: x2 = (pm_north2*sin(ra2) - pm_east2*sin(dec2)*cos(ra2))/motion2
  y2: {kind: number, symbol: y_2, label: y of the second pole, round: 0.00001, working: y2 = (-pm_north2*cos(ra2) - pm_east2*sin(dec2)*sin(ra2))/motion2}
  z2: {kind: number, symbol: z_2, label: z of the second pole, round: 0.00001, working: z2 = pm_east2*cos(dec2)/motion2}
  x:
    kind: number
    symbol: x
    label: line where the planes meet
    round: 0.00001
    why: The cross product of the poles lies in both planes.
    working: x = y1*z2 - z1*y2
  y: {kind: number, symbol: y, label: y of that line, round: 0.00001, working: y = z1*x2 - x1*z2}
  z: {kind: number, symbol: z, label: z of that line, round: 0.00001, working: z = x1*y2 - y1*x2}
  near:
    kind: number
    symbol: p
    label: part of that line towards the first star
    round: 0.00001
    why: The line meets the sky at two opposite points. Its scalar product with the first star's direction tells which is X.
    working: near = cos(dec1)*(x*cos(ra1) + y*sin(ra1)) + z*sin(dec1)
  size:
    kind: number
    symbol: k
    label: choice of the nearer crossing
    round: 0.00001
    cases:
      - when: near == 0
        why: Both are 90° from the star. Divide by the length, with the sign that gives the one ahead.
        working: size = cos(dec1)*(x2*cos(ra1) + y2*sin(ra1)) + z2*sin(dec1)
      - when: near < 0
        why: It is negative, so X is the opposite point. Divide by minus the length to get its unit vector.
        working: size = -sqrt(x^2 + y^2 + z^2)
    why: It is positive, so this end is X. Divide by the length to get its unit vector.
    working: size = sqrt(x^2 + y^2 + z^2)
  dec:
    kind: declination
    label: declination of X
    solver: sky_tracks_meeting(ra1, dec1, pm_east1, pm_north1, ra2, dec2, pm_east2, pm_north2).dec
    working: sin(dec) = z/size
  ra:
    kind: right_ascension
    label: right ascension of X
    solver: sky_tracks_meeting(ra1, dec1, pm_east1, pm_north1, ra2, dec2, pm_east2, pm_north2).ra
    working:
      - sin(ra) = y/(size*cos(dec))
      - cos(ra) = x/(size*cos(dec))
    cases:
      - {when: abs(dec) == 90°, result: undefined, why: A celestial pole has no right ascension.}
  arc1:
    kind: signed_angle
    symbol: s_1
    label: signed arc from the first star to X
    solver: sky_tracks_meeting(ra1, dec1, pm_east1, pm_north1, ra2, dec2, pm_east2, pm_north2).arc1
    why: >
      The unit vector to X has the arc's sine along the star's motion, and its cosine along the star's direction. A negative
      arc means that X is behind the star.
    working:
      - sin(arc1) = (pm_east1*(y*cos(ra1) - x*sin(ra1)) + pm_north1*(z*cos(dec1) - sin(dec1)*(x*cos(ra1) + y*sin(ra1))))/(size*motion1)
      - cos(arc1) = near/size
  arc2:
    kind: signed_angle
    symbol: s_2
    label: signed arc from the second star to X
    solver: sky_tracks_meeting(ra1, dec1, pm_east1, pm_north1, ra2, dec2, pm_east2, pm_north2).arc2
    working:
      - sin(arc2) = (pm_east2*(y*cos(ra2) - x*sin(ra2)) + pm_north2*(z*cos(dec2) - sin(dec2)*(x*cos(ra2) + y*sin(ra2))))/(size*motion2)
      - cos(arc2) = (cos(dec2)*(x*cos(ra2) + y*sin(ra2)) + z*sin(dec2))/size
  years1:
    kind: years
    symbol: t_1
    label: time of the first star's passage
    round: 1
    why: Each star covers its own arc at its own rate.
    working: years1 = arc1/motion1
  years2: {kind: years, symbol: t_2, label: time of the second star's passage, round: 1, working: years2 = arc2/motion2}
  lag:
    kind: years
    symbol: Δt
    label: time between the passages
    round: 1
    working: lag = years2 - years1
    check: At 1″ a year a star takes 3600 years over a degree, so times of this size are to be expected. The tracks cross, but the stars do not meet.
ask:
  dec: {prompt: Find the declination of X., marks: 8, tolerance: 0.2°}
  ra: {prompt: Find its right ascension., marks: 3, tolerance: 2m, precision: 1s}
  years1: {prompt: "In how many years is the first star at X? A time in the past is negative.", marks: 4, tolerance: 1%, precision: 4 sf}
  years2: {prompt: "In how many years is the second star at X? A time in the past is negative.", marks: 4, tolerance: 1%, precision: 4 sf}
  lag: {prompt: "How many years after the first star is the second at X? The answer is negative if it is there earlier.", marks: 1, tolerance: 1%, precision: 3 sf}
goals: [dec, lag]
scheme: {motion1: 0.5, motion2: 0.5, x1: 4, x2: 1, x: 3, size: 2, dec: 1, arc1: 2.5, arc2: 2.5, years1: 1, years2: 1, lag: 1}
mistakes:
  - change: {arc1: abs(arc1), arc2: abs(arc2)}
    when: arc1 < 0° or arc2 < 0°
    say: You took X to be ahead of both stars. A star that is moving away from X was there in the past.
  - change: {size: -size}
    say: That is the opposite crossing of the two great circles, which is over 90° from the first star.
  - change: {years2: years1}
    say: The stars pass through the same point, but not at the same time.
  - change: {pm_east1: pm_east1*cos(dec1), pm_east2: pm_east2*cos(dec2)}
    distractor: false
    when: abs(dec1) > 40° and abs(pm_north1) > abs(pm_east1)/3 and abs(pm_east1) > abs(pm_north1)/3
    say: The eastward motions are already arcs on the sky. Do not multiply them by the cosine of the declination.
hints:
  - What curve does a straight line in space make on the sky? The rates of right ascension and declination do not stay as they are.
  - A great circle is fixed by its pole. Which points are 90° from the poles of both tracks?
  - For each star, decide whether X is ahead of it or behind it.
formulas: [great-circle, vectors]
figure: sky_tracks
forms:
  - given:
      parallax1: {kind: parallax, symbol: π_1, label: parallax of the first star, from: 0.001″*one.parallax, round: 0.0001}
      radial1: {kind: speed, symbol: v_1, label: radial velocity of the first star, from: one.radial, round: 0.1}
      parallax2: {kind: parallax, symbol: π_2, label: parallax of the second star, from: 0.001″*two.parallax, round: 0.0001}
      radial2: {kind: speed, symbol: v_2, label: radial velocity of the second star, from: two.radial, round: 0.1}
    drop: [years1, years2, lag]
    require:
      - 8° < abs(arc1) < 80° and 8° < abs(arc2) < 100° and abs(dec) < 75° and abs(size) > 0.35
      - 15° < arctan2(4.74*one.motion/one.parallax, one.radial) - arc1 < 165°
      - 15° < arctan2(4.74*two.motion/two.parallax, two.radial) - arc2 < 165°
      - abs(lag) > 0.3*max(abs(years1), abs(years2))
    statement:
      - >
        {{ one.name }}, the first star, is at right ascension {{ ra1 }}, declination {{ dec1 }}. Its proper motion, as arcs on
        the sky, is {{ pm_east1 }} to the east and {{ pm_north1 }} to the north, its parallax is {{ parallax1 }}, and its radial
        velocity is {{ radial1 }}. For {{ two.name }}, the second, these are {{ ra2 }}, {{ dec2 }}, {{ pm_east2 }}, {{ pm_north2 }},
        {{ parallax2 }} and {{ radial2 }}. Each keeps its velocity in space relative to the Sun. One point X of the sky lies
        on the past or future path of both. Keep today's equator and equinox, and ignore the travel time of light. One au a year is 4.74 km/s.
      - >
        A planetarium runs the stars forwards and backwards in time, each with a constant velocity in space relative to the Sun. It
        keeps today's grid of coordinates, and ignores the travel time of light. The first star, {{ one.name }}, starts at right
        ascension {{ ra1 }}, declination {{ dec1 }}, with the parallax {{ parallax1 }} and the radial velocity {{ radial1 }}, crossing
        the sky by {{ pm_east1 }} eastwards and {{ pm_north1 }} northwards. For the second, {{ two.name }}, these are {{ ra2 }},
        {{ dec2 }}, {{ parallax2 }}, {{ radial2 }}, {{ pm_east2 }} and {{ pm_north2 }}. Each at some time covers the same point X of
        the dome. One au a year is 4.74 km/s.
    steps:
      ratio1:
        kind: number
        symbol: q_1
        label: radial over tangential velocity, first star
        round: 0.00001
        why: The angular speed changes as a star's distance does. Compare its velocities along and across today's line of sight.
        working: ratio1 = radial1/(4.74*motion1/parallax1)
      ratio2: {kind: number, symbol: q_2, label: "radial over tangential velocity, second star", round: 0.00001, working: ratio2 = radial2/(4.74*motion2/parallax2)}
      years1:
        kind: years
        symbol: t_1
        label: time of the first star's passage
        round: 1
        solver: years_along_sky_track(arc1, parallax1, motion1, radial1)
        why: >
          In units of today's distance, and with $'μ'$ in radians, after the time $'t'$ a star is
          $'μ'*'t'$ across today's line of sight and $1 + 'q'*'μ'*'t'$ along it. So
          $tan('s') = 'μ'*'t'/(1 + 'q'*'μ'*'t')$, which can be solved for $'t'$.
        working: years1 = (180°/pi)*sin(arc1)/(motion1*(cos(arc1) - ratio1*sin(arc1)))
      years2:
        kind: years
        symbol: t_2
        label: time of the second star's passage
        round: 1
        solver: years_along_sky_track(arc2, parallax2, motion2, radial2)
        working: years2 = (180°/pi)*sin(arc2)/(motion2*(cos(arc2) - ratio2*sin(arc2)))
      lag:
        kind: years
        symbol: Δt
        label: time between the passages
        round: 1
        working: lag = years2 - years1
        check: Each time has the sign of its arc, so both stars do reach X. A straight path covers only half of its great circle, so they never reach the opposite point.
    ask:
      years1: {prompt: "In how many years is the first star at X? A time in the past is negative.", marks: 4, tolerance: 1.5%, precision: 4 sf}
      years2: {prompt: "In how many years is the second star at X? A time in the past is negative.", marks: 4, tolerance: 1.5%, precision: 4 sf}
      lag: {prompt: "How many years after the first star is the second at X? The answer is negative if it is there earlier.", marks: 1, tolerance: 1.5%, precision: 3 sf}
    scheme: {motion1: 0.5, motion2: 0.5, x1: 3, x2: 1, x: 3, size: 1, dec: 1, arc1: 2, arc2: 2, ratio1: 1, years1: 3, years2: 1, lag: 1}
    mistakes:
      - change: {years1: arc1/motion1, years2: arc2/motion2}
        say: You kept each angular speed at today's value. It changes as the star's distance does.
      - change: {ratio1: 0, ratio2: 0}
        say: You left out the radial velocities, which change how long each star takes to turn through its arc.
      - change: {dec: -dec, ra: ra + 12h}
        say: That is the opposite crossing of the two great circles, which neither star ever reaches.
    hints:
      - What curve does a straight line in space make on the sky?
      - A great circle is fixed by its pole. Which points are 90° from the poles of both tracks?
      - For the times, draw each star's straight path in the plane that holds it and the Sun.
    formulas: [great-circle, vectors, space-motion]
