import { secret, section } from "./fields.ts";

export const sourceSettings = {
  github: section({
    token: secret.optional().describe("Raises GitHub's limit from 60 to 5,000 requests an hour."),
  }),
};
