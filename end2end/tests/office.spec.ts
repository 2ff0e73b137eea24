// Small things that an office does every day.

import { button, expect, field, hydrated, input, link, notice, open, row, test, withAndWithoutScripts } from "../support/fixtures";
import { PASSWORD } from "../support/server";
import { cell, focus, openMenu, post, previewMoveToOslo } from "../support/steps";

const day = (fromToday) => new Date(Date.now() + fromToday * 86_400_000).toISOString().slice(0, 10);
const term = (server, name, start) => post(server, "/terms", { name, start_date: day(start), end_date: day(start + 10) });

test("grades are pasted into the gradebook one a row, or by number", async ({ newBrowser }) => {
  const page = await newBrowser({ permissions: ["clipboard-read", "clipboard-write"] });
  await open(page, "/courses/2/gradebook");
  const grades = page.locator(".gradebook tbody input");
  const paste = async (text, expected) => {
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await grades.first().press("Control+v");
    await expect.poll(() => grades.evaluateAll((all) => all.map((one) => one.value).join())).toBe(expected);
  };
  await paste("B\r\nC\r\nD\r\n", "B,C,D");
  await page.keyboard.press("Control+Enter");
  await expect(notice(page)).toContainText("Saved 3 enrollments");
  await paste("S000004\tF\nS000001\tA-\n", "A-,C,F");
  await paste("S000003\tA\nS000002\tA\n", "A-,C,F");
  await expect(page.locator(".gradebook .banner")).toContainText("“S000002 A” has no number");
});

test("a closed term's gradebook is read-only to its instructor, and says why", async ({ page, newBrowser, server }) => {
  const old = await term(server, "Long ago", -100);
  await post(server, "/enrollments", { student: 8, course: 2, term: old });
  server.addUser("candace", "instructor", "--instructor", "I000004");
  const hers = await newBrowser({ user: "candace" });
  await open(hers, `/courses/2/gradebook?term=${old}`);
  await expect(hers.locator(".gradebook")).toContainText("Grading for Long ago closed on");
  await expect(hers.locator(".gradebook tbody input")).toBeDisabled();
  await expect(hers.locator("#save-grades")).toBeHidden();
  await open(page, `/courses/2/gradebook?term=${old}`);
  await expect(page.locator(".gradebook tbody input")).toBeEnabled();
});

test("between terms, students are enrolled in the next", async ({ page, server }) => {
  for (const [name, start] of [["Past", -50], ["Later", 200], ["Next", 20]]) await term(server, name, start);
  await open(page, "/courses/2/enroll");
  await expect(field(page, "term").getByRole("combobox")).toHaveValue("Next");
});

test("Home says when more courses lack grades than it lists", async ({ page, server }) => {
  const now = await term(server, "Now", -5);
  for (let n = 0; n < 14; n++) {
    const course = await post(server, "/courses", { number: `X${n}`, title: "T", credits: 3, department: 1 });
    await post(server, "/enrollments", { student: 1, course, term: now });
  }
  await open(page, "/");
  await link(page, "Other courses lack 2 more: see them all").click();
  await expect(page.locator(".total")).toHaveText("2 enrollments");
});

test("unticking a row drops the preview of Set a field, and keeps the value", async ({ page }) => {
  await previewMoveToOslo(page);
  await expect(button(page, "Change 10 contacts")).toBeVisible();
  await page.getByLabel("Select this row").first().uncheck();
  await expect(button(page, "Change 10 contacts")).toHaveCount(0);
  await button(page, "Preview").click();
  await button(page, "Change 9 contacts").click();
  await expect(row(page, "Oslo")).toHaveCount(9);
});

test("Save and close leads back to the roster's tab", async ({ page, server }) => {
  const now = await term(server, "Now", -5);
  await post(server, "/enrollments", { student: 8, course: 2, term: now });
  await open(page, `/courses/2?enrollments-term=${now}`);
  await link(row(page, "Olivetto"), "Edit").click();
  await hydrated(page);
  await input(page, "credits").fill("2");
  await button(page, "Save and close").click();
  await expect(page).toHaveURL(`/courses/2?enrollments-term=${now}`);
});

