// What is copied arrives as it was shown, wherever it is pasted.

import { button, column, expect, input, notice, open, test } from "../support/fixtures";
import { cell, focus, newCell, paste, pasteTable, press, settled, stored } from "../support/steps";

const OFFICE = 5;
const offices = (page, expected) => expect.poll(async () => (await column(page, OFFICE).allInnerTexts()).slice(0, expected.length)).toEqual(expected);
const change = async (server, id, values) => expect((await server.api("PATCH", `/instructors/${id}`, values, { "if-match": "*" })).status).toBe(200);
const addNotes = (server) => server.run(["field", "add", "instructors", "Notes", "--type", "long_text"]);
const lastColumn = (page) => page.locator("th[data-field]").count();

async function atFirstOffice(newBrowser) {
  const page = await newBrowser({ permissions: ["clipboard-read", "clipboard-write"] });
  await open(page, "/instructors");
  await focus(page, "Abercrombie", OFFICE);
  return page;
}

for (const text of ["+1 555 1002", 'Hall "B" west', '"The Larches" <b>&amp;  style', "'=1+1"]) {
  test(`the cell ${text} goes into a cell, an editor, the empty row, a filter and a form as shown`, async ({ newBrowser, server }) => {
    await change(server, 1, { office: text });
    const page = await atFirstOffice(newBrowser);
    await press(page, "Control+c", "ArrowDown", "Control+v", "ArrowDown", "Enter", "Control+v", "Enter");
    for (const id of [2, 3]) await expect.poll(() => stored(server, `/instructors/${id}`)).toMatchObject({ office: text });
    await settled(page);
    for (const box of [await newCell(page, "office"), page.getByLabel("Filter by office")]) {
      await box.press("Control+v");
      await expect(box).toHaveValue(text);
      await box.press("Control+z");
      await expect(box).toHaveValue("");
    }
    await open(page, "/instructors/5/edit");
    await input(page, "office").fill("At ");
    await press(page, "Control+v");
    await expect(input(page, "office")).toHaveValue(`At ${text}`);
  });
}

test("a spreadsheet gets no formula from a copied cell, and no needless quotes", async ({ newBrowser, server }) => {
  await change(server, 1, { office: "=1+1" });
  await change(server, 2, { office: 'Hall "B" west' });
  const page = await atFirstOffice(newBrowser);
  await press(page, "Shift+ArrowDown", "Control+c");
  const copied = (type) => page.evaluate(async (type) => (await (await navigator.clipboard.read())[0].getType(type)).text(), type);
  expect(await copied("text/plain")).toBe(`'=1+1\nHall "B" west`);
  expect(await copied("text/html")).toContain("<td>'=1+1</td>");
});

test("a range that is pasted into an open editor spreads over the cells", async ({ newBrowser }) => {
  const page = await atFirstOffice(newBrowser);
  await page.keyboard.type("Ha");
  await paste(page, "One\r\nTwo\r\n");
  await offices(page, ["One", "Two", "Gowan 27"]);
  await expect(page.locator(".cell-editor")).toHaveCount(0);
  await press(page, "ArrowLeft", "Enter");
  await paste(page, "2020-02-02\tThree");
  await offices(page, ["Three", "Two"]);
  await expect(cell(page, "Abercrombie", 4)).toHaveText("2020-02-02");
});

test("a long text keeps its lines, in its editor and from cell to cell", async ({ newBrowser, server }) => {
  addNotes(server);
  const page = await atFirstOffice(newBrowser);
  const text = '"First line\nand second"';
  await focus(page, "Abercrombie", await lastColumn(page));
  await press(page, "Enter");
  await paste(page, text);
  await press(page, "Enter", "ArrowUp", "Control+c", "ArrowDown", "Control+v", "ArrowDown", "Enter", "Control+v", "Enter");
  for (const id of [1, 2, 3]) await expect.poll(() => stored(server, `/instructors/${id}`)).toMatchObject({ custom_notes: text });
  await focus(page, "Abercrombie", OFFICE);
  await press(page, "Control+v");
  await offices(page, ['"First line and second"', "Smith 17"]);
});

test("quotation marks in pasted text stay as they are written", async ({ newBrowser }) => {
  const page = await atFirstOffice(newBrowser);
  for (const lines of [['"The Larches" Mill Lane'], ['"Larches', 'Plot 12"'], ['"Elms"', '12" wall']]) {
    await paste(page, lines.join("\r\n"));
    await offices(page, lines);
  }
});

