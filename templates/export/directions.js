// Words that say which way a value runs, as in problemgen/quantities/directions.py.

const DIRECTION_ROLES = ["direction", "origin", "turn"];
const withRole = (items, ...roles) => items.filter((each) => roles.includes(each.role));

function pointed(read, words, part) {
  const [kind, { north, senses }] = [KINDS[part.kind], part.asked];
  const points = words.filter(
    (word) => north !== null && (word.role !== "direction" || word.means in TABLES.points),
  );
  let readings = [read];
  for (const word of words.filter((each) => !points.includes(each))) {
    const sense = senses[word.means] ?? refuse(`“${word.text}” does not go with this ${kind.noun}`);
    if (sense) readings = readings.flatMap((each) => directed(each, sense, kind));
  }
  return points.length ? readings.map((each) => onTheCompass(each, points, north)) : readings;
}

function onTheCompass({ value, step }, words, north) {
  const bearingsOf = (role) => withRole(words, role).map((word) => TABLES.points[word.means]);
  const origins = new Set(bearingsOf("origin"));
  const senses = new Set(withRole(words, "turn").map((word) => (word.means === "plus" ? 1 : -1)));
  const origin = origins.size ? min(...origins) : north;
  const isSide = (point) => origins.size && modulo(point - origin, 180) === 90;
  for (const side of bearingsOf("direction").filter(isSide))
    senses.add(modulo(side - origin, 360) === 90 ? 1 : -1);
  const points = bearingsOf("direction").filter((point) => !isSide(point));
  if (origins.size > 1 || senses.size > 1) refuse("it gives two directions");
  const bearings = [origin + min(1, ...senses) * value];
  if (!origins.size && !senses.size && points.length === 1)
    bearings.push(...fromAQuadrant(value, points[0], north));
  const bearing =
    bearings.find((each) =>
      points.every((point) => abs(remainder(each - point, 360)) < (point % 90 ? 46 : 90)),
    ) ?? refuse("the angle and the compass point disagree");
  return measure(modulo(bearing + north, 360), step, 1);
}

function fromAQuadrant(size, point, north) {
  const isBetween = point % 90 && size <= 90;
  if (size < 0 || !(isBetween || (point % 180 === 90 && size <= 180))) return [];
  const origin = !isBetween ? north : 90 < point && point < 270 ? 180 : 0;
  return [origin + (modulo(point - origin, 360) < 180 ? size : -size)];
}

function withoutPole(items) {
  const values = withRole(items, "value");
  const poles = values.filter((each) => abs(each.readings[0].value) === 90);
  if (values.length !== 2 || poles.length !== 1 || withRole(items, "or").length) return items;
  const { sense } = poles[0].readings[0];
  const side = sense ? [item("direction", poles[0].text, sense > 0 ? "n" : "s")] : [];
  return [...items.filter((each) => each !== poles[0] && each.role !== "inequality"), ...side];
}

function misfitBound(items, value) {
  const first = items.findIndex((each) => each.role === "value");
  const misfit = items.find(({ role, means }, place) => {
    if (!["bound", "inequality"].includes(role) || means === "poleward") return false;
    const isUpwards = ["n", "more"].includes(means) !== (role === "inequality" && place > first);
    const isOfSize = isUpwards && means !== "n" && !items[first].text.includes("-");
    return isUpwards !== value >= 0 && !isOfSize;
  });
  return misfit ? `“${misfit.text}” does not fit the hemisphere` : "";
}
