// What a page really shows.
import type { Page } from "puppeteer-core";

export type Color = [red: number, green: number, blue: number];

/** The colours of the pixels in the box of each element that matches, row by row. */
export async function PixelsOf(page: Page, selector: string): Promise<Color[][]> {
  const picture = Buffer.from(await page.screenshot()).toString("base64");
  const Crop = async (elements: Element[], picture: string) => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(picture), (byte) => byte.charCodeAt(0))]));
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d")!;
    context.drawImage(bitmap, 0, 0);
    return elements.map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      // As text, which crosses to the test far faster than an array.
      return btoa(String.fromCharCode(...context.getImageData(x, y, width, height).data));
    });
  };
  return (await page.$$eval(selector, Crop, picture)).map((text) => {
    const bytes = Buffer.from(text, "base64");
    return Array.from({ length: bytes.length / 4 }, (_, i) => [bytes[4 * i]!, bytes[4 * i + 1]!, bytes[4 * i + 2]!]);
  });
}

const Linear = (byte: number): number => (byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
const Luminance = ([red, green, blue]: Color) => 0.2126 * Linear(red) + 0.7152 * Linear(green) + 0.0722 * Linear(blue);

/** WCAG's contrast ratio. */
export function Contrast(a: Color, b: Color): number {
  const ratio = (Luminance(a) + 0.05) / (Luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}
