// The fixed charts that show runs: pointing names a run, a click holds it, and the held one is marked.
const listedRuns = new Map(runs.numbers.map((number, run) => [number, run]));

function linkChart(svg) {
  const part = (tag, attributes, ...children) => {
    const made = document.createElementNS(svg.namespaceURI, tag);
    Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
    made.append(...children);
    return made;
  };
  const [marked, pointed] = ["pointed held", "pointed"].map((name) => svg.appendChild(part("g", { class: name, "pointer-events": "none" })));
  let parsed;
  const places = () =>
    (parsed ??= JSON.parse(svg.dataset.runs)
      .filter(([number]) => listedRuns.has(number))
      .map(([number, ...xy]) => ({ run: listedRuns.get(number), points: Array.from({ length: xy.length / 2 }, (_, k) => xy.slice(2 * k, 2 * k + 2)) })));

  // Lengths are tenths of a point.
  function mark(group, run, colour) {
    const own = run === null ? [] : places().filter((place) => place.run === run);
    const shape = (points) => (points.length > 1 ? ["polyline", { points: points.join(" ") }] : ["circle", { cx: points[0][0], cy: points[0][1], r: 36 }]);
    group.replaceChildren(...own.map(({ points }) => shape(points)).map(([tag, place]) => part(tag, { ...place, stroke: colour, "stroke-width": 12 })));
  }

  function pointedAt(event) {
    const toChart = svg.getScreenCTM().inverse();
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toChart);
    return { run: nearestRun(places(), [x, y], REACH * toChart.a), x, y };
  }

  svg.addEventListener("pointermove", (event) => {
    const { run, x, y } = pointedAt(event);
    mark(pointed, run, colours.muted);
    svg.style.cursor = run === null ? "" : "pointer";
    if (run === null) return;
    const leftwards = x > svg.viewBox.baseVal.width / 2;
    const place = { x: x + (leftwards ? -70 : 70), y: Math.max(80, y - 50), "text-anchor": leftwards ? "end" : "start" };
    pointed.append(part("text", { ...place, "font-size": 75, fill: colours.ink, stroke: "#fff", "stroke-width": 25, "paint-order": "stroke" }, `Run ${runs.ids[run]}`));
  });
  svg.addEventListener("pointerleave", () => pointed.replaceChildren());
  svg.addEventListener("click", (event) => {
    const { run } = pointedAt(event);
    if (run !== null) toggleHold(run);
  });
  const markHeldRun = () => mark(marked, heldRun, colours.held);
  holdChanged.listen(markHeldRun);
  markHeldRun();
}

document.querySelectorAll("svg[data-runs]").forEach(linkChart);
