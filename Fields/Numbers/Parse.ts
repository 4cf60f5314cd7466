import type { Translate } from "../../Utils";
import { ExponentOrPower, MeaningsOf, Normalize, Token } from "./Notation";

/** A finite number, or a message that says why the text is none. */
export type ParsedNumber =
  { readonly Value: number; readonly Error?: undefined } | { readonly Value?: undefined; readonly Error: string };

/** What is known of a number before it is read. */
export interface IParseNumberOptions {
  /** A whole number is expected, so `12.345` may be 12345 with a point between its groups. It is refused as ambiguous. */
  whole?: boolean;
}

/** Bounds the depth of brackets, and so the stack. */
const MaxLength = 1000;

const InEnglish: Translate = (text, values) => text.replace(/{(\w+)}/g, (_, name: string) => `${values![name]}`);

/** Reads a number as people type it, in any digits, with either decimal mark, digit groups, and `+ - * / ^` and brackets. */
export function ParseNumber(text: string, translate = InEnglish, options?: IParseNumberOptions): ParsedNumber {
  return ReadNumber(text, translate, options);
}

/** As `ParseNumber`, for a field, which always has a translator. */
export function ReadNumber(text: string, translate: Translate, options?: IParseNumberOptions): ParsedNumber {
  if (text.length > MaxLength) return { Error: translate("That is too long for a number.") };
  const tokens: string[] = Normalize(text).match(Token) ?? [];
  let at = 0;
  let error: string | undefined;

  const Fail = (message: string, values?: Record<string, string>): number => {
    error ??= translate(message, values);
    return NaN;
  };
  const Unreadable = (): number =>
    at < tokens.length
      ? Fail('"{text}" is not a number.', { text: text.trim() })
      : Fail(at ? "The number is not finished." : "Enter a number.");
  const Take = (sign: string): boolean => tokens[at] === sign && !!++at;

  const Ambiguous = (text: string, [whole, decimal]: string[]): number =>
    Fail("{text} may mean {whole} or {decimal}.", { text, whole: whole!, decimal: decimal! });

  const Literal = (): number => {
    const token = tokens[at] ?? "";
    const meanings = /\d/.test(token) ? MeaningsOf(token, options?.whole) : [];
    if (meanings.length > 1) return Ambiguous(token, meanings);
    if (!meanings[0]) return Unreadable();
    at++;
    return +meanings[0];
  };
  const Factor = (): number => {
    if (Take("-")) return -Factor();
    if (Take("+")) return Factor();
    const isBracket = Take("(");
    const base = isBracket ? Sum() : Literal();
    if (isBracket && !Take(")")) return Unreadable();
    return Take("^") ? base ** Factor() : base;
  };
  const Product = (): number => {
    for (let value = Factor(); ;) {
      if (Take("*")) value *= Factor();
      else if (Take("/")) value /= Factor() || Fail("Cannot divide by zero.");
      else return value;
    }
  };
  const Sum = (): number => {
    for (let value = Product(); ;) {
      if (Take("+")) value += Product();
      else if (Take("-")) value -= Product();
      else return value;
    }
  };

  const readings = ExponentOrPower(text);
  const value = readings ? Ambiguous(text.trim(), readings) : Sum();
  if (at < tokens.length) Unreadable();
  if (!isFinite(value)) Fail("That is out of range.");
  // A literal is kept exactly, with its sign. Arithmetic loses its float dust, and -0 its sign.
  return error ? { Error: error } : { Value: (at > 2 ? WithoutDust(value) : value) + 0 };
}

/** Drops the last digits, where 0.1 + 0.2 differs from 0.3. */
export const WithoutDust = (value: number): number => (value % 1 ? +value.toPrecision(15) : value);
