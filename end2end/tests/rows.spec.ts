// Adding records in the grid.

import AxeBuilder from "@axe-core/playwright";
import { button, column, expect, hydrated, link, notice, onBothDatabases, open, row, test } from "../support/fixtures";
import { focus, newCell, paste, post, press, stored } from "../support/steps";

const permissions = ["clipboard-read", "clipboard-write"];
const faults = (page) => page.locator("tfoot .problem:not(:empty)");

async function typeRow(page, ...cells) {
  await expect(await newCell(page, "name")).toBeFocused();
  for (const [at, text] of cells.entries()) {
    await page.keyboard.type(text);
    await press(page, at === cells.length - 1 ? "Enter" : "Tab");
  }
}

test("rows are typed one after another, and a refused one waits with its fault", async ({ page }) => {
  await open(page, "/students");
  await newCell(page, "name").then((input) => input.waitFor());
  await focus(page, "Olivetto", 1);
  await press(page, "ArrowDown");
  await typeRow(page, "Ida Fox", "", "", "9/15/2024");
  await expect(notice(page)).toContainText("Saved Fox, Ida");
  await expect(column(page, 1).last()).toHaveText("Fox, Ida");
  await typeRow(page, "Aho, Bo", "S000001", "", "soon");
  await expect(faults(page)).toHaveText(["This is not a date."]);
  await expect(await newCell(page, "enrollment date", 0)).toBeFocused();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.keyboard.type("2024-09-01\n");
  await expect(faults(page)).toHaveText([/already/]);
  await expect(await newCell(page, "student ID", 0)).toBeFocused();
  await press(page, "Delete", "Enter");
  await expect(page.locator(".total")).toHaveText("10 students");
  await expect(row(page, "Fox")).toContainText("2024-09-15");
});

onBothDatabases(() => {
  test("a paste past the end changes and adds all or nothing, and is one undo", async ({ newBrowser, server }) => {
    const page = await newBrowser({ permissions });
    await open(page, "/courses");
    await focus(page, "4041", 1);
    await paste(page, "4041\tMacro\t3\tEconomics\r\nX1\tOne\tmany\tEnglish\r\nX2\tTwo\t2\tNowhere\r\n");
    await expect(faults(page)).toHaveText([/number/, /no department “Nowhere”/]);
    await expect(page.locator(".state")).toContainText("The same paste changes 1 course above.");
    expect(await (await server.api("GET", "/courses")).text()).not.toMatch(/"Macro"|X1/);
    await (await newCell(page, "credits", 0)).fill("1");
    await (await newCell(page, "department", 1)).fill("english");
    await press(page, "Enter");
    await expect(notice(page)).toContainText("Saved 3 courses");
    await expect(column(page, 2)).toContainText(["Macro", "One", "Two"]);
    await focus(page, "X1", 2);
    await press(page, "Control+z");
    await expect(page.locator(".total")).toContainText("7 courses");
    await expect(row(page, "4041")).toContainText("Macroeconomics");
  });
});

test.describe("unseen", () => {
  test.use({ live: false });

  test("a colleague's change in the pasted range stops the new rows too", async ({ newBrowser, server }) => {
    const page = await newBrowser({ permissions });
    await open(page, "/courses");
    await focus(page, "4041", 1);
    await server.api("PATCH", "/courses/7", { title: "Theirs" }, { "if-match": "*" });
    await paste(page, "4041\tMine\t3\tEconomics\nX1\tOne\t1\tEnglish\n");
    await expect(page.locator(".state")).toContainText("Nothing is saved, because of 4041 Theirs");
    expect(await (await server.api("GET", "/courses")).text()).not.toMatch(/Mine|X1/);
    await button(page, "Discard").click();
    await expect(page.locator("tr.new")).toHaveCount(1);
  });
});

