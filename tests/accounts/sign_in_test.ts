import assert from "node:assert/strict";
import { limited } from "../../pocket/accounts/attempts.ts";
import { createNote } from "../../pocket/notes/create.ts";
import { MULTI, person } from "../support/accounts.ts";
import { testApp } from "../support/app.ts";
import { tasca } from "../support/cli.ts";
import { scratch, testPocket } from "../support/pocket.ts";

const ADA = { email: "Ada@example.org", password: "correct horse" };
const as = (token) => ({ authorization: `Bearer ${token}` });
const cookieOf = (reply) => ({
  cookie: reply.headers.getSetCookie().find((line) => line.startsWith("tasca_session")).split(";")[0],
});

Deno.test("the first account takes over the pocket, and the next needs an invitation", async () => {
  await using site = await testApp(MULTI);
  createNote(site.pocket, { title: "from before" });
  assert.equal((await site.api("GET /items")).status, 401);
  assert.equal((await site.api("POST /auth/register", ADA, { "x-forwarded-for": "192.0.2.9" })).status, 403);
  const { body: admin } = await site.api("POST /auth/register", ADA);
  assert.deepEqual([admin.role, admin.email], ["admin", "ada@example.org"]);
  assert.equal((await site.api("GET /items", undefined, as(admin.access_token))).body.items[0].title, "from before");

  const bo = { email: "bo@example.org", password: "another one" };
  assert.match((await site.api("POST /auth/register", bo)).body.error.message, /Registration is closed/);
  const invitation = (await site.api("POST /invitations", {}, as(admin.access_token))).body.secret;
  const { body: user } = await site.api("POST /auth/register", { ...bo, invitation });
  assert.deepEqual([user.role, (await site.api("GET /items", undefined, as(user.access_token))).body.items], [
    "user",
    [],
  ]);
  assert.equal((await site.api("POST /auth/register", { ...bo, email: "cy@example.org", invitation })).status, 403);
});

Deno.test("API sessions run out, rotate and are revoked", async (t) => {
  let time = Date.now();
  await using site = await testApp(MULTI, { now: () => new Date(time) });
  const me = async (token) => (await site.api("GET /auth/me", undefined, as(token))).status;
  const refresh = ({ refresh_token }) => site.api("POST /auth/refresh", { refresh_token });
  const { body: first } = await site.api("POST /auth/register", ADA);

  await t.step("a wrong password and an unknown address get the same answer", async () => {
    const wrong = await site.api("POST /auth/login", { ...ADA, password: "not the one" });
    assert.equal(wrong.status, 401);
    assert.deepEqual(await site.api("POST /auth/login", { ...ADA, email: "nobody@example.org" }), wrong);
  });

  await t.step("an altered or old JWT is refused, and a refresh token used twice ends its session", async () => {
    const [, claims] = first.access_token.split(".");
    assert.deepEqual([await me(first.access_token), await me(`${btoa('{"alg":"none"}')}.${claims}.`)], [200, 401]);
    time += 16 * 60_000;
    const { body: second } = await refresh(first);
    assert.deepEqual([await me(first.access_token), await me(second.access_token)], [401, 200]);
    assert.deepEqual([(await refresh(first)).status, await me(second.access_token), (await refresh(second)).status], [
      401,
      401,
      401,
    ]);
  });

  await t.step("logging out ends one session, and a new password ends all, tokens too", async () => {
    const [{ body: one }, { body: other }] = await Promise.all([1, 2].map(() => site.api("POST /auth/login", ADA)));
    const { body: { token } } = await site.api("POST /tokens", { name: "script" }, as(other.access_token));
    await site.api("POST /auth/logout", undefined, as(one.access_token));
    assert.deepEqual([
      await me(one.access_token),
      (await refresh(one)).status,
      await me(other.access_token),
      await me(token),
    ], [401, 401, 200, 200]);
    await site.api("POST /auth/password", { current: ADA.password, password: "a new password" }, as(token));
    assert.deepEqual([await me(other.access_token), await me(token)], [401, 401]);
  });
});

