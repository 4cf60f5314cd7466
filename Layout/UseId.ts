import { Cache } from "../Runtime";

let count = 0;

/** A state call: an element id for ARIA references, which lasts as long as the body. */
export const UseId = (): string => Cache(() => `li-layout-${++count}`);
