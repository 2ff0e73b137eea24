// Cancelling a section, and the notices that name who gets a seat from a waitlist.

import { button, expect, field, link, notice, open, save, input, test } from "../support/fixtures";

test.beforeEach(async ({ server }) => {
  await server.api("POST", "/terms", { name: "Fall", start_date: "2999-09-01", end_date: "2999-12-20", registration_opens: "2020-01-01T09:00:00Z" });
  for (const code of ["A", "B"]) await server.api("POST", "/sections", { course: 1, term: 1, code, capacity: code === "A" ? 2 : 1 });
  for (const student of [1, 2]) await server.api("POST", "/enrollments", { student, section: 1 });
  await server.api("POST", "/waits", { student: 3, section: 1 });
});

test("the office sees who does not fit, cancels a section, and undoes it", async ({ page }) => {
  await open(page, "/sections/1");
  await link(page, "Cancel section").click();
  await page.getByLabel("Move the students to").selectOption("2");
  await expect(page.getByRole("row", { name: "head of the waitlist" })).toContainText("1045 section B is full.");
  await button(page, "Cancel section").click();
  await expect(notice(page)).toContainText("1 student moved and 1 student put first on the waitlist");
  await expect(page.getByText("This section is cancelled")).toBeVisible();
  await button(notice(page), "Undo").click();
  await expect(link(page, "Cancel section")).toBeVisible();
  await expect(page.locator(".record-summary [data-field=enrolled] dd")).toHaveText("2");
});

test("a save that frees a seat says who gets it", async ({ page }) => {
  await open(page, "/sections/1/edit");
  await expect(field(page, "goes_with")).toHaveCount(0);
  await input(page, "capacity").fill("3");
  await save(page);
  await expect(notice(page)).toContainText("gets a seat in 1045 section A.");
});
