// The real binary under faults. FAULT_ROUNDS=100 makes the long run.

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "@playwright/test";
import { PASSWORD, Server, postgresDatabase } from "../support/server";

const ROUNDS = Number(process.env.FAULT_ROUNDS ?? 5);

for (const database of ["SQLite", "PostgreSQL"]) {
  test.describe(database, () => {
    let server, token;
    const api = (method, path, body?, headers = {}) =>
      fetch(`${server.url}/api/v1${path}`, { method, body: JSON.stringify(body), headers: { authorization: `Bearer ${token}`, ...headers } });
    const read = async (path) => (await api("GET", path)).json();
    const cookie = async () => {
      const body = new URLSearchParams({ name: "admin", password: PASSWORD });
      return (await fetch(`${server.url}/sign-in`, { method: "POST", body, redirect: "manual" })).headers.getSetCookie()[0].split(";")[0];
    };

    test.beforeEach(async () => {
      test.setTimeout(60_000 + ROUNDS * 5_000);
      server = new Server();
      if (database === "PostgreSQL") server.database = postgresDatabase();
      server.run(["seed"]);
      server.addUser("admin", "admin");
      token = server.run(["token", "create", "admin"]).trim();
      await server.start(["--metrics-token", "secret"]);
    });

    test.afterEach(async () => {
      await server.remove();
      expect(server.log).not.toContain("panicked");
    });

    test("kill -9 under concurrent writes loses no acknowledged save, and halves none", async () => {
      // Each save sets an instructor's name and office, which are in two tables, to its version.
      // The sample leaves each at version 2.
      const acknowledged = [2, 2, 2, 2, 2];
      for (let round = 0; round < ROUNDS; round++) {
        const writers = acknowledged.map(async (_, index) => {
          for (let saves = 0; saves < 5_000; saves++) {
            const next = String(acknowledged[index] + 1);
            const saved = await api("PATCH", `/instructors/${index + 1}`, { first_name: next, office: next }, { "if-match": `"${acknowledged[index]}"` }).catch(() => null);
            if (!saved) return;
            expect(saved.status).toBe(200);
            acknowledged[index]++;
          }
        });
        await sleep(100 + ((round * 7919) % 200));
        await server.stop();
        await Promise.all(writers);
        await server.start();
        for (const [index, least] of acknowledged.entries()) {
          const { version, first_name, office } = await read(`/instructors/${index + 1}`);
          const { total, items } = await read(`/instructors/${index + 1}/history?size=1`);
          expect([least, least + 1]).toContain(version);
          expect([total, items[0].version]).toEqual([version, version]);
          if (version > 2) expect([first_name, office, items[0].new.office]).toEqual(Array(3).fill(String(version)));
          acknowledged[index] = version;
        }
      }
      expect(Math.min(...acknowledged)).toBeGreaterThan(2);
      expect(server.run(["check"])).toContain("0 records");
    });

    test("requests aborted in mid-flight leave no panic, connection or memory behind", async () => {
      const request = `GET /contacts HTTP/1.1\r\nHost: x\r\nCookie: ${await cookie()}\r\n\r\n`;
      const metric = async (name) => {
        const text = await (await fetch(`${server.url}/metrics`, { headers: { authorization: "Bearer secret" } })).text();
        return Number(new RegExp(`^registrar_${name} (\\d+)`, "m").exec(text)[1]);
      };
      const abort = async (count) => {
        await Promise.all(Array.from({ length: 8 }, async () => {
          for (let sent = 0; sent < count / 8; sent++) {
            const socket = connect(Number(new URL(server.url).port), "127.0.0.1").on("error", () => {});
            await once(socket, "connect");
            socket.write(request);
            await sleep(1 + (sent % 8));
            socket.resetAndDestroy();
          }
        }));
        await expect.poll(() => metric("connections_borrowed"), { timeout: 30_000 }).toBe(0);
        return server.residentMegabytes();
      };
      const [warm, after] = [await abort(ROUNDS * 200), await abort(ROUNDS * 400)];
      expect(after - warm).toBeLessThan(100);
      expect((await api("POST", "/contacts", { first_name: "After" })).status).toBe(201);
      expect((await fetch(`${server.url}/metrics`)).status).toBe(401);
    });

    test("SIGTERM finishes the writes in flight and closes the streams", async () => {
      const stream = await fetch(`${server.url}/live`, { headers: { cookie: await cookie() } });
      const writes = Array.from({ length: 40 }, () => api("POST", "/contacts", { first_name: "Qqa" }).then((answer) => answer.status, () => 0));
      await Promise.race(writes);
      expect(await server.stop("SIGTERM")).toBe(0);
      expect(await stream.text()).toContain("data:");
      const created = (await Promise.all(writes)).filter((status) => status === 201).length;
      server.run(["export", "contacts", "--query", "q=qqa", "--output", "added.json"]);
      expect(JSON.parse(readFileSync(`${server.folder}/added.json`, "utf8"))).toHaveLength(created);
    });
  });
}
