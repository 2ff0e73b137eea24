// What is typed, chosen or pressed on the office's pages while a request is on its way, or after one has failed.

import { button, expect, fill, hydrated, input, link, notice, open, test } from "../support/fixtures";
import { post } from "../support/steps";

const ANY = { "if-match": "*" };
const FAILED = /Failed to load resource|ERR_FAILED/;

/** Holds the next request to a server function back, until `release` is called. */
async function hold(page, name) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const sent = page.waitForRequest(`**/fn/${name}`);
  await page.route(`**/fn/${name}`, (route) => held.then(() => route.continue()), { times: 1 });
  return { sent, release };
}

async function upload(page, text) {
  await open(page, "/import?kind=students");
  await page.getByLabel("File", { exact: true }).setInputFiles({ name: "list.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await button(page, "Upload").click();
  await page.locator("form.import").waitFor();
  await hydrated(page);
  await button(page, "Preview").click();
  await expect(button(page, "Import")).toBeEnabled();
}

test("settings that are typed during a save stay, and their save takes back nobody's change", async ({ page, server }) => {
  server.run(["settings", "name=Ash"]);
  await open(page, "/settings");
  await fill(page, { name: "Birch" });
  const saving = await hold(page, "amend");
  await button(page, "Save").click();
  await saving.sent;
  await fill(page, { address: "1 Elm Street" });
  saving.release();
  await expect(notice(page)).toContainText("Changed the name");
  server.run(["settings", "name=Ash"]);
  await button(page, "Save").click();
  await expect(notice(page)).toContainText("Changed the address");
  expect(server.run(["settings"])).toMatch(/name=Ash\n.*address=1 Elm Street/s);
});

test("settings that are typed just after a save stay", async ({ page }) => {
  await open(page, "/settings");
  await fill(page, { name: "Birch" });
  const opening = await hold(page, "open_settings");
  await button(page, "Save").click();
  await opening.sent;
  await fill(page, { address: "1 Elm Street" });
  const opened = page.waitForResponse("**/fn/open_settings");
  opening.release();
  await (await opened).finished();
  await button(page, "Save").click();
  await expect(notice(page)).toContainText("Changed the address");
});

test("a new field's label outlasts the buttons beside it", async ({ page }) => {
  await open(page, "/settings/fields");
  await fill(page, { label: "Major" });
  await button(page, "Make optional").first().click();
  await expect(button(page, "Make required")).toBeVisible();
  await expect(input(page, "label")).toHaveValue("Major");
});

test("Restore never comes to stand for a colleague's record", async ({ page, server }) => {
  const [mine, theirs] = [await post(server, "/contacts", { first_name: "Mine" }), await post(server, "/contacts", { first_name: "Theirs" })];
  await server.api("DELETE", `/contacts/${mine}`, undefined, ANY);
  await open(page, "/deleted");
  await button(page, "Restore").focus();
  await server.api("DELETE", `/contacts/${theirs}`, undefined, ANY);
  await expect(button(page.locator("tr", { hasText: "Theirs" }), "Restore")).not.toBeFocused();
});

test("a new account's link shows even if the list cannot be read again, and goes once it is replaced", async ({ page, expectedErrors }) => {
  expectedErrors.push(FAILED);
  await open(page, "/accounts");
  await page.route("**/fn/accounts", (route) => route.abort(), { times: 1 });
  await page.getByLabel("User name").fill("bob");
  await Promise.all([page.waitForEvent("requestfailed"), button(page, "Add account").click()]);
  const shown = page.getByLabel("The one-time link for bob");
  const first = await shown.inputValue();
  await page.getByLabel("Find a student's account").fill("x");
  await button(page, "Find").click();
  const line = page.getByRole("row", { name: /^bob/ });
  await line.getByText("Change").click();
  await button(line, "Make a one-time link").click();
  await button(page, "Replace the link").click();
  await expect(button(page, "Replace the link")).toBeHidden();
  await expect(shown).toHaveCount(1);
  await expect(shown).not.toHaveValue(first);
});

test("an account that is added as its page is left is said to be added", async ({ page }) => {
  await open(page, "/accounts");
  await page.getByLabel("User name").fill("bob");
  const adding = await hold(page, "add_account");
  await button(page, "Add account").click();
  await adding.sent;
  await link(page.locator(".side"), "Students").click();
  await expect(page.locator(".total")).toBeVisible();
  adding.release();
  await expect(notice(page)).toContainText("was done");
});

test.describe("in an empty college", () => {
  test.use({ seed: null });

  test("“Use the file's” stays cleared after a preview that never arrived", async ({ page, server, expectedErrors }) => {
    expectedErrors.push(FAILED);
    const file = "Number,Last name,First name,Enrollment date,Email\n1,Fox,Ida,2024-01-01,old@x.org\n";
    await upload(page, file);
    await button(page, "Import").click();
    await expect(page.locator(".report h2")).toContainText("Imported");
    await server.api("PATCH", "/students/1", { email: "colleague@x.org" }, ANY);
    await upload(page, `${file}2,Roe,Al,2024-01-01,al@x.org\n`);
    const box = page.getByLabel("Use the file's");
    await page.route("**/fn/open_import", (route) => route.abort(), { times: 1 });
    await box.check();
    const failure = page.getByText("Could not preview");
    await expect(failure).toBeVisible();
    await box.uncheck();
    await expect(failure).toBeHidden();
    await button(page, "Import").click();
    await expect(page.locator(".report h2")).toContainText("Imported");
    expect((await (await server.api("GET", "/students/1")).json()).email).toBe("colleague@x.org");
  });
});

test("a role is not set over a change that the page has not shown", async ({ page, server, newBrowser, expectedErrors }) => {
  expectedErrors.push(FAILED);
  server.run(["user", "add", "eve", "--role", "editor", "--password-stdin"], "a long password");
  await open(page, "/accounts");
  const eve = (on) => on.getByRole("row", { name: /^eve/ });
  const colleague = await newBrowser();
  await open(colleague, "/accounts");
  await eve(colleague).getByText("Change").click();
  await eve(colleague).getByRole("combobox").selectOption("viewer");
  await button(eve(colleague), "Set role").click();
  await expect(notice(colleague)).toContainText("saved");
  await eve(page).getByText("Change").click();
  await button(eve(page), "Set role").click();
  await expect(page.locator("main .banner")).toContainText("has been changed since");
  await expect(eve(page).getByRole("cell").nth(1)).toHaveText("viewer");
});

test("a field's page asks before it drops what was typed during its save", async ({ page, server }) => {
  server.run(["field", "add", "students", "Major", "--type", "text"]);
  await open(page, "/settings/fields?kind=students&key=custom_major");
  await fill(page, { label: "Main subject" });
  const saving = await hold(page, "amend");
  await button(page, "Save").click();
  await saving.sent;
  await fill(page, { label: "Main field" });
  const asked = page.waitForEvent("dialog");
  saving.release();
  await (await asked).dismiss();
  await expect(input(page, "label")).toHaveValue("Main field");
  await button(page, "Save").click();
  await expect(link(page, "Main field")).toBeVisible();
});

test("a setting is typed back and saved after a save whose answer was lost", async ({ page, server, expectedErrors }) => {
  expectedErrors.push(FAILED);
  server.run(["settings", "name=Oak"]);
  await open(page, "/settings");
  await page.route("**/fn/amend", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await fill(page, { name: "Typo" });
  await button(page, "Save").click();
  await expect(page.getByText("Could not do that")).toBeVisible();
  await fill(page, { name: "Oak" });
  await button(page, "Save").click();
  await expect(page.getByText("saved before, with other values")).toBeVisible();
  await button(page, "Save").click();
  await expect(notice(page)).toContainText("Changed the name");
  expect(server.run(["settings"])).toContain("name=Oak\n");
});
