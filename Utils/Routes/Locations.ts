// A location is an address within the app: a path that starts with one slash, then any query and fragment.

/** Lets `URL` do the parsing. Nothing is ever asked of it. */
const Origin = "http://app.invalid";

// Two slashes at the start would make the first segment a host.
const TextOf = ({ pathname, search, hash }: URL): string => pathname.replace(/^\/+/, "/") + search + hash;

/** Reads any text as a location, such as the address of a request. It never throws. */
export const ToLocation = (text: string): string => TextOf(new URL(`${Origin}/${text.replace(/^\//, "")}`));

export const Parts = (location: string): URL => new URL(Origin + location);

/** The location that `to` leads to from another, as a link in a page would. */
export function Resolve(to: string, from: string): string {
  // A browser skips leading spaces and control characters, and tabs and line breaks anywhere.
  if (/^([a-z][a-z\d+.-]*:|[/\\]{2})/i.test(to.replace(/^[\0- ]+|[\t\n\r]/g, ""))) {
    throw new TypeError(`"${to}" leads out of the app. Give a path such as "/users", or use an ordinary link.`);
  }
  return TextOf(new URL(to, Origin + from));
}

/** A path that the app lies under, as it is written ahead of a location: "/tools/editor", or "" for none. */
export const ToBase = (base: string): string => Parts(ToLocation(base)).pathname.replace(/\/+$/, "");

export function WithoutBase(location: string, base: string): string {
  const rest = location.slice(base.length);
  return location.startsWith(base) && /^($|[/?#])/.test(rest) ? ToLocation(rest) : location;
}
