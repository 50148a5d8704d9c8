/** All that a thread can be asked to do. A thread loads only the modules of the tasks that it is given. */
export const TASKS = {
  plan: () => import("./plan-task.js"),
  lookAhead: () => import("./look-ahead-task.js"),
  daysAhead: () => import("./days-ahead-task.js"),
  restOfRun: () => import("./rest-of-run-task.js"),
  chancesOfFinishing: () => import("./chances-of-finishing-task.js"),
  learn: () => import("./learn-task.js"),
  certify: () => import("./certify-task.js"),
  replay: () => import("./replay-task.js"),
};

export type TaskName = keyof typeof TASKS;

type TaskOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>["default"];

export type InputOf<Name extends TaskName> = Parameters<TaskOf<Name>>[0];
export type OutputOf<Name extends TaskName> = Awaited<ReturnType<TaskOf<Name>>>;
