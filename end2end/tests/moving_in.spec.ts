// From an empty Registrar and a workbook to a college.

import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { button, column, expect, hydrated, link, notice, onBothDatabases, open, row, test, withAndWithoutScripts } from "../support/fixtures";

const OFFICE = resolve(import.meta.dirname, "../../crates/store/tests/office.xlsx");
const MOVED_IN = "120 students, 6 instructors, 3 departments, 9 courses, 2 terms, 480 enrollments and 9 teaching assignments.";

async function upload(page, files: Record<string, string>, kind = "") {
  await open(page, `/import?kind=${kind}`);
  const chosen = Object.entries(files).map(([name, text]) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) }));
  await page.getByLabel("File", { exact: true }).setInputFiles(chosen);
  await button(page, "Upload").click();
}

test.describe("an empty Registrar", () => {
  test.use({ seed: null });

  onBothDatabases(() => {
    test("a workbook that is dropped on Home takes one button, and one Undo", async ({ page }) => {
      await open(page, "/");
      const dataTransfer = await page.evaluateHandle((bytes) => {
        const dragged = new DataTransfer();
        dragged.items.add(new File([new Uint8Array(bytes)], "office.xlsx"));
        return dragged;
      }, [...readFileSync(OFFICE)]);
      await page.locator("h1").dispatchEvent("drop", { dataTransfer });
      await expect(page.locator(".additions")).toHaveText(MOVED_IN);
      await expect(page.locator(".whole")).toContainText("“Portal password” is left out");
      await expect(page.locator(".decisions")).toHaveCount(0);
      expect(await page.content()).not.toContain("pw3754x");
      await button(page, "Import").click();
      await expect(page.locator(".report h2")).toHaveText(`Imported: ${MOVED_IN}`);

      const result = page.url();
      await open(page, "/students?q=00001");
      await expect(row(page, "Moreau, Noor")).toContainText("Okafor, Luis");
      await open(page, "/instructors");
      await expect(row(page, "Greer")).toContainText("BIO 210");
      await open(page, result);
      await button(page, "Undo this import").click();
      await expect(page.getByText("There are no records yet")).toBeVisible();
    });
  });

  withAndWithoutScripts((scripts) => {
    test("files that are chosen on Home are previewed, and exported again as one", async ({ page }) => {
      await open(page, "/");
      await page.getByLabel("Drop your workbook here").setInputFiles(OFFICE);
      if (!scripts) await button(page, "Preview").click();
      await button(page, "Import").click();
      await page.locator(".report").waitFor();
      await open(page, "/import");
      const [download] = await Promise.all([page.waitForEvent("download"), link(page, "export everything as one workbook").click()]);
      await page.getByLabel("File", { exact: true }).setInputFiles(await download.path());
      await button(page, "Upload").click();
      await expect(page.locator(".additions")).toHaveText("No new records.");
      await expect(page.locator(".whole")).toContainText("480 unchanged");
    });

    test("the living college has a term in progress, and Home says what is next", async ({ page }) => {
      await open(page, "/");
      await button(page, "Load a living college").click();
      await expect(notice(page)).toContainText("Added 320 students");
      await expect(page.getByRole("heading", { name: "Current term" })).toBeVisible();
      const chore = page.getByRole("link", { name: /^Collect the grades for/ });
      const [missing] = /\d+ enrollments/.exec(await chore.innerText());
      await chore.click();
      await expect(page.locator(".total")).toContainText(missing);
    });
  });

  test("an editor is told whom to ask about fields", async ({ newBrowser, server }) => {
    server.addUser("ed", "editor");
    const page = await newBrowser({ user: "ed" });
    await upload(page, { "students.csv": "Student ID,Name,Enrolled,Shoe\n1,Ida Fox,2024-09-01,38\n" });
    await expect(page.getByRole("alert")).toContainText("Ask admin");
    await button(page, "Import").click();
    await expect(page.locator(".report h2")).toHaveText("Imported: 1 student.");
    expect(server.run(["field", "list", "students"])).not.toContain("Shoe");
  });
});

