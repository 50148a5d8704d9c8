export interface Position {
  lat: number;
  lon: number;
}

export interface Dot extends Position {
  id: string;
  /** Shown under the pointer. */
  title: string;
  /** In pixels. */
  radius: number;
  colour: string;
  opacity: number;
  /** A stop's number, written inside. */
  label?: string;
}

export interface Line {
  points: readonly Position[];
  colour: string;
  opacity: number;
  dashed?: boolean;
}

/** All that a map shows. Later dots and lines lie on top. */
export interface Scene {
  depot?: Position;
  dots: readonly Dot[];
  lines: readonly Line[];
  /** What to have in view at first. */
  frame: readonly Position[];
  /** How many times larger the dots with no number may grow as the view closes in. Default 1. */
  growth?: number;
}
