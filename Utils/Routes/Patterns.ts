import { Decode, SegmentsOf } from "./Locations";

type ParamOf<TSegment> = TSegment extends `:${infer TName}?`
  ? { [TKey in TName]?: string }
  : TSegment extends `:${infer TName}`
    ? { [TKey in TName]: string }
    : TSegment extends `*${infer TName}`
      ? { [TKey in Exclude<TName, "">]: string[] }
      : unknown;

type ParamsOf<TPattern> = TPattern extends `${infer TFirst}/${infer TRest}`
  ? ParamOf<TFirst> & ParamsOf<TRest>
  : ParamOf<TPattern>;

/** What a pattern captures: a string for `:name`, perhaps one for `:name?`, and the remaining segments for `*name`. */
export type RouteParams<TPattern extends string> = string extends TPattern
  ? Record<string, string | string[] | undefined>
  : { [TKey in keyof ParamsOf<TPattern>]: ParamsOf<TPattern>[TKey] };

interface IPart {
  readonly sort: "text" | "one" | "optional" | "rest";
  /** The text, or the name of the parameter. */
  readonly word: string;
}

const Split = (path: string): string[] => path.split("/").filter(Boolean);

function Parse(pattern: string): IPart[] {
  const Refuse = (cure: string): never => {
    throw new TypeError(`"${pattern}" is no route pattern. ${cure}.`);
  };
  if (pattern[0] !== "/") Refuse("Start it with /");
  const names = new Set<string>();
  let last: IPart["sort"] | undefined;
  return Split(pattern).map((segment) => {
    const [, sign, word = "", mark] = /^([:*])(\w*)(\??)$/.exec(segment) ?? [];
    const sort = !sign ? "text" : sign === "*" ? "rest" : mark ? "optional" : "one";
    if (sign ? (sign === "*" ? mark : !word) : /^[:*]|[?#]|^\.\.?$/.test(segment)) {
      Refuse(`In place of "${segment}", write text, :name, :name? or *name`);
    }
    if (last === "rest" || (last === "optional" && sort !== last)) Refuse("Put * or the optional parameters last");
    if (word && names.has(word)) Refuse(`Use the name ${word} once`);
    names.add(word);
    last = sort;
    return { sort, word: sign ? word : Decode(segment) };
  });
}

/** What a pattern captures from a path, decoded, or `undefined` if it does not match. A query or fragment is ignored. */
export function MatchPath<TPattern extends string>(pattern: TPattern, path: string): RouteParams<TPattern> | undefined {
  const segments = SegmentsOf(path);
  const params: [string, string | string[]][] = [];
  for (const { sort, word } of Parse(pattern)) {
    const found = sort === "rest" ? segments.splice(0) : segments.shift();
    if (sort === "text" ? found !== word : sort === "one" && !found) return undefined;
    if (sort !== "text" && word && found) params.push([word, found]);
  }
  return segments.length ? undefined : (Object.fromEntries(params) as RouteParams<TPattern>);
}

type Given<TParams> = {
  readonly [TKey in keyof TParams]: TParams[TKey] extends string[] ? readonly string[] : TParams[TKey] | number;
};

type ParamsArgument<TParams> =
  Record<never, never> extends TParams ? [params?: Given<TParams>] : [params: Given<TParams>];

/** The path that a pattern has with these parameters, each encoded. */
export function PathTo<TPattern extends string>(
  pattern: TPattern,
  ...params: ParamsArgument<RouteParams<TPattern>>
): string;
export function PathTo(pattern: string, params: object = {}): string {
  const given = new Map<string, unknown>(Object.entries(params));
  let skipped: string | undefined;
  const segments = Parse(pattern).flatMap(({ sort, word }) => {
    const value = sort === "text" ? word : given.get(word);
    if (value === undefined && sort !== "one") {
      skipped ??= word;
      return [];
    }
    if (value === undefined || skipped) throw new TypeError(`The path "${pattern}" needs ${skipped ?? word}. Give it.`);
    return [value].flat().map((item) => {
      // A browser would drop these from the address, encoded or not.
      if (!/^\.{0,2}$/.test(String(item))) return encodeURIComponent(String(item));
      throw new RangeError(`A path cannot hold "${String(item)}" as ${word} of "${pattern}". Put it in the query.`);
    });
  });
  return `/${segments.join("/")}`;
}
