import assert from "node:assert/strict";
import { RULES } from "../../routes/access/rules.ts";
import { MULTI, person } from "../support/accounts.ts";
import { testApp } from "../support/app.ts";
import { furnish, PRIVATE, rowReader, SHARED } from "./walk_pocket.ts";
import { pathFor, requestFor } from "./walk_requests.ts";

const RECIPIENTS = ["editor", "viewer", "guest"];
/** All that anyone but the owner may do with what is shared. Every other call that names the owner's rows is refused. */
const GRANTED = {
  "GET /api/v1/items/:id": RECIPIENTS,
  "GET /api/v1/items/:id/files/:role": RECIPIENTS,
  "GET /api/v1/items/:id/notes": RECIPIENTS,
  "GET /api/v1/items/:id/comments": RECIPIENTS,
  "POST /api/v1/items/:id/comments": RECIPIENTS,
  "GET /api/v1/collections/:id": RECIPIENTS,
  "GET /api/v1/collections/:id/items": RECIPIENTS,
  "POST /api/v1/collections/:id/items": ["editor"],
  "DELETE /api/v1/collections/:id/items/:item_id": ["editor"],
  "PUT /api/v1/collections/:id/items/reorder": ["editor"],
  "GET /api/v1/shares/:id/items": RECIPIENTS,
  "POST /api/v1/shares/:id/accept": RECIPIENTS,
  "DELETE /api/v1/shares/:id/recipients/:user_id": ["viewer"],
  "GET /items/:id": RECIPIENTS,
  "GET /items/:id/files/:role": RECIPIENTS,
  "GET /sharing/items/:id": RECIPIENTS,
  "POST /sharing/items/:id/comments": RECIPIENTS,
  "GET /sharing/:id": RECIPIENTS,
  "POST /sharing/:id/accept": RECIPIENTS,
  "POST /sharing/:id/recipients/:user_id/remove": ["viewer"],
  "POST /sharing/:id/items/:item/add": ["editor"],
  "POST /sharing/:id/items/:item/remove": ["editor"],
  "POST /sharing/:id/items/:item/step/:way": ["editor"],
};
/** The owner's ids are not enough even for the owner: these need an invitation, a public link or advice. */
const NOT_FOR_OWNERS = /\/shar\w+\/:id\/accept$|\/public\/:token|\/split$/;

/** These would take away what later calls need. */
const REMOVING = /^DELETE |\/(delete|revoke|logout|merge)$/;

const routesOf = (
  app,
) => [
  ...new Set<string>(
    app.routes.filter(({ method }) => method !== "ALL").map(({ method, path }) => `${method} ${path}`),
  ),
];

Deno.test("every route has a rule, and every rule has a route", async () => {
  await using site = await testApp();
  const routes = routesOf(site.app);
  assert.deepEqual(routes.filter((route) => !RULES.has(route)), [], "Give these a rule in routes/access/.");
  assert.deepEqual([...RULES.keys()].filter((route) => !routes.includes(route)), []);
});

Deno.test("a route with no rule is open to admins alone", async () => {
  await using site = await testApp(MULTI);
  site.app.get("/forgotten", (c) => c.text("open"));
  const statusFor = async (name) =>
    (await site.app.request("/forgotten", { headers: person(site.pocket, name).cookie })).status;
  assert.deepEqual([await statusFor("admin"), await statusFor("ada")], [200, 403]);
});

/** What is wrong with the status that `who` got, if anything. */
function misjudged({ route, who, granted, personal, status, location }) {
  const audience = RULES.get(route);
  const due = (right, wanted) => right ? undefined : `${status}, not ${wanted}`;
  if (who === "nobody" && audience !== "anyone") {
    return due(
      route.includes(" /api/v1/") ? status === 401 : status === 401 || location?.startsWith("/login"),
      "sign in",
    );
  }
  if (audience === "admins") return due(status === 403, 403);
  if (who === "guest" && audience === "members") {
    return due(route === "GET /" ? location === "/sharing" : status === 403, 403);
  }
  if (granted) return due(status < 400, "success");
  // The owner's call shows that the ids and the body are good, so that the others' 404 is a refusal.
  if (personal && who === "owner" && !NOT_FOR_OWNERS.test(route)) {
    return due(![400, 401, 403, 404, 500].includes(status), "success");
  }
  return personal ? due(status === 404, 404) : due(status !== 500, "an answer");
}

