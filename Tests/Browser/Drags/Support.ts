import type { IComponent } from "lithium-ts/Runtime";
import type { IDragType, IDraggableOptions, IDropTargetOptions } from "lithium-ts/Utils";
import type { Page } from "puppeteer-core";
import type { IBlankPageOptions } from "../Harness";
import { BoxOf, Hover, OpenStage, type Host } from "../Layout/Stage";

declare global {
  /** Parts for a page from `OpenDrags`. */
  const drags: {
    type: IDragType<string>;
    /** A box with a name that can be dragged. */
    Item(name: string, options?: IDraggableOptions<string>): IComponent;
    /** A box with a name that logs its drops as `item>name`. */
    Zone(name: string, options?: Partial<IDropTargetOptions<string>>): IComponent;
  };
}

export async function OpenDrags(host?: Host, options?: IBlankPageOptions): Promise<Page> {
  const page = await OpenStage(host, options);
  await page.evaluate(() => {
    const { Layout, Utils } = Lithium;
    const type = Utils.CreateDragType<string>("word");
    const Box = (name: string) => Layout.Box(name).WithStyle({ flex: "none", width: 120, height: 60 });
    const made: typeof drags = {
      type,
      Item: (name, options) => Box(name).Manipulate(Utils.Draggable(type, name, options)),
      Zone: (name, options) =>
        Box(name).Manipulate(
          Utils.DropTarget(type, { onDrop: (items) => stage.log.push(`${items}>${name}`), ...options }),
        ),
    };
    Object.assign(window, { drags: made });
  });
  return page;
}

/** Takes something to another, or to a point, and keeps the button down. */
export async function Hold(page: Page, what: string, to: string | [x: number, y: number]): Promise<void> {
  await Hover(page, what);
  await page.mouse.down();
  const { x, y } = typeof to === "string" ? await BoxOf(page, to) : { x: to[0], y: to[1] };
  await page.mouse.move(x, y, { steps: 2 });
}

export async function Drag(...args: Parameters<typeof Hold>): Promise<void> {
  await Hold(...args);
  await args[0].mouse.up();
}

/** The preview's text and sign, and then each marked target with its state. */
export const Signs = (page: Page): Promise<string[]> =>
  page.evaluate(() => {
    const preview = stage.container.ownerDocument.querySelector<HTMLElement>("[data-drag-preview]");
    const marked = [...stage.container.querySelectorAll<HTMLElement>("[data-drop-state]")];
    return [
      ...(preview ? [`${preview.textContent}:${preview.dataset.dragPreview}`] : []),
      ...marked.map(({ textContent, dataset }) => `${textContent}:${dataset.dropState}`),
    ];
  });
