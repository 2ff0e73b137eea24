// A term from its published schedule to a withdrawal, and what the Registration page does by itself.

import AxeBuilder from "@axe-core/playwright";
import { button, expect, hydrated, link, notice, open, test } from "../support/fixtures";
import { post } from "../support/steps";

const PHONE = { width: 375, height: 700 };
const YEAR = new Date().getFullYear() + 1;
const [START, MIDDLE, AFTER_MIDDLE, END] = ["08-25", "10-15", "10-20", "12-10"].map((day) => `${YEAR}-${day}`);
const SCHEDULE = [
  "Term,Course,Title,Credits,Section,Type,Meetings,Start Date,End Date,Capacity,Instructor",
  ...[
    `GEO 110,Rocks,4,A,Lecture,MW 11:00-11:50 Dell 4,${START},${END},40,"Brant, Ilse"`,
    `GEO 110,Rocks,0,L1,Lab,M 09:00-10:50 Quarry,${START},${END},20,"Brant, Ilse"`,
    `GEO 110,Rocks,0,L2,Lab,T 13:00-15:50 Quarry,${START},${END},20,"Brant, Ilse"`,
    `ART 120,Drawing,2,A,Lecture,MW 09:00-10:15 Loft,${START},${MIDDLE},12,"Oakes, Tam"`,
    `ART 130,Printing,2,A,Lecture,MW 09:00-10:15 Loft,${AFTER_MIDDLE},${END},12,"Oakes, Tam"`,
    `GEO 490,Research,1-4,A,Lecture,TBA,${START},${END},5,"Brant, Ilse"`,
    `LIT 450,Ghost Stories,3,A,Lecture,R 14:00-16:50 Dell 9,${START},${END},8,"Vesper, Noor"`,
    `LIT 150,Essays,3,A,Lecture,F 09:00-11:50 Dell 9,${START},${END},20,"Vesper, Noor"`,
    `LIT 150,Essays,3,B,Lecture,R 14:00-16:50 Dell 2,${START},${END},20,"Oakes, Tam"`,
  ].map((row) => `Fall ${YEAR},${row}`),
].join("\n");

const choose = (page, name, part = ".catalogue") => button(page.locator(part), name).click();
const change = async (server, path, body) => expect((await server.api("PATCH", path, body, { "if-match": "*" })).status).toBe(200);
const first = async (server, path) => (await (await server.api("GET", path)).json()).items[0];

async function isSound(page) {
  expect(await page.locator("main").evaluate((main) => main.scrollWidth <= main.clientWidth)).toBe(true);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
}

/** With 90 credits earned. */
async function addSenior(server) {
  const student = await post(server, "/students", { number: "501", last_name: "Aho", first_name: "Bo", enrollment_date: "2020-09-01" });
  const { id: department } = await first(server, "/departments");
  for (const number of ["OLD 1", "OLD 2", "OLD 3"]) {
    await post(server, "/enrollments", { student, grade: "B", course: await post(server, "/courses", { number, title: "Earlier work", credits: 30, department }) });
  }
  return student;
}

