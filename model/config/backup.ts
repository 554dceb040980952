import { z } from "zod";
import { count, secret, section, serviceUrl } from "./fields.ts";

const CRON = /^(@(hourly|daily|weekly|monthly)|([\w*,/#?-]+ +){4}[\w*,/#?-]+)$/;

export const backupSettings = {
  backup: section({
    schedule: z.string().trim().regex(CRON, 'expected a cron pattern such as "0 3 * * *", or "@daily"').optional()
      .describe('When the server takes a backup: a cron pattern in local time, such as "0 3 * * *", or "@daily".'),
    keep: count.default(7).describe("How many scheduled backups each place keeps."),
    folder: z.string().optional().describe(
      "A folder for scheduled backups. With no place named, it is `backups` in the data folder.",
    ),
    s3: section({
      endpoint: serviceUrl.optional().describe("The address of an S3-compatible service. The default is Amazon's."),
      region: z.string().default("us-east-1").describe("The bucket's region."),
      bucket: z.string().optional().describe("The bucket for scheduled backups."),
      prefix: z.string().default("").describe("A folder inside the bucket."),
      access_key_id: secret.optional().describe("The id of a key that can put, list and delete."),
      secret_access_key: secret.optional().describe("That key's secret."),
    }),
    webdav: section({
      url: serviceUrl.optional().describe("A WebDAV folder for scheduled backups."),
      username: z.string().optional().describe("The name to sign in with."),
      password: secret.optional().describe("Its password."),
    }),
  }),
};
