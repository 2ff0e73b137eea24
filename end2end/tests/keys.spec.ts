// The keys that a spreadsheet has taught people.

import { column, expect, notice, open, row, test } from "../support/fixtures";
import { cell, focus, press } from "../support/steps";

const anyVersion = { "if-match": "*" };

test("what is undone is redone, in order, unless a colleague has changed it since", async ({ page, server }) => {
  await open(page, "/courses");
  await focus(page, "1045", 3);
  await page.keyboard.type("1\n2\n");
  // Under Caps Lock, the key is a capital without Shift.
  await press(page, "Control+z", "Control+Z");
  await expect(cell(page, "1045", 3)).toHaveText("4");
  await press(page, "Control+Shift+Z");
  await expect(cell(page, "1045", 3)).toHaveText("1");
  await expect(notice(page)).toContainText("Redone");
  await server.api("PATCH", "/courses/2", { credits: 9 }, anyVersion);
  await press(page, "Control+y");
  await expect(notice(page)).toContainText("Nothing was redone");
  await press(page, "Control+z");
  await expect(cell(page, "1045", 3)).toHaveText("4");
  await expect(cell(page, "1050", 3)).toHaveText("9");
  await page.keyboard.type("7\n");
  await press(page, "Control+y");
  await expect(notice(page)).toContainText("There is nothing to redo here.");
});

test("a range is filled down, cleared and cut, each with one undo", async ({ newBrowser }) => {
  const page = await newBrowser({ permissions: ["clipboard-read", "clipboard-write"] });
  await open(page, "/instructors");
  const offices = async (...first) => expect.poll(async () => (await column(page, 5).allInnerTexts()).slice(0, 3)).toEqual(first);
  await focus(page, "Abercrombie", 5);
  await page.keyboard.type("=Hall\n");
  await press(page, "ArrowUp", "Shift+ArrowDown", "Control+d");
  await offices("=Hall", "=Hall", "Gowan 27");
  await press(page, "ArrowDown", "Control+d");
  await offices("=Hall", "=Hall", "=Hall");
  await press(page, "Shift+ArrowUp", "Shift+ArrowUp", "Delete");
  await offices("", "", "");
  await press(page, "Control+z");
  await offices("=Hall", "=Hall", "=Hall");
  await press(page, "Shift+ArrowDown", "Control+x");
  await offices("=Hall", "", "");
  await press(page, "Control+v");
  await offices("=Hall", "=Hall", "=Hall");

  await press(page, "Control+a");
  await expect(page.locator("td[aria-selected]")).toHaveCount(5 * (await page.locator("th[data-field]").count()));
  await press(page, "Delete");
  await expect(notice(page)).toContainText("Nothing was cleared");
});

test.describe("without the stream", () => {
  test.use({ live: false });
  test("a colleague's change in the range stops a fill and a clear", async ({ page, server }) => {
    await open(page, "/instructors");
    await server.api("PATCH", "/instructors/2", { office: "Theirs" }, anyVersion);
    await focus(page, "Abercrombie", 5);
    await press(page, "Shift+ArrowDown", "Shift+ArrowDown");
    for (const [key, done] of [["Control+d", "filled"], ["Delete", "cleared"]]) {
      await press(page, key);
      await expect(notice(page)).toContainText(`Nothing was ${done}`);
    }
    await open(page, "/instructors");
    await expect(column(page, 5)).toContainText(["Theirs", "Gowan 27"]);
  });
});

test("a good value that is pasted over a refused one takes its place", async ({ newBrowser }) => {
  const page = await newBrowser({ permissions: ["clipboard-read", "clipboard-write"] });
  await open(page, "/students");
  await focus(page, "Alonso", 4);
  await page.keyboard.type("soon\n");
  await expect(page.locator("[data-status=invalid]")).toHaveText("soon");
  await page.evaluate(() => navigator.clipboard.writeText("2020-02-02"));
  await press(page, "ArrowUp", "Control+v");
  await expect(cell(page, "Alonso", 4)).toHaveText("2020-02-02");
  await expect(page.locator(".unsaved")).toBeEmpty();
});

