// Lines, marks and labels on a see-through sphere, seen from outside from the direction `view`.
const { sin, onGlobe, apart } = skySphere;
const RADIUS = 150;
const EDGE = 179;

function node(tag, className, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries({ class: className, ...attributes }))
    made.setAttribute(name, value);
  made.append(...children);
  return made;
}

const overlap = (first, second) =>
  Math.max(0, (first.width + second.width) / 2 - Math.abs(first.x - second.x)) *
  Math.max(0, (first.height + second.height) / 2 - Math.abs(first.y - second.y));

skySphere.Canvas = class {
  #layers = { far: [], middle: [], near: [], marks: [] };
  #labels = [];
  #taken = [];
  #inked = [];

  constructor(view) {
    const [az, tilt] = (this.view = view);
    const projection = () => d3Geo.geoOrthographic().scale(RADIUS).translate([0, 0]).precision(0.2);
    this.near = projection().rotate([az, -tilt]);
    // The far half is the view from the opposite side, in a mirror.
    this.far = projection()
      .rotate([az + 180, tilt])
      .reflectX(true);
    const disc = node("ellipse", "disc", { rx: RADIUS, ry: RADIUS * Math.abs(sin(tilt)) });
    this.#layers.middle.push(node("circle", "globe", { r: RADIUS }), disc);
  }

  at = (direction) => this.near(onGlobe(direction));
  #depth = (direction) => (apart(direction, this.view) > 90.5 ? " far" : "");

  #shape(geometry, style) {
    for (const side of ["far", "near"]) {
      const d = d3Geo.geoPath(this[side]).digits(1)(geometry);
      if (d) this.#layers[side].push(node("path", `${style} ${side}`, { d }));
    }
  }

  line(directions, style) {
    if (style !== "thin") this.#inked.push(...directions.map(this.at));
    this.#shape({ type: "LineString", coordinates: directions.map(onGlobe) }, style);
  }

  fill(corners, style) {
    const ring = [...corners, corners[0]].map(onGlobe);
    const polygon = { type: "Polygon", coordinates: [ring] };
    // d3 takes the inside from the order of the corners, and cannot tell it for a sliver.
    if (d3Geo.geoArea(polygon) > 2 * Math.PI) ring.reverse();
    const area = d3Geo.geoArea(polygon);
    if (area > 1e-3 && area < 2 * Math.PI - 1e-3) this.#shape(polygon, style);
  }

  chord(from, to, style) {
    this.#layers.middle.push(node("path", style, { d: `M${this.at(from)}L${this.at(to)}` }));
  }

  // A dot, a ring or a cross, so that colour is never the only difference.
  mark(direction, style, shape, size) {
    const [x, y] = this.at(direction);
    const cross = `M${-size},${-size}L${size},${size}M${-size},${size}L${size},${-size}`;
    const [tag, form] = shape === "cross" ? ["path", { d: cross }] : ["circle", { r: size }];
    const className = `mark ${shape} ${style}${this.#depth(direction)}`;
    this.#layers.marks.push(node(tag, className, { ...form, transform: `translate(${x} ${y})` }));
    this.#taken.push({ x, y, width: 2 * size, height: 2 * size });
  }

  // A label goes on the side away from `from`, if there is room. A minor one may be left out.
  label(direction, text, style, { from, isMinor = false, gap = 6 } = {}) {
    const isSame = (other) => other.text === text && apart(other.direction, direction) < 0.01;
    if (this.#labels.some(isSame)) return;
    this.#labels.push({
      direction,
      text,
      style,
      from: from ? this.at(from) : [0, 0],
      isMinor,
      gap,
    });
  }

  #placed({ direction, text, style, from, isMinor, gap }) {
    const [x, y] = this.at(direction);
    const [width, height] = [4 + 7 * text.length, 15];
    const outward = Math.atan2(y - from[1], x - from[0]);
    const places = [0, 1, -1, 2, -2, 3, -3, 4].map((eighths) => {
      const angle = outward + (eighths * Math.PI) / 4;
      const within = (middle, size) => Math.max(size / 2 - EDGE, Math.min(EDGE - size / 2, middle));
      const box = {
        x: within(x + Math.cos(angle) * (gap + width / 2), width),
        y: within(y + Math.sin(angle) * (gap + height / 2), height),
        width,
        height,
      };
      const covered = this.#taken.reduce((sum, other) => sum + overlap(box, other), 0);
      const crossed = this.#inked.filter(([x, y]) => overlap(box, { x, y, width: 2, height: 2 }));
      return { ...box, covered, cost: covered + 8 * crossed.length + 5 * Math.abs(eighths) };
    });
    const best = places.reduce((first, second) => (second.cost < first.cost ? second : first));
    if (isMinor && best.covered > 20) return [];
    this.#taken.push(best);
    return [node("text", style + this.#depth(direction), { x: best.x, y: best.y }, text)];
  }

  nodes() {
    const labels = this.#labels.flatMap((label) => this.#placed(label));
    return [...Object.values(this.#layers).flat(), ...labels];
  }
};
