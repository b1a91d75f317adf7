format: 2
id: latitude-from-sunrise-spread
number: 351
title: Stakes on a plain
topic: rise-set
level: 4
given:
  hemisphere: {kind: choice, options: [north, south]}
  lat_size: {kind: angle, range: [30°, 56°], round: 0.01°, hidden: true}
  true_lat: {kind: latitude, from: lat_size if hemisphere == 'north' else -lat_size, round: 0.01°, hidden: true}
  true_phase: {kind: angle, range: [12°, 115°], round: 0.01°, hidden: true}
  interval: {kind: days, symbol: Δt, label: time between the two days, range: [30, 95], round: 1}
  obliquity: {kind: obliquity, default: 23.44°}
  year: {kind: period_days, symbol: Y, label: length of the year, default: 365.2422}
  spread1: {kind: arc, symbol: s_1, label: angle on the first day, from: "sunrise_spread(true_lat, arcsin(sin(obliquity)*sin(true_phase)))", round: 0.1°}
  spread2:
    kind: arc
    symbol: s_2
    label: angle on the second day
    from: sunrise_spread(true_lat, arcsin(sin(obliquity)*sin(true_phase + 360°*interval/year)))
    round: 0.1°
spread:
  - [true_lat > 0, true_lat < 0]
  - [spread1 > spread2, spread1 < spread2]
require:
  - true_phase + 360°*interval/year < 168° and abs(spread1 - spread2) > 6°
  - abs(true_phase - 90°) > 8° and abs(true_phase + 360°*interval/year - 90°) > 15°
valid:
  - need: 0 < interval < year/2
    say: Both days lie in one summer half of the year, so the interval must be more than 0 and less than half a year.
  - need: 0° < obliquity < 90°
    say: The obliquity must be more than 0° and less than 90°.
  - need: interval <= 0 or interval >= year/2 or sunrise_spread_cycle(spread1, spread2, 360°*interval/year).amplitude >= sin(obliquity)
    say: No latitude fits, since even on the equator the sunrise point swings further than this. Check spread1, spread2 and interval.
statement:
  - >
    A traveller with no calendar camps on a level plain, somewhere {{ hemisphere }} of the equator. One day
    she drives in two stakes, towards the points where the Sun's centre rises and sets. Seen from her
    tent they are {{ spread1 }} apart. When she does it again, {{ interval }} later, the new pair are
    {{ spread2 }} apart. On both days, and all those between, the Sun is up for longer than it is down.
    The Sun moves evenly along the ecliptic, which is tilted by {{ obliquity }}, once in {{ year }}. Ignore
    refraction, and the Sun's motion along the ecliptic within a day.
  - >
    A camera with a level sea horizon all round it, {{ hemisphere }} of the equator, kept no record of north or of the date. Two records survive, made {{ interval }} apart, both after the local spring equinox and
    before the autumn one. In the earlier, the directions in which the Sun's centre rose and set make an angle of
    {{ spread1 }}. In the later they make {{ spread2 }}. Let the Sun go evenly round the ecliptic
    (obliquity {{ obliquity }}) in {{ year }}. Ignore refraction, and the Sun's motion along the ecliptic within a day.
