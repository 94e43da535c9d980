// The run that every view marks until it is released. Runs go by their position in `study.runs`.
const runs = study.runs;
const failedRuns = new Set(runs.failed);
const holdChanged = signal();
// In pixels: how far from a dot or a line a click still means it.
const REACH = 14;
let heldRun = null;

function hold(run) {
  heldRun = run;
  byId("held-run").hidden = run === null;
  if (run !== null) {
    const entry = (name, ...value) => element("div", {}, element("dt", {}, name), element("dd", {}, ...value));
    const predicted = (response) => (response.predicted[run] === null ? "" : ` (predicted ${cellOf(response, response.predicted[run])})`);
    byId("held-id").textContent = `Run ${runs.ids[run]}`;
    byId("held-note").replaceChildren(...prose((failedRuns.has(run) ? "failed: " : "") + runs.notes[run]));
    byId("held-values").replaceChildren(
      ...study.responses.map((response) => entry(nameOf(response), element("b", {}, reading(response, response.values[run])), predicted(response))),
      ...study.inputs.map((input) => entry(input.name, reading(input, input.values[run]))),
    );
  }
  holdChanged.send();
}

// Holds a run by the user's choice. The held one, or none, releases it.
function toggleHold(run) {
  hold(run === heldRun ? null : run);
  remember("run", heldRun === null ? null : [heldRun, runs.ids[heldRun]]);
}

// The runs that a canvas draws: the held one too, even where the thinning left it out.
const drawnRuns = () => (heldRun === null || runs.drawn.includes(heldRun) ? runs.drawn : [...runs.drawn, heldRun]);

function markHeld(pen, places) {
  for (const { points } of places.filter(({ run }) => run === heldRun)) {
    for (const [colour, thickness] of [["#fff", 5], [colours.held, 2.5]]) {
      if (points.length > 1) pen.path(points, colour, thickness);
      else pen.dot(points[0], 7, null, colour, thickness);
    }
  }
}

// A click on a canvas holds the nearest run. A drag is no click.
function holdOnClick(canvas, places) {
  let start;
  canvas.addEventListener("pointerdown", (event) => (start = event));
  canvas.addEventListener("click", (event) => {
    const run = nearestRun(places(), [event.offsetX, event.offsetY], REACH);
    if (run !== null && Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) < 4) toggleHold(run);
  });
}

byId("held-release").addEventListener("click", () => toggleHold(null));
addEventListener("keydown", (event) => event.key === "Escape" && toggleHold(null));
byId("held-design").hidden = !metamodels.some(Boolean);
byId("held-design").addEventListener("click", () => setDesign((input) => input.values[heldRun]));
if (recalled.run && runs.ids[recalled.run[0]] === recalled.run[1]) hold(recalled.run[0]);
