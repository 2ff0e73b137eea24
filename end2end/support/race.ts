// What the races for seats share: 500 students with tokens, and a client that does not give up.

import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "./databases";
import type { Server } from "./server";

export const STUDENTS = Array.from({ length: 500 }, (_, at) => at + 1);

/** Hashing 500 passwords would take longer than the race. */
export function addAccounts(server: Server): void {
  const hash = (student: number) => createHash("sha256").update(`token ${student}`).digest("base64url");
  const users = STUDENTS.map((id) => `(${id + 100}, 's${id}', 's${id}', '', 'student', ${id})`);
  const tokens = STUDENTS.map((id) => `('${hash(id)}', 'token', ${id + 100}, '', '2020-01-01 00:00:00')`);
  sql(server.database, `INSERT INTO users (id, name, name_key, password_hash, role, student_id) VALUES ${users};
    INSERT INTO secrets (hash, purpose, user_id, label, made_at) VALUES ${tokens};`);
}

/** Sends a request until it is answered, as a client would: with the same key, to each server in turn. */
export async function insist(servers: Server[], turn: number, method: string, path: string, body: object, headers: Record<string, string>) {
  for (let attempt = 0; attempt < 400; attempt++) {
    const url = `${servers[(turn + attempt) % 2].url}/api/v1${path}`;
    const answer = await fetch(url, { method, body: JSON.stringify(body), headers }).then(async (got) => [got.status, await got.json()]).catch(() => [503]);
    if (answer[0] !== 503) return answer;
    await sleep(100);
  }
  throw new Error(`${path} was never answered`);
}