withAndWithoutScripts(() => {
  test("a pasted list is enrolled, once those who were not found are settled", async ({ page, server }) => {
    await server.api("PATCH", "/students/6", { email: "pj@x.org" }, { "if-match": "*" });
    await open(page, "/courses/2/enroll");
    const list = page.getByLabel("Or paste a list");
    await list.fill("S000008\nPeggy <PJ@x.org>\nNobody, Ned\n1\tLi\tYan\nS000002\tNorman, Laura");
    await button(page, "Enroll").click();
    await expect(page.locator("#list-remarks li")).toHaveText([/no student “Nobody, Ned”/, /names two different students/]);
    await expect(page.locator(".ticks :checked")).toHaveCount(3);
    await list.fill("Laura Norman\nS000001");
    await button(page, "Enroll").click();
    await expect(page.locator("form .banner")).toContainText(/Alexander, Carson: .* now unticked/);
    await button(page, "Enroll").click();
    await expect(notice(page)).toContainText("Saved 4 enrollments");
  });

  test("a new colleague chooses their password at a link that works once", async ({ page, newBrowser }) => {
    await open(page, "/accounts");
    await page.getByLabel("User name").fill("dana");
    await button(page, "Add account").click();
    const address = await page.getByLabel("The one-time link for dana").inputValue();
    expect(address).toMatch(/^http:.*\/set-password\?token=/);
    const hers = await newBrowser({ user: null });
    await open(hers, "/sign-in");
    await expect(hers.getByText("Forgot your password?")).toContainText("one-time link");
    await open(hers, address);
    await hers.getByLabel("New password").fill("her own secret");
    await button(hers, "Set it and sign in").click();
    await expect(link(hers, "dana")).toBeVisible();
    await open(hers, address);
    await expect(hers.getByRole("alert")).toContainText("has been used");
  });
});

test("a roster of 60 prints whole, with its course, term and numbers", async ({ page, server }) => {
  const now = await term(server, "This term", -5);
  for (let n = 0; n < 60; n++) {
    const student = await post(server, "/students", { last_name: `P${n}`, first_name: "A", number: `N${n}`, enrollment_date: day(0) });
    await post(server, "/enrollments", { student, course: 1, term: now });
  }
  await open(page, `/courses/1?enrollments-term=${now}`);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator("tbody > tr[id]:visible")).toHaveCount(60);
  await expect(page.locator("h1:visible, .tabs a:visible")).toHaveText([/1045 Calculus|2021 Composition/, "This term (60)"]);
  await expect(row(page, "P59")).toContainText("N59");
});

test("a date that can be read in one way only is typed as it is written", async ({ page }) => {
  await open(page, "/students");
  await focus(page, "Alonso", 4);
  await page.keyboard.type("9/15/2024\n3/4/2024\n");
  await expect(cell(page, "Alonso", 4)).toHaveText("2024-09-15");
  await expect(page.locator(".unsaved")).toContainText("Write 2024-03-04 or 2024-04-03");
});

test("a long value can be read, and a long notice leaves the selection's bar clear", async ({ page, server }) => {
  const title = "A title that goes on, and on, and on, for far longer than any column is wide, or could be made";
  await server.api("PATCH", "/courses/2", { title }, { "if-match": "*" });
  await open(page, "/courses");
  await focus(page, "1050", 2);
  await expect(page.locator(".uncut")).toBeVisible();
  await expect(page.locator(".uncut")).toHaveAttribute("data-text", title);
  await row(page, "1050").getByRole("checkbox").check();
  await (await page.evaluateHandle(() => new DataTransfer())).evaluate((data) => {
    data.setData("text/plain", `${"long ".repeat(40)}\tx\ty\n`);
    document.querySelector<HTMLElement>("td[tabindex='0']").focus();
    window.dispatchEvent(new ClipboardEvent("paste", { clipboardData: data }));
  });
  await button(page, "Clear selection").waitFor();
  const [said, bar] = [await notice(page).boundingBox(), await page.locator(".selection").boundingBox()];
  expect(said.height).toBeGreaterThan(45);
  expect(said.y + said.height).toBeLessThan(bar.y);
});

test("on a phone, the navigation, the menus and the activity are all in sight", async ({ newBrowser, server }) => {
  await server.api("PATCH", "/courses/2", { credits: 9 }, { "if-match": "*" });
  const page = await newBrowser({ viewport: { width: 375, height: 700 } });
  await open(page, "/students");
  await button(page, "Menu").click();
  for (const item of await page.locator(".side nav a").all()) await expect(item).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Escape");
  for (const name of ["Blanks", "Columns", "Export"]) {
    await openMenu(page, name);
    await expect.poll(async () => (await page.locator(".menu[open] > .popup").boundingBox()).x).toBeGreaterThanOrEqual(0);
    await page.keyboard.press("Escape");
  }
  await open(page, "/activity");
  await expect(page.locator(".what ins").first()).toBeInViewport({ ratio: 1 });
  await open(page, "/students/1/transcript");
  const lines = (header) => ((range) => (range.selectNodeContents(header), range.getClientRects().length))(document.createRange());
  expect(await page.getByRole("columnheader", { name: "Credits" }).first().evaluate(lines)).toBe(1);
});

test("once the sign-in is renewed, a form no longer says that it has ended", async ({ page, expectedErrors }) => {
  expectedErrors.push(/401/);
  await open(page, "/students/1/edit");
  await input(page, "last_name").fill("Kept");
  await page.context().clearCookies();
  await button(page, "Save").dispatchEvent("click");
  await expect(page.locator("main .banner")).toContainText("You are not signed in");
  await page.getByLabel("Password of admin").fill(PASSWORD);
  await button(page, "Sign in").click();
  await expect(page.locator("main .banner")).toHaveCount(0);
  await expect(input(page, "last_name")).toHaveValue("Kept");
});
