// Every page works without this. It adds the live echo, saving as you type, the clock, and the focus.
const post = (address, fields) =>
  fetch(address, { method: "POST", body: new URLSearchParams(fields), keepalive: true });

function echoReadings() {
  const unsaid = { readable: true, text: "" };
  for (const field of document.querySelectorAll(".entry :is([data-part], [data-point])")) {
    const echo = document.getElementById(`${field.id}-echo`);
    const { point, part = field.form.elements.slip.value } = field.dataset;
    const [address, about] = point
      ? [`${location.pathname}/echo`, { part, point }]
      : ["/echo", { ...field.closest("section").dataset, part }];
    let timer;
    const update = async () => {
      const text = field.value;
      const reply = text.trim()
        ? await post(address, { ...about, text }).then((sent) => sent.json()).catch(() => unsaid)
        : unsaid;
      if (text !== field.value) return;
      echo.textContent = reply.text;
      field.setAttribute("aria-invalid", !reply.readable);
    };
    field.addEventListener("input", () => {
      clearTimeout(timer);
      timer = setTimeout(update, 200);
    });
  }
}

// What has been typed but not yet checked outlives a reload.
function keepAcrossReloads() {
  for (const form of document.querySelectorAll("form[data-keep]")) {
    const fields = [...form.querySelectorAll("input[data-part]")];
    const kept = JSON.parse(sessionStorage.getItem(form.dataset.keep)) ?? [];
    kept.forEach((text, place) => (fields[place].value = text));
    form.addEventListener("input", () =>
      sessionStorage.setItem(form.dataset.keep, JSON.stringify(fields.map((field) => field.value))),
    );
  }
}

function saveAsTyped() {
  for (const form of document.querySelectorAll("form[data-autosave]")) {
    // One save at a time, so that an earlier one cannot land after a later one.
    let saving = Promise.resolve();
    let isSaved = true;
    const [fields, saved] = ["answer", "saved"].map((name) => [
      ...form.querySelectorAll(`[name=${name}]`),
    ]);
    const save = async () => {
      const sent = fields.map((field) => field.value);
      if (!(await post(location.href, [...new FormData(form), ["quietly", "on"]])).ok) return;
      sent.forEach((text, place) => text === fields[place].value && (saved[place].value = text));
    };
    form.addEventListener("input", ({ target }) => {
      isSaved = false;
      // No field can hold a line break, so this part counts as edited until it has been saved.
      saved[fields.indexOf(target)].value = "\n";
      const mine = (saving = saving.then(save, save).finally(() => (isSaved = saving === mine)));
    });
    form.addEventListener("submit", (event) => {
      if (isSaved) return;
      event.preventDefault();
      saving.finally(() => setTimeout(() => form.requestSubmit(event.submitter)));
    });
  }
}

function askFirst() {
  for (const button of document.querySelectorAll("[data-confirm]")) {
    button.addEventListener("click", (event) => {
      if (!confirm(button.dataset.confirm)) event.preventDefault();
    });
  }
  // A drill's button has a name, and the server asks. Homework and placement ask here.
  const sender = document.querySelector(":is([data-outbox], [data-keep]) .primary:not([name])");
  sender?.addEventListener("click", (event) => {
    const fields = [...event.target.form.querySelectorAll("input[data-part]")];
    const blanks = fields.filter((field) => !field.value.trim());
    if (!blanks.length || blanks.length === fields.length || fields[0].readOnly) return;
    const letters = blanks.map((field) => `(${field.dataset.part})`).join(", ");
    if (confirm(`You have no answer to ${letters}. Use a try all the same?`)) return;
    event.preventDefault();
    focusOn(blanks[0]);
  });
}

// A verdict is about the text that was checked, and fades once that has changed.
function fadeOldVerdicts() {
  document.addEventListener("input", ({ target }) => target.closest(".field")?.classList.add("edited"));
}

// A page opens at what its last button brought. A new problem opens at its top, ready for typing.
function placeFocus() {
  const [path, button] = JSON.parse(sessionStorage.getItem("pressed")) ?? [];
  sessionStorage.removeItem("pressed");
  document.querySelector("form[data-outbox]")?.addEventListener("submit", ({ submitter }) =>
    sessionStorage.setItem("pressed", JSON.stringify([location.pathname, submitter?.name ?? ""])),
  );
  const brought = { hint: ".hint.paper", reveal: ".solution", "": ".verdict, .saving" }[button];
  const found = path === location.pathname && brought ? [...document.querySelectorAll(brought)] : [];
  const news = document.querySelector("[autofocus]") ?? found.at(button === "hint" ? -1 : 0);
  if (news) {
    if (!news.matches("input, button")) news.tabIndex = -1;
    news.focus({ preventScroll: true });
    const shown = news.closest(".field") ?? news;
    const block = shown.offsetHeight > innerHeight / 2 ? "start" : "center";
    document.fonts.ready.then(() => shown.scrollIntoView({ block }));
  } else if (matchMedia("(pointer: fine)").matches) {
    const first = document.querySelector("[data-attempt] input[data-part]");
    if (first) focusOn(first, { preventScroll: true });
  }
}

// Back must reach a round's first problem too, and show today's answers and clock there.
function keepRoundInHistory() {
  const form = document.querySelector("form[data-address]");
  if (!form) return;
  history.replaceState(null, "", form.dataset.address);
  const isOld = performance.getEntriesByType("navigation")[0]?.type === "back_forward";
  addEventListener("pageshow", ({ persisted }) => (persisted || isOld) && location.reload());
}

function runClock() {
  for (const clock of document.querySelectorAll("[data-left]")) {
    const end = Date.now() + 1000 * clock.dataset.left;
    const timer = setInterval(() => {
      const left = Math.max(0, Math.ceil((end - Date.now()) / 1000));
      const minutes = new Date(1000 * left).toISOString().slice(14, 19);
      clock.textContent = left >= 3600 ? `${Math.floor(left / 3600)}:${minutes}` : minutes;
      clock.classList.toggle("ending", left <= 300);
      if (left) return;
      clearInterval(timer);
      const handIn = document.querySelector("button[name=end]");
      handIn.form.requestSubmit(handIn);
    }, 250);
  }
}

for (const start of [
  echoReadings, keepAcrossReloads, saveAsTyped, askFirst, runClock,
  fadeOldVerdicts, placeFocus, keepRoundInHistory,
])
  addEventListener("DOMContentLoaded", start);
