/** An element id or a group's name. It is random, as a page may hold two copies of the library. Keep it out of a first render. */
export const NewId = (): string => `li${Math.random().toString(36).slice(2)}`;
