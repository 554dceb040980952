import { z } from "zod";
import { secret, section, serviceUrl } from "./fields.ts";

export const accessSettings = {
  server: section({
    host: z.string().default("127.0.0.1").describe("The address to listen on. Any other needs a password or accounts."),
    port: z.number().int().min(0).max(65535).default(4040).describe("The port to listen on."),
    hosts: z.array(z.string()).default([]).describe("Names other than localhost that Tasca is reached by."),
    public_url: serviceUrl.optional().describe("The address that people use when Tasca is behind a proxy."),
    trust_proxy: z.boolean().default(false).describe("Take a visitor's address from the proxy's X-Forwarded-For."),
  }),
  auth: section({
    mode: z.enum(["single", "multi"]).default("single").describe("One owner, or an account for each person."),
    registration: z.enum(["open", "closed"]).default("closed").describe("Whether anyone may make an account."),
    password: secret.optional().describe("The one owner's first password. It is ignored once they have one."),
  }),
};
