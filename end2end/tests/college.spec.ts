// A college's own fields, settings, lists by GPA, printed transcripts and merges.

import {
  button, column, expect, field, fill, hydrated, input, link, notice, onBothDatabases, open, row, save, shown, test, withAndWithoutScripts,
} from "../support/fixtures";
import { cell, focus, post, settled } from "../support/steps";

const addField = (server, ...args) => server.run(["field", "add", "students", ...args]);
const paste = async (page, text) => {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("Control+v");
};
const pagesOf = (pdf) => pdf.toString("latin1").match(/\/Type \/Page\b/g).length;

onBothDatabases(() => {
  test("fields that are added from the grid reach a colleague's, and work there like any column", async ({ page, newBrowser, server }) => {
    server.addUser("bo", "editor");
    const colleague = await newBrowser({ user: "bo", permissions: ["clipboard-read", "clipboard-write"] });
    await open(colleague, "/students");
    await open(page, "/students?sort=number");
    for (const [label, type, more] of [["Date of birth", "date"], ["Major", "choice", "Law\nArt"], ["Advisor", "link", "instructors"]]) {
      await page.getByText("Columns", { exact: true }).click();
      await link(page, "Add a field…").click();
      await fill(page, { label });
      await input(page, "type").selectOption(type);
      if (type === "choice") await fill(page, { choices: more });
      if (type === "link") await input(page, "to").selectOption(more);
      await button(page, "Add field").click();
      await expect(page).toHaveURL(/students.sort=number/);
      await hydrated(page);
    }
    await expect(colleague.locator("th[data-field^=custom]")).toHaveText(["Date of birth", "Major", "Advisor"]);

    await focus(colleague, "Alexander", 7);
    await paste(colleague, "2001-02-03\tart\tKim Abercrombie\n1999-12-31\tLaw\t");
    await expect(row(page, "Alexander")).toContainText("2001-02-03ArtAbercrombie, Kim");
    await link(colleague, "Major").click();
    await link(colleague, "Major").and(colleague.locator("[href*=-custom]")).click();
    await expect(column(colleague, 8).first()).toHaveText("Art");
    await colleague.getByLabel("Filter by major").selectOption("Law");
    await expect(column(colleague, 1)).toHaveText(["Alonso, Meredith"]);
    await focus(colleague, "Alonso", 7);
    await colleague.keyboard.press("Control+z");
    await expect(row(page, "Alexander")).not.toContainText("Art");

    await open(colleague, "/students");
    await focus(colleague, "Anand", 8);
    await colleague.keyboard.press("Enter");
    await colleague.locator(".cell-editor select").selectOption("Law");
    await focus(page, "Anand", 9);
    await page.keyboard.type("zheng\n");
    await expect(cell(colleague, "Anand", 9)).toHaveText("Zheng, Roger");
    await colleague.keyboard.press("Enter");
    await settled(colleague);
    await expect(row(page, "Anand")).toContainText("LawZheng, Roger");
    await link(row(page, "Anand"), "Zheng, Roger").click();
    await expect(column(page.locator(".related", { hasText: "Students · Advisor" }), 1)).toHaveText(["Anand, Arturo"]);
  });

  test.describe("with terms", () => {
    test.use({ seed: "--students 120" });

    test("a dean's list is a saved view, and its transcripts print a student to a page", async ({ page, server }) => {
      server.run(["settings", "name=Elm <College>", "address=1 Elm Street\\nSpringfield"]);
      const { items } = await (await server.api("GET", "/enrollments?grade=A")).json();
      const term = await (await server.api("GET", `/terms/${items[0].term}`)).json();
      await open(page, "/students");
      await page.locator("summary", { hasText: "Term" }).click();
      await link(page, term.name).click();
      await page.getByLabel("Filter by term gpa: from").fill("3.5");
      await expect(page).toHaveURL(/term_gpa.from=3.5/);
      await page.getByText("Views", { exact: true }).click();
      await page.getByLabel("Name for this view").fill("Dean's list");
      await Promise.all([page.waitForResponse("**/fn/prefer"), button(page, "Save view").click()]);

      await open(page, "/students");
      await page.getByText("Views", { exact: true }).click();
      await link(page, "Dean's list").click();
      const { total } = await (await server.api("GET", `/students?term=${term.id}&term_gpa.from=3.5`)).json();
      await expect(column(page, 3)).toHaveText(Array(total).fill(/^(3\.[5-9]|4\.0)/));
      await link(page, "Transcripts").click();
      await expect(page.locator(".overall")).toHaveCount(total);
      await expect(page.locator(".sheet").first()).toContainText(/Elm <College>1 Elm Street · Springfield.*Page 1 of.*Date of issue/s);
      expect(pagesOf(await page.pdf())).toBe(await page.locator(".sheet").count());
    });
  });
});

