// Scales, and drawing on a canvas.
const colours = { ink: "#1c2733", muted: "#55626f", axis: "#8995a1", grid: "#e4e8ec", floor: "#f3f5f7", alert: "#c24e00", held: "#d4008f" };
const viridis = [[70, 50, 126], [54, 92, 141], [39, 127, 142], [31, 161, 135], [74, 193, 109], [160, 218, 57], [253, 231, 37]];

function heightColour(share, opacity = 1) {
  const position = clamp(share, 0, 1) * (viridis.length - 1);
  const below = Math.min(viridis.length - 2, Math.floor(position));
  const parts = viridis[below].map((part, i) => Math.round(part + (position - below) * (viridis[below + 1][i] - part)));
  return `rgba(${parts},${opacity})`;
}

// Where a run is drawn. The runs of one level are spread a little, so that they do not hide each other.
const placeOf = (variable, run) => variable.values[run] + (variable.levels.length ? 0.4 * (((run * 0.618034) % 1) - 0.5) : 0);

// The range of an axis over the variable's runs and any further values.
function scaleOf(variable, further = [], margin = 0) {
  const values = [...variable.values, ...further].filter(Number.isFinite);
  let min = values.length ? values.reduce((a, b) => Math.min(a, b)) : 0;
  let max = values.length ? values.reduce((a, b) => Math.max(a, b)) : 1;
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
        return variable.levels.map((label, value) => ({ value, label, brief: variable.briefLevels[value] })).filter((tick) => tick.value % stride === 0);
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
    // Text that is too wide gives way to its brief form, which is squeezed if need be. Level text stays on the canvas.
    text(text, [x, y], { align = "center", colour = colours.muted, room = width, upright = false, halo = false, brief = text } = {}) {
      const shown = measure(text) > room ? brief : text;
      const size = Math.min(room, measure(shown));
      const before = size * { left: 0, center: 0.5, right: 1 }[align];
      context.save();
      context.fillStyle = colour;
      context.translate(upright ? x : clamp(x, before, width - size + before), y);
      context.rotate(upright ? -Math.PI / 2 : 0);
      Object.assign(context, { strokeStyle: "#fff", lineWidth: 4 });
      if (halo) context.strokeText(shown, -before, 0, room);
      context.fillText(shown, -before, 0, room);
      context.restore();
    },
    title(variable, at, options) {
      this.text(titleOf(variable, nameOf(variable)), at, { colour: colours.ink, brief: titleOf(variable, variable.brief), ...options });
    },
  };
}

// Draws the grid and titles of a flat plot, short of any spare strips, and returns the functions that place a value on each axis.
function drawAxes(pen, [across, up], [x, y], [spareRight, spareTop] = [0, 0]) {
  const yTicks = y.ticks(8);
  const left = 32 + Math.min(110, Math.max(0, ...yTicks.map((tick) => pen.measure(tick.label))));
  const [top, right, bottom] = [8 + spareTop, pen.width - 12 - spareRight, pen.height - 44];
  const px = (value) => left + x.share(value) * (right - left);
  const py = (value) => bottom - y.share(value) * (bottom - top);
  const xTicks = x.ticks(Math.max(2, Math.floor((right - left) / 70)));
  for (const tick of xTicks) {
    pen.path([[px(tick.value), top], [px(tick.value), bottom]], colours.grid);
    pen.text(tick.label, [px(tick.value), bottom + 12], { room: (right - left) / xTicks.length, brief: tick.brief });
  }
  for (const tick of yTicks) {
    pen.path([[left, py(tick.value)], [right, py(tick.value)]], colours.grid);
    pen.text(tick.label, [left - 6, py(tick.value)], { align: "right", room: 110, brief: tick.brief });
  }
  pen.path([[left, top], [left, bottom], [right, bottom]], colours.axis);
  pen.title(across, [(left + right) / 2, pen.height - 10]);
  pen.title(up, [8, (top + bottom) / 2], { upright: true, room: bottom - top });
  return [px, py];
}

// The run whose dot or line is nearest to a point, if any is within reach. Each place has a `run` and its `points`.
function nearestRun(places, [x, y], reach) {
  let found = null;
  for (const { run, points } of places) {
    points.forEach(([toX, toY], k) => {
      const [fromX, fromY] = points[Math.max(0, k - 1)];
      const [across, down] = [toX - fromX, toY - fromY];
      const along = clamp(((x - fromX) * across + (y - fromY) * down) / (across ** 2 + down ** 2) || 0, 0, 1);
      const distance = Math.hypot(fromX + along * across - x, fromY + along * down - y);
      if (distance < reach) [found, reach] = [run, distance];
    });
  }
  return found;
}
