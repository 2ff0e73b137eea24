import { button, column, expect, fill, hydrated, input, link, notice, open, row, save, shown, test, withAndWithoutScripts } from "../support/fixtures";
import { PASSWORD } from "../support/server";

const signIn = async (page, name, password = PASSWORD) => {
  await page.locator("main").getByLabel("Name").fill(name);
  await page.locator("main").getByLabel("Password").fill(password);
  await page.keyboard.press("Enter");
};

withAndWithoutScripts((scripts) => {
  test("the printed link makes the first administrator, who adds an instructor", async ({ server, newBrowser, expectedErrors }) => {
    // A request that is under way as its user signs out is refused.
    expectedErrors.push(/status of 401/);
    await server.stop();
    server.database += ".new";
    server.run(["seed"]);
    await server.start();
    const page = await newBrowser({ user: null });
    await open(page, "/students");
    await expect(page.locator("main")).toContainText("one-time set-up link");
    await open(page, /\S+set-up\S+/.exec(server.log)[0]);
    await signIn(page, "ann");
    await link(page, "Accounts").click();
    const form = page.locator("form", { hasText: "Add an account" });
    await expect(page.getByRole("row", { name: /^viewer/ })).toContainText("change nothing");
    await form.getByLabel("User name (no spaces)").fill("candace");
    await form.getByLabel("Role").selectOption("instructor");
    await form.getByLabel("Instructor's").fill("Kapoor, Candace");
    await form.getByLabel("Password").fill(PASSWORD);
    await button(form, "Add account").click();
    await expect(notice(page)).toContainText("saved");

    await button(page, "Sign out").click();
    await expect(page).toHaveURL("/sign-in");
    await open(page, "/students");
    await signIn(page, "candace");
    await expect(page.locator(".total")).toHaveText("3 students");
    await expect(page.getByRole("link", { name: /^(Contacts|Edit|New student)$/ })).toHaveCount(0);
  });

  test("a sign-in that ends under an open form loses nothing of it", async ({ page, server, expectedErrors }) => {
    expectedErrors.push(/status of 401/);
    await open(page, "/students/1/edit");
    await fill(page, { first_name: "Draft" });
    server.run(["user", "password", "admin", "--password-stdin"], PASSWORD);
    if (scripts) {
      await button(page, "Save").dispatchEvent("click");
      await page.getByRole("dialog").getByLabel("Password").fill(PASSWORD);
      await page.keyboard.press("Enter");
      await expect(page.getByRole("dialog")).toBeHidden();
    } else {
      await button(page, "Save").click();
      const [tab] = await Promise.all([page.context().waitForEvent("page"), link(page, "Sign in (new tab)").click()]);
      await signIn(tab, "admin");
      await expect(tab).toHaveURL("/");
    }
    await expect(input(page, "first_name")).toHaveValue("Draft");
    await save(page);
    await expect(notice(page)).toContainText("Alexander, Draft");
  });

  test("a save is undone from its notice, and an earlier version restored from the history", async ({ page }) => {
    for (const budget of ["1", "2", "3"]) {
      await open(page, "/departments/1/edit");
      await fill(page, { budget });
      await button(page, "Save and close").click();
      await expect(shown(page, "budget")).toHaveText(`$${budget}.00`);
    }
    await button(notice(page), "Undo").click();
    await expect(shown(page, "budget")).toHaveText("$2.00");
    await link(page, "History").click();
    await link(page.locator("tr", { hasText: "Budget: $350,000.00 → $1.00" }), "Restore this version").click();
    await expect(input(page, "budget")).toHaveValue("1.00");
    await save(page);
    await open(page, "/activity");
    await page.getByLabel("Person").selectOption("admin");
    await button(page, "Filter").click();
    await expect(page.locator("tbody tr")).toHaveCount(5);
  });

  test("a version that has been restored does not come back over later saves", async ({ page, server }) => {
    const setBudget = (budget) => server.api("PATCH", "/departments/1", { budget }, { "if-match": "*" });
    await setBudget("1");
    await setBudget("2");
    await open(page, "/departments/1/history");
    await link(page.locator("tr", { hasText: "Budget: $350,000.00 → $1.00" }), "Restore this version").click();
    await expect(input(page, "budget")).toHaveValue("1.00");
    await save(page);
    await expect(page).toHaveURL("/departments/1/edit");
    await setBudget("3");
    await page.reload();
    await expect(input(page, "budget")).toHaveValue("3.00");
    await expect(page.getByRole("alert")).toHaveCount(0);
  });

  test("a deleted student is restored with their grades, and then erased for good", async ({ page }) => {
    await open(page, "/students/2/delete");
    await page.getByLabel("Yes, also delete 3 grades").check();
    await button(page, "Delete").click();
    await expect(notice(page)).toContainText("Deleted");
    await link(page, "Recently deleted").click();
    await button(page.locator("tr", { hasText: "1 student and 3 enrollments" }), "Restore").click();
    await expect(notice(page)).toContainText("Restored 1 student and 3 enrollments.");
    await open(page, "/students/2");
    await expect(column(page, 3)).toHaveText(["B", "B", "B"]);

    await link(page, "History").click();
    await link(page, "Erase this person for good…").click();
    await page.getByLabel("I understand").check();
    await button(page, "Erase for good").click();
    await expect(page.locator(".total")).toHaveText("7 students");
    await expect(row(page, "Alonso")).toHaveCount(0);
  });
});

test("a password is changed, and markup stays text after hydration", async ({ page, newBrowser }) => {
  const typed = `<img src=x onerror=alert(1)>"'\`--\\`;
  await open(page, "/contacts/1/edit");
  await fill(page, { street: typed });
  await save(page);
  await open(page, "/contacts/1/edit");
  await expect(input(page, "street")).toHaveValue(typed);

  await link(page, "admin").click();
  await page.getByLabel("Current password").fill(PASSWORD);
  await page.getByLabel("New password").fill("another long one");
  await button(page, "Change password").click();
  await expect(notice(page)).toContainText("password is changed");
  const other = await newBrowser({ user: null });
  await open(other, "/contacts/1");
  await signIn(other, "admin", "another long one");
  await hydrated(other);
  await expect(shown(other, "street")).toHaveText(typed);
});
