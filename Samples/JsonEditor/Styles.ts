import { Sheet, Theme } from "lithium-ts/Styling";

const Found = "light-dark(#ffe58a, #6b5412)";

export const App = Sheet({ height: "100%" });

export const Main = Sheet({ flex: 1, display: "flex", flexDirection: "column", minHeight: 0 });

export const Unseen = Sheet({ position: "absolute", clipPath: "inset(50%)" });

export const Search = Sheet({
  flex: "1 1 240px",
  alignItems: "center",
  gap: Theme.Gap,
  marginInlineStart: "auto",
  "@media (min-width: 640px)": { maxWidth: 360 },
});

export const Tree = Sheet({ flex: 1, padding: 4 });

export const Row = Sheet({ alignItems: "start", gap: 8, paddingBlock: 1 });

export const Name = Sheet({
  flex: "none",
  gap: Theme.Gap,
  // The tree sets each level in by 16 pixels. Taking that off again lines the values up in one column.
  width: "max(clamp(130px, 34vw, 380px) - var(--li-depth) * 16px, 64px)",
  "& > span, & > mark": {
    overflow: "hidden",
    lineHeight: Theme.RowHeight,
    textOverflow: "ellipsis",
    whiteSpace: "pre",
  },
  "& > mark": { borderRadius: Theme.Radius, background: Found, color: "inherit" },
  "& > i": { lineHeight: Theme.RowHeight },
});

export const Value = Sheet({ flex: "0 1 400px", minWidth: 0, borderRadius: Theme.Radius });

/** A colour field with only its swatch. */
export const Swatch = Sheet({
  flex: "none",
  width: Theme.RowHeight,
  marginInlineEnd: Theme.Gap,
  "& > fieldset > input": { display: "none" },
});

export const MatchingValue = Sheet({ "--li-field": Found, "& > span": { background: Found, color: "inherit" } });

export const Hint = Sheet({ color: Theme.Muted, lineHeight: Theme.RowHeight, whiteSpace: "nowrap" });

export const Comment = Sheet({
  flex: "1 1 0",
  overflow: "hidden",
  fontStyle: "italic",
  textOverflow: "ellipsis",
  "@media (max-width: 720px)": { display: "none" },
});

export const Warning = Sheet({ color: Theme.Warning });
