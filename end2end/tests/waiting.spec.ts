// What people do while a save is on its way: leave, reload, or try to cancel.

import { hold } from "../support/databases";
import { button, expect, fill, hydrated, input, link, notice, open, row, save, test } from "../support/fixtures";
import { cell, focus, newCell, post, previewMoveToOslo, settled } from "../support/steps";

/** Holds the calls of a server function. What it gives makes the first of them fail, and lets the others through. */
async function holdCalls(page, name) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(`**/fn/${name}`, (route) => held.then(() => route.abort()), { times: 1 });
  return release;
}

/** Gives the question that was asked. */
async function leave(page) {
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.accept().then(() => dialog.message()));
  await link(page.getByRole("navigation").first(), "Courses").click();
  await expect(row(page, "Calculus")).toBeVisible();
  return asked;
}

test.describe("a save that fails after its page was left", () => {
  test.beforeEach(({ expectedErrors }) => void expectedErrors.push(/ERR_FAILED/));

  test("gives back its cell, and not the one that was saved after it", async ({ page }) => {
    await open(page, "/students?q=al");
    const fail = await holdCalls(page, "save");
    await focus(page, "Alexander", 3);
    await page.keyboard.type("failed@x.edu\nsaved@x.edu\n");
    expect(await leave(page)).toContain("does not stop the save");
    const second = page.waitForResponse("**/fn/save");
    fail();
    await second;
    await link(page, "Go back to it").click();
    await expect(page).toHaveURL("/students?q=al");
    await expect(page.locator(".unsaved p")).toHaveText([/Alexander.*failed@x.edu.*is not saved/]);
    await expect(notice(page)).toHaveCount(0);
    await button(page.locator(".unsaved"), "Save").click();
    await settled(page);
    await open(page, "/students");
    await expect(cell(page, "Alexander", 3)).toHaveText("failed@x.edu");
    await expect(cell(page, "Alonso", 3)).toHaveText("saved@x.edu");
  });

  test("gives back its form or its new row, unless that is discarded", async ({ page }) => {
    await open(page, "/students/1/edit");
    let fail = await holdCalls(page, "save");
    await fill(page, { first_name: "Kit" });
    await button(page, "Save").click();
    await leave(page);
    fail();
    await link(page, "Go back to it").click();
    await expect(input(page, "first_name")).toHaveValue("Kit");
    await save(page);

    await open(page, "/students");
    await (await newCell(page, "name")).fill("Newcomer, Ann");
    await (await newCell(page, "enrollment date")).fill("2020-09-01");
    for (const choice of [link(page, "Go back to it"), button(page, "Discard")]) {
      fail = await holdCalls(page, "save_rows");
      await button(page, "Add 1 student").click();
      await leave(page);
      fail();
      await choice.click();
    }
    await expect(notice(page)).toHaveCount(0);
  });

  test("gives back a student's picks", async ({ server, newBrowser }) => {
    const year = new Date().getFullYear() + 1;
    const window = { registration_opens: "2020-01-01T09:00:00Z", registration_closes: `${year}-09-10T17:00:00Z` };
    const term = await post(server, "/terms", { name: "Fall", start_date: `${year}-09-01`, end_date: `${year}-12-20`, ...window });
    await post(server, "/sections", { course: 2, term, code: "A", capacity: 1 });
    server.addUser("nino", "student", "--student", "S000008");
    const page = await newBrowser({ user: "nino" });
    await open(page, "/registration");
    const fail = await holdCalls(page, "register");
    await page.getByRole("button", { name: /^Add:/ }).click();
    await button(page, "Submit").click();
    await leave(page);
    fail();
    await link(page, "Go back to it").click();
    await expect(page.locator(".mine .state")).toHaveText(["To add"]);
  });
});

test("a cell whose save outlives a reload stops saying that it is not saved", async ({ page, server }) => {
  page.on("dialog", (dialog) => dialog.accept());
  await open(page, "/students");
  const release = await hold(server.database, "BEGIN IMMEDIATE");
  await focus(page, "Alonso", 3);
  await page.keyboard.type("late@x.edu\n");
  await expect(page.locator(".held-up")).toContainText("waiting for an import or another long change");
  await page.reload();
  await hydrated(page);
  await expect(page.locator(".unsaved")).toContainText("late@x.edu");
  await release();
  await settled(page);
  await expect(cell(page, "Alonso", 3)).toHaveText("late@x.edu");
});

test("a bulk change that is on its way cannot be cancelled", async ({ page, server }) => {
  await previewMoveToOslo(page);
  await expect(button(page, "Cancel")).toBeEnabled();
  const release = await hold(server.database, "BEGIN IMMEDIATE");
  await button(page, "Change 10 contacts").click();
  await expect(button(page, "Cancel")).toBeDisabled();
  await release();
  await expect(row(page, "Oslo")).toHaveCount(10);
});
