// A record's page: its tabs, dropping a course from it, and what stands there once the record is deleted.

import AxeBuilder from "@axe-core/playwright";
import { button, expect, hydrated, link, notice, open, row, test, withAndWithoutScripts } from "../support/fixtures";
import { focus, openMenu, post } from "../support/steps";

const tab = (page, name) => link(page.getByRole("navigation", { name: "Related lists" }), name);

withAndWithoutScripts(() => {
  test("a tab has an address, and an older address opens the list that it has parameters for", async ({ page }) => {
    await open(page, "/courses/2");
    await tab(page, "Sections").click();
    await expect(page).toHaveURL(/tab=sections/);
    await expect(page.locator(".grid:visible")).toHaveAttribute("data-kind", "sections");
    await open(page, "/courses/2?sections-q=zzz");
    await link(page, "Clear").click();
    await expect(page).toHaveURL("/courses/2?tab=sections");
    await expect(page.locator(".grid:visible")).toHaveAttribute("data-kind", "sections");
  });

  test("a deleted student is restored at their own address", async ({ page }) => {
    await open(page, "/students/8");
    await openMenu(page, "More");
    await link(page, "Delete").click();
    await button(page, "Delete").click();
    await expect(notice(page)).toContainText("Deleted");
    await open(page, "/students/8");
    await button(page, "Restore").click();
    await expect(link(page, "Transcript")).toBeVisible();
    await hydrated(page);
    await expect(page.locator(".standing")).toBeVisible();
  });
});

test("another tab asks nothing and loses no unsaved cell, and a course is dropped in those words", async ({ page }) => {
  page.on("dialog", () => {
    throw new Error("asked about leaving");
  });
  await open(page, "/students/1");
  await link(row(page, "Chemistry"), "Drop").click();
  await expect(page.locator(".question")).toHaveText("Drop Carson Alexander from 1050 Chemistry?");
  await page.getByLabel("Yes, also").check();
  await button(page, "Drop").click();
  await expect(notice(page)).toContainText("Dropped Carson Alexander from 1050 Chemistry.");

  await focus(page, "Microeconomics", 3);
  await page.keyboard.type("zz");
  await tab(page, "Waitlists").click();
  await expect(link(page, "Add to waitlist").first()).toBeVisible();
  await expect(page.locator(".unsaved:visible")).toContainText("zz");
  await page.goBack();
  await expect(tab(page, "Enrollments")).toHaveAttribute("aria-current", "true");
  await expect(row(page, "Microeconomics")).toContainText("zz");
});

test("on a phone, the two values of a merge stand apart, each on one line", async ({ newBrowser, server }) => {
  const page = await newBrowser({ viewport: { width: 375, height: 700 } });
  const emails = ["carson.alexander@example.edu", "c.alexander1999@example.org"];
  for (const email of emails) await post(server, "/contacts", { last_name: "Alexander", email });
  await open(page, "/contacts/501/merge?from=502");
  const [one, other] = await Promise.all(emails.map((email) => page.locator("label", { hasText: email }).boundingBox()));
  expect(one.y + one.height).toBeLessThanOrEqual(other.y);
  expect(Math.max(one.height, other.height)).toBeLessThan(35);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});
