/** The shortest jobs seen so far on one simulated day, as many as the quota asks for. */
export class Hand {
  count = 0;
  /** Their sum. */
  seconds = 0;
  /** The longest of them once there are enough, and Infinity before. */
  longest = Infinity;
  private readonly jobs: Float64Array;

  constructor(quota: number) {
    this.jobs = new Float64Array(quota);
  }

  clear(): void {
    this.count = this.seconds = 0;
    this.longest = Infinity;
  }

  /** Infinity stands for no job. */
  add(job: number): void {
    if (job >= this.longest) return;
    const { jobs } = this;
    if (this.count < jobs.length) this.count++;
    else this.seconds -= this.longest;
    let rank = this.count - 1;
    for (; rank > 0 && jobs[rank - 1] > job; rank--) jobs[rank] = jobs[rank - 1];
    jobs[rank] = job;
    this.seconds += job;
    if (this.count === jobs.length) this.longest = jobs[jobs.length - 1];
  }

  /** How many of the jobs of at most `longest` fit in the given time, shortest first. */
  countWithin(seconds: number, longest = Infinity): number {
    let [count, total] = [this.count, this.seconds];
    while (count > 0 && (total > seconds || this.jobs[count - 1] > longest)) total -= this.jobs[--count];
    return count;
  }

  secondsOfShortest(count: number): number {
    let total = this.seconds;
    for (let rank = count; rank < this.count; rank++) total -= this.jobs[rank];
    return total;
  }
}