test("a long transcript is cut into pages that fit the paper, each with its student and number", async ({ page, server }) => {
  server.run(["settings", "name=Elm", `address=${"The Long Walk, Upper Elm Valley, Springfield\\n".repeat(5)}USA`]);
  addField(server, "Remarks", "--type=long_text", "--on-transcripts");
  await server.api("PATCH", "/students/8", { hold: "Unpaid", custom_remarks: "Wide WORDS 学生 ".repeat(60) }, { "if-match": "*" });
  for (let n = 0; n < 48; n++) {
    if (n % 12 === 0 && n < 20) await post(server, "/terms", { name: `Term ${n}`, start_date: `20${10 + n}-01-01`, end_date: "2040-01-01" });
    const course = await post(server, "/courses", { number: `X${n}`, title: "Modern World History ".repeat(1 + (n % 4)), credits: 3, department: 1 });
    await post(server, "/enrollments", { student: 8, course, term: n < 12 ? 1 : 2, grade: "B" });
  }
  await open(page, "/students/8/transcript");
  const count = await page.locator(".sheet").count();
  await expect(page.locator(".sheet > header")).toHaveText(Array.from({ length: count }, (_, at) => RegExp(`S000008Page ${at + 1} of ${count}`)));
  await expect(page.locator(".sheet").last()).toContainText(/Grade key.*A-\s=\s3.7.*signature/s);
  await expect(page.locator(".hold")).toHaveText("Olivetto, Nino has a hold: Unpaid");
  expect(count).toBeGreaterThan(2);
  for (const format of ["A4", "Letter"]) expect(pagesOf(await page.pdf({ format }))).toBe(count);
});

test("an open form and an open cell outlive changes to their fields", async ({ page, newBrowser, server }) => {
  addField(server, "Notes", "--type=long_text");
  addField(server, "Room", "--type=text");
  const grid = await newBrowser();
  await open(grid, "/students");
  await focus(grid, "Alonso", 8);
  await open(page, "/students/1/edit");
  await fill(page, { custom_notes: "One\n</textarea> two" });
  server.run(["field", "remove", "students", "custom_notes"]);
  addField(server, "Paid", "--type=yes_no");
  await input(page, "custom_paid").selectOption("Yes");
  await save(page);
  await expect(grid.locator("th[data-field^=custom]")).toHaveText(["Room", "Paid"]);
  await expect(cell(grid, "Alonso", 7)).toBeFocused();
  await grid.keyboard.type("B12\n");
  await settled(grid);
  server.run(["field", "restore", "students", "custom_notes"]);
  await expect(row(grid, "Alexander")).toContainText("One\n</textarea> twoYes");
  await expect(cell(grid, "Alonso", 8)).toHaveText("B12");
  await focus(grid, "Anand", 7);
  await grid.keyboard.type("a");
  await grid.keyboard.press("Shift+Enter");
  await grid.keyboard.type("b\n");
  await settled(grid);
  expect((await (await server.api("GET", "/students/3")).json()).custom_notes).toBe("a\nb");
  await open(page, "/students/1/edit");
  await expect(input(page, "custom_notes")).toHaveValue("One\n</textarea> two");
});

test("typed settings are not left without a question", async ({ page }) => {
  await open(page, "/settings");
  await fill(page, { name: "Elm" });
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.dismiss());
  await link(page, "Students").click();
  await asked;
  await expect(input(page, "name")).toHaveValue("Elm");
});

test("whose row it is stays in view among many columns", async ({ page, server }) => {
  for (let n = 0; n < 6; n++) addField(server, `Own ${n}`, "--type=text");
  await open(page, "/students");
  await focus(page, "Alonso", 2);
  const left = async (index) => (await cell(page, "Alonso", index).boundingBox()).x;
  const name = await left(1);
  for (let n = 0; n < 10; n++) await page.keyboard.press("ArrowRight");
  await expect(cell(page, "Alonso", 12)).toBeInViewport();
  expect(await left(1)).toBe(name);
  expect(await left(2)).toBeLessThan(name);
  for (let n = 0; n < 10; n++) await page.keyboard.press("ArrowLeft");
  await expect.poll(() => left(2)).toBeGreaterThan(name + 100);
});

