format: 2
id: figure-eight-track
number: 341
title: A figure of eight on the map
topic: satellites
level: 4
given:
  width: {kind: angle, symbol: W, label: span in longitude, range: [18°, 50°], round: 0.1°}
  period: {kind: seconds, symbol: P, label: sidereal day, default: 86164.1 s}
  radius: {kind: radius, label: radius of the Earth, default: 6378 km}
valid:
  - {need: 0° < width < 180°, say: A figure of eight spans more than 0° and less than 180° of longitude.}
  - {need: period > 0s, say: The period must be positive.}
statement:
  - >
    An invented navigation satellite goes eastwards round a circular orbit in exactly one sidereal day. The point
    of the ground directly below it draws a figure of eight, whose most easterly and most westerly points are
    {{ width }} of longitude apart. To serve northern customers better, the owners then make the orbit an ellipse.
    They keep its plane and its period, put its highest point over the northern end of the track, and stretch it
    only just enough that the track no longer crosses itself. The Earth is a uniform sphere, and nothing else
    disturbs the orbit.
  - >
    A control room's map marks the place where an invented relay satellite is overhead. The orbit is a prograde
    circle with a period of one sidereal day, and every day the mark runs round the same figure of eight,
    {{ width }} of longitude from side to side. Years later the satellite is moved to a new orbit, with the same
    plane and period, on which it is furthest from the Earth when it is furthest north. This orbit is an ellipse,
    stretched only just enough that the track no longer crosses itself. The Earth is a uniform sphere, and nothing
    else disturbs the orbit.
steps:
  widest:
    kind: angle
    symbol: u
    label: arc from the node to the widest point
    why: >
      The track is a race in longitude between the satellite and the ground. On the circle, when the
      satellite has gone an arc $'u'$ from its node, the Earth has turned by $'u'$ too. But the
      satellite has gained only $'α'$ in right ascension, where the right-angled triangle with the
      equator gives $tan('α') = cos('i')*tan('u')$. With $'t' = tan('u')$, the lag obeys
      $tan('u' - 'α') = (1 - cos('i'))/(1/'t' + 't'*cos('i'))$. The denominator's terms have a fixed
      product, so their sum is least when they are equal: $'t'^2*cos('i') = 1$. Then
      $tan('α') = 1/'t'$, so $'u' + 'α' = 90°$. By symmetry, the lag $'u' - 'α'$ is there half the
      span.
    working: widest = 45° + width/4
  inclination:
    kind: arc
    symbol: i
    label: inclination
    solver: eight_inclination(width/2)
    why: The condition for the widest point now gives the tilt of the orbit.
    working: cos(inclination) = 1/tan(widest)^2
  ground:
    kind: speed
    symbol: V
    label: speed of the equator
    round: 0.00001
    why: The point below the satellite and a point of the equator each go round a great circle in one sidereal day.
    working: ground = 2*pi*radius/(period/1s)
  bearing:
    kind: bearing
    label: bearing at the northward crossing
    solver: eight_crossing(inclination).bearing
    why: >
      Motion over the ground is the difference of those two velocities. They are equally long and $inclination$
      apart, so it is the base of an isosceles triangle, and leans west of north by half that angle.
    working: bearing = 360° - inclination/2
    cases:
      - {when: inclination == 0°, result: undefined, why: The satellite stays over one place.}
  speed:
    kind: speed
    label: speed over the ground
    round: 0.00001
    solver: ground*eight_crossing(inclination).speed
    why: Take the ground's velocity from that of the point below the satellite. They are equally long, and $inclination$ apart.
    working: speed = 2*ground*sin(inclination/2)
  pace:
    kind: number
    symbol: k
    label: angular speed at apogee that closes the loop, over the Earth's
    round: 0.00001
    why: >
      The northern loop exists because the track runs east at its top, against its westward drift
      lower down. A slower apogee shrinks the loop, which closes to a spike when the point there
      just keeps up with the ground. At the top the satellite heads due east at latitude
      $inclination$, so each degree of its orbit is $1/cos(inclination)$ degrees of longitude. Its
      angular speed, in units of the Earth's, must therefore be
    working: pace = cos(inclination)
  limit:
    kind: eccentricity
    symbol: e
    label: eccentricity that closes the loop
    round: 0.00001
    solver: eight_loop_limit(inclination)
    why: >
      By Kepler's second law, $'r'^2$ times the angular speed is always twice the ellipse's area
      over its period. With $'r' = 'a'*(1 + 'e')$ at apogee, the angular speed there is
      $sqrt(1 - limit^2)/(1 + limit)^2$ times its mean, which is the Earth's. Set this equal to
      $pace$, and square.
    solve: 1 - limit = pace^2*(1 + limit)^3
    between: [0, 1]
  eccentric:
    kind: arc
    symbol: E
    label: eccentric anomaly at the equator
    why: >
      The line of nodes passes through the Earth at right angles to the long axis. So the satellite crosses the
      equator abreast of the focus, which is $'a'*'e'$ from the ellipse's centre.
    working: cos(eccentric) = limit
  mean:
    kind: angle
    symbol: M
    label: mean anomaly at the equator
    why: Kepler's equation turns that place into a share of the area, and so of the period.
    working: mean = eccentric - limit*sin(eccentric)*(180°/pi)
  north_time:
    kind: time
    symbol: t_N
    label: time north of the equator
    round: 0.001
    solver: period*eight_north_share(limit)
    why: The southern part of the orbit runs from $-mean$ to $mean$, and the rest is northern.
    working: north_time = period*(1 - mean/180°)
    check: This is over half a day, as it must be with the slow end of the orbit in the north.
