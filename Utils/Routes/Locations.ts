// A location is an address within the app: a path that starts with one slash, then any query and fragment.

/** Lets `URL` do the parsing. Nothing is ever asked of it. */
const Origin = "http://app.invalid";

// Two slashes at the start would make the first segment a host.
const TextOf = ({ pathname, search, hash }: URL): string => pathname.replace(/^\/+/, "/") + search + hash;

/** Reads any text as a location, such as the address of a request. It never throws. */
export const ToLocation = (text: string): string => TextOf(new URL(`${Origin}/${text.replace(/^\//, "")}`));

export const Parts = (location: string): URL => new URL(Origin + location);

/** The location that a relative address leads to from another, as a link in a page would. */
export const Follow = (to: string, from: string): string => TextOf(new URL(to, Origin + from));

/** Whether an address names a scheme or a host. A browser skips leading spaces, and tabs and line breaks anywhere. */
export const IsAbsolute = (address: string): boolean =>
  /^([a-z][a-z\d+.-]*:|[/\\]{2})/i.test(address.replace(/^[\0- ]+|[\t\n\r]/g, ""));

export function Decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    // People type a bare % into addresses.
    return segment;
  }
}

/** The segments of a path, decoded, without empty ones or any query and fragment. */
export const SegmentsOf = (path: string): string[] => path.split(/[?#]/, 1)[0]!.split("/").filter(Boolean).map(Decode);

/** A path that the app lies under, as it is written ahead of a location: "/tools/editor", or "" for none. */
export const ToBase = (base: string): string => Parts(ToLocation(base)).pathname.replace(/\/+$/, "");

/** A location without its base, if it lies under that. A segment is the same however it is encoded. */
export function Under(base: string, location: string): string | undefined {
  const { pathname, search, hash } = Parts(location);
  const [head, path] = [base.split("/"), pathname.split("/")];
  const isUnder = head.every((segment, index) => index in path && Decode(segment) === Decode(path[index]!));
  return isUnder ? ToLocation(`/${path.slice(head.length).join("/")}${search}${hash}`) : undefined;
}
