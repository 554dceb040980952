import { percentile } from "../figure.ts";

/** How many milliseconds `work` takes for each input. */
export async function timesOf<Input>(inputs: Input[], work: (input: Input) => unknown): Promise<number[]> {
  const times: number[] = [];
  for (const input of inputs) {
    const start = performance.now();
    await work(input);
    times.push(performance.now() - start);
  }
  return times;
}

export function p95(times: number[]): number {
  return percentile(times, 0.95);
}
