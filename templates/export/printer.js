// Say how an answer was read, as echo_of in problemgen/marking/reading.py does.
const padded = (number, width = 2) => String(number).padStart(width, "0");
const yearText = (year) => (year < 1 ? `${1 - year} BC` : year < 1000 ? `AD ${year}` : `${year}`);

function unsignedText(size, kind, { unit, decimals }) {
  const last = unit.fields.indexOf(unit);
  const first = min(max(unit.fields.indexOf(kind.unit), 0), last);
  const steps = padded(BigInt(countSteps(size, unit.size / 10 ** decimals)), decimals + 1);
  const fraction = decimals ? `.${steps.slice(-decimals)}` : "";
  let whole = BigInt(steps.slice(0, steps.length - decimals));
  if (first === last) {
    return whole + fraction + (kind.style === "bare" ? "" : unit.mark === "h" ? "h" : unit.suffix);
  }
  const digits = [];
  for (let field = last; field > first; field--, whole /= 60n) {
    digits.unshift(padded(whole % 60n) + (field === last ? fraction : ""));
  }
  if (kind.style === "clock" && unit.fields[0].mark === "h")
    return [padded(whole), ...digits].join(":");
  return [whole, ...digits].map((text, at) => text + unit.fields[first + at].mark).join("");
}

// The decimals that a precision has at this value, as Precision.at gives them.
function decimalsAt(value, { unit, decimals, figures }) {
  if (!figures || !value) return decimals;
  return figures - 1 - Number(abs(value / unit.size).toExponential(13).split("e")[1]);
}

function roundedScientific(value, precision) {
  const { unit, multiple } = precision;
  const power = -decimalsAt(value, precision);
  const steps = countSteps(value, unit.size * Number(`${multiple}e${power}`)) * multiple;
  return unit.size * Number(`${BigInt(steps)}e${power}`);
}

function scientificText(size, precision) {
  const decimals = decimalsAt(size, precision);
  const digits = `${BigInt(countSteps(size, precision.unit.size * Number(`1e${-decimals}`)))}`;
  const exponent = digits.length - 1 - decimals;
  if (!size) return "0";
  if (-4 < exponent && exponent < 6)
    return Number(`${digits}e${-decimals}`).toFixed(max(decimals, 0));
  const power = [...`${exponent}`].map((mark) => RAISED["0123456789-".indexOf(mark)]).join("");
  return `${`${digits[0]}.${digits.slice(1)}`.replace(/\.$/, "")} × 10${power}`;
}

function printNumber(value, kind, precision) {
  if (kind.style === "year") return yearText(countSteps(value, 1));
  if (kind.style === "date" || kind.style === "day") {
    const jd =
      kind.style === "date" ? value : COMMON_YEAR_EVE + 1 + modulo(countSteps(value, 1) - 1, 365);
    const [year, month, day] = calendarDate(jd);
    return `${day} ${TABLES.months[month - 1]}${kind.style === "date" ? ` ${yearText(year)}` : ""}`;
  }
  const isLong = kind.takesAnySize && abs(value / kind.unit.size) > TABLES.longest;
  if (isLong && !precision.is_scientific)
    precision = { unit: kind.unit, multiple: 1, figures: 6, is_scientific: true };
  const rounded = wrap(
    kind,
    precision.is_scientific ? roundedScientific(value, precision) : roundTo(value, precision.size),
  );
  if (kind.style === "zone") {
    const seconds = BigInt(countSteps(abs(rounded), 1 / 240));
    const clock = `${seconds / 3600n}:${padded((seconds / 60n) % 60n)}:${padded(seconds % 60n)}`;
    return `UTC${rounded < 0 ? "−" : "+"}${clock.replace(/(:00)+$/, "")}`;
  }
  const size = precision.is_scientific
    ? scientificText(abs(rounded), precision) + (kind.style === "bare" ? "" : precision.unit.suffix)
    : unsignedText(abs(rounded), kind, precision);
  if (rounded && kind.prints_letters) return `${size} ${kind.letters[+(rounded < 0)]}`;
  return (rounded < 0 ? "−" : rounded && kind.style === "signed" ? "+" : "") + size;
}

function echoOf(value, part) {
  const option = part.options.find((each) => isSame(each.value, value));
  if (option || typeof value === "string") return option?.echo ?? value;
  const roots = rootsOf(value);
  let kind = KINDS[part.kind];
  if (kind.wraps && kind.style !== "day" && roots.some((root) => abs(root) > 360)) {
    kind = { ...kind, style: "plain", prints_letters: false, wraps: false };
  }
  // Drop the decimals that an exact value does not need.
  const unit = UNITS[part.echoPrecision.unit] ?? kind.unit;
  let precision = { ...part.echoPrecision, unit };
  for (let decimals = precision.decimals - 1; decimals >= 0 && !precision.is_scientific; decimals--) {
    const size = unit.size / 10 ** decimals;
    const isExact = (root) => abs(roundTo(root, size) - root) < 1e-13 * (1 + abs(root));
    if (roots.every(isExact)) precision = { unit, decimals, size };
  }
  return roots.map((root) => printNumber(root, kind, precision)).join(" or ");
}
