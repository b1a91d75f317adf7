format: 1
id: sine-rule
title: Three more rules, and the right quadrant
topic: triangle
needs: [cosine-rule]
problems: [triangle-four-part, triangle-ssa, prove-cosine-rule]
mistakes: [branch, roots]
