// Finds the buffers and images that a model names among the files that came with it.
import { FileNameOf, List, type GivenFiles } from "./Given";
import type { IGltf } from "./Gltf";

/** The file for each URI that the model needs. Throws if one is missing, or is on the network. */
export function ResolveLinks(json: IGltf, modelPath: string, files: GivenFiles): Map<string, File> {
  const uris = UrisOf(json);
  const remote = uris.filter((uri) => /^(\/\/|(?!file:)[a-z][a-z\d+.-]+:)/i.test(uri));
  if (remote.length) {
    throw new Error(
      `It needs ${List(remote)}, and the editor fetches nothing. Export it with its files, or as a .glb.`,
    );
  }

  const byPath = new Map([...files].map(([path, file]) => [Tidy(path), file]));
  const PathsOf = (uri: string) => [Unescape(uri), uri].map((spelling) => Tidy(`${modelPath}/../${spelling}`));
  const links = new Map<string, File>();
  const missing: string[] = [];
  for (const uri of uris) {
    const paths = PathsOf(uri);
    const others = uris.map((other) => PathsOf(other)[0]!).filter((path) => path !== paths[0]);
    const file = paths.map((path) => byPath.get(path) ?? NearMatch(path, others, byPath)).find(Boolean);
    if (file) links.set(uri, file);
    else missing.push(Unescape(uri));
  }
  if (missing.length) {
    throw new Error(`It needs ${List(missing)}. Choose the model together with its files, or open their folder.`);
  }

  for (const { uri = "", byteLength } of json.buffers ?? []) {
    const file = links.get(uri);
    if (file && file.size < byteLength) {
      throw new Error(`${file.name} was cut short: it has ${file.size} of its ${byteLength} bytes.`);
    }
  }
  return links;
}

/** Leaves out embedded data, and the images that the loader will not read. */
function UrisOf({ buffers = [], images = [], textures = [] }: IGltf): string[] {
  const used = textures.map(({ source, extensions }) => {
    const better = extensions?.EXT_texture_webp ?? extensions?.EXT_texture_avif;
    return images[better?.source ?? source ?? -1];
  });
  return [...new Set([...buffers, ...used].flatMap((each) => each?.uri ?? []))].filter((uri) => !/^data:/i.test(uri));
}

/**
 * A picker gives no folders, and a model from Windows may spell a name in another case. So a file of the same name
 * will do, unless the model or the user has another that could be meant.
 */
function NearMatch(path: string, otherPaths: string[], files: GivenFiles): File | undefined {
  for (const KeyOf of [(path: string) => path.toLowerCase(), (path: string) => FileNameOf(path).toLowerCase()]) {
    const IsAlike = (other: string) => KeyOf(other) === KeyOf(path);
    const alike = [...files.keys()].filter(IsAlike);
    if (alike.length === 1 && !otherPaths.some(IsAlike)) return files.get(alike[0]!);
  }
}

function Unescape(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    // A name such as "100% wool.png" was never escaped.
    return uri;
  }
}

/** One spelling for each path: forward slashes, no `.` or `..`, and composed accents. */
function Tidy(path: string): string {
  const parts: string[] = [];
  for (const part of path.normalize().split(/[\\/]/)) {
    if (part === "..") parts.pop();
    else if (part && part !== ".") parts.push(part);
  }
  return parts.join("/");
}
