// Registration week: the office prepares a term, students pick their sections, and seats change hands.

import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import ICAL from "ical.js";
import { button, expect, fill, hydrated, link, notice, onBothDatabases, open, pick, row, save, test, withAndWithoutScripts } from "../support/fixtures";
import { PASSWORD } from "../support/server";
import { cell, focus, post, press } from "../support/steps";

const PHONE = { width: 375, height: 700 };
const YEAR = new Date().getFullYear() + 1;
const OPEN = { registration_opens: "2020-01-01T09:00:00Z", registration_closes: `${YEAR}-09-10T17:00:00Z` };
/** Of the sample's courses, by id. Chemistry has one seat, and Trigonometry meets when Microeconomics does. */
const SECTIONS = [[2, 1, "MWF 09:00-09:50 Hall 2"], [6, 3, "TR 10:00-11:15 Hall 1"], [7, 3, "MW 13:00-14:15"], [1, 3, "F 14:00-15:50 Lab, 3"], [5, 3, "TR 11:00-12:15"], [3, 3, "MW 10:00-10:50"]];

const addTerm = (server, year, more = {}) => post(server, "/terms", { name: `Fall ${year}`, start_date: `${year}-09-01`, end_date: `${year}-12-20`, ...more });
const register = async (server, student, body) => expect((await server.api("POST", `/students/${student}/registration`, body)).status).toBe(200);
const offer = (page, text, part = ".catalogue") => page.locator(`${part} .offers > li`, { hasText: text });
const choose = (page, text, label, part?) => offer(page, text, part).getByRole("button", { name: new RegExp(`^${label}:`) }).click();

async function addSections(server, term) {
  for (const [course, capacity, meetings] of SECTIONS) await post(server, "/sections", { course, term, code: "A", capacity, meetings, instructors: [1] });
}

async function download(page, control) {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await file.path(), "utf8");
}