test("the clipboard's table says where cells end", async ({ newBrowser, server }) => {
  const page = await atFirstOffice(newBrowser);
  const excel = (rows) => `<html xmlns:x="urn:schemas-microsoft-com:office:excel">\r\n<head>\r\n<link rel=File-List href="file:///clip_filelist.xml">
<style>\r\n<!--td {white-space:nowrap;}-->\r\n</style>\r\n</head>\r\n<body>\r\n<table style='border-collapse:\r\n collapse'>\r\n<!--StartFragment-->\r\n <col width=64>
${rows.map((cells) => ` <tr height=20 style='height:15.0pt'>\r\n  ${cells}\r\n </tr>`).join("\r\n")}
 <tr height=0 style='display:none'><td></td></tr>\r\n<!--EndFragment-->\r\n</table>\r\n</body>\r\n</html>`;
  const text = '"Larches\r\nPlot 12"\r\n';
  await pasteTable(page, text, excel(["<td>Larches<br>\r\n    Plot 12</td>"]));
  await offices(page, ["Larches Plot 12", "Smith 17"]);
  await pasteTable(page, text, excel(["<td>&quot;Larches</td>", "<td>Plot\r\n  12&quot;</td>"]));
  await offices(page, ['"Larches', 'Plot 12"', "Gowan 27"]);

  // The cell that a merged one covers is blank, and those beside it keep their column.
  await focus(page, "Abercrombie", 2);
  await pasteTable(page, "unread", excel(["<td>N1</td><td rowspan=2>a@x.org</td><td>2020-01-01</td>", "<td>N2</td><td>2020-02-02</td>"]));
  await expect.poll(() => stored(server, "/instructors/2")).toMatchObject({ number: "N2", email: null, hire_date: "2020-02-02" });

  // A table within a letter is not all that was copied.
  await focus(page, "Abercrombie", OFFICE);
  await pasteTable(page, "See Hall 9", "<p>See</p><table><tr><td>Hall 9</td></tr></table>");
  await offices(page, ["See Hall 9"]);
});

test("the notice's Undo takes back the latest change, and names it", async ({ newBrowser }) => {
  const page = await atFirstOffice(newBrowser);
  await paste(page, "One\nTwo");
  await expect(notice(page)).toContainText("Saved 2 instructors. Undo takes back the paste in office.");
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/fn/save", (route) => held.then(() => route.continue()));
  await focus(page, "Harui", OFFICE);
  await page.keyboard.type("Three\n");
  await expect(notice(page)).toHaveCount(0);
  release();
  await expect(notice(page)).toContainText("Saved Harui, Roger. Undo takes back the typing in office.");
  await button(notice(page), "Undo").click();
  await offices(page, ["One", "Two", "Gowan 27"]);
});

test("numbers are copied, pasted, filled and set with the college's decimal comma", async ({ newBrowser, server }) => {
  server.run(["settings", "decimal_mark=comma"]);
  server.run(["field", "add", "instructors", "Load", "--type", "number"]);
  await change(server, 1, { custom_load: "12.125" });
  const page = await atFirstOffice(newBrowser);
  const load = (id, expected) => expect.poll(() => stored(server, `/instructors/${id}`)).toMatchObject({ custom_load: expected });
  await focus(page, "Abercrombie", await lastColumn(page));
  await press(page, "Control+c", "ArrowDown", "Control+v", "ArrowDown", "Control+d", "ArrowDown");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("12,125");
  for (const id of [2, 3]) await load(id, "12.125");
  await paste(page, "9,875");
  await load(4, "9.875");
  await expect(cell(page, "Kapoor", await lastColumn(page))).toHaveText("9,875");
  await press(page, "Shift+ArrowUp");
  await expect(page.locator(".sums")).toHaveText("Sum 22,000 · Average 11,000 · Count 2");
  await press(page, "Enter");
  await expect(page.locator(".cell-editor input")).toHaveValue("12,125");
  await press(page, "Escape");

  await page.getByLabel("Select this row").last().check();
  await button(page, "Set a field…").click();
  await page.getByLabel("Field to set").selectOption("Load");
  await page.getByLabel("New value").fill("1,250");
  await button(page, "Preview").click();
  await button(page, "Change 1 instructor").click();
  await load(5, "1.250");
});

test("an instructor's column of grades does not replace the office's W", async ({ newBrowser, server }) => {
  server.addUser("candace", "instructor", "--instructor", "I000004");
  const { items } = await stored(server, "/enrollments?course=2&sort=student");
  const [first, second] = items.map(({ id }) => `/enrollments/${id}`);
  await server.api("PATCH", second, { grade: "W" }, { "if-match": "*" });
  const page = await newBrowser({ user: "candace", permissions: ["clipboard-read", "clipboard-write"] });
  await open(page, "/enrollments?course=2");
  const grades = await page.locator("th[data-field]").evaluateAll((all) => all.findIndex((one) => one.dataset.field === "grade") + 1);
  await column(page, grades).first().click();
  await paste(page, "D\nF");
  await expect(notice(page)).toContainText(/Nothing was pasted.*the W stays/);
  await paste(page, "D\nW");
  await expect.poll(() => stored(server, first)).toMatchObject({ grade: "D" });
  expect(await stored(server, second)).toMatchObject({ grade: "W" });
});
