declare const process: { env: { NODE_ENV?: string } };

const checks = {
  /** Refuses a wrong argument that types would have caught. */
  Require(condition: unknown, message: () => string): void {
    if (!condition) throw new TypeError(message());
  },
};

/** Checks that a production build leaves out. */
export let Development: typeof checks | undefined;

// A bundler replaces the test, and its minifier then drops the whole statement. With no bundler, `process` may be missing.
try {
  if (process.env.NODE_ENV !== "production") Development = checks;
} catch {
  Development = checks;
}

/** An error that says what happened and where. Pass `Development && "…"` as the advice, which production then drops. */
export const Fault = (problem: string, advice?: string): Error =>
  new Error(Development ? `${problem}. ${advice}` : problem);
