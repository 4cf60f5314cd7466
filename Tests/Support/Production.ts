import type * as Library from "lithium-ts";

/** Runs `action` with a copy of the library that was loaded, and runs, as a production build does. */
export function InProduction(action: (library: typeof Library) => void): void {
  const mode = process.env.NODE_ENV;
  process.env.NODE_ENV = "production";
  try {
    jest.isolateModules(() => action(jest.requireActual("lithium-ts")));
  } finally {
    process.env.NODE_ENV = mode;
  }
}
