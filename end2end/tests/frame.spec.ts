// What stands around every page: the logo, the menu on a phone, and the true cause when something fails.

import { button, expect, hydrated, input, link, notice, open, save, test, withAndWithoutScripts } from "../support/fixtures";
import { PASSWORD } from "../support/server";
import { post } from "../support/steps";

const PHONE = { width: 375, height: 700 };

withAndWithoutScripts(() => {
  test("a logo is uploaded on a phone, whose menu opens over the page", async ({ newBrowser }) => {
    const page = await newBrowser({ viewport: PHONE });
    await open(page, "/students");
    await button(page, "Menu").click();
    expect((await page.locator("main").boundingBox()).y).toBeLessThan(50);
    await link(page, "Settings").click();
    await expect(link(page, "Accounts")).toBeHidden();
    await page.getByLabel("Logo").setInputFiles({ name: "logo.png", mimeType: "image/png", buffer: await page.locator(".brand").screenshot() });
    await button(page, "Upload").click();
    await expect(notice(page)).toContainText("Added a logo.");
    await hydrated(page);
    await expect(page.locator(".masthead img")).toBeHidden();
    await page.emulateMedia({ media: "print" });
    await expect(page.locator(".masthead img")).toBeVisible();
  });
});

test("on a phone, no word of a transcript or a week is broken", async ({ newBrowser, server }) => {
  const term = await post(server, "/terms", { name: "Fall 2999", start_date: "2999-09-01", end_date: "2999-12-20" });
  const section = await post(server, "/sections", { course: 1, term, code: "A", meetings: "MWFS 09:00-09:50 Amphitheatre" });
  await post(server, "/enrollments", { student: 1, course: 1, term, section });
  const page = await newBrowser({ viewport: PHONE });
  for (const [path, part] of [["transcript", ".sheet"], ["timetable", ".week"]]) {
    await page.goto(`/students/1/${path}`);
    const broken = await page.locator(part).evaluate((root) => {
      const [texts, range, found] = [document.createTreeWalker(root, NodeFilter.SHOW_TEXT), document.createRange(), []];
      while (texts.nextNode()) {
        for (const { 0: word, index } of texts.currentNode.textContent.matchAll(/\w+/g)) {
          range.setStart(texts.currentNode, index);
          range.setEnd(texts.currentNode, index + word.length);
          if (range.getClientRects().length > 1 || range.getBoundingClientRect().right > innerWidth) found.push(word);
        }
      }
      return found;
    });
    expect(broken).toEqual([]);
  }
});

test("a sign-in that has ended is not called being offline", async ({ page, server, expectedErrors }) => {
  expectedErrors.push(/status of 401|net::ERR_/);
  await open(page, "/students");
  await page.context().clearCookies();
  // The stream that is open would go on under the cookie that it was opened with.
  await server.stop();
  await server.start();
  await expect(page.locator(".offline")).toContainText("Your sign-in has ended");
  await button(page, "Sign in again").click();
  await page.getByLabel("Password of admin").fill(PASSWORD);
  await button(page, "Sign in").click();
  await expect(page.locator(".offline")).toBeEmpty();
});

test("a part of the wasm that fails once is fetched again, and no upgrade is blamed", async ({ page, expectedErrors }) => {
  expectedErrors.push(/Failed to fetch|Failed to load resource/);
  await open(page, "/contacts/new");
  await page.route("**/split_records.wasm", (route) => route.abort(), { times: 1 });
  await input(page, "first_name").fill("Ada");
  await button(page, "Save").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Ada");
});

test("in the gradebook, my own Undo is not laid to someone else, and a colleague's change is", async ({ page, server }) => {
  server.addUser("erin", "editor");
  await page.request.post("/sign-in", { form: { name: "erin", password: PASSWORD } });
  await open(page, "/courses/2/gradebook");
  const grade = page.getByRole("textbox", { name: "Anand" });
  await grade.fill("C");
  await save(page);
  await button(notice(page), "Undo").click();
  await expect(grade).toHaveValue("");
  await expect(page.locator("main :is(.theirs, .banner)")).toHaveCount(0);
  await server.api("PATCH", "/enrollments/7", { grade: "D" }, { "if-match": "*" });
  await expect(page.locator(".theirs")).toContainText("Changed by someone else");
});
