export interface Usage {
  wallSeconds: number;
  cpuSeconds: number;
  /** The most memory that the command and its children held together. */
  peakMb: number;
}

export interface Finished extends Usage {
  stdout: string;
  stderr: string;
  success: boolean;
}

const SAMPLE_MS = 200;
const TICKS_PER_SECOND = 100;
// This counts shared libraries in each process. The proportional size is too costly to sample during a timing.
const RESIDENT_SIZE = /^VmRSS:\s+(\d+)/m;

/** Runs a command to its end, and gives what it and its children cost. Linux only. */
export async function measured(command: string, args: string[], env?: Record<string, string>): Promise<Finished> {
  const [wall, cpu] = [performance.now(), childrenCpuSeconds()];
  const child = new Deno.Command(command, { args, env, stdin: "null", stdout: "piped", stderr: "piped" }).spawn();
  let peakMb = 0;
  const sampler = setInterval(() => peakMb = Math.max(peakMb, megabytesOf(child.pid)), SAMPLE_MS);
  const output = await child.output().finally(() => clearInterval(sampler));
  const [wallSeconds, cpuSeconds] = [(performance.now() - wall) / 1000, childrenCpuSeconds() - cpu];
  const [stdout, stderr] = [output.stdout, output.stderr].map((bytes) => new TextDecoder().decode(bytes));
  return { wallSeconds, cpuSeconds, peakMb, stdout, stderr, success: output.success };
}

function childrenCpuSeconds(): number {
  // After the command's name, these are the user and system ticks of the children that have ended.
  const ticks = Deno.readTextFileSync("/proc/self/stat").split(") ")[1].split(" ").slice(13, 15);
  return ticks.reduce((sum, count) => sum + Number(count), 0) / TICKS_PER_SECOND;
}

/** What a process and its children hold now. */
export function megabytesOf(pid: number): number {
  try {
    const own = Number(RESIDENT_SIZE.exec(Deno.readTextFileSync(`/proc/${pid}/status`))?.[1] ?? 0) * 1024 / 1e6;
    const children = Deno.readTextFileSync(`/proc/${pid}/task/${pid}/children`).split(" ").filter(Boolean);
    return children.reduce((sum, child) => sum + megabytesOf(Number(child)), own);
  } catch {
    // The process ended between two reads.
    return 0;
  }
}
