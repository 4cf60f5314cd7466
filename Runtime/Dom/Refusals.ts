/** How the name of each event begins that a browser would run an attribute for. `online` and `once` are none. */
const handler =
  /^on(abort|after|animation|auxclick|before|begin|blur|can[cp]|change|click|close|com[mp]|conte|copy|cu[et]|dblclick|dr[ao]|duration|emptied|en[cdt]|error|focus|form|fullscreen|gesture|gotpointer|in[ptv]|key|lo[as]|mo[uz]|overscroll|pa[su]|play|pointer|progress|rate|re[ps]|scroll|se[acel]|slot|stall|su[bs]|time|toggle|touch|transition|volume|waiting|webkit|wheel)[a-z]*$/i;

const markup = /^((inn|out)erhtml|srcdoc)$/i;
const address = /(href|action|^src|^data|^to|^from|^values)$/i;

/** Most names take any value. Those met so far are spared the tests, up to a limit, since an app can make names up. */
const harmless = /*#__PURE__*/ new Set<string>();
const MaxHarmless = 500;

/** Whether some value of an attribute or property of this name would be refused. */
export function IsGuarded(name: string): boolean {
  if (harmless.has(name)) return false;
  const isGuarded = /^on/i.test(name) || markup.test(name) || address.test(name);
  if (!isGuarded && harmless.size < MaxHarmless) harmless.add(name);
  return isGuarded;
}

/**
 * Says why a value may not be given to an attribute or property: it would run as code or be parsed as markup.
 * A custom element has names of its own, which may start with `on`.
 */
export function Refusal(name: string, value: unknown, isCustom?: boolean): string | undefined {
  if (typeof value === "function") value = true;
  if ((isCustom ? handler : /^on/i).test(name) && value !== true) return "a handler must be a function";
  if (markup.test(name)) return "use UnsafeHtml for markup";
  if (address.test(name)) {
    // A browser skips control characters and leading spaces in a URL. An SVG animation lists its values with ";".
    const text = String(value).replace(/[\0- ]/g, "");
    if ((name === "values" ? /(^|;)javascript:/i : /^javascript:/i).test(text)) return "use onClick, not javascript:";
  }
  return undefined;
}
