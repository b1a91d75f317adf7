format: 2
title: Theory paper
time: 5 h
unguided: true
instructions: A calculator is allowed. Show your working, and say why you reject any root.
sections:
  - {title: Short problems, count: 5, level: 3}
  - {title: Medium problems, count: 5, level: 4, marks: 20}
  - {title: Long problems, count: 3, level: 4, marks: 50}