withAndWithoutScripts((scripts) => {
  test("a student who was entered twice becomes one, and Undo makes them two again", async ({ page, server }) => {
    await open(page, "/students/new");
    await fill(page, { last_name: "alexander", first_name: "Carson", email: "twin@example.edu", enrollment_date: "2020-01-01" });
    if (scripts) await expect(page.locator("[data-field=first_name] + * .namesakes")).toContainText("Alexander, Carson (S000001)");
    await save(page);
    await post(server, "/enrollments", { student: 9, course: 2, grade: "D" });
    await post(server, "/enrollments", { student: 9, course: 1, grade: "B" });
    await link(page.locator("main > .namesakes"), "merge").click();
    await link(page, "Merge the other way").click();
    await expect(page.locator(".question")).toContainText("into Alexander, Carson (S000001)");
    await page.getByLabel("twin@example.edu").check();
    await page.getByLabel("A, 3 credits").check();
    await page.getByLabel("2020-01-01").check();
    await server.api("PATCH", "/students/9", { enrollment_date: "2020-02-02" }, { "if-match": "*" });
    await button(page, "Merge").click();
    await expect(page.locator("tr", { hasText: "changed meanwhile" })).toHaveText(/^Enrollment date/);
    await expect(page.getByLabel("2020-02-02")).not.toBeChecked();
    await expect(page.getByLabel("A, 3 credits")).toBeChecked();
    await button(page, "Merge").click();
    await expect(shown(page, "email")).toHaveText("twin@example.edu");
    await expect(column(page, 3)).toHaveText(["A", "C", "B", "B"]);
    await hydrated(page);
    await button(notice(page), "Undo").click();
    await expect(page.locator(".namesakes")).toContainText("S000009");
    await open(page, "/students/9/history");
    await expect(page.locator(".log")).toContainText(/Deleted enrollment in a merge.*Grade: D/s);
  });

  test("settings refuse what is wrong beside its input, ask before moving averages, and then apply", async ({ page }) => {
    await open(page, "/settings");
    await fill(page, { name: "Elm", address: "</textarea><b>", currency: "euro" });
    await input(page, "date_order").selectOption("dmy");
    await page.getByLabel("Grade 2: points").fill("4.5");
    await button(page, "Save").click();
    await expect(field(page, "currency")).toContainText("three letters");
    await expect(input(page, "address")).toHaveValue("</textarea><b>");
    await fill(page, { currency: "eur" });
    await button(page, "Save").click();
    await expect(page.getByRole("alert")).toContainText("This moves the GPA of 1 student.");
    await button(page, "Yes, do that").click();
    await expect(notice(page)).toContainText("Changed the name");

    await open(page, "/departments/1/edit");
    await fill(page, { start_date: "3/4/2021" });
    await save(page);
    await open(page, "/departments");
    await expect(row(page, "English")).toContainText("€350,000.0003/04/2021");
    await open(page, "/settings");
    await button(page, "0-20").click();
    await button(page, "Save").click();
    await expect(page.locator(".scale")).toContainText("would fall outside the scale");
  });

  test("letters that are kept beside marks out of 20 are asked for new points", async ({ page }) => {
    await open(page, "/settings");
    await fill(page, { '"scale.least"': "0", '"scale.most"': "20", '"scale.pass"': "10" });
    await button(page, "Save").click();
    await expect(page.getByRole("alert")).toContainText("The grade A+ counts as 4 of 20");
    for (let row = 1; row <= 12; row++) await page.getByLabel(`Grade ${row}: points`).fill(String(Math.max(10, 21 - row)));
    await button(page, "Yes, do that").click();
    await expect(page.getByRole("alert")).not.toContainText("Give new points");
    await button(page, "Yes, do that").click();
    await expect(notice(page)).toContainText("A+ 20 attempted");
  });

  test("a college that writes decimal commas types, sees and filters by them", async ({ page, server }) => {
    addField(server, "Score", "--type=number");
    await open(page, "/settings");
    await input(page, "decimal_mark").selectOption("comma");
    await button(page, "Save").click();
    await expect(notice(page)).toContainText("Changed the decimal mark");
    await open(page, "/students/1/edit");
    await fill(page, { custom_score: "12,125" });
    await save(page);
    await open(page, "/students/1/edit");
    await expect(input(page, "custom_score")).toHaveValue("12,125");
    await fill(page, { first_name: "Carl" });
    await save(page);
    await open(page, "/students?custom_score.to=12,126");
    await expect(row(page, "Carl")).toContainText("12,125");
    expect((await (await server.api("GET", "/students/1")).json()).custom_score).toBe("12.125");
    expect((await (await server.api("GET", "/students?custom_score.from=12,124")).json()).total).toBe(0);
  });

  test("a field's choices are renamed and reordered, and it is removed and erased", async ({ page, server }) => {
    addField(server, "<i>Major", "--type=choice", "--choices=Art,Law");
    await open(page, "/students/1/edit");
    await input(page, "custom_i_major").selectOption("Art");
    await save(page);
    await open(page, "/settings/fields");
    await link(page, "<i>Major").click();
    await page.getByLabel("Choice 1", { exact: true }).fill("");
    await button(page, "Save").click();
    await expect(field(page, "choices")).toContainText("“Art” of Alexander, Carson");
    await page.getByLabel("Choice 1", { exact: true }).fill("Fine art");
    await page.getByLabel("Place of choice 2").fill("1");
    await button(page, "Save").click();
    await button(page, "Yes, do that").click();
    await expect(notice(page)).toContainText("Changed the field");
    await open(page, "/students/1/edit");
    await expect(input(page, "custom_i_major").locator("option")).toHaveText(["—", "Law", "Fine art"]);
    await expect(input(page, "custom_i_major")).toHaveValue("Fine art");

    await open(page, "/settings/fields");
    await button(page, "Remove").click();
    await button(page, "Erase…").click();
    await expect(page.getByRole("alert")).toContainText("erases its values in 1 student");
    await button(page, "Yes, do that").click();
    await expect(notice(page)).toContainText("Erased the field “<i>Major”");
  });
});
