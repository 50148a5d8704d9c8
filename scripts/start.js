/** `npm start`: sets up what is missing, then serves in this very process, so that signals reach the service. */
import { installWhatIsMissing } from "./install.js";

const LOOK_MS = 500;

// npm passes a `kill` on to its shell alone, and Debian's then dies and leaves this process running.
if (process.env.npm_lifecycle_event === "start") {
  const shell = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === shell) return;
    clearInterval(watch);
    process.kill(process.pid, "SIGTERM");
  }, LOOK_MS).unref();
}

// The build comes first, since what it installs includes the rest.
await import("./build.js");
installWhatIsMissing({ dev: false });
await import("./postgres.js");

process.argv.splice(2, 0, "serve", "--example");
await import("../dist/src/cli/main.js");
