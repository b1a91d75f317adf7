format: 2
id: tower-from-solstice-shadows
number: 155
title: A height from two shadows
topic: culmination
level: 3
given:
  true_lat: {kind: angle, range: [27°, 58°], round: 1′, hidden: true}
  true_height: {kind: length, range: [12, 60], round: 0.01, hidden: true}
  summer: {kind: length, symbol: s_1, label: noon shadow at midsummer, from: true_height*tan(true_lat - 23.44°), round: 0.01}
  winter: {kind: length, symbol: s_2, label: noon shadow at midwinter, from: true_height*tan(true_lat + 23.44°), round: 0.01}
  direction: {kind: choice, label: direction of both shadows, options: [north, south], assume: north}
  at_equinox:
    kind: choice
    label: noon shadow at an equinox beside the height
    options: [longer, shorter]
    from: "'longer' if true_lat > 45° else 'shorter'"
  obliquity: {kind: obliquity, default: 23.44°}
spread:
  - [direction == 'north', direction == 'north', direction == 'south']
# South of 40° S there is little but sea.
require: [abs(true_lat - 45°) > 5°, direction == 'north' or true_lat < 40°]
valid:
  - need: winter > summer and 0° < obliquity < 45°
    say: The midwinter shadow must be the longer one, and the obliquity between 0° and 45°.
statement:
  - >
    A tower has fallen, but two marks on the level ground remain. They lie due {{ direction }} of the
    point below its tip, {{ summer }} and {{ winter }} away, and show where the tip's noon shadow fell at
    the two solstices. A surveyor's note adds that at the equinoxes the noon shadow was {{ at_equinox }} than the
    tower was tall. Take the obliquity as {{ obliquity }}, treat the Sun as a point, and ignore refraction.
  - >
    A letter describes an obelisk, but gives neither its height nor its place. Through the year, its noon
    shadow on level ground always pointed {{ direction }}, and varied between {{ summer }} and
    {{ winter }}. At the equinoxes, the noon shadow was {{ at_equinox }} than the obelisk was tall.
    Take the obliquity as {{ obliquity }}, treat the Sun as a point, and ignore refraction.
steps:
  sine:
    kind: number
    symbol: k
    round: 0.00001
    label: sine of twice the size of the latitude
    why: >
      The noon zenith distances are $abs(lat) - obliquity$ and $abs(lat) + obliquity$, and each shadow is
      $height$ times a tangent. A sum or difference of two tangents is the sine of the angles' sum or
      difference, over the product of their cosines. So divide the sum of the shadows by their difference:
      the height and the cosines drop out, and leave $sine/sin(2*obliquity)$, with $sine = sin(2*abs(lat))$.
    working: sine = sin(2*obliquity)*(winter + summer)/(winter - summer)
  double:
    kind: arc
    symbol: x
    label: doubled size of the latitude, chosen from two roots
    why: Solve for $double = 2*abs(lat)$. Each root gives a latitude that fits both solstices.
    working: sin(double) = sine
    keep: (double >= 90°) == (at_equinox == 'longer')
    because: >
      At an equinox the zenith distance is $abs(lat)$. The shadow is then {{ at_equinox }} than the height,
      so $abs(lat)$ is {{ 'over' if at_equinox == 'longer' else 'under' }} 45°.
  lat:
    kind: latitude
    why: Noon shadows that always point {{ direction }} put the place {{ direction }} of the tropics.
    working: lat = double/2
    cases:
      - {when: direction == 'south', working: lat = -double/2}
  height:
    kind: length
    symbol: y
    label: height
    why: Use the midwinter shadow.
    working: height = winter/tan(abs(lat) + obliquity)
  equinox_shadow:
    kind: length
    symbol: s_0
    label: noon shadow at an equinox
    why: At an equinox the noon zenith distance is $abs(lat)$.
    working: equinox_shadow = height*tan(abs(lat))
ask:
  lat: {prompt: Find the latitude., marks: 6, tolerance: 0.1°, precision: 0.01°}
  height: {prompt: Find the height., marks: 3, tolerance: 0.5%, precision: 0.01, follows: summer/tan(abs(lat) - obliquity)}
  equinox_shadow: {prompt: How long was the noon shadow at an equinox?, marks: 1, tolerance: 0.5%, precision: 0.01}
goals: [lat, height]
scheme: {sine: 4, double: 2, lat: 1, height: 3}
mistakes:
  - branch: double
    say: That latitude fits both solstices too, but its shadow at the equinox is on the wrong side of the height.
    marks: {lat: 3}
  - change: {equinox_shadow: (summer + winter)/2}
    say: The equinox lies midway between the solstices in angle, not in the length of the shadow.
  - change:
      sine: sin(2*obliquity*(winter + summer)/(winter - summer))
      double: 2*obliquity*(winter + summer)/(winter - summer)
    say: You took the shadow to be in proportion to the zenith distance. It is in proportion to its tangent.
hints:
  - Write each shadow in terms of the height, the latitude and the obliquity.
  - The two zenith distances differ by twice the obliquity. That leads to an equation with two roots.
  - What does the shadow at the equinox say about the latitude?
formulas: culmination
figure: solstices
sketch: {draw: stick_sketch, upright: "'tower'", first: "'near mark'", second: "'far mark'"}
