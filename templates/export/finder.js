// "Find the slip": boxes for a student's own values, under a wrong answer with no known cause.
const markup = (tag, className, html) => Object.assign(element(tag, className), { innerHTML: html });

function valueField(point, id) {
  const input = Object.assign(element("input", ""), { id, maxLength: 200, autocomplete: "off" });
  Object.assign(input, { spellcheck: false, autocapitalize: "off" }).dataset.point = point.key;
  input.setAttribute("aria-describedby", `${id}-echo`);
  const unit = element("span", "wanted", point.unit && ` (${point.unit})`);
  const named = point.symbol ? [`${point.label}, `, markup("span", "", point.symbol)] : [point.label];
  const label = Object.assign(element("label", "paper", ...named, unit), { htmlFor: id });
  const line = Object.assign(element("p", "echo"), { id: `${id}-echo`, ariaLive: "polite" });
  const read = (text) => phrase("correct", { read: echoOf(readValueAt(text, point)[0], point) });
  input.addEventListener("input", () => showReading(input, read));
  return element("div", "", label, input, line);
}

function finder(search, place, letter) {
  const fields = search.checkpoints.map((point) => valueField(point, `s${place}-${letter}-${point.key}`));
  const inputs = fields.map((field) => field.querySelector("input"));
  const button = Object.assign(element("button", "", say("page_look")), { type: "button" });
  const result = Object.assign(element("div", "finding"), { ariaLive: "polite" });
  button.addEventListener("click", () => {
    const unread = inputs.find((input) => input.ariaInvalid === "true");
    if (unread) return unread.focus();
    const found = search.find(Object.fromEntries(inputs.map((each) => [each.dataset.point, each.value])));
    const lines = found.lines.map((html) => markup("p", "maths-equation", html));
    const said = element("p", "", `${say(found.said, found.words)} ${found.mistake}`.trim());
    result.replaceChildren(element("div", "hint paper", said, ...lines));
    result.scrollIntoView({ block: "nearest" });
    workOn(place).searched = true;
    showTotal();
  });
  const box = element(
    "details", "", element("summary", "", say("slip_offer", { letter })),
    element("p", "meta", say("slip_how")), ...fields, element("p", "actions", button), result,
  );
  box.addEventListener("input", (event) => (event.stopPropagation(), result.replaceChildren()));
  box.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || !inputs.includes(event.target)) return;
    event.preventDefault();
    const next = inputs[inputs.indexOf(event.target) + 1];
    next ? next.focus() : button.click();
  });
  return box;
}

// The boxes are made afresh only when the answers change, so that a hint does not empty them.
function showFinders(place, marked) {
  const [problem, work] = [problemAt(place), workOn(place)];
  const holder = holders[place].querySelector(".finder");
  const state = marked.length && !work.shown ? JSON.stringify(work.typed) : "";
  if (state === holder.dataset.state) return;
  holder.dataset.state = state;
  holder.replaceChildren(
    ...problem.parts.flatMap((part, at) => {
      const search = state && slipSearch(problem, work.typed, marked, at);
      return search ? [finder(search, place, part.letter)] : [];
    }),
  );
}
