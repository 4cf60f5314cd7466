import { Theme } from "../Runtime/Seams/Styles";
import { BaseSheet } from "./Sheet";

/** `"auto"` follows the system. */
export type ColorScheme = "light" | "dark" | "auto";

/** A class that gives an element the theme's background, text colour and font. With no scheme it follows the page. */
export function Surface(scheme?: ColorScheme): string {
  return BaseSheet({
    colorScheme: scheme === "auto" ? "light dark" : scheme,
    background: Theme.Background,
    color: Theme.Text,
    font: Theme.Font,
  });
}
