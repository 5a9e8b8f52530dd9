import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";

export interface Measurement {
  seconds: number;
  /** Of the process and all below it. Zero where there is no `/proc`. */
  megabytes: number;
  stdout: string;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const [low = NaN, high = NaN] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  return (low + high) / 2;
}

/** The kernel's high-water marks of a process and its children. */
function peakKilobytes(pid: number | string): number {
  try {
    const own = Number(
      /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0,
    );
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, "utf8").match(/\d+/g) ?? [],
    );
    return children.reduce((sum, child) => sum + peakKilobytes(child), own);
  } catch {
    return 0;
  }
}

/** Runs a command to its end, from process start to exit. */
export async function measure(
  command: string[],
  cwd: string,
  env: NodeJS.ProcessEnv = {},
): Promise<Measurement> {
  const [program = "", ...args] = command;
  const started = performance.now();
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, ASTRO_TELEMETRY_DISABLED: "1", ...env },
  });
  let [stdout, stderr, peak] = ["", "", 0];
  child.stdout.on("data", (chunk) => (stdout += String(chunk)));
  child.stderr.on("data", (chunk) => (stderr += String(chunk)));
  const timer = setInterval(() => (peak = Math.max(peak, peakKilobytes(child.pid ?? 0))), 100);
  const [code] = (await once(child, "close").finally(() => clearInterval(timer))) as [number];
  if (code !== 0)
    throw new Error(`${command.join(" ")} failed:\n${(stdout + stderr).slice(-3000)}`);
  return { seconds: (performance.now() - started) / 1000, megabytes: peak / 1024, stdout };
}
