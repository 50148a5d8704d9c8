import DataLoader from "dataloader";

/** A batch that is stuck holds up the next for no longer than this. */
const PATIENCE_MS = 100;
const LARGEST_BATCH = 100;

/**
 * Makes one statement of all that is asked while the last is under way. A lone request goes at once, and the busier the
 * machine, the less each costs. `answerAll` gives one answer for each question, in their order.
 */
export function batched<Question, Answer>(
  answerAll: (questions: readonly Question[]) => Promise<Answer[]>,
): (question: Question) => Promise<Answer> {
  let turn = Promise.resolve();
  const loader = new DataLoader<Question, Answer>(
    (questions) => {
      const answers = answerAll(questions);
      turn = new Promise((resolve) => {
        const timer = setTimeout(resolve, PATIENCE_MS);
        const end = (): void => resolve(clearTimeout(timer));
        answers.then(end, end);
      });
      return answers;
    },
    { cache: false, maxBatchSize: LARGEST_BATCH, batchScheduleFn: (send) => void turn.then(() => setImmediate(send)) },
  );
  return (question) => loader.load(question);
}
