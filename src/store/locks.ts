/** The advisory locks that processes hold for a whole session. */
export const LOCKS = {
  /** The number that `prisma migrate deploy` takes, so that it and quotaroute wait for each other. */
  migration: 72707369,
  /** Shared by every process that uses the embedded Postgres. */
  embeddedInUse: 72707370,
  /** Shared by every running API process and worker. */
  serviceRunning: 72707371,
};
