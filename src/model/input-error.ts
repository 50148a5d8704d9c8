/** One thing that is wrong with the input: where it is, and what to do about it. */
export interface InputIssue {
  /** A path such as `sites[3].demand`, a column or an option. */
  field?: string;
  /** The row of a file, counted from 1 as a spreadsheet shows it. */
  row?: number;
  message: string;
}

const ISSUES_IN_MESSAGE = 5;

/** The caller's input is at fault. The command line exits 2 on it, and the API answers with a 4xx. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly issues: readonly InputIssue[];

  constructor(issues: InputIssue | readonly InputIssue[]) {
    const all = [issues].flat();
    const more = all.length - ISSUES_IN_MESSAGE;
    super(all.slice(0, ISSUES_IN_MESSAGE).map(describe).join("; ") + (more > 0 ? `; and ${more} more` : ""));
    this.issues = all;
  }
}

function describe({ row, field, message }: InputIssue): string {
  const where = [row === undefined ? "" : `row ${row}`, field].filter(Boolean).join(", ");
  return where ? `${where}: ${message}` : message;
}
