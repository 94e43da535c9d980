// The nearest value that an input can take within the runs.
function allowed(input, value) {
  if (input.atoms) return input.atoms.reduce((best, atom) => (Math.abs(atom - value) < Math.abs(best - value) ? atom : best));
  return input.levels.length ? value : clamp(value, input.min, input.max);
}

// The controls that set one input of a point.
function dial(i, point, changed) {
  const input = study.inputs[i];
  const choices = input.atoms?.map((atom) => new Option(digits(atom, 7), atom)) ?? input.levels.map((level, position) => new Option(level, position));
  const controls = choices.length
    ? [element("select", {}, ...choices)]
    : [
        element("input", { type: "range", min: input.min, max: input.max, step: "any" }),
        element("input", { type: "number", min: input.min, max: input.max, step: "any" }),
      ];
  const show = (control) => (control.value = control.type === "number" ? Number(point[i].toPrecision(6)) : point[i]);
  for (const control of controls) {
    show(control);
    control.setAttribute("aria-label", titleOf(input));
    control.dataset.input = i;
    control.addEventListener("input", () => {
      if (control.value === "") return;
      point[i] = allowed(input, Number(control.value));
      controls.filter((other) => other !== control).forEach(show);
      changed();
    });
    // A typed value outside the runs' range gives way to the one that was used.
    control.addEventListener("change", () => Number(control.value) !== point[i] && show(control));
  }
  return element("div", { className: "dial" }, element("span", { title: titleOf(input) }, titleOf(input)), ...controls);
}
