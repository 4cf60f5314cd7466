// Styles as text, for sheets and for a server's HTML.

/** The rules of each class or animation that `Styling` has made, by its name, in the order of definition. */
export const definitions = /*#__PURE__*/ new Map<string, readonly string[]>();

/** `backgroundColor` as `background-color`. */
export const PropertyName = (key: string): string =>
  key.startsWith("--") ? key : key.replace(/^ms(?=[A-Z])|[A-Z]/g, "-$&").toLowerCase();

/** Whether a piece of CSS stays where it is put: its quotes and brackets close, and it ends no declaration. */
export function IsContained(text: string): boolean {
  let isBroken = false;
  // Escapes, strings and unquoted URLs are single tokens, inside which nothing else counts.
  const tokens =
    /\\.|(?<![\w-])url\(\s*[^\s"'()\\]*\s*\)|"(?:\\.|[^"\\\n\r\f])*"|'(?:\\.|[^'\\\n\r\f])*'|url\((?!\s*["'])/gi;
  let rest = text.replace(tokens, (token) => {
    // A browser reads a quote inside an unquoted URL another way than one that opens a string, and an escaped letter
    // could spell `url`.
    isBroken ||= /^(url\(|\\\w)$/i.test(token);
    return "_";
  });
  isBroken ||= /[;{}"'\\]|\/\*/.test(rest);
  const innermost = /\([^()[\]]*\)|\[[^()[\]]*\]/g;
  while (rest.search(innermost) >= 0) rest = rest.replace(innermost, "");
  return !isBroken && !/[()[\]]/.test(rest);
}
