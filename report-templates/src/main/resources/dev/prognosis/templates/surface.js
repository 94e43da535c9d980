// The two sides of each facet along an input. Nothing lies between the levels of a categorical one, so each gets a ribbon.
function stripsOf(input, grid) {
  if (input.levels.length) return grid.map((at, line) => [{ line, at: at - 0.3 }, { line, at: at + 0.3 }]);
  return grid.slice(1).map((at, line) => [{ line, at: grid[line] }, { line: line + 1, at }]);
}

// Draws a grid of heights in a box seen from `view.turn` and `view.tilt`, painting from back to front. Returns the runs' places.
function drawSurface(canvas, { variables, xs, ys, heights, point, showRuns }, view) {
  const pen = penFor(canvas);
  const scales = [xs, ys, heights.flat()].map((values, axis) => scaleOf(variables[axis], [...values, point[axis]], variables[axis].levels.length));
  const [sin, cos] = [Math.sin(view.turn), Math.cos(view.turn)];
  const radius = Math.max(60, pen.width - 130) / 1.42;
  const depthOnPage = (pen.height - 90) / 1.5;
  const project = ([u, v, w]) => {
    const depth = (u - 0.5) * sin + (v - 0.5) * cos;
    const lift = depth * Math.sin(view.tilt) + 0.95 * (w - 0.5) * Math.cos(view.tilt);
    return [pen.width / 2 + 15 + Math.min(radius, 1.35 * depthOnPage) * ((u - 0.5) * cos - (v - 0.5) * sin), pen.height / 2 - 12 - depthOnPage * lift, depth];
  };
  const inBox = (values) => values.map((value, axis) => scales[axis].share(value));
  const line = (points, colour, thickness) => pen.path(points.map(project), colour, thickness);

  const far = [sin > 0 ? 1 : 0, cos > 0 ? 1 : 0];
  pen.path([[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0]].map(project), colours.axis, 1, colours.floor);
  for (const axis of [0, 1]) {
    const at = (along, across, w = 0) => (axis === 0 ? [along, across, w] : [across, along, w]);
    const back = far[1 - axis];
    const outside = (distance) => (back ? -distance : 1 + distance);
    const lean = project(at(0.5, outside(0.1)))[0] - project(at(0.5, outside(0)))[0];
    const align = Math.abs(lean) < 8 ? "center" : lean > 0 ? "left" : "right";
    for (const tick of scales[axis].ticks(pen.width < 450 ? 3 : 5)) {
      const along = scales[axis].share(tick.value);
      line([at(along, 1 - back), at(along, back), at(along, back, 1)], colours.grid);
      const [x, y] = project(at(along, outside(0.03)));
      pen.text(tick.label, [x, y + 7], { align, room: 90, brief: tick.brief });
    }
    const [x, y] = project(at(0.5, outside(0.2)));
    pen.title(variables[axis], [x, Math.min(pen.height - 8, y + 24)], { align, room: 0.4 * pen.width });
  }
  const sides = [[far[0], 1 - far[1]], [1 - far[0], far[1]]].sort((a, b) => project([...a, 0])[0] - project([...b, 0])[0]);
  line([[...sides[0], 0], [...sides[0], 1]], colours.axis);
  for (const tick of scales[2].ticks(Math.max(2, Math.round(6 * Math.cos(view.tilt))))) {
    const w = scales[2].share(tick.value);
    line([[...sides[0], w], [...far, w], [...sides[1], w]], colours.grid);
    const [x, y] = project([...sides[0], w]);
    pen.text(tick.label, [x - 6, y - 3], { align: "right" });
  }
  pen.title(variables[2], [8, project([...sides[0], 0.5])[1]], { upright: true, room: 0.6 * pen.height });

  const pieces = [];
  for (const [left, right] of stripsOf(variables[0], xs)) {
    for (const [front, back] of stripsOf(variables[1], ys)) {
      const corners = [[left, front], [right, front], [right, back], [left, back]].map(([a, b]) => inBox([a.at, b.at, heights[a.line][b.line]]));
      const middle = [0, 1, 2].map((axis) => corners.reduce((sum, corner) => sum + corner[axis] / 4, 0));
      pieces.push([project(middle)[2], () => pen.path(corners.map(project), "#ffffff55", 0.6, heightColour(middle[2], 0.92))]);
    }
  }
  const dots = drawnRuns()
    .filter((run) => (showRuns || run === heldRun) && variables[2].values[run] !== null)
    .map((run) => ({ run, points: [project(inBox(variables.map((variable) => placeOf(variable, run))))] }));
  dots.forEach(({ points: [at] }) => pieces.push([at[2] - 0.05, () => pen.dot(at, 2.2, colours.ink)]));
  pieces.sort((a, b) => b[0] - a[0]).forEach(([, paint]) => paint());
  markHeld(pen, dots);
  const marked = inBox(point);
  line([[marked[0], marked[1], 0], marked], colours.alert, 1.5);
  pen.dot(project(marked), 5.5, colours.alert, "#fff", 1.5);
  return dots;
}

// A study of one input has no surface, so its metamodel is drawn as a line, or as a bar for each level.
function drawCurve(canvas, { variables: [input, , response], xs, heights, point, showRuns }) {
  const pen = penFor(canvas);
  const values = heights.map((row) => row[0]);
  const [px, py] = drawAxes(pen, [input, response], [scaleOf(input, [...xs, point[0]], 0.04), scaleOf(response, [...values, point[2]], 0.05)]);
  const dots = drawnRuns()
    .filter((run) => (showRuns || run === heldRun) && response.values[run] !== null)
    .map((run) => ({ run, points: [[px(placeOf(input, run)), py(response.values[run])]] }));
  dots.forEach(({ points: [at] }) => pen.dot(at, 2.2, colours.ink));
  markHeld(pen, dots);
  for (const ends of stripsOf(input, xs)) pen.path(ends.map(({ line, at }) => [px(at), py(values[line])]), heightColour(0.25), 2.5);
  pen.dot([px(point[0]), py(point[2])], 5.5, colours.alert, "#fff", 1.5);
  return dots;
}