steps:
  first:
    symbol: c_1
    label: cosine of half the first angle
    round: 0.00001
    why: >
      One day cannot separate the place from the season, but two can, because what the angle measures
      swings through the year as a sine wave of known period. The meridian halves each angle, so the Sun rises
      $spread1/2$ from the point under the visible pole. On the horizon the cosine rule gives
      $abs(sin(dec)) = cos(lat)*cos(spread1/2)$. So work with
    working: first = cos(spread1/2)
  second:
    symbol: c_2
    label: cosine of half the second angle
    round: 0.00001
    working: second = cos(spread2/2)
  advance:
    kind: angle
    symbol: Δλ
    label: Sun's advance along the ecliptic
    why: It is the Sun's longitude that grows evenly, and not its declination.
    working: advance = 360°*interval/year
  partner:
    symbol: q
    label: cosine part of the yearly swing
    round: 0.00001
    why: >
      Let $phase$ be the Sun's arc from the local spring equinox on the first day, so that
      $abs(sin(dec)) = sin(obliquity)*sin(phase)$. With $amplitude = sin(obliquity)/cos(lat)$, the two days give
      $first = amplitude*sin(phase)$ and $second = amplitude*sin(phase + advance)$. Expand the second sine,
      and solve for $partner = amplitude*cos(phase)$.
    working: partner = (second - first*cos(advance))/sin(advance)
  amplitude:
    symbol: K
    label: amplitude of the yearly swing
    round: 0.00001
    solver: sunrise_spread_cycle(spread1, spread2, advance).amplitude
    why: Square and add, and the season drops out.
    working: amplitude = sqrt(first^2 + partner^2)
  phase:
    kind: arc
    symbol: λ
    label: Sun's arc from the spring equinox
    solver: sunrise_spread_cycle(spread1, spread2, advance).phase
    why: In the summer half of the year $phase$ is under 180°, so its cosine fixes it.
    working: cos(phase) = partner/amplitude
  dec:
    kind: declination
    label: Sun's declination on the first day
    solver: ecliptic_to_equatorial(phase + (0° if hemisphere == 'north' else 180°), 0°, obliquity).dec
    why: In summer the Sun is on the observer's side of the equator.
    working: sin(dec) = sin(obliquity)*sin(phase)
    cases:
      - {when: hemisphere == 'south', working: sin(dec) = -sin(obliquity)*sin(phase)}
  solstice:
    kind: days
    symbol: t
    label: time to the summer solstice
    round: 0.01
    solver: year*(90° - sunrise_spread_cycle(spread1, spread2, advance).phase)/360°
    why: The solstice is at the top of the wave, 90° from the equinox.
    working: solstice = year*(90° - phase)/360°
  lat:
    kind: latitude
    label: latitude
    solver: (1 if hemisphere == 'north' else -1)*arccos(min(1, sin(obliquity)/amplitude))
    why: The amplitude, the size of the yearly swing, depends on the place alone.
    working: cos(lat) = sin(obliquity)/amplitude
    keep: (lat >= 0°) == (hemisphere == 'north') or lat == 0°
    because: The place is {{ hemisphere }} of the equator.
    check: >
      forwards, this latitude and the declination {{ dec }} give an angle of
      {{ 2*arccos(min(1, abs(sin(dec))/cos(lat))) | arc 0.1° }} on the first day, as was measured.