onBothDatabases(() => {
  test("the office opens a term, a student registers on a phone, and gets the seat that another drops", async ({ page: office, server, newBrowser }) => {
    await addSections(server, await addTerm(server, YEAR - 2));
    await server.api("PATCH", "/courses/7", { prerequisites: "4022" }, { "if-match": "*" });
    await open(office, `/terms/${await addTerm(server, YEAR)}`);
    await link(office, "Copy another term's sections").click();
    await button(office, "Copy sections").click();
    await expect(notice(office)).toContainText("Copied 6 sections");
    await expect(office.getByLabel("Warnings")).toContainText("Abercrombie, Kim is booked for both");
    await hydrated(office);
    await link(office, "Say when registration opens and closes").click();
    await fill(office, { registration_opens: "2020-01-01T09:00", registration_closes: `${YEAR}-09-10T17:00` });
    await save(office);

    await open(office, "/students");
    await link(office, "Sign-in links").click();
    const links = (await download(office, button(office, "Make the links"))).split("\r\n");
    const arrive = async (number, viewport?) => {
      const page = await newBrowser({ user: null, viewport });
      await page.goto(links.find((line) => line.startsWith(number)).split(",")[4]);
      await page.getByLabel("New password").fill(PASSWORD);
      await button(page, "Set it and sign in").click();
      await page.getByRole("link", { name: `Registration for Fall ${YEAR} is open` }).click();
      await page.locator(".catalogue li").first().waitFor();
      await hydrated(page);
      return page;
    };
    const [student, other] = [await arrive("S000008", PHONE), await arrive("S000007")];
    await student.getByLabel("Search the catalogue").fill("chem");
    await expect(student.locator(".catalogue .seats")).toHaveText(["1 of 1 left"]);

    const reads = [];
    student.on("request", (request) => request.url().includes("/fn/") && reads.push(request.url()));
    await choose(other, "Chemistry", "Add");
    await button(other, "Submit").click();
    await expect(student.locator(".catalogue .seats")).toHaveText(["Full"]);
    expect(reads, "the seats fell without a read").toEqual([]);

    await choose(student, "Chemistry", "Wait");
    await student.getByLabel("Search the catalogue").fill("");
    for (const title of ["Microeconomics", "Macroeconomics", "Trigonometry"]) await choose(student, title, "Add");
    await expect(student.locator(".week .warned", { hasText: "3141" }).first()).toContainText("clash");
    await expect(student.locator(".week .warned", { hasText: "4041" }).first()).toContainText("prerequisite missing");
    await expect(student.locator(".send")).toContainText("4 changes, with 2 problems");
    expect(await student.locator("main").evaluate((main) => main.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
    expect((await new AxeBuilder({ page: student }).analyze()).violations).toEqual([]);
    await button(student, "Submit").click();
    await expect(student.locator(".send .banner")).toContainText("Nothing was changed");
    for (const title of ["Macroeconomics", "Trigonometry"]) await choose(student, title, "Remove", ".mine");
    for (const title of ["Calculus", "Composition"]) await choose(student, title, "Add");
    await button(student, "Submit").click();
    await expect(student.locator(".mine .state")).toHaveText(["Waiting, number 1 in line", "Enrolled", "Enrolled", "Enrolled"]);

    await choose(other, "Chemistry", "Drop", ".mine");
    await button(other, "Submit").click();
    await expect(student.locator(".mine .state")).toHaveText(Array(4).fill("Enrolled"));
    await expect(notice(student)).toContainText("The wait is over");

    server.addUser("kim", "instructor", "--instructor", "I000001");
    const instructor = await newBrowser({ user: "kim" });
    await open(instructor, "/timetable");
    await instructor.getByRole("link", { name: "Chemistry" }).click();
    await expect(instructor.locator("tbody > tr[id]")).toHaveText([/Olivetto/]);
    await link(instructor, "Gradebook").click();
    await instructor.getByLabel("Olivetto").fill("A");
    await save(instructor);
  });
});

withAndWithoutScripts(() => {
  test("the office registers a student against the rules, on their page and in the form, and the history says why", async ({ page, server }) => {
    await addSections(server, await addTerm(server, YEAR));
    await register(server, 1, { add: [1] });
    const override = async (reason) => {
      await page.getByText("Override the rules of registration").click();
      await page.getByLabel("Reason, which the history keeps").fill(reason);
    };
    await open(page, "/students/8/registration");
    await choose(page, "Microeconomics", "Add");
    await page.getByLabel("Search the catalogue").fill("trig");
    await press(page, "Enter");
    await expect(page.locator(".catalogue li")).toHaveCount(1);
    await expect(offer(page, "Trigonometry")).toContainText("meets at the same time");
    await choose(page, "Trigonometry", "Add");
    await button(page, "Submit").click();
    await expect(page.locator(".send .banner")).toContainText("meets at the same time");
    await override("Leaves early");
    await button(page, "Submit").click();
    await expect(page.locator(".mine .state")).toHaveText(["Enrolled", "Enrolled"]);
    await expect(page.getByLabel("Reason, which the history keeps")).toHaveValue("");
    await page.getByLabel("Search the catalogue").fill("chem");
    await press(page, "Enter");
    await expect(offer(page, "Chemistry").getByRole("button")).toHaveText(["Wait", "Enroll anyway"]);

    await open(page, "/enrollments/new?student=8");
    await pick(page, "section", "Chemistry");
    await button(page, "Save").click();
    await expect(page.locator("[data-field=section] .problem")).toHaveText("1050 section A is full.");
    await override("Needs it to graduate");
    await save(page);
    await open(page, "/students/8/history");
    await expect(page.locator(".what").first()).toContainText("Rules overridden: Needs it to graduate");
    await expect(page.locator(".what").nth(1)).toContainText("Rules overridden: Leaves early");
  });
});

test("a cell and an import ask for a reason too", async ({ page, server }) => {
  const term = await addTerm(server, YEAR);
  await addSections(server, term);
  await register(server, 1, { add: [1] });
  await post(server, "/enrollments", { student: 8, course: 2, term });
  await open(page, "/enrollments?student=8");
  const column = await page.locator("thead th").evaluateAll((all) => all.findIndex((header) => header.textContent.startsWith("Section")));
  page.once("dialog", (dialog) => dialog.accept(dialog.message().includes("is full") ? "From a cell" : ""));
  await focus(page, "Olivetto", column);
  await press(page, "A", "Enter");
  await expect(cell(page, "Olivetto", column).getByRole("link")).toHaveText("A");

  await open(page, "/import?kind=enrollments");
  await page.getByLabel("File", { exact: true }).setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from("Student number,Course,Section\nS000007,1050,A\n") });
  await button(page, "Upload").click();
  await button(page, "Preview").click();
  await expect(page.locator(".report")).toContainText("is full");
  await page.getByText("Override the rules of registration").click();
  await page.getByLabel("Reason, which the history keeps").fill("From a file & more");
  await button(page, "Preview").click();
  await expect(page.locator(".report")).not.toContainText("is full");
  await button(page, "Import").click();
  await link(page, "See the records").waitFor();
  await open(page, "/activity");
  await expect(page.locator(".what", { hasText: "overridden" })).toHaveText([/From a file & more/, /From a cell/]);
  await open(page, "/sections?course=2");
  await expect(row(page, "Chemistry")).toContainText(/Hall 2\s*3\s*0/);
});

