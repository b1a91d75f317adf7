# Sentences that the program fills in. Each {name} is replaced by a value.

wanted_decimal: in {unit}, to {step}
wanted_whole: in {unit}, to the nearest {step}
wanted_nearest: to the nearest {step}
wanted_day_of_year: day and month
wanted_minutes_and_seconds: in minutes and whole seconds
wanted_bare: to {step}
wanted_clock: 24-hour time, to the nearest {step}
wanted_clock_decimal: 24-hour time, to {step}
wanted_letter: one letter
wanted_year: to the nearest year, with BC if needed
wanted_date: day, month and year
wanted_integer: a whole number
wanted_weekday: its name
wanted_choice: "{options}"
step_deg: degree
step_arcmin: arcminute
step_arcsec: arcsecond
step_h: hour
step_min: minute
step_s: second
step_km: kilometre
step_m: metre
step_d: day
step_yr: year

keep_digits: Keep {degrees} decimals in degrees and {ratios} in sines and cosines.
stated: "Use: {formulas}"
last_hint: "The equations, in order: {formulas}"
take: Take {constant}.
own_numbers: "Given: {givens}."
range: "{low} to {high}"
range_through_seam: "{low} to {high}, through {seam}"

sin: sine
cos: cosine
tan: tangent
quadrant_signs: "{first} and {second}, so {symbol} lies between {low} and {high}."
quadrant_on_axis: "{first} and {second}."
quadrant_right: A calculator's {inverse} gives {principal}, which is right here.
quadrant_moved: A calculator's {inverse} gives {principal}, so {solution}.
quadrant_two: A calculator's {inverse} gives {principal}, and {other} has the same {ratio}.
quadrant_one: A calculator's {inverse} gives {principal}.
quadrant_kept: So {solution}.
quadrant_both_fit: Both angles pass.
quadrant_one_fits: Only {root} passes.
quadrant_none_fits: No angle passes.
quadrant_out_of_range: The other angle with this {ratio}, {other}, is not between {low} and {high}.
no_such_ratio: No angle has a {ratio} outside −1 to 1.
check: "Check: {check}"
breakdown: >-
  The usual formula breaks down for these numbers, because it divides by zero or loses its digits.
  The result comes from an equivalent form that does not.

correct: Read as {read}.
two_readings: Read as {read}, or as {others}. Either can earn the marks.
wrong: Read as {read}. The answer is {answer}.
diagnosed: Read as {read}. {mistake} The answer is {answer}.
chosen: "{letter}, {value}"
earlier_part: The mistake goes back to part ({letter}).
part_marks: That earns {marks} of the marks.
follow_through: >-
  Read as {read}. That follows correctly from your answer to {parts}, so it earns the marks. With
  that answer put right, this one is {answer}.
blank: No answer. The answer is {answer}.
nudge_blank: No answer.
nudge_follow_through: Read as {read}. That follows from your answer to {parts}, which needs another look.
nudge_mistake: "Likely cause: {title}."
answer_with_range: "{answer} (accepted: {range})"

# General mistakes: a name for reports, and what the student is told.
mistake_branch: The other branch of an inverse function
say_branch: >-
  You took the other angle with the same {ratio}: {taken} for {symbol}, where the right one is
  {right}. Check the quadrant.
mistake_roots: A root missed or not rejected
say_roots: That is one of the two values. The other is {other}.
mistake_sign: A lost sign or hemisphere
say_sign: The size is right, but the sign or hemisphere is not.
say_given_sign: You took {symbol} as {taken}, but it is {right}.
mistake_minutes_sign: The minus sign not applied to the minutes
say_minutes_sign: "The minus sign belongs to the minutes too: {stated} is {right}, not {taken}."
mistake_longitude_sign: Longitude with the wrong sign
say_longitude_sign: Longitude is positive east, so {symbol} is {right}, not {taken}.
mistake_eot_sign: The equation of time with the wrong sign
say_eot_sign: The equation of time is apparent minus mean time, so it is {right} here, not {taken}.
mistake_hours_as_degrees: Hours taken as degrees
say_hours_as_degrees: "You used hours as degrees: {stated} is {right}, not {taken}."
say_degrees_for_hours: That is the number of degrees, {right}. Divide by 15 for hours, or add the ° sign.
say_hours_for_degrees: That is the number of hours, and one hour is 15°.
mistake_azimuth_origin: Azimuth from the other origin
say_azimuth_origin: That is 180° out, so it is counted from the opposite point of the horizon.
say_azimuth_sense: That is counted the other way round the horizon.
mistake_complement: The complement of the angle
say_zenith_distance: That is the zenith distance. The altitude is 90° minus it.
say_polar_distance: That is the distance from the pole. Count the {label} from the equator.
mistake_radians: Radian mode
say_radian_mode: Your calculator was in radian mode, and read the degrees as radians.
say_radians: That is the angle in radians. Multiply by 180°/π, or write “rad” after it.
mistake_sexagesimal: Minutes confused with decimals
say_minutes_as_decimals: "You wrote minutes after a decimal point: {stated} is {right}, not {taken}."
say_decimals_as_minutes: "You wrote decimals as minutes: {right} is {stated}."
mistake_rise_for_set: Rising for setting
say_rise_for_set: That is the hour angle of rising. A body sets in the west, between 0h and 12h.
mistake_other_part: The answer to another part
say_other_part: That is the {other}, which part ({letter}) asks for, not the {label}.
mistake_half_day: The half day of a Julian date
say_half_day: That is half a day out. A Julian day starts at noon, and a modified one at midnight.
mistake_plane: Plane geometry on the sphere
say_plane: You solved a plane triangle. On a sphere the sides are arcs, and need the spherical rules.
mistake_miscopied: A given copied wrongly
mistake_rounding: Rounding too early
say_rounded_ratios: You rounded too early. Sines and cosines to {decimals} decimals give this; keep five.
say_rounded_angles: You rounded too early. Angles to the nearest {step} give this; keep three decimals.

