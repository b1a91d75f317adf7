format: 2
id: planet-after-opposition
number: 315
title: The loop of an asteroid
topic: planets
level: 4
given:
  drift: {kind: daily_rate, symbol: μ, label: westward motion at opposition, range: [0.13, 0.35], round: 0.0001}
  days: {kind: days, symbol: t, label: time since opposition, range: [15, 42], round: 1}
  year: {kind: period_days, symbol: T, label: length of the year, default: 365.25}
require: [0.3 < days/(year*retrograde/2) < 0.72]
valid:
  - need: 0 < drift*year/360° < 0.5
    say: An outer body at opposition moves west at under half the Sun's rate. Give drift in degrees a day, between 0 and 0.49.
  - need: 0 <= days/year < retrograde_years(axis_from_drift(drift*year))/2
    say: The asteroid must still be moving west when it hides the star. Give fewer days.
statement:
  - >
    An invented asteroid is discovered at the very moment of its opposition, moving west among the stars at
    {{ drift }}. Still moving west, it hides a star {{ days }} later. Nothing else is measured. Assume that it and
    the Earth go round the Sun in the same sense, on circles in the ecliptic. A year is {{ year }}. Ignore the size
    of the Earth and the travel time of light.
  - >
    A survey catches an invented asteroid exactly opposite the Sun. Its short trail shows that its ecliptic
    longitude is falling at {{ drift }}. It passes in front of a star {{ days }} later, before that fall has ended.
    Its orbit and the Earth's may be taken as circles in one plane, followed in the same sense. A year is
    {{ year }}. Ignore the size of the Earth and the travel time of light.
steps:
  ratio:
    symbol: q
    label: ratio of the Sun's motion to the drift
    round: 0.00001
    why: >
      The drift is the Earth overtaking the asteroid, and so it measures the orbit. Take the Earth's radius and speed as units.
      By Kepler's third law the asteroid's speed is $1/sqrt(axis)$. At opposition both move across the line of sight,
      which is $axis - 1$ long, so the drift is $(1 - 1/sqrt(axis))/(axis - 1) = 1/(axis + sqrt(axis))$ of the Earth's angular speed. The reciprocal is
    working: ratio = 360°/(year*drift)
  axis:
    kind: au
    symbol: a
    label: radius of the orbit
    round: 0.00001
    solver: axis_from_drift(drift*year)
    why: $axis + sqrt(axis) = ratio$ is a quadratic in $sqrt(axis)$. Take its positive root.
    working: axis = ((sqrt(1 + 4*ratio) - 1)/2)^2
  period:
    kind: years
    symbol: P
    label: sidereal period
    round: 0.00001
    working: period = axis^1.5
  station:
    kind: arc
    symbol: θ
    label: lead at which it stands still
    solver: 180°*retrograde_years(axis)/lap_time(1, period)
    why: >
      The asteroid stands still when the relative velocity lies along the line of sight. Let the Earth lead it by $station$ at the Sun,
      and resolve along and across the Earth's radius. The line of sight has the parts $axis*cos(station) - 1$ and $-axis*sin(station)$,
      and the relative velocity $sin(station)/sqrt(axis)$ and $cos(station)/sqrt(axis) - 1$. They are parallel if
      $(axis + 1/sqrt(axis))*cos(station) = 1 + sqrt(axis)$, that is if
    working: cos(station) = (axis + sqrt(axis))/(1 + axis^1.5)
  retrograde:
    kind: years
    symbol: τ
    label: time spent moving west
    round: 0.00001
    solver: retrograde_years(axis)
    why: The motion is symmetric about opposition, so between the two stops the Earth gains twice that angle.
    working: retrograde = (2*station/360°)*period/(period - 1yr)*1yr
  swing:
    kind: signed_angle
    symbol: i_s
    label: angle at the asteroid at the stop
    solver: 180°*retrograde/period - after_opposition(axis, retrograde/2).lon_shift
    why: At the second stop, the Earth's lead turns the line of sight west of the asteroid's own radius by the angle at the asteroid.
    working: tan(swing) = sin(station)/(axis - cos(station))
    keep: abs(swing) < 90°
    because: The angle faces the shorter of the two radii, so it is acute.
  arc:
    kind: angle
    symbol: σ
    label: length of the westward arc
    solver: -2*after_opposition(axis, retrograde_years(axis)/2).lon_shift
    why: Meanwhile that radius has itself turned east, for half the time $retrograde$. The other half of the arc comes before opposition.
    working: arc = 2*(swing - 180°*retrograde/period)
  gap:
    kind: angle
    symbol: G
    label: Earth's lead on the later day
    why: Now place the star, which is on the line of sight after $days$. First find how far the Earth has drawn ahead.
    working: gap = 360°*(days/year)*(1 - 1yr/period)
  distance:
    kind: au
    symbol: Δ
    label: distance on that day
    round: 0.00001
    solver: after_opposition(axis, days/year).distance
    why: Use the cosine rule in the triangle with the Sun.
    working: distance = sqrt(1 + axis^2 - 2*axis*cos(gap))
  turned:
    kind: signed_angle
    symbol: i
    label: angle at the asteroid
    solver: 360°*days/(year*period) - after_opposition(axis, days/year).lon_shift
    why: Use the sine rule for the angle at the asteroid.
    working: sin(turned) = sin(gap)/distance
    keep: abs(turned) < 90°
    because: It faces the shorter of the two radii, so it is acute. The angle at the Earth need not be.
  lon_shift:
    kind: signed_angle
    symbol: Δλ
    label: star's longitude from the place of opposition
    solver: after_opposition(axis, days/year).lon_shift
    why: The asteroid's radius has turned east from the line of opposition, and the line of sight is $turned$ west of it.
    working: lon_shift = 360°*(days/year)*(1yr/period) - turned
  last_turn:
    kind: angle
    symbol: v
    label: Earth's turn from opposition to the last passage
    solver: 360°*years_to_return(axis, lon_shift)
    why: >
      The star is inside the westward arc, so the asteroid passes it three times: going east, west and east again. The
      star has one direction from the Sun and the Earth, so it is hidden whenever both bodies are equally far from the
      Sun's line to it, on the same side. Let the Earth have turned through $last_turn$, and look after the second stop.
    solve: sin(last_turn - lon_shift) = axis*sin(last_turn*1yr/period - lon_shift)
    between: [180°*retrograde/1yr, 540°*retrograde/1yr]
  first_turn:
    kind: angle
    symbol: w
    label: Earth's turn from the first passage to opposition
    solver: 360°*years_to_return(axis, -lon_shift)
    why: The motion is symmetric about opposition, but the star is not. Running time backwards changes the sign of $lon_shift$.
    solve: sin(first_turn + lon_shift) = axis*sin(first_turn*1yr/period + lon_shift)
    between: [180°*retrograde/1yr, 540°*retrograde/1yr]
  span:
    kind: days
    symbol: t_13
    label: time from the first passage to the last
    round: 0.01
    solver: year*(years_to_return(axis, lon_shift) + years_to_return(axis, -lon_shift))
    working: span = year*(first_turn + last_turn)/360°
    check: >
      This is {{ span/(retrograde*year) | number 0.1 }} times the {{ retrograde*year | days 1 }} of westward motion.
      It should be near 2, since each half of the arc must be covered twice.
