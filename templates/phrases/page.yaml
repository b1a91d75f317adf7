# The self-marking page, and its SCORM package.

page_no_spare: Problem {place} has no other numbers to practise with.
page_look: Compare with the working
page_no_lms: >-
  No learning platform was found, so your score is not reported and your answers are forgotten when
  you close this page. Open it from your course, or save your answers at the foot of it.
page_lms_refused: >-
  The learning platform has not taken your latest answers and score. Save your answers at the foot
  of this page before you close it.
page_no_room: >-
  The learning platform has no room for your answers to {problems}. Their marks are reported, but the
  boxes will be empty when you come back. Shorten them, or save your answers at the foot of this page.
page_had_no_room: >-
  The learning platform had no room for your answers to {problems}. The marks that they earned still count.
page_not_resumed: The learning platform holds answers that this page cannot read, so it starts afresh.
page_problem: problem {places}
page_problems: problems {places}
page_reported: >-
  Your course has {marks} out of {out_of} for you. Once you show a problem's working, its marks there
  no longer change.
page_help_shown: working shown
page_help_late: answered after the working was shown
page_help_hint: 1 hint
page_help_hints: "{count} hints"
page_help_slip: looked for the slip
