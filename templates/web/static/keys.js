// Answering by touch and by keyboard, in the app and in the self-marking page alike.
const changed = (field) => field.dispatchEvent(new Event("input", { bubbles: true }));
const radiosOf = (field) => [...field.closest("fieldset").querySelectorAll("[type=radio]")];

function focusOn(field, options) {
  const radios = field.type === "hidden" ? radiosOf(field) : [];
  (radios.find((radio) => radio.checked) ?? radios[0] ?? field).focus(options);
}

// The box that Enter moves on to. After the last one, it presses the form's main button.
function fieldAfter(input) {
  const own = input.type === "radio" ? input.closest("fieldset").querySelector("input") : input;
  const fields = [...(input.form?.elements ?? [])].filter((each) => each.matches("[name=answer], [name^=value-]"));
  return fields.includes(own) ? fields[fields.indexOf(own) + 1] : undefined;
}

// A phone gets its number pad, the signs that the pad lacks, and a way back to its letters.
function addPad(field) {
  const key = (text, label, data) => {
    const button = Object.assign(document.createElement("button"), { type: "button", tabIndex: -1 });
    Object.assign(button.dataset, data);
    button.setAttribute("aria-label", label);
    button.append(text);
    return button;
  };
  const signs = { time: ["h", "m", "s"], clock: [":"], number: ["×10^"] }[field.dataset.pad] ?? [];
  const keys = field.closest(".entry").querySelector(".keys");
  field.inputMode = "decimal";
  field.closest(".entry").classList.add("padded");
  keys.prepend(key("−", "Type a minus sign", { key: "-" }));
  keys.append(...signs.map((sign) => key(sign, `Type ${sign}`, { key: sign })));
  keys.append(key("abc", "abc: switch between letters and numbers", { letters: "on" }));
}

// Scripts fill in answers and replace whole problems, so this follows every change of the page.
function prepareFields() {
  for (const field of document.querySelectorAll("fieldset > [type=hidden][name=answer]"))
    for (const radio of radiosOf(field)) radio.checked = radio.value.toLowerCase() === field.value.toLowerCase();
  for (const field of document.querySelectorAll(".entry input")) {
    field.enterKeyHint = fieldAfter(field) ? "next" : "go";
    if (field.dataset.pad && !field.inputMode && matchMedia("(pointer: coarse)").matches) addPad(field);
  }
}

// What scrolls sideways must be within a keyboard's reach.
function prepareScrollers() {
  const boxes = ".chart > div, .observations, .maths-equation, .lesson-equation, .hint, .scheme";
  const wide = [...document.querySelectorAll(boxes)].filter((box) => box.scrollWidth > box.clientWidth + 1);
  for (const box of wide) box.tabIndex = 0;
}

addEventListener("DOMContentLoaded", () => {
  prepareFields();
  const changes = { subtree: true, childList: true, attributeFilter: ["value"] };
  new MutationObserver(prepareFields).observe(document.body, changes);
  new ResizeObserver(prepareScrollers).observe(document.body);
});

// The keys type into the field beside them, without taking the focus from it.
document.addEventListener("pointerdown", (event) => {
  if (event.target.matches(".keys button")) event.preventDefault();
});
document.addEventListener("click", ({ target }) => {
  if (!target.matches(".keys button")) return;
  const field = target.closest(".entry").querySelector("input");
  if (field.readOnly) return;
  if (target.dataset.letters) {
    field.inputMode = field.inputMode === "text" ? "decimal" : "text";
    target.firstChild.data = field.inputMode === "text" ? "123" : "abc";
    // A phone looks at the mode only when the field takes the focus.
    field.blur();
  } else {
    field.setRangeText(target.dataset.key, field.selectionStart, field.selectionEnd, "end");
    changed(field);
  }
  field.focus();
});
// The keys stay when the focus leaves for a button, or that button would move under the finger.
document.addEventListener("focusin", ({ target }) => {
  if (!target.matches(".entry input")) return;
  for (const entry of document.querySelectorAll(".entry")) entry.classList.toggle("active", entry.contains(target));
});

document.addEventListener("input", (event) => {
  if (!event.target.matches(".choices input")) return;
  event.stopPropagation();
  const field = event.target.closest("fieldset").querySelector("[name=answer]");
  field.value = event.target.value;
  changed(field);
}, true);

document.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing || !event.target.matches(".entry input, .choices input")) return;
  const next = fieldAfter(event.target);
  // A key that is held down must not run through the parts and spend a try.
  if (!next && !event.repeat) return;
  event.preventDefault();
  event.stopPropagation();
  if (!event.repeat) focusOn(next);
}, true);
