import assert from "node:assert/strict";
import { Pace } from "../../clients/anilist/pace.ts";
import { Reply } from "../../clients/http/reply.ts";
import { matchTitles, mediaByIds, searchTitles } from "../../pocket/titles/match.ts";
import { aniListError, serveAniList } from "../support/anilist.ts";
import { testPocket } from "../support/pocket.ts";

const OBSCURE = { id: 900001, romaji: "Hoshi no Kakera Monogatari" };
const query = [{ title: OBSCURE.romaji }];

function clock() {
  let time = Date.UTC(2030, 0, 1);
  return { now: () => new Date(time), pass: (ms: number) => time += ms };
}

Deno.test("offline, the index confirms well-known titles and the rest wait", async () => {
  await using aniList = serveAniList();
  await using pocket = await testPocket(aniList.config, { offline: true });
  const titles = ["Vinland Saga", "Vinland Saga S2", "蟲師", "Vinland Saga Season 7", OBSCURE.romaji];
  const matches = await matchTitles(pocket, titles.map((title) => ({ title })));
  assert.deepEqual(matches.map(({ state, media }) => media?.anilist_id ?? state), [
    101348,
    136430,
    457,
    "waiting",
    "waiting",
  ]);
  assert.equal(matches[0].media?.partial, true);
  const [borrowed] = await matchTitles(pocket, [{ title: "The Eccentric Family" }]);
  assert.equal(borrowed.state, "waiting", "bangumi-data gives this name only to the second season");
  assert.equal((await searchTitles(pocket, "horimi"))[0].english, "Horimiya");
  assert.equal((await mediaByIds(pocket, [42897], { by: "mal" }))[0].anilist_id, 124080);
  assert.equal(aniList.operations.length, 0);
});

Deno.test("each kind of outage leaves a title waiting, and AniList alone, until its pause is over", async () => {
  const faults: [() => Response, number][] = [
    [() => aniListError(429, "Too Many Requests.", { "retry-after": "42" }), 42_000],
    [() => aniListError(403, "The AniList API has been temporarily disabled."), 300_000],
    [() => aniListError(200, "Internal Server Error"), 2000],
    [() => new Response("<html>Bad gateway</html>", { status: 502 }), 2000],
    [() => new Response("<html>Sign in to this Wi-Fi</html>"), 2000],
  ];
  const { now, pass } = clock();
  await using aniList = serveAniList([OBSCURE]);
  await using pocket = await testPocket(aniList.config, { now });
  for (const [at, [fault, pause]] of faults.entries()) {
    aniList.intercept = fault;
    const [{ state, retryAfterMs }] = await matchTitles(pocket, query);
    await matchTitles(pocket, query);
    assert.deepEqual([state, retryAfterMs, aniList.operations.length], ["waiting", pause, at + 1]);
    pass(pause);
  }
  aniList.intercept = undefined;
  assert.equal((await matchTitles(pocket, query))[0].media?.anilist_id, 900001);

  pass(90 * 86_400_000);
  aniList.intercept = () => aniListError(500, "Down");
  const remembered = await matchTitles(pocket, [...query, { title: "hoshinokakera monogatari" }]);
  assert.deepEqual(remembered.map(({ media }) => media?.anilist_id), [900001, 900001], "old replies still serve");

  const [{ media: partial }] = await matchTitles(pocket, [{ title: "Horimiya" }]);
  pass(2000);
  aniList.intercept = undefined;
  const [whole] = await mediaByIds(pocket, [partial!.anilist_id]);
  assert.deepEqual([partial?.studios, whole.studios, whole.partial], [[], ["CloverWorks"], undefined]);
});

Deno.test("a batch over the complexity cap is halved until it passes", async () => {
  await using aniList = serveAniList(
    [],
    ({ variables }) =>
      "s2" in variables ? aniListError(400, "Max query complexity should be 500 but got 700") : undefined,
  );
  await using pocket = await testPocket(aniList.config);
  const matches = await matchTitles(pocket, ["Erased", "Mushishi", "Horimiya", "Odd Taxi"].map((title) => ({ title })));
  assert.deepEqual(matches.map(({ media }) => media?.anilist_id), [21234, 457, 124080, 128547]);
  assert.deepEqual(aniList.operations.map(({ variables }) => Object.keys(variables).length), [4, 2, 2]);
});

Deno.test("the pace follows the rate headers", () => {
  const pace = new Pace(() => 0);
  const waitAfter = (headers: Record<string, string>, parts: number) => {
    pace.heard(new Reply(new URL("http://127.0.0.1"), 200, new Headers(headers), new Uint8Array()), parts);
    return Math.round(pace.waitMs());
  };
  const left = (remaining: number) => ({ "x-ratelimit-limit": "90", "x-ratelimit-remaining": `${remaining}` });
  assert.equal(waitAfter(left(89), 10), 700);
  assert.equal(waitAfter(left(79), 10), 7000, "when each search is charged");
  assert.equal(waitAfter({}, 10), 2100, "when nothing is stated");
  assert.throws(() => waitAfter(left(0), 1), { code: "rate_limited", retryAfterMs: 60_000 });
});