ask:
  phase: {prompt: "On the first day, how far had the Sun gone along the ecliptic since the local spring equinox?", marks: 11, tolerance: 0.3°, precision: 0.01°}
  dec: {prompt: Find its declination on that day., marks: 2, tolerance: 0.1°, precision: 0.01°}
  solstice: {prompt: How many days after the first day is that summer's solstice? An earlier one is negative., marks: 2, tolerance: 0.5}
  lat: {prompt: Find the latitude., marks: 5, tolerance: 0.2°}
goals:
  solstice: How many days after the first measurement is that summer's solstice? An earlier one is negative.
  lat: Find the latitude.
scheme: {first: 4, second: 1, advance: 2, partner: 5, amplitude: 2, phase: 1, solstice: 1, lat: 4}
mistakes:
  - change: {partner: (second - first)/(advance*pi/180°)}
    say: You let the declination change at a steady rate. It is the longitude that does, and the declination slows towards the solstice.
  - change: {first: (180° - spread1)*pi/360°, second: (180° - spread2)*pi/360°}
    say: It is the sine of the sunrise's angle from east that follows the sine of the Sun's longitude. These angles are too large to stand for their sines.
  - change: {first: sin(spread1/2), second: sin(spread2/2)}
    say: Half the angle is counted from the meridian, and not from east, so it enters through its cosine.
  - change: {phase: 180° - phase}
    say: That day has the same declination, but lies on the other side of the solstice. The second measurement tells them apart.
  - change: {lat: sign(lat)*90° - lat}
    say: The sunrise point swings least at the equator, so the declination's sine is divided by the cosine of the latitude.
hints:
  - The meridian halves the angle between sunrise and sunset. What does one day's angle say about the latitude and the declination?
  - The declination does not change evenly, but the Sun's ecliptic longitude does.
  - Write each day's equation with the Sun's longitude on the first day as an unknown, and expand the sine of the sum.
formulas: [horizontal, sun]
figure: {draw: sunrise_swing, spread: spread1}
forms:
  - drop: [lat_size, true_lat, obliquity, year, spread1, spread2, hemisphere, dec, lat]
    given:
      lat: {kind: latitude, range: [-50°, 50°], round: 0.1°}
      true_tilt: {kind: obliquity, range: [16°, 38°], round: 0.01°, hidden: true}
      year: {kind: period_days, symbol: Y, label: length of the planet's year, range: [300, 480], round: 1}
      spread1: {kind: arc, symbol: s_1, label: angle on the first day, from: "sunrise_spread(lat, arcsin(sin(true_tilt)*sin(true_phase)))", round: 0.1°}
      spread2:
        kind: arc
        symbol: s_2
        label: angle on the second day
        from: sunrise_spread(lat, arcsin(sin(true_tilt)*sin(true_phase + 360°*interval/year)))
        round: 0.1°
    spread:
      - [lat > 0, lat < 0]
      - [spread1 > spread2, spread1 < spread2]
    require:
      - abs(lat) > 12° and abs(lat) + true_tilt < 85° and true_phase + 360°*interval/year < 168°
      - abs(spread1 - spread2) > 6° and abs(true_phase - 90°) > 8° and abs(true_phase + 360°*interval/year - 90°) > 15°
    valid:
      - need: 0 < interval < year/2
        say: Both days lie in one summer half of the year, so the interval must be more than 0 and less than half a year.
      - need: abs(lat) < 90° and min(spread1, spread2) < 180°
        say: The place must be away from the poles, and one of the two angles less than 180°.
    statement:
      - >
        A probe stands on a level plain at latitude {{ lat }} of an invented, airless planet, whose orbit
        is a circle and whose year lasts {{ year }}. All days here are the planet's own. One day the points
        where its sun's centre rises and sets are {{ spread1 }} apart, and {{ interval }} later they are
        {{ spread2 }} apart. On both days, and all those between, the sun is up for longer than it is down.
        Ignore the planet's orbital motion within a day.
      - >
        Settlers on an invented planet live at latitude {{ lat }}, with a level horizon. The planet goes
        round a circle in {{ year }}, counted in its own days. On two days {{ interval }} apart, both after their spring
        equinox and before the autumn one, they measure the angle between the directions in which their sun's
        centre rises and sets. They find {{ spread1 }}, and then {{ spread2 }}. Ignore refraction, and the
        orbital motion within a day.
    steps:
      obliquity:
        kind: obliquity
        label: tilt of the axis
        solver: arcsin(sunrise_spread_cycle(spread1, spread2, advance).amplitude*cos(lat))
        why: The amplitude, the size of the yearly swing, does not depend on the season, and the latitude is known.
        working: sin(obliquity) = amplitude*cos(lat)
        check: >
          the sun's declination on the first day is {{ arcsin(first*cos(lat)) | angle 0.1° }} in size, from that day's
          angle alone, and the tilt cannot be less.
      dec:
        kind: declination
        label: sun's declination on the first day
        solver: horizontal_to_hour(lat, 0°, spread1/2 if lat >= 0 else 180° - spread1/2).dec
        why: In summer the sun is on the observer's side of the equator.
        working: sin(dec) = sin(obliquity)*sin(phase)
        cases:
          - {when: lat < 0°, working: sin(dec) = -sin(obliquity)*sin(phase)}
    ask:
      obliquity: {prompt: "Find the angle, under 90°, between the planet's equator and its orbit.", marks: 5, tolerance: 0.2°}
      dec: {prompt: Find the sun's declination on the first day., marks: 2, tolerance: 0.1°, precision: 0.01°}
    goals:
      solstice: How many days after the first measurement is that summer's solstice? An earlier one is negative.
      obliquity: Find the angle, under 90°, between the planet's equator and its orbit.
    scheme: {first: 4, second: 1, advance: 2, partner: 5, amplitude: 2, phase: 1, solstice: 1, obliquity: 4}
    mistakes:
      - change: {partner: (second - first)/(advance*pi/180°)}
        say: You let the declination change at a steady rate. It is the longitude that does, and the declination slows towards the solstice.
      - change: {first: (180° - spread1)*pi/360°, second: (180° - spread2)*pi/360°}
        say: It is the sine of the sunrise's angle from east that follows the sine of the sun's longitude. These angles are too large to stand for their sines.
      - change: {phase: 180° - phase}
        say: That day has the same declination, but lies on the other side of the solstice. The second measurement tells them apart.
      - change: {obliquity: arcsin(amplitude)}
        say: That would hold on the equator. Elsewhere the sunrise point swings further than the declination does.
