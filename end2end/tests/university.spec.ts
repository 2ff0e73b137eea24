import { button, column, expect, field, fill, input, link, notice, open, pick, row, save, test, withAndWithoutScripts } from "../support/fixtures";

test.use({ live: false });

const grade = (page, student) => page.getByRole("textbox", { name: student });

withAndWithoutScripts((scripts) => {
  test("a student is enrolled and dropped from their page, and the figures follow", async ({ page }) => {
    await open(page, "/students/8");
    await expect(page.locator(".standing")).toContainText("No GPA");
    await link(page, "Enroll").click();
    await pick(page, "course", "Calculus");
    await input(page, "grade").selectOption("B+");
    await save(page);
    await expect(page).toHaveURL("/students/8");
    await expect(page.locator(".standing")).toContainText("Credits earned 4GPA 3.30");
    await link(page, "Transcript").click();
    await expect(page.locator(".overall")).toContainText("Credits earned 4GPA 3.30");
    await page.goBack();
    await link(row(page, "Calculus"), "Drop").click();
    await page.getByLabel("Yes, also delete the grade B+").check();
    await button(page.locator(".confirmation"), "Drop").click();
    await expect(page.locator(".standing")).toContainText("No GPA");
  });

  test("an instructor, a course and its students are selected in the URL", async ({ page }) => {
    await open(page, "/instructors");
    await link(page, "Harui, Roger").click();
    const courses = page.locator("[data-kind=courses]");
    await expect(column(courses, 2)).toHaveText(["Chemistry", "Trigonometry"]);
    await link(courses, "1050").click();
    await expect(page).toHaveURL("/instructors?selected=3&courses-selected=2");
    await open(page, page.url());
    await expect(page.locator("tr[aria-current]")).toHaveText([/Harui/, /Chemistry/]);
    await expect(column(page.locator("[data-kind=enrollments]"), 3)).toHaveText(["A", "No grade", "B"]);

    for (const [stale, grids] of [["selected=99&courses-selected=2", 1], ["selected=3&courses-selected=7", 2], ["selected=x", 1]]) {
      await open(page, `/instructors?${stale}`);
      await expect(page.locator(".grid:visible")).toHaveCount(grids);
      await expect(page.getByRole("alert")).toHaveCount(0);
    }
  });

  test("several students are enrolled at once, or none", async ({ page }) => {
    await open(page, "/courses/2");
    await link(page, "Enroll students").click();
    for (const name of ["Norman", "Olivetto", "Anand"]) await page.getByLabel(name).check();
    await button(page, "Enroll").click();
    await expect(page.getByRole("alert")).toContainText("Nobody was enrolled. Anand, Arturo");
    await page.getByLabel("Anand").uncheck();
    await button(page, "Enroll").click();
    await expect(notice(page)).toContainText("Saved 2 enrollments");
    await expect(page.locator(".total").first()).toHaveText("5 enrollments");
  });

  test("two people grade one course, and only a shared student is a conflict", async ({ newBrowser }) => {
    const [a, b] = [await newBrowser(), await newBrowser()];
    for (const tab of [a, b]) await open(tab, "/courses/2/gradebook");
    await grade(a, "Anand").fill("c+");
    await save(a);
    await grade(b, "Barzdukas").fill("A-");
    await save(b);

    await grade(b, "Anand").fill("D");
    await grade(a, "Anand").fill("F");
    await save(a);
    await grade(b, "Alexander").fill("P");
    await button(b, "Save").click();
    await expect(b.locator("tr.contested")).toHaveText(/Anand.*Current value: F/);
    await open(a, "/enrollments?course=2");
    await expect(column(a, 4)).toHaveText(["A", "F", "A-"]);
    await button(b, "Use theirs").click();
    await save(b);
    await open(a, "/enrollments?course=2");
    await expect(column(a, 4)).toHaveText(["P", "F", "A-"]);
  });

  test("credits are multiplied after a preview, all or nothing", async ({ page }) => {
    await open(page, "/courses?department=2");
    await link(page, "Update credits").click();
    await page.getByLabel("Multiply by").fill("8");
    await button(page, "Preview").click();
    await expect(page.locator(".confirmation")).toContainText("1045 CalculusCredits must be from 0 to 30");
    await page.getByLabel("Multiply by").fill("1.125");
    await button(page, "Preview").click();
    await button(page, "Change 2 courses").click();
    await expect(notice(page)).toContainText("Changed 2 courses");
    await expect(column(page, 3)).toHaveText(["4.5", "4.5"]);
  });

  test("statistics link into the filtered grid", async ({ page }) => {
    await open(page, "/statistics");
    await expect(page.locator(".charts svg")).toHaveCount(5);
    await link(page.locator("section", { hasText: "by department" }), "English").click();
    await expect(page.locator(".total")).toHaveText("3 enrollments");
  });

  test("one box finds any record", async ({ page }) => {
    await open(page, "/terms");
    if (scripts) await page.keyboard.press("/");
    else await page.getByLabel("Find any record").focus();
    await page.keyboard.type("gowan");
    if (scripts) {
      await expect(page.locator(".find .results")).toContainText("Harui");
      await page.keyboard.press("ArrowDown");
    }
    await page.keyboard.press("Enter");
    if (!scripts) await page.getByRole("link", { name: "Harui" }).click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Harui, Roger");
  });

  test.describe("a generated university", () => {
    test.use({ seed: "--students 3000" });
    test("has rosters by term, head counts and a searchable list of courses", async ({ page }) => {
      await open(page, "/terms/9");
      await link(page, "Courses and head counts").click();
      await page.getByRole("columnheader").getByRole("link", { name: "Head count" }).click();
      await expect(page).toHaveURL(/sort=enrolled/);
      await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
      const students = await column(page, 7).first().innerText();
      await link(page, "Open").first().click();
      await link(page, `Fall 2023 (${students})`).click();
      await expect(page.locator(".total").first()).toHaveText(`${students} enrollments`);

      await open(page, "/instructors/1/edit");
      await field(page, "courses").getByRole("searchbox").fill("psy 101");
      if (!scripts) await button(page, "Find").click();
      await page.getByLabel("PSY 101").check();
      await fill(page, { office: "" });
      await button(page, "Save and close").click();
      await expect(page.locator(".total").first()).toHaveText("3 courses");
    });
  });
});

test("a roster is graded by keyboard alone", async ({ page }) => {
  await open(page, "/courses/2/gradebook");
  await page.keyboard.press("Control+k");
  await expect(page.getByLabel("Find any record")).toBeFocused();
  await grade(page, "Alexander").focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.type("b+\nz\n\n");
  await expect(page.locator(".gradebook .problem")).toContainText("Enter a grade");
  await expect(grade(page, "Barzdukas")).toBeFocused();
  await page.keyboard.type("w");
  await page.keyboard.press("Control+Enter");
  await expect(notice(page)).toContainText("Saved 2 enrollments");
  await expect(grade(page, "Anand")).toHaveValue("B+");
});
