// What a file leaves open is asked, on the page and by the command, and the answer is obeyed.

import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Page } from "@playwright/test";
import { button, expect, hydrated, open, row, test, withAndWithoutScripts } from "../support/fixtures";

const fixture = (name: string) => resolve(import.meta.dirname, "../../crates/store/tests/misread/files", name);
const csv = (text: string) => ({ name: "list.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
const IN_FRENCH = "N° étudiant,Last name,First name,Enrolled,Courriel\n2024001,Roux,Léa,2025-09-01,lea@x.fr\n";

async function upload(page: Page, kind: string, file: string | ReturnType<typeof csv>) {
  await open(page, `/import?kind=${kind}`);
  await page.getByLabel("File", { exact: true }).setInputFiles(file);
  await button(page, "Upload").click();
}

async function preview(page: Page, kind: string, file: string | ReturnType<typeof csv>) {
  await upload(page, kind, file);
  if (kind !== "all") await button(page, "Preview").click();
}

test.use({ seed: null });

for (const kind of ["all", "students"]) {
  withAndWithoutScripts((scripts) => {
    test(`an unknown status is asked about once (${kind})`, async ({ page }) => {
      await preview(page, kind, fixture("inactive.xlsx"));
      await page.locator("#questions").waitFor();
      await hydrated(page);
      await page.getByLabel("What does “Inactive” mean").selectOption("On leave");
      // An answer that the preview did not have is shown before it is imported.
      if (scripts && kind !== "all") {
        await expect(page.locator(".report h2")).toContainText("Preview: 4 new");
      } else {
        await button(page, "Import").click();
        await expect(page.getByText("Nothing is imported yet")).toBeVisible();
      }
      await button(page, "Import").click();
      await expect(page.locator(".report h2")).toContainText("Imported: 4");
      await open(page, "/students?status=on_leave");
      await expect(row(page, "Baker")).toBeVisible();
      await expect(row(page, "Cruz")).toHaveCount(0);
    });
  });

  test(`people with no number are the same or others (${kind})`, async ({ page, server }) => {
    server.run(["import", "all", fixture("nonum.xlsx"), "--accept"]);
    await preview(page, kind, fixture("nonum2.xlsx"));
    await page.getByLabel("Are they the same people, or others?").selectOption("The same people");
    await page.getByLabel("Who Baker, Bo is").selectOption("Another person");
    await button(page, "Use these answers").click();
    await expect(page.getByText("1 new, 1 changed")).toBeVisible();
    await button(page, "Import").click();
    await expect(page.locator(".report h2")).toContainText("Imported: 1");
  });

  test(`an open decimal mark is asked for (${kind})`, async ({ page, server }) => {
    const scores = (score: string) => `Student ID;Name;Enrolled;Score\n1;Ida Fox;2025-09-01;${score}\n`;
    writeFileSync(join(server.folder, "first.csv"), scores("1"));
    server.run(["import", "all", "first.csv", "--accept"]);
    writeFileSync(join(server.folder, "next.csv"), scores("12,125"));
    expect(server.run(["import", kind, "next.csv", "--dry-run", "--decimal-mark", "comma"])).toContain("→ 12.125");
    await preview(page, kind, csv(scores("12,125")));
    await expect(page.getByText("could have decimals or thousands")).toBeVisible();
    await page.locator("[name=decimal_commas]").selectOption("Decimal comma (1.234,5)");
    await button(page, kind === "all" ? "Update the preview" : "Preview").last().click();
    await expect(page.getByText("Score: 1 → 12.125")).toBeVisible();
  });

  test(`the column of numbers is asked for, and the mapping remembered (${kind})`, async ({ page }) => {
    await upload(page, kind, csv(IN_FRENCH));
    await expect(page.getByText("Which column holds the students' numbers?")).toBeVisible();
    await page.getByLabel("Field for N° étudiant").selectOption("Student ID");
    await page.getByLabel("Field for Courriel").selectOption("Email");
    await button(page, kind === "all" ? "Update the preview" : "Preview").last().click();
    await button(page, "Import").click();
    await expect(page.locator(".report h2")).toContainText("Imported: 1");
    await preview(page, kind, csv(IN_FRENCH.replace("lea@", "roux@")));
    await expect(page.getByText("Email: lea@x.fr → roux@x.fr")).toBeVisible();
  });
}

test("rows that are left out are counted, long numbers start unticked, and a new field is obeyed", async ({ page }) => {
  const header = "Student ID,Name,Enrolled,Role,Door PIN,N° sécurité sociale\n";
  await upload(page, "all", csv(`${header}1,Ida Fox,2025-09-01,Student,4711,185057800608436\n2,Bo Aho,,Teacher,,\n`));
  await expect(page.getByText("1 new, 1 left out")).toBeVisible();
  await expect(page.getByText("1 row is left out, being of the role Teacher").first()).toBeVisible();
  await expect(page.getByLabel("Students: N° sécurité sociale")).not.toBeChecked();
  await expect(page.getByText("may be national id or bank numbers")).toBeVisible();
  expect(await page.content()).not.toContain("185057800608436");
  await page.locator(".reading summary").click();
  await page.getByLabel("Field for Door PIN").selectOption("A new field");
  await button(page, "Update the preview").last().click();
  await expect(page.getByLabel("Students: Door PIN")).toBeChecked();
});

test("an empty file that is dropped on Home gets a message, in a page that works", async ({ page, expectedErrors }) => {
  expectedErrors.push(/status of 400/);
  await open(page, "/");
  await page.getByLabel("Drop your workbook here").setInputFiles(csv(""));
  await expect(page.getByRole("alert")).toContainText("The file is empty.");
  await hydrated(page);
  await page.getByLabel("File", { exact: true }).setInputFiles(csv("Student ID,Name,Enrolled\n1,Ida Fox,2025-09-01\n"));
  await button(page, "Upload").click();
  await expect(page.locator(".additions")).toHaveText("1 student.");
});

test("each question has a flag", ({ server }) => {
  const run = (file: string, ...flags: string[]) => server.run(["import", "all", file, "--accept", ...flags]);
  const written = (text: string) => {
    writeFileSync(join(server.folder, "list.csv"), text);
    return "list.csv";
  };
  run(fixture("nonum.xlsx"));
  expect(() => run(fixture("nonum2.xlsx"))).toThrow(/--namesakes same/);
  expect(run(fixture("nonum2.xlsx"), "--namesakes", "same")).toContain("2 changed");
  expect(() => run(fixture("inactive.xlsx"))).toThrow(/What does “Inactive” mean\?/);
  expect(run(fixture("inactive.xlsx"), "--value", "Status:Inactive=Withdrawn")).toContain("4 new");
  expect(() => run(written(IN_FRENCH))).toThrow(/--number-column 'N° étudiant'/);
  expect(run(written(IN_FRENCH), "--number-column", "N° étudiant")).toContain("1 new");
  expect(run(written(IN_FRENCH))).toContain("1 unchanged");
  const numbers = written("Student ID,Last name,First name,Sécu\n100,Abbott,Amy,185057800608436\n");
  expect(run(numbers)).toContain("Proposed: Add the field “Sécu”");
  expect(run(numbers, "--new-field", "Sécu")).toContain("Accepted: Add the field “Sécu”");
});
