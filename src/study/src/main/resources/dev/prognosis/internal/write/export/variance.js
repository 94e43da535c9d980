// Each function here gives a function of the inputs x, and follows the `variance` of its metamodel's class.
// A model is an object with `mean` and `variance`.

// The rows of the lower factor, with the least addition to the diagonal that allows one.
function choleskyFactor(count, entry) {
  const matrix = Array.from({ length: count }, (_, i) => Float64Array.from({ length: i + 1 }, (_, j) => entry(i, j)));
  const largest = matrix.reduce((most, row, i) => Math.max(most, row[i]), 0);
  for (let jitter = 1e-12 * largest; Number.isFinite(jitter); jitter *= 10) {
    const factor = [];
    for (const [i, row] of matrix.entries()) {
      const solved = forwardSubstitution(factor, row);
      const pivot = row[i] - dotProduct(solved, solved, i);
      if (!(pivot > 0)) break;
      solved[i] = Math.sqrt(pivot);
      factor.push(solved);
    }
    if (factor.length === count) return factor;
    matrix.forEach((row, i) => (row[i] += jitter));
  }
  throw new RangeError("a covariance matrix holds a value that is not finite");
}

function forwardSubstitution(factor, values) {
  const solved = Float64Array.from(values);
  factor.forEach((row, i) => (solved[i] = (solved[i] - dotProduct(row, solved, i)) / row[i]));
  return solved;
}

function dotProduct(a, b, length = a.length) {
  let sum = 0;
  for (let k = 0; k < length; k++) sum += a[k] * b[k];
  return sum;
}

// The factor takes n³ steps, so it waits for the first point.
function krigingVariance(features, table, count, shape, amplitudes, trend, nugget, processVariance) {
  const width = table.length / count;
  let centres, factor, ones;
  const covariance = (a, b) => {
    let s = amplitudes.length ? 1 : 0;
    for (let k = 0; k < width; k++) {
      const square = (a[k] - b[k]) ** 2;
      s = amplitudes.length ? s * (1 - amplitudes[k] + amplitudes[k] * shape(square)) : s + square;
    }
    return (amplitudes.length ? s : shape(s)) + trend * dotProduct(a, b);
  };
  return (x) => {
    centres ??= Array.from({ length: count }, (_, j) => table.slice(j * width, (j + 1) * width));
    factor ??= choleskyFactor(count, (i, j) => covariance(centres[i], centres[j]) + (i === j ? nugget : 0));
    ones ??= forwardSubstitution(factor, Array(count).fill(1));
    const f = features(x);
    const k = forwardSubstitution(factor, centres.map((centre) => covariance(centre, f)));
    const gap = 1 - dotProduct(ones, k);
    return processVariance * Math.max(0, 1 + trend * dotProduct(f, f) - dotProduct(k, k) + (gap * gap) / dotProduct(ones, ones));
  };
}

// Of a process with a variance of one. The table has each feature's value in every run, and all processes share it.
function sharedVariance(features, table, count, used, scales, shape, trend, nugget) {
  const scaled = (valueOf) => used.map((feature, k) => valueOf(feature) * scales[k]);
  const centres = Array.from({ length: count }, (_, j) => scaled((feature) => table[feature * count + j])).flat();
  const variance = krigingVariance((f) => scaled((feature) => f[feature]), centres, count, shape, [], trend, nugget, 1);
  return (x) => variance(features(x));
}

// From the values one standard deviation to each side.
function propagatedVariance(change, value, variance) {
  return (change(value + Math.sqrt(variance)) - change(value - Math.sqrt(variance))) ** 2 / 4;
}

function transformedVariance(back, inner) {
  return (x) => propagatedVariance(back, inner.mean(x), inner.variance(x));
}

function mixtureVariance(weights, means, variances) {
  const mean = dotProduct(weights, means);
  return dotProduct(weights, means.map((own, k) => variances[k] + (own - mean) ** 2));
}

function blendVariance(weights, members) {
  return (x) => mixtureVariance(weights, members.map((member) => member.mean(x)), members.map((member) => member.variance(x)));
}

function sumVariance(trend, correction) {
  return (x) => trend(x) + correction(x);
}

function regimeVariance(probabilityAbove, below, above) {
  return (x) => {
    const p = probabilityAbove(x);
    return p === 0 ? below.variance(x) : p === 1 ? above.variance(x) : blendVariance([1 - p, p], [below, above])(x);
  };
}

function chainedVariance(first, inner, outer) {
  return (x) => {
    const u = [...x.slice(0, first), ...inner.map((model) => model.mean(x))];
    const inherited = (model, k) => propagatedVariance((value) => outer.mean(Object.assign([...u], { [first + k]: value })), u[first + k], model.variance(x));
    return inner.reduce((sum, model, k) => sum + inherited(model, k), outer.variance(u));
  };
}

// Each part gives the variances of some consecutive modes' scores.
function fieldVariance(size, modes, parts) {
  return (x) => {
    const sum = new Float64Array(size);
    for (const { firstMode, factors, variance } of parts) {
      const unit = variance(x);
      factors.forEach((factor, k) => {
        for (let p = 0; p < size; p++) sum[p] += unit * factor * modes[(firstMode + k) * size + p] ** 2;
      });
    }
    return sum;
  };
}

// Constant beyond the ends. The places rise.
function interpolated(xs, ys, places) {
  let k = 0;
  return places.map((place) => {
    while (k < xs.length - 2 && xs[k + 1] <= place) k++;
    return ys[k] + Math.min(1, Math.max(0, (place - xs[k]) / (xs[k + 1] - xs[k]))) * (ys[k + 1] - ys[k]);
  });
}

// The mean and the variance of one member on the real axis.
function memberAt(x, { field, warp }, positions) {
  const [mean, variance] = [field.mean(x), field.variance(x)];
  if (!warp) return { mean, variance };
  const [places, errors] = [warp.places.mean(x), warp.places.variance(x).map(Math.sqrt)];
  const undone = (aligned, shift) => {
    const knots = places.map((place, k) => place + shift * errors[k]);
    const gap = warp.leastGap * Math.abs(knots.at(-1) - knots[0]);
    for (let k = 1; k < knots.length; k++) knots[k] = Math.max(knots[k], knots[k - 1] + gap);
    return interpolated(warp.template, aligned, interpolated(knots, warp.knots, positions));
  };
  const [later, earlier] = [undone(mean, 0.5), undone(mean, -0.5)];
  return { mean: undone(mean, 0), variance: undone(variance, 0).map((own, p) => own + (later[p] - earlier[p]) ** 2) };
}

function curveVariance(positions, members, base) {
  const weights = members.map((member) => member.weight);
  return (x) => {
    const found = members.map((member) => memberAt(x, member, positions));
    const inherited = base?.variance(x);
    return positions.map(
      (_, p) => mixtureVariance(weights, found.map(({ mean }) => mean[p]), found.map(({ variance }) => variance[p])) + (base ? base.factor ** 2 * inherited[p] : 0),
    );
  };
}
