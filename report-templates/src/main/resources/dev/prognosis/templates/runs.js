// The scatter plot and the parallel coordinates, which share the colouring response and the chosen run.
function startRunViews() {
  const variables = [...study.inputs, ...study.responses];
  const [xChoice, yChoice, colourChoice, scatter, from, to] = ["scatter-x", "scatter-y", "runs-response", "scatter", "parallel-from", "parallel-to"].map(byId);
  const colouring = () => study.responses[colourChoice.value];
  const leadingInputs = () => [...new Set([...colouring().used, ...study.inputs.keys()])];
  let places = [];
  let chosen = null;

  function drawScatter() {
    const pen = penFor(scatter);
    const [across, up] = [variables[xChoice.value], variables[yChoice.value]];
    const [x, y, shade] = [scaleOf(across, [], 0.04), scaleOf(up, [], 0.05), scaleOf(colouring())];
    const [px, py] = drawAxes(pen, [across, up], [x, y]);
    places = study.ids
      .flatMap((_, run) => (across.values[run] === null || up.values[run] === null ? [] : [{ run, at: [px(placeOf(across, run)), py(placeOf(up, run))] }]))
      .sort((a, b) => a.at[0] - b.at[0]);
    for (const { run, at } of places) {
      const value = colouring().values[run];
      if (value === null) {
        [-4, 4].forEach((side) => pen.path([[at[0] - 4, at[1] - side], [at[0] + 4, at[1] + side]], colours.alert, 1.8));
      } else {
        pen.dot(at, 3.6, heightColour(shade.share(value)), "#1c273366", 0.7);
      }
    }
    const marked = places.find((place) => place.run === chosen);
    if (marked) pen.dot(marked.at, 7, null, colours.alert, 2);
    const readings = () => [...new Set([across, up, colouring()])].map((variable) => `${variable.name} = ${reading(variable, variable.values[chosen], 7)}`);
    byId("scatter-run").textContent = chosen === null ? "\u00a0" : `Run ${study.ids[chosen]}: ${readings().join(", ")}`;
  }

  function drawParallel() {
    const pen = penFor(byId("parallel"));
    const response = colouring();
    const axes = [...leadingInputs().slice(0, clamp(Math.floor(pen.width / 100) - 1, 2, 8)).map((i) => study.inputs[i]), response];
    const scales = axes.map((axis) => scaleOf(axis));
    const room = pen.width / axes.length;
    const at = (axis, share) => [(axis + 0.5) * room, pen.height - 24 - share * (pen.height - 66)];
    const course = (run) => axes.map((axis, i) => at(i, scales[i].share(axis.values[run])));
    const shade = scales.at(-1);
    const [low, high] = [from.value / 100, to.value / 100].sort((a, b) => a - b);
    const runs = [...study.ids.keys()].filter((run) => response.values[run] !== null);
    const within = (run) => shade.share(response.values[run]) >= low && shade.share(response.values[run]) <= high;
    runs.filter((run) => !within(run)).forEach((run) => pen.path(course(run), colours.grid));
    runs.filter(within).forEach((run) => pen.path(course(run), heightColour(shade.share(response.values[run]), 0.6)));
    if (runs.includes(chosen)) pen.path(course(chosen), colours.alert, 2.5);
    axes.forEach((axis, i) => {
      const end = (value) => axis.levels[Math.round(value)] ?? digits(value, 4);
      pen.path([at(i, 0), at(i, 1)], colours.ink);
      pen.text(titleOf(axis), [at(i, 0)[0], 10], { colour: colours.ink, room: room - 6 });
      if (axis.levels.length <= 12) {
        axis.levels.slice(1, -1).forEach((level, k) => pen.text(level, at(i, scales[i].share(k + 1)), { colour: colours.ink, room, halo: true }));
      }
      pen.text(end(scales[i].max), [at(i, 0)[0], 31], { room });
      pen.text(end(scales[i].min), [at(i, 0)[0], pen.height - 11], { room });
    });
    const bound = (share) => reading(response, shade.min + share * (shade.max - shade.min), 4);
    byId("parallel-count").textContent = `${runs.filter(within).length} of ${runs.length} runs, from ${bound(low)} to ${bound(high)}`;
  }

  function draw() {
    drawScatter();
    drawParallel();
  }

  function choose(place) {
    if (place && place.run !== chosen) {
      chosen = place.run;
      draw();
    }
  }

  offer(xChoice, variables);
  offer(yChoice, variables);
  offer(colourChoice, study.responses);
  xChoice.value = leadingInputs()[0];
  yChoice.value = study.inputs.length;
  [xChoice, yChoice, colourChoice].forEach((choice) => choice.addEventListener("change", draw));
  [from, to].forEach((slider) => slider.addEventListener("input", drawParallel));
  const point = ({ offsetX, offsetY }) => {
    const distance = ({ at }) => Math.hypot(at[0] - offsetX, at[1] - offsetY);
    choose(places.filter((place) => distance(place) < 16).sort((a, b) => distance(a) - distance(b))[0]);
  };
  scatter.addEventListener("pointermove", point);
  scatter.addEventListener("pointerdown", point);
  onArrowKey(scatter, (right, up) => choose(places[Math.max(0, places.findIndex((place) => place.run === chosen) + right + up)]));
  addEventListener("resize", draw);
  byId("runs").hidden = false;
  draw();
}

if (study.responses.length && study.inputs.length) startRunViews();
