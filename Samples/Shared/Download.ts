/** Has the browser save some text or bytes as a file. */
export function Download(name: string, content: BlobPart): void {
  // A type such as JSON's would make some browsers change the name's extension.
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // Nothing tells when the browser has finished with it.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
