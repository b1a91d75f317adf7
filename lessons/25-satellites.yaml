format: 1
id: satellites
title: Satellites
topic: satellites
needs: [moon]
problems: [satellite-pass, ground-track, figure-eight-track, orbit-occultation]

aim: >
  A satellite’s orbit stays fixed among the stars, while the ground turns underneath.

teach:
  - title: A pass overhead
    problem: satellite-pass
    figure: 1
    text: |
      Kepler's third law holds round any planet, with that planet's own GM. Measure the orbit's
      radius $orbit_radius$ from the centre, not from the ground. With GM in km³/s² and the radius
      in km, the period is 2π√($orbit_radius$³/GM) seconds.

      You see a satellite only while it is above the plane of your horizon. Take an orbit over the
      equator of a planet of radius $radius$. Your horizon touches the planet at the latitude $lat$,
      so it cuts the orbit's plane in a line $radius/cos(lat)$ from the centre. You see the part of
      the orbit beyond that line, an arc $half_arc$ on each side of the meridian:

      $cos(half_arc) = radius/(orbit_radius*cos(lat))$

      The ground turns too, once in a sidereal day $spin$. So a satellite of period $period$ gains
      on you at the rate

      $drift = 360°/period - 360°/spin$

      and a pass lasts $2*half_arc/abs(drift)$. A fast satellite rises in the west, and a slow one
      in the east. One that keeps pace is **geostationary**, and hangs still.

  - title: The track on the ground
    problem: ground-track
    figure: 1
    text: |
      The point under a satellite draws its **ground track**. For a satellite, the inclination
      $inclination$ and the nodes are measured on the equator. An inclination over 90° means a
      retrograde orbit.

      The orbit, the equator and the satellite's meridian make a right-angled triangle, just as the
      ecliptic did for the Sun. After an arc $u1$ from the ascending node, the latitude is given by

      $sin(lat1) = sin(inclination)*sin(u1)$

      The tangent of the longitude gained is $cos(inclination)*tan(u1)$. From that longitude, take
      away the Earth's turning. So each crossing of the equator falls west of the last. A
      **Sun-synchronous** orbit swings round once a year, to keep up with the Sun, so under it the
      Earth turns once in 24 hours exactly.

      With a period of one sidereal day, a tilted orbit first lags behind the ground and then
      catches up, and its track is a figure of eight. To find the widest point, you need the least
      value of a sum x + y whose product is fixed. Since (x + y)² = (x − y)² + 4xy, it comes when
      the two are equal. The satellite's velocity over the ground is its own less the ground's, as
      vectors.

  - title: Looking back
    problem: orbit-occultation
    text: |
      From an orbit of radius r, the Earth is a disc whose angular radius has the sine R/r, since a
      grazing ray is at right angles to the Earth's radius. That disc goes round the sky once in
      each orbit. When one body hides another, it is an **occultation**. A star at $dec$ from the
      orbit's plane vanishes when the disc's centre still has the arc $inner_arc$ to go. The disc's
      radius $inner_size$ is then a hypotenuse:

      $cos(inner_size) = cos(dec)*cos(inner_arc)$

example: {problem: satellite-pass, seed: 6}
exercise: {problem: satellite-pass, seed: 2, from: half_arc}
