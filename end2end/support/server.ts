// A real `registrar` process on a database of its own.

import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const ours = process.env.REGISTRAR_BINARY ?? resolve(import.meta.dirname, "../../target/quick/registrar");

export const PASSWORD = "correct horse battery";

export class Server {
  readonly folder = mkdtempSync(join(tmpdir(), "registrar-"));
  database = join(this.folder, "test.db");
  /** In seconds, or null for the default. */
  patience: number | null = null;
  url = "";
  /** The administrator's, for `api`. */
  private token = "";
  log = "";
  private process?: ChildProcess;

  constructor(private readonly binary = ours) {}

  /** Runs a command to its end, and returns its standard output. */
  run(args: string[], input?: string): string {
    const options = { cwd: this.folder, input, encoding: "utf8", stdio: "pipe" } as const;
    return execFileSync(this.binary, [...args, "--database", this.database], options);
  }

  addUser(name: string, role: string, ...more: string[]): void {
    this.run(["user", "add", name, "--role", role, "--password-stdin", ...more], PASSWORD);
  }

  /** Starts serving, on the same port as before if there was a before. */
  async start(args: string[] = [], variables: Record<string, string> = {}): Promise<void> {
    const listen = this.url ? new URL(this.url).host : "127.0.0.1:0";
    const patience = this.patience ? ["--patience", String(this.patience)] : [];
    const child = spawn(this.binary, ["serve", "--listen", listen, "--database", this.database, ...patience, ...args], { cwd: this.folder, env: { ...process.env, ...variables } });
    this.process = child;
    this.log = "";
    this.url = await new Promise<string>((started, failed) => {
      child.stderr.on("data", (chunk: Buffer) => {
        this.log += chunk.toString();
        const link = /running at (\S+) /.exec(this.log);
        if (link) started(link[1]);
      });
      child.on("exit", () => failed(new Error(`the server stopped: ${this.log}`)));
    });
  }

  makeToken(): string {
    return (this.token ||= this.run(["token", "create", "admin"]).trim());
  }

  /** Calls the HTTP API as the user called admin. */
  api(method: string, path: string, body?: unknown, headers: Record<string, string> = {}): Promise<Response> {
    const authorization = `Bearer ${this.makeToken()}`;
    return fetch(`${this.url}/api/v1${path}`, { method, body: JSON.stringify(body), headers: { authorization, ...headers } });
  }

  /** Freezes the process with its sockets open, or lets it go on. */
  signal(signal: "SIGSTOP" | "SIGCONT"): void {
    this.process?.kill(signal);
  }

  /** Returns the exit code. */
  async stop(signal: NodeJS.Signals = "SIGKILL"): Promise<number | null> {
    if (this.process?.kill(signal)) await once(this.process, "exit");
    return this.process?.exitCode ?? null;
  }

  residentMegabytes(): number {
    return Number(execFileSync("ps", ["-o", "rss=", "-p", String(this.process?.pid)], { encoding: "utf8" })) / 1024;
  }

  async remove(): Promise<void> {
    await this.stop();
    rmSync(this.folder, { recursive: true });
  }
}
