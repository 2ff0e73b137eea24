// Fields that a college may never use, and its own field that has the label of one.

import { button, expect, fill, link, notice, open, save, test, withAndWithoutScripts } from "../support/fixtures";

const header = (page, key) => page.locator(`th[data-field=${key}]`);

withAndWithoutScripts(() => {
  test("an own field's values move into the built-in one after a preview, and Undo takes them back", async ({ page, server }) => {
    server.run(["field", "add", "courses", "Description", "--type", "text"]);
    await open(page, "/courses/1/edit");
    await fill(page, { custom_description: "Atoms and bonds" });
    await save(page);
    await open(page, "/courses");
    await expect(header(page, "description")).toHaveCount(0);

    await open(page, "/settings");
    await link(page, "Move its values to the built-in field").click();
    await button(page, "Move values to the built-in field…").click();
    await expect(page.getByText("This moves the values of 1 course")).toBeVisible();
    await button(page, "Yes, do that").click();
    await expect(notice(page)).toContainText("Moved the values");
    await expect(button(page, "Bring back")).toBeVisible();
    expect(server.run(["export", "courses"])).toContain("Atoms and bonds");

    await notice(page).getByRole("button", { name: "Undo" }).click();
    await expect(button(page, "Move values to the built-in field…")).toBeVisible();
  });
});

test("a column that was ticked while it was empty stays when it comes into use", async ({ page }) => {
  await open(page, "/courses");
  await page.getByText("Columns", { exact: true }).click();
  const saved = page.waitForResponse((response) => response.request().postData()?.includes("courses.shown") ?? false);
  await page.getByRole("checkbox", { name: "Description" }).check();
  await saved;
  await open(page, "/courses/1/edit");
  await fill(page, { description: "Atoms", prerequisite_note: "Ask first" });
  await save(page);
  await open(page, "/courses");
  await expect(header(page, "description")).toBeVisible();
  await expect(header(page, "prerequisite_note")).toBeVisible();
  await expect(header(page, "max_credits")).toHaveCount(0);
});
