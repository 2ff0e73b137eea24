// 500 students race for lectures with labs and for a cross-listed class, through two servers. Meanwhile they swap labs,
// drop and withdraw, and the office changes capacities and cancels a lecture.

import { sql } from "../support/databases";
import { expect, onBothDatabases, test } from "../support/fixtures";
import { STUDENTS, addAccounts, insist } from "../support/race";
import { Server } from "../support/server";
import { post } from "../support/steps";

test.use({ seed: "--students 500" });

/** Lectures A and B each need one of the two labs. A meets together with C, which is of another course. */
async function addSections(server) {
  const term = await post(server, "/terms", { name: "Race", start_date: "2999-09-01", end_date: "2999-12-20", registration_opens: "2020-01-01 09:00" });
  const add = (course, code, capacity, more = {}) => post(server, "/sections", { course, term, code, capacity, ...more });
  const [shared, lab] = [{ cross_list: "AC", cross_list_capacity: 30 }, { component: "lab" }];
  return { a: await add(1, "A", 24, shared), b: await add(1, "B", 12), c: await add(2, "C", 16, shared), labs: [await add(1, "L1", 14, lab), await add(1, "L2", 18, lab)] };
}

/** The records as each commit left them, by the change log. The waitlist's batch is part of the commit before it. */
function* commits(server) {
  const log = sql(server.database, `SELECT batch_id, action, kind, record_id, coalesce(new_values, 'null')
    FROM changes JOIN batches ON batches.id = batch_id WHERE action <> 'seed' AND kind <> 'terms' ORDER BY changes.id;`);
  const changes = log.split("\n").map((line) => line.split("|"));
  const records = { sections: new Map(), enrollments: new Map(), waits: new Map(), permits: new Map() };
  for (const [at, [batch, action, kind, id, json]] of changes.entries()) {
    const values = JSON.parse(json);
    if (values) records[kind].set(Number(id), { ...records[kind].get(Number(id)), ...values });
    else records[kind].delete(Number(id));
    const next = changes[at + 1] ?? [];
    if (next[0] !== batch && next[1] !== "waitlist") yield { batch, action, ...records };
  }
}

/** The sections of an enrollment or a wait in the log. A W holds none. */
const seatsOf = (record): number[] => (record.grade === "W" ? [] : `${record.section},${record.linked_sections ?? ""}`.split(",").filter(Boolean).map(Number));

/** Holds every commit to the promises. Gives the last, and how many ended with the waitlist. */
function replay(server, { a, b, c, labs }) {
  let [last, served, earlier] = [null, 0, []];
  for (const commit of commits(server)) {
    const [enrollments, waits] = [[...commit.enrollments.values()], [...commit.waits.values()]];
    const permitted = new Set([...commit.permits.values()].map((permit) => permit.student));
    const limits = [...commit.sections].map(([id, section]) => ({ ids: [id], capacity: Number(section.capacity) }));
    limits.push({ ids: [a, c], capacity: 30 });
    const holders = ({ ids }, all) => all.filter((one) => seatsOf(one).some((id) => ids.includes(id)));
    const broken = [];
    for (const limit of limits) {
      const [now, had] = [holders(limit, enrollments), new Set(holders(limit, earlier).map((one) => one.student))];
      const hasNewcomer = now.some((one) => !had.has(one.student) && !permitted.has(one.student));
      if (hasNewcomer && now.length > limit.capacity) broken.push(`a seat in ${limit.ids} is given twice`);
    }
    for (const one of [...enrollments, ...waits].filter((one) => one.grade !== "W")) {
      const [main, ...parts] = seatsOf(one);
      const isWhole = main === c ? parts.length === 0 : [a, b].includes(main) && parts.length === 1 && labs.includes(parts[0]);
      if (!isWhole) broken.push(`student ${one.student} has half of a combination`);
      if (commit.sections.get(main).cancelled === "Yes") broken.push(`student ${one.student} is in a cancelled section`);
    }
    const counted = limits.map((limit) => ({ ...limit, students: holders(limit, enrollments).map((one) => one.student) }));
    for (const wait of waits) {
      const asked = counted.filter(({ ids, students }) => seatsOf(wait).some((id) => ids.includes(id)) && !students.includes(wait.student));
      if (asked.every(({ students, capacity }) => students.length < capacity)) broken.push(`student ${wait.student} waits for free seats`);
    }
    if (broken.length > 0) expect(broken, `after batch ${commit.batch}`).toEqual([]);
    [last, earlier] = [commit, enrollments];
    served += Number(commit.action === "waitlist");
  }
  return { last, served };
}