test("a new row outlives a reload and a lost reply, and is added once", async ({ page, expectedErrors }) => {
  expectedErrors.push(/Failed to load resource/);
  page.on("dialog", (dialog) => dialog.accept());
  await open(page, "/contacts?q=zzz");
  await (await newCell(page, "name")).fill("Zzz, Zed");
  await page.route("**/fn/save_rows", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await press(page, "Enter");
  await expect(page.locator(".state")).toContainText("Could not save");
  await page.reload();
  await hydrated(page);
  await expect(await newCell(page, "name", 0)).toHaveValue("Zzz, Zed");
  await button(page, "Add 1 contact").click();
  await expect(page.locator(".state")).toHaveCount(0);
  await expect(notice(page)).toContainText("Saved Zzz, Zed");
  await expect(column(page, 1)).toHaveText(["Zzz, Zed"]);
});

test("a roster's empty row enrolls in its course, and a viewer has none", async ({ newBrowser, server }) => {
  const page = await newBrowser({ permissions });
  await open(page, "/courses/2");
  await (await newCell(page, "student")).focus();
  await paste(page, "S000008\nYan Li\n");
  await expect(page.locator(".total").first()).toHaveText("5 enrollments");
  await press(page, "Control+z");
  await expect(page.locator(".total").first()).toHaveText("3 enrollments");
  await press(page, "Control+y");
  await expect(page.locator(".total").first()).toHaveText("5 enrollments");
  await page.keyboard.type("abc");
  await press(page, "Control+a", "Delete", "Control+z");
  await expect(await newCell(page, "student")).toHaveValue("abc");
  await press(page, "Control+a", "Delete");
  server.addUser("vera", "viewer");
  const hers = await newBrowser({ user: "vera" });
  await open(hers, "/courses/2");
  await expect(hers.locator("tfoot")).toHaveCount(0);
  const plain = await newBrowser({ javaScriptEnabled: false });
  await open(plain, "/students");
  await link(plain, "Add students").click();
  await expect(plain).toHaveURL("/students/new");
});

test("what is typed or pasted while a paste is on its way is kept, also when a column comes", async ({ newBrowser, server }) => {
  const page = await newBrowser({ permissions });
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/fn/check_spill", (route) => held.then(() => route.continue()));
  await open(page, "/terms");
  await (await newCell(page, "name")).focus();
  for (const [at, text] of ["A\tsoon\t2024-02-01", "B\t2024-01-01\t2024-02-01"].entries()) {
    await paste(page, text);
    await expect(page.locator("tr.new")).toHaveCount(at + 2);
    await expect(await newCell(page, "name")).toBeFocused();
  }
  await page.keyboard.type("Half ");
  release();
  await expect(column(page, 1)).toHaveText(["B"]);
  await expect(faults(page)).toHaveText(["This is not a date."]);
  server.run(["field", "add", "terms", "Theme", "--type", "text"]);
  await page.locator("th[data-field=custom_theme]").waitFor();
  await page.keyboard.type("done");
  await expect(await newCell(page, "name")).toHaveValue("Half done");
});

test("Tab goes from a link to the next cell, however long its list of choices is", async ({ page, server }) => {
  const people = [];
  for (let n = 0; n < 20; n++) {
    people.push(await post(server, "/students", { number: `P${String(n).padStart(2, "0")}`, last_name: `Pupil${n}`, first_name: "A", enrollment_date: "2020-01-01" }));
    await post(server, "/terms", { name: `Fall ${2010 + n}`, start_date: `${2010 + n}-09-01`, end_date: `${2010 + n}-12-20` });
  }
  await open(page, "/courses/2?enrollments-term=");
  await (await newCell(page, "student")).focus();
  for (const [text, next] of [["P03", "term"], ["Fall 2025", "grade"]]) {
    // The first letter finds more than the list has room for.
    await page.keyboard.type(text[0]);
    await expect(page.locator("tfoot [role=option]:visible").nth(12)).toBeAttached();
    await page.keyboard.type(text.slice(1));
    await press(page, "Tab");
    await expect(page.locator("tfoot").getByLabel(`New enrollment: ${next}`)).toBeFocused();
  }
  await page.keyboard.type("b+\n");
  await expect(notice(page)).toContainText("Saved");
  await expect(row(page, "Pupil3")).toContainText("Fall 2025B+");
  expect(await stored(server, `/enrollments?student=${people[3]}`)).toMatchObject({ total: 1 });
});
