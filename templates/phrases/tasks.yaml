# Formulas, true-or-false lists, proofs and sketches.

label_formula: formula
label_claims: true or false
label_proof: proof
label_sketch: sketch
wanted_formula: a formula in {symbols}
wanted_claims: T or F for each, or ? to leave one out; a wrong one cancels two right ones
wanted_proof: the letters of the lines that you need, in order; some are false
wanted_sketch: on paper; marked by hand
wanted_in_file: marks given by hand, or the ticks earned, as in ticks 1 3
true_claim: TRUE.
false_claim: FALSE.
proof_scheme: "Marking scheme. Another sound proof earns the same marks."
result_claims: "{text}"
result_proof: "On screen, one right order is {text}."
result_sketch: As in the figure, marked by hand.
sketch_scheme: Tick each of these that the sketch shows. An angle may be some 15° out, and marked as an arc or at its pole.
sketch_first: Draw it on paper. Then press Enter to see the answer.
sketch_ticks: "Type the numbers of those that yours shows, as in: ticks 1 3"
in_the_key: drawn in the solution

task_too_long: That is too long to be an answer.
by_hand: "Read as {read}, and not checked by the program."
task_marks: "{marks} of {out_of}"
task_ticks: ticks {numbers}
task_no_ticks: no ticks
task_bad_ticks: Type the marks, from 0 to {marks}, or the ticks earned, from 1 to {count}, as in “ticks 1 2”.
task_bad_claims: Give T, F or ? for each of the {count} statements, in order.
task_claims_said: "Right: {right}. Wrong: {wrong}. A wrong one cancels two right ones."
task_bad_lines: Type the letters of the lines, from A to {last}, each at most once.
task_false_line: "Line {letter} is false. {why}"
task_early_line: Line {letter} rests on a line that does not come before it.
task_unfinished: The proof stops before its conclusion.
task_part_proof: Its sound beginning earns {marks} of the marks.
task_bad_symbol: “{text}” is not a symbol of this formula. Use {symbols}.
task_bad_formula: That is not a whole formula. Check its brackets and signs.
task_bad_left: Type only the formula for {left}, or start with “{left} =”.
moodle_left_out: >-
  Moodle cannot mark a formula, a proof, a sketch or our true-or-false lists, so the export leaves out
  {parts}. The self-marking page has them.
by_scheme: by hand, from the solution
