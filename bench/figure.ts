export interface BenchOptions {
  /** The folder that holds the public data sets, one sub-folder each. */
  corpus: string;
}

/** One measured value, with the bound that it should meet if it has one. */
export interface Figure {
  measure: string;
  value: number;
  /** `%` shows a share from 0 to 1 as a percentage. Anything else is printed after the value. */
  unit?: string;
  atLeast?: number;
  atMost?: number;
  /** The counts behind the value, or the peer's own figure. */
  detail?: string;
}

export function meetsTarget({ value, atLeast = -Infinity, atMost = Infinity }: Figure): boolean {
  return value >= atLeast && value <= atMost;
}

export function figureRow(figure: Figure): string {
  const show = (value: number): string =>
    figure.unit === "%"
      ? `${Number((value * 100).toFixed(1))}%`
      : `${Number(value.toFixed(Math.abs(value) < 10 ? 3 : 1))} ${figure.unit ?? ""}`.trim();
  const target = figure.atLeast !== undefined
    ? `at least ${show(figure.atLeast)}`
    : figure.atMost !== undefined
    ? `at most ${show(figure.atMost)}`
    : "";
  const verdict = meetsTarget(figure) ? "" : " **missed**";
  return `| ${figure.measure} | ${show(figure.value)} | ${target}${verdict} | ${figure.detail ?? ""} |`;
}

/** The value that `share` of the samples do not exceed. */
export function percentile(samples: number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)];
}
