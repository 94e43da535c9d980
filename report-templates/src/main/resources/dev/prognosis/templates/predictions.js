// A response at the design, with the range and the flags that `predict` gives.

// Each has an entry for each output.
function predictionOf(index) {
  const { floor, multipliers } = study.responses[index];
  const [value, variance] = [metamodels[index].mean(design), metamodels[index].variance(design)].map((each) => (typeof each === "number" ? [each] : [...each]));
  const end = (side) => value.map((each, p) => each + side * multipliers[p] * Math.sqrt(variance[p] + floor[p]));
  return { value, low: end(-1), high: end(1) };
}

// The inputs that change a response's prediction or its flags, the most important first.
const inputsOf = (response) => [...response.used, ...(response.reads ?? []), ...(response.unseen ?? []).map(([i]) => i)];

// As UnsolvedRegion.contains.
function isUnsolved({ terms, planes, largestScore }) {
  const score = (x, quantiles) => {
    const below = quantiles.filter((quantile) => quantile < x).length;
    if (below === 0 || below === quantiles.length) return below ? largestScore : -largestScore;
    const position = below - (quantiles[below] - x) / (quantiles[below] - quantiles[below - 1]);
    return largestScore * ((2 * position) / (quantiles.length - 1) - 1);
  };
  const values = terms.map(({ shape, input, centre, scale, quantiles }) => {
    const x = design[input];
    if (shape === "level") return x === centre ? 1 : 0;
    return scale * (shape === "linear" ? x - centre : shape === "band" ? -Math.abs(x - centre) : Math.abs(score(x, quantiles)) - centre);
  });
  return planes.some(({ weights, threshold }) => weights.reduce((sum, weight, k) => sum + weight * values[k], 0) > threshold);
}

// Why a response's prediction cannot be trusted at the design; empty where nothing speaks against it.
function doubtsOf(response) {
  const unseen = response.unseen.filter(([i, level]) => design[i] === level).map(([i]) => study.inputs[i]);
  const outside = response.reads
    .filter((i) => design[i] < study.inputs[i].trained?.[0] || design[i] > study.inputs[i].trained?.[1])
    .map((i) => study.inputs[i])
    .filter((input) => !unseen.includes(input));
  return [
    ...unseen.map((input) => `Extrapolated: no run with a result has ${input.name} = ${input.levels[design[study.inputs.indexOf(input)]]}.`),
    ...outside.map((input) => `Extrapolated: ${input.name} is outside the trained range.`),
    ...(study.unsolved.some(isUnsolved) ? ["The solver may fail here: failed runs cluster nearby."] : []),
  ].join(" ");
}

function showDoubts(root, response) {
  const note = root.querySelector(".doubts");
  note.textContent = doubtsOf(response);
  note.hidden = !note.textContent;
}

const positionOfExtreme = (values, side) => values.reduce((best, value, p) => (side * value > side * values[best] ? p : best), 0);

// A curve varies by other amounts along its axis, so each position has its own digits.
function spreadAt(response, p) {
  if (!response.curve) return response.spread;
  const segment = response.curve.positions.findIndex((position) => position >= response.positions[p]);
  return response.curve.sd.at(segment);
}

// Each is undefined where the output has none.
const limitsAt = (response, p) => ({ lower: response.lowerAlong?.[p] ?? response.lower, upper: response.upperAlong?.[p] ?? response.upper });

// One output of a prediction as text. A narrow range gets up to two more digits.
function wordsFor(response, { value, low, high }, p) {
  const spread = spreadAt(response, p);
  const text = (number) => figure(number, clamp(100 * (high[p] - low[p]), spread / 100, spread), limitsOf(limitsAt(response, p)), high[p] > low[p]);
  return { value: withUnit(text(value[p]), response), range: `${text(low[p])} to ${text(high[p])}` };
}

// How far the values from `low` to `high` lie within an output's limits; infinite where it has none.
function marginAt(response, p, low, high = low) {
  const { lower = -Infinity, upper = Infinity } = limitsAt(response, p);
  return Math.min(low - lower, upper - high);
}

// An output's limits, and whether a prediction keeps them. `kept` is the class and the word for one that does.
function limitVerdict(response, prediction, p, kept = ["passed", "kept"]) {
  const { lower, upper } = limitsAt(response, p);
  const limits = [["at least", lower], ["at most", upper]].filter(([, limit]) => limit !== undefined);
  if (!limits.length) return "";
  const verdict = () => {
    if (prediction && marginAt(response, p, prediction.value[p]) < 0) return ["failed", "violated"];
    if (!prediction || doubtsOf(response)) return ["uncertain", "not known"];
    return marginAt(response, p, prediction.low[p], prediction.high[p]) < 0 ? ["uncertain", "may be violated"] : kept;
  };
  const [className, word] = verdict();
  const text = limits.map(([side, limit]) => `${side} ${digits(limit, response.curve ? 7 : 15)}`).join(" and ");
  return element("span", { className: "words" }, `${text}: `, element("span", { className }, word));
}

const placeAlong = (response, p) => `${digits(response.positions[p], 7)} ${response.curve.axisUnit}`.trim();
