// <sky-sphere>. Its shadow tree keeps its sliders apart from the answer fields round it.
const { draw, numbers, openingView, readings, saidOf, wrongDirections, wrap180 } = skySphere;
const DEFAULTS = {
  show: "triangle",
  dec: 0,
  hour_angle: 0,
  horizon: 0,
  south: false,
  body: "X",
  aims: [],
  typed: {},
};
const TURNS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const DEGREES_A_KEY = 10;
const DEGREES_ACROSS = 150;
const MILLISECONDS_A_DAY = 12000;
const calm = matchMedia("(prefers-reduced-motion: reduce)");

class SkySphere extends HTMLElement {
  #playing = 0;
  #find = (selector) => this.shadowRoot.querySelector(selector);
  #all = (selector) => this.shadowRoot.querySelectorAll(selector);
  #words = (key, values) =>
    this.#find(`[data-key=${key}]`).textContent.replace(/\{(\w+)\}/g, (_, name) => values[name]);
  #onCalm = () => this.#stop();

  connectedCallback() {
    calm.addEventListener("change", this.#onCalm);
    if (this.shadowRoot) return;
    const { content } = document.querySelector("template.sky-sphere");
    this.attachShadow({ mode: "open" }).append(content.cloneNode(true));
    this.shown = { ...DEFAULTS, ...JSON.parse(this.dataset.sphere) };
    const { show, hour_angle, horizon } = this.shown;
    this.shown.hour_angle = wrap180(hour_angle);
    if (show === "horizon") {
      const { alt, az } = numbers({ ...this.shown, show: "path" });
      Object.assign(this.shown, { alt: Math.round(alt), az: Math.round(az) });
    }
    for (const piece of this.#all("[data-in]"))
      piece.hidden = !piece.dataset.in.split(" ").includes(show);
    this.#find("#limit").hidden = !horizon;
    this.#listen();
    this.#listenForDrags(this.#find("svg"));
    this.showTyped(this.shown.typed);
  }

  disconnectedCallback() {
    calm.removeEventListener("change", this.#onCalm);
    this.#stop();
  }

  showTyped(typed) {
    this.wrong = wrongDirections(this.shown, typed);
    const item = (each) =>
      Object.assign(document.createElement("li"), {
        textContent: saidOf(each, this.shown, this.#words),
      });
    this.#find("#answers").replaceChildren(...this.wrong.map(item));
    this.#reset();
  }

  #reset() {
    this.#stop();
    this.view = openingView(this.shown, this.wrong);
    this.move(this.shown);
  }

  move(changes) {
    const state = (this.state = { ...this.state, ...changes });
    const texts = readings(state, this.#words);
    for (const slot of this.#all("[data-number]"))
      slot.textContent = texts[slot.dataset.number] ?? "";
    for (const slider of this.#all("input")) {
      slider.value = state[slider.dataset.moves];
      slider.setAttribute("aria-valuetext", slider.labels[0].querySelector("b").textContent);
    }
    const described = this.#words(`seen_${state.show}`, { ...texts, body: state.body });
    this.#find("svg").setAttribute("aria-label", described);
    this.#draw();
  }

  #draw() {
    // An answer belongs to the problem's own site and body.
    const isMoved = ["lat", "dec"].some((name) => this.state[name] !== this.shown[name]);
    const nodes = draw(this.state, this.view, isMoved ? [] : this.wrong, this.#words);
    this.#find("svg").replaceChildren(...nodes);
  }

  // The near side moves right and down by these angles.
  #turn(right, down) {
    this.view = [this.view[0] + right, Math.max(-90, Math.min(90, this.view[1] + down))];
    this.#draw();
  }

  #announce() {
    this.#find("#status").textContent = this.#find("svg").getAttribute("aria-label");
  }

  #advance(degrees) {
    this.move({ hour_angle: wrap180(this.state.hour_angle + degrees) });
  }

  #stop() {
    cancelAnimationFrame(this.#playing);
    this.#playing = 0;
    this.#find("#play").textContent = this.#words(calm.matches ? "step" : "play");
  }

  #play() {
    if (calm.matches || this.#playing) {
      if (calm.matches) this.#advance(15);
      this.#stop();
      return this.#announce();
    }
    const [start, from] = [performance.now(), this.state.hour_angle];
    const frame = () => {
      const share = Math.min(1, (performance.now() - start) / MILLISECONDS_A_DAY);
      this.move({ hour_angle: wrap180(from + 360 * share) });
      if (share < 1) this.#playing = requestAnimationFrame(frame);
      else this.#stop();
    };
    this.#find("#play").textContent = this.#words("stop");
    frame();
  }

  #listen() {
    const press = (key) => this.#turn(...TURNS[key].map((way) => way * DEGREES_A_KEY));
    this.shadowRoot.addEventListener("input", (event) => {
      event.stopPropagation();
      this.#stop();
      this.move({ [event.target.dataset.moves]: event.target.valueAsNumber });
    });
    this.shadowRoot.addEventListener("change", () => this.#announce());
    this.#find("#play").addEventListener("click", () => this.#play());
    this.#find("#reset").addEventListener("click", () => this.#reset());
    for (const button of this.#all("[data-turn]"))
      button.addEventListener("click", () => press(button.dataset.turn));
    this.#find("svg").addEventListener("keydown", (event) => {
      if (!(event.key in TURNS) || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      press(event.key);
    });
  }

  #listenForDrags(svg) {
    let last, before;
    svg.addEventListener("pointerdown", (event) => {
      if (!event.isPrimary || event.button) return;
      svg.setPointerCapture(event.pointerId);
      [last, before] = [event, this.view];
    });
    // The browser took the swipe for a scroll, which should leave the sphere as it was.
    svg.addEventListener("pointercancel", () => {
      this.view = before ?? this.view;
      this.#draw();
    });
    svg.addEventListener("pointermove", (event) => {
      if (event.pointerId !== last?.pointerId) return;
      const scale = DEGREES_ACROSS / svg.clientWidth;
      this.#turn((event.clientX - last.clientX) * scale, (event.clientY - last.clientY) * scale);
      last = event;
    });
    svg.addEventListener("lostpointercapture", () => (last = undefined));
  }
}

customElements.define("sky-sphere", SkySphere);