test("Shift-click ticks the rows between, and unticks them", async ({ page }) => {
  await open(page, "/students");
  const ticks = page.getByLabel("Select this row");
  const ticked = () => ticks.evaluateAll((all) => all.map((one) => Number(one.checked)).join(""));
  await ticks.nth(5).click();
  await ticks.nth(1).click({ modifiers: ["Shift"] });
  await expect.poll(ticked).toBe("01111100");
  await ticks.nth(3).click({ modifiers: ["Shift"] });
  await expect.poll(ticked).toBe("00001100");
});

test("a range of numbers shows its sum and average", async ({ page }) => {
  await open(page, "/departments");
  await focus(page, "Economics", 1);
  await press(page, "Shift+ArrowRight");
  await expect(page.locator(".sums")).toBeEmpty();
  await press(page, "Shift+ArrowDown", "Shift+ArrowDown");
  await expect(page.locator(".sums")).toHaveText("Sum 800,000.00 · Average 266,666.67 · Count 3");
});

test("? lists the keys", async ({ page }) => {
  await open(page, "/courses");
  await focus(page, "1045", 2);
  await press(page, "?");
  await expect(page.locator(".keys")).toContainText("fill down");
  await press(page, "?");
  await expect(page.locator(".keys, .cell-editor")).toHaveCount(0);
});

test.describe("while a save is on its way", () => {
  const start = async (newBrowser) => {
    const page = await newBrowser({ permissions: ["clipboard-read", "clipboard-write"] });
    await open(page, "/instructors");
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route("**/fn/save", (route) => held.then(() => route.continue()));
    return { page, release };
  };
  const offices = (page, expected) => expect.poll(async () => (await column(page, 5).allInnerTexts()).slice(0, 4).join()).toBe(expected);

  test("a colleague's change that comes back with it is not cleared unseen", async ({ newBrowser, server }) => {
    const { page, release } = await start(newBrowser);
    await focus(page, "Fakhouri", 3);
    await page.keyboard.type("f@x.y\n");
    await server.api("PATCH", "/instructors/2", { office: "Theirs" }, anyVersion);
    await focus(page, "Abercrombie", 5);
    await press(page, "Shift+ArrowDown", "Delete");
    release();
    await expect(notice(page)).toContainText("Nothing was cleared");
    await expect(cell(page, "Fakhouri", 5)).toHaveText("Theirs");
  });

  test("fills build on what was typed, and on each other", async ({ newBrowser }) => {
    const { page, release } = await start(newBrowser);
    await focus(page, "Abercrombie", 5);
    await page.keyboard.type("New\n");
    await press(page, "Control+d", "ArrowDown", "Control+d", "ArrowDown", "Control+d");
    release();
    await offices(page, "New,New,New,New");
  });

  test("a cut takes what was typed, and a blank cell after it", async ({ newBrowser }) => {
    const { page, release } = await start(newBrowser);
    await focus(page, "Kapoor", 5);
    await page.keyboard.type("New\n");
    await press(page, "ArrowUp", "Shift+ArrowDown", "Control+x", "Control+Home");
    await focus(page, "Fakhouri", 5);
    await press(page, "Shift+ArrowDown", "Control+v");
    release();
    await offices(page, ",New,,");
  });
});

test("a cell that could not be saved is neither cut nor filled from", async ({ page }) => {
  await open(page, "/instructors");
  await focus(page, "Abercrombie", 3);
  await page.keyboard.type("kim@\n");
  await expect(page.locator("[data-status=invalid]")).toHaveText("kim@");
  await press(page, "Control+d");
  await expect(notice(page)).toContainText("Nothing was filled. Settle");
  await press(page, "ArrowUp", "Control+x");
  await expect(notice(page)).toContainText("Nothing was cut. Settle");
});

test("a cell that keys move to, and its editor, come clear of the pinned actions", async ({ server, newBrowser }) => {
  for (const name of ["Notes", "Remarks", "Plans"]) server.run(["field", "add", "students", name, "--type", "long_text"]);
  const page = await newBrowser({ viewport: { width: 1300, height: 600 } });
  await open(page, "/students");
  await focus(page, "Alonso", 6);
  const right = async (part) => part.boundingBox().then(({ x, width }) => x + width);
  const pinned = async () => (await row(page, "Alonso").locator(".row-actions").boundingBox()).x + 1;
  await press(page, "ArrowRight");
  expect(await right(cell(page, "Alonso", 7))).toBeLessThan(await pinned());
  await press(page, "Enter");
  await expect(page.locator(".cell-editor")).toBeInViewport({ ratio: 1 });
});
