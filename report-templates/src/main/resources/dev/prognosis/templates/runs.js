// The scatter plot and the parallel coordinates, which share the colouring response.
function startRunViews() {
  // In pixels: the strip for the runs that have no value on an axis.
  const STRIP = 34;
  const variables = [...study.inputs, ...study.responses];
  const [xChoice, yChoice, colourChoice, scatter, parallel, from, to] = ["scatter-x", "scatter-y", "runs-response", "scatter", "parallel", "parallel-from", "parallel-to"].map(byId);
  const colouring = () => study.responses[colourChoice.value];
  const leadingInputs = () => [...new Set([...colouring().used, ...study.inputs.keys()])];
  // A response that no run has would cross out every run.
  const solvable = study.responses.filter((response) => response.values.some(Number.isFinite));
  let [dots, lines] = [[], []];
  let pointed = null;

  function drawScatter() {
    const pen = penFor(scatter);
    const [across, up] = [variables[xChoice.value], variables[yChoice.value]];
    const [x, y, shade] = [scaleOf(across, [], 0.04), scaleOf(up, [], 0.05), scaleOf(colouring())];
    const [right, top] = [across, up].map((variable) => (variable.values.includes(null) ? STRIP : 0));
    const [px, py] = drawAxes(pen, [across, up], [x, y], [right, top]);
    const [noX, noY] = [pen.width - STRIP / 2, STRIP / 2];
    if (right) pen.text("failed", [noX, py(y.min) + 12], { colour: colours.alert });
    if (top) pen.text("failed", [px(x.min) - 6, noY], { colour: colours.alert, align: "right" });
    const place = (variable, run, scale, without) => (variable.values[run] === null ? without : scale(placeOf(variable, run)));
    dots = drawnRuns()
      .map((run) => ({ run, points: [[place(across, run, px, noX), place(up, run, py, noY)]] }))
      .sort((a, b) => a.points[0][0] - b.points[0][0]);
    const crossed = ({ run }) => [across, up, colouring(), ...solvable].some((variable) => variable.values[run] === null);
    for (const { run, points: [at] } of dots.filter(({ run }) => colouring().values[run] !== null)) {
      pen.dot(at, 3.6, heightColour(shade.share(colouring().values[run])), "#1c273366", 0.7);
    }
    for (const { points: [at] } of dots.filter(crossed)) {
      [-4, 4].forEach((side) => pen.path([[at[0] - 4, at[1] - side], [at[0] + 4, at[1] + side]], colours.alert, 1.8));
    }
    scatter.dataset.crosses = dots.filter(crossed).length;
    dots.filter(({ run }) => run === pointed).forEach(({ points }) => pen.dot(points[0], 7, null, colours.muted, 1.5));
    markHeld(pen, dots);
    const named = pointed ?? heldRun;
    const readings = () => [...new Set([across, up, colouring()])].map((variable) => `${nameOf(variable)} = ${reading(variable, variable.values[named])}`);
    byId("scatter-run").textContent = named === null ? "\u00a0" : `Run ${runs.ids[named]}: ${readings().join(", ")}`;
  }

  function drawParallel() {
    const pen = penFor(parallel);
    const response = colouring();
    const axes = [...leadingInputs().slice(0, clamp(Math.floor(pen.width / 100) - 1, 2, 8)).map((i) => study.inputs[i]), response];
    const scales = axes.map((axis) => scaleOf(axis));
    const room = pen.width / axes.length;
    const at = (axis, share) => [(axis + 0.5) * room, pen.height - 24 - share * (pen.height - 66)];
    const shade = scales.at(-1);
    const [low, high] = [from.value / 100, to.value / 100].sort((a, b) => a - b);
    const solved = (run) => response.values[run] !== null;
    const within = (run) => solved(run) && shade.share(response.values[run]) >= low && shade.share(response.values[run]) <= high;
    lines = drawnRuns().map((run) => ({ run, points: axes.flatMap((axis, i) => (axis.values[run] === null ? [] : [at(i, scales[i].share(axis.values[run]))])) }));
    lines.filter(({ run }) => solved(run) && !within(run)).forEach(({ points }) => pen.path(points, colours.grid));
    lines.filter(({ run }) => within(run)).forEach(({ run, points }) => pen.path(points, heightColour(shade.share(response.values[run]), 0.6)));
    lines.filter(({ run }) => !solved(run)).forEach(({ points }) => pen.path(points, colours.alert));
    markHeld(pen, lines);
    axes.forEach((axis, i) => {
      const label = (value, place, options) =>
        axis.levels.length
          ? pen.text(axis.levels[Math.round(value)] ?? "", place, { room, brief: axis.briefLevels[Math.round(value)], ...options })
          : pen.text(figure(value, axis.spread), place, { room });
      pen.path([at(i, 0), at(i, 1)], colours.ink);
      pen.title(axis, [at(i, 0)[0], 10], { room: room - 6 });
      for (let level = Math.floor(scales[i].min) + 1; axis.levels.length && axis.levels.length <= 12 && level < scales[i].max; level++) {
        label(level, at(i, scales[i].share(level)), { colour: colours.ink, halo: true });
      }
      label(scales[i].max, [at(i, 0)[0], 31]);
      label(scales[i].min, [at(i, 0)[0], pen.height - 11]);
    });
    const bound = (share) => reading(response, shade.min + share * (shade.max - shade.min));
    const all = [...runs.ids.keys()];
    byId("parallel-count").textContent = `${all.filter(within).length} of ${all.filter(solved).length} runs, from ${bound(low)} to ${bound(high)}`;
  }

  function draw() {
    drawScatter();
    drawParallel();
  }

  function point(run) {
    if (run === pointed) return;
    pointed = run;
    drawScatter();
  }

  offer(xChoice, variables);
  offer(yChoice, variables);
  offer(colourChoice, study.responses);
  colourChoice.value = Math.max(0, study.responses.indexOf(solvable[0]));
  xChoice.value = leadingInputs()[0];
  yChoice.value = variables.indexOf(colouring());
  for (const choice of [xChoice, yChoice, colourChoice]) {
    keepChoice(choice);
    choice.addEventListener("change", draw);
  }
  [from, to].forEach((slider) => slider.addEventListener("input", drawParallel));
  scatter.addEventListener("pointermove", (event) => point(nearestRun(dots, [event.offsetX, event.offsetY], REACH)));
  scatter.addEventListener("pointerleave", () => point(null));
  holdOnClick(scatter, () => dots);
  holdOnClick(parallel, () => lines);
  onArrowKey(scatter, (right, up) => {
    const next = dots[Math.max(0, dots.findIndex(({ run }) => run === heldRun) + right + up)];
    pointed = null;
    if (next && next.run !== heldRun) toggleHold(next.run);
  });
  holdChanged.listen(draw);
  addEventListener("resize", draw);
  draw();
}

startRunViews();
