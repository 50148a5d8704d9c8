/** A crew with a quota of its own, as the crews change. */
export interface Holder {
  /** What it still has to do. */
  left: number;
  /** The time that it has for it. Infinity if its shift has no end. */
  seconds: number;
}

export interface Newcomer {
  /** What the dispatcher has asked of it. */
  quota?: number;
  seconds: number;
}

/**
 * What is left for each crew that stays and then for each newcomer, when those that leave have `freed` some quota. A
 * newcomer gets what was asked, or else steps in for those that leave, or else takes its share by its time. The others
 * take on the rest by their time, or give up in proportion to what they had.
 */
export function shareQuota(freed: number, staying: readonly Holder[], newcomers: readonly Newcomer[]): number[] {
  const total = freed + sum(staying.map(({ left }) => left));
  const times = weightsOf([...staying, ...newcomers]);
  const timeOf = (newcomer: number): number => times[staying.length + newcomer];
  const unasked = Math.max(0, freed - sum(newcomers.map(({ quota = 0 }) => quota)));
  const standIns = shareOut(
    unasked,
    newcomers.map(({ quota }, index) => (quota === undefined ? timeOf(index) : 0)),
  );
  const shares = shareOut(total, times).slice(staying.length);
  const wanted = newcomers.map(({ quota }, index) => quota ?? (unasked > 0 ? standIns[index] : shares[index]));
  const given = sum(wanted) > total || staying.length === 0 ? shareOut(total, wanted) : wanted;

  const change = freed - sum(given);
  const kept =
    change < 0
      ? shareOut(
          total - sum(given),
          staying.map(({ left }) => left),
        )
      : shareOut(change, times.slice(0, staying.length)).map((more, index) => staying[index].left + more);
  return [...kept, ...given];
}

/** A shift with no end counts as the longest of the others. */
function weightsOf(crews: readonly { seconds: number }[]): number[] {
  const longest = Math.max(1, ...crews.map(({ seconds }) => seconds).filter(Number.isFinite));
  return crews.map(({ seconds }) => Math.min(seconds, longest));
}

/** Parts of `total` in proportion to `weights`, or equal ones if all are 0. They are whole where that does no harm. */
export function shareOut(total: number, weights: readonly number[]): number[] {
  const all = sum(weights);
  const isWhole = Number.isInteger(total) || total >= 10 * weights.length;
  let [covered, handedOut] = [0, 0];
  return weights.map((weight) => {
    covered += all > 0 ? weight / all : 1 / weights.length;
    const upTo = covered > 1 - 1e-9 ? total : Math.min(total, isWhole ? Math.round(total * covered) : total * covered);
    const part = upTo - handedOut;
    handedOut = upTo;
    return part;
  });
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