Deno.test("every route gives each kind of person what is theirs, and nothing else", async () => {
  await using site = await testApp(MULTI, { offline: true });
  const { db } = site.pocket;
  db.exec("PRAGMA synchronous = OFF");
  const rowsOf = rowReader(db);
  const changes = () => db.column("SELECT total_changes()")[0];
  const faults: string[] = [];
  let world, rows, spoilt;

  async function call(route, set, who) {
    if (!world || (spoilt && who !== "owner")) {
      spoilt = false;
      world = await furnish(site);
      world.people.admin = person(site.pocket, "admin");
      // The first use of a credential is recorded on it.
      await site.html("/menu", world.people.owner.cookie);
      rows = rowsOf(world.people.owner.id);
    }
    const [[method, path], ids, before] = [route.split(" "), world.ids[set], changes()];
    const headers = world.people[who]?.[path.startsWith("/api/v1") ? "bearer" : "cookie"] ?? {};
    const reply = await site.app.request(...requestFor(method, path, ids, headers));
    const text = (await reply.text() + JSON.stringify([...reply.headers])).toLowerCase();
    const granted = set === "shared" && GRANTED[route]?.includes(who);
    const changed = changes() !== before && rowsOf(ids.user) !== rows;
    const { status } = reply;
    const found = [
      misjudged({ route, who, granted, ...pathFor(path, ids), status, location: reply.headers.get("location") }),
      who !== "owner" && text.includes(PRIVATE) && "shows what is private",
      who !== "owner" && !RECIPIENTS.includes(who) && text.includes(SHARED) && "shows what is shared with others",
      who !== "owner" && !granted && changed && "changed the owner's rows",
    ];
    const wrong = found.filter(Boolean);
    // The owner's calls follow one another in one pocket, so an earlier one may have deleted what this one names.
    if (wrong.length && spoilt) {
      world = undefined;
      return await call(route, set, who);
    }
    faults.push(...wrong.map((fault) => `${route} (${set}) as ${who}: ${fault}`));
    spoilt ||= changed;
    if (route.endsWith("/logout")) world = undefined;
  }

  for (const route of routesOf(site.app)) {
    // An admin runs the server, and is otherwise a stranger to each pocket.
    const others = [
      "nobody",
      "guest",
      "stranger",
      "viewer",
      "editor",
      ...RULES.get(route) === "admins" ? [] : ["admin"],
    ];
    for (const who of others) await call(route, "private", who);
    if (route.startsWith("GET") && !route.includes(":")) continue;
    for (const who of [...RECIPIENTS, "stranger"]) await call(route, "shared", who);
  }
  for (const route of routesOf(site.app)) await call(route, "private", "owner");
  assert.equal(faults.length, 0, `\n${faults.join("\n")}`);
});

Deno.test("with their own ids in the path and another's in the body, nobody gains or changes anything", async () => {
  await using site = await testApp(MULTI, { offline: true });
  site.pocket.db.exec("PRAGMA synchronous = OFF");
  const [theirs, mine] = [(await furnish(site)).ids.private, await furnish(site, "mine")];
  const rowsOf = rowReader(site.pocket.db);
  const before = rowsOf(theirs.user);
  const routes = routesOf(site.app).filter((route) => !REMOVING.test(route));
  const shown: string[] = [];
  // Reading comes last, to show any of the other's ids that a change has stored.
  for (const route of routes.toSorted((a, b) => Number(a.startsWith("GET")) - Number(b.startsWith("GET")))) {
    const [method, path] = route.split(" ");
    const headers = mine.people.owner[path.startsWith("/api/v1") ? "bearer" : "cookie"];
    const [[address], [, sent]] = [mine.ids.private, theirs].map((ids) => requestFor(method, path, ids, headers));
    const reply = await site.app.request(address, sent);
    const text = await reply.text();
    if (reply.status === 500 || text.includes(PRIVATE)) shown.push(route);
  }
  assert.deepEqual(shown, []);
  assert.equal(rowsOf(theirs.user), before);
  assert.equal(
    (await site.api(`GET /items/${mine.ids.private.item}`, undefined, mine.people.owner.bearer)).status,
    200,
  );
});
