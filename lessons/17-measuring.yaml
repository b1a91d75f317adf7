format: 1
id: measuring
title: Many measurements
topic: culmination
needs: [solar-time]
problems: [latitude-from-a-log]

aim: >
  Many rough measurements make one good one, and tell you how good it is.

teach:
  - title: The mean and its error
    problem: latitude-from-a-log
    figure: 1
    let:
      n: 6 if bad > 0 else 7
    text: |
      No measurement is exact, so we repeat it. First work out the result from each row of the
      table. One that is far from all the others, an **outlier**, is a blunder: leave it out, and
      say so. Then take the mean of the n rows that are left: their sum, divided by n. A row's
      difference from the mean is its **residual**.

      The **scatter** $scatter$, or **standard deviation**, is the size of a typical residual.
      Square the residuals, add them up (Σ means “the sum of”), divide by n − 1, and take the square
      root. It is n − 1 because one row alone says nothing about scatter.

      Random errors partly cancel. Square the sum of two, x and y, and you get x² + y² + 2xy. The
      last term is as often negative as positive, so on average just the squares add. So a sum of n
      values is uncertain by √n times $scatter$, and their mean by an nth of that. This is the
      **standard error** $error$, which you quote after ±.

      $error = scatter/sqrt(n)$

example: {problem: latitude-from-a-log, seed: 2}
exercise: {problem: latitude-from-a-log, seed: 1, from: lat}
