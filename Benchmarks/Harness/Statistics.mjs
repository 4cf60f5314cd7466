function Quantile(samples, share) {
  const sorted = samples.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * share;
  const below = sorted[Math.floor(position)];
  return below + (sorted[Math.ceil(position)] - below) * (position % 1);
}

/** The median of the samples, and their spread: half the interquartile range, as a share of the median. */
export function Summarize(samples) {
  const median = Quantile(samples, 0.5);
  return { median, spread: (Quantile(samples, 0.75) - Quantile(samples, 0.25)) / 2 / median, samples };
}

/** The median of each figure that `Sample` returns. The first round warms up. */
export async function Medians(rounds, Sample) {
  const samples = [];
  for (let round = 0; round <= rounds; round++) samples.push(await Sample());
  return samples[0].map((_, i) => Summarize(samples.slice(1).map((sample) => sample[i])).median);
}

export function GeometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
