import { CreateContext, ProvideContext, UseContext } from "../Runtime";
import { ProvidedAbove, type Place } from "../Runtime/Seams/Elements";
import { runningBody } from "../Runtime/Seams/StateCalls";

/** The words of one language, by their English text. `{name}` in a text stands for a value. */
export type Translations = Readonly<Record<string, string>> | ((text: string) => string | undefined);

/** Translates a text, and fills in each `{name}` from `values`. */
export type Translate = (text: string, values?: Readonly<Record<string, string | number>>) => string;

const TranslationsKey = /*#__PURE__*/ CreateContext<Translations>("Translations", {});

/** Set by the first provider, so that an app in English ships no contexts for it. */
let UseWords: (() => Translations) | undefined;

/** Translates the built-in words of the controls under this body. A text that is missing stays in English. */
export function ProvideTranslations(translations: Translations): void {
  UseWords = () => UseContext(TranslationsKey);
  ProvideContext(TranslationsKey, translations);
}

/** The translator for this place. Outside a body it stays in English. What it returns may be called at any time. */
export const UseTranslate = (): Translate => TranslatorOf(runningBody && UseWords?.());

/** The translator for an element's place, for a manipulator, which has no body. */
export const TranslateAt = (place: Place): Translate =>
  TranslatorOf(ProvidedAbove(place, TranslationsKey)?.value as Translations | undefined);

function TranslatorOf(words: Translations = {}): Translate {
  const Find =
    typeof words === "function" ? words : (text: string) => (Object.hasOwn(words, text) ? words[text] : text);
  return (text, values = {}) =>
    (Find(text) ?? text).replace(/{(\w+)}/g, (blank, name: string) =>
      Object.hasOwn(values, name) ? String(values[name]) : blank,
    );
}
