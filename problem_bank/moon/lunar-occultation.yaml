format: 2
id: lunar-occultation
number: 322
title: Chasing an occultation
topic: moon
level: 4
given:
  site: {pick: cities}
  lat: {kind: latitude, from: site.lat, round: 0.1°}
  lon: {kind: longitude, from: site.lon, round: 0.1°, assume: 0°}
  # The Moon moves due east only at its monthly extremes of declination.
  extreme: {kind: angle, range: [18.6°, 28.4°], round: 0.1°, hidden: true}
  dec: {kind: declination, label: star's declination, from: extreme*sign(lat)*(1 if abs(lat) > 30° else -1), round: 0.1°}
  limb: {kind: choice, label: nearer limb, options: [southern, northern], from: "'southern' if mod(round(dec/0.1°), 2) == 0 else 'northern'", assume: southern}
  gap: {kind: angle, symbol: g, label: star's depth inside the limb, range: [0.03°, 0.15°], round: 0.001°}
  moon_size: {kind: angle, symbol: θ, label: Moon's angular diameter, from: "2*arcsin(1737km/topocentric(lat, 0h, dec, 384400/6378).distance/6378km)", round: 0.001°}
  min_alt: {kind: altitude, label: least altitude, range: [10°, 30°], round: 1°, optional: true}
  moon_radius: {kind: radius, symbol: r, label: radius of the Moon, default: 1737 km}
  radius: {kind: radius, label: radius of the Earth, default: 6378 km}
  distance: {kind: distance, label: radius of the Moon's orbit, default: 384400 km}
  month: {kind: period_days, symbol: P, label: sidereal month, default: 27.3217 d}
  spin: {kind: seconds, symbol: T, label: sidereal day, default: 86164.1 s}
spread:
  - [limb == 'southern', limb == 'northern']
  - [lat > 0 and dec < 0, lat < 0 and dec < 0, lat > 0 and dec > 0, lat < 0 and dec > 0]
require:
  - 10° < abs(lat - dec) < 55° and abs(lat) > 8°
  - 6° < abs(central_lat - dec) < 48° and 12° < abs(central_lat) < 62° and abs(end_lat) < 62°
valid:
  - need: moon_size > 0° and 0° <= gap <= moon_size
    say: The gap must be from zero to the Moon's diameter. Bare numbers are in degrees, so type 31′ for arcminutes.
  - need: abs(lat - dec) <= 90°
    say: The star never rises at that latitude.
  - need: abs(sin(lat - dec) + (1 if limb == 'southern' else -1)*moon_radius*(1 - 2*gap/moon_size)/radius) <= 1
    say: The occultation is central nowhere, since the axis of the Moon's shadow misses the Earth.
  - need: abs(dec + arcsin(sin(lat - dec) + (1 if limb == 'southern' else -1)*moon_radius*(1 - 2*gap/moon_size)/radius)) <= 90°
    say: The occultation is central nowhere on this meridian, since the axis of the Moon's shadow passes beyond the pole.
  - need: spin > 0s and distance*spin > radius*month*(24h/1d)
    say: The Moon must move faster than the equator. Check the distance, month and spin.
  - need: min_alt >= 0° and abs(sin(lat - dec) + (1 if limb == 'southern' else -1)*moon_radius*(1 - 2*gap/moon_size)/radius) < cos(min_alt)
    say: min_alt must be from 0° up to the greatest altitude at which the occultation is central.
statement:
  - >
    Suppose that the Moon is to hide a star of declination {{ dec }}. At {{ site.name }} (latitude {{ lat }},
    longitude {{ lon }}), mid-occultation comes just as the star crosses the meridian. The star is then {{ gap }}
    inside the {{ limb }} limb of a Moon {{ moon_size }} across. Two teams each want to see the star pass behind the
    very centre of the disc. Team A stays on the meridian of {{ site.name }}. Team B can go anywhere on land or sea,
    and wants its own central passage to come as late as possible in UT, with the star at least {{ min_alt }} high.
    The Moon's orbit is a circle, which carries it due east throughout the event. The Earth is a sphere. Ignore
    refraction, daylight and the Earth's motion round the Sun.
  - >
    An imagined forecast for {{ site.name }} (latitude {{ lat }}, longitude {{ lon }}) has a star of declination
    {{ dec }} deepest behind the Moon at the moment of its upper transit. It will lie {{ gap }} inside the
    {{ limb }} limb, and the disc will be {{ moon_size }} wide. Team A moves along the meridian until the
    occultation is central, with the star passing behind the middle of the disc. Team B, on land or at sea, wants to
    be the last people on Earth to see it central with the star {{ min_alt }} or more above the horizon. Take a
    spherical Earth, and a Moon on a circular orbit that carries it due east during these hours. Ignore refraction,
    daylight and the Earth's motion round the Sun.
steps:
  site_y:
    kind: offset_km
    symbol: y_0
    label: city's place as seen from the star
    round: 0.1
    why: >
      Look at the Earth from the star. Its rays are parallel, so the Moon's shadow is a cylinder of
      the Moon's own radius, and its outline slides in a straight line across the Earth's disc while
      the ground turns beneath. Measure $'x'$ to the east and $'y'$ to the north from the middle of
      that disc, where the star is overhead. The city is $lat - dec$ along the meridian from there.
    working: site_y = radius*sin(lat - dec)
  miss:
    kind: offset_km
    symbol: b
    label: city's distance from the shadow's axis
    round: 0.1
    why: >
      The ray from the star to the city passes the Moon's centre at the same distance as the city is
      from the shadow's axis. The Moon's own disc gives the scale.
    working: miss = moon_radius*(1 - 2*gap/moon_size)
  axis_y:
    kind: offset_km
    symbol: y
    label: path of the shadow's axis
    round: 0.1
    why: The ray passes south of the Moon's centre, so the axis is north of the city. Moving due east, it keeps this $'y'$.
    working: axis_y = site_y + miss
    cases:
      - when: limb == 'northern'
        why: The ray passes north of the Moon's centre, so the axis is south of the city. Moving due east, it keeps this $'y'$.
        working: axis_y = site_y - miss
  central_lat:
    kind: latitude
    symbol: φ_A
    label: latitude of team A
    round: 0.001°
    solver: occultation_latitude(dec, axis_y, radius)
    why: Team A stands where the axis meets the meridian, so $radius*sin(central_lat - dec) = axis_y$.
    working: central_lat = dec + arcsin(axis_y/radius)
  moon_speed:
    kind: speed
    symbol: v_M
    label: speed of the shadow in space
    round: 0.00001
    why: The shadow moves with the Moon, which goes round once among the stars in a sidereal month.
    working: moon_speed = 2*pi*distance/(month*(24h/1d)/1s)
  speed:
    kind: speed
    label: speed of the shadow past team A
    round: 0.00001
    solver: occultation_ground_speed(central_lat, radius, spin, distance, month)
    why: The Earth's spin carries the team east too, round its parallel. Near the meridian that motion is parallel to the shadow's.
    working: speed = moon_speed - 2*pi*radius*cos(central_lat)/(spin/1s)
  duration:
    kind: period_hours
    symbol: τ
    label: length of the central occultation
    round: 0.001
    why: A whole diameter of the shadow must pass. The bend in the team's path changes this by under 1%.
    working: duration = 2*moon_radius/speed*1s
  end_x:
    kind: offset_km
    symbol: x
    label: shadow's travel to team B
    round: 0.1
    why: >
      Places that have the star at the altitude $min_alt$ form a circle of radius $radius*cos(min_alt)$ on
      the Earth's disc, and inside it the star is higher. Team B waits where the axis leaves that circle,
      on the east.
    working: end_x = sqrt((radius*cos(min_alt))^2 - axis_y^2)
  wait:
    kind: time
    symbol: t
    label: time from team A's mid-occultation to team B's
    round: 1s
    why: The disc's axes do not turn with the ground, so the full speed of the Moon counts here.
    working: wait = end_x/moon_speed*1s
  end_lat:
    kind: latitude
    symbol: φ_B
    label: latitude of team B
    round: 0.001°
    solver: occultation_place(dec, axis_y, min_alt, moon_speed, radius, spin).lat
    why: >
      That place is $radius*sin(min_alt)$ from the Earth's centre towards the star, and $axis_y$
      along $'y'$. Add the parts of these two that lie along the Earth's axis.
    working: sin(end_lat) = sin(min_alt)*sin(dec) + axis_y*cos(dec)/radius
  end_hour:
    kind: signed_angle
    symbol: H
    label: star's hour angle at team B
    round: 0.001°
    why: >
      The place is $radius*cos(end_lat)$ from the Earth's axis, and $end_x$ east of the plane of the
      star's hour circle. That gives the sine, and the cosine rule for the altitude gives the cosine.
    working:
      - sin(end_hour) = end_x/(radius*cos(end_lat))
      - cos(end_hour) = (sin(min_alt) - sin(end_lat)*sin(dec))/(cos(end_lat)*cos(dec))
  end_lon:
    kind: longitude
    symbol: λ_B
    label: longitude of team B, on the turning Earth
    round: 0.01°
    solver: wrap180(lon + occultation_place(dec, axis_y, min_alt, moon_speed, radius, spin).lon)
    why: >
      By then the Earth has turned, and the star's hour angle at the city is $360°*wait/spin$. The
      difference of the two hour angles is the difference of longitude.
    working: end_lon = lon + end_hour - 360°*wait/spin
    check: The shadow outruns the ground, so team B is east of the city, with the star sinking in its west.
ask:
  central_lat: {prompt: Find the latitude of team A., marks: 14, tolerance: 0.4°}
  speed: {prompt: "At mid-occultation, how fast does the Moon move relative to team A?", marks: 7, tolerance: 0.005}
  duration: {prompt: For how long is the star hidden from team A?, marks: 3, tolerance: 1.2%, precision: 0.001}
  wait: {prompt: How long after team A's mid-occultation does team B's come?, marks: 10, tolerance: 1 min}
  end_lat: {prompt: Find the latitude of team B., marks: 6, tolerance: 0.4°}
  end_lon: {prompt: Find its longitude., marks: 10, tolerance: 0.5°}
goals:
  duration: For how long is the star hidden from team A?
  end_lon: To what longitude must team B go?
scheme: {site_y: 6, miss: 3, axis_y: 3, central_lat: 2, moon_speed: 2, speed: 6, duration: 2, end_x: 8, wait: 3, end_lat: 5, end_hour: 4, end_lon: 6}
mistakes:
  - change: {axis_y: 2*site_y - axis_y}
    say: You went the wrong way. Travelling north moves the Moon south against the stars.
  - change: {speed: moon_speed}
    say: The observer is not at rest. The Earth's spin carries the team the same way as the Moon.
  - change: {speed: 2*moon_speed - speed}
    say: The Moon and the ground both move east, so their speeds subtract.
  - change: {speed: moon_speed - 2*pi*radius/(spin/1s)}
    say: That is the speed of the equator. A parallel is smaller, by the cosine of its latitude.
  - change: {speed: moon_speed - 2*pi*radius*cos(lat)/(spin/1s)}
    say: That is the speed past the city. Team A is on another parallel.
  - change: {end_lon: lon + end_hour}
    say: The Earth turns while the shadow travels from one team to the other.
  - change: {wait: end_x/speed*1s}
    say: The speed relative to team A holds only for team A. Across the Earth's disc the shadow has the Moon's own speed.
honest:
  - change: {miss: (moon_size/2 - gap)*(pi/180°)*distance}
    say: The angle is turned into a length with the Moon's distance from the Earth's centre.
  - change: {duration: 2*moon_radius/(moon_speed - (moon_speed - speed)*sin(180°*duration/spin)/(pi*duration/spin))*1s}
    say: The team is followed round its parallel.
hints:
  - Think of the star as a lamp. What shape is the Moon's shadow, and how big is it at the Earth?
  - Draw the Earth's disc as the star sees it, with the path of the shadow's centre. Where on it does the star have a given altitude?
  - Work in axes that do not turn, and put the Earth's spin in afterwards.
formulas: [horizontal, sidereal-time]
figure: {draw: star_shadow, place: site_y/radius, axis: axis_y/radius, alt: min_alt, way: 1}
forms:
  - drop: [gap, moon_size, limb, min_alt, site_y, miss, axis_y, central_lat, moon_speed, speed, duration, end_x, wait, end_lat, end_hour, end_lon]
    given:
      true_miss: {kind: offset_km, range: [1050, 1550], round: 1, hidden: true}
      side: {kind: choice, label: side of the Moon's centre, options: [south, north], from: "'south' if mod(true_miss/1km, 2) == 0 else 'north'"}
      hidden_for:
        kind: minutes
        symbol: τ
        label: length of the occultation
        from: 2*sqrt((1737km)^2 - true_miss^2)/occultation_ground_speed(lat, 6378km, 86164.1s, 384400km, 27.3217d)*1s
        round: 0.1 min
      min_alt: {kind: altitude, label: least altitude, range: [10°, 30°], round: 1°}
    spread:
      - [dec > 0, dec < 0]
    require:
      - 10° < abs(lat - dec) < 55° and abs(lat) > 8°
      - abs(edge_lat - dec) < 50° and abs(edge_lat) < 70° and abs(end_lat) < 62°
    valid:
      - need: abs(lat - dec) <= 90° and min_alt >= 0°
        say: The star must be above the horizon.
      - need: spin > 0s and 0km <= occultation_ground_speed(lat, radius, spin, distance, month)*hidden_for/1s <= 2*moon_radius
        say: hidden_for must be from zero to the length of a central occultation. A bare number is in minutes.
      - need: >-
          (1 if side == 'south' else -1)*sin(lat - dec) + (moon_radius
          + sqrt(moon_radius^2 - (occultation_ground_speed(lat, radius, spin, distance, month)*hidden_for/1s/2)^2))/radius
          <= (cos(dec) if (1 if side == 'south' else -1)*dec > 0° else 1)
        say: No graze is seen on that side, since the edge of the Moon's shadow passes beyond the pole or misses the Earth.
      - need: >-
          abs(sin(lat - dec) + (1 if side == 'south' else -1)
          *sqrt(moon_radius^2 - (occultation_ground_speed(lat, radius, spin, distance, month)*hidden_for/1s/2)^2)/radius)
          < cos(min_alt)
        say: min_alt must be less than the greatest altitude at which the occultation is central.
    statement:
      - >
        Suppose that at {{ site.name }} (latitude {{ lat }}, longitude {{ lon }}) the Moon hides a star of
        declination {{ dec }} for {{ hidden_for }}. Halfway through, the star is on the meridian, {{ side }} of the
        Moon's centre. Team A is further {{ 'north' if side == 'south' else 'south' }} on the same meridian, and
        sees the star just graze the limb. Team B, on land or at sea, is the first on Earth to have the star behind
        the very centre of the disc while it is at least {{ min_alt }} high. The Moon's orbit is a circle, which
        carries it due east throughout the event. The Earth is a sphere. Ignore refraction, daylight and the Earth's
        motion round the Sun.
      - >
        In an imagined forecast, a star of declination {{ dec }} passes behind the Moon, {{ side }} of its centre,
        as seen from {{ site.name }} (latitude {{ lat }}, longitude {{ lon }}). It is gone for {{ hidden_for }}, and
        its upper transit falls in the middle of that time. Team A travels due
        {{ 'north' if side == 'south' else 'south' }} to the last place from which the star is hidden at all. Team B
        can go anywhere on land or sea, and wants the star behind the middle of the disc as early as possible in UT,
        at an altitude of {{ min_alt }} or more. Take a spherical Earth, and a Moon on a circular orbit that carries
        it due east during these hours. Ignore refraction, daylight and the Earth's motion round the Sun.
    steps:
      site_y:
        kind: offset_km
        symbol: y_0
        label: city's place as seen from the star
        round: 0.1
        why: >
          Look at the Earth from the star. Its rays are parallel, so the Moon's shadow is a cylinder
          of the Moon's own radius, and its outline slides in a straight line across the Earth's
          disc while the ground turns beneath. Measure $'x'$ to the east and $'y'$ to the north from
          the middle of that disc, where the star is overhead. The city is $lat - dec$ along the
          meridian from there.
        working: site_y = radius*sin(lat - dec)
      moon_speed:
        kind: speed
        symbol: v_M
        label: speed of the shadow in space
        round: 0.00001
        why: The shadow moves with the Moon, which goes round once among the stars in a sidereal month.
        working: moon_speed = 2*pi*distance/(month*(24h/1d)/1s)
      speed:
        kind: speed
        label: speed of the shadow past the city
        round: 0.00001
        solver: occultation_ground_speed(lat, radius, spin, distance, month)
        why: The Earth's spin carries the city east too, round its parallel. Near the meridian that motion is parallel to the shadow's.
        working: speed = moon_speed - 2*pi*radius*cos(lat)/(spin/1s)
      miss:
        kind: offset_km
        symbol: b
        label: city's distance from the shadow's axis
        round: 0.1
        why: >
          The city crosses the shadow along a chord, which is very nearly straight. Half the chord
          and the shadow's radius make a right-angled triangle.
        working: miss = sqrt(moon_radius^2 - (speed*hidden_for/1s/2)^2)
      axis_y:
        kind: offset_km
        symbol: y
        label: path of the shadow's axis
        round: 0.1
        why: The ray to the city passes south of the Moon's centre, so the axis is north of the city. Moving due east, it keeps this $'y'$.
        working: axis_y = site_y + miss
        cases:
          - when: side == 'north'
            why: The ray to the city passes north of the Moon's centre, so the axis is south of the city. Moving due east, it keeps this $'y'$.
            working: axis_y = site_y - miss
      edge_lat:
        kind: latitude
        symbol: φ_A
        label: latitude of team A
        round: 0.001°
        solver: occultation_latitude(dec, axis_y + (moon_radius if side == 'south' else -moon_radius), radius)
        why: Team A is at the far edge of the shadow, one Moon's radius beyond the axis.
        working: edge_lat = dec + arcsin((axis_y + moon_radius)/radius)
        cases:
          - {when: side == 'north', working: edge_lat = dec + arcsin((axis_y - moon_radius)/radius)}
      end_x:
        kind: offset_km
        symbol: x
        label: place of team B on the disc
        round: 0.1
        why: >
          Places that have the star at the altitude $min_alt$ form a circle of radius $radius*cos(min_alt)$ on
          the Earth's disc, and inside it the star is higher. Team B waits where the axis enters that circle,
          on the west.
        working: end_x = -sqrt((radius*cos(min_alt))^2 - axis_y^2)
      wait:
        kind: time
        symbol: t
        label: time from team B's mid-occultation to the city's
        round: 1s
        why: The disc's axes do not turn with the ground, so the full speed of the Moon counts here.
        working: wait = -end_x/moon_speed*1s
      end_lat:
        kind: latitude
        symbol: φ_B
        label: latitude of team B
        round: 0.001°
        solver: occultation_place(dec, axis_y, min_alt, moon_speed, radius, spin).lat
        why: >
          That place is $radius*sin(min_alt)$ from the Earth's centre towards the star, and $axis_y$
          along $'y'$. Add the parts of these two that lie along the Earth's axis.
        working: sin(end_lat) = sin(min_alt)*sin(dec) + axis_y*cos(dec)/radius
      end_hour:
        kind: signed_angle
        symbol: H
        label: star's hour angle at team B
        round: 0.001°
        why: >
          The place is $radius*cos(end_lat)$ from the Earth's axis, and $end_x$ east of the plane of the
          star's hour circle. That gives the sine, and the cosine rule for the altitude gives the cosine.
        working:
          - sin(end_hour) = end_x/(radius*cos(end_lat))
          - cos(end_hour) = (sin(min_alt) - sin(end_lat)*sin(dec))/(cos(end_lat)*cos(dec))
      end_lon:
        kind: longitude
        symbol: λ_B
        label: longitude of team B, on the turning Earth
        round: 0.01°
        solver: wrap180(lon + occultation_place(dec, axis_y, min_alt, -moon_speed, radius, spin).lon)
        why: >
          At that earlier moment the star's hour angle at the city is $-360°*wait/spin$. The
          difference of the two hour angles is the difference of longitude.
        working: end_lon = lon + end_hour + 360°*wait/spin
        check: The shadow outruns the ground, so team B is west of the city, with the star climbing in its east.
    ask:
      speed: {prompt: "At mid-occultation, how fast does the Moon move relative to the city?", marks: 7, tolerance: 0.005}
      miss: {prompt: How far from the Moon's centre does the star's ray to the city then pass?, marks: 5, tolerance: 25}
      edge_lat: {prompt: Find the latitude of team A., marks: 12, tolerance: 0.4°}
      wait: {prompt: How long before the city's mid-occultation does team B's come?, marks: 10, tolerance: 1 min}
      end_lat: {prompt: Find the latitude of team B., marks: 6, tolerance: 0.4°}
      end_lon: {prompt: Find its longitude., marks: 10, tolerance: 0.5°}
    goals:
      edge_lat: Find the latitude of team A.
      end_lon: Find the longitude of team B.
    scheme: {site_y: 6, moon_speed: 2, speed: 6, miss: 4, axis_y: 3, edge_lat: 3, end_x: 8, wait: 3, end_lat: 5, end_hour: 4, end_lon: 6}
    mistakes:
      - change: {speed: moon_speed}
        say: The observer is not at rest. The Earth's spin carries the city the same way as the Moon.
      - change: {axis_y: 2*site_y - axis_y}
        say: You put the axis on the wrong side of the city. Travelling north moves the Moon south against the stars.
      - change: {edge_lat: dec + arcsin(axis_y/radius)}
        say: There the occultation is central. A graze is seen from the shadow's edge.
      - change: {end_lon: lon + end_hour}
        say: The Earth turns while the shadow travels from team B to the city.
      - change: {wait: -end_x/speed*1s}
        say: The speed relative to the city holds only for the city. Across the Earth's disc the shadow has the Moon's own speed.
    honest:
      - change:
          miss: >-
            sqrt(moon_radius^2 - (moon_speed*hidden_for/1s/2 - radius*cos(lat)*sin(180°*hidden_for/spin))^2)
            + (1 if side == 'south' else -1)*radius*cos(lat)*sin(dec)*(1 - cos(180°*hidden_for/spin))
        say: The city is followed round its parallel.
    figure: {draw: star_shadow, place: site_y/radius, axis: axis_y/radius, alt: min_alt, way: -1}
