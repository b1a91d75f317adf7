# The formula sheet. A problem names the groups that it needs under `formulas`.

symbols:
  a: a
  b: b
  c: c
  A: A
  B: B
  C: C
  excess: E spherical excess
  area: S area
  radius: R radius of the sphere
  lat: φ latitude
  lat1: φ_1
  lat2: φ_2
  lon: λ longitude
  dlon: Δλ difference of longitude
  arc: σ arc
  bearing: θ bearing or position angle
  distance: d distance
  geocentric_lat: φ′ geocentric latitude
  equatorial: R_e equatorial radius
  polar: R_p polar radius
  ra: α right ascension
  dec: δ declination
  hour_angle: H hour angle
  alt: h altitude
  az: A
  upper: h_upper
  lower: h_lower
  horizon: h_0 altitude at rising
  setting: H_0 hour angle of setting
  dip: D dip of the horizon
  height: y height
  ecl_lon: λ_e ecliptic longitude
  ecl_lat: β ecliptic latitude
  obliquity: ε obliquity
  sun_lon: λ_Sun the Sun's ecliptic longitude
  sun_ra: α_Sun
  sun_dec: δ_Sun
  gal_lon: l galactic longitude
  gal_lat: b_g galactic latitude
  pole_ra: α_G
  pole_dec: δ_G
  pole_lon: l_P
  x: x
  y: y
  z: z
  new_y: y′
  new_z: z′
  lst: LST local sidereal time
  gst: GST Greenwich sidereal time
  gst0: GST_0 the same at 0h UT
  ut: UT
  zone: Z time zone
  eot: E equation of time
  apparent: T_dial apparent solar time
  mean: T_mean local mean time
  clock: T_zone zone time
  solar_day: S
  spin: P
  year: T
  jd: JD
  Y: Y
  M: M
  day: D
  skipped: B
  centuries: T Julian centuries since J2000.0
  m: m
  n: n
  years: t years
  ra_shift: Δα
  dec_shift: Δδ
  motion: μ proper motion
  motion_ra: μ_α
  motion_dec: μ_δ
  motion_angle: θ
  parallax: π parallax
  parsecs: d
  tangential: v_t tangential velocity, in km/s
  radial: v_r radial velocity
  light: c
  wavelength: λ
  shift: Δλ
  kappa: κ constant of aberration
  east_shift: x
  north_shift: y
  daily: p
  zenith: z
  radii: r
  period: P orbital period
  outer_period: P_2
  synodic: S
  axis: a
  gm: GM
  speed: v
  reach: r
  eccentricity: e eccentricity
  anomaly: ν true anomaly
  eccentric: E
  mean_anomaly: M

