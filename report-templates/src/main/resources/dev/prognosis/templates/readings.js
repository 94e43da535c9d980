// Every response at the design, in one table.
function startReadings() {
  // In milliseconds. A large metamodel's first range takes a while, and the page must answer in between.
  const TURN = 30;
  const table = byId("readings");
  const shown = [...study.responses.keys()].filter((index) => metamodels[index]);
  const bodies = shown.map(() => element("tbody"));
  let timer;

  function limitsCell(response, { value, low, high }, p, doubted) {
    const limits = [["at least", response.lower], ["at most", response.upper]].filter(([, limit]) => limit !== undefined);
    if (!limits.length) return element("td");
    const breaks = (each) => each < response.lower || each > response.upper;
    const [className, word] = breaks(value[p])
      ? ["failed", "violated"]
      : doubted
        ? ["uncertain", "not known"]
        : breaks(low[p]) || breaks(high[p])
          ? ["uncertain", "may be violated"]
          : ["passed", "kept"];
    const text = limits.map(([side, limit]) => `${side} ${digits(limit, 15)}`).join(" and ");
    return element("td", {}, element("span", { className: "words" }, `${text}: `, element("span", { className }, word)));
  }

  function rowsOf(index) {
    const response = study.responses[index];
    const prediction = predictionOf(index);
    const doubts = doubtsOf(response);
    const extreme = ([word, side], p = positionOfExtreme(prediction.value, side)) => [p, `${word}, at ${placeAlong(response, p)}`];
    const outputs = response.curve ? [["highest", 1], ["lowest", -1]].map((kind) => extreme(kind)) : [...(response.places ?? [""]).entries()];
    return outputs.map(([p, place]) => {
      const { value, range } = wordsFor(response, prediction, p);
      const note = doubts || (response.explained || response.cop === "constant" ? "" : "No input explains it: this is the mean of the runs.");
      const row = element(
        "tr",
        {},
        element("th", { scope: "row" }, element("a", { className: "name", href: `#${response.id}` }, response.name), element("span", { className: "aside name" }, place)),
        element("td", { className: "n strong" }, value),
        element("td", { className: "n" }, range),
        limitsCell(response, prediction, p, doubts),
        element("td", { className: "n" }, response.cop),
      );
      if (note) row.cells[3].append(element("span", { className: doubts ? "words failed" : "words aside" }, note));
      Object.assign(row.dataset, { value: prediction.value[p], low: prediction.low[p], high: prediction.high[p] });
      return row;
    });
  }

  function fill(from) {
    const end = performance.now() + TURN;
    let k = from;
    for (; k < shown.length && inView() && (k === from || performance.now() < end); k++) bodies[k].replaceChildren(...rowsOf(shown[k]));
    // No figure of an earlier design may stay.
    if (from === 0) bodies.slice(k).forEach((body) => body.querySelectorAll("td").forEach((cell) => cell.replaceChildren("…")));
    table.ariaBusy = k < shown.length;
    if (k < shown.length && inView()) timer = setTimeout(fill, 0, k);
  }

  function update() {
    clearTimeout(timer);
    fill(0);
  }

  // Until it is filled, a row holds each response's place, so that the page does not jump.
  shown.forEach((index, k) => {
    const { name, curve, places } = study.responses[index];
    const row = (place) => element("tr", {}, element("th", {}, element("span", { className: "name" }, name), element("span", { className: "aside name" }, place)), element("td", { colSpan: 4 }));
    bodies[k].append(...(curve ? ["highest", "lowest"] : (places ?? [""])).map(row));
  });
  table.tBodies[0].replaceWith(...bodies);
  const inView = watchView(table.parentElement, update);
  designChanged.listen(update);
}

if (metamodels.some(Boolean)) startReadings();
