// One problem on the screen: its boxes, verdicts, hints and working.
const VERDICT_NAMES = { "by-hand": "Marked by hand", partly: "Partly right" };
const answerBoxes = (holder) => [...holder.querySelectorAll("input[name=answer]")];

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

function showProblem(place) {
  const [holder, problem, work] = [holders[place], problemAt(place), workOn(place)];
  const marked = work.checked ? markProblem(problem, work.typed) : [];
  holder.querySelectorAll(".field").forEach((field, at) => {
    field.querySelector(".verdict")?.remove();
    if (!marked[at]) return;
    const { verdict, marks, feedback, brief, mistake } = marked[at];
    const lesson = problem.slips.find(({ key }) => key === mistake)?.lesson ?? "";
    const shown = verdict === "wrong" && marks ? "partly" : verdict;
    const name = VERDICT_NAMES[shown] ?? shown[0].toUpperCase() + shown.slice(1);
    const head = `${name}, ${marks}/${problem.parts[at].marks}.`;
    field.querySelector(".echo").replaceChildren();
    field.append(
      element(
        "p",
        `verdict ${shown}`,
        element("b", "", head),
        ` ${work.shown ? feedback : brief} ${lesson}`.trimEnd(),
      ),
    );
  });
  showFinders(place, marked);
  const hint = (html, at) => `<p class="hint paper"><b>Hint ${at + 1}.</b> ${html}</p>`;
  holder.querySelector(".hints").innerHTML = problem.hints.slice(0, work.hints).map(hint).join("");
  holder.querySelector(".working").innerHTML = work.shown ? problem.solution : "";
  globalThis.pointSphere?.(holder, problem, work.typed, marked);
  holder.querySelector("[name=hint]").hidden = work.shown || work.hints >= problem.hints.length;
  holder.querySelector("[name=show]").hidden = work.shown;
}

function showCard(place) {
  const [holder, problem] = [holders[place], problemAt(place)];
  if (!problem)
    return holder.replaceChildren(element("p", "card meta", say("page_no_spare", { place: place + 1 })));
  holder.innerHTML = problem.card;
  answerBoxes(holder).forEach((input, at) => (input.value = workOn(place).typed[at] ?? ""));
  holder.querySelectorAll(".field").forEach((field) => field.setAttribute("aria-live", "polite"));
  showProblem(place);
}

function showReading(input, read) {
  const line = byId(`${input.id}-echo`);
  try {
    line.textContent = input.value.trim() && read(input.value);
    input.setAttribute("aria-invalid", false);
  } catch (error) {
    line.textContent = error.message;
    input.setAttribute("aria-invalid", true);
  }
}

function listenTo(holder, place) {
  holder.addEventListener("input", ({ target }) => {
    const [inputs, work] = [answerBoxes(holder), workOn(place)];
    const at = inputs.indexOf(target);
    Object.assign(work, { typed: inputs.map((input) => input.value), checked: false });
    if (work.shown) work.late = [...new Set(work.late).add(at)];
    showProblem(place);
    showReading(target, (text) => echo(text, problemAt(place).parts[at]));
    showTotal({ isTyping: true });
  });
  holder.addEventListener("submit", (event) => {
    event.preventDefault();
    const [work, button] = [workOn(place), event.submitter?.name];
    if (button === "hint") work.hints += 1;
    else work.checked = true;
    if (button === "show" && !work.shown)
      Object.assign(work, { shown: true, earned: max(work.held ?? 0, marksOf(problemAt(place), work)) });
    showProblem(place);
    showTotal();
    if (event.submitter?.hidden) holder.querySelector("[name=check]").focus({ preventScroll: true });
    if (button === "hint") holder.querySelector(".hints > :last-child").scrollIntoView({ block: "nearest" });
  });
}
