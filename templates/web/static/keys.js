// The ° ′ ″ buttons type into the field beside them, without taking the focus from it.
document.addEventListener("pointerdown", (event) => {
  if (event.target.dataset.key) event.preventDefault();
});
document.addEventListener("click", ({ target }) => {
  if (!target.dataset.key) return;
  const field = target.closest(".entry").querySelector("input");
  field.setRangeText(target.dataset.key, field.selectionStart, field.selectionEnd, "end");
  field.focus();
  field.dispatchEvent(new Event("input", { bubbles: true }));
});
