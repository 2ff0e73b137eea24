// Small things that an office does every day.

import { button, expect, field, hydrated, input, link, notice, open, row, test } from "../support/fixtures";
import { post } from "../support/steps";

const day = (fromToday) => new Date(Date.now() + fromToday * 86_400_000).toISOString().slice(0, 10);
const term = (server, name, start) => post(server, "/terms", { name, start_date: day(start), end_date: day(start + 10) });

test("grades are pasted into the gradebook one a row, or by number", async ({ newBrowser }) => {
  const page = await newBrowser({ permissions: ["clipboard-read", "clipboard-write"] });
  await open(page, "/courses/2/gradebook");
  const grades = page.locator(".gradebook tbody input");
  const paste = async (text, expected) => {
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await grades.first().press("Control+v");
    await expect.poll(() => grades.evaluateAll((all) => all.map((one) => one.value).join())).toBe(expected);
  };
  await paste("B\r\nC\r\nD\r\n", "B,C,D");
  await page.keyboard.press("Control+Enter");
  await expect(notice(page)).toContainText("Saved 3 enrollments");
  await paste("S000004\tF\nS000001\tA-\n", "A-,C,F");
  await paste("S000003\tA\nS000002\tA\n", "A-,C,F");
  await expect(page.locator(".gradebook .banner")).toContainText("“S000002 A” has no number");
});

test("a closed term's gradebook is read-only to its instructor, and says why", async ({ page, newBrowser, server }) => {
  const old = await term(server, "Long ago", -100);
  await post(server, "/enrollments", { student: 8, course: 2, term: old });
  server.addUser("candace", "instructor", "--instructor", "I000004");
  const hers = await newBrowser({ user: "candace" });
  await open(hers, `/courses/2/gradebook?term=${old}`);
  await expect(hers.locator(".gradebook")).toContainText("Grading for Long ago closed on");
  await expect(hers.locator(".gradebook tbody input")).toBeDisabled();
  await expect(hers.locator("#save-grades")).toBeHidden();
  await open(page, `/courses/2/gradebook?term=${old}`);
  await expect(page.locator(".gradebook tbody input")).toBeEnabled();
});

test("between terms, students are enrolled in the next", async ({ page, server }) => {
  for (const [name, start] of [["Past", -50], ["Later", 200], ["Next", 20]]) await term(server, name, start);
  await open(page, "/courses/2/enroll");
  await expect(field(page, "term").getByRole("combobox")).toHaveValue("Next");
});

test("Home says when more courses lack grades than it lists", async ({ page, server }) => {
  const now = await term(server, "Now", -5);
  for (let n = 0; n < 14; n++) {
    const course = await post(server, "/courses", { number: `X${n}`, title: "T", credits: 3, department: 1 });
    await post(server, "/enrollments", { student: 1, course, term: now });
  }
  await open(page, "/");
  await link(page, "Other courses lack 2 more: see them all").click();
  await expect(page.locator(".total")).toHaveText("14 enrollments");
});

test("unticking a row drops the preview of Set a field, and keeps the value", async ({ page }) => {
  await open(page, "/contacts?size=10");
  await page.getByLabel("Select every row").check();
  await button(page, "Set a field…").click();
  await page.getByLabel("Field to set").selectOption("City");
  await page.getByLabel("New value").fill("Oslo");
  await button(page, "Preview").click();
  await expect(button(page, "Change 10 contacts")).toBeVisible();
  await page.getByLabel("Select this row").first().uncheck();
  await expect(button(page, "Change 10 contacts")).toHaveCount(0);
  await button(page, "Preview").click();
  await button(page, "Change 9 contacts").click();
  await expect(row(page, "Oslo")).toHaveCount(9);
});

test("Save and close leads back to the roster's tab", async ({ page, server }) => {
  const now = await term(server, "Now", -5);
  await post(server, "/enrollments", { student: 8, course: 2, term: now });
  await open(page, `/courses/2?enrollments-term=${now}`);
  await link(row(page, "Olivetto"), "Edit").click();
  await hydrated(page);
  await input(page, "credits").fill("2");
  await button(page, "Save and close").click();
  await expect(page).toHaveURL(`/courses/2?enrollments-term=${now}`);
});
