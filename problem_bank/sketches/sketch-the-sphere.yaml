format: 2
id: sketch-the-sphere
number: 379
title: Draw the observer's sky
topic: sketches
level: 1
given:
  site: {pick: cities}
  lat: {kind: latitude, from: site.lat, round: 1°}
  dec: {kind: declination, range: [-60°, 60°], round: 5°}
  hour_angle: {kind: hour_angle, range: [0h, 24h], round: 1h}
spread:
  - [lat > 0, lat < 0]
require: [20° < abs(lat) < 65°, abs(dec) > 17°, 15° < alt < 65°, abs(sin(hour_angle)) > 0.6]
statement:
  - In {{ site.name }} (latitude {{ lat }}), a star of declination {{ dec }} has the hour angle {{ hour_angle }}.
  - A star at declination {{ dec }} and hour angle {{ hour_angle }} is seen from {{ site.name }}, at latitude {{ lat }}.
steps:
  alt: {use: altitude, mistakes: []}
ask:
  drawing:
    prompt: >
      Sketch the celestial sphere with the horizon and its four cardinal points, the zenith, both celestial poles,
      the equator, the star and its daily path. Mark its declination $dec$ and hour angle $hour_angle$.
    marks: 5
    sketch:
      - say: The zenith is 90° from the horizon, on which N, E, S and W run clockwise as seen from above.
      - say: >
          The {{ 'north' if lat > 0 else 'south' }} celestial pole is about {{ abs(lat) | angle 1° }} above the
          {{ 'north' if lat > 0 else 'south' }} point, and the other pole is opposite it.
      - say: The equator is square to the polar axis, and meets the horizon due east and due west.
      - say: >
          The daily path is parallel to the equator, about {{ abs(dec) | angle 1° }} {{ 'north' if dec > 0 else 'south' }} of it,
          and $dec$ is marked from the equator along the star's hour circle.
      - say: >
          The star is above the horizon and {{ 'west' if sin(hour_angle) > 0 else 'east' }} of the meridian. Its hour angle
          is marked westwards from the upper meridian, about {{ hour_angle | angle 1° }} round.
hints:
  - Start with the meridian as a circle, and the horizon across it.
  - The pole's altitude is the latitude, and hour angle runs west from the meridian.
