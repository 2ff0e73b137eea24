import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { button, expect, fill, hydrated, input, link, notice, onBothDatabases, open, save, test as base, withAndWithoutScripts } from "../support/fixtures";
import { CLIENT_SECRET, Provider, newKey } from "../support/provider";
import { PASSWORD, Server } from "../support/server";

const BUTTON = "Sign in with your college account";
const DOMAIN = ["--oidc-student-domain", "my.example.edu"];

/** Meredith is the second student, and Erin an editor with no password. */
const test = base.extend<{ provider: Provider }>({
  provider: [
    async ({ server, expectedErrors }, use) => {
      // Refusals have their status.
      expectedErrors.push(/status of (40[013]|50[23])/);
      const provider = new Provider();
      await provider.start();
      provider.register(server.url);
      provider.people.meredith = { email: "Meredith@my.example.edu", email_verified: true };
      provider.people.erin = { email: "erin@example.edu", email_verified: true };
      server.run(["user", "add", "erin", "--role", "editor", "--email", "erin@example.edu"]);
      await changeStudent(server, 2, { email: "meredith@my.example.edu" });
      await restart(server, [...provider.flags, ...DOMAIN, "--log-level", "debug", "--log-sql"]);
      await use(provider);
      await provider.stop();
      expect(server.log).not.toContain("hush");
    },
    { auto: true },
  ],
});

async function restart(server, flags, variables?) {
  await server.stop();
  await server.start(flags, variables);
}

async function changeStudent(server, id, values) {
  expect((await server.api("PATCH", `/students/${id}`, values, { "if-match": "*" })).status).toBe(200);
}

async function answer(page, who) {
  await page.getByLabel("Who are you?").fill(who);
  await button(page, "Continue").click();
}

async function signIn(page, who, path = "/courses") {
  await page.context().clearCookies();
  await open(page, path);
  await link(page, BUTTON).click();
  await answer(page, who);
}

const me = (page) => page.getByRole("navigation", { name: "Your account" }).getByRole("link");

async function refused(page, server, advice, cause) {
  await expect(page.locator("main").getByRole("alert")).toContainText(advice);
  await expect.poll(() => server.log).toMatch(cause);
  expect(await page.content()).not.toContain("hush");
  expect((await page.context().cookies()).map((cookie) => cookie.name)).not.toContain("registrar_sign_in");
  await hydrated(page);
}

