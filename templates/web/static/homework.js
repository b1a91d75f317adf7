// Homework works without this. It keeps what is typed on the phone until the server has it,
// and adds the clock and the coach's arriving results.
(() => {
  const pause = (seconds) => new Promise((done) => setTimeout(done, 1000 * seconds));

  function say(text, isFault = false) {
    const line = document.querySelector(".saving");
    line.textContent = text;
    line.classList.toggle("alert", isFault);
    if (isFault && document.activeElement.tagName !== "INPUT") line.scrollIntoView({ block: "nearest" });
  }

  // A browser may forbid storage, or have none left.
  const stored = (act) => {
    try {
      return act(localStorage);
    } catch {
      return null;
    }
  };

  // The server acts once on a request however often it comes, so this tries until it is answered.
  async function delivered(body) {
    for (;;) {
      try {
        const signal = AbortSignal.timeout?.(15_000);
        const reply = await fetch(location.pathname, { method: "POST", body: body(), signal, keepalive: true });
        if (reply.ok || reply.status === 409) return await reply.json();
        if (reply.status < 500 && reply.status !== 429)
          return { error: "Not sent. Your answers are kept on this device: reload the page.", isUnsent: true };
      } catch {}
      say("No connection. Your answers are kept on this device. Leave this page open to send them.", true);
      await pause(2 + Math.random());
    }
  }

  function keepAnswers(form) {
    const fields = [...form.querySelectorAll("input[data-part]")];
    const [key, tries] = [form.dataset.outbox, form.elements.tries.value];
    const typed = () => fields.map((field) => field.value);
    const record = () => JSON.stringify({ tries, typed: typed() });
    let queue = Promise.resolve();
    let timer, isWaiting, isBusy;

    // One request at a time, so that an earlier one cannot land after a later one.
    const send = (action, answers = typed, after = tries) =>
      (queue = queue.then(async () => {
        let sent;
        const reply = await delivered(() => {
          sent = JSON.stringify({ tries: after, typed: answers() });
          const texts = answers().map((text) => ["answer", text]);
          return new URLSearchParams([["tries", after], ["quietly", "on"], ...action, ...texts]);
        });
        if (!reply.isUnsent) stored((kept) => kept.getItem(key) === sent && kept.removeItem(key));
        return reply;
      }));

    const saveDraft = async () => {
      if (isWaiting || isBusy) return;
      isWaiting = true;
      await queue;
      isWaiting = false;
      if (isBusy) return;
      const { error } = await send([["draft", "on"]]);
      if (!isBusy) say(error ?? "Saved, but not handed in yet.", Boolean(error));
    };
    const flush = () => timer && (clearTimeout(timer), (timer = null), saveDraft());

    form.addEventListener("input", () => {
      stored((kept) => kept.setItem(key, record()));
      clearTimeout(timer);
      const isUrgent = document.querySelector("[data-closes-in].ending");
      timer = setTimeout(flush, isUrgent ? 100 : 700);
    });
    document.addEventListener("visibilitychange", flush);
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      if (isBusy) return;
      const { name, value } = event.submitter ?? {};
      const answers = typed();
      isBusy = true;
      fields.forEach((field) => (field.readOnly = true));
      say("Sending…");
      const reply = await send(name ? [[name, value]] : [], () => answers);
      if (reply.next) return location.assign(reply.next);
      isBusy = false;
      fields.forEach((field) => (field.readOnly = false));
      say(reply.error, true);
    });

    const unsent = stored((kept) => JSON.parse(kept.getItem(key)));
    if (unsent?.tries === tries && fields.length) {
      fields.forEach((field, place) => (field.value = unsent.typed[place] ?? ""));
      fields.forEach((field) => field.dispatchEvent(new Event("input", { bubbles: true })));
    } else if (unsent) {
      // It can no longer count, but the coach can still see it.
      send([["draft", "on"]], () => unsent.typed, unsent.tries);
    }
    return () => queue;
  }

  function runClock(clock, allSent) {
    const end = Date.now() + 1000 * clock.dataset.closesIn;
    const timer = setInterval(async () => {
      const left = Math.max(0, Math.ceil((end - Date.now()) / 1000));
      const minutes = new Date(1000 * left).toISOString().slice(14, 19);
      clock.textContent = left >= 3600 ? `${Math.floor(left / 3600)}:${minutes}` : minutes;
      clock.parentElement.hidden = left > 6 * 3600;
      clock.classList.toggle("ending", left < 10);
      if (left) return;
      clearInterval(timer);
      // The server waits a little for answers on their way, and may since have given more time.
      await pause(4);
      await allSent();
      location.reload();
    }, 250);
  }

  async function showArrivals(box) {
    for (let last; ; ) {
      await pause(3);
      if (document.hidden) continue;
      const reply = await fetch(box.dataset.arriving).catch(() => null);
      const text = reply?.ok && (await reply.text().catch(() => null));
      if (text && text !== last) box.innerHTML = last = text;
      say(text ? "" : "These results are not being updated. Reload the page.");
    }
  }

  // With no connection the echo fails too, and the line under the buttons has said why.
  addEventListener("unhandledrejection", (event) => navigator.onLine || event.preventDefault());
  // Going back must not show a form that was left while it was sending.
  addEventListener("pageshow", (event) => event.persisted && location.reload());
  addEventListener("DOMContentLoaded", () => {
    const [form, clock, box] = ["outbox", "closes-in", "arriving"].map((name) =>
      document.querySelector(`[data-${name}]`),
    );
    const allSent = form ? keepAnswers(form) : () => {};
    if (clock) runClock(clock, allSent);
    if (box) showArrivals(box);
  });
})();
