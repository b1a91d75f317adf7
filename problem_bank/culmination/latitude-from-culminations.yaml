format: 1
id: latitude-from-culminations
number: 49
title: Latitude from one star
topic: culmination
level: 2
given:
  true_lat: {kind: latitude, range: [-70°, 70°], round: 1′, hidden: true}
  star: {pick: stars}
  upper_alt:
    kind: altitude
    symbol: h_upper
    label: altitude at upper culmination
    from: culminations(true_lat, star.dec).upper_alt
    round: 2′
  lower_alt:
    kind: altitude
    symbol: h_lower
    label: altitude at lower culmination
    from: culminations(true_lat, star.dec).lower_alt
    round: 2′
  upper_side:
    kind: choice
    label: side of the zenith at upper culmination
    options: [north, south]
    from: culminations(true_lat, star.dec).side
  hemisphere:
    kind: choice
    label: observer's hemisphere
    options: [north, south]
    from: "'north' if true_lat > 0 else 'south'"
spread:
  - [hemisphere == 'north', hemisphere == 'south']
  - [upper_side == hemisphere, upper_side == hemisphere, upper_side != hemisphere]
require: [lower_alt > 3°, upper_alt < 89.5°, upper_alt - lower_alt > 4°]
valid:
  - need: lower_alt >= 0°
    say: A lower culmination below the horizon cannot be measured. Give a lower_alt of 0° or more.
  - need: upper_alt >= lower_alt
    say: The upper culmination cannot be lower than the lower one. Swap upper_alt and lower_alt.
statement:
  - >
    An observer in the {{ hemisphere }}ern hemisphere measures a circumpolar star twice on the meridian,
    with a telescope that shows it even by day. At upper culmination it stands at the altitude
    {{ upper_alt }}, {{ upper_side }} of the zenith. At lower culmination its altitude is
    {{ lower_alt }}. Both values are corrected for refraction.
  - >
    An expedition's logbook follows one bright star round the clock with a telescope. It never sets. It
    is lowest at {{ lower_alt }} above the {{ hemisphere }} point of the horizon, and highest at the
    altitude {{ upper_alt }}, {{ upper_side }} of the zenith. Both values are corrected for refraction.
steps:
  upper_arc:
    kind: arc
    symbol: u
    label: arc from the horizon under the pole to the upper culmination
    round: 1′
    cases:
      - when: upper_side == hemisphere
        why: >
          Measure along the meridian from the {{ hemisphere }} point, which is under the visible
          pole. Both culminations are on that side of the zenith.
        working: upper_arc = upper_alt
      - when: upper_side != hemisphere
        why: >
          Measure along the meridian from the {{ hemisphere }} point, which is under the visible
          pole. The upper culmination lies beyond the zenith.
        working: upper_arc = 180° - upper_alt
  lat:
    kind: latitude
    round: 1′
    solver: site_from_culminations(upper_alt, lower_alt, upper_side, hemisphere).lat
    why: >
      The pole lies midway between the culminations, and its altitude is the size of the latitude,
      which is {{ 'positive' if hemisphere == 'north' else 'negative' }} here.
    working: lat = (upper_arc + lower_alt)/2
    cases:
      - {when: hemisphere == 'south', working: lat = -(upper_arc + lower_alt)/2}
  dec:
    kind: declination
    round: 1′
    solver: site_from_culminations(upper_alt, lower_alt, upper_side, hemisphere).dec
    why: Half the arc between the culminations is the star's distance from the {{ hemisphere }} pole.
    working: dec = 90° - (upper_arc - lower_alt)/2
    cases:
      - {when: hemisphere == 'south', working: dec = -90° + (upper_arc - lower_alt)/2}
ask:
  lat: {prompt: Find the observer's latitude., marks: 3, tolerance: 3′}
  dec: {prompt: Find the star's declination., marks: 2, tolerance: 3′}
mistakes:
  - change: {upper_arc: 180° - upper_arc}
    say: >
      You put the upper culmination on the wrong side of the zenith, which swaps latitude and declination.
      The mean of the two altitudes is the pole's only when both are on the same side.
hints:
  - The star circles the pole, so the pole is midway between its two culminations.
  - Measure both along the meridian from the same point of the horizon.
formulas: culmination
figure: meridian
