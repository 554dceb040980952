import { Hono } from "hono";
import { z } from "zod";
import { CorrectionSchema } from "../../../model/correction.ts";
import { type Finding, findingName } from "../../../model/stored_finding.ts";
import { decideAll } from "../../../pocket/findings/batch.ts";
import { proposeFromLines } from "../../../pocket/findings/propose.ts";
import { acceptFinding, getFinding, rejectFinding, undoDecision } from "../../../pocket/findings/review.ts";
import { searchTitles } from "../../../pocket/titles/match.ts";
import { listFindings, placeInReview } from "../../../store/findings.ts";
import { t, tn } from "../../../views/language.ts";
import { ImageCard } from "../../../views/review/card.tsx";
import { FindingList, ReviewHead } from "../../../views/review/list.tsx";
import { TitleChoice } from "../../../views/review/proposals.tsx";
import type { AppEnv, Exchange } from "../../env.ts";
import { many, readForm, readQuery } from "../../input.ts";
import { done, fragment, isPartial, page } from "../../render.tsx";
import { cardFor, firstToReview, moveTo, reviewPage, sourceOf } from "./cards.tsx";

const Listed = z.object({
  state: z.enum(["review", "waiting", "rejected"]).default("review"),
  cursor: z.string().optional(),
});
/** `first_id` is the candidate that is shown first, which Accept stands for when none is clicked. */
const Acceptance = CorrectionSchema.extend({ first_id: CorrectionSchema.shape.anilist_id });
const Picked = z.object({ lines: many(z.coerce.number()), kind: z.enum(["url", "anime", "recipe"]) });
const Ids = z.object({ ids: many(z.string()) });

function moveOn(c: Exchange, decided: Finding): Response | Promise<Response> {
  const name = findingName(decided) ?? t("Recipe");
  const text = decided.state === "accepted" ? t("Accepted {name}", { name }) : t("Rejected {name}", { name });
  const next = placeInReview(c.var.pocket, decided.id).next ?? firstToReview(c.var.pocket);
  return moveTo(c, next, { text, undo: { action: `/review/${decided.id}/undo`, target: "#review" } });
}

export const review = new Hono<AppEnv>();

review.get("/review", (c) => reviewPage(c, cardFor(c.var.pocket, firstToReview(c.var.pocket))));

review.get("/review/list", (c) => {
  const { state, cursor } = readQuery(c, Listed);
  const findings = listFindings(c.var.pocket, { state, cursor, limit: 100 });
  return page(c, { title: t("Review") }, [
    <ReviewHead listed={state} />,
    <FindingList findings={findings} state={state} />,
  ]);
});

review.post("/review/decide", async (c) => {
  const { ids, decision } = await readForm(c, Ids.extend({ decision: z.enum(["accept", "reject"]) }));
  const decided = await decideAll(c.var.pocket, ids, decision);
  const left = ids.length - decided.length;
  const text = [
    tn(decided.length, "{count} finding decided.", "{count} findings decided."),
    left > 0 && tn(left, "{count} needs an address first.", "{count} need an address first."),
  ].filter(Boolean).join(" ");
  return done(c, {
    news: { text, undo: decided.length ? { action: "/review/undo", fields: { ids: decided } } : undefined },
  });
});

review.post("/review/undo", async (c) => {
  const { ids } = await readForm(c, Ids);
  c.var.pocket.db.transaction(() => ids.forEach((id) => undoDecision(c.var.pocket, id)));
  return done(c, { news: { text: t("Undone") } });
});

review.get("/review/image/:id", (c) => reviewPage(c, <ImageCard source={sourceOf(c.var.pocket, c.req.param("id"))} />));

review.post("/review/image/:id", async (c) => {
  const { lines, kind } = await readForm(c, Picked);
  return moveTo(c, (await proposeFromLines(c.var.pocket, c.req.param("id"), lines, kind)).id);
});

review.get("/review/:id", async (c) => {
  const { id } = getFinding(c.var.pocket, c.req.param("id"));
  const text = c.req.query("search");
  const search = text === undefined ? undefined : { text, found: await searchTitles(c.var.pocket, text) };
  if (!isPartial(c)) return reviewPage(c, cardFor(c.var.pocket, id, search));
  return search ? fragment(c, <TitleChoice name={search.text} candidates={search.found} />) : moveTo(c, id);
});

review.post("/review/:id/accept", async (c) => {
  const { first_id, ...correction } = await readForm(c, Acceptance);
  return moveOn(c, await acceptFinding(c.var.pocket, c.req.param("id"), { anilist_id: first_id, ...correction }));
});

review.post("/review/:id/reject", (c) => moveOn(c, rejectFinding(c.var.pocket, c.req.param("id"))));

review.post(
  "/review/:id/undo",
  (c) => moveTo(c, undoDecision(c.var.pocket, c.req.param("id")).id, { text: t("Undone") }),
);
