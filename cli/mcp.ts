import process from "node:process";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import type { Command } from "commander";
import { mcpServer } from "../routes/mcp/server.ts";
import { interruption } from "./terminal.ts";
import { withPocket } from "./with_pocket.ts";

export function define(command: Command): void {
  command.action(() =>
    withPocket(command, async (pocket) => {
      const hungUp = new Promise((resolve) => process.stdin.once("end", resolve));
      await mcpServer(pocket).connect(new StdioServerTransport());
      await Promise.race([hungUp, interruption()]);
    })
  );
}
