import type { Rules } from "./rules.ts";

/** Paths are under `/api/v1`. */
export const API_RULES: Rules = {
  anyone: `
    /auth/login POST
    /auth/refresh POST
    /auth/register POST
    /hooks/:token POST
    /openapi.json GET
    /public/:token GET
    /public/:token/items/:id GET
    /public/:token/items/:id/files/:role GET
    /users/:id/public GET
  `,
  signed_in: `
    /auth/logout POST
    /auth/me GET
    /auth/password POST
    /collections/:id GET
    /collections/:id/items GET
    /items/:id GET
    /items/:id/comments GET POST
    /items/:id/comments/:comment_id DELETE
    /items/:id/files/:role GET
    /items/:id/notes GET
    /shared-with-me GET
    /shares/:id/accept POST
    /shares/:id/items GET
    /shares/:id/recipients/:user_id DELETE
    /tokens GET POST
    /tokens/:id DELETE
  `,
  members: `
    /anime GET POST
    /anime/:id GET PATCH
    /anime/import POST
    /anime/search GET
    /anime/stats GET
    /bookmarks POST
    /bookmarks/:id PATCH DELETE
    /bookmarks/:id/lists GET
    /collections GET POST
    /collections/:id PATCH DELETE
    /collections/:id/feed GET
    /collections/:id/feed/reset POST
    /collections/:id/items POST
    /collections/:id/items/:item_id DELETE
    /collections/:id/items/reorder PUT
    /export/:format GET
    /feeds GET
    /feeds/subscribe/:user_id POST
    /feeds/unsubscribe/:user_id DELETE
    /highlights GET
    /highlights/:id PATCH DELETE
    /highlights/export GET
    /import/:source POST
    /insights GET
    /insights/refresh POST
    /items POST GET
    /items/:id PATCH DELETE
    /items/:id/archive POST
    /items/:id/duplicates GET
    /items/:id/enrich POST
    /items/:id/highlights GET POST
    /items/:id/notes POST
    /items/:id/progress GET PUT
    /items/:id/related GET
    /items/:id/reprocess POST
    /items/:id/restore POST
    /items/:id/suggested-collections GET
    /items/:id/suggested-tags GET
    /items/:id/suggested-tags/accept POST
    /items/:id/suggested-tags/dismiss POST
    /items/bulk POST
    /lists GET POST
    /lists/:id PATCH DELETE
    /lists/:id/bookmarks GET
    /lists/:id/bookmarks/:item_id PUT DELETE
    /lookup GET
    /notes POST GET
    /notes/:id PATCH DELETE
    /queue GET POST
    /queue/:item_id DELETE
    /queue/reorder PUT
    /recipes GET POST
    /recipes/:id GET PATCH
    /recipes/:id/json-ld GET
    /recipes/:id/separate POST
    /recipes/join POST
    /recipes/likely-joins GET
    /recipes/shopping-list POST
    /recommendations GET
    /recommendations/unwanted/:anilist_id PUT DELETE
    /review GET
    /review/:id/accept POST
    /review/:id/reject POST
    /review/:id/undo POST
    /rules GET POST
    /rules/:id GET PATCH DELETE
    /rules/:id/apply POST
    /rules/preview POST
    /search GET
    /search/filters GET
    /search/semantic GET
    /settings GET PATCH
    /shares GET POST
    /shares/:id DELETE
    /shares/:id/recipients POST
    /stats GET
    /subscriptions GET POST
    /subscriptions/:id GET PATCH DELETE
    /subscriptions/:id/check POST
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
    /users/me GET
    /webhooks GET POST
    /webhooks/:id PATCH DELETE
    /webhooks/:id/retry POST
    /webhooks/:id/test POST
    /webhooks/incoming GET POST
    /webhooks/incoming/:id DELETE
  `,
  admins: `
    /accounts GET
    /accounts/:id PATCH
    /accounts/:id/reset POST
    /invitations POST
  `,
};
