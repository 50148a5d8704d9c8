export type RefusalReason = "unauthenticated" | "forbidden" | "notFound" | "conflict" | "stale";

/** The request is well formed, and cannot be granted. What is wrong with the input itself is an `InputError`. */
export class Refusal extends Error {
  override readonly name = "Refusal";

  constructor(
    readonly reason: RefusalReason,
    message: string,
  ) {
    super(message);
  }
}

export function notFound(thing: string, id: string): Refusal {
  return new Refusal("notFound", `There is no ${thing} "${id}".`);
}

/** For a worker's `catch`: a job whose subject has been deleted has nothing left to do. */
export function unlessDeleted(error: unknown): undefined {
  if (error instanceof Refusal && error.reason === "notFound") return undefined;
  throw error;
}

export function changedMeanwhile(): Refusal {
  return new Refusal("conflict", "The plan has been changed meanwhile. Open the one that has taken its place.");
}
