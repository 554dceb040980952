import type { Rules } from "./rules.ts";

/** Paths are under `/api/v1`. */
export const API_RULES: Rules = {
  anyone: `
    /auth/login POST
    /auth/refresh POST
    /auth/register POST
    /openapi.json GET
  `,
  signed_in: `
    /auth/logout POST
    /auth/me GET
    /auth/password POST
    /tokens GET POST
    /tokens/:id DELETE
  `,
  members: `
    /collections GET POST
    /collections/:id GET PATCH DELETE
    /collections/:id/items GET POST
    /collections/:id/items/:item_id DELETE
    /collections/:id/items/reorder PUT
    /highlights GET
    /highlights/:id PATCH DELETE
    /highlights/export GET
    /insights GET
    /insights/refresh POST
    /items POST GET
    /items/:id GET PATCH DELETE
    /items/:id/archive POST
    /items/:id/duplicates GET
    /items/:id/enrich POST
    /items/:id/files/:role GET
    /items/:id/highlights GET POST
    /items/:id/notes GET POST
    /items/:id/progress GET PUT
    /items/:id/related GET
    /items/:id/reprocess POST
    /items/:id/restore POST
    /items/:id/suggested-collections GET
    /items/:id/suggested-tags GET
    /items/:id/suggested-tags/accept POST
    /items/:id/suggested-tags/dismiss POST
    /items/bulk POST
    /notes POST GET
    /notes/:id PATCH DELETE
    /queue GET POST
    /queue/:item_id DELETE
    /queue/reorder PUT
    /review GET
    /review/:id/accept POST
    /review/:id/reject POST
    /review/:id/undo POST
    /search GET
    /search/filters GET
    /search/semantic GET
    /settings GET PATCH
    /stats GET
    /suggestions/collections GET
    /suggestions/collections/accept POST
    /suggestions/dismiss POST
    /suggestions/tags GET
    /tags GET POST
    /tags/:id PATCH DELETE
    /tags/:id/items GET
    /tags/:id/merge POST
    /tags/:id/split POST
    /undo/:token POST
  `,
  admins: `
    /accounts GET
    /accounts/:id PATCH
    /accounts/:id/reset POST
    /invitations POST
  `,
};
