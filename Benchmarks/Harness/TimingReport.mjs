import { Figure, PrintTable } from "./Print.mjs";
import { GeometricMean, Summarize } from "./Statistics.mjs";

const noisySpread = 0.1;

function ReportMetric({ title, apps, operations }, results, metric, metricTitle) {
  const Summary = (operation, name) => results[operation.name][name][metric];
  const Cell = ({ median, spread }) => `${Figure(median)} ±${Math.round(spread * 100)}%`;
  PrintTable(`${title}: ${metricTitle} in ms (median ± half the interquartile range)`, [
    ["", ...apps.map((app) => app.name)],
    ...operations.map((operation) => [operation.title, ...apps.map((app) => Cell(Summary(operation, app.name)))]),
  ]);

  const compared = apps.filter((app) => apps.some((other) => other.name === app.against));
  if (compared.length === 0) return;
  const Ratio = (operation, app) => Summary(operation, app.name).median / Summary(operation, app.against).median;
  const Mean = (app) => GeometricMean(operations.map((operation) => Ratio(operation, app)));
  PrintTable(`${title}: ${metricTitle}, ratios of the medians`, [
    ["", ...compared.map((app) => `${app.name} / ${app.against}`)],
    ...operations.map((operation) => [operation.title, ...compared.map((app) => Ratio(operation, app).toFixed(2))]),
    ["geometric mean", ...compared.map((app) => Mean(app).toFixed(2))],
  ]);
}

/** Prints a timed suite's medians, spread and ratios. */
export function ReportTimings(suite, results) {
  ReportMetric(suite, results, "script", "script time");
  ReportMetric(suite, results, "total", "total time with layout");

  const spreads = Object.values(results).flatMap((apps) => Object.values(apps).map(({ script }) => script.spread));
  const typical = Summarize(spreads).median;
  if (typical > noisySpread) {
    console.log(`\nThe typical spread is ±${Math.round(typical * 100)}%: too noisy to quote. Is the machine busy?`);
  }
}
