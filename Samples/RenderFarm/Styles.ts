import { Sheet, Theme } from "lithium-ts/Styling";

export const Page = Sheet({
  boxSizing: "border-box",
  minHeight: "100%",
  padding: 24,
  gap: 8,
  "& > *": { boxSizing: "border-box", maxWidth: 520 },
  "& a": { color: Theme.Accent, textUnderlineOffset: 2 },
});

export const Navigation = Sheet({
  display: "flex",
  alignItems: "center",
  gap: Theme.Gap,
  "& > a": { padding: "4px 10px", borderRadius: Theme.Radius, textDecoration: "none" },
  "& > a[aria-current]": { background: Theme.Selection, color: Theme.Text },
});

export const Card = Sheet({
  display: "grid",
  gap: Theme.Gap,
  padding: "8px 12px 12px",
  border: `1px solid ${Theme.Border}`,
  borderRadius: 8,
  background: Theme.Raised,
});

export const Figure = Sheet({ fontSize: 28, fontWeight: 600, fontVariantNumeric: "tabular-nums" });

export const Hint = Sheet({ color: Theme.Muted });

export const Log = Sheet({ margin: 0, color: Theme.Muted, font: Theme.MonoFont });
