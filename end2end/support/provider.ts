// A real OpenID Connect provider on loopback: oidc-provider, with a sign-in page and ways to misbehave.

import { type KeyObject, generateKeyPairSync, randomUUID, sign } from "node:crypto";
import { once } from "node:events";
import { type IncomingMessage, type Server, type ServerResponse, createServer } from "node:http";
import { type ServerOptions, createServer as createTlsServer } from "node:https";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import Oidc from "oidc-provider";

export const CLIENT_SECRET = "-hush+hush/hush~9Q";

type Claims = Record<string, unknown>;

export const newKey = (): KeyObject => generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey;

export class Provider {
  /** By name, which is also the subject. */
  readonly people: Record<string, Claims> = {};
  /** Another site than Registrar's 127.0.0.1, as far as cookies go. */
  issuer = "";
  /** Changes the ID token's claims, which `signer` or else the provider's own key then signs. */
  tamper?: Claims;
  signer?: KeyObject;
  /** Changes the answer at an address. */
  readonly rewrite: Record<string, Claims> = {};
  /** Takes requests, and never answers. */
  hangs = false;
  /** The paths that its firewall refuses, as it does any request without a User-Agent. */
  blocked: string[] = [];
  private key = newKey();
  private server?: Server;
  private handle?: (request: IncomingMessage, response: ServerResponse) => unknown;

  constructor(private readonly tls?: ServerOptions) {}

  /** The flags of `registrar serve`. */
  get flags(): string[] {
    return ["--oidc-issuer", this.issuer, "--oidc-client-id", "registrar", "--oidc-client-secret", CLIENT_SECRET];
  }

  /** Listens, on the same port as before if there was a before. */
  async start(): Promise<void> {
    const answer = (request: IncomingMessage, response: ServerResponse): unknown => this.hangs || (this.handle?.(request, response) ?? response.writeHead(503).end());
    this.server = (this.tls ? createTlsServer(this.tls, answer) : createServer(answer)).listen(this.issuer ? Number(new URL(this.issuer).port) : 0, "127.0.0.1");
    await once(this.server, "listening");
    this.issuer = `${this.tls ? "https" : "http"}://localhost:${(this.server.address() as AddressInfo).port}`;
  }

  async stop(): Promise<void> {
    if (!this.server?.listening) return;
    this.server.close().closeAllConnections();
    await once(this.server, "close");
  }

  /** Takes `site` as its one client, with a new signing key in place of any earlier one. */
  register(site: string, { emailInToken = true, secret = CLIENT_SECRET } = {}): void {
    this.key = newKey();
    const oidc = new Oidc(this.issuer, {
      clients: [{ client_id: "registrar", client_secret: secret, redirect_uris: [`${site}/sign-in/oidc/callback`] }],
      jwks: { keys: [{ ...this.key.export({ format: "jwk" }), kid: randomUUID() }] },
      cookies: { keys: [randomUUID()], long: { sameSite: "lax" } },
      claims: { openid: ["sub"], email: ["email", "email_verified"] },
      conformIdTokenClaims: !emailInToken,
      features: { devInteractions: { enabled: false } },
      pkce: { methods: ["S256"], required: () => true },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...this.people[sub] }) }),
    });
    oidc.use(async (context, next) => {
      await next();
      const body = context.body as Claims;
      if (context.path in this.rewrite) Object.assign(body, this.rewrite[context.path]);
      if (context.path === "/token" && this.tamper) body.id_token = this.tampered(String(body.id_token));
    });
    const protocol = oidc.callback();
    this.handle = (request, response) => {
      if (!request.headers["user-agent"] || this.blocked.includes(request.url ?? "")) return response.writeHead(403).end();
      return request.url?.startsWith("/interaction/") ? this.ask(oidc, request, response) : protocol(request, response);
    };
  }

  private async ask(oidc: Oidc, request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method === "GET") {
      const form = `<form method="post"><label>Who are you? <input name="who"></label><button>Continue</button></form>`;
      response.writeHead(200, { "content-type": "text/html" }).end(`<!DOCTYPE html><link rel="icon" href="data:,">${form}`);
      return;
    }
    const accountId = new URLSearchParams(await text(request)).get("who") ?? "";
    if (!(accountId in this.people)) return oidc.interactionFinished(request, response, { error: "access_denied" });
    const grant = new oidc.Grant({ accountId, clientId: "registrar" });
    grant.addOIDCScope("openid email");
    await oidc.interactionFinished(request, response, { login: { accountId }, consent: { grantId: await grant.save() } });
  }

  private tampered(token: string): string {
    const [header, payload] = token.split(".");
    const claims = { ...(JSON.parse(Buffer.from(payload, "base64url").toString()) as Claims), ...this.tamper };
    const signed = `${header}.${Buffer.from(JSON.stringify(claims)).toString("base64url")}`;
    return `${signed}.${sign("sha256", Buffer.from(signed), this.signer ?? this.key).toString("base64url")}`;
  }
}
