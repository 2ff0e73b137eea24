// With JavaScript, the import page takes a choice in place, and keeps it whatever becomes of the request.

import type { Page } from "@playwright/test";
import { button, expect, hydrated, open, test } from "../support/fixtures";

const PUPILS = "Pupil,Last name,First name,Enrolled,Post\nA1,Fox,Ida,2025-09-01,ida@x.org\n";

test.use({ seed: null });

/** Gives the addresses of the documents that are loaded after the upload's own page. */
async function upload(page: Page, kind: string, text: string) {
  await open(page, `/import?kind=${kind}`);
  await page.getByLabel("File", { exact: true }).setInputFiles({ name: "list.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await button(page, "Upload").click();
  await page.locator("form.import").waitFor();
  await hydrated(page);
  const documents: string[] = [];
  page.on("request", (request) => request.isNavigationRequest() && documents.push(request.url()));
  return documents;
}

test("a choice about a file of one kind is previewed at once, and one press imports it", async ({ page }) => {
  const documents = await upload(page, "students", PUPILS);
  await page.getByLabel("Field for Pupil").focus();
  await page.getByLabel("Field for Pupil").selectOption("Student ID");
  await expect(page.locator(".report")).toContainText("Student ID: A1");
  await expect(page.getByLabel("Field for Pupil")).toBeFocused();
  await page.getByLabel("Field for Post").selectOption("Email");
  await expect(page.locator(".report")).toContainText("Email: ida@x.org");
  await button(page, "Import").click();
  await expect(page.locator(".report h2")).toContainText("Imported: 1 new");
  expect(documents).toEqual([]);
});

test("a workbook's choices wait for its button, and load no document", async ({ page }) => {
  const documents = await upload(page, "all", "Student ID,Name,Enrolled,Shoe\n1,Ida Fox,2025-09-01,38\n");
  let runs = 0;
  page.on("request", (request) => request.url().endsWith("/import/run") && runs++);
  await page.getByLabel("Label for Shoe").fill("Shoe size");
  await page.getByLabel("Type for Shoe").selectOption("text");
  await expect(page.getByText("The preview lacks your latest changes")).toBeVisible();
  await button(page, "Update the preview").click();
  await expect(page.getByText("Nothing is written until you import")).toBeVisible();
  expect(runs).toBe(1);
  await button(page, "Import").click();
  await expect(page.locator(".report")).toContainText("Add the field “Shoe size” to students (text)");
  expect(documents).toEqual([]);
});

for (const lost of ["/import/run", "/fn/open_import"]) {
  test(`choices survive a failure of ${lost}, and are not imported unseen`, async ({ page, expectedErrors }) => {
    expectedErrors.push(/ERR_FAILED/);
    await upload(page, "students", PUPILS);
    await page.getByLabel("Field for Pupil").selectOption("Student ID");
    await expect(page.locator(".report")).toContainText("Student ID: A1");

    await page.route(`**${lost}`, (route) => route.abort());
    await page.getByLabel("Field for Post").selectOption("Email");
    await expect(page.getByRole("alert")).toContainText("Could not preview, try again");
    await expect(page.getByLabel("Field for Post")).toHaveValue("email");

    await page.unroute(`**${lost}`);
    await button(page, "Import").click();
    await expect(page.locator(".report")).toContainText(/Preview: 1 new.*Email: ida@x.org/);
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}

test("what is chosen while a preview is on its way goes into the next one", async ({ page }) => {
  await upload(page, "students", PUPILS);
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/import/run", (route) => released.then(() => route.continue()));
  await page.getByLabel("Field for Pupil").selectOption("Student ID");
  await expect(page.getByLabel("Progress")).toBeVisible();
  await page.getByLabel("Field for Post").selectOption("Email");
  await expect(button(page, "Import")).toBeDisabled();
  release();
  await expect(page.locator(".report")).toContainText(/Student ID: A1.*Email: ida@x.org/);
});

test("two columns are swapped by way of a choice that is refused", async ({ page }) => {
  await upload(page, "students", "Student ID,Last name,First name,Enrolled\n1,Ida,Fox,2025-09-01\n");
  await page.getByLabel("Field for Last name").selectOption("First name");
  await expect(page.getByRole("alert")).toBeVisible();
  await expect(page.getByLabel("Field for Last name")).toHaveValue("first_name");
  await page.getByLabel("Field for First name").selectOption("Last name");
  await expect(page.locator(".report")).toContainText("New: Fox, Ida");
});