ask:
  inclination: {prompt: Find the inclination of the orbit., marks: 15, tolerance: 0.1°, precision: 0.01°}
  bearing: {prompt: "On the circular orbit, on what bearing does the track cross the equator northwards?", marks: 4, tolerance: 0.1°}
  speed: {prompt: How fast does the point below the satellite then move over the ground?, marks: 5, tolerance: 0.001, precision: 0.0001}
  limit: {prompt: Find the eccentricity of the new orbit., marks: 16, tolerance: 0.002, precision: 0.0001}
  north_time: {prompt: For how long in each revolution of the new orbit is the satellite north of the equator?, marks: 10, tolerance: 0.05, precision: 0.01}
goals:
  speed: On the circular orbit, how fast does the point below the satellite move over the ground as it crosses the equator?
  north_time: ""
scheme: {widest: 11, inclination: 4, ground: 2, speed: 7, pace: 10, limit: 7, eccentric: 4, mean: 3, north_time: 2}
mistakes:
  - change: {speed: ground, bearing: 90° - inclination}
    say: That is the motion over an Earth that does not turn. Subtract the ground's velocity, as a vector.
  - change: {speed: ground*sin(inclination), bearing: 0°}
    say: The eastward parts do not cancel. The ground moves east faster than the point below the satellite does.
  - change: {widest: 45°, inclination: arccos(tan(45° - width/2))}
    say: The track is widest 45° from the node only if the tilt is small. Here the widest point is further on.
  - change: {limit: (1 - pace^2)/(1 + pace^2)}
    say: You compared the speeds. The ground point follows the angular speed, and the apogee is also further away.
  - change: {mean: eccentric}
    say: The eccentric anomaly does not grow evenly with time. The mean anomaly does.
  - change: {north_time: period - north_time}
    say: That is the time in the south. The satellite lingers near its apogee, which is in the north.
hints:
  - The track's longitude is the satellite's right ascension less the angle through which the Earth has turned.
  - Motion over the ground is a difference of two velocities.
  - Which way does the track run at its northern end while there is a loop, and which way once there is none?
  - Equal areas are swept out in equal times. That gives both the angular speed at apogee and the time in the north.
