// Gets the package from the working tree into an app, by the two routes that a user has.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { Root } from "../../Scripts/Library";
import { Run } from "./Run";

/** Copies what git does not ignore, committed or not, so that the test sees today's edits and no stale build. */
async function CopySource(folder: string): Promise<void> {
  const listing = await Run(Root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of listing.split("\0")) {
    if (file && fs.existsSync(path.join(Root, file))) fs.cpSync(path.join(Root, file), path.join(folder, file));
  }
}

/** Packs the source in `folder`, and returns the tarball's path. */
export async function MakeTarball(folder: string): Promise<string> {
  await CopySource(folder);
  fs.symlinkSync(path.join(Root, "node_modules"), path.join(folder, "node_modules"), "junction");
  await Run(folder, "npm", "pack");
  return path.join(
    folder,
    fs.readdirSync(folder).find((name) => name.endsWith(".tgz"))!,
  );
}

/** Commits the source to a new repository in `folder`, and returns its git URL. */
export async function MakeRepository(folder: string): Promise<string> {
  await CopySource(folder);
  const settings = ["user.name=Test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  await Run(folder, "git", "init");
  await Run(folder, "git", "add", ".");
  await Run(folder, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "--message", "Source");
  return `git+${pathToFileURL(folder)}`;
}

/** Makes `folder` a copy of the app, with the package installed from `source`. */
export async function InstallApp(folder: string, source: string): Promise<void> {
  fs.cpSync(path.join(__dirname, "App"), folder, { recursive: true });
  await Run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
}
