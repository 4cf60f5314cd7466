export interface IPickOptions {
  accept?: string;
  multiple?: boolean;
  /** Picks all the files of a folder. */
  webkitdirectory?: boolean;
}

/** Shows the browser's file picker, and gives no files if it is cancelled. Call it from a click or a key. */
export function PickFiles(options: IPickOptions): Promise<File[]> {
  const input = Object.assign(document.createElement("input"), { type: "file", hidden: true }, options);
  // Safari sends no events to an input that is not in the page.
  document.body.append(input);
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => {
      input.remove();
      resolve([...input.files!]);
    };
    input.click();
  });
}
