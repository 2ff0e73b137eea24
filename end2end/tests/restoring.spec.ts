// Undo, Restore and Erase do what their buttons name, and say so first where that is more than is in view.

import { button, expect, hydrated, link, notice, open, test, withAndWithoutScripts } from "../support/fixtures";

async function deleteAll(page, kind, ids) {
  const records = ids.map((id) => ({ id, version: 1 }));
  const deletion = { key: `${kind} ${ids}`, kind, records, shown: null, with_grades: true };
  expect(await (await page.request.post("/fn/delete", { data: { deletion } })).json()).toHaveProperty("outcome.Done");
}

const total = async (server, kind) => (await (await server.api("GET", `/${kind}`)).json()).total;

withAndWithoutScripts(() => {
  test("one of several deleted students is restored from their history, less a deleted course", async ({ page, server }) => {
    await deleteAll(page, "students", [1, 2, 3]);
    await deleteAll(page, "courses", [2]);
    await open(page, "/students/1/history");
    await expect(page.locator("tr", { hasText: "Deleted student" })).toContainText("Restorewith 3 enrollments");
    await button(page, "Restore").click();
    await expect(notice(page)).toContainText("Restored 1 student and 2 enrollments.");
    await expect(notice(page)).toContainText("Alexander, Carson in 1050 Chemistry: Its course is deleted.");
    expect(await total(server, "students")).toBe(6);
    await open(page, "/deleted");
    await expect(page.locator("tbody td:nth-child(4)")).toHaveText(["1 course and 1 enrollment", "2 students and 6 enrollments"]);
  });

  test("the undo of an action that a filter shows only part of says all that it will do", async ({ page, server }) => {
    await deleteAll(page, "students", [1, 2]);
    await open(page, "/activity?kind=students&size=1");
    await link(page, "Undo whole action…").click();
    await expect(page.locator(".effects")).toHaveText("2 students and 6 enrollments will be restored.");
    expect(await total(server, "students")).toBe(6);
    await button(page, "Undo all of it").click();
    await expect(notice(page)).toContainText("Undone");
    await expect(page).toHaveURL("/activity?kind=students&size=1");
    expect(await total(server, "students")).toBe(8);
  });

  test("an erasure lists the person's deleted records, and spares a namesake's", async ({ page, server }) => {
    const add = (number) => server.api("POST", "/students", { number, last_name: "Quill", first_name: "Zeb", enrollment_date: "2020-01-01" });
    for (const [id, number] of [[9, "77"], [10, "88"]]) {
      await add(number);
      await deleteAll(page, "students", [id]);
    }
    await add("77");
    await open(page, "/students/11/erase");
    await expect(page.getByLabel(/Quill, Zeb.* 77 /)).toBeChecked();
    await expect(page.getByLabel(/Quill, Zeb.* 88 /)).not.toBeChecked();
    await page.getByLabel("I understand").check();
    await button(page, "Erase for good").click();
    await expect(notice(page)).toContainText("erased, with 1 deleted record");
    await hydrated(page);
    await open(page, "/activity?size=10");
    await expect(page.locator("main")).toContainText("Student ID: 88");
    await expect(page.locator("main")).not.toContainText("Student ID: 77");
  });
});
