// Every test gets its own server, and fails on any console error that it did not announce.

import { type BrowserContext, type BrowserContextOptions, type Locator, type Page, test as base, expect } from "@playwright/test";
import { postgresDatabase } from "./databases";
import { PASSWORD, Server } from "./server";

interface Fixtures {
  /** Arguments for `registrar seed`, or null for an empty database. */
  seed: string | null;
  policy: string;
  /** The server's `--patience` in seconds, for a test that waits it out. */
  patience: number | null;
  /** Gives `--database`, in place of a SQLite file in the server's folder. */
  database: { create: () => string } | null;
  /** False blocks the live stream, so that a conflict is first met on saving. */
  live: boolean;
  server: Server;
  /** Console errors that the test causes on purpose. */
  expectedErrors: RegExp[];
  /** Opens another browser, signed in as `user`: by default the administrator, and with null nobody. */
  newBrowser: (options?: BrowserContextOptions & { user?: string | null }) => Promise<Page>;
}

export const test = base.extend<Fixtures>({
  seed: ["", { option: true }],
  policy: ["store-wins", { option: true }],
  patience: [null, { option: true }],
  database: [null, { option: true }],
  live: [true, { option: true }],

  server: async ({ seed, policy, patience, database }, use) => {
    const server = new Server();
    server.patience = patience;
    if (database) server.database = database.create();
    if (seed !== null) server.run(["seed", ...seed.split(" ").filter(Boolean)]);
    server.addUser("admin", "admin");
    await server.start(["--conflict-policy", policy]);
    await use(server);
    await server.remove();
    expect(server.log).not.toContain("panicked");
  },

  // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
  expectedErrors: async ({}, use) => use([]),

  newBrowser: async ({ browser, server, expectedErrors, javaScriptEnabled, viewport, live }, use) => {
    const contexts: BrowserContext[] = [];
    const errors: string[] = [];
    await use(async ({ user = "admin", ...options } = {}) => {
      const context = await browser.newContext({ baseURL: server.url, javaScriptEnabled, viewport, ...options });
      contexts.push(context);
      context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      context.on("weberror", (error) => errors.push(String(error.error())));
      if (!live) await context.route("**/live", (route) => route.fulfill({ status: 204 }));
      if (user) await context.request.post("/sign-in", { form: { name: user, password: PASSWORD }, maxRedirects: 0 });
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(errors.filter((error) => !expectedErrors.some((pattern) => pattern.test(error)))).toEqual([]);
  },

  page: async ({ newBrowser }, use) => use(await newBrowser()),
});

export { expect };

/** Declares the same tests with and without JavaScript. */
export function withAndWithoutScripts(declare: (scripts: boolean) => void): void {
  for (const javaScriptEnabled of [true, false]) {
    test.describe(javaScriptEnabled ? "with JavaScript" : "without JavaScript", () => {
      test.use({ javaScriptEnabled });
      declare(javaScriptEnabled);
    });
  }
}

/** Declares the same tests on each database. */
export function onBothDatabases(declare: (postgres: boolean) => void): void {
  for (const postgres of [false, true]) {
    test.describe(postgres ? "PostgreSQL" : "SQLite", () => {
      test.use({ database: postgres ? { create: postgresDatabase } : null });
      declare(postgres);
    });
  }
}

/** Goes to `path`, and waits until the page is hydrated if it is going to be. */
export async function open(page: Page, path: string): Promise<void> {
  await page.goto(path);
  await hydrated(page);
}

export async function hydrated(page: Page): Promise<void> {
  await page.locator("html:not(.js) body, body[data-hydrated]").waitFor();
}

export function field(page: Page, key: string): Locator {
  return page.locator(`.field[data-field=${key}]`);
}

export function input(page: Page, key: string): Locator {
  return field(page, key).locator(":is(input, select, textarea):visible").first();
}

export async function fill(page: Page, values: Record<string, string>): Promise<void> {
  for (const [key, value] of Object.entries(values)) await input(page, key).fill(value);
}

export function button(scope: Page | Locator, name: string): Locator {
  return scope.getByRole("button", { name, exact: true });
}

export function link(scope: Page | Locator, name: string): Locator {
  return scope.getByRole("link", { name, exact: true });
}

export function notice(page: Page): Locator {
  return page.locator(".notice");
}

/** Saves the open form, and expects that to succeed. */
export async function save(page: Page): Promise<void> {
  // The notice of an earlier save may still be there.
  const answered = page.waitForResponse((answer) => answer.url().endsWith("/fn/save") || answer.request().isNavigationRequest());
  await button(page, "Save").click();
  await answered;
  await expect(notice(page)).toContainText("Saved");
}

/** Chooses a record in a picker, whichever form the picker has. */
export async function pick(page: Page, key: string, search: string): Promise<void> {
  const picker = field(page, key);
  await picker.waitFor();
  // Until the stylesheet is there, both forms show.
  await page.waitForLoadState();
  if (await picker.locator(".picker").isVisible()) {
    await input(page, key).fill(search);
    await picker.locator("[role=option]", { hasText: search }).click();
    return;
  }
  if (await picker.getByRole("searchbox").count()) {
    await picker.getByRole("searchbox").fill(search);
    await button(picker, "Find").click();
  }
  await input(page, key).selectOption({ label: await picker.locator("option", { hasText: search }).innerText() });
}

/** A value on a details page. */
export function shown(page: Page, key: string): Locator {
  return page.locator(`.fields [data-field=${key}] dd`);
}

/** The cells of a grid's column, counted from 1. */
export function column(scope: Page | Locator, index: number): Locator {
  return scope.locator(`tbody > tr[id] > td:nth-child(${index} of :not(.select))`);
}

export function row(scope: Page | Locator, text: string): Locator {
  return scope.locator("tbody > tr[id]", { hasText: text });
}
