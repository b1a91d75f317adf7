// Work the printed equations from a student's own answers, as problemgen/problems/route.py does.
class Breakdown extends Error {}
class Reached {
  constructor(outcome) {
    this.outcome = outcome;
  }
}

const DEGREE = Math.PI / 180;
function sine(angle, quarterTurns = 0) {
  const rest = remainder(angle, 90);
  const quadrant = modulo(Math.round((angle - rest) / 90) + quarterTurns, 4);
  return (
    (quadrant % 2 ? Math.cos(rest * DEGREE) : Math.sin(rest * DEGREE)) * (quadrant < 2 ? 1 : -1)
  );
}
function inverse(name, ratio) {
  const isAtLimit = name !== "tan" && abs(ratio) - 1 >= -4e-16 && abs(ratio) - 1 <= 1e-12;
  return Math[`a${name}`](isAtLimit ? Math.sign(ratio) : ratio) / DEGREE;
}
const startOfDay = (jd) => floor(jd + 0.5) - 0.5;

const FUNCTIONS = {
  "+": (a, b) => a + b,
  "-": (a, b) => (b === undefined ? -a : a - b),
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": Math.pow,
  sin: (angle) => sine(angle),
  cos: (angle) => sine(angle, 1),
  tan: (angle) => sine(angle) / sine(angle, 1),
  arcsin: (ratio) => inverse("sin", ratio),
  arccos: (ratio) => inverse("cos", ratio),
  arctan: (ratio) => inverse("tan", ratio),
  arctan2: (y, x) => Math.atan2(y + 0, x + 0) / DEGREE,
  sqrt: Math.sqrt,
  cbrt: Math.cbrt,
  ln: Math.log,
  log10: Math.log10,
  exp: Math.exp,
  abs,
  min,
  max,
  sign: (x) => (abs(x) < NOISE ? 0 : Math.sign(x)),
  floor: (x) => floor(x + NOISE),
  ceil: (x) => Math.ceil(x - NOISE),
  round: (x) => countSteps(x, 1),
  mod: (x, divisor) => ((x % divisor) + divisor) % divisor,
  wrap180: (angle) => 180 - modulo(180 - angle, 360),
  wrap360: (angle) => modulo(angle, 360),
  weekday: (jd) => TABLES.weekdays[modulo(floor(jd + 0.5), 7)],
  date: (...fields) => julianDate(...fields.map(Math.round)),
  year: (jd) => calendarDate(jd)[0],
  month: (jd) => calendarDate(jd)[1],
  day: (jd) => calendarDate(jd)[2],
  dated: (day) => COMMON_YEAR_EVE + day,
  day_of_year: (jd) => jd - julianDate(calendarDate(jd)[0] - 1, 12, 31),
  start_of_day: startOfDay,
  universal_time: (jd) => 360 * (jd - startOfDay(jd)),
};
// Which signs of left − right satisfy each comparison.
const COMPARISONS = { "<": [-1], "<=": [-1, 0], ">": [1], ">=": [0, 1], "==": [0], "!=": [-1, 1] };

function valueOf([symbol, ...operands], scope) {
  const of = (tree) => valueOf(tree, scope);
  if (symbol === "constant") return operands[0];
  if (symbol === "name") return scope.get(operands[0]);
  if (symbol === "outcome") throw new Reached(operands[0]);
  if (symbol === "breakdown") throw new Breakdown();
  if (symbol === "if") return of(operands[of(operands[0]) ? 1 : 2]);
  if (symbol === "and") return operands.every(of);
  if (symbol === "or" || symbol === "not") return operands.some(of) === (symbol === "or");
  if (symbol in COMPARISONS) {
    const [left, right, noise = NOISE] = operands.map(of);
    if (isNumber(left) && isNumber(right))
      return COMPARISONS[symbol].includes(abs(left - right) < noise ? 0 : Math.sign(left - right));
    return symbol === (isSame(left, right) ? "==" : "!=");
  }
  const numbers = operands.map((tree) => {
    const value = of(tree);
    if (!isNumber(value)) throw new Reached(value);
    return value;
  });
  const result = FUNCTIONS[symbol](...numbers);
  if (isNumber(result) && !(abs(result) < TABLES.largest)) throw new Breakdown();
  return result;
}

function evaluate(tree, scope) {
  try {
    return valueOf(tree, scope);
  } catch (thrown) {
    if (thrown instanceof Reached) return thrown.outcome;
    throw thrown;
  }
}

function unlessBroken(work, otherwise) {
  try {
    return work();
  } catch (error) {
    if (error instanceof Breakdown) return otherwise;
    throw error;
  }
}

const holds = (tree, scope) => unlessBroken(() => evaluate(tree, scope) === true, false);
const caseOf = (step, scope) => step.cases.find(({ when }) => holds(when, scope)) ?? step;