onBothDatabases(() => {
  for (const kills of [[], [150, 350]]) {
    test(`nobody has half of a combination, and no shared seat is given twice or stays empty${kills.length ? ", with kill -9 in the middle" : ""}`, async ({ server }) => {
      const sections = await addSections(server);
      const { a, b, c, labs } = sections;
      const permitted = STUDENTS.filter((student) => student % 55 === 4);
      for (const student of permitted) await post(server, "/permits", { student, section: c, over_capacity: true });
      addAccounts(server);
      const second = new Server();
      second.database = server.database;
      await second.start();
      const [servers, token, left, meanwhile] = [[server, second], server.makeToken(), new Set(), []];
      const send = (turn, secret, method, path, body) => {
        const headers = { authorization: `Bearer ${secret}`, "idempotency-key": `${turn} ${JSON.stringify(body)}`, "if-match": "*" };
        return insist(servers, turn, method, path, body, headers);
      };
      const register = (student, body, secret = `token ${student}`) => send(student, secret, "POST", `/students/${student}/registration`, body);
      const office = (method, path, body) => send(0, token, method, path, body).then(([status]) => expect(status).toBe(200));
      /** Each is done once so many students have had their answer. */
      const deeds = new Map([
        [100, () => office("PATCH", `/sections/${labs[0]}`, { capacity: 22 })],
        [200, () => office("PATCH", `/sections/${labs[1]}`, { capacity: 10 })],
        [300, () => office("POST", `/sections/${b}/cancel`, { move_to: a })],
        [400, () => office("PATCH", `/sections/${labs[1]}`, { capacity: 25 })],
      ]);
      let answered = 0;
      /** Whoever is refused waits, and whoever finds B cancelled turns to A. */
      const insistOn = async (student, wish, [main, ...parts]) => {
        const [status, answer] = await register(student, { [wish]: [main, ...parts] });
        if (status === 200) return answer;
        const rules = answer.refusals.map((refusal) => refusal.rule);
        expect(rules.filter((rule) => rule !== "full" && rule !== "cancelled")).toEqual([]);
        return insistOn(student, "wait", [rules.includes("cancelled") ? a : main, ...parts]);
      };
      const race = async (student) => {
        const choice = [[a, labs[0]], [a, labs[1]], [b, labs[0]], [b, labs[1]], [c]][student % 5];
        const answer = await insistOn(student, student % 2 ? "add" : "wait", choice);
        expect([answer.enrolled.length, answer.waiting.length > 0]).toEqual(answer.enrolled.length ? [choice.length, false] : [0, true]);
        if (permitted.includes(student)) expect(answer.enrolled).toEqual([c]);
        const count = ++answered;
        meanwhile.push(deeds.get(count)?.());
        const killed = servers[kills.indexOf(count)];
        if (killed) meanwhile.push(killed.stop().then(() => killed.start()));
        // The office may move those who asked for B at any moment, so they ask for nothing more.
        if (choice[0] === b) return;
        if (student % 3 === 0) {
          expect(await register(student, { drop: [choice[0]] })).toMatchObject([200, { enrolled: [], waiting: [] }]);
          left.add(student);
        } else if (answer.enrolled.length > 0 && student % 4 === 1) {
          expect(await register(student, { withdraw: [choice[0]] }, token)).toMatchObject([200, { enrolled: [] }]);
          left.add(student);
        } else if (answer.enrolled.length === 2) {
          const [status, swapped] = await register(student, { wait: labs.filter((lab) => lab !== choice[1]) });
          expect([status, swapped.enrolled.length]).toEqual([200, 2]);
        }
      };
      try {
        await Promise.all(STUDENTS.map(race));
        await Promise.all(meanwhile);
      } finally {
        await second.remove();
      }

      const { last, served } = replay(server, sections);
      const [enrollments, waits] = [[...last.enrollments.values()], [...last.waits.values()]];
      for (const id of last.sections.keys()) {
        const stored = await (await server.api("GET", `/sections/${id}`)).json();
        expect([stored.enrolled, stored.waiting]).toEqual([enrollments, waits].map((all) => all.filter((one) => seatsOf(one).includes(id)).length));
      }
      const present = new Set([...enrollments, ...waits].filter((one) => one.grade !== "W").map((one) => Number(one.student)));
      expect(STUDENTS.filter((student) => present.has(student) === left.has(student)), "each has a seat or a wait, unless they left").toEqual([]);
      expect(served).toBeGreaterThan(0);
      expect(second.log).not.toContain("panicked");
      expect(server.run(["check"])).toContain("of 0 records");
    });
  }
});
