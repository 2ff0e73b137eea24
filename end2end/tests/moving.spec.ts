// One operation after another: through files into an empty database, and through backups across both.

import { join } from "node:path";
import { postgresDatabase } from "../support/databases";
import { button, expect, fill, hydrated, link, notice, open, pick, save, test } from "../support/fixtures";
import { PASSWORD } from "../support/server";

test.use({ seed: "--students 900" });

const ORDER = ["departments", "courses", "instructors", "terms", "students", "enrollments", "contacts"];

/** Each kind's exported lines without id and version. An instructor's courses are in the order of their ids. */
function records(server) {
  const line = (text) => text.split(/[,"]| ; /).slice(2).sort().join();
  return ORDER.map((kind) => server.run(["export", kind]).split("\r\n").map(line).sort());
}

test("a college is exported, imported, backed up to PostgreSQL and back, and goes on working", async ({ server, page }) => {
  test.setTimeout(300_000);
  await server.stop();
  const original = records(server);
  for (const kind of ORDER) server.run(["export", kind, "--output", `${kind}.csv`]);
  server.database = join(server.folder, "imported.db");
  server.run(["import", "instructors", "instructors.csv", "--map", "courses="]);
  const said = ORDER.map((kind) => server.run(["import", kind, `${kind}.csv`]));
  expect(said[5]).toContain("4,500 new");
  expect(records(server)).toEqual(original);

  server.addUser("admin", "admin");
  for (const [backup, next] of [["first.db", postgresDatabase()], ["second.db", join(server.folder, "restored.db")]]) {
    server.run(["backup", backup]);
    server.database = next;
    server.run(["restore", backup]);
    expect(records(server)).toEqual(original);
  }

  await server.start();
  await page.request.post("/sign-in", { form: { name: "admin", password: PASSWORD } });
  await open(page, "/students/new");
  await fill(page, { last_name: "Quill", first_name: "Zebedee", enrollment_date: "2026-09-01" });
  await save(page);
  await open(page, "/students/901");
  await link(page, "Enroll").click();
  await pick(page, "course", "CS 101");
  await save(page);
  await link(page.locator("tbody"), "CS 101 Introduction to Algorithms").click();
  await expect(page).toHaveURL(/courses/);
  const { items: [{ term }] } = await (await server.api("GET", "/enrollments?student=901")).json();
  await open(page, `${new URL(page.url()).pathname}/gradebook?term=${term ?? "none"}`);
  await page.getByRole("textbox", { name: "Quill" }).fill("A-");
  await button(page, "Save").click();
  await expect(notice(page)).toContainText("Saved");
  await page.goto("/students/901/transcript");
  await hydrated(page);
  await expect(page.locator(".overall")).toContainText("GPA 3.70");
  expect(server.run(["check"])).toBe("Renewed the search and sort keys of 0 records.\nNothing else was wrong.\n");
});
