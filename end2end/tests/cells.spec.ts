import { button, column, expect, hydrated, link, notice, open, row, test } from "../support/fixtures";
import { cell, focus, press, settled, stored } from "../support/steps";

test("keys move through the grid, and each type is edited in place", async ({ page }) => {
  await open(page, "/departments");
  await focus(page, "Economics", 1);
  await press(page, "End", "PageDown");
  await expect(cell(page, "Mathematics", 4)).toBeFocused();
  await press(page, "Control+Home", "ArrowDown", "ArrowRight");
  await page.keyboard.type("1,500");
  await press(page, "Tab");
  await page.keyboard.type("2001-02-03");
  await press(page, "Tab");
  await page.keyboard.type("zheng\n");
  await press(page, "Home", "F2");
  await page.keyboard.type("dropped");
  await press(page, "Escape");
  await expect(cell(page, "English", 1)).toBeFocused();
  await settled(page);
  await open(page, "/departments");
  await expect(row(page, "Engineering")).toContainText("$1,500.002001-02-03Zheng, Roger");
});

test("edits typed faster than the server answers are all saved, in order, and undone in order", async ({ page }) => {
  await open(page, "/courses");
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/fn/save", (route) => held.then(() => route.continue()));
  await focus(page, "1045", 3);
  await page.keyboard.type("1\n2\n");
  await press(page, "Control+Home", "ArrowRight");
  await page.keyboard.type("Sums");
  await press(page, "Tab", "5", "Enter");
  await expect(page.locator("[data-status=saving]")).toHaveCount(3);
  release();
  await settled(page);
  await expect(row(page, "1045")).toContainText("Sums5");
  await press(page, "Control+z", "Control+z", "Control+z", "Control+z");
  await expect(row(page, "1045")).toContainText("Calculus4");
  await expect(cell(page, "1050", 3)).toHaveText("3");
});

test("Enter inside an input method's composition does not end the edit", async ({ page }) => {
  await open(page, "/students");
  await focus(page, "Norman", 1);
  await press(page, "Backspace");
  const session = await page.context().newCDPSession(page);
  await session.send("Input.imeSetComposition", { text: "li", selectionStart: 2, selectionEnd: 2 });
  await session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Enter", windowsVirtualKeyCode: 229 });
  await session.send("Input.insertText", { text: "李" });
  await page.keyboard.type(", 明\n");
  await settled(page);
  await expect(link(page, "李, 明")).toBeVisible();
});

test.describe("without the stream", () => {
  test.use({ live: false });
  test("an invalid cell and a conflict are settled right there", async ({ newBrowser }) => {
    const [a, b] = [await newBrowser(), await newBrowser()];
    for (const [tab, credits] of [[a, "7"], [b, "8"]]) await open(tab, "/courses").then(() => focus(tab, "1045", 3)).then(() => tab.keyboard.type(credits));
    await press(a, "Enter");
    await settled(a);
    await press(b, "Enter");
    await b.keyboard.type("99\n");
    await expect(b.locator("[data-status=invalid]")).toHaveText("99");
    await b.locator("[data-status=conflict]").click();
    await expect(b.locator(".settling")).toContainText("Current value: 7, by admin");
    await button(b.locator(".settling"), "Keep mine").click();
    await button(b.locator(".unsaved"), "Discard").click();
    await settled(b);
    await open(a, "/courses");
    await expect(column(a, 3)).toHaveText(["8", "3", "3", "4", "4", "3", "3"]);
  });

  test("a save that was queued before a conflict showed does not settle it", async ({ page, server }) => {
    await open(page, "/students");
    await server.api("PATCH", "/students/1", { number: "theirs" }, { "if-match": '"1"' });
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route("**/fn/save", (route) => held.then(() => route.continue()));
    await focus(page, "Alexander", 2);
    await press(page, "a", "Enter", "ArrowUp", "b", "Enter", "c", "Enter");
    release();
    await expect(page.locator("[data-status=saving]")).toHaveCount(0);
    await expect(page.locator(".unsaved")).toContainText("“b”: Current value: theirs");
    expect((await (await server.api("GET", "/students/1")).json()).number).toBe("theirs");
  });
});

test("a range is copied, and one is pasted all or nothing", async ({ newBrowser }) => {
  const page = await newBrowser({ permissions: ["clipboard-read", "clipboard-write"] });
  await open(page, "/departments");
  await focus(page, "Economics", 2);
  await press(page, "Shift+ArrowDown", "Shift+ArrowRight", "Control+c");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("100000.00\t2007-09-01\n350000.00\t2007-09-01");
  for (const [second, says] of [["-2", "Nothing was pasted. Engineering, budget"], ["2", "Saved 2 departments"]]) {
    await page.evaluate((text) => navigator.clipboard.writeText(text), `$1.00\t9/21/2010\tRoger Zheng\r\n${second}\t1/2/2011\t\r\n`);
    await press(page, "Control+v");
    await expect(notice(page)).toContainText(says);
  }
  await expect(row(page, "Economics")).toContainText("$1.002010-09-21Zheng, Roger");
  await expect(row(page, "Engineering")).toContainText("$2.002011-01-02Open");
});

