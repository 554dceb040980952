import type { Rules } from "./rules.ts";

export const PAGE_RULES: Rules = {
  anyone: `
    /collections/:id/feed GET
    /healthz GET
    /login GET POST
    /manifest.webmanifest GET
    /people/:id GET
    /people/:id/feed GET
    /pictures/:signature GET
    /preferences POST
    /public/:token GET
    /public/:token/feed GET
    /public/:token/items/:id GET
    /public/:token/items/:id/files/:role GET
    /register GET POST
    /reset GET POST
    /service_worker.js GET
    /static/:version/:path{.+} GET
  `,
  signed_in: `
    /items/:id GET
    /items/:id/files/:role GET
    /logout POST
    /menu GET
    /offline GET
    /settings GET
    /settings/account GET
    /settings/account/name POST
    /settings/account/password POST
    /settings/account/tokens POST
    /settings/account/tokens/:id/revoke POST
    /sharing GET
    /sharing/:id GET
    /sharing/:id/accept POST
    /sharing/:id/recipients/:user_id/remove POST
    /sharing/items/:id GET
    /sharing/items/:id/comments POST
    /sharing/items/:id/comments/:comment_id/delete POST
  `,
  members: `
    / GET
    /add GET POST
    /add/:id/retry POST
    /add/samples POST
    /advice/dismiss POST
    /anime GET POST
    /anime/:id GET
    /anime/:id/match POST
    /anime/:id/watch POST
    /anime/add GET
    /anime/charts GET
    /anime/export/myanimelist GET
    /anime/export/notion GET
    /anime/import GET POST
    /anime/import/:id GET POST
    /anime/look POST
    /api GET
    /collection GET
    /collection/bulk POST
    /collection/save POST
    /collections GET POST
    /collections/:id POST GET
    /collections/:id/delete POST
    /collections/:id/edit GET
    /collections/:id/feed/reset POST
    /collections/:id/items/:item/remove POST
    /collections/:id/items/:item/step/:way POST
    /collections/:id/order POST
    /collections/:id/step/:way POST
    /collections/order POST
    /collections/proposed POST
    /export/:format POST
    /export/choose GET POST
    /feeds GET POST
    /feeds/:id GET POST
    /feeds/:id/check POST
    /feeds/:id/delete POST
    /feeds/list GET
    /feeds/opml GET POST
    /feeds/restore/:token POST
    /highlights GET
    /highlights/:id GET POST
    /highlights/export GET
    /import GET POST
    /import/:id GET
    /import/:id/cancel POST
    /import/:id/skipped.csv GET
    /items/:id/collections POST
    /items/:id/collections/:collection POST
    /items/:id/collections/:collection/remove POST
    /items/:id/collections/options GET
    /items/:id/copies GET POST
    /items/:id/delete POST
    /items/:id/edit GET POST
    /items/:id/findings GET
    /items/:id/highlights POST
    /items/:id/marks POST
    /items/:id/notes POST
    /items/:id/progress POST
    /items/:id/read POST
    /items/:id/related GET
    /items/:id/reload POST
    /items/:id/restore POST
    /items/:id/state GET
    /items/:id/suggestions GET
    /items/:id/tags POST
    /items/:id/tags/accept POST
    /items/:id/tags/dismiss POST
    /items/:id/tags/options GET
    /items/:id/tags/remove POST
    /notes POST
    /notes/new GET
    /notes/preview POST
    /outbox POST
    /palette GET
    /people/:id/follow POST
    /people/:id/unfollow POST
    /queue GET
    /queue/:id/add POST
    /queue/:id/down POST
    /queue/:id/read POST
    /queue/:id/remove POST
    /queue/:id/up POST
    /queue/order POST
    /recipes GET
    /recipes/:id GET
    /recipes/:id/edit GET POST
    /recipes/:id/export GET
    /recipes/:id/join GET
    /recipes/:id/separate POST
    /recipes/export GET
    /recipes/join GET POST
    /recipes/join/dismiss POST
    /recipes/new GET POST
    /recipes/shopping GET
    /recommendations GET
    /recommendations/for-you GET
    /recommendations/model GET
    /recommendations/refresh POST
    /recommendations/similar GET
    /recommendations/strip GET
    /recommendations/unwanted/:id POST
    /recommendations/wanted/:id POST
    /review GET
    /review/:id GET
    /review/:id/accept POST
    /review/:id/reject POST
    /review/:id/undo POST
    /review/decide POST
    /review/image/:id GET POST
    /review/list GET
    /review/undo POST
    /rules GET POST
    /rules/:id GET POST
    /rules/:id/delete POST
    /rules/:id/switch POST
    /rules/new GET
    /rules/preview POST
    /rules/restore/:token POST
    /rules/webhooks GET POST
    /rules/webhooks/:id/delete POST
    /rules/webhooks/:id/retry POST
    /rules/webhooks/:id/switch POST
    /rules/webhooks/:id/test POST
    /rules/webhooks/incoming POST
    /rules/webhooks/incoming/:id/delete POST
    /search GET
    /settings/connect GET
    /settings/jobs GET
    /settings/jobs/:id/retry POST
    /settings/jobs/retry POST
    /settings/preferences POST
    /settings/search GET
    /share POST
    /sharing POST
    /sharing/:id/items/:item/add POST
    /sharing/:id/items/:item/remove POST
    /sharing/:id/items/:item/step/:way POST
    /sharing/:id/recipients POST
    /sharing/:id/restore POST
    /sharing/:id/revoke POST
    /sharing/following GET
    /sharing/new GET
    /tags GET POST
    /tags/:id GET POST
    /tags/:id/block POST
    /tags/:id/delete POST
    /tags/:id/merge POST
    /tags/:id/split POST
    /trash GET
    /trash/:id/destroy POST
    /trash/:id/restore POST
    /trash/empty POST
    /undo/:token POST
  `,
  admins: `
    /settings/backups GET
    /settings/backups/download POST
    /settings/backups/restore POST
    /settings/backups/run POST
    /settings/engines GET
    /settings/engines/:group POST
    /settings/engines/:group/test POST
    /settings/engines/embeddings/install POST
    /settings/users GET
    /settings/users/:id POST
    /settings/users/:id/reset POST
    /settings/users/invite POST
  `,
};
