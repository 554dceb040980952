import assert from "node:assert/strict";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { ROOT } from "../support/cli.ts";
import { scratch } from "../support/pocket.ts";
import { serve } from "../support/server.ts";

const PAGE = `<title>Tides</title><article><p>${
  "The moon pulls the sea towards it twice a day. ".repeat(6)
}</p></article>`;

Deno.test("an assistant can save, search, read and load through the official MCP client", async () => {
  await using allowed = serve(() => new Response(PAGE, { headers: { "content-type": "text/html" } }));
  await using other = serve(() => new Response("private"));
  await using folder = await scratch();
  await Deno.writeTextFile(`${folder.path}/config.yaml`, `network: { allow: ["${allowed.host}"] }`);
  const client = new Client({ name: "test", version: "1" });
  const args = ["run", "-A", "--quiet", `${ROOT}main.ts`, "mcp", "--data", folder.path];
  await client.connect(
    new StdioClientTransport({ command: Deno.execPath(), args, cwd: folder.path, env: Deno.env.toObject() }),
  );
  try {
    const call = (name, input) => client.callTool({ name, arguments: input });
    const use = async (name, input) => JSON.parse((await call(name, input)).content[0].text);
    assert.deepEqual((await client.listTools()).tools.map(({ name }) => name), ["search", "read", "save", "load"]);

    const { id, title } = await use("save", { url: `${allowed.url}/tides`, tags: ["sea"] });
    assert.deepEqual([title, (await use("search", { query: "moon tag:sea" })).items.map((hit) => hit.id)], ["Tides", [
      id,
    ]]);
    assert.match((await use("read", { id })).markdown, /^The moon pulls/);
    assert.match((await use("load", { url: `${allowed.url}/other` })).markdown, /^The moon pulls/);
    assert.equal((await use("search", { query: "" })).total, 1);

    const refused = await call("load", { url: other.url });
    assert.deepEqual([refused.isError, other.requests.length], [true, 0]);
    assert.match(refused.content[0].text, /private address/);
  } finally {
    await client.close();
  }
});
