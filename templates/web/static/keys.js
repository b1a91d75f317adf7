// The ° ′ ″ buttons type into the field beside them, without taking the focus from it.
// An option's letter replaces what is there, and brings up no keyboard.
document.addEventListener("pointerdown", (event) => {
  if (event.target.dataset.key) event.preventDefault();
});
document.addEventListener("click", ({ target }) => {
  if (!target.dataset.key) return;
  const field = target.closest(".entry").querySelector("input");
  if (target.closest(".letters")) {
    field.value = target.dataset.key;
  } else {
    field.setRangeText(target.dataset.key, field.selectionStart, field.selectionEnd, "end");
    field.focus();
  }
  field.dispatchEvent(new Event("input", { bubbles: true }));
});
