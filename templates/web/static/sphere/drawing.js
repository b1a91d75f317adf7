// What is on the sphere: the observer's circles, the body with its triangle, and wrong answers.
const { sin, cos, horizontal, bodyOf, setting, along, apart, between, wrap180, wrap360, Canvas } =
  skySphere;
const ZENITH = [0, 90];

function drawPoint(canvas, direction, name, style = "") {
  canvas.mark(direction, style, "dot", 3);
  canvas.label(direction, name, style);
}

function drawHorizon(canvas, words) {
  canvas.line(
    along(0, 360, (turn) => [0, turn]),
    "thin",
  );
  canvas.line(
    along(0, 360, (az) => [az, 0]),
    "horizon",
  );
  canvas.chord([0, 0], [180, 0], "axis horizon");
  canvas.chord([90, 0], [270, 0], "axis horizon");
  drawPoint(canvas, ZENITH, "Z");
  words("compass")
    .split(" ")
    .forEach((name, at) => drawPoint(canvas, [90 * at, 0], name, "horizon"));
}

function drawPoles(canvas, { lat }) {
  canvas.line(
    along(0, 360, (turn) => horizontal(lat, 0, turn)),
    "thin",
  );
  canvas.chord([0, lat], [180, -lat], "axis");
  drawPoint(canvas, [0, lat], "P");
  drawPoint(canvas, [180, -lat], "P′");
}

function drawPath(canvas, { lat, dec, horizon }) {
  const half = setting(lat, dec) ?? 180;
  const at = (turn) => horizontal(lat, dec, turn);
  if (half > 0) canvas.line(along(-half, half, at), "path");
  if (half < 180) canvas.line(along(half, 360 - half, at), "path below");
  if (Math.abs(horizon) > 2)
    canvas.line(
      along(0, 360, (az) => [az, horizon]),
      "horizon below",
    );
}

// The two arcs that measure a direction: round a circle from its zero, and then off it.
function drawCoordinates(canvas, pointAt, [round, off], [roundName, offName], style) {
  const minor = { from: pointAt(0, 90), isMinor: true, gap: 4 };
  canvas.line(
    along(0, round, (each) => pointAt(each, 0)),
    style,
  );
  canvas.line(
    along(0, off, (each) => pointAt(round, each)),
    style,
  );
  if (round > 8) canvas.label(pointAt(round - Math.min(round / 2, 25), 0), roundName, style, minor);
  if (Math.abs(off) > 8) canvas.label(pointAt(round, off / 2), offName, style, minor);
}

function drawBody(canvas, state) {
  const { lat, dec, hour_angle, south, body, show } = state;
  const [[az, alt], origin] = [bodyOf(state), south ? 180 : 0];
  canvas.mark([az, alt], "path body", "dot", 5.5);
  canvas.label([az, alt], body, "path", { from: ZENITH, gap: 11 });
  if (show === "hour-angle") {
    const pointAt = (turn, each) => horizontal(lat, each, turn);
    canvas.line(
      along(-90, 90, (each) => pointAt(hour_angle, each)),
      "corner",
    );
    drawCoordinates(canvas, pointAt, [wrap360(hour_angle), dec], "Hδ", "measure equatorial");
  } else if (Math.abs(alt) < 89.99) {
    const pointAt = (turn, each) => [origin + turn, each];
    drawCoordinates(canvas, pointAt, [wrap360(az - origin), alt], "Ah", "measure");
  }
}

function drawTriangle(canvas, { lat, dec, hour_angle }) {
  const [pole, star, turn] = [[0, lat], horizontal(lat, dec, hour_angle), wrap180(hour_angle)];
  const [az, alt] = star;
  const middle = between(between(pole, ZENITH, 0.5), star, 1 / 3);
  canvas.fill([pole, ZENITH, star], "inside");
  const corner = 90 - Math.min(14, (90 - Math.max(lat, dec)) / 2);
  if (corner < 86 && Math.abs(turn) > 3) {
    canvas.line(
      along(0, turn, (each) => horizontal(lat, corner, each)),
      "corner",
    );
    const name = turn < 0 ? "−H" : "H";
    canvas.label(horizontal(lat, corner, turn / 2), name, "triangle", {
      from: pole,
      isMinor: true,
      gap: 1,
    });
  }
  // Each side is traced by its own coordinate, since no one arc joins opposite points.
  const sides = [
    ["φ", lat, (each) => [0, each]],
    ["δ", dec, (each) => horizontal(lat, each, turn)],
    ["h", alt, (each) => [az, each]],
  ];
  for (const [symbol, value, at] of sides) {
    canvas.line(along(value, 90, at), "triangle");
    // On the meridian the sides lie along one another.
    if (value < 78 && Math.abs(sin(turn)) > 0.05)
      canvas.label(at((value + 90) / 2), `90°−${symbol}`, "triangle", {
        from: middle,
        isMinor: true,
        gap: 3,
      });
  }
}

function drawWrong(canvas, { parts, yours, right, locus, isPole }, words) {
  const name = `${words("yours")} (${parts.map((part) => part.letter)})`;
  if (locus) {
    canvas.line(locus, "yours locus");
    const off = (direction) => apart(direction, canvas.view);
    canvas.label(
      locus.reduce((best, each) => (off(each) < off(best) ? each : best)),
      name,
      "yours",
    );
    return;
  }
  canvas.mark(yours, "yours", "cross", 5);
  canvas.label(yours, name, "yours", { from: right, gap: 9 });
  if (!right) return;
  if (apart(yours, right) < 179) canvas.line([yours, right], "yours locus");
  if (isPole) return;
  canvas.mark(right, "", "ring", 9);
  canvas.label(right, words("right"), "ring", { from: yours, gap: 12 });
}

skySphere.draw = (state, view, wrong, words) => {
  const canvas = new Canvas(view);
  drawHorizon(canvas, words);
  if (state.show !== "horizon") drawPoles(canvas, state);
  wrong.forEach((each) => drawWrong(canvas, each, words));
  if (!["horizon", "trying"].includes(state.show)) drawPath(canvas, state);
  if (state.show !== "trying") drawBody(canvas, state);
  if (state.show === "triangle") drawTriangle(canvas, state);
  return canvas.nodes();
};

// From the east or the west, where the meridian is open, and with most of what matters in front.
skySphere.openingView = (state, wrong) => {
  const body = state.show === "trying" ? [] : [bodyOf(state)];
  const answers = wrong.map(({ yours, locus }) => yours ?? locus[Math.floor(locus.length * 0.6)]);
  const weighted = [[0, state.lat], ...body, ...body, ...answers, ...answers];
  const behind = (view) => weighted.map((each) => Math.max(0, apart(each, view) - 60) ** 2);
  // From the plane of the equator, a daily path would be a straight line.
  const edgeOn = (view) => 6000 * Math.max(0, 0.35 - Math.abs(cos(apart([0, state.lat], view))));
  const hidden = (view) => behind(view).reduce((sum, each) => sum + each, edgeOn(view));
  const views = [255, 285, 105, 75, 240, 300, 120, 60, 225, 315, 135, 45].flatMap((az) => [
    [az, 20],
    [az, 32],
  ]);
  return views.reduce((best, view) => (hidden(view) < hidden(best) - 1 ? view : best));
};
