// The manual's pictures. Each test takes the one that it is named for, and scripts/screenshots collects them.

import { join, resolve } from "node:path";
import { type Page, test as base } from "@playwright/test";
import { button, expect, hydrated, link, open } from "../support/fixtures";
import { Server } from "../support/server";

const WORKBOOK = resolve(import.meta.dirname, "../../crates/store/tests/office.xlsx");

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
  baseURL: async ({}, use) => {
    const server = new Server();
    await server.start(["--demo"]);
    await use(server.url);
    await server.remove();
  },
});

test.use({ viewport: { width: 1280, height: 640 } });

async function enterAs(page: Page, who: string): Promise<void> {
  await page.goto("/sign-in");
  await button(page, `Enter as ${who}`).click();
  await hydrated(page);
}

/** Opens the first record of a list. */
async function openFirst(page: Page, list: string): Promise<void> {
  await open(page, list);
  await page.locator("tbody > tr[id] a").first().click();
  await link(page, "History").waitFor();
}

async function takePicture(page: Page): Promise<void> {
  await expect(page.getByText("Loading…")).toHaveCount(0);
  await page.mouse.move(0, 0);
  await page.screenshot({ path: join(process.env.SCREENSHOTS ?? test.info().outputDir, `${test.info().title}.png`) });
}

test("student", async ({ page }) => {
  await enterAs(page, "the registrar");
  await openFirst(page, "/students?status=active&hold.empty=false&sort=enrollment_date");
  await page.getByText("What stands in the way").waitFor();
  await takePicture(page);
});

test("term", async ({ page }) => {
  await enterAs(page, "the registrar");
  await openFirst(page, "/terms");
  await page.locator("tbody > tr[id]").first().waitFor();
  await takePicture(page);
});

test("registration", async ({ page }) => {
  await enterAs(page, "a student");
  await open(page, "/registration");
  await page.getByRole("button", { name: /^Add: / }).first().click();
  await page.getByText("To add", { exact: true }).first().waitFor();
  await takePicture(page);
});

test("gradebook", async ({ page }) => {
  await enterAs(page, "an instructor");
  await page.locator("a[href*=gradebook]").first().click();
  await page.locator("#grade-0").focus();
  for (const grade of ["A-", "B+", "B"]) {
    await page.keyboard.type(grade);
    await page.keyboard.press("Enter");
  }
  await takePicture(page);
});

test("moving-in", async ({ page }) => {
  await enterAs(page, "the registrar");
  await link(page, "Remove the sample").click();
  await button(page, "Remove the sample").click();
  await page.getByText("There are no records yet").waitFor();
  await page.locator("input[type=file]").setInputFiles(WORKBOOK);
  await page.locator(".additions").waitFor();
  await takePicture(page);
});

test("student-home", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 640 });
  await enterAs(page, "a student");
  await page.getByText("Your week").waitFor();
  await takePicture(page);
});