figure: {draw: frame, frame: "'equatorial'"}
forms:
  - drop: [dec, hour_angle, alt]
    given:
      alt: {kind: altitude, range: [25°, 60°], round: 5°}
      az: {kind: azimuth, range: [0°, 360°], round: 10°}
    require: [20° < abs(lat) < 65°, abs(sin(az)) > 0.6, abs(cos(az)) > 0.3]
    statement:
      - In {{ site.name }} (latitude {{ lat }}), a star has the altitude {{ alt }} and the azimuth {{ az }}.
      - A theodolite in {{ site.name }}, at latitude {{ lat }}, finds a star at azimuth {{ az }} and altitude {{ alt }}.
    steps:
      dec: {kind: declination, working: sin(dec) = sin(lat)*sin(alt) + cos(lat)*cos(alt)*cos(az)}
      hour_angle:
        kind: hour_angle
        working:
          - sin(hour_angle) = -cos(alt)*sin(az)/cos(dec)
          - cos(hour_angle) = (sin(alt) - sin(lat)*sin(dec))/(cos(lat)*cos(dec))
    ask:
      drawing:
        prompt: >
          Sketch the celestial sphere with the horizon and its four cardinal points, the zenith, the nadir, the meridian,
          the visible celestial pole, the star, its vertical circle and its circle of equal altitude. Mark its azimuth $az$ and altitude $alt$.
        marks: 5
        sketch:
          - say: The zenith and the nadir are 90° from the horizon, on which N, E, S and W run clockwise as seen from above.
          - say: >
              The meridian runs through N, the zenith and S. The {{ 'north' if lat > 0 else 'south' }} celestial pole is on it,
              about {{ abs(lat) | angle 1° }} above the {{ 'north' if lat > 0 else 'south' }} point.
          - say: >
              The star's vertical circle runs from the zenith to the horizon between {{ 'N' if cos(az) > 0 else 'S' }} and
              {{ 'E' if sin(az) > 0 else 'W' }}.
          - say: The azimuth is marked along the horizon or at the zenith, from where it is zero and clockwise as seen from above, about {{ az }} round.
          - say: >
              The altitude is marked from the horizon up to the star, about {{ alt }}, and the circle of equal altitude is
              parallel to the horizon.
    hints:
      - Start with the meridian as a circle, and the horizon across it.
      - Go round the horizon by the azimuth, and then up towards the zenith by the altitude.
    figure: {draw: frame, frame: "'horizontal'"}
  - drop: [dec, hour_angle, alt]
    given:
      # The equinox and the star are on one side of the meridian, so that one view shows both.
      west: {kind: integer, range: [0, 1], round: 1, hidden: true}
      equinox_angle: {kind: angle, range: [60°, 120°], round: 15°, hidden: true}
      gap: {kind: angle, range: [30°, 70°], round: 10°, hidden: true}
      lst: {kind: sidereal_time, from: equinox_angle*(2*west - 1), round: 1h}
      ecl_lon: {kind: ecliptic_longitude, from: gap*(2*west - 1), round: 10°}
      ecl_lat: {kind: ecliptic_latitude, range: [-50°, 50°], round: 5°}
      obliquity: {kind: obliquity, label: obliquity of the ecliptic, default: 23.4°}
    require:
      - 20° < abs(lat) < 55°
      - abs(ecl_lat) > 22°
      - sin(lst)*sin(hour_angle) > 0.4
      - 15° < alt < 65°
      - abs(sin(altitude(lat, 90° - obliquity, lst - 18h))) < 0.9
    statement:
      - >
        In {{ site.name }} (latitude {{ lat }}) the local sidereal time is {{ lst }}. A star has the ecliptic longitude
        {{ ecl_lon }} and latitude {{ ecl_lat }}.
      - >
        A star at ecliptic longitude {{ ecl_lon }} and latitude {{ ecl_lat }} is seen from {{ site.name }}, at latitude
        {{ lat }}, when a local sidereal clock reads {{ lst }}.
    steps:
      dec: {kind: declination, working: sin(dec) = sin(ecl_lat)*cos(obliquity) + cos(ecl_lat)*sin(obliquity)*sin(ecl_lon)}
      ra:
        kind: right_ascension
        working:
          - sin(ra) = (sin(dec)*cos(obliquity) - sin(ecl_lat))/(cos(dec)*sin(obliquity))
          - cos(ra) = cos(ecl_lat)*cos(ecl_lon)/cos(dec)
      hour_angle: {kind: hour_angle, working: hour_angle = lst - ra}
      alt: {use: altitude, mistakes: []}
    ask:
      drawing:
        prompt: >
          Sketch the celestial sphere with the horizon and its four cardinal points, the zenith, the equator and the ecliptic
          with their poles, the March equinox and the star. Mark its longitude $ecl_lon$ and latitude $ecl_lat$.
        marks: 5
        sketch:
          - say: >
              The {{ 'north' if lat > 0 else 'south' }} celestial pole is about {{ abs(lat) | angle 1° }} above the
              {{ 'north' if lat > 0 else 'south' }} point, and the equator meets the horizon due east and due west.
          - say: >
              The March equinox is on the equator, {{ 'at' if abs(cos(lst)) < 0.1 else 'above' if cos(lst) > 0 else 'below' }}
              the {{ 'west' if sin(lst) > 0 else 'east' }} point, since its hour angle is {{ lst }}.
          - say: >
              The ecliptic crosses the equator there, and lies north of it to the east of the equinox. Each of its poles is
              about {{ obliquity | angle 1° }} from a celestial pole.
          - say: The longitude is marked eastwards along the ecliptic from the equinox, about {{ ecl_lon }} round.
          - say: >
              The latitude is marked from the ecliptic towards its {{ 'north' if ecl_lat > 0 else 'south' }} pole, about
              {{ abs(ecl_lat) | angle 1° }}. The star is above the horizon, {{ 'west' if sin(hour_angle) > 0 else 'east' }} of the meridian.
    hints:
      - Draw the horizon, the poles and the equator first. The sidereal time is the hour angle of the March equinox.
      - From that equinox the ecliptic runs eastwards into the northern half of the sky.
    figure: {draw: frame, frame: "'ecliptic'", lst: lst, obliquity: obliquity}
