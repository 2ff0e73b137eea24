// Permits and rosters: an instructor lets a student in, and the office's file frees seats.

import AxeBuilder from "@axe-core/playwright";
import { button, expect, hydrated, notice, open, test, withAndWithoutScripts } from "../support/fixtures";
import { post } from "../support/steps";

async function addSection(server) {
  const term = await post(server, "/terms", { name: "Fall 2999", start_date: "2999-09-01", end_date: "2999-12-20" });
  return post(server, "/sections", { course: 2, term, code: "A", instructors: [1] });
}

test("a permit is given and taken back on a phone", async ({ page, server }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await open(page, `/sections/${await addSection(server)}/permits`);
  await page.getByLabel("Student ID or email").fill("S000002");
  await page.getByLabel("Even if the section is full").check();
  await button(page, "Give a permit").click();
  await expect(notice(page)).toContainText("Gave a permit to Alonso");
  await expect(page.locator(".permits li")).toContainText("over capacity");
  await expect(page.getByLabel("Student ID or email")).toHaveValue("");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.getByRole("button", { name: /^Take back/ }).click();
  await expect(page.locator(".permits")).toContainText("Nobody has a permit");
});

withAndWithoutScripts(() => {
  test("a roster frees seats once its tick is set", async ({ page, server }) => {
    const section = await addSection(server);
    await post(server, "/enrollments", { student: 8, section });
    await open(page, "/import?kind=enrollments");
    const buffer = Buffer.from("Student ID,Course,Term,Section,Status\nS000008,1050,Fall 2999,A,Dropped\n");
    await page.getByLabel("File", { exact: true }).setInputFiles({ name: "roster.csv", mimeType: "text/csv", buffer });
    await button(page, "Upload").click();
    await hydrated(page);
    await button(page, "Preview").click();
    const report = page.locator(".report");
    await expect(report).toContainText("1 left out");
    await hydrated(page);
    await page.getByLabel("Apply drops").check();
    await button(page, "Use these answers").click();
    await expect(report).toContainText("1 dropped, 0 withdrawn");
    await button(page, "Import").click();
    await expect(report).toContainText("Imported: 0 new, 0 changed, 0 unchanged, 0 faulty, 0 flagged, 1 dropped");
  });
});
