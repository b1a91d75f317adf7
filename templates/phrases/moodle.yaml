# What to type in a Moodle gap
moodle_set: "{title} (set {digest})"
moodle_exam: "{title} (exam {digest})"
moodle_set_marks: Moodle makes a random question worth 1. In the quiz, set it to {marks}.
moodle_decimal: just the number of {unit}
moodle_number: just the number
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
