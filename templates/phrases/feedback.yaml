# Feedback on an answer.

correct: Read as {read}.
two_readings: Read as {read}, or as {others}. Either can earn the marks.
wrong: Read as {read}. The answer is {answer}.
diagnosed: Read as {read}. {mistake} The answer is {answer}.
chosen: "{letter}, {value}"
earlier_part: The mistake goes back to part ({letter}).
part_marks: That earns {marks} of the marks.
method_marks: The steps before that mistake earn {marks} of the marks.
one_root: That has one of the two values, which earns half the marks.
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
mistake_digits: Too few digits
say_digits: That is the right value rounded too far. Give more digits.
