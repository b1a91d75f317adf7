# The notes of a worked solution.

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
no_ratio_above: No angle has a {ratio} above 1.
no_ratio_below: No angle has a {ratio} below −1.
so_never_rises: Even at its highest the body is below that altitude, so it never rises to it.
so_never_sets: Even at its lowest the body is above that altitude, so it never sets.
so_none: So there is no such value.
check: "Check: {check}"
breakdown: >-
  The usual formula breaks down for these numbers, because it divides by zero or loses its digits.
  The result comes from an equivalent form that does not.
likewise: "Likewise, {results}."
scheme: Marking scheme
as_above: as in the solution
