// Shows one design of the front at a time: the one whose point or row was chosen.
const designs = [...document.querySelectorAll(".design")];
const points = [...document.querySelectorAll(".front .point")];
const rows = [...document.querySelectorAll("#front tbody tr")];
const rowLinks = rows.map((row) => row.querySelector("a"));
// In pixels: how far from a point a click still means it.
const REACH = 24;

function pick(hash) {
  designs.forEach((design) => design.classList.toggle("picked", "#" + design.id === hash));
  for (const links of [points, rowLinks]) {
    // Each list is one stop of the Tab key, even where the design has no point.
    const stop = links.find((link) => link.hash === hash) ?? links[0];
    for (const link of links) {
      link.setAttribute("aria-current", link.hash === hash);
      link.tabIndex = link === stop ? 0 : -1;
    }
  }
  rows.forEach((row, index) => row.classList.toggle("picked", rowLinks[index].hash === hash));
  // scrollIntoView would move the page too, and the chart away from the pointer.
  const row = rows.find((each) => each.classList.contains("picked"));
  const list = row.closest(".scroll");
  const box = row.getBoundingClientRect();
  const frame = list.getBoundingClientRect();
  const top = frame.top + list.querySelector("thead").offsetHeight;
  list.scrollTop += Math.min(0, box.top - top) + Math.max(0, box.bottom - frame.bottom);
}

function choose(link, event) {
  event.preventDefault();
  pick(link.hash);
  link.focus({ preventScroll: true });
}

// Close points cover each other's links, so a click takes the nearest. A click by the Enter key has no place.
document.querySelector(".front").addEventListener("click", (event) => {
  const distance = (point) => {
    const box = point.getBoundingClientRect();
    return Math.hypot(box.x + box.width / 2 - event.clientX, box.y + box.height / 2 - event.clientY);
  };
  const point = event.detail === 0
    ? event.target.closest(".point")
    : points.filter((each) => distance(each) <= REACH).sort((a, b) => distance(a) - distance(b))[0];
  if (point) choose(point, event);
});
rows.forEach((row, index) => row.addEventListener("click", (event) => choose(rowLinks[index], event)));

for (const links of [points, rowLinks]) {
  links.forEach((link, index) => link.addEventListener("keydown", (event) => {
    const next = { ArrowLeft: index - 1, ArrowUp: index - 1, ArrowRight: index + 1, ArrowDown: index + 1, Home: 0, End: links.length - 1 }[event.key];
    if (next !== undefined && !event.altKey) choose(links[next] ?? link, event);
  }));
}

const addressed = () => rowLinks.find((link) => link.hash === location.hash);
addEventListener("hashchange", () => addressed() && pick(location.hash));
document.body.classList.add("picking");
document.getElementById("front-keys").hidden = false;
pick((addressed() ?? rowLinks[0]).hash);
