// Draws the structure on a canvas, from back to front, and turns it with the mouse or the keys.
"use strict";
(() => {
  const source = document.getElementById("model");
  if (!source) return;
  const model = JSON.parse(source.textContent);
  const viewer = document.getElementById("viewer");
  const canvas = viewer.querySelector("canvas");
  const context = canvas.getContext("2d");

  const RADIANS_PER_PIXEL = 0.008;
  const EDGE_PIECES = 48;
  const WHITE = [255, 255, 255];
  const INK = [26, 26, 26];

  const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  const between = (a, b, share) => [0, 1, 2].map((i) => a[i] + (b[i] - a[i]) * share);
  const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

  const points = model.atoms.concat(model.edges.flat());
  const centre = [0, 1, 2].map((i) => points.reduce((sum, point) => sum + point[i], 0) / points.length);
  const kinds = model.kinds.map(withLooks);
  // An edge disappears into a ball, but is drawn along a stick that it runs in.
  const edgePieces = model.edges
    .flatMap(pieces)
    .filter(([, middle]) => !model.atoms.some((atom) => distance(atom, middle) < kinds[atom[3]].radius))
    .map((piece) => ({ piece, stick: stickAround(piece[1]) }));
  let view = model.view;
  let zoom = 1;
  let pending = false;
  let balls = [];

  const turned = (point) => view.map((row) => dot(row, point) - dot(row, centre));
  const reach = [0, 1].map((i) => points.reduce((most, p) => Math.max(most, Math.abs(turned(p)[i])), 1) + 1);

  /** An edge is sorted in pieces, each as its start, middle and end, so that it can pass between atoms. */
  function pieces([start, end]) {
    const at = (piece) => [0, 0.5, 1].map((part) => between(start, end, (piece + part) / EDGE_PIECES));
    return Array.from({ length: EDGE_PIECES }, (_, piece) => at(piece));
  }

  function stickAround(point) {
    const detour = (a, b) => distance(a, point) + distance(point, b) - distance(a, b);
    return model.sticks.find(([first, second]) => detour(model.atoms[first], model.atoms[second]) < 0.002);
  }

  /** Each kind's ball is painted once, since thousands of gradients a frame are slow. */
  function withLooks(kind) {
    const rgb = [1, 3, 5].map((at) => parseInt(kind.colour.slice(at, at + 2), 16));
    const towards = (other, share) => `rgb(${between(rgb, other, share).map(Math.round)})`;
    const sprite = document.createElement("canvas");
    sprite.width = sprite.height = 200;
    const pen = sprite.getContext("2d");
    const shading = pen.createRadialGradient(65, 65, 0, 100, 100, 98);
    shading.addColorStop(0, towards(WHITE, 0.7));
    shading.addColorStop(0.55, kind.colour);
    shading.addColorStop(1, towards(INK, 0.35));
    Object.assign(pen, { fillStyle: shading, strokeStyle: towards(INK, 0.65), lineWidth: 3 });
    pen.arc(100, 100, 98, 0, 2 * Math.PI);
    pen.fill();
    pen.stroke();
    return { ...kind, sprite, rim: towards(INK, 0.55), core: towards(WHITE, 0.15) };
  }

  function line(from, to, colour, width) {
    context.strokeStyle = colour;
    context.lineWidth = width;
    context.beginPath();
    context.moveTo(from[0], from[1]);
    context.lineTo(to[0], to[1]);
    context.stroke();
  }

  function layers(pixel, scale) {
    const atoms = model.atoms.map((atom) => ({ at: turned(atom), kind: kinds[atom[3]], label: atom[4] }));
    balls = atoms.map((atom) => ({ ...atom, place: pixel(atom.at), radius: scale * atom.kind.radius }));
    const all = balls.map(({ at, kind, place, radius }) => [
      at[2],
      () => context.drawImage(kind.sprite, place[0] - radius, place[1] - radius, 2 * radius, 2 * radius),
    ]);
    const halfStick = (atom, other) => {
      const length = distance(atom.at, other.at);
      const from = between(atom.at, other.at, (0.9 * atom.kind.radius) / length);
      const to = between(atom.at, other.at, 0.505 + (atom.kind.radius - other.kind.radius) / (2 * length));
      const width = 2 * model.stick_radius * scale;
      const paint = () => {
        line(pixel(from), pixel(to), atom.kind.rim, width);
        line(pixel(from), pixel(to), atom.kind.core, 0.68 * width);
      };
      return [(from[2] + to[2]) / 2 - 0.05, paint];
    };
    for (const [first, second] of model.sticks) {
      all.push(halfStick(atoms[first], atoms[second]), halfStick(atoms[second], atoms[first]));
    }
    for (const { piece, stick } of edgePieces) {
      const [from, middle, to] = piece.map(turned);
      const depth = stick ? Math.max(...stick.map((end) => atoms[end].at[2])) - 0.01 : middle[2] - 0.1;
      all.push([depth, () => line(pixel(from), pixel(to), "#1a1a1a", 1)]);
    }
    return all.sort((one, other) => one[0] - other[0]);
  }

  function drawAxes(origin) {
    Object.assign(context, { font: "13px sans-serif", fillStyle: "#1a1a1a", textAlign: "center" });
    model.axes.forEach((axis, index) => {
      const tip = (length) => [origin[0] + length * dot(view[0], axis), origin[1] - length * dot(view[1], axis)];
      line(origin, tip(28), "#666", 1.4);
      context.fillText("abc"[index], tip(38)[0], tip(38)[1] + 4);
    });
  }

  function draw() {
    pending = false;
    const { clientWidth: width, clientHeight: height } = canvas;
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    context.scale(devicePixelRatio, devicePixelRatio);
    const scale = 0.46 * zoom * Math.min(width / reach[0], height / reach[1]);
    const pixel = (at) => [width / 2 + scale * at[0], height / 2 - scale * at[1]];
    layers(pixel, scale).forEach(([, paint]) => paint());
    drawAxes([52, height - 52]);
  }

  function redraw() {
    if (!pending) requestAnimationFrame(draw);
    pending = true;
  }

  /** Turns about the picture's vertical axis, and then about its horizontal one. */
  function turn(right, down) {
    const spun = (a, b, angle) => [0, 1, 2].map((i) => a[i] * Math.cos(angle) + b[i] * Math.sin(angle));
    const [across, tilt] = [right * RADIANS_PER_PIXEL, down * RADIANS_PER_PIXEL];
    const [x, y, z] = view;
    const front = spun(z, x, -across);
    view = [spun(x, z, across), spun(y, front, -tilt), spun(front, y, tilt)];
    redraw();
  }

  function magnify(factor) {
    zoom = Math.min(20, Math.max(0.2, zoom * factor));
    redraw();
  }

  function nameAtomAt(x, y) {
    const hits = balls.filter(({ place, radius }) => Math.hypot(place[0] - x, place[1] - y) < radius);
    const nearest = hits.sort((one, other) => other.at[2] - one.at[2])[0];
    canvas.title = nearest ? `${nearest.kind.name}, atom ${nearest.label}` : "";
  }

  let held = null;
  canvas.addEventListener("pointerdown", (event) => {
    held = event;
    canvas.setPointerCapture(event.pointerId);
  });
  canvas.addEventListener("pointermove", (event) => {
    if (!held) return nameAtomAt(event.offsetX, event.offsetY);
    turn(event.clientX - held.clientX, event.clientY - held.clientY);
    held = event;
  });
  for (const type of ["pointerup", "pointercancel"]) canvas.addEventListener(type, () => (held = null));
  canvas.addEventListener("wheel", (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    magnify(event.deltaY < 0 ? 1.1 : 1 / 1.1);
  });
  const keys = new Map([
    ["ArrowLeft", () => turn(-12, 0)],
    ["ArrowRight", () => turn(12, 0)],
    ["ArrowUp", () => turn(0, -12)],
    ["ArrowDown", () => turn(0, 12)],
    ["+", () => magnify(1.25)],
    ["-", () => magnify(0.8)],
  ]);
  canvas.addEventListener("keydown", (event) => {
    if (!keys.has(event.key) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    keys.get(event.key)();
  });
  for (const button of viewer.querySelectorAll("[data-zoom]")) {
    button.addEventListener("click", () => magnify(Number(button.dataset.zoom)));
  }
  document.getElementById("reset").addEventListener("click", () => {
    view = model.view;
    magnify(1 / zoom);
  });
  addEventListener("resize", redraw);

  const hint = viewer.querySelector(".note");
  for (const kind of kinds) {
    const key = Object.assign(document.createElement("span"), { className: "key", textContent: kind.name });
    key.style.setProperty("--colour", kind.colour);
    hint.before(key);
  }
  document.getElementById("still").hidden = true;
  viewer.hidden = false;
  draw();
})();
