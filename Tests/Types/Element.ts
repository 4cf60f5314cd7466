import { Element, Text } from "lithium-ts/Common";
import { MutableList, MutableValue } from "lithium-ts/Runtime";

declare const isOn: boolean;

Element("div");
Element("div", "hello");
Element("div", Text("a"), [1], null, isOn && "b", new MutableList(["c"]));
Element("a", { class: isOn && "x", href: "/", "aria-hidden": true, "data-n": 1, style: { gap: 4 } }, "a");
Element("input", { value: 1, checked: isOn, onInput: (event) => event.currentTarget.value });
Element("p", { onKeyDown: (event) => event.key, onClick: isOn && ((event) => event.clientX) });
Element("svg", { viewBox: "0 0 1 1" }, Element("circle", { r: 1, "stroke-width": 2 }));
Element("svg", Element("a", { href: "/" }), Element("text", { x: 1 }, "a"));
Element("x-chart", { kind: "bar", properties: { points: [1] } }, "a");
Element("input", { properties: { indeterminate: true } });

// @ts-expect-error
Element("dvi");
// @ts-expect-error
Element("script");
// @ts-expect-error
Element("div", { href: "/" });
// @ts-expect-error
Element("div", { className: "x" });
// @ts-expect-error
Element("div", { style: "color: red" });
// @ts-expect-error
Element("div", { onClick: "go()" });
// @ts-expect-error
Element("div", { onClick: (event: KeyboardEvent) => event.key });
// @ts-expect-error
Element("div", { innerHTML: "<b>" });
// @ts-expect-error
Element("div", { properties: { innerHTML: "<b>" } });
// @ts-expect-error
Element("iframe", { srcdoc: "<b>" });
// @ts-expect-error
Element("x-chart", { innerHTML: "<b>" });
// @ts-expect-error
Element("div", new MutableValue("a"));
// @ts-expect-error
Element("x-chart", new MutableValue("a"));
// @ts-expect-error
Element("div", () => "a");
// @ts-expect-error
Element("input", { checked: new MutableValue(true) });
