# Sentences that the program fills in. Each {name} is replaced by a value.

wanted_decimal: in {unit}, to {step}
wanted_whole: in {unit}, to the nearest {step}
wanted_minutes_and_seconds: in minutes and seconds
wanted_bare: to {step}
wanted_clock: 24-hour time, to the nearest {step}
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
wrong: Read as {read}. The answer is {answer}.
blank: No answer. The answer is {answer}.
answer_with_range: "{answer} (accepted: {range})"
