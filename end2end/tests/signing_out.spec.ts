// What becomes of a browser's other tabs when one signs out.

import { button, expect, fill, hydrated, input, open, save, test } from "../support/fixtures";
import { PASSWORD } from "../support/server";

test("the other tabs go to sign-in, and their unsaved input is there for the same account only", async ({ page, server, expectedErrors }) => {
  // A request that is under way as its user signs out is refused.
  expectedErrors.push(/status of 401/);
  server.addUser("erin", "editor");
  const [list, form] = [await page.context().newPage(), await page.context().newPage()];
  const signIn = async (name) => {
    await form.getByLabel("User name").fill(name);
    await form.getByLabel("Password").fill(PASSWORD);
    await button(form, "Sign in").click();
    await expect(form).toHaveURL("/students/1/edit");
    await hydrated(form);
  };
  const signOut = async () => {
    await open(page, "/courses");
    await button(page, "Sign out").click();
    await expect(form).toHaveURL("/sign-in?next=%2Fstudents%2F1%2Fedit");
  };
  await open(list, "/students?q=al");
  await open(form, "/students/1/edit");
  await input(form, "first_name").click();
  await fill(form, { first_name: "Draft" });
  const questions = [];
  form.on("dialog", (dialog) => {
    questions.push(dialog.type());
    return dialog.accept();
  });

  await signOut();
  await expect(list).toHaveURL(/\/sign-in\?next=%2Fstudents/);
  await expect(button(list, "Sign in")).toBeVisible();
  expect(await list.content()).not.toContain("Alexander");
  expect(questions).toEqual([]);

  await signIn("erin");
  await expect(input(form, "first_name")).toHaveValue("Carson");
  await signOut();
  await signIn("admin");
  await expect(input(form, "first_name")).toHaveValue("Draft");
  await save(form);
});
