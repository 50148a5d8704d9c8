import type { Environment } from "../test/support/command.js";
import { createDeployment, type Deployment } from "../test/support/deployment.js";

const LOG_LINES_SHOWN = 5;

/** Leaves no process behind, also after Ctrl-C. A failure shows the processes' last words, and ends this one. */
export async function withDeployment<T>(
  backend: "postgres" | "redis",
  settings: Environment,
  use: (deployment: Deployment) => Promise<T>,
): Promise<T> {
  const deployment = await createDeployment(backend, settings);
  const interrupted = new Promise<never>((_, reject) => {
    for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => reject(new Error("Interrupted")));
  });
  try {
    const result = await Promise.race([use(deployment), interrupted]);
    await deployment.close();
    return result;
  } catch (error) {
    for (const { output } of deployment.commands) {
      const lines = output.stderr.split("\n").filter((line) => line && !line.includes('"level":"info"'));
      console.error(lines.slice(-LOG_LINES_SHOWN).join("\n"));
    }
    console.error(error);
    await deployment.close();
    // Drivers would otherwise go on asking a service that is gone.
    process.exit(1);
  }
}
