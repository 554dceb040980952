export interface Usage {
  wallSeconds: number;
  cpuSeconds: number;
  /** The most memory that this process and its children held together. */
  peakMb: number;
}

const SAMPLE_MS = 200;
const TICKS_PER_SECOND = 100;
// This counts shared libraries in each process. The proportional size is too costly to sample during a timing.
const RESIDENT_SIZE = /^VmRSS:\s+(\d+)/m;

/** What `work` costs this process and its children, which must have ended when it resolves. Linux only. */
export async function usageOf(work: () => Promise<unknown>): Promise<Usage> {
  const [wall, cpu] = [performance.now(), cpuSeconds()];
  let peakMb = 0;
  const sampler = setInterval(() => peakMb = Math.max(peakMb, megabytesOf(Deno.pid)), SAMPLE_MS);
  try {
    await work();
  } finally {
    clearInterval(sampler);
  }
  return { wallSeconds: (performance.now() - wall) / 1000, cpuSeconds: cpuSeconds() - cpu, peakMb };
}

function cpuSeconds(): number {
  // After the command's name, these are the user and system ticks of the process and of its ended children.
  const ticks = Deno.readTextFileSync("/proc/self/stat").split(") ")[1].split(" ").slice(11, 15);
  return ticks.reduce((sum, count) => sum + Number(count), 0) / TICKS_PER_SECOND;
}

function megabytesOf(pid: number): number {
  try {
    const own = Number(RESIDENT_SIZE.exec(Deno.readTextFileSync(`/proc/${pid}/status`))?.[1] ?? 0) / 1000;
    const children = Deno.readTextFileSync(`/proc/${pid}/task/${pid}/children`).split(" ").filter(Boolean);
    return children.reduce((sum, child) => sum + megabytesOf(Number(child)), own);
  } catch {
    // The process ended between two reads.
    return 0;
  }
}
