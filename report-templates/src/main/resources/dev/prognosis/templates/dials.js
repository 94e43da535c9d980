// The one design at which every view predicts, and the controls that set it.

// The nearest value that an input can take within the runs.
function allowed(input, value) {
  if (input.atoms) return input.atoms.reduce((best, atom) => (Math.abs(atom - value) < Math.abs(best - value) ? atom : best));
  return input.levels.length ? clamp(Math.round(value), 0, input.levels.length - 1) : clamp(value, input.min, input.max);
}

const design = study.inputs.map((input) => allowed(input, new Map(recalled.design).get(input.name) ?? input.reference));
const designChanged = signal();
const rememberDesign = () => remember("design", study.inputs.map((input, i) => [input.name, design[i]]));

function setDesign(valueOf) {
  study.inputs.forEach((input, i) => (design[i] = allowed(input, valueOf(input))));
  designChanged.send();
  rememberDesign();
}

function showDial(control) {
  const i = control.dataset.input;
  control.value = control.type === "number" ? Number(figure(design[i], study.inputs[i].spread / 100).replaceAll("−", "-")) : design[i];
}

let typing = null;
designChanged.listen(() => document.querySelectorAll(".dial [data-input]").forEach((control) => control !== typing && showDial(control)));

function dial(i) {
  // A longer name gets a line of its own.
  const LONGEST_BESIDE = 14;
  const input = study.inputs[i];
  const choices = input.atoms?.map((atom) => new Option(digits(atom, 15), atom)) ?? input.levels.map((level, position) => new Option(level, position));
  const controls = choices.length
    ? [element("select", {}, ...choices)]
    : [
        element("input", { type: "range", min: input.min, max: input.max, step: "any" }),
        element("input", { type: "number", min: input.min, max: input.max, step: "any" }),
      ];
  for (const control of controls) {
    control.setAttribute("aria-label", titleOf(input));
    control.dataset.input = i;
    showDial(control);
    const apply = () => {
      if (control.value === "") return;
      design[i] = allowed(input, Number(control.value));
      typing = control;
      designChanged.send();
      typing = null;
    };
    control.addEventListener("input", apply);
    control.addEventListener("change", () => {
      apply();
      // A typed value outside the runs' range gives way to the one that was used.
      if (control.value === "" || Number(control.value) !== design[i]) showDial(control);
      rememberDesign();
    });
  }
  const title = titleOf(input);
  return element("div", { className: title.length > LONGEST_BESIDE ? "dial long" : "dial" }, element("span", {}, title), ...controls);
}

// Fills the bank of sliders within an element with those of these inputs.
function showDials(root, inputs) {
  root.querySelector(".sliders").replaceChildren(...[...new Set(inputs)].map(dial));
}

document.querySelectorAll("[data-reset]").forEach((button) => button.addEventListener("click", () => setDesign((input) => input.reference)));
