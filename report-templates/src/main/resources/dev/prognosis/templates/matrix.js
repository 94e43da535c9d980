// Each heading of a matrix sorts its rows: names from A to Z, figures from the largest; a second press reverses that.
for (const matrix of document.querySelectorAll("table.matrix")) {
  const headings = [...matrix.tHead.rows[0].cells];
  headings.forEach((heading, column) => {
    const value = (row) => Number(row.cells[column].dataset.v ?? 0);
    const rising = column === 0
      ? (a, b) => a.cells[0].textContent.localeCompare(b.cells[0].textContent, "en", { numeric: true })
      : (a, b) => value(a) - value(b);
    const button = element("button", { type: "button" }, ...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => {
      const before = heading.getAttribute("aria-sort");
      const ascending = before ? before === "descending" : column === 0;
      headings.forEach((other) => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", ascending ? "ascending" : "descending");
      const body = matrix.tBodies[0];
      body.append(...[...body.rows].sort((a, b) => (ascending ? rising(a, b) : rising(b, a))));
    });
  });
}
