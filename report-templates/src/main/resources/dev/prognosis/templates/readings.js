// Every response at the design, in one table.
function startReadings() {
  // In milliseconds. A large metamodel's first range takes a while, and the page must answer in between.
  const TURN = 30;
  const table = byId("readings");
  const bodies = study.responses.map(() => element("tbody"));
  const hasLimitCurve = (response) => Boolean(response.lowerAlong ?? response.upperAlong);
  // Not green, since the limit may be broken where the page does not predict.
  const KEPT_HERE = ["strong", "kept here, but see its margin"];
  let timer;

  const rowOf = (response, place, value, range, ...flags) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, element("a", { className: "name", href: `#${response.id}` }, response.name), element("span", { className: "aside name" }, place)),
      element("td", { className: "n strong" }, value),
      element("td", { className: "n" }, range),
      element("td", {}, ...flags),
      element("td", { className: "n" }, response.cop),
    );

  // Each has an output, its name, and the words for a limit that it keeps, or null where it is not to be judged.
  function outputsOf(response, { value, low, high }) {
    if (!response.curve) return (response.places ?? [""]).map((place, p) => [p, place, response.places && KEPT_HERE]);
    const at = (word, p, kept) => [p, `${word}, at ${placeAlong(response, p)}`, kept];
    const outputs = [at("highest", positionOfExtreme(value, 1), null), at("lowest", positionOfExtreme(value, -1), null)];
    if (!hasLimitCurve(response)) return outputs;
    const margins = value.map((each, p) => marginAt(response, p, each));
    const worst = positionOfExtreme(margins.some((margin) => margin < 0) ? margins : margins.map((_, p) => marginAt(response, p, low[p], high[p])), -1);
    return [...outputs, at("worst against its limits", worst, KEPT_HERE)];
  }

  function rowsOf(index) {
    const response = study.responses[index];
    if (!metamodels[index]) return [rowOf(response, "", "–", "", limitVerdict(response, null, 0), element("span", { className: "words aside" }, "No metamodel on this page."))];
    const prediction = predictionOf(index);
    const doubts = doubtsOf(response);
    return outputsOf(response, prediction).map(([p, place, kept]) => {
      const { value, range } = wordsFor(response, prediction, p);
      const row = rowOf(response, place, value, range, kept === null ? "" : limitVerdict(response, prediction, p, kept), doubts && element("span", { className: "words failed" }, doubts));
      Object.assign(row.dataset, { value: prediction.value[p], low: prediction.low[p], high: prediction.high[p] });
      return row;
    });
  }

  function fill(from) {
    const end = performance.now() + TURN;
    let k = from;
    for (; k < bodies.length && inView() && (k === from || performance.now() < end); k++) bodies[k].replaceChildren(...rowsOf(k));
    // No figure of an earlier design may stay.
    if (from === 0) bodies.slice(k).forEach((body) => body.querySelectorAll("td").forEach((cell) => cell.replaceChildren("…")));
    table.ariaBusy = k < bodies.length;
    if (k < bodies.length && inView()) timer = setTimeout(fill, 0, k);
  }

  function update() {
    clearTimeout(timer);
    fill(0);
  }

  // Until it is filled, a row holds each response's place, so that the page does not jump.
  study.responses.forEach((response, index) => {
    const places = response.positions ? ["highest", "lowest", ...(hasLimitCurve(response) ? ["worst"] : [])] : (response.places ?? [""]);
    bodies[index].append(...places.map((place) => rowOf(response, place, "…", "…")));
  });
  table.tBodies[0].replaceWith(...bodies);
  const inView = watchView(table.parentElement, update);
  designChanged.listen(update);
}

if (metamodels.some(Boolean)) startReadings();
