import { z } from "zod";
import { CorrectionSchema } from "../../model/correction.ts";
import type { Finding } from "../../model/stored_finding.ts";
import { acceptFinding, rejectFinding, undoDecision } from "../../pocket/findings/review.ts";
import { listFindings } from "../../store/findings.ts";
import { ApiArea, listOf, Paging } from "./endpoint.ts";

const State = z.enum(["accepted", "review", "waiting", "rejected"]);
const FindingReply = z.object({
  id: z.string(),
  item_id: z.string().describe("The item that it was seen in."),
  kind: z.enum(["url", "anime", "recipe"]),
  state: State,
  confidence: z.number(),
  reason: z.string().nullable().describe("Why Tasca is unsure."),
  data: z.looseObject({}).describe("The link, title or recipe, as `digest --json` gives it."),
  candidates: z.array(z.looseObject({ anilist_id: z.number() })).describe("What a title could be, best first."),
  target_id: z.string().nullable().describe("The item that it became."),
  created_at: z.string(),
}).meta({ id: "Finding" });

function shown(
  { id, item_id, kind, state, data, candidates, target_id, created_at }: Finding,
): z.output<typeof FindingReply> {
  const copies = { data: { ...data }, candidates: candidates.map((media) => ({ ...media })) };
  return {
    id,
    item_id,
    kind,
    state,
    confidence: data.confidence,
    reason: data.reason ?? null,
    ...copies,
    target_id,
    created_at,
  };
}

export const review = new ApiArea("Review");

review.add({
  route: "GET /review",
  summary: "List findings, oldest first: by default, those that need a decision",
  query: Paging.extend({ state: State.default("review") }),
  reply: listOf(FindingReply),
}, ({ pocket, query }) => {
  const { items, next_cursor } = listFindings(pocket, query);
  return { items: items.map(shown), next_cursor };
});

review.add(
  {
    route: "POST /review/:id/accept",
    summary: "Accept a finding, with any corrections",
    body: CorrectionSchema.extend({ resolved_url: z.string().optional().describe("Another name for `url`.") }),
    reply: FindingReply,
  },
  async ({ pocket, params, body }) =>
    shown(await acceptFinding(pocket, params.id, { url: body.resolved_url, ...body })),
);

review.add(
  { route: "POST /review/:id/reject", summary: "Reject a finding", reply: FindingReply },
  ({ pocket, params }) => shown(rejectFinding(pocket, params.id)),
);

review.add(
  { route: "POST /review/:id/undo", summary: "Take back a decision", reply: FindingReply },
  ({ pocket, params }) => shown(undoDecision(pocket, params.id)),
);
