format: 2
id: topocentric-moon
number: 194
title: The Moon from where you stand
topic: apparent-place
level: 3
given:
  site: {pick: cities}
  lat: {kind: latitude, from: site.lat, round: 1′}
  hour_angle: {kind: hour_angle, label: geocentric hour angle, range: [0h, 24h], round: 1s}
  dec: {kind: declination, label: geocentric declination, range: [-27°, 27°], round: 1′}
  distance: {kind: earth_radii, label: distance of the Moon, range: [56.2, 63.7], round: 0.01}
  seen_alt: {kind: altitude, symbol: h_2, label: meridian altitude at a second site, range: [25°, 65°], round: 1′, optional: true}
  side: {kind: choice, label: side of the zenith at the second site, options: [north, south], optional: true}
spread:
  - [lat > 0, lat < 0]
  - [hour_angle < 12h, hour_angle > 12h]
require: [10° < alt < 60°, abs(sin(hour_angle)) > 0.4, abs(lat) > 15°, 3° < abs(other_lat) < 68°]
valid:
  - need: distance > 1
    say: The distance is from the Earth's centre, in Earth radii, and must be more than 1.
  - need: seen_alt >= 0° and abs(dec + (90° - seen_alt - arcsin(cos(seen_alt)/distance))*(1 if side == 'south' else -1)) <= 90°
    say: No latitude has the Moon on the meridian at that altitude and on that side. Check seen_alt and side.
statement:
  - >
    At one instant the almanac, which is for the Earth's centre, gives the Moon the declination {{ dec }} and a distance of
    {{ distance }} Earth radii. Its geocentric hour angle for {{ site.name }} (latitude {{ lat }}) is {{ hour_angle }}. At that
    same instant a navigator far away sees the Moon's centre at upper culmination, {{ seen_alt }} high and {{ side }} of the
    zenith. The Earth is a sphere; ignore refraction.
  - >
    A laser in {{ site.name }} (latitude {{ lat }}) must be aimed at the centre of the Moon, whose geocentric hour angle is
    {{ hour_angle }}, declination {{ dec }} and distance {{ distance }} Earth radii. A partner station watches at the same
    instant, and has the Moon's centre at upper culmination, {{ side }} of its zenith at the altitude {{ seen_alt }}. The Earth
    is a sphere; ignore refraction.
steps:
  x:
    kind: earth_radii
    symbol: x
    label: Moon's offset from the city towards hour angle 0h
    why: >
      Subtract the city's vector from the Moon's, in Earth radii. Take $x$ towards the point where the
      celestial equator crosses the meridian, $y$ to the west and $z$ to the north celestial pole.
    working: x = distance*cos(dec)*cos(hour_angle) - cos(lat)
  y: {kind: earth_radii, symbol: y, working: y = distance*cos(dec)*sin(hour_angle), label: Moon's offset to the west}
  z: {kind: earth_radii, symbol: z, working: z = distance*sin(dec) - sin(lat), label: Moon's offset towards the north celestial pole}
  new_hour_angle:
    kind: hour_angle
    symbol: H′
    label: topocentric hour angle
    solver: topocentric(lat, hour_angle, dec, distance).hour_angle
    why: Turn the vector back into angles.
    working: tan(new_hour_angle) = y/x
    keep: cos(new_hour_angle)*x > 0
    because: Parallax moves the Moon by about a degree at most, so the other root, 12h away, must be rejected.
  new_dec:
    kind: declination
    symbol: δ′
    label: topocentric declination
    solver: topocentric(lat, hour_angle, dec, distance).dec
    working: tan(new_dec) = z/sqrt(x^2 + y^2)
  alt: {use: altitude, with: {dec: new_dec, hour_angle: new_hour_angle}, label: topocentric altitude}
  parallax:
    kind: altitude
    symbol: p
    label: parallax at the second site
    why: >
      At the second site, the Earth's centre, the observer and the Moon make a plane triangle. Its angle
      at the observer is $90° + seen_alt$, so the sine rule gives its angle at the Moon.
    working: sin(parallax) = cos(seen_alt)/distance
  central_alt: {kind: altitude, symbol: h_c, why: From the Earth's centre the Moon stands higher., working: central_alt = seen_alt + parallax, label: geocentric altitude at the second site}
  other_lat: {use: latitude-from-meridian, with: {alt: central_alt}, symbol: φ_2, label: latitude of the second site}
ask:
  new_hour_angle: {prompt: Find the Moon's hour angle as seen from the city., marks: 3, tolerance: 10s}
  new_dec: {prompt: Find its declination as seen from the city., marks: 2, tolerance: 0.03°}
  alt: {prompt: Find its altitude there., marks: 2, tolerance: 0.05°}
  other_lat: {prompt: Find the latitude of the other observer., marks: 3, tolerance: 0.05°}
goals:
  alt: How high is the Moon's centre as seen from the city?
  other_lat: Find the latitude of the other observer.
scheme: {x: 1.5, y: 0.5, z: 1, new_hour_angle: 1, new_dec: 1, alt: 1, parallax: 2, central_alt: 1, other_lat: 1}
mistakes:
  - change: {central_alt: seen_alt - parallax}
    say: Parallax lowers the Moon, so its geocentric altitude is the higher one.
  - change: {distance: 1000000}
    say: That is the geocentric value. The Moon is so near that the observer's place shifts it by up to a degree.
  - change: {parallax: 0°}
    say: The declination is geocentric, so the measured altitude must first be freed of parallax.
  - change: {parallax: arcsin(1/distance)}
    say: That is the parallax on the horizon. It shrinks with the cosine of the altitude.
  - change:
      x: distance*cos(dec)*cos(hour_angle)
      z: distance*sin(dec)
      alt: altitude(lat, dec, hour_angle) - arcsin(1/distance)
    say: You lowered the Moon by its parallax on the horizon. Higher up the parallax is less.
honest:
  - change: {alt: "altitude(lat, dec, hour_angle) - arcsin(cos(altitude(lat, dec, hour_angle))/distance)"}
    say: The parallax in altitude, to first order, from the geocentric altitude.
hints:
  - The observer is one Earth radius from the point that the almanac is made for.
  - Write the places of the Moon and of the observer as vectors from the Earth's centre, and subtract.
  - For the second observer everything lies in the plane of the meridian. Take out the parallax before you use the declination.
formulas: [vectors, horizontal, daily-parallax, culmination]
figure: {draw: topocentric, lat1: 90° - seen_alt, dec: 0°, alt: seen_alt}
