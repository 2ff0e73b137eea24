import { button, expect, field, fill, input, link, notice, open, pick, save, shown, test, withAndWithoutScripts } from "../support/fixtures";

test.use({ live: false });

withAndWithoutScripts(() => {
  const both = async (newBrowser, path) => {
    const tabs = [await newBrowser(), await newBrowser()];
    for (const tab of tabs) await open(tab, path);
    return tabs;
  };

  test("two changes to the English department are both stored", async ({ newBrowser }) => {
    const [a, b] = await both(newBrowser, "/departments/1/edit");
    await fill(a, { budget: "0" });
    await save(a);
    await fill(b, { start_date: "2013-09-01" });
    await button(b, "Save").click();
    await expect(b.getByRole("alert")).toContainText(/someone else changed this record.*by admin, at 2/);
    await expect(input(b, "budget")).toHaveValue("0.00");
    await expect(field(b, "budget")).toContainText("It was $350,000.00");
    await save(b);
    await open(a, "/departments/1");
    await expect(shown(a, "budget")).toHaveText("$0.00");
    await expect(shown(a, "start_date")).toHaveText("2013-09-01");
  });

  test("the same field shows their value beside mine, and then a third", async ({ newBrowser }) => {
    const [a, b] = await both(newBrowser, "/students/1/edit");
    await fill(b, { last_name: "Li" });
    for (const theirs of ["Ng", "Xu"]) {
      await fill(a, { last_name: theirs });
      await save(a);
      await button(b, "Save").click();
      await expect(field(b, "last_name")).toContainText(`Current value: ${theirs}`);
      await expect(input(b, "last_name")).toHaveValue("Li");
    }
    await save(b);
    await expect(notice(b)).toContainText("Li, Carson. This replaced someone else's last name “Xu”");
  });

  test("use theirs takes their value and keeps my other input", async ({ newBrowser }) => {
    const [a, b] = await both(newBrowser, "/departments/1/edit");
    await pick(a, "administrator", "Zheng");
    await save(a);
    await pick(b, "administrator", "Kapoor");
    await fill(b, { name: "Letters" });
    await button(b, "Save").click();
    await button(b, "Use theirs").click();
    await button(b, "Save and close").click();
    await expect(shown(b, "administrator")).toHaveText("Zheng, Roger");
    await expect(shown(b, "name")).toHaveText("Letters");
  });

  for (const [policy, key, says] of [
    ["merge", "street", "changes to other fields were kept"],
    ["client-wins", "phone", "replaced someone else's phone “111”"],
  ]) {
    test.describe(policy, () => {
      test.use({ policy });
      test("saves and says so", async ({ newBrowser }) => {
        const [a, b] = await both(newBrowser, "/contacts/1/edit");
        await fill(a, { phone: "111", city: "Oslo" });
        await save(a);
        await fill(b, { [key]: "222" });
        await save(b);
        await expect(notice(b)).toContainText(says);
        await expect(input(b, "city")).toHaveValue("Oslo");
        await expect(input(b, key)).toHaveValue("222");
      });
    });
  }

  test("saving a deleted record says so and keeps the input", async ({ newBrowser }) => {
    const [a, b] = await both(newBrowser, "/students/8/edit");
    await open(a, "/students/8/delete");
    await button(a, "Delete").click();
    await expect(notice(a)).toContainText("Deleted Olivetto, Nino");
    await fill(b, { first_name: "Nina" });
    await button(b, "Save").click();
    await expect(b.getByRole("alert")).toContainText("deleted this record");
    await expect(input(b, "first_name")).toHaveValue("Nina");
  });

  test("a stale delete shows the current values and asks again", async ({ newBrowser }) => {
    const [a, b] = await both(newBrowser, "/departments/1/delete");
    await expect(b.locator(".effects")).toContainText("2 courses will be deleted too");
    await link(a, "Cancel").click();
    await link(a.locator(".actions"), "Edit").click();
    await fill(a, { budget: "5" });
    await save(a);
    for (const expected of [b.getByRole("alert"), notice(b)]) {
      await b.getByLabel("Yes, also delete 3 grades").check();
      await button(b, "Delete").click();
      await expect(expected).toContainText(/changed meanwhile|Deleted English/);
      if (!(await notice(b).count())) await expect(shown(b, "budget")).toHaveText("$5.00");
    }
    await expect(b.locator(".total")).toHaveText("3 departments");
  });
});

test("the second half of a double click, or a held Enter, does not overrule a conflict", async ({ page, server }) => {
  await open(page, "/students/1/edit");
  await fill(page, { last_name: "Li" });
  await server.api("PATCH", "/students/1", { last_name: "Ng" }, { "if-match": '"1"' });
  let saves = 0;
  page.on("request", (request) => (saves += Number(request.url().endsWith("/fn/save"))));
  await page.keyboard.down("Enter");
  await expect(field(page, "last_name")).toContainText("Current value: Ng");
  await page.keyboard.down("Enter");
  await page.keyboard.up("Enter");
  await button(page, "Save").hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await button(page, "Use theirs").click();
  await expect(input(page, "last_name")).toHaveValue("Ng");
  expect(saves).toBe(1);
});

test("a draft that began from an earlier version survives a reload", async ({ page, server }) => {
  await server.api("PATCH", "/students/1", { last_name: "Ng" }, { "if-match": '"1"' });
  await open(page, "/students/1/edit?version=1");
  await fill(page, { first_name: "Kit" });
  page.on("dialog", (dialog) => dialog.accept());
  await page.reload();
  await expect(input(page, "first_name")).toHaveValue("Kit");
  await expect(input(page, "last_name")).toHaveValue("Alexander");
});
