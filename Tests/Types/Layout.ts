import * as Common from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Derive, MutableValue, type Condition } from "lithium-ts/Runtime";

const flag = new MutableValue(false);
declare const condition: Condition;

// What holds a field's value holds a container's too.
const source: Fields.IValueSource<boolean> = flag;
Layout.Foldout("Title", "Content", { open: source });
// @ts-expect-error A derived value cannot be written.
Layout.Foldout("Title", "Content", { open: Derive(() => flag.Value) });

// An option that is off unless given takes a condition.
Layout.Flex("Content", { wrap: condition });
Layout.Foldout("Title", "Content", { initiallyOpen: condition, disabled: condition });
// @ts-expect-error A mutable value is always truthy.
Layout.Flex("Content", { wrap: flag });

// One icon can take another's place.
export const icon = new MutableValue([Common.PlayIcon] as const);
icon.Value = [Common.PauseIcon];
