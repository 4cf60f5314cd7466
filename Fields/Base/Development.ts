declare const process: { env: { NODE_ENV?: string } };

const checks = {
  Source(name: string, source: unknown): void {
    if (["Value", "value", "initialValue"].some((key) => key in Object(source))) return;
    if (name === "Monitor" && typeof source === "function") return;
    throw new TypeError(`${name} needs a source: a MutableValue, Bind(object, key), { value } or { initialValue }.`);
  },

  Bound(object: unknown, key: PropertyKey): void {
    if (Object(object) === object) return;
    throw new TypeError(`Bind needs an object that has "${String(key)}", not ${String(object)}.`);
  },

  Choices(choices: unknown): void {
    if (typeof choices !== "object" || !choices) throw new TypeError("Give choices: a list, an enum or an object.");
  },

  Scale({ min, max, logarithmic }: { min: number; max: number; logarithmic?: boolean }): void {
    if (min <= max && isFinite(max - min) && (!logarithmic || min > 0)) return;
    throw new RangeError(`A slider cannot run from ${min} to ${max}. Give min <= max, above 0 if it is logarithmic.`);
  },

  Gradient(gradient: { colors?: unknown } | undefined): void {
    if (Array.isArray(gradient?.colors)) return;
    throw new TypeError("A gradient is { colors: [{ at, color }], alphas?, blend? }. Give it its colors.");
  },

  UnreadColor(color: unknown): void {
    console.warn(
      `A gradient passes over "${color}", which is no colour here. With no browser, use hex, rgb() or hsl().`,
    );
  },
};

/** Checks of a programmer's arguments, which a production build leaves out. */
export let Check: typeof checks | undefined;

// A bundler replaces the test, and its minifier then drops the whole statement. With no bundler, `process` may be missing.
try {
  if (process.env.NODE_ENV !== "production") Check = checks;
} catch {
  Check = checks;
}
