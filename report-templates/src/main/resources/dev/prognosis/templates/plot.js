// What the interactive views share. Users' names reach the page only as text nodes and canvas text.
const study = JSON.parse(document.getElementById("study").textContent);
const byId = (id) => document.getElementById(id);
const colours = { ink: "#1c2733", muted: "#55626f", axis: "#8995a1", grid: "#e4e8ec", floor: "#f3f5f7", alert: "#c24e00" };
const viridis = [[70, 50, 126], [54, 92, 141], [39, 127, 142], [31, 161, 135], [74, 193, 109], [160, 218, 57], [253, 231, 37]];

const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

function heightColour(share, opacity = 1) {
  const position = clamp(share, 0, 1) * (viridis.length - 1);
  const below = Math.min(viridis.length - 2, Math.floor(position));
  const parts = viridis[below].map((part, i) => Math.round(part + (position - below) * (viridis[below + 1][i] - part)));
  return `rgba(${parts},${opacity})`;
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function offer(select, variables, allowed = () => true) {
  select.replaceChildren(...variables.flatMap((variable, i) => (allowed(i) ? [new Option(variable.name, i)] : [])));
}

function digits(value, count = 5) {
  const rounded = Number(value.toPrecision(count));
  const size = Math.abs(rounded);
  const text = size !== 0 && (size < 1e-3 || size >= 1e7) ? rounded.toExponential() : String(rounded);
  return text.replace("e+", "e").replaceAll("-", "−");
}

const titleOf = (variable) => (variable.unit ? `${variable.name} [${variable.unit}]` : variable.name);

function reading(variable, value, count) {
  if (value === null) return "failed";
  return variable.levels.length ? variable.levels[value] : `${digits(value, count)} ${variable.unit}`.trim();
}

// Where a run is drawn. The runs of one level are spread a little, so that they do not hide each other.
const placeOf = (variable, run) => variable.values[run] + (variable.levels.length ? 0.4 * (((run * 0.618034) % 1) - 0.5) : 0);

// The range of an axis over the variable's runs and any further values.
function scaleOf(variable, further = [], margin = 0) {
  const values = [...variable.values, ...further].filter(Number.isFinite);
  let min = values.length ? Math.min(...values) : 0;
  let max = values.length ? Math.max(...values) : 1;
  const widening = variable.levels.length && margin ? 0.5 : max > min ? margin * (max - min) : Math.abs(min) / 100 || 1;
  min -= widening;
  max += widening;
  return {
    min,
    max,
    share: (value) => (value - min) / (max - min),
    ticks(most) {
      if (variable.levels.length) {
        const stride = Math.ceil(variable.levels.length / (2 * most));
        return variable.levels.map((label, value) => ({ value, label })).filter((tick) => tick.value % stride === 0);
      }
      const power = 10 ** Math.floor(Math.log10((max - min) / most));
      const step = power * [1, 2, 5, 10].find((multiple) => (multiple * power * most) / (max - min) > 0.999);
      const first = Math.ceil(min / step);
      const count = clamp(Math.floor(max / step) - first + 1, 0, most + 1);
      if (count < 2 && most < 20) return this.ticks(most + 1);
      return Array.from({ length: count }, (_, i) => ({ value: (first + i) * step, label: digits((first + i) * step, 12) }));
    },
  };
}

// Clears a canvas, sizes it to its place on the page and returns the means to draw on it.
function penFor(canvas) {
  const { clientWidth: width, clientHeight: height } = canvas;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const context = canvas.getContext("2d");
  context.scale(devicePixelRatio, devicePixelRatio);
  context.font = `12px ${getComputedStyle(canvas).fontFamily}`;
  context.textBaseline = "middle";
  context.lineJoin = "round";
  const paint = (fill, stroke, thickness) => {
    Object.assign(context, { fillStyle: fill, strokeStyle: stroke, lineWidth: thickness });
    if (fill) context.fill();
    if (stroke) context.stroke();
  };
  const measure = (text) => context.measureText(text).width;
  return {
    width,
    height,
    measure,
    path(points, stroke, thickness = 1, fill = null) {
      context.beginPath();
      points.forEach(([x, y]) => context.lineTo(x, y));
      if (fill) context.closePath();
      paint(fill, stroke, thickness);
    },
    dot([x, y], radius, fill, stroke = null, thickness = 1) {
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      paint(fill, stroke, thickness);
    },
    // Text is cut in the middle to fit its room, and level text is moved to stay on the canvas.
    text(text, [x, y], { align = "center", colour = colours.muted, room = width, upright = false, halo = false } = {}) {
      let shown = text;
      for (let kept = Math.min(text.length, room) >> 1; kept > 0 && measure(shown) > room; kept--) {
        shown = `${text.slice(0, kept)}…${text.slice(-kept)}`;
      }
      const size = measure(shown);
      const before = size * { left: 0, center: 0.5, right: 1 }[align];
      context.save();
      context.fillStyle = colour;
      context.translate(upright ? x : clamp(x, before, width - size + before), y);
      context.rotate(upright ? -Math.PI / 2 : 0);
      Object.assign(context, { strokeStyle: "#fff", lineWidth: 4 });
      if (halo) context.strokeText(shown, -before, 0);
      context.fillText(shown, -before, 0);
      context.restore();
    },
  };
}

// Draws the grid and titles of a flat plot, and returns the functions that place a value along each axis.
function drawAxes(pen, [across, up], [x, y]) {
  const yTicks = y.ticks(8);
  const left = 32 + Math.min(110, Math.max(0, ...yTicks.map((tick) => pen.measure(tick.label))));
  const [top, right, bottom] = [8, pen.width - 12, pen.height - 44];
  const px = (value) => left + x.share(value) * (right - left);
  const py = (value) => bottom - y.share(value) * (bottom - top);
  const xTicks = x.ticks(Math.max(2, Math.floor((right - left) / 70)));
  for (const tick of xTicks) {
    pen.path([[px(tick.value), top], [px(tick.value), bottom]], colours.grid);
    pen.text(tick.label, [px(tick.value), bottom + 12], { room: (right - left) / xTicks.length });
  }
  for (const tick of yTicks) {
    pen.path([[left, py(tick.value)], [right, py(tick.value)]], colours.grid);
    pen.text(tick.label, [left - 6, py(tick.value)], { align: "right", room: 110 });
  }
  pen.path([[left, top], [left, bottom], [right, bottom]], colours.axis);
  pen.text(titleOf(across), [(left + right) / 2, pen.height - 10], { colour: colours.ink });
  pen.text(titleOf(up), [8, (top + bottom) / 2], { colour: colours.ink, upright: true, room: bottom - top });
  return [px, py];
}

const arrowKeys = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

function onArrowKey(target, action) {
  target.addEventListener("keydown", (event) => {
    if (event.key in arrowKeys) {
      event.preventDefault();
      action(...arrowKeys[event.key]);
    }
  });
}
