// A file that is imported again, after a colleague has edited its records.

import { resolve } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { button, expect, fill, hydrated, input, onBothDatabases, open, save, shown, test, withAndWithoutScripts } from "../support/fixtures";

const workbook = (name) => resolve(import.meta.dirname, "../../crates/store/tests/files", name);

async function preview(page, files) {
  await open(page, "/");
  await page.getByLabel("Drop your workbook here").setInputFiles(files);
}

async function imported(page) {
  await button(page, "Import").click();
  await expect(page.locator(".report h2").first()).toContainText("Imported");
}

async function found(server, path) {
  return (await (await server.api("GET", path)).json()).items;
}

test.describe("an empty Registrar", () => {
  test.use({ seed: null });

  onBothDatabases(() => {
    test("a corrected workbook leaves a colleague's changes alone", async ({ page, newBrowser, server }) => {
      await preview(page, workbook("alder.xlsx"));
      await imported(page);

      server.addUser("vera", "editor");
      const colleague = await newBrowser({ user: "vera" });
      const [[sean], [john]] = [await found(server, "/students?number=1003"), await found(server, "/students?number=1005")];
      const ungraded = (await found(server, "/enrollments?size=500")).find((one) => !one.grade);
      await open(colleague, `/students/${sean.id}/edit`);
      await fill(colleague, { email: "sean@example.org" });
      await save(colleague);
      await open(colleague, `/students/${john.id}/edit`);
      await input(colleague, "status").selectOption("Withdrawn");
      await save(colleague);
      await open(colleague, `/enrollments/${ungraded.id}/edit`);
      await input(colleague, "grade").selectOption("B");
      await save(colleague);

      await preview(page, workbook("alder.xlsx"));
      await expect(page.locator(".disputes h2")).toHaveText("3 changes made here stay");
      await preview(page, workbook("corrected.xlsx"));
      await expect(page.locator(".whole")).toContainText("5 Elm St → 99 Oak St");
      await expect(page.locator(".disputes tr", { hasText: "O'Brien" })).toContainText(/sean@example.org.*by vera.*s2@alder.edu/);
      await expect(page.locator(".disputes tr", { hasText: "Smith" })).toContainText(/Withdrawn.*by vera.*Active/);
      expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
      await imported(page);

      await open(page, `/students/${sean.id}`);
      await expect(shown(page, "email")).toHaveText("sean@example.org");
      await expect(shown(page, "custom_street")).toHaveText("99 Oak St");
      await open(page, `/students/${john.id}`);
      await expect(shown(page, "status")).toHaveText("Withdrawn");
      await open(page, `/enrollments/${ungraded.id}`);
      await expect(shown(page, "grade")).toHaveText("B");
    });
  });

  withAndWithoutScripts((scripts) => {
    for (const kind of ["all", "students"]) {
      test(`each cell and record is decided alone, in an import of ${kind}`, async ({ page, server }) => {
        const upload = async (mail) => {
          const rows = ["Aho", "Dee", "Fox", "Kim", "Lee"].map((name, at) => `${at + 1},${name},Jo,2024-09-01,${mail(name)}@x.org\n`);
          const buffer = Buffer.from(`Student ID,Last name,First name,Enrollment date,Email\n${rows.join("")}`);
          await open(page, `/import?kind=${kind}`);
          await page.getByLabel("File", { exact: true }).setInputFiles({ name: "students.csv", mimeType: "text/csv", buffer });
          await button(page, "Upload").click();
          if (kind === "students") await button(page, "Preview").click();
        };
        await upload((name) => name);
        await imported(page);
        for (const id of [1, 2, 3, 4]) await server.api("PATCH", `/students/${id}`, { email: "hand@x.org" }, { "if-match": '"1"' });
        await server.api("DELETE", "/students/5", undefined, { "if-match": '"1"' });

        await upload((name) => (["Aho", "Dee"].includes(name) ? "file" : name));
        await expect(page.locator(".disputes h2")).toHaveText(["2 conflicts", "2 changes made here stay", "1 record is not added again"]);
        await hydrated(page);
        const choose = (name, label) => page.locator(".disputes tr", { hasText: name }).getByLabel(label).check();
        await choose("Aho", "Use the file's");
        await choose("Dee", "Keep what is stored");
        await choose("Fox", "Use the file's");
        await choose("Lee", "Add it again");
        if (scripts && kind !== "all") {
          await expect(page.locator(".disputes h2").last()).toContainText("and 1 is added");
        } else {
          await button(page, "Import").click();
          await expect(page.getByText("Nothing is imported yet")).toBeVisible();
        }
        await imported(page);
        const emails = (await found(server, "/students?sort=number")).map((one) => one.email);
        expect(emails).toEqual(["file@x.org", "hand@x.org", "Fox@x.org", "hand@x.org", "Lee@x.org"]);
      });
    }
  });
});
