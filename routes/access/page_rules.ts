import type { Rules } from "./rules.ts";

export const PAGE_RULES: Rules = {
  anyone: `
    /healthz GET
    /login GET POST
    /pictures/:signature GET
    /preferences POST
    /register GET POST
    /reset GET POST
    /static/:version/:path{.+} GET
  `,
  signed_in: `
    /logout POST
    /menu GET
    /settings/account GET
    /settings/account/name POST
    /settings/account/password POST
    /settings/account/tokens POST
    /settings/account/tokens/:id/revoke POST
  `,
  members: `
    / GET
    /add GET POST
    /add/:id/retry POST
    /add/samples POST
    /advice/dismiss POST
    /collection GET
    /collection/bulk POST
    /collection/save POST
    /collections GET POST
    /collections/:id POST GET
    /collections/:id/delete POST
    /collections/:id/edit GET
    /collections/:id/items/:item/remove POST
    /collections/:id/items/:item/step/:way POST
    /collections/:id/order POST
    /collections/:id/step/:way POST
    /collections/order POST
    /collections/proposed POST
    /highlights GET
    /highlights/:id GET POST
    /highlights/export GET
    /items/:id GET
    /items/:id/collections POST
    /items/:id/collections/:collection POST
    /items/:id/collections/:collection/remove POST
    /items/:id/collections/options GET
    /items/:id/copies GET POST
    /items/:id/delete POST
    /items/:id/edit GET POST
    /items/:id/files/:role GET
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
    /palette GET
    /queue GET
    /queue/:id/add POST
    /queue/:id/down POST
    /queue/:id/read POST
    /queue/:id/remove POST
    /queue/:id/up POST
    /queue/order POST
    /review GET
    /review/:id GET
    /review/:id/accept POST
    /review/:id/reject POST
    /review/:id/undo POST
    /review/decide POST
    /review/image/:id GET POST
    /review/list GET
    /review/undo POST
    /search GET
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
    /settings/users GET
    /settings/users/:id POST
    /settings/users/:id/reset POST
    /settings/users/invite POST
  `,
};
