// Ticking values to filter by, sharing views, and moving columns.

import AxeBuilder from "@axe-core/playwright";
import { button, column, expect, link, open, test } from "../support/fixtures";
import { openMenu } from "../support/steps";

const tick = (page, name) => page.getByRole("checkbox", { name, exact: true });

test("several grades are ticked, then left out, and their chip takes them away", async ({ page }) => {
  await open(page, "/enrollments?sort=grade");
  await openMenu(page, "Tick several values of grade");
  await tick(page, "A").check();
  await tick(page, "No grade").check();
  await expect(column(page, 4)).toHaveText(["A", "No grade"]);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.getByLabel("All but these").check();
  await expect(page.locator(".total")).toHaveText("9 enrollments");
  await link(page, "Remove the filter Grade: not A, none").click();
  await expect(page.locator(".total")).toHaveText("11 enrollments");
});

test("links are ticked by name", async ({ page }) => {
  await open(page, "/courses");
  await openMenu(page, "Tick several values of department");
  await tick(page, "English").check();
  await tick(page, "Engineering").check();
  await expect(page.locator(".total")).toHaveText("3 courses");
  await open(page, page.url());
  await expect(page.locator(".chip")).toHaveText(/^Department: Eng\w+, Eng\w+ ×$/);
});

test("several values are chosen without JavaScript", async ({ newBrowser }) => {
  const page = await newBrowser({ javaScriptEnabled: false });
  await open(page, "/enrollments?sort=grade");
  await page.locator("noscript summary").click();
  await page.locator("select[name='grade.is']").selectOption(["A", "C"]);
  await button(page, "Apply").click();
  await expect(column(page, 4)).toHaveText(["A", "C"]);
});

test("a view is the office's once it is shared, until an administrator stops that", async ({ page, newBrowser, server }) => {
  server.addUser("ed", "editor");
  const eds = await newBrowser({ user: "ed" });
  await open(eds, "/students?q=li");
  await openMenu(eds, "Views");
  for (const name of ["Private", "The Lis"]) {
    await eds.getByLabel("Name for this view").fill(name);
    await button(eds, "Save view").click();
  }
  await Promise.all([
    eds.waitForResponse((answer) => answer.request().postData()?.includes(".shared.") ?? false),
    eds.getByLabel("Share The Lis with the office").check(),
  ]);
  await open(page, "/students");
  await openMenu(page, "Views");
  await link(page, "The Lis").click();
  await expect(page).toHaveURL("/students?q=li");
  await expect(link(page, "Private")).toHaveCount(0);
  await button(page, "Stop sharing The Lis").click();
  await expect(link(page, "The Lis")).toHaveCount(0);
});

test("a menu stays open when a key is let go before the focus is back in it", async ({ page }) => {
  const move = button(page, "Move Administrator left");
  await open(page, "/departments");
  await openMenu(page, "Columns");
  await move.focus();
  await page.keyboard.down("Enter");
  await expect(page.locator("th[data-field]")).toHaveText(["Name", "Budget", "Administrator", "Start date"]);
  await expect(move).toBeFocused();
  await move.blur();
  await page.keyboard.up("Enter");
  await expect(move).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(move).toBeHidden();
});

test("Escape gives the focus back to a menu's button", async ({ page }) => {
  await open(page, "/departments");
  await openMenu(page, "Columns");
  await button(page, "Move Administrator left").focus();
  await page.keyboard.press("Escape");
  await expect(page.locator("summary", { hasText: "Columns" })).toBeFocused();
});

test("columns are moved by key and by dragging, and stay so", async ({ page }) => {
  const headers = page.locator("th[data-field]");
  await open(page, "/departments");
  await openMenu(page, "Columns");
  await button(page, "Move Administrator left").click();
  await expect(headers).toHaveText(["Name", "Budget", "Administrator", "Start date"]);
  await page.keyboard.press("Escape");
  await Promise.all([
    page.waitForResponse((answer) => answer.request().postData()?.includes("start_date,budget") ?? false),
    headers.nth(3).dragTo(headers.nth(1)),
  ]);
  await open(page, "/departments");
  await expect(headers).toHaveText(["Name", "Start date", "Budget", "Administrator"]);
  await expect(column(page, 2).first()).toHaveText(/^\d{4}-/);
});
