import { button, column, expect, field, fill, hydrated, input, link, notice, open, row, save, shown, test } from "../support/fixtures";
import { postgresDatabase } from "../support/databases";
import { Server } from "../support/server";

const change = async (page, path, values) => {
  await open(page, `${path}/edit`);
  await fill(page, values);
  await save(page);
};

test("a colleague's change shows in place, without moving rows or disturbing half-typed text", async ({ page, newBrowser }) => {
  await open(page, "/students");
  await column(page, 3).nth(1).click();
  await page.keyboard.type("half@");
  await change(await newBrowser(), "/students/1", { last_name: "Zzz" });
  await expect(column(page, 1).first()).toHaveText("Zzz, Carson");
  await expect(column(page, 1).first()).toHaveAttribute("data-flash", "fresh");
  await page.keyboard.type("typed.edu\n");
  await expect(row(page, "Alonso")).toContainText("half@typed.edu");
  await button(page, "The list has changed: sort it again").click();
  await expect(column(page, 1).last()).toHaveText("Zzz, Carson");
});

test("an open list shows the new name of a record that its rows link to", async ({ page, newBrowser }) => {
  const colleague = await newBrowser();
  await open(page, "/courses");
  await change(colleague, "/departments/1", { name: "Letters" });
  await expect(row(page, "Composition")).toContainText("Letters");
  await change(colleague, "/instructors/1", { last_name: "Renamed" });
  await expect(row(page, "Composition")).toContainText("Renamed");
  await open(page, "/enrollments?sort=course");
  await change(colleague, "/students/1", { last_name: "Alexandre" });
  await expect(row(page, "Alexandre")).toHaveCount(3);
});

test("an open form learns who changed and then deleted its record, and who else has it open", async ({ page, newBrowser, server }) => {
  server.addUser("bo", "editor");
  const bo = await newBrowser({ user: "bo" });
  await open(page, "/students/8/edit");
  await fill(page, { last_name: "Mine" });
  await change(bo, "/students/8", { last_name: "Theirs", first_name: "New" });
  await expect(page.locator(".presence")).toHaveText("Also editing: bo");
  await expect(page.getByRole("alert")).toContainText("changed by bo");
  await expect(input(page, "first_name")).toHaveValue("New");
  await expect(field(page, "last_name")).toContainText("Current value: Theirs");
  await button(page, "Save").click();
  await expect(page.getByRole("alert")).toContainText("Not saved yet");
  await save(page);

  await open(bo, "/students/8/delete");
  await button(bo, "Delete").click();
  await expect(page.getByRole("alert")).toContainText("deleted by bo");
  await expect(page.locator(".presence")).toBeEmpty();
});

test("ten tabs share one stream, which outlives the tab that held it", async ({ page, server }) => {
  test.slow();
  const tabs = [page];
  while (tabs.length < 10) tabs.push(await page.context().newPage());
  for (const tab of tabs) await open(tab, "/terms");
  await tabs.shift().close();
  const { writeFileSync } = await import("node:fs");
  writeFileSync(`${server.folder}/terms.csv`, "Name,Start,End\nFall,2024-09-01,2024-12-20\n");
  server.run(["import", "terms", "terms.csv"]);
  for (const tab of tabs) await expect(column(tab, 1)).toHaveText(["Fall"]);
});

test("a gradebook and a details page follow changes made on another server", async ({ server, newBrowser }) => {
  await server.stop();
  server.database = postgresDatabase();
  server.run(["seed"]);
  server.addUser("admin", "admin");
  const second = new Server();
  second.database = server.database;
  await Promise.all([server.start(), second.start()]);
  try {
    const [book, details, there] = [await newBrowser(), await newBrowser(), await newBrowser({ baseURL: second.url })];
    await open(book, "/courses/2/gradebook");
    await open(details, "/enrollments/7");
    await open(there, "/courses/2/gradebook");
    await there.getByRole("textbox", { name: "Anand" }).fill("C");
    await save(there);
    await expect(book.getByRole("textbox", { name: "Anand" })).toHaveValue("C");
    await expect(shown(details, "grade")).toHaveText("C");
    await there.close();
  } finally {
    await second.remove();
  }
});

test("offline, the page says so and keeps its work, then catches up", async ({ page, server, expectedErrors }) => {
  expectedErrors.push(/net::ERR_/);
  await open(page, "/departments");
  await server.stop();
  await expect(page.locator(".offline")).toContainText("Offline");
  await column(page, 2).first().click();
  await page.keyboard.type("7\n");
  await expect(page.locator("[data-status=unsent]")).toHaveText("7");
  const { writeFileSync } = await import("node:fs");
  writeFileSync(`${server.folder}/budgets.csv`, "Name,Budget\nEnglish,8\n");
  server.run(["import", "departments", "budgets.csv"]);
  await server.start();
  await expect(column(page, 2)).toHaveText(["$7.00", "$350,000.00", "$8.00", "$100,000.00"]);
  await expect(page.locator(".offline")).toBeEmpty();
});

test("a draft survives a reload, and is cleared at sign-out", async ({ page, expectedErrors }) => {
  expectedErrors.push(/status of 401/);
  page.on("dialog", (dialog) => dialog.accept());
  await open(page, "/contacts/new");
  await fill(page, { first_name: "Draft" });
  await page.reload();
  await hydrated(page);
  await expect(input(page, "first_name")).toHaveValue("Draft");
  await expect(notice(page)).toHaveCount(0);
  await button(page, "Sign out").click();
  await expect(page).toHaveURL("/sign-in");
  expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
});

test("a record's page says that it is gone, however it was reached, and comes back with the record", async ({ page, newBrowser }) => {
  const [back, fresh, other] = [await newBrowser(), await newBrowser(), await newBrowser()];
  await open(page, "/students/1");
  await open(back, "/students/1");
  await back.locator(".side").getByRole("link", { name: "Courses" }).click();
  await open(other, "/students/1/delete");
  await other.getByLabel("Yes, also").check();
  await button(other, "Delete").click();
  await expect(notice(other)).toContainText("Deleted");
  await back.goBack();
  await open(fresh, "/students/1");
  for (const one of [page, back, fresh]) await expect(one.locator("main")).toContainText("This student was deleted by admin");
  await button(notice(other), "Undo").click();
  for (const one of [page, back, fresh]) await expect(link(one, "Transcript")).toBeVisible();
});
