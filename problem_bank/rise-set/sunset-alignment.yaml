format: 2
id: sunset-alignment
number: 145
title: Sunset down the street
topic: rise-set
level: 3
given:
  site: {pick: cities}
  lat: {kind: latitude, from: site.lat, round: 1′}
  az: {kind: azimuth, label: azimuth of the street, range: [0°, 359.5°], round: 0.5°}
  obliquity: {kind: obliquity, default: 23.44°}
  year: {kind: period_days, symbol: T, label: length of the tropical year, default: 365.2422 d}
  equinox: {kind: day_of_year, symbol: date_0, label: date of the March equinox, default: 20 March}
spread:
  - [lat > 0, lat < 0]
require: [abs(lat) > 18°, 4° < abs(dec) < 21°]
valid:
  - need: abs(lat) < 90° and obliquity > 0°
    say: At a pole, or with no obliquity, the Sun's setting point does not move. Change lat or obliquity.
statement:
  - >
    A long, level street in {{ site.name }} (latitude {{ lat }}) runs towards the azimuth {{ az }}. A
    postcard claims to show the Sun's centre setting exactly at one end of it. Take the Sun to move
    evenly round the ecliptic in {{ year }}, from the equinox on {{ equinox }}, with the obliquity
    {{ obliquity }}. Ignore refraction.
  - >
    A straight, level avenue in {{ site.name }} (latitude {{ lat }}) is surveyed along the azimuth
    {{ az }}. The city plans a festival for the evenings when the Sun's centre sets on its line. Take the
    obliquity as {{ obliquity }}, and let the Sun move evenly round the ecliptic in {{ year }} from the
    equinox on {{ equinox }}. Ignore refraction.
steps:
  set_az:
    kind: azimuth
    symbol: A_set
    label: azimuth of sunset
    why: A street has two ends, and the Sun can set only at the western one. That is the end given.
    working: set_az = az
    cases:
      - when: sin(az) > 0
        why: A street has two ends, and the Sun can set only at the western one. That is opposite the end given.
        working: set_az = az + 180°
  dec:
    kind: declination
    label: declination of the Sun
    solver: horizontal_to_hour(lat, 0°, set_az).dec
    why: Put the altitude equal to 0° in the cosine rule for the triangle pole, zenith, Sun.
    working: sin(dec) = cos(lat)*cos(set_az)
  north_lon:
    kind: ecliptic_longitude
    symbol: λ_1
    label: longitude of the Sun moving north
    why: >
      The sine rule, in the right-angled triangle that the ecliptic makes with the equator and the Sun's
      hour circle, gives $sin(dec) = sin(obliquity)*sin(north_lon)$.
    working: sin(north_lon) = sin(dec)/sin(obliquity)
    beyond: [never, never]
    keep: cos(north_lon) >= 0
    because: The Sun moves north from the December solstice, at 270°, through 0° to the June one, at 90°.
  first_date:
    use: date-of-sun-longitude
    with: {ecl_lon: north_lon}
    symbol: date_1
    label: date with the Sun moving north
    cases:
      - {when: north_lon == 'never', result: never, why: The Sun's declination never passes $obliquity$. It does not set so far along the horizon.}
  south_lon:
    kind: ecliptic_longitude
    symbol: λ_2
    label: longitude of the Sun moving south
    why: The other longitude with this sine belongs to the Sun's way back south.
    working: south_lon = 180° - north_lon
  second_date:
    {use: date-of-sun-longitude, with: {ecl_lon: south_lon}, symbol: date_2, label: date with the Sun moving south, why: ""}
ask:
  dec: {prompt: What declination would the Sun need?, marks: 4, tolerance: 0.05°}
  first_date: {prompt: On which date does it happen while the Sun is moving north?, marks: 3, tolerance: 1}
  second_date: {prompt: On which date does it happen while the Sun is moving south?, marks: 3, tolerance: 1, follows: 2*equinox + year/2 - first_date}
goals:
  first_date: On which date between the December solstice and the June one does the Sun set on that line?
  second_date: On which date in the other half of the year does it do so?
scheme: {set_az: 1, dec: 3, north_lon: 2, first_date: 1, south_lon: 2, second_date: 1}
mistakes:
  - change: {set_az: set_az + 180°}
    say: That end of the street is in the east, where the Sun rises.
  - change: {dec: arcsin(cos(set_az))}
    say: The Sun's distance from due west equals its declination only at the equator. Bring in the latitude.
  - change: {south_lon: north_lon + 180°}
    say: The two dates are not half a year apart. They lie evenly on either side of a solstice.
  - change: {north_lon: 90°*dec/obliquity}
    say: The Sun's declination does not change at a steady rate. It is its longitude that does.
hints:
  - Where on the horizon the Sun sets depends only on the latitude and its declination.
  - The declination gives the sine of the Sun's longitude, which two longitudes share.
formulas: [horizontal, sun]
figure: {draw: street, az: set_az}
