format: 2
title: National round
time: 3 h
unguided: true
instructions: A calculator is allowed. Show your working.
sections:
  - {title: Part A, count: 4, level: 2}
  - {title: Part B, count: 4, level: 3}
  - {title: Part C, count: 1, level: 4, marks: 20}
