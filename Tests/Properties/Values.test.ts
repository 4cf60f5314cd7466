import fc from "fast-check";
import {
  Batch,
  Derive,
  Mount,
  MutableValue,
  Track,
  WithState,
  type IMutableValue,
  type IRoot,
} from "lithium-ts/Runtime";
import { Check, Choice } from "./Check";

/** A value of a user's own class. */
class Store implements IMutableValue {
  readonly listeners = new Set<() => void>();
  #value = 0;

  get Value(): number {
    Track(this);
    return this.#value;
  }

  set Value(value: number) {
    if (value === this.#value) return;
    this.#value = value;
    for (const listener of [...this.listeners]) listener();
  }

  Subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }
}

const Inputs = 4;
const Formula = fc.record({ sort: fc.constantFrom("sum", "is", "choose", "copy"), a: Choice, b: Choice, c: Choice });
type IFormula = typeof Formula extends fc.Arbitrary<infer T> ? T : never;

const Action = fc.record({
  sort: fc.constantFrom("set", "set", "set", "read"),
  which: Choice,
  value: fc.nat(2),
});
const Step = fc.record({ toggle: fc.option(Choice, { freq: 2 }), actions: fc.array(Action, { maxLength: 4 }) });

interface IReads {
  Get(index: number): number;
  Is(index: number, candidate: number): boolean;
}

/** A formula reads only the `count` values before it. Input 0 is the user's class, which has no `Is`. */
function Evaluate({ sort, a, b, c }: IFormula, count: number, { Get, Is }: IReads): number {
  if (sort === "sum") return (Get(a % count) + Get(b % count)) % 3;
  if (sort === "is") return +Is(1 + (a % (Inputs - 1)), b % 3);
  return sort === "copy" ? Get(a % count) : Get((Get(a % count) ? b : c) % count);
}

test("a random graph of values, Is and Derive agrees with plain arithmetic, and runs only what a change concerns", () => {
  const Formulas = fc.array(Formula, { minLength: 1, maxLength: 7 });
  const Steps = fc.array(Step, { maxLength: 25, size: "max" });
  const property = fc.property(Formulas, Formulas, Steps, (derivedFormulas, bodyFormulas, steps) => {
    const plain = new Array<number>(Inputs).fill(0);
    const model: IReads = {
      Get: (i) => (i < Inputs ? plain[i]! : Evaluate(derivedFormulas[i - Inputs]!, i, model)),
      Is: (i, candidate) => plain[i] === candidate,
    };
    const store = new Store();
    const inputs = [store, ...plain.slice(1).map((value) => new MutableValue(value))];
    const values: (IMutableValue & { readonly Value: number })[] = [...inputs];
    const real: IReads = {
      Get(i) {
        // No reader ever sees a value that is half updated.
        expect(values[i]!.Value).toBe(model.Get(i));
        return values[i]!.Value;
      },
      Is: (i, candidate) => (inputs[i] as MutableValue<number>).Is(candidate),
    };
    const computed: number[] = [];
    derivedFormulas.forEach((formula, i) =>
      values.push(Derive(() => (computed.push(i), Evaluate(formula, Inputs + i, real)))),
    );

    /** All that a formula reads, and the answers that it gets. */
    const Answers = (formula: IFormula): string => {
      const answers: unknown[] = [];
      const Note = <T>(answer: T): T => (answers.push(answer), answer);
      Evaluate(formula, values.length, { Get: (i) => Note(model.Get(i)), Is: (i, x) => Note(model.Is(i, x)) });
      return answers.join();
    };
    const bodies = bodyFormulas.map((formula) => ({
      formula,
      runs: 0,
      container: document.createElement("div"),
      root: undefined as IRoot | undefined,
    }));
    const Toggle = (body: (typeof bodies)[number]): void => {
      const Render = () => (body.runs++, Evaluate(body.formula, values.length, real));
      body.root = body.root ? void body.root.Dispose() : Mount(WithState(Render), body.container);
    };
    bodies.forEach(Toggle);
    const heard = 1 + (bodyFormulas[0]!.c % (values.length - 1));
    let calls = 0;
    const unsubscribe = values[heard]!.Subscribe(() => calls++);

    for (const { toggle, actions } of steps) {
      if (toggle !== null) Toggle(bodies[toggle % bodies.length]!);
      const before = bodies.map(({ formula }) => Answers(formula));
      const heardBefore = model.Get(heard);
      for (const body of bodies) body.runs = 0;
      computed.length = calls = 0;
      Batch(() => {
        for (const { sort, which, value } of actions) {
          if (sort === "read") real.Get(which % values.length);
          else inputs[which % Inputs]!.Value = plain[which % Inputs] = value;
        }
      });

      // A value that changes and changes back within one batch may or may not count as changed.
      const isExact = actions.filter(({ sort }) => sort === "set").length < 2;
      const ExpectOnceIf = (isChanged: boolean, count: number) =>
        isChanged || isExact ? expect(count).toBe(+isChanged) : expect(count).toBeLessThan(2);
      bodies.forEach(({ formula, runs, container, root }, i) => {
        expect(container.textContent).toBe(root ? String(Evaluate(formula, values.length, model)) : "");
        ExpectOnceIf(!!root && Answers(formula) !== before[i], runs);
      });
      ExpectOnceIf(model.Get(heard) !== heardBefore, calls);
      if (actions.every(({ sort }) => sort === "set")) expect(computed).toEqual([...new Set(computed)]);
    }
    unsubscribe();
    for (const { root } of bodies) root?.Dispose();
    values.forEach((_, i) => real.Get(i));
  });
  Check(200, property);
});
