// A part that can be turned and read, with a choice of maps and a predicted field that follows the sliders.
const unpacked = (Type, text) => new Type(Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0)).buffer);

function fieldLegend(map) {
  const swatch = (colour) => element("i", { style: `background:#${colour.toString(16).padStart(6, "0")}` });
  const row = (colour, label, className) => element("div", { className }, swatch(colour), element("span", {}, label));
  const rows = map.categorical
    ? map.labels.flatMap((label, k) => (label ? [row(map.colours[k], label, "key")] : []))
    : [element("b", {}, map.unit), element("div", { className: "band top" }, element("i"), element("span", {}, map.labels.at(-1)))]
        .concat(map.colours.map((colour, k) => row(colour, map.labels[k], "band")).reverse());
  return map.values.some(Number.isNaN) ? [...rows, row(noValue, map.none, "key")] : rows;
}

function startField(field, scoresAt) {
  const root = byId(`${field.id}-viewer`);
  const [canvas, choice, probe] = ["canvas", "select", ".probe"].map((selector) => root.querySelector(selector));
  const skin = { points: unpacked(Float32Array, field.points), corners: unpacked(Int32Array, field.corners) };
  const [sites, ids, slots] = [unpacked(Float32Array, field.sites), unpacked(Int32Array, field.ids), unpacked(Int32Array, field.slots)];
  const maps = field.maps.map((map) => ({ ...map, values: unpacked(Float32Array, map.values) }));
  const predicted = field.prediction && { ...field.prediction, kind: "prediction", title: "Predicted field", unit: field.unit };
  const [offset, modes] = predicted ? [unpacked(Float32Array, predicted.offset), unpacked(Int16Array, predicted.modes)] : [];
  if (predicted) maps.push(predicted);
  if (!maps.length) return;
  const siteOf = (slot) => [...sites.subarray(3 * slot, 3 * slot + 3)];
  const response = study.responses.find(({ id }) => id === field.id);
  let view, raster, image, frame;
  let picked = field.spots[0] ?? slots[0];

  function text(map) {
    const value = map.values[picked];
    if (Number.isNaN(value)) return map.none;
    if (map.categorical) return field.inputs[value];
    if (["mean", "prediction"].includes(map.kind)) {
      const spread = maps.find(({ kind }) => kind === "sd")?.values[picked] || 0;
      // Single precision has seven digits.
      return withUnit(figure(value, Math.max(spread, 1e-4 * Math.abs(value)), limitsOf(response)), map);
    }
    return map.unit === "%" && map.kind !== "sd" ? `${digits(Math.round(1000 * value) / 10)}%` : withUnit(digits(value, 4), map);
  }

  function read() {
    const step = 10 ** (Math.floor(Math.log10(Math.hypot(view.width, view.height))) - 4);
    const place = siteOf(picked).map((part, axis) => digits(Math.round((part + field.origin[axis]) / step) * step, 9));
    const listed = maps.filter((map, k) => k === Number(choice.value) || ["mean", "sd", "cop", "leading", "beyond_limits", "prediction"].includes(map.kind));
    const rows = [[`${field.location === "node" ? "Node" : "Cell"} ${ids[picked]}`, `(${place.join(", ")})`], ...listed.map((map) => [map.title, text(map)])];
    probe.replaceChildren(...rows.flatMap(([term, value]) => [element("dt", {}, term), element("dd", {}, value)]));
    probe.dataset.id = ids[picked];
  }

  function mark() {
    const context = canvas.getContext("2d");
    const ratio = canvas.width / canvas.clientWidth;
    const ring = (x, y, radius, fill) => {
      context.beginPath();
      context.arc(x, y, radius * ratio, 0, 2 * Math.PI);
      if (fill) context.fill();
      context.stroke();
    };
    const label = (word, x, y) => {
      context.fillStyle = colours.ink;
      context.fillText(word, x, y);
    };
    const line = (x, y, across, down) => context.stroke(new Path2D(`M${x} ${y}l${across} ${down}`));
    context.putImageData(image, 0, 0);
    Object.assign(context, { font: `${12 * ratio}px sans-serif`, textAlign: "center", textBaseline: "middle", lineWidth: ratio, strokeStyle: colours.ink });
    [..."xyz"].forEach((name, axis) => {
      const [across, down] = [22 * ratio * view.axes[0][axis], -22 * ratio * view.axes[1][axis]];
      if (Math.hypot(across, down) < 3 * ratio) return;
      line(34 * ratio, canvas.height - 34 * ratio, across, down);
      label(name, 34 * ratio + 1.3 * across, canvas.height - 34 * ratio + 1.3 * down);
    });
    field.spots.forEach((slot, k) => {
      const [x, y, z] = raster.place(...siteOf(slot));
      const around = [-1, 0, 1].flatMap((row) => [-1, 0, 1].map((column) => (Math.round(y) + row) * raster.width + Math.round(x) + column));
      context.setLineDash(around.some((pixel) => raster.triangle[pixel] < 0 || raster.depth[pixel] <= z + 1) ? [] : [3 * ratio, 2 * ratio]);
      const [across, down] = [[14, -18], [-14, -18], [14, 18], [-14, 18]][k % 4].map((length) => length * ratio);
      line(x, y, across, down);
      context.fillStyle = "#fff";
      ring(x + across, y + down, 8, true);
      label(k + 1, x + across, y + down + ratio / 2);
    });
    context.setLineDash([]);
    for (const [stroke, radius] of [["#fff", 4], [colours.alert, 5]]) {
      Object.assign(context, { strokeStyle: stroke, lineWidth: 1.5 * ratio });
      ring(...raster.place(...siteOf(picked)).slice(0, 2), radius, false);
    }
    read();
  }

  function paint() {
    const map = maps[choice.value];
    image = paintRaster(raster, slots, map);
    root.querySelector(".legend").replaceChildren(...fieldLegend(map));
    mark();
  }

  function draw() {
    if (!canvas.clientWidth) return;
    const ratio = Math.min(2, devicePixelRatio);
    [canvas.width, canvas.height] = [canvas.clientWidth * ratio, canvas.clientHeight * ratio].map(Math.round);
    raster = rasterise(skin, view, canvas.width, canvas.height);
    paint();
  }

  // A drag sends more events than can be drawn.
  const drawSoon = () => (frame ??= requestAnimationFrame(() => ((frame = undefined), draw())));

  function turn(across, up) {
    const spin = (i, angle) => {
      const [axis, towards] = [view.axes[i], view.axes[2]];
      view.axes[i] = axis.map((part, k) => Math.cos(angle) * part + Math.sin(angle) * towards[k]);
      view.axes[2] = towards.map((part, k) => Math.cos(angle) * part - Math.sin(angle) * axis[k]);
    };
    spin(0, across);
    spin(1, up);
    drawSoon();
  }

  // Zooming in closes on the place that is being read.
  function zoom(factor) {
    const next = clamp(view.zoom * factor, 0.5, 1e4);
    const target = factor > 1 ? siteOf(picked) : [0, 0, 0];
    const kept = factor > 1 ? 1 / factor ** 2 : clamp((next - 1) / (view.zoom - 1) || 0, 0, 1);
    view.centre = view.centre.map((part, k) => target[k] + kept * (part - target[k]));
    view.zoom = next;
    drawSoon();
  }

  function home() {
    const [width, height] = field.camera.slice(9);
    view = { axes: [0, 3, 6].map((start) => field.camera.slice(start, start + 3)), centre: [0, 0, 0], width, height, zoom: 1 };
    draw();
  }

  function predict() {
    predicted.values = Float64Array.from(offset);
    scoresAt(design).forEach((score, k) => {
      for (let slot = 0; slot < offset.length; slot++) predicted.values[slot] += score * predicted.steps[k] * modes[k * offset.length + slot];
    });
    if (response.unseen) showDoubts(root, response);
  }

  function followDesign() {
    showDials(root, inputsOf(response));
    predict();
    designChanged.listen(() => {
      predict();
      if (maps[choice.value] === predicted) paint();
      else read();
    });
    // Its own sliders bring up the predicted field.
    root.querySelector(".sliders").addEventListener("input", () => (choice.value = maps.length - 1), { capture: true });
  }

  function pick(event) {
    const ratio = canvas.width / canvas.clientWidth;
    const pixel = Math.floor(event.offsetY * ratio) * raster.width + Math.floor(event.offsetX * ratio);
    if (!(raster.triangle[pixel] >= 0)) return;
    picked = slots[raster.corner(pixel)];
    mark();
  }

  let held;
  canvas.addEventListener("pointerdown", (event) => {
    held = [event.clientX, event.clientY];
    canvas.setPointerCapture(event.pointerId);
    pick(event);
  });
  canvas.addEventListener("pointermove", (event) => {
    if (!held) return pick(event);
    const [across, up] = [event.clientX - held[0], held[1] - event.clientY];
    held = [event.clientX, event.clientY];
    if (!event.shiftKey) return turn(across / 120, up / 120);
    const length = canvas.width / canvas.clientWidth / raster.scale;
    view.centre = view.centre.map((part, k) => part - length * (across * view.axes[0][k] + up * view.axes[1][k]));
    drawSoon();
  });
  canvas.addEventListener("lostpointercapture", () => (held = undefined));
  canvas.addEventListener("keydown", (event) => "+=-".includes(event.key) && !event.ctrlKey && zoom(event.key === "-" ? 1 / 1.5 : 1.5));
  onArrowKey(canvas, (across, up) => turn(across / 6, up / 6));
  root.querySelectorAll("[data-zoom]").forEach((button) => button.addEventListener("click", () => zoom(Number(button.dataset.zoom))));
  root.querySelector("[data-home]").addEventListener("click", home);
  root.querySelector(".buttons").append(
    ...field.spots.map((slot, k) => element("button", { type: "button", onclick: () => ((picked = slot), (view.centre = siteOf(slot)), (view.zoom = Math.max(view.zoom, 4)), draw()) }, `Hot spot ${k + 1}`)),
  );
  root.querySelector(".inputs").hidden = !predicted;
  choice.append(...maps.map((map, k) => new Option(map.title, k)));
  choice.value = Math.max(0, maps.findIndex((map) => map.kind === "sd"));
  choice.addEventListener("change", paint);
  addEventListener("resize", draw);
  root.querySelector(".thinned").hidden = !field.thinned;
  root.hidden = false;
  if (predicted) followDesign();
  home();
}

study.fields.forEach((field, i) => startField(field, fieldScores[i]));
