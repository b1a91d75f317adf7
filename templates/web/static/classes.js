// A form is sent once, since a second click would make a second follow-up set.
addEventListener("submit", (event) => {
  const form = event.target;
  const question = form.querySelector("option:checked[data-ask]")?.dataset.ask;
  const isRefused = () => question && event.submitter?.name !== "dismiss" && !confirm(question);
  if (form.ariaBusy || isRefused()) return event.preventDefault();
  form.ariaBusy = "true";
  event.submitter?.classList.add("working");
});

addEventListener("pageshow", () => {
  for (const form of document.forms) form.ariaBusy = null;
  for (const button of document.querySelectorAll(".working")) button.classList.remove("working");
});

// A gradebook opens at its newest sets.
document.querySelector("[data-newest-last]")?.scrollTo(1e6, 0);
