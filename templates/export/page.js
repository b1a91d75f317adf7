// The page itself: its buttons, and what the browser keeps between visits.
const byId = (id) => document.getElementById(id);
const holders = [...document.querySelectorAll(".problem")];
const STORE = `problemgen-1:${document.querySelector("main").dataset.set}`;
let content;
// `work` has each sheet's problems under its code, so that none is lost by changing sheets.
let kept = { code: null, name: "", work: {} };

async function unpack() {
  const bytes = Uint8Array.from(atob(byId("content").textContent), (character) =>
    character.charCodeAt(0),
  );
  return new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")),
  ).json();
}

function inStorage(act) {
  try {
    act(localStorage);
  } catch {
    byId("not-kept").hidden = false;
  }
}
const recall = () =>
  inStorage((storage) => (kept = { ...kept, ...JSON.parse(storage.getItem(STORE)) }));
const keep = () => inStorage((storage) => storage.setItem(STORE, JSON.stringify(kept)));

const sheetPlace = () =>
  max(
    0,
    content.sheets.findIndex((sheet) => sheet.code === kept.code),
  );
const problemAt = (place) => content.problems[place][sheetPlace()];
const workOn = (place) =>
  ((kept.work[kept.code] ??= {})[place] ??= { typed: [], hints: 0, checked: false, shown: false });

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
    const name = verdict === "by-hand" ? "Marked by hand" : verdict[0].toUpperCase() + verdict.slice(1);
    const head = `${name}, ${marks}/${problem.parts[at].marks}.`;
    field.querySelector(".echo").replaceChildren();
    field.append(
      element(
        "p",
        `verdict ${verdict}`,
        element("b", "", head),
        ` ${work.shown ? feedback : brief} ${lesson}`.trimEnd(),
      ),
    );
  });
  const hint = (html, at) => `<p class="hint paper"><b>Hint ${at + 1}.</b> ${html}</p>`;
  holder.querySelector(".hints").innerHTML = problem.hints.slice(0, work.hints).map(hint).join("");
  holder.querySelector(".working").innerHTML = work.shown ? problem.solution : "";
  globalThis.pointSphere?.(holder, problem, work.typed, marked);
  holder.querySelector("[name=hint]").hidden = work.shown || work.hints >= problem.hints.length;
  holder.querySelector("[name=show]").hidden = work.shown;
}

function showTotal() {
  const sum = (parts) => parts.reduce((total, part) => total + part.marks, 0);
  const places = [...holders.keys()];
  const earned = places
    .filter((at) => workOn(at).checked)
    .flatMap((at) => markProblem(problemAt(at), workOn(at).typed));
  const ticked = sum(earned.filter((part) => part.verdict === "by-hand"));
  byId("total").textContent =
    `${sum(earned)} out of ${sum(places.flatMap((at) => problemAt(at).parts))}` +
    (ticked ? `, with ${ticked} marked by hand` : "");
  keep();
}

function showSheet(wanted) {
  kept.code = content.sheets[wanted % content.sheets.length].code;
  byId("sheet").selectedIndex = sheetPlace();
  byId("code").textContent = kept.code;
  holders.forEach((holder, place) => {
    holder.innerHTML = problemAt(place).card;
    holder
      .querySelectorAll("input")
      .forEach((input, at) => (input.value = workOn(place).typed[at] ?? ""));
    holder.querySelectorAll(".field").forEach((field) => field.setAttribute("aria-live", "polite"));
    showProblem(place);
  });
  globalThis.showTasks?.();
  showTotal();
}

function showReading(input, part) {
  const line = byId(`${input.id}-echo`);
  try {
    line.textContent = input.value.trim() && echo(input.value, part);
    input.setAttribute("aria-invalid", false);
  } catch (error) {
    line.textContent = error.message;
    input.setAttribute("aria-invalid", true);
  }
}

function setName(name) {
  byId("name").value = kept.name = name;
  keep();
}

// The layout of answers.csv, whose codes tell `problemgen grade` which sheet it is.
function saveAnswers() {
  // In a class set the sheet may be a classmate's, so its name cannot stand in for the student's.
  setName(kept.name.trim());
  if (!byId("name").reportValidity()) return;
  const sheet = content.sheets[sheetPlace()];
  const name = kept.name || sheet.name;
  const typed = holders.flatMap((_, place) =>
    problemAt(place).parts.map((_, at) => workOn(place).typed[at] ?? ""),
  );
  const rows = [
    TABLES.columns,
    ...sheet.rows.map((row, at) => [name, ...row.slice(1, -1), typed[at]]),
  ];
  const cell = (text) =>
    `"${TABLES.formulaStarts.includes(text[0]) ? "'" : ""}${text.replaceAll('"', '""')}"`;
  const csv = rows.map((row) => `${row.map((each) => cell(String(each).trim()))}\r\n`).join("");
  const download = `${["answers", ...(name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [])].join("-").slice(0, 60)}.csv`;
  const href = URL.createObjectURL(new Blob(["\ufeff", csv], { type: "text/csv" }));
  Object.assign(document.createElement("a"), { href, download }).click();
}

function listenTo(holder, place) {
  holder.addEventListener("input", ({ target }) => {
    const inputs = [...holder.querySelectorAll("input")];
    Object.assign(workOn(place), { typed: inputs.map((input) => input.value), checked: false });
    showProblem(place);
    showReading(target, problemAt(place).parts[inputs.indexOf(target)]);
    showTotal();
  });
  holder.addEventListener("submit", (event) => {
    event.preventDefault();
    const [work, button] = [workOn(place), event.submitter?.name];
    if (button === "hint") work.hints += 1;
    else Object.assign(work, { checked: true, shown: work.shown || button === "show" });
    showProblem(place);
    showTotal();
    if (event.submitter?.hidden)
      holder.querySelector("[name=check]").focus({ preventScroll: true });
  });
}

unpack().then((unpacked) => {
  content = unpacked;
  document.head.append(element("script", "", content.marker));
  recall();
  showSheet(sheetPlace());
  holders.forEach(listenTo);
  setName(kept.name);
  byId("name").addEventListener("input", ({ target }) => keep((kept.name = target.value)));
  byId("sheet").addEventListener("change", ({ target }) => showSheet(target.selectedIndex));
  byId("save").addEventListener("click", saveAnswers);
  byId("check-all").addEventListener("click", () => {
    holders.forEach((_, place) => (workOn(place).checked = true));
    showSheet(sheetPlace());
  });
  byId("again")?.addEventListener("click", () => {
    showSheet(sheetPlace() + 1);
    byId("sheet").focus();
    scrollTo(0, 0);
  });
  // Another tab of this page must not write its older answers over this one's.
  addEventListener("storage", ({ key }) => {
    if (key !== STORE) return;
    const own = kept.code;
    recall();
    kept.code = own;
    if (!document.hasFocus())
      addEventListener("focus", () => showSheet(sheetPlace()), { once: true });
  });
  byId("not-running").hidden = true;
});
