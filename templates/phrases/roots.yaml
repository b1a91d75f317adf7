# The notes of a step whose root is found by trial.

iteration_settled: The value has stopped changing, so {solution}.
iteration_goes_on: Go on in the same way. After {count} steps the value stops changing, at {solution}.
halving_start: The two sides change places between {low} and {high}, so halve that interval.
halving_less: At {middle} the left side is the smaller, so the root lies between {low} and {high}.
halving_more: At {middle} the left side is the larger, so the root lies between {low} and {high}.
halving_goes_on: Going on in the same way gives {solution}.
halving_exact: The two sides are equal at {solution}.
