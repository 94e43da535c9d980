// Each heading of a matrix sorts its rows: names from A to Z, and figures from the largest.
for (const matrix of document.querySelectorAll(".scroll > .matrix")) {
  const body = matrix.tBodies[0];
  sortable([...matrix.tHead.rows[0].cells], (column) => column === 0, (column, direction) => {
    const value = (row) => Number(row.cells[column].dataset.v ?? 0);
    const rising = column === 0 ? (a, b) => byName(a.cells[0].textContent, b.cells[0].textContent) : (a, b) => value(a) - value(b);
    body.append(...[...body.rows].sort((a, b) => direction * rising(a, b)));
  });
}
