import { Component } from "../Descriptions/Component";
import type { Body, Child, Condition, IBodyOptions, IComponent } from "../Descriptions/Types";
import type { Place } from "../Places/Place";
import { BodyKind } from "./Body";

type StateBody = Component<IBodyOptions | undefined, Body>;

/** Source text is JavaScript's nearest thing to a method's identity. All bound functions have the same. */
export const SourceText = (body: unknown): string => String(body);

function IdentityOf(body: unknown, name: string | undefined, isPositionExact: Condition): unknown {
  const text = SourceText(body);
  if (!isPositionExact && text.length < 99 && /\[native code]\s*}$/.test(text)) return body;
  return name ? `${name}:${text}` : text;
}

const WithStateKind = /*#__PURE__*/ BodyKind("", {
  Call: ({ shown: { content: body } }: Place<StateBody>) => body(),
  Identity: ({ props, content }: StateBody, isStatic) => IdentityOf(content, props?.name, isStatic),
});

/** A component with state. The body runs again when a value that it read changes, or its parent renders it anew. */
export function WithState(body: Body, options?: IBodyOptions): IComponent {
  return new Component(WithStateKind, options, body);
}

export type Call = Component<readonly unknown[], (...args: never[]) => Child>;

/** Calls a description's function with its arguments. */
export const CallWithArguments = ({ shown: { content, props } }: Place<Call>): Child => content(...(props as never[]));

const BranchKind = /*#__PURE__*/ BodyKind("", {
  Call: CallWithArguments,
  Identity: ({ content, id }: Call, isStatic) => IdentityOf(content, "", isStatic || id !== undefined),
});

/** A body that a helper such as `If` runs. Its id says which branch it is, so a bound function keeps its state. */
export function Branch<TArgs extends unknown[]>(
  id: string | number | undefined,
  body: (...args: TArgs) => Child,
  ...args: TArgs
): Component {
  return new Component(BranchKind, args, body, id);
}
