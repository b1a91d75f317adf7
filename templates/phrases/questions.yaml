# What a question says beside its own words. Each {name} is replaced by a value.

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
and: " and "
reading_error: Read the figure to within {errors}.
row: row
name: name
chart_elsewhere: The figure is on the worksheet, and in the web app.
chart_saved: "The figure is in {path}"
on_the_way: "On the way: {prompts}"
untitled: Problem
