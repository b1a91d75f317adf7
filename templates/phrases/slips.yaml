# Finding the slip behind a wrong answer.

slip_offer: Find the slip in ({letter})
slip_how: Type the values from your own working. Leave out any that you did not work out.
slip_ratio: "{ratio} of the {label}"
slip_here: "The first value that differs is the {label}: you have {read}."
slip_here_or_skipped: >-
  The first value that differs is the {label}: you have {read}. The slip is in this line, or in one
  that you left out before it.
slip_last: Your values agree, so the slip is in the last step.
slip_last_or_skipped: >-
  Nothing that you gave differs. The slip is in the last step, or in one that you left out before it.
slip_carried: >-
  Your answer follows from your earlier values, so the last step is sound. One of them has too few
  digits, or comes from a part that is wrong. Carry more digits.
