// A predicted curve that follows the sliders of its inputs.
function startCurve(curve, metamodel) {
  const view = byId(`${curve.id}-explorer`);
  const canvas = view.querySelector("canvas");
  const [axis, value] = curve.names.map((name, i) => ({ name, unit: curve.units[i], levels: [], values: [] }));
  let point;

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
    const predicted = metamodel(point);
    const pen = penFor(canvas);
    const scales = [scale(axis, "axis", curve.positions, 0), scale(value, "value", [...curve.low, ...curve.high, ...predicted], 0.04)];
    const [px, py] = drawAxes(pen, [axis, value], scales);
    const line = (values) => values.map((each, p) => [px(curve.positions[p]), py(each)]);
    pen.path([...line(curve.low), ...line(curve.high).reverse()], null, 1, "rgba(20,96,156,0.15)");
    pen.path(line(predicted), "#14609c", 2);
    canvas.dataset.values = predicted;
  }

  function reset() {
    point = curve.reference.map((each, i) => allowed(study.inputs[i], each));
    view.querySelector(".sliders").replaceChildren(...curve.used.map((i) => dial(i, point, draw)));
    draw();
  }

  view.querySelector("button").addEventListener("click", reset);
  addEventListener("resize", draw);
  view.hidden = false;
  reset();
}

study.curves.forEach((curve, i) => curveMetamodels[i] && startCurve(curve, curveMetamodels[i]));
