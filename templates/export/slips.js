// Find the slip, as problemgen/marking/find_slip.py and trail/ do.
const gapAt = (point, first, second) => gap(KINDS[point.kind], first, second);

function readValueAt(text, point) {
  const { name, dimension } = KINDS[point.kind].unit;
  const mayBeDegrees = name === "h" && dimension === "angle" && /[0-9]$/.test(stripped(text));
  const inDegrees = mayBeDegrees ? unlessRefused(() => readAnswer(`${stripped(text)}°`, point)) : [];
  if (!inDegrees.length) return readAnswer(text, point);
  return [...unlessRefused(() => readAnswer(text, point)), ...inDegrees];
}

function isRounding(point, typed, exact, spare = 0) {
  const off = gapAt(point, typed, exact);
  const sizes = point.coarsest.flatMap((top) =>
    [...Array(9).keys()].slice(spare).map((places) => top / 10 ** places),
  );
  const fits = (size) =>
    off <= size * 0.5001 && rootsOf(typed).every((root) => abs(remainder(root, size)) < size * 1e-4);
  return off <= point.asked.noise || sizes.some(fits);
}

// A ratio is carried as its angle, on the branch that the route takes.
function asStep(point, typed, scope) {
  if (!point.function) return [point.step, typed];
  const taken = scope.get(point.step);
  const angles = isNumber(typed) ? branches(point.function, typed) : [];
  if (!rootsOf(taken).length) return [point.step, taken];
  if (!angles.length) return [point.step, "no solution"];
  const turns = (root) => angles.map((angle) => remainder(angle - root, 360));
  const roots = rootsOf(taken).map((root) => root + bestOf(turns(root), (turn) => -abs(turn)));
  return [point.step, isNumber(taken) ? roots[0] : roots];
}

// The hand route to one part, as far as a student's values have agreed with it.
function ownRoute(steps, goal) {
  const carried = [];
  const worked = (way) => handRoute(steps, new Map(way));
  const truth = worked([]);
  const ways = () => [[], carried, ...carried.map((each) => [each])];

  function valueIn(point, scope) {
    if (!point.function) return scope.get(point.step);
    const { working } = caseOf(steps.find(({ name }) => name === point.step), truth);
    const [, tree] = working.find(([name]) => name === point.function);
    return unlessBroken(() => evaluate(tree, scope), "undefined");
  }
  function agreesAfter(way, point, typed) {
    const scope = worked(way);
    const expected = valueIn(point, scope);
    const off = gapAt(point, typed, expected);
    if (off <= point.leeway || isRounding(point, typed, expected)) return true;
    if (off > point.leeway + point.near) return false;
    const reached = worked([...way, asStep(point, typed, scope)]).get(goal.name);
    return gapAt(goal, reached, scope.get(goal.name)) <= goal.tolerance;
  }
  const reaches = (point, typed, other, spare) =>
    gapAt(point, typed, other) <= min(point.near / 20, gapAt(point, other, valueIn(point, truth)) / 50) ||
    isRounding(point, typed, other, spare);
  const gives = (way, typed) =>
    gapAt(goal, typed, worked(way).get(goal.name)) <= goal.tolerance + goal.asked.noise;
  return {
    reaches,
    carry: (point, typed) => carried.push(asStep(point, typed, worked(carried))),
    agrees: (point, typed) =>
      point.honest.some((value) => reaches(point, typed, value)) ||
      ways().some((way) => agreesAfter(way, point, typed)),
    leadsTo: (typed) => ways().some((way) => way.length && gives(way, typed)),
  };
}

// Null where no search is offered. A finding's `said` is the key of a phrase, with its `words`.
function slipSearch({ parts, steps, trail }, typed, marked, place) {
  const goal = parts[place];
  const isUnexplained = marked[place].verdict === "wrong" && !marked[place].mistake;
  if (!isUnexplained || goal.task || goal.options.length) return null;
  const right = parts.filter((_, at) => marked[at].verdict === "correct").map(({ name }) => name);
  const answered = new Map();
  parts.forEach((part, at) => {
    const readings = part.task ? [] : unlessRefused(() => readPart(typed[at] ?? "", part));
    const nearest = bestOf(readings, (value) => -gapAt(part, value, part.value));
    if (readings.length) answered.set(part.name, nearest);
  });
  const [needed, route] = [new Set([goal.name]), []];
  for (const { name, uses, points } of [...trail].reverse()) {
    if (!needed.has(name)) continue;
    route.unshift(...points.slice(-right.includes(name)).map((point) => ({ ...point, step: name })));
    if (!right.includes(name)) uses.forEach((each) => needed.add(each));
  }
  const linesOf = (point) => point.lines.find(([tells]) => tells.every((n) => right.includes(n)))[1];

  function differing(own, point, readings, skipped) {
    const explains = ([value]) => readings.some((reading) => own.reaches(point, reading, value, 1));
    const mistake = point.leads.find(explains)?.[1] ?? "";
    const said = skipped && !mistake ? "slip_here_or_skipped" : "slip_here";
    const words = { label: point.label, read: echoOf(readings[0], point) };
    return { said, words, key: point.key, lines: linesOf(point), mistake };
  }
  function find(texts) {
    const [own, last] = [ownRoute(steps, goal), route.at(-1)];
    let skipped = false;
    for (const point of route.slice(0, -1)) {
      const text = stripped(texts[point.key] ?? "");
      if (answered.has(point.key)) own.carry(point, answered.get(point.key));
      else if (text) {
        const readings = readValueAt(text, point);
        const agreed = readings.find((value) => own.agrees(point, value));
        if (agreed === undefined) return differing(own, point, readings, skipped);
        own.carry(point, agreed);
        skipped = false;
      } else skipped = true;
    }
    const none = { words: {}, key: "", lines: [], mistake: "" };
    if (answered.has(last.key) && own.leadsTo(answered.get(last.key)))
      return { ...none, said: "slip_carried" };
    return { ...none, said: skipped ? "slip_last_or_skipped" : "slip_last", lines: linesOf(last) };
  }
  const checkpoints = route.filter((point) => !answered.has(point.key));
  return checkpoints.length ? { checkpoints, find } : null;
}
