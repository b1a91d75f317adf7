format: 2
id: annual-parallax
number: 192
title: The parallax ellipse
topic: apparent-place
level: 1
given:
  parallax: {kind: parallax, range: [0.02, 0.35], round: 0.001}
  ecl_lat: {kind: ecliptic_latitude, range: [-75°, 75°], round: 0.1°}
require: [abs(ecl_lat) > 10°]
statement:
  - A star at ecliptic latitude {{ ecl_lat }} has the parallax {{ parallax }}. Take the Earth's orbit as a circle.
  - >
    A satellite follows a star at ecliptic latitude {{ ecl_lat }} for several years. With proper motion and aberration taken
    out, the star traces a small ellipse, from which its parallax is found to be {{ parallax }}. Take the Earth's orbit as a circle.
steps:
  distance: {use: parallax-distance}
  semi_major:
    kind: arcseconds
    symbol: a
    label: semi-major axis
    round: 0.0001″
    why: The ellipse is the Earth's orbit as the star sees it. The radius that lies across the line of sight is seen in full.
    working: semi_major = parallax
  semi_minor:
    kind: arcseconds
    symbol: b
    label: semi-minor axis
    round: 0.0001″
    why: >
      The star sees the plane of the orbit at an angle equal to its own ecliptic latitude, so the radius
      at right angles to that one is foreshortened by the sine of this angle.
    working: semi_minor = parallax*abs(sin(ecl_lat))
ask:
  distance: {prompt: Find the star's distance., marks: 1, tolerance: 0.05}
  semi_major: {prompt: Find the semi-major axis of the ellipse that parallax makes it trace., marks: 1, tolerance: 0.0005}
  semi_minor: {prompt: Find the semi-minor axis., marks: 2, tolerance: 0.0005}
mistakes:
  - change: {semi_minor: parallax*cos(ecl_lat)}
    say: A star on the ecliptic moves along a line, so the factor is the sine of the latitude, not its cosine.
  - change: {semi_major: 2*parallax, semi_minor: 2*semi_minor}
    say: That is the whole axis. The parallax is the angle of the orbit's radius.
hints:
  - The star's ellipse is a mirror of the Earth's orbit, seen from the star.
  - What does the orbit look like from the pole of the ecliptic, and from the ecliptic itself?
formulas: space-motion
figure: ellipse
