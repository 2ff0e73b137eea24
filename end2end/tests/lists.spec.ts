// Finding one's way in a long list, and working on many of its rows.

import { button, column, expect, hydrated, link, notice, open, row, test } from "../support/fixtures";
import { cell, focus, newCell, paste, post, press, stored } from "../support/steps";

test("a page opens at its top, and the way back leads to the row that was left", async ({ page }) => {
  await open(page, "/contacts?sort=city");
  await column(page, 1).last().scrollIntoViewIfNeeded();
  await link(page, "Next").click();
  await expect(page.locator(".total")).toContainText("51–100");
  await expect(column(page, 1).first()).toBeInViewport();

  const [list, left] = [page.url(), column(page, 1).nth(40)];
  await left.getByRole("link").click();
  await link(page, "History").waitFor();
  await page.goBack();
  await expect(left).toBeFocused();
  await expect(left).toBeInViewport();

  await press(page, "Alt+Enter");
  await link(page, "History").waitFor();
  await page.reload();
  await hydrated(page);
  await page.locator(".crumb").click();
  await expect(page).toHaveURL(list);
  await expect(left).toBeFocused();
});

test("no value or action is cut at 1280 px, and names stay in view at 375", async ({ page, server }) => {
  await post(server, "/courses", { number: "MATH 220", title: "Introduction to Macroeconomic Theory", credits: 3, department: 1 });
  await page.setViewportSize({ width: 1280, height: 800 });
  for (const path of ["/courses", "/contacts"]) {
    await open(page, path);
    const cut = (cells) => cells.filter((cell) => cell.scrollWidth > cell.clientWidth).map((cell) => cell.textContent);
    expect(await page.locator(".grid :is(th, tbody td)").evaluateAll(cut)).toEqual([]);
    await expect(link(page, "Delete").first()).toBeInViewport({ ratio: 1 });
  }
  await page.setViewportSize({ width: 375, height: 700 });
  await link(page, "Delete").first().scrollIntoViewIfNeeded();
  await expect(column(page, 1).first()).toBeInViewport({ ratio: 0.9 });
});

test("a row that is unticked among all is spared", async ({ page, server }) => {
  await open(page, "/contacts?size=10");
  const spared = await column(page, 1).nth(1).innerText();
  await page.getByLabel("Select every row").check();
  await button(page, "Select all 500 contacts").click();
  await page.getByLabel("Select this row").nth(1).uncheck();
  await expect(page.locator(".selection")).toContainText("499 selected");
  await expect(link(page, "Export CSV")).toHaveAttribute("href", /ids\.not=\d+&/);
  await button(page, "Delete…").click();
  await button(page, "Delete").click();
  await expect(column(page, 1)).toHaveText([spared]);
  expect(await stored(server, "/contacts")).toMatchObject({ total: 1 });
});

test("pasted rows lose their header, and take the filter's value", async ({ newBrowser }) => {
  const page = await newBrowser({ permissions: ["clipboard-read", "clipboard-write"] });
  await open(page, "/students?status=On+leave");
  await (await newCell(page, "name")).focus();
  await paste(page, "Name\tE-mail\tStudent ID\nIda Fox\tida@example.edu\t7\n");
  await expect(notice(page)).toContainText("Nothing was pasted. Your column “E-mail” would go into Student ID.");
  await paste(page, "Name\tStudent ID\tE-mail\tEnrollment date\nIda Fox\t\t\t2024-09-01\n");
  await expect(notice(page)).toContainText(/Saved Fox, Ida\. The first row .* was skipped/);
  await expect(row(page, "Fox")).toContainText("On leave");
});

test("a link's choices open in sight, and a link to a namesake is filled down and cleared", async ({ page, server }) => {
  const namesake = await post(server, "/instructors", { last_name: "Abercrombie", first_name: "Kim", hire_date: "2020-01-01" });
  await server.api("PATCH", "/departments/4", { administrator: namesake }, { "if-match": "*" });
  await page.setViewportSize({ width: 1280, height: 420 });
  await open(page, "/departments");
  await focus(page, "Economics", 4);
  await press(page, "Shift+ArrowDown", "Shift+ArrowDown", "Control+d");
  await expect(cell(page, "Engineering", 4)).toHaveText("Abercrombie, Kim");
  // This one had the other of the two.
  expect(await stored(server, "/departments/1")).toMatchObject({ administrator: namesake });

  await focus(page, "English", 4);
  await press(page, "Delete");
  await expect.poll(() => stored(server, "/departments/1")).toMatchObject({ administrator: null });

  await (await newCell(page, "administrator")).click();
  await expect(page.locator("tfoot [role=option]").last()).toBeInViewport({ ratio: 1 });
});
