format: 2
title: Theory paper
time: 4 h
unguided: true
instructions: A calculator is allowed. Show your working, and say why you reject any root.
sections:
  - {title: Short problems, count: 4, level: 2}
  - {title: Long problems, count: 5, level: 3}
