format: 1
id: calendars
title: Counting days
topic: julian-date
needs: [solar-time]
problems: [date-to-julian, days-between, time-scales, julian-to-date, variable-star-maximum,
  calendar-drift]
mistakes: [half-day]

aim: >
  Number the days straight through, and any interval becomes a subtraction.

teach:
  - title: Leap years
    problem: calendar-drift
    symbols:
      mean_year: T_mean
    text: |
      The seasons repeat in a tropical year of 365.2422 days. A calendar that has $leap_years$ leap
      days in $cycle$ years has the mean year

      $mean_year = 365d + leap_years/cycle$

      The old **Julian calendar** had a leap day every fourth year. That is 0.0078 days a year too
      much, or a day in 128 years. Our **Gregorian calendar** began on 15 October 1582, and leaves
      out the leap day in century years, unless 400 divides them. Neither has a year 0, so
      astronomers call 1 BC the year 0, and 2 BC the year −1.

  - title: The Julian date
    problem: date-to-julian
    figure: 1
    let:
      D: day(date)
    text: |
      The **Julian date** $jd$ counts days from a noon in 4713 BC. Its days begin at noon UT, so at
      midnight it ends in .5.

      To find it, start the year in March, so that the leap day comes last: January and February are
      months 13 and 14 of the year before. Call the year $year$, the month $month$ and the day $D$.
      **Floor** means “round down”, and **ceil** “round up”.

      Years of 365.25 days, rounded down, bring in each fourth year's leap day. From March, the
      months run 31, 30, 31, 30, 31 and then repeat, which steps of 30.6 days, rounded down, match
      exactly. (The formula has 30.6001, lest a calculator fall just short of a whole number.) The
      Gregorian calendar has dropped a day in each century, and kept one in every fourth:

      $skipped = 2 - floor(year/100) + floor(year/400)$

      For a date in the Julian calendar, use 0 instead. Add these up, with constants that only put
      the zero in the right place:

      $midnight = floor(365.25*(year + 4716)) + floor(30.6001*(month + 1)) + D + skipped - 1524.5$

      $jd = midnight + ut/24h$

      The **modified Julian date** is shorter, and starts at midnight: $mjd = jd - 2400000.5$.

  - title: Using the count
    problem: julian-to-date
    text: |
      One value is worth remembering: noon on 1 January 2000, called **J2000.0**, is JD 2451545.0.
      Such a moment to count from is an **epoch**. Long times are given in **Julian centuries** of
      36525 days.

      To go back to a date, first find the day's number, $number = floor(jd + 0.5)$. Take out whole
      centuries, then years, then months. Its remainder on division by 7, written mod 7, gives the
      weekday, with 0 for Monday.

      The Earth's spin is not quite steady, so precise work uses **atomic time**, TAI. Civil clocks
      keep UTC, which is held near UT by **leap seconds**, and so is behind TAI by a whole number of
      seconds. A table of a body's places by date, an ephemeris, uses **terrestrial time**, TT,
      which is TAI + 32.184 s.

example: {problem: date-to-julian, seed: 1}
exercise: {problem: date-to-julian, seed: 9, from: skipped}
