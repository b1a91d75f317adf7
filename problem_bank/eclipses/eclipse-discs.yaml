format: 2
id: eclipse-discs
number: 331
title: Two discs on a photograph
topic: eclipses
level: 2
given:
  after: {kind: date, range: [1900-01-01, 2024-06-30], hidden: true}
  middle: {kind: julian_date, from: next_solar_eclipse(after), round: 0.0001, hidden: true}
  when: {kind: date, from: start_of_day(middle), hidden: true}
  focal: {kind: small_length, symbol: f, label: focal length, range: [600, 2400], round: 50}
  sun_diameter: {kind: distance, symbol: D_Sun, label: rounded diameter of the Sun, default: 1392000 km}
  moon_diameter: {kind: distance, symbol: D_Moon, label: equatorial diameter of the Moon, default: 3476 km}
  sun_image: {kind: small_length, symbol: s_Sun, label: diameter of the Sun's image, from: focal*sun_diameter/eclipse_scene(middle).sun_distance, round: 0.01}
  moon_image: {kind: small_length, symbol: s_Moon, label: diameter of the Moon's image, from: focal*moon_diameter/eclipse_scene(middle).reach, round: 0.01}
spread:
  - [kind == 'annular', kind == 'annular', kind == 'total']
require: [abs(moon_image/sun_image - 1) > 0.015]
valid:
  - need: 0mm < sun_image < focal/5 and 0mm < moon_image < focal/5 and sun_diameter > 0km and moon_diameter > 0km
    say: Each image must be more than 0 and under a fifth of the focal length. Type lengths with their units, as in focal=1.2m.
statement:
  - >
    The solar eclipse of {{ when }} is photographed from its central line, at a focal length of
    {{ focal }}. The Sun's image is {{ sun_image }} across, and the Moon's {{ moon_image }}.
  - >
    A telescope of focal length {{ focal }} stands on the central line of the eclipse of {{ when }}.
    In its focal plane the diameter of the Sun is {{ sun_image }}, and that of the Moon {{ moon_image }}.
steps:
  moon_size:
    kind: angle
    label: Moon's angular diameter
    solver: arc_of_length(moon_image, focal)
    round: 0.0001°
    why: A body and its image subtend the same small angle at the lens.
    working: moon_size = moon_image/focal*(180°/pi)
  sun_distance:
    kind: large_distance
    symbol: d_Sun
    label: distance to the Sun
    round: 5 sf
    solver: sun_diameter/arc_length(arc_of_length(sun_image, focal), 1)
    why: By similar triangles, distance is to diameter as the focal length is to the image.
    working: sun_distance = sun_diameter*focal/sun_image
  moon_distance:
    kind: distance
    symbol: d_Moon
    label: distance to the Moon
    round: 10
    solver: moon_diameter/arc_length(moon_size, 1)
    why: The same holds for the Moon.
    working: moon_distance = moon_diameter*focal/moon_image
  covered:
    kind: fraction
    symbol: q
    label: share of the disc that is covered
    round: 0.0001
    solver: min(1, (arc_of_length(moon_diameter, moon_distance)/arc_of_length(sun_diameter, sun_distance))^2)
    cases:
      - when: moon_image >= sun_image
        why: The Moon's disc is the larger, and cannot cover more than the whole Sun.
        working: covered = 1
    why: The Moon's disc lies wholly on the Sun's, and areas go as the squares of diameters.
    working: covered = (moon_image/sun_image)^2
  kind:
    kind: choice
    label: kind of eclipse
    options: [total, annular]
    cases:
      - {when: moon_image >= sun_image, why: No part of the Sun is left in view., result: total}
      - {when: moon_image < sun_image, why: A ring of the Sun is left round the Moon., result: annular}
ask:
  moon_size: {prompt: Find the Moon's angular diameter., marks: 1, tolerance: 0.002°}
  sun_distance: {prompt: Find the distance to the Sun., marks: 1, tolerance: 0.3%, precision: 4 sf}
  moon_distance: {prompt: Find the Moon's distance from the camera., marks: 1, tolerance: 0.3%, precision: 100}
  covered: {prompt: What fraction of the area of the Sun's disc is hidden at mid-eclipse?, marks: 2, tolerance: 0.004}
  kind: {prompt: Is the eclipse total or annular?, marks: 1}
mistakes:
  - change: {sun_distance: sun_distance/2, moon_distance: moon_distance/2}
    say: You set a body's radius against its image's diameter. Use two diameters.
  - change: {covered: moon_image/sun_image}
    when: moon_image < sun_image
    say: That is the share of the Sun's width. Square it for the area.
  - change: {covered: (sun_image/moon_image)^2}
    when: moon_image > sun_image
    say: You divided the smaller disc by the larger. The larger is the Moon's, so it hides the whole Sun.
hints:
  - A ray through the centre of the lens goes straight on, so a body and its image make similar triangles.
  - On the central line the two discs share a centre. Compare their areas.
figure: {draw: eclipse_images, ratio: moon_image/sun_image}
forms:
  - drop: [focal, moon_image, moon_size, sun_distance, moon_distance, covered, kind]
    given:
      sun_image: {kind: small_length, symbol: s_Sun, label: diameter of the Sun's image, range: [8, 22], round: 0.5}
      sun_distance: {kind: large_distance, symbol: d_Sun, label: distance to the Sun, from: eclipse_scene(middle).sun_distance, round: 4 sf}
      moon_distance: {kind: distance, symbol: d_Moon, label: distance to the Moon, from: eclipse_scene(middle).reach, round: 100}
    valid:
      - need: sun_image > 0mm and 0km < 5*sun_diameter < sun_distance and 0km < 5*moon_diameter < moon_distance
        say: Every size must be positive, and each body over five of its diameters away. A bare distance is in kilometres.
    statement:
      - >
        On the central line of the eclipse of {{ when }}, the Sun is {{ sun_distance }} from a photographer
        and the Moon {{ moon_distance }}. She wants an image of the Sun {{ sun_image }} across.
      - >
        A camera on the central line of the eclipse of {{ when }} shows the Sun with a diameter of
        {{ sun_image }}. The Sun is {{ sun_distance }} from it, and the Moon {{ moon_distance }}.
    steps:
      focal:
        kind: small_length
        symbol: f
        label: focal length
        round: 0.1
        solver: sun_image/arc_length(arc_of_length(sun_diameter, sun_distance), 1)
        why: A body and its image subtend the same small angle at the lens, so they make similar triangles.
        working: focal = sun_image*sun_distance/sun_diameter
      moon_image:
        kind: small_length
        symbol: s_Moon
        label: diameter of the Moon's image
        round: 0.001
        solver: sun_image*arc_of_length(moon_diameter, moon_distance)/arc_of_length(sun_diameter, sun_distance)
        why: The same holds for the Moon.
        working: moon_image = focal*moon_diameter/moon_distance
      covered:
        kind: fraction
        symbol: q
        label: share of the disc that is covered
        round: 0.0001
        solver: min(1, (arc_of_length(moon_diameter, moon_distance)/arc_of_length(sun_diameter, sun_distance))^2)
        cases:
          - when: moon_image >= sun_image
            why: The Moon's disc is the larger, and cannot cover more than the whole Sun.
            working: covered = 1
        why: The Moon's disc lies wholly on the Sun's, and areas go as the squares of diameters.
        working: covered = (moon_image/sun_image)^2
      kind:
        kind: choice
        label: kind of eclipse
        options: [total, annular]
        cases:
          - {when: moon_image >= sun_image, why: No part of the Sun is left in view., result: total}
          - {when: moon_image < sun_image, why: A ring of the Sun is left round the Moon., result: annular}
    ask:
      focal: {prompt: Find the focal length., marks: 1, tolerance: 0.3%, precision: 1}
      moon_image: {prompt: Find the diameter of the Moon's image., marks: 2, tolerance: 0.3%, precision: 0.01}
      covered: {prompt: What fraction of the area of the Sun's disc is hidden at mid-eclipse?, marks: 2, tolerance: 0.004}
      kind: {prompt: Is the eclipse total or annular?, marks: 1}
    mistakes:
      - change: {focal: 2*focal}
        say: You set the Sun's radius against its image's diameter. Use two diameters.
      - change: {covered: moon_image/sun_image}
        when: moon_image < sun_image
        say: That is the share of the Sun's width. Square it for the area.
