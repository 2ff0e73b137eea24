import { button, expect, field, fill, hydrated, input, link, notice, open, pick, save, shown, test, withAndWithoutScripts } from "../support/fixtures";

withAndWithoutScripts((scripts) => {
  test("one open form saves again and again, and reads money as people type it", async ({ page }) => {
    await open(page, "/departments/1/edit");
    for (const [typed, stored] of [["100", "100.00"], ["1234,56", "1234.56"], ["200", "200.00"], ["1,234.56", "1234.56"], ["3", "3.00"], ["$1,234.56", "1234.56"]]) {
      await fill(page, { budget: typed });
      await save(page);
      await expect(input(page, "budget")).toHaveValue(stored);
    }
  });

  test("a failed validation keeps every choice", async ({ page }) => {
    await open(page, "/instructors/new");
    await fill(page, { first_name: "Ada", email: "nope", office: "Attic" });
    await page.getByLabel("1045 Calculus").check();
    await button(page, "Save").click();
    await expect(field(page, "last_name")).toContainText("Last name is required.");
    await expect(field(page, "email")).toContainText("like name@example.edu");
    await expect(page.getByLabel("1045 Calculus")).toBeChecked();
    await fill(page, { last_name: "King", email: "ada@example.edu", hire_date: "2020-01-02" });
    await save(page);
    await expect(shown(page, "courses")).toHaveText("1045 Calculus");
    await expect(link(page, "ada@example.edu")).toHaveAttribute("href", "mailto:ada@example.edu");

    await open(page, "/courses/new");
    await fill(page, { number: "1050", title: "Twin", credits: "3" });
    await pick(page, "department", "Economics");
    await button(page, "Save").click();
    await expect(field(page, "number")).toContainText("Another course already has this number.");
    await fill(page, { number: "1051" });
    await save(page);
    await expect(shown(page, "department")).toHaveText("Economics");
  });

  test("a picker can choose none", async ({ page }) => {
    await open(page, "/departments/1/edit");
    if (scripts) {
      await input(page, "administrator").click();
      await page.locator("[role=option]", { hasText: "None" }).click();
    } else {
      await input(page, "administrator").selectOption({ label: "None" });
    }
    await button(page, "Save and close").click();
    await expect(shown(page, "administrator")).toHaveText("—");
  });

  test("save and add another starts a fresh form", async ({ page }) => {
    await open(page, "/contacts/new");
    for (const name of ["Qqa", "Qqb"]) {
      await expect(input(page, "first_name")).toHaveValue("");
      await fill(page, { first_name: name });
      await button(page, "Save and add another").click();
      await expect(notice(page)).toContainText(name);
    }
    await open(page, "/contacts?q=qq");
    await expect(page.locator(".total")).toHaveText("2 contacts");
  });

  test.describe("2,000 students", () => {
    test.use({ seed: "--students 2000" });
    test("the picker finds the last, and keeps them", async ({ page }) => {
      await open(page, "/enrollments/new");
      await pick(page, "student", "0002000");
      await pick(page, "course", "CS 101");
      await save(page);
      const student = await shown(page, "student").innerText();
      await link(page, "Edit").click();
      await input(page, "grade").selectOption("B+");
      await button(page, "Save and close").click();
      await expect(shown(page, "grade")).toHaveText("B+");
      await expect(link(shown(page, "student"), student)).toHaveAttribute("href", "/students/2000");
    });
  });

  test.describe("an empty database", () => {
    test.use({ seed: null });
    test("offers the sample", async ({ page }) => {
      await open(page, "/");
      await button(page, "Load sample data").click();
      await expect(page.locator(".tile", { hasText: "Contacts" })).toContainText("500");
    });
  });
});

