// Home, and removing the sample from there.

import { button, expect, link, notice, open, test } from "../support/fixtures";
import { post } from "../support/steps";

test("removing the sample asks again about work that came meanwhile, and can be undone", async ({ page, server, expectedErrors }) => {
  expectedErrors.push(/status of 409/);
  await open(page, "/");
  await link(page, "Remove the sample").click();
  await expect(page.getByText("Nothing else is affected.")).toBeVisible();
  await post(server, "/enrollments", { student: 8, course: 1 });
  await button(page, "Remove the sample").click();
  await expect(page.getByRole("alert")).toContainText("Nothing was removed");
  await expect(page.locator(".consequence")).toContainText("Olivetto, Nino in 1045 Calculus");

  await button(page, "Remove the sample").click();
  await expect(page.getByRole("heading", { name: "There are no records yet" })).toBeVisible();
  await notice(page).getByRole("button", { name: "Undo" }).click();
  await expect(page.locator(".tile", { hasText: "Enrollments" })).toContainText("12");
});
