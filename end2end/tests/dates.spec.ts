// Dates are typed as text, in the college's order, and one that cannot be read changes nothing.

import { button, column, expect, field, fill, input, notice, open, row, save, test, withAndWithoutScripts } from "../support/fixtures";
import { cell, focus, newCell, openMenu, paste, post, press, settled, stored } from "../support/steps";

const permissions = ["clipboard-read", "clipboard-write"];
const addTerm = (server) => post(server, "/terms", { name: "Fall", start_date: "2030-09-01", end_date: "2030-12-20", registration_opens: "2030-05-01T09:00:00Z" });

async function addBirthday(server) {
  server.run(["field", "add", "instructors", "Born", "--type", "date"]);
  expect((await server.api("PATCH", "/instructors/1", { custom_born: "1970-04-30" }, { "if-match": "*" })).status).toBe(200);
}

withAndWithoutScripts((scripts) => {
  async function filterFrom(page, text) {
    if (!(await page.getByLabel("Filter by hire date: from").isVisible())) await openMenu(page, "Filter by hire date");
    await page.getByLabel("Filter by hire date: from").fill(text);
    await press(page, "Enter");
  }

  test("a form marks a day without its time, and a day that no month has", async ({ page, server }) => {
    await addBirthday(server);
    const term = `/terms/${await addTerm(server)}`;
    for (const [path, key, typed, why] of [
      [term, "registration_opens", "2030-05-02", "Enter a date and a time"],
      [term, "registration_opens", "2030-04-31 09:00", "Enter a real date"],
      ["/instructors/1", "custom_born", "1970-04-31", "Enter a real date"],
      ["/instructors/1", "custom_born", "04/30", "Enter a real date"],
    ]) {
      const before = await stored(server, path);
      page.once("dialog", (dialog) => dialog.accept());
      await open(page, `${path}/edit`);
      page.removeAllListeners("dialog");
      await input(page, key).clear();
      await input(page, key).pressSequentially(typed);
      await button(page, "Save").click();
      await expect(field(page, key)).toContainText(why);
      await expect(input(page, key)).toHaveAttribute("aria-invalid", "true");
      await expect(input(page, key)).toHaveValue(typed);
      expect(await stored(server, path)).toEqual(before);
    }
  });

  test("a filter marks a day that no month has", async ({ page, expectedErrors }) => {
    if (!scripts) expectedErrors.push(/status of 400/);
    await open(page, "/instructors");
    await filterFrom(page, "2002-04-31");
    await expect(page.getByRole("alert")).toContainText("Hire date filter “2002-04-31”: Enter a real date");
    await expect(page.getByLabel("Filter by hire date: from")).toHaveAttribute("aria-invalid", "true");
  });

  test("forms and filters go by the college's order, not the browser's", async ({ newBrowser, server }) => {
    server.run(["settings", "date_order=dmy", "time_zone=UTC"]);
    const term = `/terms/${await addTerm(server)}`;
    const page = await newBrowser({ locale: "en-US" });
    await open(page, `${term}/edit`);
    for (const [key, typed] of [["start_date", "03/04/2025"], ["registration_opens", "03/04/2025 9:00"]]) {
      await input(page, key).clear();
      await input(page, key).pressSequentially(typed);
    }
    await save(page);
    expect(await stored(server, term)).toMatchObject({ start_date: "2025-04-03", registration_opens: "2025-04-03T09:00:00Z" });

    // Fakhouri was hired on 6 July 2002.
    await open(page, "/instructors");
    await filterFrom(page, "01/08/2002");
    await expect(page.locator(".filters summary.set")).toContainText("01/08/2002");
    await expect(column(page, 1)).toHaveText(["Zheng, Roger"]);
    await expect(page.locator("[type=date], [type=datetime-local]")).toHaveCount(0);
    await expect(button(page, "Calendar")).toHaveCount(scripts ? 2 : 0);
  });

  test("a form that is open while the order of dates changes keeps its dates", async ({ page, server }) => {
    server.run(["settings", "date_order=dmy", "clock=12", "time_zone=UTC"]);
    const term = `/terms/${await addTerm(server)}`;
    const before = await stored(server, term);
    await open(page, `${term}/edit`);
    await expect(input(page, "start_date")).toHaveValue("01/09/2030");
    await expect(input(page, "registration_opens")).toHaveValue("01/05/2030 9:00 AM");
    await fill(page, { end_date: "10/12/2030" });
    server.run(["settings", "date_order=mdy"]);
    await expect(input(page, "end_date")).toHaveValue(scripts ? "12/10/2030" : "10/12/2030");
    await expect(input(page, "end_date")).toHaveAttribute("placeholder", scripts ? "MM/DD/YYYY" : "DD/MM/YYYY");
    if (scripts) await expect(notice(page)).toContainText("Type them as MM/DD/YYYY from now on.");
    await save(page);
    expect(await stored(server, term)).toMatchObject({ ...before, end_date: "2030-12-10", version: 2 });
    await open(page, term);
    await expect(page.locator("main")).toContainText("09/01/2030");
  });
});

