/** `npm start`: sets up what is missing, then serves in this very process, so that signals reach the service. */
import { installWhatIsMissing } from "./install.js";

installWhatIsMissing({ dev: false });
await import("./build.js");

process.argv.splice(2, 0, "serve", "--example");
await import("../dist/src/cli/main.js");