formulas: [four-part-rule, orbits, ellipse]
figure: {draw: figure_eight, eccentricity: limit}
forms:
  - drop: [width, widest, inclination, ground, bearing, speed, pace, limit, eccentric, mean, north_time]
    given:
      speed: {kind: speed, label: speed over the ground, range: [0.345, 0.51], round: 0.001}
    valid:
      - {need: period > 0s, say: The period must be positive.}
      - need: 0 < speed < sqrt(2)*2*pi*radius/(period/1s)
        say: No prograde orbit gives that speed. It must be positive, and under √2 times the speed of the equator.
    statement:
      - >
        An invented navigation satellite goes eastwards round a circular orbit in exactly one sidereal day. The point
        of the ground directly below it draws a figure of eight, and moves over the ground at {{ speed }} as it crosses
        the equator. To serve northern customers better, the owners then make the orbit an ellipse. They keep its
        plane and its period, put its highest point over the northern end of the track, and stretch it only just
        enough that the track no longer crosses itself. The Earth is a uniform sphere, and nothing else disturbs the orbit.
      - >
        An invented survey satellite has a prograde circular orbit, with a period of one sidereal day. Its laser
        points straight down, and the spot runs round a figure of eight, passing a ship at rest on the equator at
        {{ speed }}. Years later the satellite is moved to a new orbit, with the same plane and period, on which it
        is furthest from the Earth when it is furthest north. This orbit is an ellipse, stretched only just enough
        that the track no longer crosses itself. The Earth is a uniform sphere, and nothing else disturbs the orbit.
    steps:
      ground:
        kind: speed
        symbol: V
        label: speed of the equator
        round: 0.00001
        why: >
          The track is a race between the satellite and the ground. The point below the satellite and a point of the
          equator each go round a great circle in one sidereal day, so both have the speed
        working: ground = 2*pi*radius/(period/1s)
      inclination:
        kind: arc
        symbol: i
        label: inclination
        solver: 2*arcsin(speed/(2*ground))
        why: >
          Motion over the ground is the difference of those two velocities, which at the equator are $inclination$
          apart. By the plane cosine rule,
        working: cos(inclination) = 1 - speed^2/(2*ground^2)
      widest:
        kind: angle
        symbol: u
        label: arc from the node to the widest point
        why: >
          On the circle, when the satellite has gone an arc $'u'$ from its node, the Earth has
          turned by $'u'$ too. But the satellite has gained only $'α'$ in right ascension, where the
          right-angled triangle with the equator gives $tan('α') = cos('i')*tan('u')$. With
          $'t' = tan('u')$, the lag obeys $tan('u' - 'α') = (1 - cos('i'))/(1/'t' + 't'*cos('i'))$.
          The denominator's terms have a fixed product, so their sum is least when they are equal:
          $'t'^2*cos('i') = 1$.
        working: widest = arctan(1/sqrt(cos(inclination)))
      width:
        kind: angle
        symbol: W
        label: span in longitude
        solver: 2*eight_half_width(inclination)
        why: There $tan('α') = 1/'t'$, so $'u' + 'α' = 90°$, and the lag is $2*widest - 90°$. The track strays as far to the other side.
        working: width = 4*widest - 180°
      pace:
        kind: number
        symbol: k
        label: angular speed at apogee that closes the loop, over the Earth's
        round: 0.00001
        why: >
          The northern loop exists because the track runs east at its top, against its westward
          drift lower down. A slower apogee shrinks the loop, which closes to a spike when the point
          there just keeps up with the ground. At the top the satellite heads due east at latitude
          $inclination$, so each degree of its orbit is $1/cos(inclination)$ degrees of longitude.
          Its angular speed, in units of the Earth's, must therefore be
        working: pace = cos(inclination)
      limit:
        kind: eccentricity
        symbol: e
        label: eccentricity that closes the loop
        round: 0.00001
        solver: eight_loop_limit(inclination)
        why: >
          By Kepler's second law, $'r'^2$ times the angular speed is always twice the ellipse's area
          over its period. With $'r' = 'a'*(1 + 'e')$ at apogee, the angular speed there is
          $sqrt(1 - limit^2)/(1 + limit)^2$ times its mean, which is the Earth's. Set this equal to
          $pace$, and square.
        solve: 1 - limit = pace^2*(1 + limit)^3
        between: [0, 1]
      eccentric:
        kind: arc
        symbol: E
        label: eccentric anomaly at the equator
        why: >
          The line of nodes passes through the Earth at right angles to the long axis. So the satellite crosses the
          equator abreast of the focus, which is $'a'*'e'$ from the ellipse's centre.
        working: cos(eccentric) = limit
      mean:
        kind: angle
        symbol: M
        label: mean anomaly at the equator
        why: Kepler's equation turns that place into a share of the area, and so of the period.
        working: mean = eccentric - limit*sin(eccentric)*(180°/pi)
      north_time:
        kind: time
        symbol: t_N
        label: time north of the equator
        round: 0.001
        solver: period*eight_north_share(limit)
        why: The southern part of the orbit runs from $-mean$ to $mean$, and the rest is northern.
        working: north_time = period*(1 - mean/180°)
        check: This is over half a day, as it must be with the slow end of the orbit in the north.
    ask:
      inclination: {prompt: Find the inclination of the orbit., marks: 9, tolerance: 0.1°, precision: 0.01°}
      width: {prompt: How many degrees of longitude does the figure of eight span from side to side?, marks: 15, tolerance: 0.1°, precision: 0.01°}
      limit: {prompt: Find the eccentricity of the new orbit., marks: 16, tolerance: 0.002, precision: 0.0001}
      north_time: {prompt: For how long in each revolution of the new orbit is the satellite north of the equator?, marks: 10, tolerance: 0.05, precision: 0.01}
    goals: [width, north_time]
    scheme: {ground: 2, inclination: 7, widest: 11, width: 4, pace: 10, limit: 7, eccentric: 4, mean: 3, north_time: 2}
    mistakes:
      - change: {inclination: arcsin(speed/ground)}
        when: speed < 0.99*ground
        say: The eastward parts do not cancel. Subtract the ground's velocity from the satellite's as a vector.
      - change: {width: width/2}
        say: That is how far the track strays to one side. It strays as far to the other.
      - change: {widest: 45°, width: 90° - 2*arctan(cos(inclination))}
        say: The track is widest 45° from the node only if the tilt is small. Here the widest point is further on.
      - change: {limit: (1 - pace^2)/(1 + pace^2)}
        say: You compared the speeds. The ground point follows the angular speed, and the apogee is also further away.
      - change: {mean: eccentric}
        say: The eccentric anomaly does not grow evenly with time. The mean anomaly does.
      - change: {north_time: period - north_time}
        say: That is the time in the south. The satellite lingers near its apogee, which is in the north.
  - drawn: false
    drop: [width, inclination, eccentric, mean, north_time]
    given:
      inclination: {kind: angle, symbol: i, label: inclination, range: [40°, 65°], round: 0.1°}
      eccentricity: {kind: eccentricity, symbol: e_1, label: eccentricity of the ellipse, range: [0.05, 0.4], round: 0.001, assume: 0}
    valid:
      - {need: 0° <= inclination <= 90°, say: Only a prograde orbit draws a figure of eight. Give an inclination from 0° to 90°.}
      - {need: eccentricity < 1, say: The eccentricity of an ellipse is less than 1.}
      - {need: period > 0s, say: The period must be positive.}
    statement: >
      A satellite's orbit has the inclination {{ inclination }} and a period of one sidereal day. At first it is a
      circle. Later it is an ellipse of eccentricity {{ eccentricity }}, with its apogee over the northern end of the
      track. The Earth is a uniform sphere.
    steps:
      widest:
        kind: angle
        symbol: u
        label: arc from the node to the widest point
        why: >
          On the circle, when the satellite has gone an arc $'u'$ from its node, the Earth has
          turned by $'u'$ too. But the satellite has gained only $'α'$ in right ascension, where the
          right-angled triangle with the equator gives $tan('α') = cos('i')*tan('u')$. With
          $'t' = tan('u')$, the lag obeys $tan('u' - 'α') = (1 - cos('i'))/(1/'t' + 't'*cos('i'))$.
          The denominator's terms have a fixed product, so their sum is least when they are equal:
          $'t'^2*cos('i') = 1$.
        working: widest = arctan(1/sqrt(cos(inclination)))
        cases:
          - {when: inclination == 90°, working: widest = 90°}
      half_width:
        kind: angle
        symbol: w
        label: greatest lag in longitude
        solver: eight_half_width(inclination)
        why: At the widest point $tan('α') = 1/'t'$, so $'u' + 'α' = 90°$.
        working: half_width = 2*widest - 90°
      eccentric:
        kind: arc
        symbol: E
        label: eccentric anomaly at the equator
        why: The line of nodes is at right angles to the long axis, so the satellite crosses the equator abreast of the focus.
        working: cos(eccentric) = eccentricity
      north_time:
        kind: time
        symbol: t_N
        label: time north of the equator
        round: 0.001
        solver: period*eight_north_share(eccentricity)
        why: Kepler's equation gives the share of the period that is spent in the south.
        working: north_time = period*(1 - eccentric/180° + eccentricity*sin(eccentric)/pi)
    ask:
      limit: {prompt: At what eccentricity would the track's northern loop vanish?, marks: 16, tolerance: 0.002, precision: 0.0001}
      half_width: {prompt: How far in longitude does the circle's track stray from its node?, marks: 15, tolerance: 0.05°}
      north_time: {prompt: For how long in each revolution of the ellipse is the satellite north of the equator?, marks: 10, tolerance: 0.05, precision: 0.01}
    goals: [limit, half_width]
    scheme: {}
    mistakes:
      - change: {speed: ground, bearing: 90° - inclination}
        say: That is the motion over an Earth that does not turn. Subtract the ground's velocity, as a vector.
    figure: figure_eight