test("Activity's filter goes by the college's order", async ({ page, server }) => {
  await addTerm(server);
  server.run(["settings", "date_order=dmy"]);
  await open(page, "/activity?kind=terms");
  // Neither is a date with the month first.
  await page.getByLabel("From", { exact: true }).fill("31/01/2020");
  await button(page, "Filter").click();
  await expect(page).toHaveURL(/from=31/);
  await expect(page.locator(".log")).toContainText("Fall");
  await open(page, "/activity?kind=terms&from=31/01/2999");
  await expect(page.locator("h1")).toHaveText("Activity");
  await expect(page.locator("main")).not.toContainText("Fall");
});

test("a cell, the empty row and a bulk change refuse a day that no month has", async ({ page, server }) => {
  await addBirthday(server);
  await open(page, "/instructors");
  const born = await page.locator("th[data-field]").count();
  await focus(page, "Abercrombie", born);
  await press(page, "Enter");
  await page.keyboard.type("1970-04-31\n");
  await expect(page.locator(".unsaved")).toContainText("“1970-04-31”: Enter a real date");
  await button(page.locator(".unsaved"), "Discard").click();

  for (const [label, text] of [["name", "Fox, Ida"], ["hire date", "2020-01-01"], ["born", "1970-04-31"]]) await (await newCell(page, label)).fill(text);
  await press(page, "Enter");
  await expect(page.locator("tfoot .problem:not(:empty)")).toHaveText(["This is not a date."]);

  await row(page, "Abercrombie").getByRole("checkbox").check();
  await button(page, "Set a field…").click();
  await page.getByLabel("Field to set").selectOption("Born");
  await page.getByLabel("New value").pressSequentially("1970-04-31");
  await button(page, "Preview").click();
  await expect(page.locator(".selection")).toContainText("Enter a real date");
  expect(await stored(server, "/instructors/1")).toMatchObject({ custom_born: "1970-04-30" });
  await expect(page.locator(".total")).toHaveText("5 instructors");
});

test("the calendar opens on the typed day, and changes the day alone", async ({ page, server }) => {
  server.run(["settings", "date_order=dmy", "time_zone=UTC"]);
  const term = `/terms/${await addTerm(server)}`;
  await open(page, `${term}/edit`);
  await fill(page, { registration_opens: "03/04/2030 8:30" });
  await button(field(page, "registration_opens"), "Calendar").click();
  const calendar = field(page, "registration_opens").locator("[type=date]");
  await expect(calendar).toHaveValue("2030-04-03");
  await calendar.fill("2030-04-05");
  await expect(input(page, "registration_opens")).toHaveValue("05/04/2030 8:30");
});

test.describe("pasted dates", () => {
  const SLIP = "9/1/2026\n9/2/2026\n19/3/2026";
  const start = async (newBrowser) => {
    const page = await newBrowser({ permissions });
    await open(page, "/instructors");
    await focus(page, "Abercrombie", 4);
    return page;
  };

  test("a slip does not decide the order of the others", async ({ newBrowser, server }) => {
    const page = await start(newBrowser);
    await paste(page, SLIP);
    await expect(notice(page)).toContainText("Nothing was pasted. Harui, Roger, hire date: “19/3/2026” has the day first, but most");
    await (await newCell(page, "name")).focus();
    await paste(page, SLIP.split("\n").map((date, at) => `New${at}, Ann\t\t\t${date}`).join("\n"));
    await expect(page.locator("tfoot .problem:not(:empty)")).toHaveText([/“19\/3\/2026” has the day first/]);
    expect(await (await server.api("GET", "/instructors")).text()).not.toContain("2026-");
  });

  test("the college's order holds against any of them", async ({ newBrowser, server }) => {
    server.run(["settings", "date_order=mdy"]);
    const page = await start(newBrowser);
    await paste(page, "9/1/2026\n19/2/2026\n19/3/2026");
    await expect(notice(page)).toContainText("“19/2/2026” has the day first, but this college writes the month first.");
    await paste(page, "9/1/2026\n9/2/2026");
    await expect(cell(page, "Fakhouri", 4)).toHaveText("09/02/2026");
  });

  test("where some decide for the others, the notice says so", async ({ newBrowser }) => {
    const page = await start(newBrowser);
    await paste(page, "9/1/2026\n18/2/2026\n19/3/2026");
    await expect(notice(page)).toContainText("“9/1/2026” was read as 2026-01-09, in the order of “18/2/2026”.");
    await settled(page);
    await expect(cell(page, "Abercrombie", 4)).toHaveText("2026-01-09");
  });
});
