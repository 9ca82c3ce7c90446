// Round numbers for an axis.

/**
 * At most seven, in equal steps, as text.
 * @param {number} low
 * @param {number} high
 */
export function linearTicks(low, high) {
  const least = (high - low) / 7;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = Number([1, 2, 5, 10].find((n) => n * power >= least)) * power;
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const ticks = [];
  for (let i = Math.ceil(low / step); i * step <= high; i++) {
    ticks.push((i * step).toFixed(Math.min(decimals, 100)));
  }
  return ticks;
}

/**
 * For a logarithmic axis. uPlot's own leave a narrow one bare, and fail on a very wide one.
 * @param {number} low
 * @param {number} high
 */
export function logTicks(low, high) {
  const decades = Math.log10(high / low);
  if (decades < 1) return linearTicks(low, high).map(Number);
  const ticks = [];
  for (let n = Math.floor(Math.log10(low)); 10 ** n <= high; n += Math.ceil(decades / 6)) {
    ticks.push(...(decades < 2.5 ? [1, 2, 5] : [1]).map((digit) => digit * 10 ** n));
  }
  return ticks.filter((tick) => low <= tick && tick <= high);
}
