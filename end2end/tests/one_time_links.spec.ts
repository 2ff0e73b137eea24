// One-time links, when a button is pressed twice or a page is reloaded.

import { readFileSync } from "node:fs";
import { button, expect, hydrated, link, open, test, withAndWithoutScripts } from "../support/fixtures";

const works = async (page, address) => (await (await page.request.get(address)).text()).includes("Set it and sign in");

withAndWithoutScripts((scripts) => {
  test("a reload leaves the copied link alive, and replacing it takes a second step", async ({ page, server }) => {
    server.addUser("dana", "editor");
    await open(page, "/accounts");
    const line = page.getByRole("row", { name: /^dana/ });
    const makeLink = async () => {
      await hydrated(page);
      await line.getByText("Change").click();
      await button(line, "Make a one-time link").click();
    };
    await makeLink();
    const shown = page.getByLabel("The one-time link for dana");
    const first = await shown.inputValue();
    // Without JavaScript, a reload posts the form again.
    await page.reload();
    if (scripts) await makeLink();
    await expect(page.locator("main").getByRole("alert")).toContainText("dana already has a one-time link");
    expect(await works(page, first)).toBe(true);

    await hydrated(page);
    await button(page, "Replace the link").click();
    const second = await shown.inputValue();
    await page.reload();
    expect([await works(page, first), await works(page, second)]).toEqual([false, true]);
  });

  test("the links of a list are made once, and not for the withdrawn", async ({ page, server }) => {
    await server.api("PATCH", "/students/1", { status: "withdrawn" }, { "if-match": "*" });
    const links = async (name) => {
      const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
      return readFileSync(await file.path(), "utf8").split("\r\n").slice(1, -1).map((line) => line.split(",")[4]);
    };
    await open(page, "/students/links");
    await expect(page.locator(".question")).toHaveText("Make one-time links for 7 students?");
    const first = await links("Make the links");
    expect(first).toHaveLength(7);
    await button(page, "Make the links").click();
    await expect(page.locator("main").getByRole("alert")).toContainText("already made for 7 students");

    await open(page, "/students/links?ids=1,2,3");
    expect(await links("Make links for the 1 student with none")).toHaveLength(1);
    expect(await works(page, first[0])).toBe(true);
    await open(page, "/students/links");
    const second = await links("Replace all their links");
    expect([await works(page, first[0]), await works(page, second[0])]).toEqual([false, true]);
  });
});

test("a double click on a link's page signs in, and no request names the link as its Referer", async ({ newBrowser, server }) => {
  server.addUser("dana", "editor");
  const page = await newBrowser({ user: null });
  const referers = [];
  page.on("request", (request) => referers.push(request.headers().referer));
  const address = server.run(["user", "link", "dana"]).trim();
  await open(page, address);
  await page.getByLabel("New password").fill("her own secret");
  // The first click's answer never reaches the browser.
  const body = new URLSearchParams({ password: "her own secret" });
  expect((await fetch(server.url + address, { method: "POST", body, redirect: "manual" })).status).toBe(303);
  await button(page, "Set it and sign in").dblclick();
  await expect(link(page, "dana")).toBeVisible();
  expect(referers.length).toBeGreaterThan(2);
  expect(referers.filter((referer) => referer?.includes("token"))).toEqual([]);
});