const FAULTY = {
  "marks.csv": "Student ID,Course,Semester,Grade\n7001,1050,FA25,Z\n7001,2021,FA25,Z\n",
  "new.csv": "Student ID,Name,Shoe,<b>House</b>\n7001,Ida Fox,38,Elm\n",
};

withAndWithoutScripts(() => {
  test("proposals are changed and like faults corrected in the preview", async ({ page }) => {
    await upload(page, FAULTY);
    await page.getByLabel("Grade in marks.csv, Rows 2 and 3").fill("B");
    await page.getByLabel("Students: Shoe").uncheck();
    await page.getByLabel("Label for <b>House</b>").fill("Hall");
    await page.getByLabel("Name for FA25").fill("Fall 2025");
    await page.getByLabel("End of FA25").fill("2025-12-12");
    await button(page, "Import").click();
    await expect(page.getByRole("alert")).toContainText("The preview now has your changes");
    await button(page, "Import").click();
    await expect(page.locator(".report")).toContainText("“Fall 2025”, from 2025-09-01 to 2025-12-12");
    await open(page, "/enrollments?q=Fox");
    await expect(column(page, 4)).toHaveText(["B", "B"]);
    await open(page, "/students");
    await expect(page.locator("th[data-field^=custom]")).toHaveText(["Hall"]);
  });

  test("a colleague's change after the preview takes an overwrite", async ({ page, server }) => {
    await upload(page, { "students.csv": "Student ID,Email\nS000001,file@x.org\n" });
    await expect(page.locator(".whole")).toContainText("→ file@x.org");
    await server.api("PATCH", "/students/1", { email: "theirs@x.org" }, { "if-match": "*" });
    await button(page, "Import").click();
    await expect(page.locator(".decisions")).toContainText("theirs@x.org → file@x.org");
    // Its conflict is settled there too, and is not listed a second time.
    await expect(page.locator(".decisions").getByLabel("Keep what is stored")).toBeVisible();
    await expect(page.locator(".disputes")).toHaveCount(0);
    expect(await (await server.api("GET", "/students/1")).text()).toContain("theirs@x.org");
    await page.getByLabel("Overwrite").check();
    await button(page, "Update the preview").last().click();
    await expect(page.getByRole("heading", { name: "What will be changed" })).toBeVisible();
    await button(page, "Import").click();
    await expect(page.getByRole("heading", { name: "What was changed" })).toBeVisible();
  });

  test("a file of one kind names what it lacks once, and can go on to proposals", async ({ page }) => {
    await upload(page, { "a.csv": "Who,Shoe\nIda Fox,38\nBo Aho,40\n" }, "students");
    await expect(page.locator("[data-fixed=last_name]")).toBeVisible();
    await page.getByLabel("Field for Who").selectOption("Name");
    await expect(page.locator("[data-fixed=last_name]")).toBeHidden();
    await button(page, "Preview").click();
    await expect(page.locator(".report tbody td:nth-child(2)")).toHaveText(["Enrollment date"]);
    await button(page, "Propose fields for the other columns").click();
    await expect(page.getByLabel("Type for Shoe")).toHaveValue("number");
    await button(page, "Import").click();
    await expect(page.locator(".report h2")).toHaveText("Imported: 2 students.");
  });
});

test("the columns follow another sheet at once", async ({ page }) => {
  await open(page, "/import?kind=contacts");
  await page.getByLabel("File", { exact: true }).setInputFiles(OFFICE);
  await button(page, "Upload").click();
  await page.locator("select[name=sheet]").waitFor();
  await hydrated(page);
  await page.locator("select[name=sheet]").selectOption("Faculty");
  await expect(page.getByLabel("Field for Office")).toBeVisible();
});

test("the preview suits a screen reader and a phone", async ({ newBrowser }) => {
  const page = await newBrowser({ viewport: { width: 375, height: 700 } });
  await upload(page, FAULTY);
  await page.locator(".reading summary").first().click();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(await page.locator("main").evaluate((main) => main.scrollWidth)).toBeLessThanOrEqual(375);
});
