// A typed formula, as in problemgen/marking/tasks/formula_reader.py and formulas.py.
function formulaTokens(typed, task) {
  let text = TASK_WORDS.respellings.reduce(
    (done, [pattern, spelling]) => done.replace(new RegExp(pattern, "gu"), () => spelling),
    typed,
  );
  const tokens = [];
  while ((text = text.replace(/^ +/, ""))) {
    const number = /^(?:[0-9]+(?:[.,][0-9]+)?|\.[0-9]+)/.exec(text)?.[0];
    const isHere = ([spelt, , , isFree]) =>
      (isFree ? text.slice(0, spelt.length).toLowerCase() : text.slice(0, spelt.length)) === spelt;
    const [spelt, sort, meaning] = number
      ? [number, "number", number.replace(",", ".")]
      : (task.spellings.find(isHere) ?? [text[0], "mark", text[0]]);
    if (sort === "mark" && !"+-*/^()|,=°".includes(spelt))
      refuseTask("task_bad_symbol", { text: [...text][0], symbols: task.advice });
    tokens.push([sort, meaning]);
    text = text.slice(spelt.length);
  }
  return tokens;
}

function readFormula(all, isTight) {
  const tokens = [...all];
  let bars = 0;
  const next = () => tokens[0] ?? ["mark", ""];
  const isAt = (...marks) => next()[0] === "mark" && marks.includes(next()[1]);
  const take = (...marks) => (isAt(...marks) ? (tokens.shift()?.[1] ?? "") : null);
  const expect = (mark) => take(mark) ?? refuseTask("task_bad_formula");
  const isJuxtaposed = () => next()[0] !== "mark" || isAt("(") || (isAt("|") && !bars);
  function sum() {
    let [tree, sign] = [product()];
    while ((sign = take("+", "-"))) tree = [sign, tree, product()];
    return tree;
  }
  function product() {
    let [tree, sign] = [signed()];
    while ((sign = take("*", "/")) || isJuxtaposed()) {
      let factor = signed();
      while (sign === "/" && isTight && isJuxtaposed()) factor = ["*", factor, signed()];
      tree = [sign || "*", tree, factor];
    }
    return tree;
  }
  function signed() {
    const sign = take("+", "-");
    if (sign) return sign === "-" ? ["negative", signed()] : signed();
    let tree = atom();
    if (take("°")) tree = ["°", tree];
    return take("^") ? ["^", tree, signed()] : tree;
  }
  function atom() {
    const [sort, text] = next();
    if (take("|")) {
      bars += 1;
      const tree = ["abs", sum()];
      bars -= 1;
      expect("|");
      return tree;
    }
    if (sort === "mark") return bracketed(1)[0];
    tokens.shift();
    if (sort !== "function") return [sort, text];
    if (text === "frac") return ["/", ...bracketed(1), ...bracketed(1)];
    return text === "π" ? ["π"] : call(text);
  }
  function bracketed(count) {
    expect("(");
    const outer = bars;
    bars = 0;
    const trees = [sum()];
    if (count > 1) trees.push((expect(","), sum()));
    bars = outer;
    expect(")");
    return trees;
  }
  function call(name) {
    let [power, tree] = [take("^") && (take("-") ? ["negative", atom()] : atom())];
    if (`${power}` === "negative,number,1" && ["sin", "cos", "tan", "cot"].includes(name))
      [name, power] = [`arc${name}`, null];
    if (isAt("(") || name === "arctan2") tree = [name, ...bracketed(name === "arctan2" ? 2 : 1)];
    else {
      const first = signed();
      tree = [name, first[0] === "number" && next()[0] === "name" ? ["*", first, signed()] : first];
    }
    return power ? ["^", tree, power] : tree;
  }
  const tree = sum();
  expect("");
  return tree;
}

function formulaText([head, ...operands], symbols, least = 0) {
  if (["number", "name", "π"].includes(head))
    return head === "name" ? symbols[operands[0]] : (operands[0] ?? head);
  const binding = { "+": 1, "-": 1, "*": 2, "/": 2, negative: 2, "^": 4, "°": 5 }[head];
  if (!binding) return `${head}(${operands.map((each) => formulaText(each, symbols)).join(", ")})`;
  const first = formulaText(operands[0], symbols, binding + ["^", "°", "negative"].includes(head));
  let text = head === "°" ? `${first}°` : `−${first}`;
  if (operands[1]) {
    const sign = { "+": " + ", "-": " − ", "*": " × ", "/": " / ", "^": "^" }[head];
    const inner = operands[1][0] === "negative" ? 9 : binding + 1;
    text = first + sign + formulaText(operands[1], symbols, inner);
  }
  return binding < least ? `(${text})` : text;
}

