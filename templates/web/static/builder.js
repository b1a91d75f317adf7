// The pages work without this. With it, a change keeps your place on the page.
{
  let queue = Promise.resolve();
  const version = () => document.querySelector("[name=version]").value;

  // A screen reader announces a change only in an element that stays on the page.
  const announcer = Object.assign(document.createElement("p"), { className: "unseen", ariaLive: "polite" });
  addEventListener("DOMContentLoaded", () => document.body.append(announcer));

  const show = (page) => {
    const open = [...document.querySelectorAll("details[id][open]")].map((each) => each.id);
    const [top, focused] = [scrollY, page.querySelector("[autofocus]")];
    document.querySelector("main").replaceChildren(...page.querySelector("main").childNodes);
    for (const id of open) document.getElementById(id)?.setAttribute("open", "");
    scrollTo(0, top);
    focused?.focus({ preventScroll: Boolean(focused.closest(".draft-bar")) });
    announcer.textContent = document.querySelector(".draft-bar p").textContent;
    document.querySelector("[role=alert]")?.scrollIntoView({ block: "center" });
  };

  const send = async (form, fields) => {
    // Adding does not depend on places, so it may follow another change that is still on its way.
    if (fields.get("do") === "add") fields.set("version", version());
    const reply = await fetch(form.action, { method: "POST", body: fields });
    const page = new DOMParser().parseFromString(await reply.text(), "text/html");
    if (reply.ok && new URL(reply.url).pathname !== location.pathname) location.assign(reply.url);
    else if (page.querySelector(".draft-bar")) show(page);
    else document.querySelector("main").replaceWith(page.querySelector("main"));
  };

  // The second click of a double click would land on a button that has taken the first one's place.
  addEventListener("click", (event) => {
    if (event.detail > 1 && event.target.closest("[id^=add-], [id^=remove-]")) event.preventDefault();
  });

  addEventListener("submit", (event) => {
    const form = event.target;
    if (!form.matches("[data-edit]")) return;
    event.preventDefault();
    if (form.ariaBusy) return;
    form.ariaBusy = "true";
    const fields = new URLSearchParams(new FormData(form));
    queue = queue.then(() => send(form, fields)).catch(() => location.reload());
  });
}
