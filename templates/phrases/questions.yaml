# What a question says beside its own words. Each {name} is replaced by a value.

wanted_unit: in {unit}
wanted_fields: in degrees, minutes and seconds
wanted_clock: 24-hour time
wanted_within: within {margin}
wanted_exactly: exactly
of_its_value: "{share} of its value"
wanted_letter: one letter
wanted_year: a year, with BC if needed
wanted_date: day, month and year
wanted_day_of_year: day and month
wanted_integer: a whole number
wanted_weekday: its name
wanted_choice: "{options}"

keep_digits: Keep {degrees} decimals in degrees and {ratios} in sines and cosines.
stated: "Use: {formulas}"
last_hint: "The equations, in order: {formulas}"
constants: "Constants: {constants}."
own_numbers: "Given: {givens}."
range: "{low} to {high}"
range_through_seam: "{low} to {high}, through {seam}"
and: " and "
reading_error: Read the figure to within {errors}.
row: row
name: name
chart_elsewhere: The figure is on the worksheet, and in the web app.
chart_saved: "The figure is in {path}"
on_the_way: "On the way: {prompts}"
untitled: Problem
