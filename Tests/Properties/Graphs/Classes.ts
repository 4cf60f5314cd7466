// Classes whose setters do what real ones do: clamp, throw, copy, and change their neighbours.
import { DefineType } from "lithium-ts/Editor";
import * as THREE from "three";

/** Its `max` clamps its `value`. Both have backing fields. */
export class Gauge {
  _value = 80;
  _max = 100;
  get value() {
    return this._value;
  }
  set value(value) {
    this._value = Math.min(value, this._max);
  }
  get max() {
    return this._max;
  }
  set max(max) {
    this._max = max;
    this._value = Math.min(this._value, max);
  }
}

/** Its setters throw where the ends would cross. */
export class Span {
  #low = 2;
  #high = 6;
  get low() {
    return this.#low;
  }
  set low(low) {
    if (low > this.#high) throw new RangeError("The ends would cross.");
    this.#low = low;
  }
  get high() {
    return this.#high;
  }
  set high(high) {
    if (high < this.#low) throw new RangeError("The ends would cross.");
    this.#high = high;
  }
}

/** Two names for one number. */
export class Ring {
  radius = 1;
  get diameter() {
    return this.radius * 2;
  }
  set diameter(diameter) {
    this.radius = diameter / 2;
  }
}

/** Its `count` cuts or pads its `levels`. */
export class Bands {
  readonly levels = [3, 4, 5];
  get count() {
    return this.levels.length;
  }
  set count(count) {
    const wanted = Math.max(0, Math.min(Math.round(count), 6));
    while (this.levels.length < wanted) this.levels.push(0);
    this.levels.length = wanted;
  }
}

/** Its getter gives a copy. */
export class Sheet {
  #size = { wide: 1, high: 2 };
  get size() {
    return { ...this.#size };
  }
  set size(size) {
    this.#size = { ...size };
  }
}

/** The valves whose setters throw for now. */
export const jammed = new Set<object>();

export class Valve {
  _flow = 1;
  constructor(public load: unknown = null) {}
  get flow() {
    return this._flow;
  }
  set flow(flow) {
    if (jammed.has(this)) throw new Error("It is jammed.");
    this._flow = flow;
  }
}

/** A value whose state no property shows. */
export class Heading {
  #degrees = 0;
  Degrees() {
    return this.#degrees;
  }
  TurnTo(degrees: number) {
    this.#degrees = degrees;
  }
}

/** A mesh that is saved with its holder, also where other meshes are references. */
export class Prop extends THREE.Mesh {}

DefineType(Prop, { reference: false });
// A preset can make these again, but no `Ring` or `Sheet`.
for (const Class of [Gauge, Span, Bands, Valve])
  DefineType<object>(Class, { name: Class.name, create: () => new Class() });
DefineType(Heading, { read: (heading) => heading.Degrees(), write: (heading, degrees) => heading.TurnTo(degrees) });