ask:
  axis: {prompt: Find the radius of its orbit., marks: 10, tolerance: 0.01, precision: 0.001}
  station: {prompt: Find the angle at the Sun between it and the Earth when it stands still among the stars., marks: 10, tolerance: 0.2°, precision: 0.01°}
  retrograde: {prompt: "For what part of a year does it move west, from one stop to the next?", marks: 3, tolerance: 0.002, precision: 0.0001}
  arc: {prompt: "Through how many degrees does it move west around this opposition, from the start of that motion to its end?", marks: 6, tolerance: 0.15°, precision: 0.01°}
  lon_shift: {prompt: "Find the star's ecliptic longitude, less that of the asteroid at opposition.", marks: 7, tolerance: 0.05°, precision: 0.001°}
  span:
    prompt: In the year centred on the opposition, how many days pass between the first time that it hides this star and the last?
    marks: 14
    tolerance: 0.6
    precision: 0.1
goals: [arc, span]
scheme: {ratio: 7, axis: 2, period: 1, station: 10, retrograde: 2, swing: 2, arc: 3, gap: 1, distance: 1, turned: 2, lon_shift: 3, last_turn: 10, first_turn: 5, span: 1}
mistakes:
  - change: {first_turn: last_turn}
    say: The first and last passages are not equally far from opposition, since the star is west of the middle of the arc.
  - change: {span: year*last_turn/360° - days}
    say: That is counted from the westward passage. The asteroid had already passed the star, going east, before opposition.
  - change: {ratio: 1 + ratio + sqrt(1 + ratio)}
    say: That is the drift of a body at rest. The asteroid's own speed takes away part of the Earth's.
  - change: {station: arccos(1/axis), arc: abs(arc)}
    say: At quadrature the Earth heads straight away from the asteroid, but the asteroid is moving too. It stops earlier.
  - change: {arc: arc/2}
    say: That is the part after opposition. As much again comes before it.
  - change: {arc: drift*retrograde*year}
    say: The drift is fastest at opposition, and falls to zero at both ends.
