// The mathematics, as in problemgen/solver. Degrees throughout; a direction is [az, alt], with
// azimuth from the north through the east.
const RADIAN = Math.PI / 180;
const NOISE = 1e-12;
const sin = (angle) => Math.sin(angle * RADIAN);
const cos = (angle) => Math.cos(angle * RADIAN);
const atan2 = (y, x) => Math.atan2(y, x) / RADIAN;
const wrap360 = (angle) => ((angle % 360) + 360) % 360;
const wrap180 = (angle) => wrap360(angle + 180) - 180;

function horizontal(lat, dec, hourAngle) {
  const north = cos(lat) * sin(dec) - sin(lat) * cos(dec) * cos(hourAngle);
  const east = -cos(dec) * sin(hourAngle);
  const up = sin(lat) * sin(dec) + cos(lat) * cos(dec) * cos(hourAngle);
  return [wrap360(atan2(east, north)), atan2(up, Math.hypot(north, east))];
}

// The hour angle of setting: 0 if it never rises, 180 if it never sets, null if it stays level.
function setting(lat, dec, horizon = 0) {
  const [upper, lower] = [90 - Math.abs(lat - dec), Math.abs(lat + dec) - 90];
  const [above, below] = [upper - horizon, horizon - lower].map((gap) =>
    Math.abs(gap) <= NOISE ? 0 : gap,
  );
  if (above === 0 && below === 0) return null;
  if (above <= 0) return 0;
  if (below <= 0) return 180;
  const part = (end, gap) => Math.sqrt(cos((end + horizon) / 2) * sin(gap / 2));
  return 2 * atan2(part(upper, above), part(lower, below));
}

// Before the pole has been taught, the sliders give the altitude and the azimuth themselves.
const bodyOf = ({ show, lat, dec, hour_angle, alt, az, south }) =>
  show === "horizon" ? [az + (south ? 180 : 0), alt] : horizontal(lat, dec, hour_angle);

function numbers(state) {
  const { lat, dec, horizon, south } = state;
  const [az, alt] = bodyOf(state);
  const [above, above_limit] = [0, horizon].map((level) => {
    const half = setting(lat, dec, level);
    return half === null ? null : 2 * half;
  });
  const hasAzimuth = Math.abs(alt) < 90 - 1e-9;
  return { alt, az: hasAzimuth ? wrap360(az + (south ? 180 : 0)) : null, above, above_limit };
}

// The points of a curve, close enough for great circles to join them.
function along(from, to, pointAt) {
  const count = Math.max(1, Math.ceil(Math.abs(to - from) / 3));
  return Array.from({ length: count + 1 }, (_, at) => pointAt(from + ((to - from) * at) / count));
}

// Azimuth runs clockwise on a sphere seen from above, and d3's longitude the other way.
const onGlobe = ([az, alt]) => [-az, alt];
const apart = (first, second) => d3Geo.geoDistance(onGlobe(first), onGlobe(second)) / RADIAN;
const between = (first, second, share) =>
  onGlobe(d3Geo.geoInterpolate(onGlobe(first), onGlobe(second))(share));

globalThis.skySphere = {
  sin,
  cos,
  wrap360,
  wrap180,
  horizontal,
  bodyOf,
  setting,
  numbers,
  along,
  onGlobe,
  apart,
  between,
};