// A calculator's angle and the other with the same ratio, if there is one.
function branches(name, ratio) {
  const angle = inverse(name, ratio);
  return Number.isNaN(angle)
    ? []
    : [angle, { sin: 180 - angle, cos: -angle, tan: angle + 180 }[name]];
}

// Roots that are found by trial, as in problemgen/problems/roots.py.
function iterated(right, start) {
  for (let count = 0, last = start; count < TABLES.search.iterations; count++) {
    const next = right(last);
    if (abs(next - last) <= TABLES.search.settled * max(abs(next), abs(start))) return next;
    last = next;
  }
  throw new Breakdown();
}

function bisected(excess, low, high) {
  const { samples: count, halvings, settled } = TABLES.search;
  const samples = [...Array(count + 1).keys()].map((at) => excess(low + ((high - low) * at) / count));
  const [first, last, signs] = [samples[0], samples[count], samples.filter(Boolean).map(Math.sign)];
  const crossings = signs.filter((sign, at) => at && sign !== signs[at - 1]).length;
  if (crossings + !first + !last !== 1) throw new Breakdown();
  if (!first || !last) return first ? high : low;
  let middle, found;
  for (let done = 0; done < halvings; done++) {
    found = excess((middle = (low + high) / 2));
    if (!found || middle === low || middle === high) break;
    [low, high] = found > 0 === first > 0 ? [middle, high] : [low, middle];
  }
  if (abs(found) > 1e-6 * min(abs(first), abs(last)) + settled * max(...samples.map(abs)))
    throw new Breakdown();
  return middle;
}

function searched({ name, kind, solve: [left, right], start, between }, scope) {
  const number = (tree, trial) => {
    const value = valueOf(tree, new Map(scope).set(name, trial));
    if (!isNumber(value)) throw new Reached(value);
    return value;
  };
  try {
    const root = start
      ? iterated((x) => number(right, x), number(start))
      : bisected((x) => number(left, x) - number(right, x), ...sorted(between.map(number)));
    return wrap(KINDS[kind], root);
  } catch (thrown) {
    if (thrown instanceof Reached) return thrown.outcome;
    throw thrown;
  }
}

function workStep(step, scope) {
  const kind = KINDS[step.kind];
  const { result, working } = caseOf(step, scope);
  if (result) return result;
  if (!working.length && step.solve.length) return searched(step, scope);
  if (!working.length) throw new Breakdown();
  const sides = working.map(([, tree]) => evaluate(tree, scope));
  if (!sides.every(isNumber)) return sides.find((side) => !isNumber(side));
  if (!working[0][0]) return wrap(kind, sides[0]);
  // Of a sine and a cosine, the one nearer zero fixes the angle more sharply.
  const inverted = +(abs(sides[1]) < abs(sides[0]));
  const angles = branches(working[inverted][0], sides[inverted]);
  const inRange = (angle) =>
    kind.wraps
      ? wrap(kind, angle)
      : [angle, angle - 360, angle + 360].find((each) => allows(kind, each));
  const kept = angles
    .map(inRange)
    .filter(isNumber)
    .filter((angle, at, all) => !at || apart(kind, angle, all[0]) > 1e-9)
    .filter(
      (angle) =>
        working.length < 2 || FUNCTIONS[working[1 - inverted][0]](angle) * sides[1 - inverted] > 0,
    )
    .filter((angle) => !step.keep || holds(step.keep, new Map(scope).set(step.name, angle)));
  if (step.roots) return sorted(kept);
  if (kept.length > 1) throw new Breakdown();
  return !angles.length && step.beyond
    ? step.beyond[+(sides[inverted] > 0)]
    : (kept[0] ?? "no solution");
}

// Every step's value, when the `carried` ones stand for the true ones.
function handRoute(steps, carried) {
  const scope = new Map();
  for (const step of steps) {
    const work = () => ((worked) => carried.get(step.name) ?? worked)(workStep(step, scope));
    scope.set(step.name, unlessBroken(work, "undefined"));
  }
  return scope;
}

// What each honest method gives for one step.
function consequences(steps, name, carried) {
  const scope = handRoute(steps, carried);
  const [step, worked, found] = [steps.find((each) => each.name === name), scope.get(name), []];
  const isWhole = unlessBroken(
    () => step.follows.every((tree) => found.push(evaluate(tree, scope))),
    false,
  );
  if (!isWhole) return found;
  found.push(worked);
  if (!isNumber(worked)) return found;
  for (const [ratio, tree] of [...caseOf(step, scope).working, ...step.also]) {
    const side = unlessBroken(() => evaluate(tree, scope));
    const angles = !isNumber(side) ? [] : ratio ? branches(ratio, side) : [side];
    const offBy = (angle) => abs(remainder(angle - worked, 360));
    found.push(...angles.sort((a, b) => offBy(a) - offBy(b)).slice(0, 1));
  }
  return found;
}
