import { Sheet, Theme } from "lithium-ts/Styling";

const Narrow = "@media (max-width: 700px)";

export const Page = Sheet({
  display: "grid",
  gridTemplate: "auto minmax(0, 1fr) / 160px minmax(0, 1fr)",
  height: "100%",
  [Narrow]: { gridTemplateColumns: "minmax(0, 1fr)" },
});

export const Header = Sheet({
  gridColumn: "1 / -1",
  display: "flex",
  flexWrap: "wrap",
  alignItems: "center",
  gap: "6px 16px",
  padding: "8px 12px",
  borderBottom: `1px solid ${Theme.Border}`,
  background: Theme.Header,
  "--li-label-column": "auto",
  "& > *": { maxWidth: "100%" },
  "& h1": { width: 148, margin: 0 },
});

export const Contents = Sheet({
  display: "flex",
  flexDirection: "column",
  padding: "0 6px 12px",
  overflow: "auto",
  scrollbarWidth: "thin",
  borderRight: `1px solid ${Theme.Border}`,
  "& b": { padding: "12px 6px 4px" },
  "& a": { padding: "4px 6px", borderRadius: Theme.Radius, color: Theme.Muted, textDecoration: "none" },
  "& a:hover": { background: Theme.Hover, color: Theme.Text },
  [Narrow]: { display: "none" },
});

export const Main = Sheet({ position: "relative", padding: 16, overflow: "auto", [Narrow]: { padding: 6 } });

export const Chapter = Sheet({
  margin: "0 0 12px",
  paddingBottom: 6,
  borderBottom: `1px solid ${Theme.Border}`,
  fontSize: 18,
});

export const Card = Sheet({
  display: "flex",
  flexWrap: "wrap",
  alignItems: "start",
  gap: "6px 12px",
  marginBottom: 28,
  scrollMarginTop: 12,
  "& > h3, & > p": { width: "100%", margin: 0 },
  "& > h3": { fontSize: 14 },
  "& > p": { color: Theme.Muted },
});

export const Panel = Sheet({
  display: "flex",
  flexDirection: "column",
  gap: Theme.Gap,
  boxSizing: "border-box",
  width: "var(--panel-width)",
  maxWidth: "100%",
  padding: 8,
  border: `1px solid ${Theme.Border}`,
  borderRadius: 6,
});
