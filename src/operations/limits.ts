/** The service's own limits, beside a problem's. Each is well above real use. */
export const SERVICE_LIMITS = {
  jsonBodyBytes: 16 * 2 ** 20,
  reportsBodyBytes: 2 ** 20,
  itemsPerPage: 10_000,
  observationsPerRequest: 10_000,
  reportsPerRequest: 1_000,
  reportsPerRun: 20_000,
  /** What each crew may send, however many the others have. */
  reportsKeptForCrew: 2_000,
  photosPerCrew: 200,
  replansPerRun: 200,
} as const;
