# How an answer in significant figures, or with a power of ten, is asked for.

wanted_figures: in {unit}, to {figures}
moodle_power: type a power of ten as in 1.5e8 or 1.5e-8
