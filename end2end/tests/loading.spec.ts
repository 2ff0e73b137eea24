// What a first visit downloads, and what happens while a part of the wasm is on its way, or cannot come.

import { button, column, expect, fill, hydrated, input, link, notice, open, row, shown, test } from "../support/fixtures";
import { PASSWORD } from "../support/server";
import { focus, newCell, press } from "../support/steps";

const PARTS = /\/(split|chunk)_\w+\.wasm$/;
const NOT_FETCHED = /Failed to fetch|Failed to load resource|HTTP status code is not ok|Incorrect response MIME type/;

/** Keeps the parts back until the answer is called. */
async function holdParts(page) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(PARTS, (route) => held.then(() => route.continue()));
  return release;
}

/** Collects the questions that the page asks, and gives each the next of `answers`. */
function answering(page, ...answers) {
  const asked = [];
  page.on("dialog", (dialog) => (answers[asked.push(dialog.type()) - 1] ? dialog.accept() : dialog.dismiss()));
  return asked;
}

test("the records show without the wasm", async ({ page }) => {
  // Never answered.
  await page.route("**/*.wasm", () => {});
  await page.goto("/students", { waitUntil: "commit" });
  await expect(row(page, "Alonso, Meredith")).toBeVisible();
});

test("a list is editable without the other parts, and its code is cached for good", async ({ page }) => {
  await holdParts(page);
  const code = [];
  page.on("response", (response) => /\.(wasm|js)$/.test(response.url()) && code.push(response.headers()));
  await open(page, "/departments");
  await column(page, 2).first().click();
  await page.keyboard.type("7\n");
  await expect(column(page, 2).first()).toHaveText("$7.00");

  expect(code.map((headers) => headers["content-type"])).toContain("application/wasm");
  for (const headers of code) {
    expect(headers["content-encoding"]).toBe("br");
    expect(headers["cache-control"]).toContain("immutable");
  }
});

test("a page's part is fetched on hover, and following its link loads no document", async ({ page }) => {
  const loaded = [];
  page.on("request", (request) => (request.isNavigationRequest() || PARTS.test(request.url())) && loaded.push(request.url()));
  await open(page, "/students");
  expect(loaded).toHaveLength(1);
  const part = page.waitForResponse("**/split_forms.wasm");
  await link(page, "New student").hover();
  await part;
  await link(page, "New student").click();
  await expect(input(page, "first_name")).toBeVisible();
  expect(loaded.filter((url) => !PARTS.test(url))).toHaveLength(1);
});

test.describe("while the next page is on its way, the user stays", () => {
  /** Clicks a link, does `meanwhile`, and returns when the link's page could have been shown. */
  async function leaveAnd(page, meanwhile) {
    const release = await holdParts(page);
    await link(page, "Registrar").click();
    await meanwhile();
    const part = page.waitForEvent("requestfinished", (request) => request.url().endsWith("/split_home.wasm"));
    release();
    await part;
  }

  test("by typing", async ({ page }) => {
    await open(page, "/contacts/new");
    await leaveAnd(page, () => fill(page, { first_name: "Late" }));
    await button(page, "Save").click();
    await expect(shown(page, "first_name")).toHaveText("Late");
  });

  test("by choosing with the mouse", async ({ page }) => {
    await open(page, "/departments/1/edit");
    await leaveAnd(page, async () => {
      await input(page, "administrator").click();
      await page.getByRole("option", { name: "Zheng, Roger" }).click();
    });
    await button(page, "Save and close").click();
    await expect(shown(page, "administrator")).toHaveText("Zheng, Roger");
  });

  for (const [way, leave] of Object.entries({ "another link": (page) => link(page, "Students").click(), Back: (page) => page.evaluate(() => history.back()) })) {
    test(`by refusing to leave by ${way}`, async ({ page }) => {
      await open(page, "/contacts");
      await link(page, "New contact").click();
      await fill(page, { first_name: "Precious" });
      const asked = answering(page, true, false);
      await leaveAnd(page, async () => {
        await leave(page);
        await expect.poll(() => asked).toHaveLength(2);
      });
      await button(page, "Save").click();
      await expect(shown(page, "first_name")).toHaveText("Precious");
    });
  }
});

test("of links that are clicked while their parts are on the way, the last is followed", async ({ page }) => {
  await open(page, "/students");
  const release = await holdParts(page);
  await link(page, "New student").click();
  await link(page, "Alonso, Meredith").click();
  await link(page, "Li, Yan").click();
  release();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Li, Yan");
  await page.goBack();
  await expect(page).toHaveURL("/students");
});

test("a cell's checklist takes the focus without another part", async ({ page }) => {
  await holdParts(page);
  await open(page, "/instructors");
  await row(page, "Fakhouri").locator("td", { hasText: "Calculus" }).click({ position: { x: 3, y: 3 } });
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("Search courses")).toBeFocused();
});

