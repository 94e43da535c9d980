// The table of all runs, which the dropped rows follow. It shows a page of rows at a time, so that it stays quick.
function startRunTable() {
  const PAGE = 100;
  const [table, search] = [byId("run-table"), byId("run-search")];
  const ids = [...runs.ids, ...runs.droppedIds];
  const isRun = (row) => row < runs.ids.length;
  const notes = [...runs.notes.map((note, run) => (failedRuns.has(run) ? `failed: ${note}` : note)), ...runs.droppedNotes.map((note) => `dropped: ${note}`)];
  const valueColumn = (variable, title, values, text, more) => ({
    title,
    key: (row) => values[row] ?? null,
    cell: (row) => (!isRun(row) ? "" : text(values[row])),
    className: variable.levels.length ? "" : "n",
    ...more,
  });
  const orBlank = (text) => (value) => (value === null ? "" : text(value));
  const columns = [
    { title: ["Run"], key: (row) => ids[row], className: "" },
    ...(notes.some(Boolean) ? [{ title: ["Note"], key: (row) => notes[row] || null, className: "", cell: noteOf }] : []),
    ...study.responses.flatMap((response) => {
      const name = titleOf(response, nameOf(response));
      const held = [
        valueColumn(response, [name, "predicted"], response.predicted, orBlank((value) => cellOf(response, value))),
        valueColumn(response, response.kind === "number" ? [name, "residual"] : [titleOf(response), "rms error"], response.residuals, orBlank((value) => digits(value, 3)), {
          key: (row) => ((response.residuals[row] ?? null) === null ? null : Math.abs(response.residuals[row])),
        }),
      ];
      const solver = valueColumn(response, [name, "solver"], response.values, (value) => cellOf(response, value), { className: "n first" });
      return response.predicted.some(Number.isFinite) ? [solver, ...held] : [solver];
    }),
    ...study.inputs.map((input, i) => {
      const column = valueColumn(input, [titleOf(input), "input"], input.values, (value) => cellOf(input, value));
      if (input.levels.length) column.key = (row) => input.levels[input.values[row]] ?? null;
      return i ? column : { ...column, className: `${column.className} first` };
    }),
  ];
  let order = [...ids.keys()];
  let found = order;
  let first = 0;

  function noteOf(row) {
    return element("span", { className: failedRuns.has(row) ? "words failure" : "words" }, ...prose(notes[row]));
  }

  function rowOf(row) {
    const name = element("span", { className: "name" }, ids[row]);
    const made = element(
      "tr",
      { className: row === heldRun ? "held" : isRun(row) ? "" : "faint" },
      element("th", { scope: "row" }, isRun(row) ? element("button", { type: "button", ariaPressed: row === heldRun }, name) : name),
      ...columns.slice(1).map(({ className, cell }) => element("td", { className }, cell(row))),
    );
    if (isRun(row)) made.dataset.run = row;
    return made;
  }

  function show() {
    const rows = found.slice(first, first + PAGE);
    const focused = table.tBodies[0].contains(document.activeElement) && document.activeElement.closest("tr").dataset.run;
    table.tBodies[0].replaceChildren(...rows.map(rowOf));
    if (focused) table.querySelector(`[data-run="${focused}"] button`)?.focus({ preventScroll: true });
    [byId("run-previous").disabled, byId("run-next").disabled] = [first === 0, first + PAGE >= found.length];
    byId("run-next").parentElement.hidden = found.length <= PAGE;
    const part = found.length > PAGE ? `${first + 1} to ${first + rows.length} of ` : "";
    const unlisted = runs.ids.length < runs.count ? ` This page holds ${runs.ids.length} of the ${runs.count} runs; tables/runs.csv has all.` : "";
    byId("run-count").textContent = `${part}${found.length} ${found.length === 1 ? "row" : "rows"}${search.value.trim() ? ` found, of ${ids.length}` : ""}.${unlisted}`;
  }

  function turnTo(row) {
    first = row - (row % PAGE);
    show();
    table.parentElement.scrollTop = 0;
  }

  // The run with just this id comes first.
  function find() {
    const wanted = search.value.trim().toLowerCase();
    const exact = (row) => ids[row].toLowerCase() === wanted;
    const matches = order.filter((row) => ids[row].toLowerCase().includes(wanted) || notes[row].toLowerCase().includes(wanted));
    found = [...matches.filter(exact), ...matches.filter((row) => !exact(row))];
    turnTo(0);
  }

  // Rows without a value come last either way.
  function sort(column, direction) {
    const keys = [...ids.keys()].map(columns[column].key);
    const compare = (a, b) => (a === null || b === null ? (a === null) - (b === null) : direction * (typeof a === "string" ? byName(a, b) : a - b));
    order = [...ids.keys()].sort((a, b) => compare(keys[a], keys[b]));
    find();
  }

  // Scrolls only the table, since a click in a plot must not move the page.
  function showHeld() {
    if (heldRun === null) return show();
    if (!found.includes(heldRun)) {
      search.value = "";
      found = order;
    }
    first = found.indexOf(heldRun) - (found.indexOf(heldRun) % PAGE);
    show();
    const [row, frame] = [table.querySelector(".held"), table.parentElement].map((each) => each.getBoundingClientRect());
    table.parentElement.scrollTop += Math.min(0, row.top - frame.top - table.tHead.offsetHeight) + Math.max(0, row.bottom - frame.top - table.parentElement.clientHeight);
  }

  const headings = columns.map(({ title: [name, part = ""], className }) =>
    element("th", { scope: "col", className }, element("span", { className: "name" }, name), element("span", { className: "label" }, part)),
  );
  table.tHead.append(element("tr", {}, ...headings));
  sortable(headings, (column) => !columns[column].className.startsWith("n"), sort);
  search.addEventListener("input", find);
  search.addEventListener("keydown", (event) => event.key === "Enter" && isRun(found[0]) && found[0] !== heldRun && toggleHold(found[0]));
  table.tBodies[0].addEventListener("click", (event) => {
    const { run } = event.target.closest("tr").dataset;
    if (run) toggleHold(Number(run));
  });
  byId("run-previous").addEventListener("click", () => turnTo(first - PAGE));
  byId("run-next").addEventListener("click", () => turnTo(first + PAGE));
  byId("held-row").addEventListener("click", showHeld);
  holdChanged.listen(showHeld);
  byId("run-views").hidden = false;
  showHeld();
}

startRunTable();
