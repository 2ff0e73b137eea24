import AxeBuilder from "@axe-core/playwright";
import { button, column, expect, link, open, test } from "../support/fixtures";
import { post } from "../support/steps";

const PAGES = `/ /students /students/1 /students/1/transcript /students/1/history /students/1/erase /students/1/delete
  /instructors?selected=3&courses-selected=2 /instructors/3/edit /departments /courses/2 /courses/2/gradebook
  /courses/2/enroll /courses/credits?factor=2 /terms /enrollments /enrollments/new /contacts?size=10 /statistics
  /search?q=an /activity?size=5 /activity?undo=1 /deleted /import /account /accounts /sign-in /set-up /set-password
  /settings /settings/fields /settings/fields?kind=students&key=custom_major /students/transcripts /students/1/edit
  /students/1/merge /students/1/merge?from=2 /students/links /students/1/registration /students/1/timetable
  /instructors/1/timetable /terms/1 /terms/1/edit /terms/2/copy /sections /sections/1 /sections/1/edit /waits
  /help /help/using/start-of-term /help/running/limits`.split(/\s+/);

test.beforeEach(async ({ server }) => {
  for (const year of [2998, 2999]) await post(server, "/terms", { name: `Fall ${year}`, start_date: `${year}-09-01`, end_date: `${year}-12-20` });
  for (const course of [1, 2]) await post(server, "/sections", { course, term: 1, code: "A", capacity: 1, instructors: [1], meetings: "MWF 09:00-09:50 Hall 2; S 10:00-12:00" });
  for (const student of [1, 2]) await post(server, "/waits", { student, section: 1 });
  for (const field of ["Major --type=choice --choices=Art,Law", "Notes --type=long_text", "Advisor --type=link --to=instructors"]) {
    server.run(["field", "add", "students", ...field.split(" ")]);
  }
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds nothing on any page in ${colorScheme}`, async ({ newBrowser }) => {
    test.setTimeout(600_000);
    const page = await newBrowser({ colorScheme });
    const found = [];
    const check = async () => {
      const { violations } = await new AxeBuilder({ page }).analyze();
      found.push(...violations.map(({ id, nodes }) => `${new URL(page.url()).pathname}: ${id} at ${nodes[0].target}`));
    };
    for (const path of PAGES) await open(page, path).then(check);

    await open(page, "/import?kind=students");
    await page.getByLabel("File", { exact: true }).setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from("Last,First\nA,B\n") });
    await button(page, "Upload").click();
    await button(page, "Preview").click();
    await page.locator(".report").waitFor().then(check);
    await open(page, "/departments");
    await page.getByLabel("Select this row").first().check();
    await link(page, "Delete").last().click();
    // The question takes the focus when it arrives, which would close the cell.
    await button(page, "Cancel").or(link(page, "Cancel")).waitFor();
    await column(page, 4).first().dblclick({ position: { x: 3, y: 3 } });
    await page.locator("[role=option]").nth(1).waitFor().then(check);
    expect(found).toEqual([]);
  });
}

test("pages are set in the tests' own wide font, whatever is installed", async ({ page }) => {
  await page.goto("/settings");
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("DOM.enable");
  await devTools.send("CSS.enable");
  const { root } = await devTools.send("DOM.getDocument");
  const { nodeId } = await devTools.send("DOM.querySelector", { nodeId: root.nodeId, selector: "h1" });
  const { fonts } = await devTools.send("CSS.getPlatformFontsForNode", { nodeId });
  expect(fonts.map((font) => font.familyName)).toEqual(["DejaVu Sans"]);
});

test("no page is wider than a phone", async ({ newBrowser }) => {
  test.slow();
  const page = await newBrowser({ viewport: { width: 375, height: 700 } });
  for (const path of PAGES) {
    await page.goto(path);
    const width = await page.locator("main").evaluate((main) => Math.max(main.scrollWidth, document.documentElement.scrollWidth));
    expect.soft(width, path).toBeLessThanOrEqual(375);
  }
});
