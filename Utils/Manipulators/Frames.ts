/**
 * Has the pointer pass over some of the frames in an element's document and root, which would otherwise take it from a
 * drag. Returns a function that undoes this.
 */
export function PassOverFrames(element: Element, test: (inside: Document | null) => boolean): () => void {
  const frames = [...new Set([element.ownerDocument, element.getRootNode() as ParentNode])]
    .flatMap((root) => [...root.querySelectorAll("iframe")])
    .filter(({ contentDocument, style }) => test(contentDocument) && style.pointerEvents !== "none")
    .map(({ style }) => ({ style, old: style.pointerEvents }));
  for (const { style } of frames) style.pointerEvents = "none";
  return () => {
    for (const { style, old } of frames) style.pointerEvents = old;
  };
}
