// A TCP relay on loopback in front of the throwaway PostgreSQL, which can go silent as in a failover.

import { once } from "node:events";
import { type AddressInfo, type Socket, connect, createServer } from "node:net";

export class Relay {
  /** The database's URL, through the relay and without TLS, so that it can see statements. */
  url = "";
  /** While this is true, new connections are silent too. */
  isDown = false;
  private readonly sockets = new Set<Socket>();
  private readonly silent = new Set<Socket>();
  private trap?: { text: string; passes: boolean; sprung: () => void };
  private readonly server = createServer((client) => this.join(client));

  constructor(private readonly target: URL) {}

  async start(): Promise<void> {
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    const url = new URL(`${this.target}?sslmode=disable`);
    url.port = String((this.server.address() as AddressInfo).port);
    this.url = url.href;
  }

  /** When a client next sends `text`, every open connection goes silent: just after it if it `passes`. */
  goSilentAt(text: string, passes: boolean): Promise<void> {
    return new Promise((sprung) => (this.trap = { text, passes, sprung }));
  }

  stop(): void {
    this.server.close();
    this.sockets.forEach((socket) => socket.destroy());
  }

  private join(client: Socket): void {
    const database = connect(Number(this.target.port), this.target.hostname);
    for (const [from, to] of [[client, database], [database, client]]) {
      this.sockets.add(from.setNoDelay());
      if (this.isDown) this.silent.add(from);
      from.on("error", () => from.destroy());
      from.on("close", () => this.silent.has(from) || to.destroy());
      from.on("data", (bytes: Buffer) => {
        if (this.silent.has(from)) return;
        const trap = from === client && this.trap && bytes.includes(this.trap.text) ? this.trap : undefined;
        if (!trap || trap.passes) to.write(bytes);
        if (!trap) return;
        this.trap = undefined;
        this.sockets.forEach((socket) => this.silent.add(socket));
        trap.sprung();
      });
    }
  }
}
