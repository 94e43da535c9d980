// A predicted curve that follows the design, and is read at one position.
function startCurve(response, index) {
  const { curve, positions } = response;
  const view = byId(`${response.id}-explorer`);
  const [canvas, position] = [view.querySelector("canvas"), view.querySelector(".position")];
  const axis = { name: curve.axis, brief: curve.axis, unit: curve.axisUnit, levels: [], values: [] };
  const value = { name: response.name, brief: response.brief, unit: response.unit, levels: [], values: [] };
  const nearest = (distance) => positionOfExtreme(positions.map(distance), -1);
  const limits = [response.lowerAlong, response.upperAlong].filter(Boolean);
  let prediction, px;
  // Until the user picks a position, the readout follows the peak.
  let picked = null;
  const read = () => picked ?? positionOfExtreme(prediction.value, 1);

  function scale(variable, key, values, margin) {
    if (!curve.log.includes(key) || values.some((each) => each <= 0)) return scaleOf(variable, values, margin);
    const powers = scaleOf(variable, values.map(Math.log10), margin);
    const multiples = powers.max - powers.min < 3 ? [1, 2, 5] : [1];
    const decades = Array.from({ length: Math.ceil(powers.max - powers.min) + 1 }, (_, i) => 10 ** (Math.floor(powers.min) + i));
    const share = (each) => powers.share(Math.log10(each));
    const ticks = decades.flatMap((decade) => multiples.map((multiple) => multiple * decade)).filter((each) => share(each) >= 0 && share(each) <= 1);
    return { share, ticks: () => ticks.map((each) => ({ value: each, label: digits(each, 1) })) };
  }

  function draw() {
    prediction ??= predictionOf(index);
    const pen = penFor(canvas);
    const shown = [...curve.low, ...curve.high, ...prediction.value, ...limits.flat().filter(Number.isFinite)];
    const scales = [scale(axis, "axis", positions, 0), scale(value, "value", shown, 0.04)];
    const [across, py] = drawAxes(pen, [axis, value], scales);
    px = across;
    // A range may run off the scale, and on a logarithmic one below zero.
    const [top, bottom] = [8, pen.height - 44];
    const line = (places, values) => values.map((each, p) => [px(places[p]), clamp(py(each) || bottom, top, bottom)]);
    const band = (places, low, high, colour) => pen.path([...line(places, low), ...line(places, high).reverse()], null, 1, colour);
    band(curve.positions, curve.low, curve.high, "rgba(85,98,111,0.14)");
    band(positions, prediction.low, prediction.high, "rgba(20,96,156,0.25)");
    limits.forEach((limit) => pen.path(line(positions, limit).filter((_, k) => limit[k] !== null), colours.alert, 1.5));
    pen.path(line(positions, prediction.value), "#14609c", 2);
    const p = read();
    pen.path([[px(positions[p]), top], [px(positions[p]), bottom]], colours.muted);
    pen.dot([px(positions[p]), py(prediction.value[p])], 4.5, colours.alert, "#fff", 1.5);
    const words = wordsFor(response, prediction, p);
    const extreme = (side, at = positionOfExtreme(prediction.value, side)) => `${wordsFor(response, prediction, at).value} at ${placeAlong(response, at)}`;
    if (document.activeElement !== position) position.value = Number(positions[p].toPrecision(7));
    view.querySelector("output").textContent = words.value;
    view.querySelector(".range").textContent = `At ${placeAlong(response, p)}, a run is expected from ${words.range}.`;
    view.querySelector(".limits").replaceChildren(limitVerdict(response, prediction, p, ["strong", "kept here"]));
    view.querySelector(".extremes").textContent = `Highest: ${extreme(1)}. Lowest: ${extreme(-1)}.`;
  }

  function predict() {
    prediction = predictionOf(index);
    showDoubts(view, response);
    draw();
  }

  function pick(p) {
    picked = clamp(p, 0, positions.length - 1);
    draw();
  }

  for (const kind of ["pointerdown", "pointermove"]) {
    canvas.addEventListener(kind, (event) => px && pick(nearest((place) => Math.abs(px(place) - event.offsetX))));
  }
  onArrowKey(canvas, (right, up) => prediction && pick(read() + right + up * Math.ceil(positions.length / 20)));
  position.addEventListener("input", () => position.value !== "" && pick(nearest((place) => Math.abs(place - position.value))));
  position.addEventListener("blur", draw);
  view.querySelector(".axis-unit").textContent = curve.axisUnit;
  if (positions.length < curve.points) {
    view.querySelector(".thinned").textContent = ` Thinned to ${positions.length} of ${curve.points} points, with every run's peak among them; a predicted peak between two is drawn too low.`;
  }
  showDials(view, inputsOf(response));
  view.hidden = false;
  const inView = watchView(view, predict);
  designChanged.listen(() => inView() && predict());
  addEventListener("resize", () => prediction && draw());
}

study.responses.forEach((response, index) => response.curve && response.explained && metamodels[index] && startCurve(response, index));
