import type { Style } from "../Runtime";

/**
 * For what floats over the page but inherits from where it is written, as a menu, dialog or window does. It undoes what
 * an ancestor may set that would stop it from being read or used. Direction and colour scheme still come through.
 */
export const OverlayReset = {
  pointerEvents: "auto",
  cursor: "auto",
  userSelect: "text",
  caretColor: "auto",
  writingMode: "horizontal-tb",
  letterSpacing: "normal",
  wordSpacing: "normal",
  wordBreak: "normal",
  whiteSpace: "normal",
  textAlign: "start",
  textAlignLast: "auto",
  textIndent: 0,
  textShadow: "none",
  textTransform: "none",
  WebkitTextFillColor: "currentcolor",
  WebkitTextStrokeWidth: 0,
  // What a toolbar, a row or a foldout tells the controls in it.
  "--li-bar-button": "initial",
  "--li-foldout-header": "initial",
  "--li-indent": "initial",
  "--li-label-column": "initial",
} as const satisfies Style;
