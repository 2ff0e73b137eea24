// Steps that several files of tests take.

import type { Locator, Page } from "@playwright/test";
import { button, expect, open, row } from "./fixtures";
import type { Server } from "./server";

export const cell = (page: Page, text: string, index: number): Locator => row(page, text).locator(`td:nth-child(${index + 1})`);
export const focus = (page: Page, text: string, index: number): Promise<void> => cell(page, text, index).click({ position: { x: 3, y: 3 } });
export const settled = (page: Page): Promise<void> => expect(page.locator("[data-status]")).toHaveCount(0);

export async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

/** Adds a record through the API, and gives its id. */
export async function post(server: Server, path: string, body: object): Promise<number> {
  const answer = await server.api("POST", path, body);
  expect(answer.status).toBe(201);
  return ((await answer.json()) as { id: number }).id;
}

/** Needs the permission to write to the clipboard. */
export async function paste(page: Page, text: string): Promise<void> {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("Control+v");
}

/** Pastes as from a spreadsheet, which copies a range both as text and as HTML. */
export async function pasteTable(page: Page, text: string, html: string): Promise<void> {
  // `navigator.clipboard` would rewrite the HTML.
  await page.evaluate(([text, html]) => {
    const fill = (event: ClipboardEvent) => {
      event.clipboardData?.setData("text/plain", text);
      event.clipboardData?.setData("text/html", html);
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    addEventListener("copy", fill, { capture: true, once: true });
  }, [text, html]);
  await press(page, "Control+c", "Control+v");
}

/** A record as it is stored. */
export async function stored(server: Server, path: string): Promise<Record<string, unknown>> {
  return (await (await server.api("GET", path)).json()) as Record<string, unknown>;
}

/** The input of a column in the empty row, or in the `nth` of several new rows. */
export async function newCell(page: Page, label: string, nth = -1): Promise<Locator> {
  await page.locator(".grid thead").first().hover();
  return page.locator("tfoot").getByLabel(new RegExp(`^New \\w+: ${label}$`)).nth(nth);
}

export async function openMenu(page: Page, name: string): Promise<void> {
  await page.locator("summary", { hasText: name }).or(page.getByTitle(name, { exact: true })).click();
}

/** Prepares a bulk change of ten contacts. */
export async function previewMoveToOslo(page: Page): Promise<void> {
  await open(page, "/contacts?size=10");
  await page.getByLabel("Select every row").check();
  await button(page, "Set a field…").click();
  await page.getByLabel("Field to set").selectOption("City");
  await page.getByLabel("New value").fill("Oslo");
  await button(page, "Preview").click();
}
