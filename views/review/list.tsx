import { displayTitle } from "../../model/anime.ts";
import type { Listing } from "../../model/item.ts";
import { type Finding, findingName, type FindingState } from "../../model/stored_finding.ts";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { Empty, PageHead, Tabs } from "../kit/page_parts.tsx";
import { t, tn } from "../language.ts";
import { KindLabel } from "./card.tsx";

export function ReviewHead({ listed }: { listed?: FindingState }): Markup {
  const list = (state: FindingState, label: string): { href: string; label: string; current: boolean } => ({
    href: `/review/list?state=${state}`,
    label,
    current: listed === state,
  });
  return (
    <PageHead title={t("Review")}>
      <Tabs
        label={t("Views")}
        tabs={[
          { href: "/review", label: t("One by one"), current: !listed },
          list("review", t("List")),
          list("waiting", t("Waiting")),
          list("rejected", t("Rejected")),
        ]}
      />
    </PageHead>
  );
}

/** What accepting the finding as it stands would save. */
function outcome(finding: Finding): string {
  if (finding.kind === "recipe") {
    return tn(finding.data.ingredients.length, "{count} ingredient", "{count} ingredients");
  }
  if (finding.kind === "url") return finding.data.resolved_url ? "" : t("needs an address");
  return finding.candidates[0] ? `→ ${displayTitle(finding.candidates[0])}` : "";
}

export function FindingList(
  { findings: { items, next_cursor }, state }: { findings: Listing<Finding>; state: FindingState },
): Markup {
  if (items.length === 0) {
    return (
      <Empty
        icon="list-checks"
        title={t("Nothing here")}
        text={t("When Tasca is not sure of a link, a title or an amount, it asks you here.")}
      />
    );
  }
  return (
    <form class="stack" method="post" action="/review/decide">
      <div class="row spread">
        <label class="choice needs-script">
          <input type="checkbox" data-select-all />
          {t("Select all")}
        </label>
        <div class="row">
          <button type="submit" class="button primary" name="decision" value="accept">
            <Icon name="check" />
            {t("Accept selected")}
          </button>
          {state !== "rejected" && (
            <button type="submit" class="button" name="decision" value="reject">
              <Icon name="x" />
              {t("Reject selected")}
            </button>
          )}
        </div>
      </div>
      <ul class="rows">
        {items.map((finding) => (
          <li class="finding-row" data-stop>
            <input type="checkbox" name="ids" value={finding.id} aria-labelledby={`name-${finding.id}`} />
            <div class="grow">
              <a id={`name-${finding.id}`} href={`/review/${finding.id}`}>{findingName(finding) ?? t("Recipe")}</a>{" "}
              {outcome(finding)}
              <p class="muted small">{t(finding.data.reason ?? "")}</p>
            </div>
            <KindLabel finding={finding} />
          </li>
        ))}
      </ul>
      {next_cursor && <a class="button" href={`/review/list?state=${state}&cursor=${next_cursor}`}>{t("Show more")}</a>}
    </form>
  );
}
