/** A key in words: `castShadows` and `cast_shadows` are "Cast shadows", and `baseURL` is "Base URL". */
export function LabelOf(key: string): string {
  const words = key
    .replace(/_+/g, " ")
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=[\p{Lu}\d])(?=\p{Lu}\p{Ll})/gu, " ")
    .replace(/ \p{Lu}(?=\p{Ll})/gu, (start) => start.toLowerCase())
    .trim();
  return words ? words.replace(/^./u, (first) => first.toUpperCase()) : JSON.stringify(key);
}
