import assert from "node:assert/strict";
import { crc32, deflateSync, gzipSync } from "node:zlib";
import { captureFile } from "../../pocket/capture/file.ts";
import { finishJobs } from "../../pocket/jobs/finish.ts";
import { findingsIn } from "../../store/findings.ts";
import { getItem } from "../../store/items.ts";
import { testApp } from "../support/app.ts";
import { ROOT } from "../support/cli.ts";
import { testPocket } from "../support/pocket.ts";
import { serve } from "../support/server.ts";
import { STACK_TRACE, upload, workplace } from "./support.ts";

/** A few hundred bytes that claim to be a picture of 2,500 megapixels. */
function pixelBomb() {
  const chunk = (type: string, data: Uint8Array) => {
    const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    whole.writeUInt32BE(data.length);
    whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
    return whole;
  };
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", Buffer.from("0000c3500000c3500802000000", "hex")),
    chunk("IDAT", deflateSync(Buffer.alloc(200_000))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

const DEEP_PAGE = `<html>${"<div>".repeat(200_000)}`;

Deno.test("the command line refuses each input past a limit by that limit's name, in little memory", async () => {
  const member = gzipSync(Buffer.alloc(10e6));
  await using site = serve(() =>
    new Response(Buffer.concat(Array(400).fill(member)), {
      headers: { "content-type": "text/html", "content-encoding": "gzip" },
    })
  );
  await using place = await workplace();
  const file = async (name: string, start: string | Uint8Array, size?: number) => {
    await Deno.writeFile(`${place.path}/${name}`, Buffer.from(start));
    // The rest is a hole, which takes no room on the disk.
    if (size) await Deno.truncate(`${place.path}/${name}`, size);
    return `${place.path}/${name}`;
  };
  const refusals = {
    [await file("huge.png", pixelBomb(), 2e9)]: /limits\.image_mb/,
    [await file("huge.pdf", "%PDF-1.7\n", 2e9)]: /limits\.pdf_mb/,
    [await file("huge.html", DEEP_PAGE, 2e9)]: /limits\.page_mb/,
    [await file("bomb.png", pixelBomb())]: /limits\.image_megapixels/,
    [await file("deep.html", DEEP_PAGE)]: /limits\.nesting_depth/,
    [`${site.url}/bomb`]: /20 MB/,
  };
  const script = `import { runProgram } from "./cli/program.ts";
    const code = await runProgram(Deno.args);
    console.log(JSON.stringify({ code, peakMb: process.resourceUsage().maxRSS / 1000 }));
    Deno.exit();`;
  const command = [Deno.execPath(), "eval", script, "--", "digest", ...Object.keys(refusals), "--json", ...place.flags];
  // On Linux a process starts with its parent's peak as its own, so a small shell stands between it and the tests.
  const { stdout, stderr } = await new Deno.Command("sh", {
    args: ["-c", '"$@"; :', "sh", ...command],
    cwd: ROOT,
    env: place.env,
  }).output();
  assert.doesNotMatch(new TextDecoder().decode(stderr), STACK_TRACE);
  const lines = new TextDecoder().decode(stdout).trim().split("\n").map((line) => JSON.parse(line));
  const { code, peakMb } = lines.pop();
  assert.deepEqual([code, lines.length], [1, 6]);
  for (const { input, error } of lines) assert.match(error, refusals[input]);
  // Taking in any one of them whole would need two gigabytes.
  assert.ok(peakMb > 10 && peakMb < 600, `${peakMb} MB`);
});

Deno.test("the API refuses a file past its limit and keeps nothing of it", async () => {
  await using app = await testApp({ limits: { image_mb: 0.01, pdf_mb: 0.01, page_mb: 0.01 } });
  const starts = { image_mb: pixelBomb(), pdf_mb: "%PDF-1.7\n", page_mb: "<html>" };
  for (const [limit, start] of Object.entries(starts)) {
    const { status, body } = await app.api("POST /items", upload("a", new Blob([start, "a".repeat(20_000)])));
    assert.deepEqual([status, body.error.code], [413, "too_large"]);
    assert.match(body.error.message, new RegExp(`limits.${limit}`));
  }
  assert.deepEqual(await Array.fromAsync(app.pocket.files.paths()), []);
});

Deno.test("an upload that proves too much once it is opened fails with the reason, and is not tried again", async () => {
  await using app = await testApp();
  const uploads = [[pixelBomb(), /megapixels/], [DEEP_PAGE, /nests/], [
    `<html>${"<br>".repeat(1e6)}`,
    /million/,
  ]] as const;
  for (const [content, reason] of uploads) {
    const { id } = (await app.api("POST /items", upload("a", content))).body;
    await finishJobs(app.pocket, id);
    const { state, error } = (await app.api(`GET /items/${id}`)).body;
    assert.equal(state, "failed");
    assert.match(error, reason);
  }
});

Deno.test("a very long text is saved whole, and says how far it was searched for findings", async () => {
  await using pocket = await testPocket();
  const text = `https://example.com/first\n${`${"=".repeat(999)}\n`.repeat(100)}https://example.com/last`;
  const { id } = await captureFile(pocket, { name: "log.txt", bytes: Buffer.from(text) }, { follow: false });
  await finishJobs(pocket, id);
  assert.equal(getItem(pocket, id).text, text);
  assert.deepEqual(findingsIn(pocket, id).map(({ key }) => key), ["https://example.com/first"]);
  assert.match(pocket.warnings.join(), /^log\.txt is saved whole, but only its first 100,000 characters/);
});
