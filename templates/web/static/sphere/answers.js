// Where a student's wrong answers point.
const { horizontal, along, apart } = skySphere;
const PARTNERS = { az: "alt", alt: "az", hour_angle: "dec", dec: "hour_angle" };

function directionOf(lat, given) {
  if ("lat" in given) return [0, given.lat];
  if ("az" in given && "alt" in given) return [given.az, given.alt];
  if ("dec" in given && "hour_angle" in given) return horizontal(lat, given.dec, given.hour_angle);
  return null;
}

// Every direction that has this one coordinate.
function locusOf(lat, { coordinate, value }) {
  const most = ["alt", "dec"].includes(coordinate) ? 180 : 90;
  const pointAt = (other) =>
    directionOf(lat, { [coordinate]: value, [PARTNERS[coordinate]]: other });
  return along(-most, most, pointAt);
}

function rightCoordinates({ lat, dec }, { coordinate, at }) {
  if (coordinate === "lat") return { lat };
  const [az, alt] = horizontal(lat, dec, at);
  return ["az", "alt"].includes(coordinate) ? { az, alt } : { dec, hour_angle: at };
}

// One entry for each wrong direction. Two parts that are the two coordinates of one make one entry.
skySphere.wrongDirections = (shown, typed) => {
  const answered = shown.aims
    .filter((aim) => aim.letter in typed)
    .map((aim) => ({ ...aim, ...typed[aim.letter] }))
    .map((part) => ({ ...part, value: part.origin + part.sign * part.value }))
    .filter(
      ({ coordinate, value }) => ["az", "hour_angle"].includes(coordinate) || Math.abs(value) <= 90,
    );
  return answered.flatMap((part) => {
    const parts = answered.filter((other) => other === part || other.letter === part.partner);
    if (part !== parts.find((each) => each.wrong)) return [];
    const given = Object.fromEntries(parts.map((each) => [each.coordinate, each.value]));
    const known = "at" in part ? rightCoordinates(shown, part) : {};
    const [yours, right] = [{ ...known, ...given }, known].map((each) =>
      directionOf(shown.lat, each),
    );
    const locus = yours || part.coordinate === "lat" ? null : locusOf(shown.lat, part);
    if (!yours && !locus) return [];
    return [
      { parts, yours, right, locus, isPole: "lat" in given, apart: right && apart(yours, right) },
    ];
  });
};
