// Every page works without this. It adds the live echo, saving as you type, and the clock.
const post = (address, fields) =>
  fetch(address, { method: "POST", body: new URLSearchParams(fields), keepalive: true });

function echoReadings() {
  for (const field of document.querySelectorAll("input[data-part]")) {
    const echo = document.getElementById(`${field.id}-echo`);
    const problem = field.closest("section").dataset;
    let timer;
    const update = async () => {
      const text = field.value;
      const reply = text.trim()
        ? await (await post("/echo", { ...problem, part: field.dataset.part, text })).json()
        : { readable: true, text: "" };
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
}

function runClock() {
  for (const clock of document.querySelectorAll("[data-left]")) {
    const end = Date.now() + 1000 * clock.dataset.left;
    const timer = setInterval(() => {
      const left = Math.max(0, Math.ceil((end - Date.now()) / 1000));
      const minutes = new Date(1000 * left).toISOString().slice(14, 19);
      clock.textContent = left >= 3600 ? `${Math.floor(left / 3600)}:${minutes}` : minutes;
      if (left) return;
      clearInterval(timer);
      const handIn = document.querySelector("button[name=end]");
      handIn.form.requestSubmit(handIn);
    }, 250);
  }
}

for (const start of [echoReadings, keepAcrossReloads, saveAsTyped, askFirst, runClock])
  addEventListener("DOMContentLoaded", start);