withAndWithoutScripts((scripts) => {
  test("a student who has never been here lands on the page that they asked for, as themselves", async ({ newBrowser }) => {
    const page = await newBrowser({ user: null, viewport: { width: 375, height: 700 } });
    await signIn(page, "meredith", "/students/2/transcript?a=b,c");
    await expect(page).toHaveURL("/students/2/transcript?a=b,c");
    await expect(page.locator("main")).toContainText("Alonso");
    await expect(notice(page)).toContainText("signed in as Meredith Alonso");
    await open(page, "/account");
    await expect(page.locator("main")).toContainText("S000002, with the student role");
    await expect(page.locator("main")).toContainText("You have no Registrar password");
  });

  test("an editor whose sign-in ends in the middle of a form signs in again, and their input is there", async ({ newBrowser, server }) => {
    const page = await newBrowser({ user: null });
    await signIn(page, "erin", "/students/1/edit");
    await expect(me(page)).toHaveText("erin");
    await hydrated(page);
    await fill(page, { first_name: "Draft" });
    await page.context().clearCookies();
    await button(page, "Save").dispatchEvent("click");
    const [tab] = await Promise.all([page.context().waitForEvent("page"), link(page, scripts ? BUTTON : "Sign in (new tab)").click()]);
    if (scripts) {
      await answer(tab, "meredith");
      await refused(tab, server, "not the account of the page", /another account's page is waiting/);
      await tab.getByLabel("User name").fill("admin");
      await tab.getByLabel("Password").fill(PASSWORD);
      await button(tab, "Sign in").click();
      await expect(tab).toHaveURL(/sign-in\?next/);
      await refused(tab, server, "not the account of the page", /POST.*403/);
      await link(tab, BUTTON).click();
      await Promise.all([tab.waitForEvent("close"), answer(tab, "erin")]);
      await expect(page.getByRole("dialog")).toBeHidden();
    } else {
      await link(tab, BUTTON).click();
      await answer(tab, "erin");
      await expect(me(tab)).toHaveText("erin");
    }
    await expect(input(page, "first_name")).toHaveValue("Draft");
    await save(page);
    await open(page, "/students/1/history");
    await expect(page.locator("tr", { hasText: "→ Draft" })).toContainText("erin");
  });

  test("an administrator gives an account its address, sees it linked, and unlinks it", async ({ page, newBrowser, provider, server }) => {
    await open(page, "/accounts");
    const [form, line] = [page.locator("form", { hasText: "Add an account" }), page.getByRole("row", { name: /^omar/ })];
    await form.getByLabel("User name").fill("omar");
    await form.getByLabel("Email address").fill("Omar@example.edu");
    await button(form, "Add account").click();
    await expect(line).toContainText("College account omar@example.edu, not linked yet");
    await expect(page.getByRole("row", { name: /^admin/ }).first().getByRole("cell").nth(2)).toHaveText("Password");

    provider.people.omar = provider.people.namesake = { email: "omar@example.edu", email_verified: true };
    const [omar, other] = [await newBrowser({ user: null }), await newBrowser({ user: null })];
    await signIn(omar, "omar");
    await expect(me(omar)).toHaveText("omar");
    await signIn(other, "namesake");
    await refused(other, server, "ask a Registrar administrator to unlink it", /linked to another subject or issuer, for the subject namesake/);
    provider.people.omar = { email: "married@example.edu", email_verified: false };
    await signIn(omar, "omar");
    await expect(me(omar)).toHaveText("omar");
    expect(server.run(["user", "list", "--long"])).toContain(`omar\teditor\tactive\tno password\tomar@example.edu\t${provider.issuer}\tomar@example.edu\n`);

    await open(page, "/accounts");
    await expect(line).toContainText("College account, linked as omar@example.edu");
    await line.getByText("Change").click();
    await line.getByLabel("Email address").fill("new@example.edu");
    await button(line, "Set address").click();
    await expect(notice(page)).toContainText("still has it");
    await expect(line).toContainText("new@example.edu once unlinked");
    server.run(["user", "email", "omar", "omar@example.edu"]);
    await hydrated(page);
    await line.getByText("Change").click();
    await button(line, "Unlink the college account").click();
    await expect(notice(page)).toContainText("Unlinked");
    await open(omar, "/courses");
    await expect(link(omar, BUTTON)).toBeVisible();
    await signIn(other, "namesake");
    await expect(me(other)).toHaveText("omar");
    expect(server.run(["user", "unlink", "--all-of", provider.issuer])).toBe("Unlinked 1 account.\n");
  });
});

onBothDatabases(() => {
  test("a sign-in that began at one server ends at another, and its callback works once", async ({ newBrowser, provider, server }) => {
    const second = new Server();
    second.database = server.database;
    await second.start([...provider.flags, ...DOMAIN]);
    provider.register(second.url);
    // As behind a balancer, which has the public address.
    await restart(server, [...provider.flags, "--public-url", second.url]);
    const page = await newBrowser({ user: null });
    await open(page, "/courses");
    await link(page, BUTTON).click();
    await page.getByLabel("Who are you?").waitFor();
    const cookies = await page.context().cookies();
    const [callback] = await Promise.all([page.waitForRequest(/oidc\/callback/), answer(page, "meredith")]);
    await expect(page).toHaveURL(`${second.url}/courses`);
    await expect(me(page)).toHaveText("S000002");

    const other = await newBrowser({ user: null });
    await other.goto(callback.url());
    await refused(other, second, "Sign in again", /no cookie has this state/);
    await other.context().addCookies(cookies);
    await other.goto(callback.url());
    await refused(other, second, "Sign in again", /refused the code.*invalid_grant/);
    await other.context().close();
    await page.context().close();
    await second.remove();
  });
});

test("a token that is not quite right is refused, and the log says how", async ({ newBrowser, provider, server }) => {
  const page = await newBrowser({ user: null });
  for (const [tamper, signer, cause] of [
    [{ aud: "another" }, undefined, /Invalid audiences: must contain/],
    [{ aud: ["registrar", "another"] }, undefined, /not a trusted audience/],
    [{ aud: ["registrar", "another"], azp: "another" }, undefined, /not a trusted audience/],
    [{ aud: "another", azp: "registrar" }, undefined, /Invalid audiences: must contain/],
    [{ exp: Math.floor(Date.now() / 1000) - 5 }, undefined, /ID token expired/],
    [{ iss: "https://id.example.org" }, undefined, /Invalid issuer/],
    [{ nonce: "another" }, undefined, /nonce mismatch/],
    [{ sub: "" }, undefined, /subject is empty/],
    [{}, newKey(), /Signature verification failed/],
  ]) {
    Object.assign(provider, { tamper, signer });
    await signIn(page, "erin");
    await refused(page, server, "tell whoever runs Registrar", cause);
  }
  Object.assign(provider, { tamper: { aud: ["another", "registrar"], azp: "registrar" }, signer: undefined });
  await link(page, BUTTON).click();
  await expect(page).toHaveURL("/courses");

  provider.tamper = undefined;
  provider.register(server.url, { secret: "another" });
  provider.rewrite["/token"] = { error_description: `${CLIENT_SECRET} is wrong, as is ${encodeURIComponent(CLIENT_SECRET).replace("~", "%7E")}` };
  await signIn(page, "erin");
  await refused(page, server, "tell whoever runs Registrar", /check the client's id and secret.*\[secret\] is wrong/);
});

test("a rotated key is taken at once, also in the middle of a sign-in", async ({ newBrowser, provider, server }) => {
  const page = await newBrowser({ user: null });
  await signIn(page, "erin");
  await expect(me(page)).toHaveText("erin");
  await page.context().clearCookies();
  const away = await page.request.get("/sign-in/oidc", { maxRedirects: 0 });
  provider.register(server.url);
  await page.goto(away.headers().location);
  await answer(page, "erin");
  await expect(me(page)).toHaveText("erin");
});

test("whoever has no account to go to is told what to do", async ({ newBrowser, provider, server }) => {
  const page = await newBrowser({ user: null });
  for (const id of [3, 4]) await changeStudent(server, id, { email: "twins@my.example.edu" });
  await changeStudent(server, 5, { email: "left@my.example.edu", status: "withdrawn" });
  await changeStudent(server, 6, { email: "li@example.edu" });
  server.run(["user", "disable", "erin"]);
  for (const [email, email_verified, advice, cause] of [
    ["meredith@my.example.edu", false, "has not verified meredith@", /email_verified is false/],
    ["meredith@my.example.edu", undefined, "has not verified meredith@", /see --oidc-trust-email/],
    ["twins@my.example.edu", true, "cannot tell from twins@", /shared by the students with the ids \[3, 4\]/],
    ["left@my.example.edu", true, "is not active", /the id 5 has the email, and is not active/],
    ["new@my.example.edu", true, "check the address on your record", /no active student has/],
    ["li@example.edu", true, "give yours this address", /not in --oidc-student-domain/],
    ["erin@example.edu", true, "is disabled", /account 2 is disabled/],
    [undefined, undefined, "has no email address", /no usable email/],
  ]) {
    provider.people.someone = { email, email_verified };
    await signIn(page, "someone");
    await refused(page, server, advice, cause);
  }
  await signIn(page, "stranger");
  await refused(page, server, "was cancelled", /access_denied/);
  expect(server.log).not.toContain("example.edu");
  expect(server.run(["user", "list"])).toBe("admin\tadmin\tactive\nerin\teditor\tdisabled\n");
});

test("an address without email_verified counts by the option, and one in the user info counts too", async ({ newBrowser, provider, server }) => {
  const page = await newBrowser({ user: null });
  provider.register(server.url, { emailInToken: false });
  await signIn(page, "meredith");
  await expect(me(page)).toHaveText("S000002");

  await restart(server, [...provider.flags, "--oidc-trust-email"]);
  provider.people.erin.email_verified = false;
  await signIn(page, "erin");
  await refused(page, server, "has not verified", /email_verified is false/);
  delete provider.people.erin.email_verified;
  await signIn(page, "erin");
  await expect(me(page)).toHaveText("erin");
});

test("the option does not trust an address that only the user info calls unverified, or might", async ({ newBrowser, provider, server }) => {
  const page = await newBrowser({ user: null });
  await restart(server, [...provider.flags, "--oidc-trust-email"]);
  provider.tamper = { email_verified: undefined };
  provider.people.erin.email_verified = false;
  await signIn(page, "erin");
  await refused(page, server, "has not verified", /email_verified is false/);
  provider.blocked = ["/me"];
  await signIn(page, "erin");
  await refused(page, server, "has not verified", /the user info.*could not be read/);

  provider.blocked = [];
  delete provider.people.erin.email_verified;
  await signIn(page, "erin");
  await expect(me(page)).toHaveText("erin");
  // Once it is linked, the address no longer counts.
  provider.blocked = ["/me"];
  await signIn(page, "erin");
  await expect(me(page)).toHaveText("erin");
});

test("passwords work while the provider is down, at the start or later, and the button once it is up", async ({ newBrowser, provider, server }) => {
  await restart(server, provider.flags.with(1, `${provider.issuer}/`));
  await expect.poll(() => server.log).toContain("--oidc-issuer must be");
  await provider.stop();
  await restart(server, provider.flags);
  await expect.poll(() => server.log).toContain("Passwords work");
  const page = await newBrowser({ user: null });
  await open(page, "/courses");
  await link(page, BUTTON).click();
  await refused(page, server, "cannot be reached", /failed: the provider cannot be used.*refused/);
  await page.getByLabel("User name").fill("admin");
  await page.getByLabel("Password").fill(PASSWORD);
  await button(page, "Sign in").click();
  await expect(page).toHaveURL("/courses");

  await provider.start();
  await signIn(page, "erin");
  await expect(me(page)).toHaveText("erin");

  // More wait for it than the server has room for requests.
  await page.context().clearCookies();
  provider.hangs = true;
  const crowd = [];
  for (let sent = 0; sent < 300; sent += 50) {
    crowd.push(...Array.from({ length: 50 }, async () => (await fetch(`${server.url}/sign-in/oidc`, { redirect: "manual" })).text()));
    await expect(me(await newBrowser().then((admin) => open(admin, "/courses").then(() => admin)))).toHaveText("admin");
  }
  for (const answer of await Promise.all(crowd)) expect(answer).toContain("cannot be reached");
  expect(server.log).toMatch(/timed out/);
});

test("a provider that goes down before the way back signs nobody in", async ({ newBrowser, provider, server }) => {
  const page = await newBrowser({ user: null });
  await open(page, "/courses");
  await link(page, BUTTON).click();
  const sent = await page.request.post(await page.getByLabel("Who are you?").evaluate(() => location.href), { form: { who: "erin" }, maxRedirects: 0 });
  const back = await page.request.get(sent.headers().location, { maxRedirects: 0 });
  await provider.stop();
  await page.goto(back.headers().location);
  await refused(page, server, "Try again in a few minutes", /the provider cannot be used/);
  await provider.start();
  await link(page, BUTTON).click();
  await expect(page).toHaveURL("/courses");
});

test("after signing out the provider asks who is next, and no way back leaves this site", async ({ newBrowser }) => {
  const page = await newBrowser({ user: null });
  await signIn(page, "erin", "/sign-in?next=//example.org/");
  await expect(page).toHaveURL("/");
  await hydrated(page);
  await button(page, "Sign out").click();
  await expect(notice(page)).toContainText("sign out of your college account too");
  await open(page, `/courses?q=${"a+".repeat(1500)}`);
  await link(page, BUTTON).click();
  await answer(page, "meredith");
  await expect(me(page)).toHaveText("S000002");
  await expect(page).toHaveURL("/courses");
});

test("an https provider needs a trusted certificate, and may name no endpoint that lacks one", async ({ newBrowser, server }) => {
  const [key, cert] = ["key.pem", "cert.pem"].map((name) => join(server.folder, name));
  const extensions = ["subjectAltName=DNS:localhost", "basicConstraints=critical,CA:FALSE"].flatMap((one) => ["-addext", one]);
  execFileSync("openssl", ["req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=localhost", "-keyout", key, "-out", cert, ...extensions], { stdio: "ignore" });
  const provider = new Provider({ key: readFileSync(key), cert: readFileSync(cert) });
  await provider.start();
  provider.register(server.url);
  provider.people.erin = { email: "erin@example.edu", email_verified: true };
  await restart(server, provider.flags);
  const page = await newBrowser({ user: null, ignoreHTTPSErrors: true });
  await open(page, "/sign-in/oidc");
  await refused(page, server, "cannot be reached", /invalid peer certificate/);

  await restart(server, provider.flags, { SSL_CERT_FILE: cert });
  await signIn(page, "erin");
  await expect(me(page)).toHaveText("erin");
  provider.rewrite["/.well-known/openid-configuration"] = { token_endpoint: `${server.url}/token` };
  await signIn(page, "erin");
  await refused(page, server, "cannot be reached", /token is not https/);
  await provider.stop();
});