test.describe("an empty college", () => {
  test.use({ seed: null });

  test("a schedule is imported, a senior registers early on a phone, a section is cancelled, and the senior withdraws", async ({ page: office, server, newBrowser }) => {
    test.slow();
    await open(office, "/");
    await office.getByLabel("Drop your workbook here").setInputFiles({ name: "schedule.csv", mimeType: "text/csv", buffer: Buffer.from(SCHEDULE) });
    await expect(office.locator(".additions")).toContainText("9 sections");
    await button(office, "Import").click();
    await expect(office.locator(".report h2")).toContainText(/3 instructors.*6 courses/);

    const section = async (search) => (await first(server, `/sections?q=${search}`)).id;
    const [seminar, essays] = [await section("Ghost"), await section("Essays Vesper")];
    await change(server, `/sections/${seminar}`, { needs_consent: true });
    await change(server, "/terms/1", { registration_opens: `${YEAR}-08-01T08:00:00Z`, early_registration: "Senior 2020-01-01 08:00" });
    const senior = await addSenior(server);
    const freshman = await post(server, "/students", { number: "502", last_name: "Berg", first_name: "Al", enrollment_date: "2020-09-01" });
    await post(server, "/enrollments", { student: freshman, section: essays });
    server.addUser("bo", "student", "--student", "501");
    server.addUser("al", "student", "--student", "502");
    server.addUser("noor", "instructor", "--instructor", (await first(server, "/instructors?q=Vesper")).number);

    const other = await newBrowser({ user: "al" });
    await open(other, "/registration");
    await expect(other.locator(".lead")).toContainText(/opens on.*Freshman/);
    const phone = await newBrowser({ user: "bo", viewport: PHONE });
    await open(phone, "/registration");
    await expect(phone.locator(".lead")).toContainText(/is open.*Senior/);
    for (const number of ["ART 120", "ART 130", "GEO 110"]) await choose(phone, `Add: ${number} section A`);
    await expect(phone.locator(".catalogue .parts")).toContainText(/Choose a lab.*Lab L2.*does not fit the week.*Lab L1/s);
    await expect(button(phone.locator(".catalogue"), "Choose: GEO 110 lab L2")).toBeInViewport();
    await choose(phone, "Choose: GEO 110 lab L2");
    await choose(phone, "Add: GEO 490 section A");
    await phone.locator(".catalogue").getByLabel("Take it for").selectOption("3");
    for (const number of ["LIT 150", "LIT 450"]) await choose(phone, `Add: ${number} section A`);
    await button(phone, "Submit").click();
    await expect(phone.locator(".send .banner")).toContainText("needs a permit. The instructor can give a permit.");
    await isSound(phone);

    const instructor = await newBrowser({ user: "noor" });
    await open(instructor, `/sections/${seminar}/permits`);
    await instructor.getByLabel("Student ID or email").fill("501");
    await button(instructor, "Give a permit").click();
    await expect(phone.locator(".mine")).toContainText("A permit has been given.");
    await button(phone, "Submit").click();
    await expect(phone.locator(".mine .offers > li > .offer .state")).toHaveText(Array(6).fill("Enrolled"));
    await expect(phone.locator(".mine > p").first()).toHaveText("17 credits");

    await open(office, `/sections/${essays}`);
    await link(office, "Cancel section").click();
    await office.getByLabel("Move the students to").selectOption(String(await section("Essays Oakes")));
    await expect(office.getByRole("row", { name: "Aho, Bo" })).toContainText("meets at the same time as LIT 450");
    await button(office, "Cancel section").click();
    await expect(notice(office)).toContainText("1 student moved");
    await expect(other.locator(".mine .offers > li")).toHaveText([/LIT 150 B.*Enrolled/s]);

    await change(server, "/terms/1", { early_registration: null, registration_opens: "2020-01-01T08:00:00Z", registration_closes: "2020-02-01T08:00:00Z", withdraw_by: `${YEAR}-11-01T17:00:00Z` });
    await choose(phone, "Withdraw: LIT 450 section A", ".mine");
    await expect(phone.locator(".mine")).toContainText("A W earns no credit");
    await isSound(phone);
    await button(phone, "Submit").click();
    await expect(phone.locator(".mine li", { hasText: "LIT 450" })).toContainText("Withdrawn");

    await open(phone, "/timetable");
    await expect(phone.locator(".week dt")).toHaveText(["Monday", "Tuesday", "Wednesday"]);
    await isSound(phone);
    await open(office, `/students/${senior}/timetable`);
    const [drawing, printing] = await Promise.all([MIDDLE, AFTER_MIDDLE].map((day) => office.locator("td .meeting", { hasText: day }).first().boundingBox()));
    expect(printing.y, "the two halves of the term stand side by side").toBe(drawing.y);
    await open(phone, `/students/${senior}/transcript`);
    await expect(phone.getByRole("row", { name: "Ghost Stories" }).getByRole("cell").last()).toHaveText("W");
  });
});

test("the page opens as registration does, keeps its term over a reload, and tells what became of a lost answer", async ({ server, newBrowser, expectedErrors }) => {
  expectedErrors.push(/Failed to load resource|ERR_FAILED/);
  const addTerm = (year) => post(server, "/terms", { name: `Fall ${year}`, start_date: `${year}-09-01`, end_date: `${year}-12-20`, registration_opens: `${year}-01-01T00:00:00Z` });
  await addTerm(YEAR + 1);
  const term = await addTerm(YEAR + 2);
  await post(server, "/sections", { course: 2, term, code: "A", meetings: "F 09:00-09:50" });
  await post(server, "/sections", { course: 1, term, code: "A", meetings: "M 09:00-09:50" });
  await change(server, "/terms/1", { registration_opens: "2020-01-01T00:00:00Z" });
  server.addUser("nino", "student", "--student", "S000008");
  const page = await newBrowser({ user: "nino" });
  await open(page, "/registration");
  await button(page, `Fall ${YEAR + 2}`).click();
  await page.getByLabel("Day").selectOption("Friday");
  await expect(page.locator(".catalogue li")).toHaveText([/Chemistry/]);
  await page.reload();
  await hydrated(page);
  await expect(page.locator(".catalogue li")).toHaveText([/Chemistry/]);

  await expect(page.locator(".lead")).toContainText("opens on");
  await change(server, `/terms/${term}`, { registration_opens: new Date(Date.now() + 3000).toISOString() });
  await choose(page, "Add: 1050 section A");
  await expect(page.locator(".lead")).toContainText("is open", { timeout: 10_000 });

  await page.route("**/fn/register", (route) => route.abort(), { times: 1 });
  await button(page, "Submit").click();
  await expect(page.locator(".send .banner")).toContainText("has not been saved");
  await page.route("**/fn/register", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button(page, "Submit").click();
  await expect(notice(page)).toContainText("The registration is saved.");
  await expect(page.locator(".mine .state")).toHaveText(["Enrolled"]);
  await expect(page.locator(".send .banner")).toBeHidden();
  await choose(page, "Drop: 1050 section A", ".mine");
  await button(page, "Submit").click();
  await expect(page.locator(".mine li")).toHaveCount(0);
});