test("everything that matches is changed or deleted at once, with one undo", async ({ page }) => {
  await open(page, "/contacts?size=10");
  await page.getByLabel("Select every row").check();
  await button(page, "Select all 500 contacts").click();
  await button(page, "Set a field…").click();
  await page.getByLabel("Field to set").selectOption("City");
  await page.getByLabel("New value").fill("Oslo");
  await button(page, "Preview").click();
  await button(page, "Change 500 contacts").click();
  await expect(column(page, 5)).toHaveText(Array(10).fill("Oslo"));

  for (const index of [0, 1]) await page.getByLabel("Select this row").nth(index).check();
  await expect(link(page, "Export CSV")).toHaveAttribute("href", /ids=\d+,\d+&/);
  await button(page, "Delete…").click();
  await expect(page.locator(".question")).toHaveText("Delete 2 contacts?");
  await button(page, "Delete").click();
  await expect(page.locator(".total")).toContainText("of 498");
  await button(notice(page), "Undo").click();
  await expect(page.locator(".total")).toContainText("of 500");
});

test("columns and views are remembered for the user", async ({ page, newBrowser }) => {
  await open(page, "/students?q=an&sort=-number");
  await page.locator("summary", { hasText: "Columns" }).click();
  await page.getByLabel("Email", { exact: true }).uncheck();
  const edge = await page.locator("th[data-field=name] .resizer").boundingBox();
  const width = async (tab) => (await tab.locator("th[data-field=name]").boundingBox()).width;
  const before = await width(page);
  await page.mouse.move(edge.x + 3, edge.y + 5);
  await page.mouse.down();
  await page.mouse.move(edge.x - 97, edge.y + 5);
  await page.mouse.up();
  await page.locator("summary", { hasText: "Views" }).click();
  await page.getByLabel("Name for this view").fill("Mine");
  await Promise.all([page.waitForResponse((response) => response.request().postData()?.includes("Mine") ?? false), button(page, "Save view").click()]);

  const other = await newBrowser();
  await open(other, "/students");
  await expect(other.locator("th[data-field]")).toHaveText(["Name", "Student ID", "Enrollment date", "Status", "GPA"]);
  expect(Math.abs((await width(other)) - (before - 100))).toBeLessThan(3);
  await other.locator("summary", { hasText: "Views" }).click();
  await link(other, "Mine").click();
  await hydrated(other);
  await expect(other).toHaveURL("/students?q=an&sort=-number");
});

test("text in an open cell survives a reload", async ({ page }) => {
  await open(page, "/courses");
  await focus(page, "1045", 2);
  await page.keyboard.type("Half a ti");
  page.on("dialog", (dialog) => dialog.accept());
  await page.reload();
  await expect(page.locator(".unsaved")).toContainText("Half a ti");
});

test("Ctrl-Z undoes a delete before the edit that came earlier", async ({ page }) => {
  await open(page, "/students");
  await focus(page, "Alonso", 2);
  await page.keyboard.type("first\n");
  await settled(page);
  await link(row(page, "Olivetto"), "Delete").click();
  await button(page, "Delete").click();
  await expect(row(page, "Olivetto")).toHaveCount(0);
  await focus(page, "Alonso", 2);
  await press(page, "Control+z");
  await expect(row(page, "Olivetto")).toHaveCount(1);
  await expect(row(page, "Alonso")).toContainText("first");
});

test("Back out of a list with a cell open shows the list before", async ({ page }) => {
  page.on("dialog", (dialog) => dialog.accept());
  await open(page, "/courses");
  await link(page, "Students").click();
  await focus(page, "Alonso", 2);
  await page.keyboard.type("4322");
  await page.goBack();
  await expect(row(page, "Calculus")).toBeVisible();
});

for (const key of ["Enter", "ArrowDown"]) {
  test(`values that are typed down a column with ${key} stop at the page's last row`, async ({ page, server }) => {
    await open(page, "/instructors?size=2");
    await focus(page, "Abercrombie", 5);
    for (const office of ["One", "Two", "Hall 3"]) {
      await page.keyboard.type(office);
      await press(page, key);
    }
    await expect(notice(page)).toContainText("What you typed was not taken");
    await page.keyboard.type("Four");
    await settled(page);
    await expect(column(page, 5)).toHaveText(["One", "Two"]);
    expect(await stored(server, "/instructors/2")).toMatchObject({ office: "Two" });
    await focus(page, "Fakhouri", 5);
    await page.keyboard.type("Again\n");
    await expect.poll(() => stored(server, "/instructors/2")).toMatchObject({ office: "Again" });
  });
}
