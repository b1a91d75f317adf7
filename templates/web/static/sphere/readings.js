// The sphere's numbers and sentences, which are also its text alternative.
const { numbers, wrap180, wrap360 } = skySphere;

const degrees = (angle) => `${+angle.toFixed(2) < 0 ? "−" : ""}${Math.abs(angle).toFixed(2)}°`;
const turn = (angle) => degrees(wrap360(+wrap360(angle).toFixed(2)));

function hours(angle) {
  const minutes = Math.round(4 * angle);
  return `${Math.floor(minutes / 60)}h\u00a0${String(minutes % 60).padStart(2, "0")}m`;
}
const hourAngle = (angle) => hours(wrap360(Math.round(4 * angle) / 4));

skySphere.readings = (state, words) => {
  const site = { lat: degrees(state.lat), origin: words(state.south ? "south" : "north") };
  if (state.show === "trying") return site;
  const { alt, az, above, above_limit } = numbers(state);
  const special = { null: "on_it", 0: "never_rises", 360: "never_sets" };
  const east = -wrap180(Math.round(4 * state.hour_angle) / 4);
  return {
    ...site,
    dec: degrees(state.dec),
    hour_angle: hourAngle(state.hour_angle) + (east > 0 && east < 180 ? ` (−${hours(east)})` : ""),
    time: (east > 0 ? "−" : "") + hours(Math.abs(east)),
    alt: degrees(alt),
    az: az === null ? words("none") : turn(az),
    horizon: degrees(state.horizon),
    above: above in special ? words(special[above]) : hours(above),
    above_limit: above_limit === null ? words("on_it") : hours(above_limit),
  };
};

skySphere.saidOf = ({ parts, right, locus, isPole, apart }, { south }, words) => {
  const printers = { az: (az) => turn(az + (south ? 180 : 0)), hour_angle: hourAngle };
  const values = parts.map(
    ({ coordinate, value }) => `${words(coordinate)} ${(printers[coordinate] ?? degrees)(value)}`,
  );
  const said = words(parts.length > 1 ? "point" : "points", {
    parts: parts.map(({ letter }) => `(${letter})`).join(words("and")),
    values: values.join(words("and")),
  });
  if (right) return `${said} ${words(isPole ? "pole_apart" : "apart", { apart: degrees(apart) })}`;
  return locus ? `${said} ${words("on_line")}` : said;
};
