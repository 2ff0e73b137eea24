// 500 students race for 20 seats through two servers, while others drop and the office changes the capacity.

import { sql } from "../support/databases";
import { expect, onBothDatabases, test } from "../support/fixtures";
import { STUDENTS, addAccounts, insist } from "../support/race";
import { Server } from "../support/server";
import { post } from "../support/steps";

/** Each is set once so many students have had their answer. */
const CAPACITIES = new Map([[100, 26], [200, 15], [300, 40], [400, 20]]);

test.use({ seed: "--students 500" });

/** Goes through the change log, holding every commit to the promise. Gives how it leaves the section. */
function replay(server, section) {
  const log = sql(server.database, `SELECT batch_id, action, kind, coalesce(old_values, 'null'), coalesce(new_values, 'null')
    FROM changes JOIN batches ON batches.id = batch_id WHERE action <> 'seed' ORDER BY changes.id;`);
  const changes = log.split("\n").map((line) => line.split("|"));
  const [enrolled, waiting] = [new Set(), []];
  let [capacity, promoted] = [0, 0];
  for (const [at, [batch, action, kind, ...sides]] of changes.entries()) {
    const [before, after] = sides.map((side) => JSON.parse(side));
    const student = Number((before ?? after).student);
    if (kind === "sections") capacity = Number(after.capacity);
    else expect(Number((before ?? after).section)).toBe(section);
    if (kind === "enrollments" && after) {
      expect(enrolled.size, `a seat is free for batch ${batch}`).toBeLessThan(capacity);
      const first = waiting.find((other) => !enrolled.has(other));
      expect(first, `whose turn it is in batch ${batch}`).toBe(action === "waitlist" ? student : undefined);
      promoted += Number(action === "waitlist");
      enrolled.add(student);
    } else if (kind === "enrollments") enrolled.delete(student);
    else if (kind === "waits" && after) waiting.push(student);
    else if (kind === "waits") waiting.splice(waiting.indexOf(student), 1);
    const next = changes[at + 1] ?? [];
    if (next[0] !== batch && next[1] !== "waitlist") expect(waiting.length === 0 || enrolled.size >= capacity, `no seat is empty after batch ${batch}`).toBe(true);
  }
  return { enrolled: [...enrolled], waiting, promoted };
}

onBothDatabases(() => {
  for (const kills of [[], [150, 350]]) {
    test(`no seat is given twice, and none stays empty${kills.length ? ", with kill -9 in the middle" : ""}`, async ({ server }) => {
      const term = (await (await server.api("GET", "/terms?registration_opens.empty=false")).json()).items[0].id;
      const section = await post(server, "/sections", { course: 1, term, code: "RACE", capacity: 20 });
      addAccounts(server);
      const second = new Server();
      second.database = server.database;
      await second.start();
      const [servers, office, dropped, meanwhile] = [[server, second], { authorization: `Bearer ${server.makeToken()}`, "if-match": "*" }, new Set(), []];
      let answered = 0;
      const register = (student, wish) => {
        const headers = { authorization: `Bearer token ${student}`, "idempotency-key": wish };
        return insist(servers, student, "POST", `/students/${student}/registration`, { [wish]: [section] }, headers);
      };
      const race = async (student) => {
        let [status, answer] = await register(student, student % 2 ? "add" : "wait");
        if (status === 409) {
          expect(answer.refusals.map((refusal) => refusal.rule)).toEqual(["full"]);
          [status, answer] = await register(student, "wait");
        }
        expect([status, answer.enrolled.length + answer.waiting.length]).toEqual([200, 1]);
        const count = ++answered;
        if (CAPACITIES.has(count)) meanwhile.push(insist(servers, 0, "PATCH", `/sections/${section}`, { capacity: CAPACITIES.get(count) }, office).then(([status]) => expect(status).toBe(200)));
        const killed = servers[kills.indexOf(count)];
        if (killed) meanwhile.push(killed.stop().then(() => killed.start()));
        if (student % 3 === 0) {
          expect(await register(student, "drop")).toEqual([200, { enrolled: [], waiting: [] }]);
          dropped.add(student);
        }
      };
      try {
        await Promise.all(STUDENTS.map(race));
        await Promise.all(meanwhile);
      } finally {
        await second.remove();
      }

      const { enrolled, waiting, promoted } = replay(server, section);
      const stored = async (kind) => (await (await server.api("GET", `/${kind}?section=${section}&size=500`)).json()).items.map((item) => item.student);
      expect(await stored("waits")).toEqual(waiting);
      expect((await stored("enrollments")).sort()).toEqual(enrolled.sort());
      expect([...enrolled, ...waiting, ...dropped].sort()).toEqual([...STUDENTS].sort());
      expect(promoted).toBeGreaterThan(0);
      expect(second.log).not.toContain("panicked");
      expect(server.run(["check"])).toContain("of 0 records");
    });
  }
});
