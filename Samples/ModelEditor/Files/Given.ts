// The files that the user gave, each under its path.

export type GivenFiles = ReadonlyMap<string, File>;

export const FromPicker = (files: readonly File[]): GivenFiles =>
  new Map(files.map((file) => [file.webkitRelativePath || file.name, file]));

/** Goes into folders. Call it during the drop event, after which the browser empties the list. */
export async function FromDrop({ items, files }: DataTransfer): Promise<GivenFiles> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return FromPicker([...files]);
  const found = new Map<string, File>();
  for (const entry of entries) await Collect(entry, found);
  return found;
}

async function Collect(entry: FileSystemEntry, found: Map<string, File>): Promise<void> {
  if (entry.isFile) {
    found.set(entry.fullPath.slice(1), await new Promise((...done) => (entry as FileSystemFileEntry).file(...done)));
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A reader gives about 100 entries at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...done) => reader.readEntries(...done));
    if (!batch.length) return;
    for (const child of batch) await Collect(child, found);
  }
}

export const FileNameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** The path of the one model among the files. A file that comes alone is tried whatever its name. */
export function FindModel(files: GivenFiles): string {
  const paths = [...files.keys()];
  // macOS leaves a `._` file beside each one that it copies to a foreign disk.
  const models = paths.length === 1 ? paths : paths.filter((path) => /^(?!\._).*\.(glb|gltf)$/i.test(FileNameOf(path)));
  if (!models.length) throw new Error("There is no .glb or .gltf among these files.");
  if (models.length > 1) throw new Error(`There are several models: ${List(models.sort())}. Open one at a time.`);
  return models[0]!;
}

/** The first few of some names, for a message. */
export const List = (names: readonly string[]): string =>
  names.slice(0, 5).join(", ") + (names.length > 5 ? ` and ${names.length - 5} more` : "");
