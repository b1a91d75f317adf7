// The buttons of true-or-false lists, proofs and sketches. The field's text is their only state.
const picksIn = (field) => [...field.querySelectorAll("[data-pick]")];

function picked(field) {
  const text = field.querySelector("input").value.toUpperCase();
  if (field.querySelector(".ticks")) return text.startsWith("TICK") ? (text.match(/\d+/g) ?? []) : [];
  const pattern = field.querySelector(".claims") ? /\b[TF]+\b|\?/g : /\b[A-P]+\b/g;
  return [...(text.match(pattern) ?? []).join("")];
}

function showTasks() {
  for (const field of document.querySelectorAll(".field")) {
    const buttons = picksIn(field);
    if (!buttons.length) continue;
    const chosen = picked(field);
    buttons.forEach((button, place) => {
      const isClaim = button.closest(".claim");
      const { pick } = button.dataset;
      button.setAttribute("aria-pressed", isClaim ? chosen[place >> 1] === pick : chosen.includes(pick));
    });
    const lines = chosen.flatMap((pick) => buttons.filter((button) => button.dataset.pick === pick));
    field.querySelector(".ordered")?.replaceChildren(
      ...lines.map((button) => {
        const item = document.createElement("li");
        item.append(button.lastElementChild.cloneNode(true));
        return item;
      }),
    );
  }
}

document.addEventListener("click", ({ target }) => {
  const button = target.closest("[data-pick]");
  if (!button) return;
  const [field, { pick }] = [button.closest(".field"), button.dataset];
  const [input, chosen] = [field.querySelector("input"), picked(field)];
  if (button.closest(".claim")) {
    const own = picksIn(field).indexOf(button) >> 1;
    const verdict = (_, at) => (at !== own ? (chosen[at] ?? "?") : chosen[at] === pick ? "?" : pick);
    input.value = [...field.querySelectorAll(".claim")].map(verdict).join(" ");
  } else {
    const now = chosen.includes(pick) ? chosen.filter((each) => each !== pick) : [...chosen, pick];
    input.value = [...(button.closest(".ticks") ? ["ticks"] : []), ...now].join(" ");
  }
  input.dispatchEvent(new Event("input", { bubbles: true }));
});
document.addEventListener("input", showTasks);
addEventListener("DOMContentLoaded", showTasks);