test("a double click and a retry after a lost reply make one record", async ({ page, expectedErrors }) => {
  expectedErrors.push(/ERR_FAILED/);
  await open(page, "/contacts/new");
  await fill(page, { first_name: "Qqa" });
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/fn/save", async (route) => {
    await route.fetch();
    await held;
    await route.abort();
  }, { times: 1 });
  await button(page, "Save").dblclick();
  await expect(button(page, "Save")).toBeDisabled();
  release();
  await expect(page.getByRole("alert")).toContainText("Could not save, try again");
  await save(page);
  await open(page, "/contacts?q=qqa");
  await expect(page.locator(".total")).toHaveText("1 contact");
});

test("an open form outlives a restart of the server", async ({ page, server, expectedErrors }) => {
  expectedErrors.push(/net::ERR_/);
  await open(page, "/students/1/edit");
  await fill(page, { first_name: "Kit" });
  await server.stop();
  await button(page, "Save").click();
  await expect(page.getByRole("alert")).toContainText("Could not save, try again");
  await server.start();
  await save(page);
  await expect(notice(page)).toContainText("Alexander, Kit");
});

test("a date is the same in Santiago and Auckland", async ({ newBrowser }) => {
  const santiago = await newBrowser({ timezoneId: "America/Santiago" });
  await open(santiago, "/students/1/edit");
  await fill(santiago, { enrollment_date: "2020-08-02" });
  await save(santiago);
  const auckland = await newBrowser({ timezoneId: "Pacific/Auckland" });
  await open(auckland, "/students/1");
  await expect(shown(auckland, "enrollment_date")).toHaveText("2020-08-02");
});

test("leaving a changed form asks first, by a link, by Back and by a search", async ({ page }) => {
  await open(page, "/students/1");
  await link(page.locator(".actions"), "Edit").click();
  await fill(page, { first_name: "Kit" });
  let asked = 0;
  page.on("dialog", (dialog) => (++asked < 4 ? dialog.dismiss() : dialog.accept()));
  await link(page, "Terms").click();
  await page.evaluate(() => history.back());
  await expect.poll(() => asked).toBe(2);
  await page.getByLabel("Find any record").fill("li");
  const suggestion = link(page.getByRole("search", { name: "All records" }), "English");
  await expect(suggestion).toBeVisible();
  await page.keyboard.press("Enter");
  await expect.poll(() => asked).toBe(3);
  // The suggestions cover the menu until the focus leaves them.
  await input(page, "first_name").focus();
  await expect(suggestion).toBeHidden();
  await expect(page).toHaveURL("/students/1/edit");
  await expect(input(page, "first_name")).toHaveValue("Kit");
  await link(page, "Terms").click();
  await expect(page).toHaveURL("/terms");
});

test("text typed before the wasm arrives is kept and saved", async ({ page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/*.wasm", (route) => held.then(() => route.continue()));
  await page.goto("/instructors/1/edit", { waitUntil: "domcontentloaded" });
  await fill(page, { first_name: "Early" });
  await page.getByLabel("1045 Calculus").check();
  release();
  await hydrated(page);
  await button(page, "Save and close").click();
  await expect(shown(page, "first_name")).toHaveText("Early");
  await expect(shown(page, "courses")).toContainText("Calculus");
});

test("the browser checks input before anything is sent", async ({ page }) => {
  await open(page, "/courses/1/edit");
  let sent = 0;
  page.on("request", (request) => (sent += Number(request.url().endsWith("/fn/save"))));
  await fill(page, { credits: "31", department: "no such" });
  await expect(field(page, "credits")).toContainText("from 0 to 30");
  await input(page, "title").press("Enter");
  await expect(field(page, "department")).toContainText("Choose one of the departments");
  expect(sent).toBe(0);
});

for (const key of ["name", "administrator"]) {
  test(`Back out of a form with the focus in its ${key} leaves the app working`, async ({ page }) => {
    await open(page, "/departments");
    await link(page, "Edit").first().click();
    await input(page, key).click();
    await page.goBack();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Departments");
    await link(page, "Students").click();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Students");
  });
}
