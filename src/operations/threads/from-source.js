// Where the service runs from its TypeScript source, as in the tests, a thread needs a loader of its own.
import { register } from "tsx/esm/api";

register();

export default (await import("./run-task.ts")).default;
