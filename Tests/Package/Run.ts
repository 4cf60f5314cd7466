import { execFile } from "node:child_process";
import path from "node:path";
import { Root } from "../../Scripts/Library";

// A user's shell has neither Jest's settings nor those that `npm run` derives from this checkout.
const Inherited = /^(NODE_ENV|JEST_.*|INIT_CWD|npm_(package|lifecycle)_.*|npm_config_local_prefix)$/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !Inherited.test(name)));

/** Runs a command in a folder and returns what it printed. If it fails, the error holds all of its output. */
export function Run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout.trim());
    });
  });
}

/** Runs one of the checkout's own tools, which spares each app an install of it. */
export function RunTool(cwd: string, tool: string, ...args: string[]): Promise<string> {
  return Run(cwd, path.join(Root, "node_modules", ".bin", tool), ...args);
}
