// Clients that save as fast as they can, and know afterwards what must be stored.

import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "@playwright/test";
import type { Server } from "../support/server";

export const ROUNDS = Number(process.env.FAULT_ROUNDS ?? 5);

/** Waits for the moment of a fault: 100 to 300 ms, another in each round. */
export function momentOf(round: number): Promise<void> {
  return sleep(100 + ((round * 7919) % 200));
}

/** Each save sets an instructor's name and office, which are in two tables, to its version. */
export class Writers {
  /** The sample leaves each of its instructors at version 2. */
  readonly acknowledged = [2, 2, 2, 2, 2];

  constructor(private readonly server: Server) {}

  /** Each writer goes on until its first failure. Returns the status of each, or 0 for no answer. */
  untilFailure(): Promise<number[]> {
    return Promise.all(this.acknowledged.map(async (_, index) => {
      for (let saves = 0; saves < 20_000; saves++) {
        const next = String(this.acknowledged[index] + 1);
        const stored = { "if-match": `"${this.acknowledged[index]}"` };
        const saved = await this.server.api("PATCH", `/instructors/${index + 1}`, { first_name: next, office: next }, stored).catch(() => null);
        if (saved?.status !== 200) return saved?.status ?? 0;
        this.acknowledged[index]++;
      }
      return 200;
    }));
  }

  /** Every acknowledged save is there, the one in flight is whole or absent, and the history agrees. */
  async verify(): Promise<void> {
    const read = async (path: string) => (await this.server.api("GET", path)).json();
    for (const [index, least] of this.acknowledged.entries()) {
      const { version, first_name, office } = await read(`/instructors/${index + 1}`);
      const { total, items } = await read(`/instructors/${index + 1}/history?size=1`);
      expect([least, least + 1]).toContain(version);
      expect([total, items[0].version]).toEqual([version, version]);
      if (version > 2) expect([first_name, office, items[0].new.office]).toEqual(Array(3).fill(String(version)));
      this.acknowledged[index] = version;
    }
  }
}