groups:
  cosine-rule:
    title: Cosine rule
    equations: [cos(a) = cos(b)*cos(c) + sin(b)*sin(c)*cos(A)]
  sine-rule:
    title: Sine and five-part rules
    equations:
      - sin(a)*sin(B) = sin(b)*sin(A)
      - sin(a)*cos(B) = cos(b)*sin(c) - sin(b)*cos(c)*cos(A)
  polar-cosine-rule:
    title: Cosine rule for angles
    equations: [cos(A) = -cos(B)*cos(C) + sin(B)*sin(C)*cos(a)]
  four-part-rule:
    title: Four-part rule
    equations: [cos(c)*cos(A) = sin(c)/tan(b) - sin(A)/tan(B)]
  area:
    title: Area of a triangle
    equations: [excess = A + B + C - 180°, area = radius^2*excess*pi/180°]
  great-circle:
    title: Great circles
    note: On the sky, read δ for φ and α for λ.
    equations:
      - cos(arc) = sin(lat1)*sin(lat2) + cos(lat1)*cos(lat2)*cos(dlon)
      - sin(arc)*sin(bearing) = cos(lat2)*sin(dlon)
      - sin(arc)*cos(bearing) = cos(lat1)*sin(lat2) - sin(lat1)*cos(lat2)*cos(dlon)
      - distance = radius*arc*pi/180°
  spheroid:
    title: The flattened Earth
    equations: [tan(geocentric_lat) = (polar/equatorial)^2*tan(lat)]
  horizontal:
    title: Horizon and equator
    note: A is the azimuth.
    equations:
      - sin(alt) = sin(lat)*sin(dec) + cos(lat)*cos(dec)*cos(hour_angle)
      - cos(alt)*sin(az) = -cos(dec)*sin(hour_angle)
      - sin(dec) = sin(lat)*sin(alt) + cos(lat)*cos(alt)*cos(az)
    from_south:
      - sin(alt) = sin(lat)*sin(dec) + cos(lat)*cos(dec)*cos(hour_angle)
      - cos(alt)*sin(az) = cos(dec)*sin(hour_angle)
      - sin(dec) = sin(lat)*sin(alt) - cos(lat)*cos(alt)*cos(az)
  ecliptic:
    title: Equator and ecliptic
    equations:
      - sin(ecl_lat) = sin(dec)*cos(obliquity) - cos(dec)*sin(obliquity)*sin(ra)
      - cos(ecl_lat)*cos(ecl_lon) = cos(dec)*cos(ra)
      - sin(dec) = sin(ecl_lat)*cos(obliquity) + cos(ecl_lat)*sin(obliquity)*sin(ecl_lon)
  galactic:
    title: Galactic coordinates
    note: G is the galactic pole, and P the celestial one.
    equations:
      - sin(gal_lat) = sin(dec)*sin(pole_dec) + cos(dec)*cos(pole_dec)*cos(ra - pole_ra)
      - cos(gal_lat)*sin(pole_lon - gal_lon) = cos(dec)*sin(ra - pole_ra)
      - sin(dec) = sin(gal_lat)*sin(pole_dec) + cos(gal_lat)*cos(pole_dec)*cos(pole_lon - gal_lon)
  vectors:
    title: Unit vector, and a frame turned about x
    equations:
      - x = cos(dec)*cos(ra)
      - y = cos(dec)*sin(ra)
      - z = sin(dec)
      - new_y = y*cos(obliquity) + z*sin(obliquity)
      - new_z = z*cos(obliquity) - y*sin(obliquity)
  sun:
    title: The Sun's place
    equations:
      - sin(sun_dec) = sin(obliquity)*sin(sun_lon)
      - tan(sun_ra) = cos(obliquity)*tan(sun_lon)
  rising:
    title: Rising and setting
    equations: [cos(setting) = (sin(horizon) - sin(lat)*sin(dec))/(cos(lat)*cos(dec))]
  dip:
    title: Dip of the horizon
    equations: [cos(dip) = radius/(radius + height)]
  culmination:
    title: Culminations
    equations: [upper = 90° - abs(lat - dec), lower = abs(lat + dec) - 90°]
  solar-time:
    title: Solar time
    note: 1h is 15°.
    equations: [eot = apparent - mean, mean = ut + lon, clock = ut + zone]
  sidereal-time:
    title: Sidereal time
    equations: [lst = hour_angle + ra, lst = gst + lon, gst = gst0 + 1.0027379*ut]
  solar-day:
    title: Solar day S, spin period P and year T
    note: P is negative for a retrograde spin.
    equations: [1/solar_day = 1/spin - 1/year]
  julian-date:
    title: Julian date of day D of month M of year Y
    note: January and February are months 13 and 14 of the year before. B is 0 in the Julian calendar.
    equations:
      - skipped = 2 - floor(Y/100) + floor(Y/400)
      - jd = floor(365.25*(Y + 4716)) + floor(30.6001*(M + 1)) + day + skipped - 1524.5 + ut/24h
      - centuries = (jd - 2451545)/36525
  precession:
    title: Precession over decades
    equations: [ra_shift = (m + n*sin(ra)*tan(dec))*years, dec_shift = n*cos(ra)*years]
  proper-motion:
    title: Proper motion
    equations: [motion*sin(motion_angle) = motion_ra*cos(dec), motion*cos(motion_angle) = motion_dec]
  space-motion:
    title: Distance d, in parsecs, and velocity
    note: c is the speed of light.
    equations: [parsecs = 1″/parallax, tangential = 4.74*motion/parallax, radial = light*shift/wavelength]
  daily-parallax:
    title: Parallax p of a body r Earth radii away
    note: z is the observed zenith distance.
    equations: [sin(daily) = sin(zenith)/radii]
  aberration:
    title: Annual aberration, x to the east and y to the north
    equations:
      - east_shift = -kappa*(cos(ra)*cos(sun_lon)*cos(obliquity) + sin(ra)*sin(sun_lon))
      - north_shift = -kappa*(cos(sun_lon)*(sin(obliquity)*cos(dec) - cos(obliquity)*sin(ra)*sin(dec)) + cos(ra)*sin(dec)*sin(sun_lon))
  orbits:
    title: Orbits of semi-major axis a; synodic period S
    equations:
      - period^2 = 4*pi^2*axis^3/gm
      - speed^2 = gm*(2/reach - 1/axis)
      - 1/synodic = 1/period - 1/outer_period
  ellipse:
    title: The ellipse; mean and eccentric anomalies M and E
    equations:
      - reach = axis*(1 - eccentricity^2)/(1 + eccentricity*cos(anomaly))
      - mean_anomaly = eccentric - eccentricity*sin(eccentric)*180°/pi
      - tan(anomaly/2) = sqrt((1 + eccentricity)/(1 - eccentricity))*tan(eccentric/2)
