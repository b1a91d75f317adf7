# How an answer in significant figures, or with a power of ten, is asked for.

moodle_power: type a power of ten as in 1.5e8 or 1.5e-8
