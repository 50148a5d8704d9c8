import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { until } from "./until.js";

/** The built program, as users run it. `npm test` builds it first. */
const PROGRAM = fileURLToPath(new URL("../../dist/src/cli/main.js", import.meta.url));

export type Command = ReturnType<typeof startCommand>;
export type Environment = Record<string, string | number | undefined>;

/** `quotaroute ARGS` as a real process, which gets no setting but those given. `launcher` comes before `node`. */
export function startCommand(args: string[], settings: Environment, launcher: string[] = []) {
  const [program, ...rest] = [...launcher, process.execPath, PROGRAM, ...args];
  const child = spawn(program, rest, { env: { PATH: process.env.PATH, ...settings } as NodeJS.ProcessEnv });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  }
  let hasEnded = false;
  const ended = new Promise<number | null>((resolve) => child.once("close", resolve)).finally(() => (hasEnded = true));

  return {
    pid: child.pid!,
    output,
    /** The exit code, or null after a signal. */
    ended,
    hasEnded: () => hasEnded,
    /** Throws if a line is not JSON. */
    logs: (): any[] =>
      output.stderr
        .split("\n")
        .slice(0, -1)
        .map((line) => JSON.parse(line)),
    prints(stream: keyof typeof output, pattern: RegExp) {
      return until(`quotaroute ${args[0]} prints ${pattern}`, () => {
        const match = pattern.exec(output[stream]);
        if (!match && hasEnded) throw new Error(`quotaroute ${args[0]} ended:\n${output.stderr}`);
        return match;
      });
    },
    stop(signal: NodeJS.Signals = "SIGTERM") {
      child.kill(signal);
      return ended;
    },
  };
}

export async function runCommand(args: string[], settings: Environment) {
  const command = startCommand(args, settings);
  return { code: await command.ended, ...command.output };
}
