// The throwaway PostgreSQL and small disk that scripts/test provides, and other programs' SQL.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";

export function provided(name: "POSTGRES" | "POSTGRES_BIN" | "POSTGRES_DATA" | "SMALL_DISK"): string {
  const value = process.env[`REGISTRAR_TEST_${name}`];
  if (!value) throw new Error(`this test needs REGISTRAR_TEST_${name}; run it through scripts/test`);
  return value;
}

function client(database: string): [string, string[]] {
  return database.startsWith("postgres:")
    ? [join(provided("POSTGRES_BIN"), "psql"), ["-Atq", "-v", "ON_ERROR_STOP=1", database]]
    : ["sqlite3", ["-bail", "-cmd", ".timeout 5000", database]];
}

export function sql(database: string, statements: string): string {
  return execFileSync(...client(database), { input: statements, encoding: "utf8" }).trim();
}

/** Runs `statements` and keeps their connection, until the returned function is called. */
export async function hold(database: string, statements: string): Promise<() => Promise<unknown>> {
  const program = spawn(...client(database), { stdio: ["pipe", "pipe", "inherit"] });
  program.stdin.write(`${statements}; SELECT 1;\n`);
  await once(program.stdout, "data");
  return () => {
    program.stdin.end();
    return once(program, "exit");
  };
}

/** Makes a database, and returns its URL. */
export function postgresDatabase(options = ""): string {
  const name = `browser_${process.pid}_${Date.now()}`;
  sql(`${provided("POSTGRES")}/postgres`, `CREATE DATABASE ${name} ${options}`);
  return `${provided("POSTGRES")}/${name}`;
}

/** Runs a command as the user that PostgreSQL runs as, which is never root. */
export function asPostgres(...command: string[]): void {
  const [program, ...args] = process.getuid?.() === 0 ? ["runuser", "-u", "postgres", "--", ...command] : command;
  execFileSync(program, args, { cwd: "/", stdio: "ignore" });
}

/** `stop` is as abrupt as a crash. `restart` also starts a stopped server, with its old options. */
export function controlPostgres(action: "stop" | "restart"): void {
  const data = provided("POSTGRES_DATA");
  asPostgres(join(provided("POSTGRES_BIN"), "pg_ctl"), "-D", data, "-l", join(data, "../log"), "-m", "immediate", "-w", action);
}