Deno.test("guessing is stopped for a while, even when the tries come at once", async () => {
  let time = 0;
  await using pocket = await testPocket({}, { now: () => new Date(time) });
  const attempt = (from, work) => limited(pocket, from, "ada", work).catch((error) => error.code ?? "wrong");
  const guesses = await Promise.all(Array.from({ length: 7 }, () => attempt("a", () => Promise.reject(new Error()))));
  assert.deepEqual(guesses, [...Array(5).fill("wrong"), "rate_limited", "rate_limited"]);
  const right = () => Promise.resolve("in");
  assert.deepEqual([await attempt("a", right), await attempt("b", right)], ["rate_limited", "in"]);
  time += 15 * 60_000;
  assert.equal(await attempt("a", right), "in");
});

Deno.test("an admin disables and resets others, but cannot leave the pocket with no admin", async () => {
  await using site = await testApp(MULTI);
  const [admin, bo] = [person(site.pocket, "admin"), person(site.pocket, "bo")];
  const change = async (id, body, by = admin) => (await site.api(`PATCH /accounts/${id}`, body, by.bearer)).status;
  assert.deepEqual([await change(bo.id, { role: "admin" }, bo), await change(admin.id, { disabled: true })], [
    403,
    409,
  ]);
  assert.deepEqual([
    await change(bo.id, { disabled: true }),
    (await site.api("GET /items", undefined, bo.bearer)).status,
  ], [200, 401]);
  await change(bo.id, { disabled: false });
  const { secret } = (await site.api(`POST /accounts/${bo.id}/reset`, undefined, admin.bearer)).body;
  const reset = await site.post("/reset", { secret, password: "chosen anew" });
  assert.match(await site.html("/settings/account", cookieOf(reset)), /Signed in as bo@example\.org/);
  assert.equal((await site.post("/reset", { secret, password: "chosen twice" })).status, 404);
});

Deno.test("one owner's password opens the pocket through a TLS proxy, and nothing does without one", async () => {
  await using site = await testApp({ server: { public_url: "https://pocket.example" } });
  const proxied = { host: "pocket.example", "x-forwarded-for": "192.0.2.9", origin: "https://pocket.example" };
  assert.match(await site.html("/collection", proxied), /has no password/);
  await site.post("/settings/account/password", { password: "open sesame" });
  assert.equal(
    (await site.app.request("/collection?q=a")).headers.get("location"),
    "/login?next=%2Fcollection%3Fq%3Da",
  );
  const signedIn = await site.post("/login", { password: "open sesame", next: "//other.example" }, proxied);
  assert.match(signedIn.headers.get("set-cookie"), /HttpOnly; Secure; SameSite=Lax/);
  assert.equal(signedIn.headers.get("location"), "/");
  const headers = { ...proxied, ...cookieOf(signedIn) };
  assert.equal((await site.app.request("/collection", { headers })).status, 200);
  await site.post("/logout", {}, headers);
  assert.equal((await site.app.request("/collection", { headers })).status, 303);
});

Deno.test("a revoked token stops working even where no token is needed", async () => {
  await using site = await testApp();
  const { body: { id, token } } = await site.api("POST /tokens", { name: "extension" });
  const save = async () =>
    (await site.api("POST /notes", { title: "a" }, { ...as(token), origin: "chrome-extension://abc" })).status;
  assert.equal(await save(), 201);
  await site.api(`DELETE /tokens/${id}`);
  assert.equal(await save(), 401);
});

Deno.test("tasca users makes an account from the terminal", async () => {
  await using folder = await scratch();
  await Deno.writeTextFile(`${folder.path}/multi.yaml`, "auth: { mode: multi }");
  const users = (args, input) =>
    tasca(["users", ...args, "--data", folder.path, "--config", `${folder.path}/multi.yaml`], { input });
  assert.match(
    (await users(["add", "ada@example.org"], "a long password\n")).err,
    /Made the account ada@example\.org \(admin\)/,
  );
  assert.deepEqual((await users(["list", "--json"])).lines.map(({ id, has_password }) => [id, has_password]), [[
    "owner",
    true,
  ]]);
});
