// What all scripts share. Users' names reach the page only as text nodes and canvas text.
const study = JSON.parse(document.getElementById("study").textContent);
const byId = (id) => document.getElementById(id);
const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

// After Back, a browser would put the earlier values into the controls without an event, so that the views no longer match them.
document.querySelectorAll("input, select").forEach((control) => (control.autocomplete = "off"));

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  if ("autocomplete" in made) made.autocomplete = "off";
  made.append(...children);
  return made;
}

// The page brings its state back itself. It keeps that by names, since the report may have been written anew.
const recalled = history.state ?? {};

function storeState() {
  try {
    history.replaceState(recalled, "");
  } catch {
    // A sandboxed frame, or too many calls: the page then opens afresh.
  }
}

// A link within the page starts an entry in the history that has no state yet.
addEventListener("hashchange", storeState);

function remember(key, value) {
  recalled[key] = value;
  storeState();
}

// Calls each listener when something that several views show has changed.
function signal() {
  const listeners = [];
  return { listen: (listener) => listeners.push(listener), send: () => listeners.forEach((listener) => listener()) };
}

// Whether an element is in view or near it. `entered` is called whenever it comes there.
function watchView(target, entered) {
  let near = false;
  new IntersectionObserver((entries) => (near = entries.at(-1).isIntersecting) && entered(), { rootMargin: "300px" }).observe(target);
  return () => near;
}

// A sentence from the results, where users' names stand in backticks.
function prose(text) {
  const parts = text.split("`");
  return parts.length % 2 ? parts.map((part, k) => (k % 2 ? element("span", { className: "quoted" }, part) : part)) : [text];
}

// The name of a response's value in a run.
const nameOf = (variable) => (variable.kind && variable.kind !== "number" ? `mean of ${variable.name}` : variable.name);
const titleOf = (variable, name = variable.name) => (variable.unit ? `${name} [${variable.unit}]` : name);

function offer(select, variables, allowed = () => true) {
  select.replaceChildren(...variables.flatMap((variable, i) => (allowed(i) ? [new Option(nameOf(variable), i)] : [])));
}

// Sets a choice to what it was before the page was left, and keeps it from now on.
function keepChoice(select) {
  const option = [...select.options].find(({ text }) => text === recalled[select.id]);
  if (option) select.value = option.value;
  select.addEventListener("change", () => remember(select.id, select.selectedOptions[0].text));
  return Boolean(option);
}

// Makes a button of each heading. `sort` gets its position and the direction, which a second press reverses.
function sortable(headings, risesFirst, sort) {
  headings.forEach((heading, column) => {
    const button = element("button", { type: "button" }, ...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => {
      const before = heading.getAttribute("aria-sort");
      const ascending = before ? before === "descending" : risesFirst(column);
      headings.forEach((other) => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", ascending ? "ascending" : "descending");
      sort(column, ascending ? 1 : -1);
    });
  });
}

// Run 2 comes before run 10.
const byName = new Intl.Collator("en", { numeric: true }).compare;

const arrowKeys = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

function onArrowKey(target, action) {
  target.addEventListener("keydown", (event) => {
    if (event.key in arrowKeys) {
      event.preventDefault();
      action(...arrowKeys[event.key]);
    }
  });
}