# What to type in a Moodle gap
moodle_set: "{title} (set {digest})"
moodle_exam: "{title} (exam {digest})"
moodle_set_marks: Moodle makes a random question worth 1. In the quiz, set it to {marks}.
moodle_decimal: "just the number of {unit}, to the nearest {step}"
moodle_number: just the number, to the nearest {step}
moodle_point: use a decimal point, never a comma
moodle_example_deg: 12°30′ is typed as 12.5
moodle_example_h: 18:30 or 18h30m is typed as 18.5
moodle_example_min: 7m30s is typed as 7.5
moodle_year: the year; for BC put a minus sign, so that 44 BC is -44
moodle_date: written like {example}
moodle_negative_S: south is negative
moodle_negative_W: west is negative
moodle_instead: in place of “{word}”, type {number}
moodle_smaller: Smaller value
moodle_larger: Larger value
moodle_one_root: unless there are two values, type the same in both boxes

# Figures
not_to_scale: Not to scale.
figure_horizon: horizon
figure_sea_horizon: lowest line of sight
figure_equator: equator
figure_ecliptic: ecliptic
figure_galactic_equator: galactic equator
figure_meridian: meridian
figure_greenwich: Greenwich
figure_zone: zone
figure_site_1: site 1
figure_site_2: site 2
figure_observer: observer
figure_level: level
figure_zenith: zenith
figure_moon: Moon
figure_sun: Sun
figure_earth: Earth
figure_star: star
figure_body: asteroid
caption_triangle: The triangle, to scale.
caption_triangles: The two triangles, to scale.
caption_globe: The route from 1 to 2, and the nearer pole, P.
caption_parallel: The great circle from 1 to 2. The parallel is dotted.
caption_stars: The sky from outside, with the nearer celestial pole, P.
caption_drift: The star drifts along its dotted daily circle. The drift is exaggerated.
caption_radiant: The sky from outside. The trails lead away from R and towards its antipode, R′.
caption_sky: The sky from outside, with the zenith Z and the north celestial pole P. The daily path is dotted.
caption_southern_sky: >-
  The sky from outside, with the zenith Z and the south celestial pole P, whose triangle gives the
  same formulas. The daily path is dotted.
caption_meridian: >-
  The meridian, with the zenith Z and the visible pole P. The daily path, seen edge-on, runs between
  the upper and lower culminations, U and L.
caption_shadow: An upright of height y, and the shadow that it casts on level ground.
caption_ecliptic: The sky from outside. P and K are the north poles of the equator and the ecliptic; γ is the March equinox.
caption_sun: The Sun's right-angled triangle with the equator and the nearer equinox. γ is the March equinox.
caption_precessed: The celestial pole moves from P to P′ on the dotted circle round K, the pole of the ecliptic.
caption_precession: The celestial pole P circles K, the pole of the ecliptic, and the equinox γ slides west.
caption_galactic: The sky from outside. P and G are the north celestial and galactic poles; γ is the March equinox.
caption_dial: The equator from above the north pole, marked in hours. West is clockwise.
caption_analemma: The equation of time through the year, and against the Sun's declination (the analemma).
caption_dip: The dip D of the horizon from the height y. Not to scale.
caption_parallax: The Moon from the Earth's centre and from its surface. Its distance is not to scale.
caption_spheroid: A meridian of the Earth, with the flattening exaggerated.
caption_arrows: The shift as it is seen on the sky.
caption_velocity: The star's velocity, along and across the line of sight.
caption_orbit: The plane of the ecliptic from the north. The arrow points to the March equinox, γ.
caption_ellipse: The star's yearly path. Its long axis is parallel to the ecliptic.
