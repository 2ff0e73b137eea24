// The keys that a spreadsheet has taught people.

import { column, expect, notice, open, row, test } from "../support/fixtures";

const cell = (page, text, index) => row(page, text).locator(`td:nth-child(${index + 1})`);
const focus = (page, text, index) => cell(page, text, index).click({ position: { x: 3, y: 3 } });
const press = async (page, ...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};
const anyVersion = { "if-match": "*" };

test("what is undone is redone, in order, unless a colleague has changed it since", async ({ page, server }) => {
  await open(page, "/courses");
  await focus(page, "1045", 3);
  await page.keyboard.type("1\n2\n");
  // Under Caps Lock, the key is a capital without Shift.
  await press(page, "Control+z", "Control+Z");
  await expect(cell(page, "1045", 3)).toHaveText("4");
  await press(page, "Control+Shift+Z");
  await expect(cell(page, "1045", 3)).toHaveText("1");
  await expect(notice(page)).toContainText("Redone");
  await server.api("PATCH", "/courses/2", { credits: 9 }, anyVersion);
  await press(page, "Control+y");
  await expect(notice(page)).toContainText("Nothing was redone");
  await press(page, "Control+z");
  await expect(cell(page, "1045", 3)).toHaveText("4");
  await expect(cell(page, "1050", 3)).toHaveText("9");
  await page.keyboard.type("7\n");
  await press(page, "Control+y");
  await expect(notice(page)).toContainText("There is nothing to redo here.");
});

test("a chip takes away one value of several", async ({ page }) => {
  await open(page, "/enrollments?grade.is=A&grade.is=C&grade.not=B");
  await expect(page.locator(".chip")).toHaveText(["Grade: A ×", "Grade: C ×", "Grade: not B ×"]);
  await page.locator(".chip").first().click();
  await expect(page).toHaveURL("/enrollments?grade.is=C&grade.not=B");
  await expect(column(page, 4)).toHaveText(["C"]);
});