test("picks outlive a reload, and a switch of sections keeps the old seat if the new one is gone", async ({ server, newBrowser }) => {
  const term = await addTerm(server, YEAR, OPEN);
  await addSections(server, term);
  const later = await post(server, "/sections", { course: 2, term, code: "B", capacity: 1 });
  await register(server, 8, { add: [1] });
  server.addUser("nino", "student", "--student", "S000008");
  const page = await newBrowser({ user: "nino" });
  page.on("dialog", (dialog) => dialog.accept());
  await open(page, "/registration");
  await choose(page, "1050 B", "Switch");
  await page.reload();
  await expect(page.locator(".mine .state")).toHaveText(["To drop", "To add"]);
  await register(server, 7, { add: [later] });
  await expect(offer(page, "1050 B", ".mine")).toContainText("1050 section B is full.");
  await choose(page, "1050 B", "Wait instead", ".mine");
  await button(page, "Submit").click();
  await expect(page.locator(".mine .state")).toHaveText(["Enrolled", "Waiting, number 1 in line"]);
  await register(server, 7, { drop: [later] });
  await expect(page.locator(".mine li")).toHaveText([/1050 B.*Enrolled/]);
});

for (const [zone, before, after] of [["America/New_York", 13, 14], ["Australia/Sydney", 23, 22], ["Asia/Tokyo", 0, 0]]) {
  test(`a timetable prints, and its calendar keeps nine o'clock all term in ${zone}`, async ({ page, server }) => {
    server.run(["settings", `time_zone=${zone}`]);
    await addSections(server, await addTerm(server, YEAR));
    const title = "Chimie; \\ générale, ".repeat(5).trim();
    await server.api("PATCH", "/courses/2", { title }, { "if-match": "*" });
    await register(server, 8, { add: [1, 4] });
    await open(page, "/students/8/timetable");
    const file = await download(page, link(page, "Add to a calendar"));
    expect(Math.max(...file.split("\r\n").map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(75);

    const events = new ICAL.Component(ICAL.parse(file)).getAllSubcomponents("vevent").map((event) => new ICAL.Event(event));
    expect(events.map((event) => [event.summary, event.location])).toEqual([["1045 Calculus", "Lab, 3"], [`1050 ${title}`, "Hall 2"]]);
    const [starts, iterator] = [[], events[1].iterator()];
    for (let start = iterator.next(); start; start = iterator.next()) starts.push(start.toJSDate());
    const clock = new Intl.DateTimeFormat("en-GB", { timeZone: zone, weekday: "short", hour: "2-digit", minute: "2-digit" });
    expect(new Set(starts.map((start) => clock.format(start)))).toEqual(new Set(["Mon 09:00", "Wed 09:00", "Fri 09:00"]));
    expect([starts[0].getUTCHours(), starts.at(-1).getUTCHours()]).toEqual([before, after]);
    const days = Array.from({ length: 111 }, (_, day) => new Date(Date.UTC(YEAR, 8, 1 + day)).getUTCDay());
    expect(starts).toHaveLength(days.filter((day) => day % 2 === 1).length);

    await page.emulateMedia({ media: "print" });
    await expect(page.locator(".week .meeting:visible")).toHaveCount(4);
    await expect(page.locator("nav:visible, .buttons:visible")).toHaveCount(0);
  });
}

test("a copy of sections whose answer was lost is sent again as the same write", async ({ page, server, expectedErrors }) => {
  expectedErrors.push(/Failed to load resource|ERR_FAILED/);
  await addSections(server, await addTerm(server, YEAR - 2));
  await open(page, `/terms/${await addTerm(server, YEAR)}/copy`);
  const lose = async (route) => {
    await route.fetch();
    await route.abort();
  };
  await page.route("**/fn/copy_sections", lose, { times: 1 });
  await button(page, "Copy sections").click();
  await expect(page.locator("main .banner")).toContainText("try again");
  await button(page, "Copy sections").click();
  // Under a new key, there would be none left to copy.
  await expect(notice(page)).toContainText("Copied 6 sections");
});
