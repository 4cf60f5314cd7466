import { Button, Element, Text } from "lithium-ts/Common";
import { MutableValue } from "lithium-ts/Runtime";
import { Sheet, Styled, Theme, type Style } from "lithium-ts/Styling";

const Card = { display: "flex", gap: 4, opacity: 0.5, color: Theme.Text, "--depth": 2 } satisfies Style;
Text("a").WithStyle(Card);
// @ts-expect-error
Text("a").WithStyle({ colour: "red" });
// @ts-expect-error
Text("a").WithStyle({ position: "absolut" });
// @ts-expect-error
Text("a").WithStyle({ "&:hover": { top: 0 } });
// @ts-expect-error
const Misspelt = { gap: 4, colour: "red" } satisfies Style;

Sheet({ ...Card, "&:hover": { top: 0 }, "@media print": { "& > b": { top: 0 } } });
// @ts-expect-error
Sheet({ "&:hover": { colour: "red" } });
// @ts-expect-error
Sheet({ ":hover": { top: 0 } });

const Red = Styled({ color: "red" });
Red.S(Button)(() => {}, "a", { disabled: true });
Red.S(Element)("a", { href: "/" }, "a");
// @ts-expect-error
Red.S(Text)();
// @ts-expect-error
Red.Cs(new MutableValue(true), Text);
