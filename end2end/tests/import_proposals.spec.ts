// A choice that a file brings is proposed, and the list leaves again as a French spreadsheet wants it.

import { readFileSync } from "node:fs";
import { button, expect, hydrated, link, open, test } from "../support/fixtures";

test("a new choice is proposed, and the list is exported with semicolons", async ({ page, server }) => {
  server.run(["field", "add", "courses", "Level", "--type", "choice", "--choices", "Basic"]);
  await open(page, "/import?kind=all");
  const buffer = Buffer.from("Course number;Title;Credits;Level\n1050;Chemistry;1,5;Advanced\n");
  await page.getByLabel("File", { exact: true }).setInputFiles({ name: "courses.csv", mimeType: "text/csv", buffer });
  await button(page, "Upload").click();
  await expect(page.getByLabel("Level of courses: Advanced")).toBeChecked();
  await hydrated(page);
  await button(page, "Import").click();
  await expect(page.locator(".report")).toContainText("Add the choice “Advanced”");

  await open(page, "/courses?q=1050");
  await page.locator("summary", { hasText: "Export" }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), link(page, "CSV with semicolons").first().click()]);
  expect(download.suggestedFilename()).toBe("courses.csv");
  expect(readFileSync(await download.path(), "utf8")).toContain(";1050;Chemistry;1,5;Engineering;No;;Advanced;;;\r\n");
});
