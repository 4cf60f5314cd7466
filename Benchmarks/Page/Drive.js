// The half of the harness that runs in the page.

const defaultWarmUps = 5;

/** Clicks, and lets the microtasks run in which ivi, Inferno and Preact render. Every app waits the same turns. */
export async function Click(element) {
  element.click();
  for (let turn = 0; turn < 4; turn++) await undefined;
}

const ForceLayout = () => document.body.offsetHeight;

/** Waits until the page has been painted, so that the painting falls in nobody's sample. */
const AfterPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/**
 * Hands a suite's operations to the harness, by name. Each has:
 * - `Prepare()`, which brings the app to the operation's starting state;
 * - `Target(step)`, which returns the element to click;
 * - `Check(step)`, which throws unless the DOM shows the result of that click.
 */
export function Drive(operations) {
  // An error in a handler or a microtask does not reach the caller of `click()`.
  const errors = [];
  addEventListener("error", (event) => errors.push(event.error));
  addEventListener("unhandledrejection", (event) => errors.push(event.reason));

  function Check({ name }, step = 0) {
    if (errors.length > 0) throw errors[0];
    operations[name].Check(step);
  }

  globalThis.driver = {
    Check,

    async Start(url) {
      if (!crossOriginIsolated) throw new Error("The page is not cross-origin isolated, so its timer is too coarse.");
      await import(url);
    },

    /** Does an operation once, with no timing and no check. */
    async Perform({ name }) {
      await Click(operations[name].Target(0));
      await AfterPaint();
    },

    async WarmUp({ name, clicks = 1, warmUps = defaultWarmUps }) {
      for (let run = 0; run < warmUps; run++) {
        await operations[name].Prepare();
        for (let step = 0; step < clicks; step++) {
          await Click(operations[name].Target(step));
          Check({ name }, step);
        }
      }
      await AfterPaint();
    },

    async Prepare({ name }) {
      await operations[name].Prepare();
      await AfterPaint();
      globalThis.gc();
      await AfterPaint();
    },

    /** One sample: the mean script and total time of a click, in milliseconds. */
    async Measure({ name, clicks = 1 }) {
      let script = 0;
      let total = 0;
      for (let step = 0; step < clicks; step++) {
        const target = operations[name].Target(step);
        const start = performance.now();
        await Click(target);
        const rendered = performance.now();
        ForceLayout();
        total += performance.now() - start;
        script += rendered - start;
        // No frame or timer can have run since the click: an app that put off its rendering past the clock fails here.
        Check({ name }, step);
      }
      await AfterPaint();
      return { script: script / clicks, total: total / clicks };
    },
  };
}