hints:
  - What you see is the asteroid's velocity less the Earth's. Both speeds follow from the radii of the orbits.
  - The westward motion ends when that relative velocity points along the line of sight.
  - At any moment, the triangle with the Sun gives the direction of the line of sight.
  - Sketch the longitude against time, before opposition too. The lines to a star from the Sun and the Earth are parallel.
formulas: orbits
figure: {draw: stationary_point, axis: axis, station: station, swing: swing}
forms:
  - drop: [drift, days, ratio, axis, period, station, retrograde, swing, arc, gap, distance, turned, lon_shift, last_turn, first_turn, span]
    given:
      west: {kind: period_days, symbol: τ, label: time spent moving west, range: [76, 124], round: 0.1}
      share: {range: [0.25, 0.6], round: 0.01, hidden: true}
      apart: {kind: angle, symbol: σ, label: angle between the stars, from: share*180°/(axis_from_retrograde(west/year)^1.5 - 1), round: 0.1°}
    require: []
    valid:
      - {need: 0.206 < west/year < 0.379, say: "Give west in days, between 0.206 and 0.379 of a year, as for an orbit of 1.6 to 10 au."}
      - need: 0° <= apart < 180°/(axis_from_retrograde(west/year)^1.5 - 1)
        say: The asteroid must reach the second star before conjunction. Give apart as a smaller angle to the east.
    statement:
      - >
        An observer with a clock, but no means of measuring angles, follows an invented asteroid. It stops among the
        stars, moves west for {{ west }}, and stops again. Halfway through that time it hides a faint star. A
        catalogue puts a second star on the ecliptic, {{ apart }} east of the first.
        Assume that the asteroid circles the Sun outside the Earth's circular orbit, in the same plane and sense. A year is {{ year }}. Ignore the
        size of the Earth and the travel time of light.
      - >
        All that survives of the notes on an invented asteroid is that its retrograde motion lasted {{ west }}, and that it
        passed in front of a star at the very middle of that time. A second star lies on the ecliptic, {{ apart }} east of the first.
        Take the asteroid's orbit to be a circle outside the Earth's circular one, in the same plane and
        followed in the same sense. A year is {{ year }}. Ignore the size of the Earth and the travel time of light.
    steps:
      half_turn:
        kind: angle
        symbol: u
        label: Earth's turn from opposition to the stop
        why: >
          The asteroid stands still when its velocity relative to the Earth lies along the line of sight, and just one
          orbit makes that happen at the right time. The motion is symmetric about opposition, which is therefore when it
          hides the star. From then to the stop the Earth turns through
        working: half_turn = 180°*west/year
      axis:
        kind: au
        symbol: a
        label: radius that makes it stop then
        round: 0.0001
        solver: axis_from_retrograde(west/year)
        why: >
          Take the Earth's radius and speed as units, so that by Kepler's third law the asteroid's speed is $1/sqrt(axis)$.
          Let the Earth lead it by $station$ at the Sun, and resolve along and across the Earth's radius. The line of sight has the parts
          $axis*cos(station) - 1$ and $-axis*sin(station)$, and the relative velocity $sin(station)/sqrt(axis)$ and $cos(station)/sqrt(axis) - 1$.
          They are parallel if $(axis + 1/sqrt(axis))*cos(station) = 1 + sqrt(axis)$. The lead is also the Earth's turn less the asteroid's,
          $half_turn/axis^1.5$. Apart from the Earth's own orbit, one radius satisfies both.
        solve: half_turn*(1 - 1/axis^1.5) = arccos((axis + sqrt(axis))/(1 + axis^1.5))
        between: [1.2, 10]
      period:
        kind: years
        symbol: P
        label: sidereal period
        round: 0.0001
        working: period = axis^1.5
      station:
        kind: angle
        symbol: θ
        label: Earth's lead at the stop
        working: station = half_turn*(1 - 1yr/period)
      later_turn:
        kind: angle
        symbol: v
        label: Earth's turn until it sees the second star hidden
        solver: 360°*years_to_reach(axis, apart)
        why: >
          The second star is so far away that it has one direction from the Sun and the Earth, $apart$ from the line of
          opposition. The asteroid hides it when both bodies are equally far from the Sun's line to that star, on the same
          side. Let the Earth have turned through $later_turn$ by then, and look between the stop and conjunction.
        solve: sin(later_turn - apart) = axis*sin(later_turn*1yr/period - apart)
        between: [half_turn, 180°/(1 - 1yr/period)]
      later:
        kind: days
        symbol: t
        label: time between the two stars
        round: 0.01
        solver: year*years_to_reach(axis, apart)
        working: later = year*later_turn/360°
        check: >
          This lies between the stop, after {{ west/2 | days 1 }}, and conjunction, after
          {{ year/2/(1 - 1/period) | days 1 }}, while the asteroid is moving east in the evening sky.
    ask:
      half_turn: {prompt: Through what angle does the Earth go round the Sun between the opposition and the end of the westward motion?, marks: 4, tolerance: 0.1°, precision: 0.01°}
      axis: {prompt: Find the radius of the asteroid's orbit., marks: 22, tolerance: 1%, precision: 0.001}
      station: {prompt: Find the angle at the Sun between the Earth and the asteroid when that motion ends., marks: 4, tolerance: 0.3°, precision: 0.01°}
      later: {prompt: How many days after hiding the first star does the asteroid first reach the second?, marks: 20, tolerance: 1.5, precision: 0.1}
    goals: [axis, later]
    scheme: {half_turn: 6, axis: 24, period: 2, later_turn: 16, later: 2}
    mistakes:
      - change: {later_turn: apart*period}
        say: That is when it reaches the star's direction as seen from the Sun. The Earth sees it further west.
      - change: {axis: 1/cos(half_turn)}
        say: That holds for a body at rest. The asteroid's own motion changes both the Earth's lead and the place of the stop.
      - change: {later: later - west/2}
        say: That is counted from the stop. The first star was hidden at opposition.
    hints:
      - What you see is the asteroid's velocity less the Earth's. At a stop, that points along the line of sight.
      - The radius fixes the asteroid's speed, and so the time of the stop. Expect to solve an equation by trial.
      - The lines to a star from the Sun and from the Earth are parallel.
    figure: {draw: stationary_point, axis: axis, station: station}
  - drawn: false
    drop: [drift, days, year, ratio, axis, period, station, retrograde, swing, arc, gap, distance, turned, lon_shift, last_turn, first_turn, span]
    given:
      axis: {kind: au, symbol: a, label: radius of the outer orbit, range: [1.5, 6], round: 0.01}
      years: {kind: years, symbol: t, label: time since opposition, range: [0.1, 1], round: 0.01}
    require: []
    valid:
      - {need: axis > 1, say: "Only an outer planet comes to opposition, so axis must be more than 1, in radii of the home planet's orbit."}
    statement: >
      A planet's orbit has the radius {{ axis }}, and it was at opposition {{ years }} ago. The units are those of
      the home planet's orbit, and both are circles in one plane.
    steps:
      period: {kind: years, symbol: P, label: sidereal period, round: 0.00001, why: Use Kepler's third law., working: period = axis^1.5}
      gap: {kind: angle, symbol: G, label: home planet's lead, working: gap = 360°*years*(1/1yr - 1/period)}
      distance:
        kind: au
        symbol: Δ
        label: distance
        round: 0.00001
        solver: after_opposition(axis, years).distance
        why: Use the cosine rule in the triangle with the star.
        working: distance = sqrt(1 + axis^2 - 2*axis*cos(gap))
      lon_shift:
        kind: signed_angle
        symbol: Δλ
        label: change of longitude
        solver: after_opposition(axis, years).lon_shift
        why: The line of sight is west of the planet's own radius by the angle at the planet, which is acute.
        working: lon_shift = 360°*years/period - arcsin(sin(gap)/distance)
      area:
        unit: au²
        symbol: A
        label: area of the triangle
        solver: after_opposition(axis, years).area
        working: area = axis*abs(sin(gap))/2
      station:
        kind: arc
        symbol: θ
        label: lead at the stationary point
        solver: 180°*retrograde_years(axis)/lap_time(1, period)
        why: The planet stands still when the relative velocity lies along the line of sight.
        working: cos(station) = (axis + sqrt(axis))/(1 + axis^1.5)
      retrograde:
        kind: years
        symbol: τ
        label: time spent moving west
        round: 0.00001
        solver: retrograde_years(axis)
        working: retrograde = (2*station/360°)*period/(period - 1yr)*1yr
    ask:
      period: {prompt: Find its period., marks: 4, tolerance: 0.01, precision: 0.001}
      gap: {prompt: Find the angle that the home planet has gained on it., marks: 6, tolerance: 0.2°, precision: 0.01°}
      distance: {prompt: Find its distance., marks: 8, tolerance: 0.01, precision: 0.001}
      lon_shift: {prompt: "Find the change of its longitude, positive to the east.", marks: 12, tolerance: 0.2°, precision: 0.01°}
      area: {prompt: Find the area of the triangle of the star and both planets., marks: 4, tolerance: 0.01, precision: 0.001}
      retrograde: {prompt: For how long does it move west around each opposition?, marks: 16, tolerance: 0.002, precision: 0.0001}
    goals: [lon_shift, retrograde]
    scheme: {}
    mistakes:
      - {change: {lon_shift: 360°*years/period}, say: That is the change as seen from the star.}
    hints: [Draw the triangle of the star and both planets.]
    figure: {draw: stationary_point, axis: axis, station: station}
