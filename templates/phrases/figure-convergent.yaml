caption_convergent: Every member moves parallel to the line from the Sun to the convergent point C.
figure_across_sight: across
