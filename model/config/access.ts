import { z } from "zod";
import { section } from "./fields.ts";

export const accessSettings = {
  server: section({
    host: z.string().default("127.0.0.1").describe("The address to listen on. Any other needs a password or accounts."),
    port: z.number().int().min(0).max(65535).default(4040).describe("The port to listen on."),
    hosts: z.array(z.string()).default([]).describe("Names other than localhost that Tasca is reached by."),
  }),
  auth: section({
    mode: z.enum(["single", "multi"]).default("single").describe("One owner, or an account for each person."),
    registration: z.enum(["open", "closed"]).default("closed").describe("Whether anyone may make an account."),
  }),
};
