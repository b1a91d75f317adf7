format: 1
id: circumpolar-from-summit
number: 52
title: More stars that never set
topic: culmination
level: 2
given:
  lat: {kind: latitude, range: [-65°, 65°], round: 1′}
  height: {kind: height, range: [600, 4200], round: 10}
  refraction: {kind: small_angle, symbol: ρ, label: refraction at the horizon, default: 34′}
  radius: {kind: radius, label: radius of the Earth, default: 6371 km}
spread:
  - [lat > 0, lat < 0]
require: [abs(lat) > 12°]
valid:
  - need: horizon_dip(height, radius) + refraction < 90°
    say: From so far out the Earth hides almost nothing. Check the height, in metres.
statement:
  - >
    Imagine an island observatory {{ height }} above the sea, at latitude {{ lat }}. Refraction lifts a
    star on the sea horizon by {{ refraction }}; take the horizon itself to be where geometry puts it.
    The Earth is a sphere of radius {{ radius }}.
  - >
    Suppose that a summit {{ height }} high, at latitude {{ lat }}, has open sea all round. One star just
    skims the water at its lowest, lifted {{ refraction }} by refraction, and does not set. Take the horizon
    itself to be where geometry puts it, on an Earth that is a sphere of radius {{ radius }}.
steps:
  dip: {use: sea-dip}
  limit_dec:
    kind: declination
    label: declination of a star that only just never sets
    solver: (1 if lat >= 0 else -1)*(90° - abs(lat) - horizon_dip(height, radius) - refraction)
    why: >
      The {{ 'north' if lat >= 0 else 'south' }} pole stands $abs(lat)$ above the level. A star can sink $dip + refraction$ below the level and
      still be seen, so it may be that much further from the pole.
    working: limit_dec = 90° - (lat + dip + refraction)
    cases:
      - {when: lat < 0, working: limit_dec = -90° + (abs(lat) + dip + refraction)}
ask:
  dip: {prompt: Find the geometric dip of the horizon., marks: 2, tolerance: 0.5′}
  limit_dec: {prompt: Find the declination of a star that only just never sets., marks: 3, tolerance: 0.03°}
mistakes:
  - change: {refraction: -refraction}
    say: Refraction lifts a star, so it works in the same direction as the dip.
  - change: {limit_dec: sign(lat)*(90° - abs(lat) + dip + refraction)}
    say: Dip and refraction show more of the sky, so the limit moves away from the pole.
  - change: {refraction: 0°}
    say: You left out the refraction.
  - change: {limit_dec: sign(lat)*(90° - abs(lat) - refraction)}
    distractor: false
    say: You left out the dip. From a height, a star can sink below the level and still be seen.
honest:
  - change: {dip: sqrt(2*height/radius)*(180°/pi)}
    say: The dip is small, so in radians it is the square root of twice the height over the radius.
hints:
  - From a height the horizon lies below the level. The line of sight is a tangent to the sea.
  - The star's lower culmination must be no further below the level than dip and refraction together.
formulas: [dip, culmination]
figure: {draw: meridian, dec: limit_dec, horizon: dip}
sketch: {draw: summit_sketch, high: "'observatory'", body: "'star'"}
