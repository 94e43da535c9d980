// The subspace explorer: a number's metamodel over any two inputs, through the design.
const hasSurface = (index) => metamodels[index] && study.responses[index].kind === "number" && study.responses[index].explained;
const explorerInputs = () => study.responses.filter((_, index) => metamodels[index]).flatMap(inputsOf);

function startExplorer() {
  const GRID_LINES = 25;
  const [responseChoice, xChoice, yChoice, runsChoice, canvas] = ["response", "x", "y", "runs", "view"].map((part) => byId(`subspace-${part}`));
  const view = { turn: 0.65, tilt: 0.45 };
  const chosen = () => study.responses[responseChoice.value];
  let scene, dots;

  // A level without a run gets no ribbon.
  function gridOf(i) {
    const input = study.inputs[i];
    if (input.levels.length) return [...input.levels.keys()].filter((level) => !chosen().unseen.some(([j, unseen]) => j === i && unseen === level));
    if (input.atoms?.length <= GRID_LINES) return input.atoms;
    return Array.from({ length: GRID_LINES }, (_, k) => input.min + ((input.max - input.min) * k) / (GRID_LINES - 1));
  }

  const draw = () => (dots = (study.inputs.length > 1 ? drawSurface : drawCurve)(canvas, { ...scene, showRuns: runsChoice.checked }, view));

  function predict() {
    const [x, y, response] = [Number(xChoice.value), Number(yChoice.value), chosen()];
    const [xs, ys] = [gridOf(x), gridOf(y)];
    const heights = xs.map((u) => ys.map((v) => metamodels[responseChoice.value].mean(Object.assign([...design], { [y]: v, [x]: u }))));
    const prediction = predictionOf(responseChoice.value);
    const { value, range } = wordsFor(response, prediction, 0);
    scene = { variables: [study.inputs[x], study.inputs[y], response], xs, ys, heights, point: [design[x], design[y], prediction.value[0]] };
    byId("subspace-name").textContent = `${response.name} at the marked point`;
    byId("subspace-value").textContent = value;
    byId("subspace-value").dataset.value = prediction.value[0];
    byId("subspace-trust").textContent = `A run is expected from ${range}. The CoP is ${response.cop}.`;
    showDoubts(byId("subspace"), response);
    draw();
  }

  function chooseInputs() {
    showDials(byId("subspace"), [Number(xChoice.value), Number(yChoice.value), ...inputsOf(chosen()), ...explorerInputs()]);
    predict();
  }

  function chooseResponse() {
    const order = [...new Set([...chosen().used, ...study.inputs.keys()])];
    [xChoice.value, yChoice.value] = [order[0], order[1] ?? order[0]];
    chooseInputs();
  }

  function turn(right, up) {
    view.turn -= right;
    view.tilt = clamp(view.tilt + up, 0.1, 1.35);
    draw();
  }

  offer(responseChoice, study.responses, hasSurface);
  if (hasSurface(study.opening)) responseChoice.value = study.opening;
  keepChoice(responseChoice);
  responseChoice.addEventListener("change", chooseResponse);
  runsChoice.addEventListener("change", draw);
  for (const [choice, other] of [[xChoice, yChoice], [yChoice, xChoice]]) {
    offer(choice, study.inputs);
    choice.addEventListener("change", () => {
      if (other.value === choice.value) other.value = [...chosen().used, ...study.inputs.keys()].find((i) => i !== Number(choice.value)) ?? 0;
      chooseInputs();
    });
  }
  let grip = null;
  canvas.addEventListener("pointerdown", (event) => {
    grip = event;
    canvas.setPointerCapture(event.pointerId);
  });
  canvas.addEventListener("lostpointercapture", () => (grip = null));
  canvas.addEventListener("pointermove", (event) => {
    if (!grip) return;
    turn((grip.clientX - event.clientX) / 120, (event.clientY - grip.clientY) / 160);
    grip = event;
  });
  onArrowKey(canvas, (right, up) => turn(-0.15 * right, 0.1 * up));
  for (const link of document.querySelectorAll("a.explore")) {
    const index = study.responses.findIndex(({ id }) => id === link.dataset.response);
    link.hidden = !hasSurface(index);
    link.addEventListener("click", () => {
      responseChoice.value = index;
      responseChoice.dispatchEvent(new Event("change"));
    });
  }
  holdOnClick(canvas, () => dots);
  holdChanged.listen(draw);
  designChanged.listen(predict);
  addEventListener("resize", draw);
  chooseResponse();
}

byId("no-metamodel").hidden = metamodels.some(Boolean);
byId("subspace").hidden = !metamodels.some(Boolean);
if ([...study.responses.keys()].some(hasSurface)) {
  startExplorer();
} else {
  document.querySelectorAll("#subspace .surface").forEach((part) => (part.hidden = true));
  showDials(byId("subspace"), explorerInputs());
}
