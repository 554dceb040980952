/** Which of the owner's ids a path's first parameter is, by how the path starts. The first match counts. */
const FIRST_PARAMETER: [RegExp, string][] = [
  [/^\/sharing\/:id\/restore/, "revoked"],
  [/^\/(items|sharing\/items|bookmarks|queue|add)\//, "item"],
  [/^\/(collections|lists)\//, "collection"],
  [/^\/(shares|sharing)\//, "share"],
  [/^\/review\/image\//, "screenshot"],
  [/^\/review\//, "finding"],
  [/^\/(rules\/)?webhooks\/incoming\//, "incoming"],
  [/^\/(rules\/)?webhooks\//, "webhook"],
  [/^\/rules\/restore\//, "deletedRule"],
  [/^\/rules\//, "rule"],
  [/^\/feeds\/restore\//, "deletedFeed"],
  [/^\/feeds\/(un)?subscribe\/|^\/people\/:id\/(un)?follow/, "followed"],
  [/^\/(feeds|subscriptions)\//, "feed"],
  [/^\/anime\/import\//, "animeList"],
  [/^\/anime\//, "anime"],
  [/^\/import\/:id/, "upload"],
  [/^\/notes\//, "note"],
  [/^\/highlights\//, "highlight"],
  [/^\/recipes\//, "recipe"],
  [/^\/tags\//, "tag"],
  [/^\/trash\//, "trashed"],
  [/^\/undo\//, "undo"],
  [/^\/(settings\/account\/)?tokens\//, "token"],
  [/^\/settings\/jobs\//, "job"],
  [/^\/(users|people|accounts|settings\/users)\//, "user"],
  // A share's id must not do for its token, unless it is listed.
  [/^\/public\//, "share"],
];
const LATER_PARAMETER = {
  id: "item",
  item: "item",
  item_id: "item",
  collection: "collection",
  comment_id: "comment",
  user_id: "recipient",
};
/** Parameters that name nothing of anyone's. */
const PLAIN = { role: "preview", way: "up", format: "json", source: "auto", group: "ollama" };
const NOT_OWNED = /^\/(recommendations|static|pictures|hooks)\//;
const PARAMETER = /:(\w+)(\{.*\})?/g;

/** A route's path with the owner's real ids in it. `personal` says whether any is of a row in their pocket. */
export function pathFor(route: string, ids) {
  const bare = route.replace("/api/v1", "");
  let first: string | undefined;
  const path = route.replace(PARAMETER, (_, name) => {
    if (name in PLAIN) return PLAIN[name];
    if (NOT_OWNED.test(bare)) return "1";
    const key = first ? LATER_PARAMETER[name] : first = FIRST_PARAMETER.find(([start]) => start.test(bare))?.[1];
    if (!ids[key]) throw new Error(`Say in walk_requests.ts what :${name} is in ${route}.`);
    return ids[key];
  });
  return { path, personal: first !== undefined && !["user", "followed"].includes(first) };
}

/** What a route needs in its body besides, or instead of, the fields that all are sent. */
const SPECIAL: [RegExp, (ids) => object][] = [
  [/^POST \/api\/v1\/shares$/, () => ({ collection_id: undefined, public: true })],
  [/^POST \/sharing$/, () => ({ collection: undefined, tag: undefined, public: true })],
  [/recipients$/, () => ({ email: "new@example.org", emails: "new@example.org" })],
  [/review\/image/, () => ({ kind: "url", lines: 0 })],
  [/anime\/:id\/(watch|match)/, () => ({ progress: 1, anilist_id: 1 })],
  [/^POST \/(tags|collections)\/:id$/, () => ({ parent_id: "", query: "", parent: "" })],
  [/bulk$/, () => ({ action: "delete" })],
  [/recipes\/(join|shopping)/, ({ recipe }) => ({ ids: [recipe] })],
  [/review\/(decide|undo)$/, ({ finding }) => ({ ids: [finding], action: "reject", decision: "reject" })],
  [/collections\/order$/, ({ collection }) => ({ ids: [collection] })],
  [/^POST \/(api\/v1\/)?(items\/:id\/)?notes$/, ({ item }) => ({ parent_id: item })],
  [/^POST \/(api\/v1\/)?collections$/, ({ collection }) => ({ parent_id: collection })],
  [/^POST \/api\/v1\/rules/, ({ webhook }) => ({ webhook_id: webhook })],
];

/** One body for every route, with the owner's ids under each name that a route might read them from. */
function fieldsFor(route: string, ids) {
  const { item, collection, otherTag } = ids;
  // This one refuses fields that it does not know.
  if (route === "PATCH /api/v1/anime/:id") return { progress: 1 };
  return {
    ...{ item, item_id: item, item_ids: [item], ids: [item], collection, collection_id: collection, into: otherTag },
    ...{ name: "walked", title: "walked", content: "walked", text: "walked", tags: ["walked"], q: "cucumber" },
    ...{ url: "https://example.org/walked", progress: 0.5, read: true, enabled: true, color: "blue" },
    ...{ note: "walked", description: "walked", shown: "walked" },
    ...SPECIAL.find(([pattern]) => pattern.test(route))?.[1](ids),
  };
}

export function requestFor(method: string, route: string, ids, headers): [string, RequestInit] {
  const { path } = pathFor(route, ids);
  const fields = fieldsFor(`${method} ${route}`, ids);
  const form = new URLSearchParams(
    Object.entries(fields).flatMap(([name, value]) => value === undefined ? [] : [[name, `${value}`]]),
  );
  if (method === "GET") return [`${path}?q=cucumber&item=${ids.item}&ids=${fields.ids}`, { headers }];
  if (!route.startsWith("/api/")) return [path, { method, headers, body: form }];
  return [path, { method, headers: { ...headers, "content-type": "application/json" }, body: JSON.stringify(fields) }];
}
