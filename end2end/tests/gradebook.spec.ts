// Pasting into the gradebook, the term that it opens, and enrollments that move or go with their grades.

import { button, expect, input, link, notice, open, row, save, test, withAndWithoutScripts } from "../support/fixtures";
import { focus, paste, post } from "../support/steps";

const BOOK = "/courses/2/gradebook";
const grade = (page, student) => page.getByRole("textbox", { name: student });
const day = (fromToday) => new Date(Date.now() + fromToday * 86_400_000).toISOString().slice(0, 10);
const expectInputs = (page, expected) => expect.poll(() => page.locator(".gradebook tbody input").evaluateAll((all) => all.map((one) => one.value).join())).toBe(expected);

/** The office changes Anand's enrollment in Chemistry. */
async function change(server, values) {
  expect((await server.api("PATCH", "/enrollments/7", values, { "if-match": "*" })).status).toBe(200);
}
const stored = async (server) => (await (await server.api("GET", "/enrollments/7")).json()).grade;

withAndWithoutScripts(() => {
  test.use({ live: false });

  test("rows are pasted into the box, and the column is asked for where no header tells", async ({ page, server }) => {
    await change(server, { grade: "W" });
    await open(page, BOOK);
    await page.getByText("Paste from a spreadsheet").click();
    await page.getByLabel("Rows with a student's number").fill("Carson Alexander\tC\tA\nAnand, Arturo\tF\tA\n");
    await button(page, "Fill in the grades").click();
    await expect(page.getByRole("alert")).toContainText("Choose the column");
    await expectInputs(page, "A,W,B");
    await button(page, "Column 2: C, F").click();
    await expect(page.getByRole("alert")).toContainText("The W for Anand, Arturo stays");
    await expectInputs(page, "C,W,B");
    await save(page);
    await open(page, BOOK);
    await expectInputs(page, "C,W,B");
  });

  test("between terms, the gradebook is that of the term that has ended", async ({ page, server }) => {
    for (const [name, start] of [["Past", -20], ["Next", 20]]) {
      const term = await post(server, "/terms", { name, start_date: day(start), end_date: day(Number(start) + 10) });
      await post(server, "/enrollments", { student: 8, course: 2, term });
    }
    await open(page, "/courses/2");
    await link(page, "Gradebook").click();
    await expect(page.locator(".gradebook")).toBeVisible();
    await expect(page.locator(".tabs [aria-current]")).toHaveText("Past");
    await link(page, "Next").click();
    await expect(page.locator(".gradebook")).toContainText("Next has not begun");
  });

  test("a grade stays out of an enrollment that was given to another student", async ({ page, server }) => {
    await open(page, BOOK);
    await grade(page, "Anand").fill("F");
    await grade(page, "Barzdukas").fill("C");
    await change(server, { student: 8 });
    await button(page, "Save").click();
    await expect(page.locator("tr", { hasText: "Anand" })).toContainText("No longer enrolled here");
    await save(page);
    await open(page, BOOK);
    await expectInputs(page, "A,C,");
  });

  test("deleting a graded enrollment names the grade, and needs a tick", async ({ page, server }) => {
    await change(server, { grade: "B+" });
    await open(page, "/enrollments/7/delete");
    await button(page, "Drop").click();
    expect(await stored(server)).toBe("B+");
    await page.getByLabel("Yes, also delete the grade B+").check();
    await button(page, "Drop").click();
    await expect(notice(page)).toContainText("Dropped Arturo Anand from 1050 Chemistry.");
  });
});

test("an export that is pasted into a student's input is read by its header", async ({ newBrowser }) => {
  const page = await newBrowser({ permissions: ["clipboard-read", "clipboard-write"] });
  await open(page, BOOK);
  await grade(page, "Alexander").focus();
  const rows = "7\t1\tS000003\tAnand, Arturo\tC\tA\n";
  await paste(page, `id\tversion\tstudent\tstudent_name\tgrade\tsection\n${rows}`);
  await expectInputs(page, "A,C,B");
  await paste(page, rows.replace("C", "D"));
  await expect(button(page, "Column 5: D")).toBeFocused();
  await page.keyboard.press("Enter");
  await expectInputs(page, "A,D,B");
});

test("a move that is seen live takes no typed grade along, in the gradebook or the form", async ({ page, newBrowser, server }) => {
  const [form, untouched] = [await newBrowser(), await newBrowser()];
  await open(form, "/enrollments/7/edit");
  await input(form, "grade").selectOption("F");
  for (const tab of [page, untouched]) await open(tab, BOOK);
  await grade(page, "Anand").fill("F");
  await change(server, { student: 8 });
  for (const tab of [page, untouched]) await expect(tab.locator("tr", { hasText: "Anand" })).toContainText("No longer enrolled here");
  await grade(page, "Barzdukas").fill("C");
  await save(page);
  await expect(form.getByRole("alert")).toContainText("was changed");
  await button(form, "Save").click();
  await expect(form.getByRole("alert")).toContainText("its student is now Olivetto, Nino instead of Anand, Arturo");
  expect(await stored(server)).toBeNull();
  await save(form);
  expect(await stored(server)).toBe("F");
});

test("a grade in a cell waits for a decision when its enrollment has moved", async ({ page, server }) => {
  await open(page, "/enrollments?course=2");
  await focus(page, "Anand", 4);
  await page.keyboard.type("F");
  await change(server, { course: 1 });
  await page.keyboard.press("Enter");
  await expect(button(page, "Keep mine")).toBeVisible();
  expect(await stored(server)).toBeNull();
});

test("deleting a roster counts its grades", async ({ page }) => {
  await open(page, "/enrollments?course=2");
  await page.getByLabel("Select every row").check();
  await page.getByRole("button", { name: /^Drop/ }).click();
  await page.getByLabel("Yes, also delete 2 grades").check();
  await expect(page.locator(".question")).toHaveText("Drop 3 students from 1050 Chemistry?");
  await button(page.locator(".confirmation"), "Drop").click();
  await expect(row(page, "Anand")).toHaveCount(0);
});