const DEGREES = 180 / Math.PI;
// prettier-ignore
const [FORMULA_RATIOS, FORMULA_ANGLES, FORMULA_PLAIN] = [
  { sin: Math.sin, cos: Math.cos, tan: Math.tan, cot: (x) => 1 / Math.tan(x),
    sec: (x) => 1 / Math.cos(x), csc: (x) => 1 / Math.sin(x) },
  { arcsin: Math.asin, arccos: Math.acos, arctan: Math.atan, arctan2: Math.atan2,
    arccot: (x) => Math.atan2(1, x), "°": (x) => x / DEGREES },
  { "+": (a, b) => a + b, "-": (a, b) => a - b, "*": (a, b) => a * b, "/": (a, b) => a / b,
    "^": Math.pow, negative: (x) => -x, sqrt: Math.sqrt, cbrt: Math.cbrt, abs: Math.abs,
    ln: Math.log, log10: Math.log10, exp: Math.exp, π: () => Math.PI },
];

function formulaValue([head, ...operands], values, radian) {
  if (head === "number" || head === "name")
    return head === "number" ? +operands[0] : values[operands[0]];
  const numbers = operands.map((each) => formulaValue(each, values, radian));
  if (head in FORMULA_RATIOS) return FORMULA_RATIOS[head](numbers[0] / radian);
  if (head in FORMULA_ANGLES) return FORMULA_ANGLES[head](...numbers) * radian;
  return FORMULA_PLAIN[head](...numbers);
}

function formulaAgrees(results, typedRatio, task) {
  const ratio = FORMULA_RATIOS[typedRatio || task.function];
  const of = (angle) => (ratio ? ratio(angle / DEGREES) : angle);
  const truths = task.points.map((point) => of(point[task.unknown]));
  const usual = truths.map(Math.abs).sort((a, b) => a - b)[truths.length >> 1];
  return truths.every((truth, at) => {
    const off = (typedRatio ? results[at] : of(results[at])) - truth;
    const gap = task.turn && !ratio ? remainder(off, task.turn) : off;
    return Math.abs(gap) <= 1e-3 * Math.max(usual, Math.abs(truth));
  });
}

function formulaFits(tree, ratio, task) {
  const [isAngle, size] = task.units[task.unknown];
  // prettier-ignore
  return [[DEGREES, 1], [1, DEGREES], [DEGREES, null]].some(([radian, angleUnit]) => {
    const inUnits = (point) => Object.fromEntries(
      Object.entries(task.units).map(([name, [angle, own]]) => [name, point[name] / ((angle && angleUnit) || own)]));
    const results = task.points.map((point) => formulaValue(tree, inUnits(point), radian));
    const scales = ratio ? [1] : [size, isAngle ? DEGREES / radian : 1];
    return scales.some((scale) => formulaAgrees(results.map((each) => each * scale), ratio, task));
  });
}

function judgeFormula(text, task) {
  let [tokens, ratio, left] = [formulaTokens(text, task), task.function, ""];
  const [place, unknown] = [tokens.findIndex((each) => `${each}` === "mark,="), `name,${task.unknown}`];
  if (place >= 0) {
    const tree = readFormula(tokens.slice(0, place), true);
    const allowed = task.function ? [task.function] : task.inverted;
    if (`${tree}` !== unknown && !(allowed.includes(tree[0]) && `${tree.slice(1)}` === unknown))
      refuseTask("task_bad_left", { left: task.left });
    ratio = `${tree}` === unknown ? null : tree[0];
    [tokens, left] = [tokens.slice(place + 1), `${formulaText(tree, task.symbols)} = `];
  }
  if (tokens.some((each) => `${each}` === unknown))
    refuseTask("task_bad_symbol", { text: task.symbols[task.unknown], symbols: task.advice });
  return [true, false].map((isTight) => {
    const tree = readFormula(tokens, isTight);
    return {
      read: left + formulaText(tree, task.symbols),
      marks: task.marks * formulaFits(tree, ratio, task),
    };
  });
}