test("Down from the last row leads into the empty row without another part, and Up leads back", async ({ page }) => {
  await holdParts(page);
  await open(page, "/students");
  await focus(page, "Olivetto", 1);
  await press(page, "ArrowDown");
  await expect(page.getByLabel("New student: name")).toBeFocused();
  await page.keyboard.type("Jones, Jo");
  await press(page, "ArrowUp");
  await expect(column(page, 1).last()).toBeFocused();
  await expect(await newCell(page, "name")).toHaveValue("Jones, Jo");
  await expect(column(page, 1).last()).toHaveText("Olivetto, Nino");
});

test("offline, a link to a page that was not fetched leaves the form as it is", async ({ page, server, expectedErrors }) => {
  expectedErrors.push(NOT_FETCHED);
  await open(page, "/contacts/new");
  await fill(page, { first_name: "Kept" });
  await server.stop();
  answering(page, true);
  await link(page, "Registrar").click();
  await expect(notice(page)).toContainText("cannot be reached");
  await expect(page).toHaveURL("/contacts/new");
  await server.start();
  await button(page, "Save").click();
  await expect(shown(page, "first_name")).toHaveText("Kept");
  await link(page, "Registrar").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Home");
});

test("a page that could not be reached is no longer said to be so, once it opens", async ({ page, server, expectedErrors }) => {
  expectedErrors.push(NOT_FETCHED);
  await open(page, "/students");
  await server.stop();
  await link(page, "New student").click();
  await expect(notice(page)).toContainText("cannot be reached");
  await server.start();
  await link(page, "New student").click();
  await expect(input(page, "first_name")).toBeVisible();
  // Without waiting, since every notice goes in the end.
  expect(await notice(page).count()).toBe(0);
});

test("rows that are ticked offline have their actions", async ({ page, server, expectedErrors }) => {
  expectedErrors.push(NOT_FETCHED);
  await open(page, "/departments");
  await server.stop();
  await row(page, "English").getByRole("checkbox").check();
  await expect(page.locator(".offline")).toContainText("Offline");
  await expect(page.locator(".selection")).toContainText("1 selected");
  await server.start();
});

test.describe("after an upgrade, which takes the old parts away", () => {
  const upgrade = (page) => page.route(PARTS, (route) => route.fulfill({ status: 404 }));
  /** The next document brings parts of its own. */
  const onNextLoad = (page) => page.on("request", (request) => request.isNavigationRequest() && page.unroute(PARTS));
  test.beforeEach(({ expectedErrors }) => void expectedErrors.push(NOT_FETCHED));

  test("a link loads its page whole, and the form's draft waits", async ({ page }) => {
    await open(page, "/contacts/new");
    await fill(page, { first_name: "Draft" });
    await upgrade(page);
    onNextLoad(page);
    const asked = answering(page, true, true);
    await link(page, "Registrar").click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Home");
    expect(asked).toEqual(["confirm", "beforeunload"]);
    await open(page, "/contacts/new");
    await expect(input(page, "first_name")).toHaveValue("Draft");
  });

  test("a form still saves, and says so beside the page that cannot follow", async ({ page }) => {
    await open(page, "/contacts/new");
    await upgrade(page);
    onNextLoad(page);
    await fill(page, { first_name: "Saved" });
    await button(page, "Save").click();
    await expect(notice(page)).toContainText("Saved Saved");
    await expect(page.getByRole("main").getByRole("alert")).toContainText("upgraded");
    await link(page, "Reload the page").click();
    await expect(shown(page, "first_name")).toHaveText("Saved");
  });

  test("a list's questions still open, and its cells are still edited", async ({ page }) => {
    await upgrade(page);
    await open(page, "/departments");
    await link(row(page, "English"), "Delete").click();
    await expect(page.locator(".asking")).toContainText("English");
    await button(page, "Cancel").click();
    await column(page, 2).first().click();
    await page.keyboard.type("7\n");
    await expect(column(page, 2).first()).toHaveText("$7.00");
    await row(page, "English").getByRole("checkbox").check();
    await expect(page.locator(".selection")).toContainText("1 selected");
  });
});

test("a form whose own part cannot be fetched works without it, with what was typed meanwhile", async ({ page, expectedErrors }) => {
  expectedErrors.push(NOT_FETCHED);
  let fail;
  const failed = new Promise((resolve) => (fail = resolve));
  await page.route("**/split_forms.wasm", (route) => failed.then(() => route.abort()));
  await page.goto("/contacts/new", { waitUntil: "domcontentloaded" });
  await fill(page, { first_name: "Plain" });
  fail();
  await hydrated(page);
  await expect(page.locator("html")).not.toHaveClass(/js/);
  await button(page, "Save").click();
  await expect(shown(page, "first_name")).toHaveText("Plain");
});

test("a sign-in that ends after an upgrade is renewed in its dialog, and loses no input", async ({ page, expectedErrors }) => {
  expectedErrors.push(NOT_FETCHED);
  await open(page, "/students/1/edit");
  await fill(page, { first_name: "Draft" });
  await page.route(PARTS, (route) => route.fulfill({ status: 404 }));
  await page.context().clearCookies();
  await button(page, "Save").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Password").fill(PASSWORD);
  await button(dialog, "Sign in").click();
  await expect(dialog).toBeHidden();
  await expect(input(page, "first_name")).toHaveValue("Draft");
  await button(page, "Save").click();
  await expect(notice(page)).toContainText("Alexander, Draft");
});
