import { readFileSync } from "node:fs";
import { button, column, expect, hydrated, link, notice, open, test, withAndWithoutScripts } from "../support/fixtures";

withAndWithoutScripts((scripts) => {
  test("a file is mapped, previewed, imported without its faulty row, and undone", async ({ page }) => {
    await open(page, "/students");
    await link(page.locator(".actions"), "Import").click();
    const file = "Pupil;Nom de famille;First name;Shoe\nS000005;Li;Yanni;38\n00123;Núñez;José;42\n00124;;Nobody;40\n";
    await page.getByLabel("File", { exact: true }).setInputFiles({ name: "new.csv", mimeType: "text/csv", buffer: Buffer.from(file) });
    await button(page, "Upload").click();
    await page.getByLabel("Field for Pupil").selectOption("Student ID");
    await page.getByLabel("Field for Nom de famille").selectOption("Last name");
    await page.getByLabel("Enrollment date").fill("2024-09-01");
    await button(page, "Preview").click();

    const report = page.locator(".report");
    await expect(report).toContainText("Preview: 1 new, 1 changed, 0 unchanged, 1 faulty");
    await expect(report).toContainText("First name: Yan → Yanni");
    await expect(report).toContainText("Columns left out: Shoe");
    // A choice that was changed after the preview gets a preview of its own.
    await hydrated(page);
    await page.getByLabel("Enrollment date").fill("2024-09-02");
    await page.getByLabel("Import only the good rows").check();
    if (!scripts) {
      await button(page, "Import").click();
      await expect(report).toContainText("Nothing was imported");
    }
    await expect(report).toContainText("Enrollment date: 2024-09-02");
    await page.getByLabel("Import only the good rows").check();
    await button(page, "Import").click();
    await expect(report).toContainText("Imported: 1 new, 1 changed");
    await hydrated(page);
    await button(page, "Undo this import").click();
    await expect(notice(page)).toContainText("Undone");
    await expect(column(page, 1)).toHaveCount(8);
  });

  test("a tie is asked about, and the header row and the encoding are obeyed", async ({ page }) => {
    await open(page, "/import?kind=contacts");
    const buffer = Buffer.from("First name,Last name\nSurname,Surname,Given,Mobile,Home phone\nMu\x96oz,Ruiz,Jos\x8e,,555 0101\n", "latin1");
    await page.getByLabel("File", { exact: true }).setInputFiles({ name: "old.csv", mimeType: "text/csv", buffer });
    await button(page, "Upload").click();
    await page.getByLabel("Encoding").selectOption("macintosh");
    await page.getByLabel("Header row").fill("2");
    await button(page, "Preview").click();
    await expect(page.getByRole("alert")).toContainText("could each be read as Last name");
    await page.getByLabel("Field for Surname").first().selectOption("Last name");
    await button(page, "Preview").click();

    const report = page.locator(".report");
    await expect(report).toContainText("Preview: 1 new, 0 changed, 0 unchanged, 0 faulty, 0 flagged, 1 left out");
    await expect(report).toContainText("Row 1 was left out");
    await page.getByLabel("Header row").fill("3");
    await button(page, "Preview").click();
    await expect(page.getByRole("alert")).toContainText("No column is a field");
    await page.getByLabel("Header row").fill("2");
    await button(page, "Preview").click();
    await page.getByLabel("Field for Surname").first().selectOption("Last name");
    await button(page, "Preview").click();
    await button(page, "Import").click();
    await expect(report).toContainText("Imported: 1 new");
    await expect(report).toContainText("New: Muñoz, José");
    await expect(report).toContainText("555 0101");
  });

  for (const kind of ["contacts", "all"]) {
    test(`a guessed encoding is shown with its words, and can be corrected (${kind})`, async ({ page }) => {
      await open(page, `/import?kind=${kind}`);
      const buffer = Buffer.from("First name,Last name\nH\xe9l\xe8ne,Li\n", "latin1");
      await page.getByLabel("File", { exact: true }).setInputFiles({ name: "contacts.csv", mimeType: "text/csv", buffer });
      await button(page, "Upload").click();
      const guess = page.locator(".news").getByText("not Unicode");
      await expect(guess).toContainText("read as windows-1250: “Hélčne”");
      await expect(page.getByText("not Unicode")).toHaveCount(1);
      await expect(guess).not.toContainText("--");
      await hydrated(page);
      await page.getByLabel("Encoding").selectOption("windows-1252");
      await button(page, kind === "all" ? "Update the preview" : "Preview").last().click();
      await expect(guess).toHaveCount(0);
      await expect(page.locator(".mapping")).toContainText("Hélène");
    });
  }

  test("the grid's filter and sort are exported", async ({ page }) => {
    await open(page, "/courses?q=econ&sort=-number");
    await page.locator("summary", { hasText: "Export" }).click();
    const [download] = await Promise.all([page.waitForEvent("download"), link(page, "CSV").first().click()]);
    expect(readFileSync(await download.path(), "utf8")).toBe(
      "\ufeffid,version,number,title,credits,department,repeatable,prerequisites,description,max_credits,prerequisite_note\r\n7,1,4041,Macroeconomics,3,Economics,No,,,,\r\n6,1,4022,Microeconomics,3,Economics,No,,,,\r\n",
    );
  });
});
