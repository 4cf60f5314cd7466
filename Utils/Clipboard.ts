/** What was last copied here, for a page that is not allowed to read the system's clipboard. */
let lastCopied: string | undefined;

/** Puts text on the clipboard. Where the browser refuses, `PastedText` still finds it in this page. */
export function CopyText(text: string): void {
  lastCopied = text;
  void navigator.clipboard?.writeText(text).catch(() => {});
}

/** The text on the clipboard. It throws if the browser refuses, and nothing was copied in this page. */
export async function PastedText(): Promise<string> {
  try {
    return await navigator.clipboard.readText();
  } catch (cause) {
    if (lastCopied !== undefined) return lastCopied;
    throw new Error("The browser does not let this page read the clipboard. Allow it, and paste again.", { cause });
  }
}
