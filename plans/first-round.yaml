format: 1
title: First round
time: 90 min
choices: true
instructions: A calculator is allowed. A wrong choice loses no marks.
sections:
  - {title: Part A, count: 8, level: 1}
  - {title: Part B, count: 3, level: 2}
