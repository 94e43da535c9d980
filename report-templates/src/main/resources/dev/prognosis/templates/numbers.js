// Numbers as people read them.

// With `zeros`, the zeros at its end show how far it was rounded.
function digits(value, count = 5, zeros = false) {
  const rounded = Number(value.toPrecision(count));
  const size = Math.abs(rounded);
  const plain = zeros && size < 10 ** count ? rounded.toPrecision(count) : String(rounded);
  const text = size !== 0 && (size < 1e-3 || size >= 1e7) ? rounded.toExponential(zeros ? count - 1 : undefined) : plain;
  return text.replace("e+", "e").replaceAll("-", "−");
}

// To the third digit of the runs' spread, and with as many more digits as keep it on its own side of each limit.
function figure(value, spread, limits = [], zeros = false) {
  const power = (size) => Math.floor(Math.log10(Math.abs(size)));
  // Rounding errors are no digits.
  if (Math.abs(value) < 1e-9 * spread) return "0";
  // A number without an exponent keeps every digit before its point.
  const least = Math.abs(value) < 1e7 ? Math.max(4, power(value) + 1) : 4;
  let count = clamp(value && spread ? power(value) - power(spread) + 3 : 7, least, 15);
  const side = (each, limit) => Math.sign(each - limit);
  while (count < 17 && limits.some((limit) => side(Number(value.toPrecision(count)), limit) !== side(value, limit))) count++;
  return digits(value, count, value !== 0 && (zeros || Number(value.toPrecision(count)) !== value));
}

const limitsOf = (variable) => [variable.lower, variable.upper].filter(Number.isFinite);
const withUnit = (text, variable) => `${text} ${variable.unit}`.trim();
const cellOf = (variable, value) => (value === null ? "failed" : variable.levels.length ? variable.levels[value] : figure(value, variable.spread, limitsOf(variable)));
const reading = (variable, value) => (value === null || variable.levels.length ? cellOf(variable, value) : withUnit(cellOf(variable, value), variable));
