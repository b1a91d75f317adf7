# Levels 2 and 3 serve only a topic that has no problem of the full weight.
format: 2
title: Theory paper
time: 5 h
unguided: true
instructions: A calculator is allowed. Show your working, and say why you reject any root.
sections:
  - {title: Short problems, count: 5, levels: [2, 3], marks: 10}
  - {title: Medium problems, count: 5, levels: [2, 3, 4], marks: 20}
  - {title: Long problems, count: 3, levels: [2, 3, 4], marks: 50}
