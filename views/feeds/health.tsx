import type { Feed } from "../../model/feed.ts";
import type { Markup } from "../kit/markup.ts";
import { formatWhen, t, tn } from "../language.ts";

/** One or two failed checks are common, and mend themselves. */
const FAILING_FROM = 3;

export function intervalLabel(minutes: number): string {
  if (minutes === 1440) return t("Every day");
  if (minutes % 60 === 0) return tn(minutes / 60, "Every hour", "Every {count} hours");
  return t("Every {count} minutes", { count: minutes });
}

function stateOf({ paused, failures, checked_at }: Feed): [tone: string, label: string] {
  if (paused) return ["", t("Paused")];
  if (failures >= FAILING_FROM) return ["bad", t("Keeps failing")];
  if (failures > 0) return ["warn", t("Last check failed")];
  return checked_at ? ["good", t("Healthy")] : ["info", t("Not checked yet")];
}

export function Health({ feed }: { feed: Feed }): Markup {
  const { checked_at, succeeded_at, next_check_at, saved_count, error, paused } = feed;
  const [tone, label] = stateOf(feed);
  const facts = [
    checked_at && tn(saved_count, "{count} entry saved", "{count} entries saved"),
    checked_at && t("checked {when}", { when: formatWhen(checked_at) }),
    error && succeeded_at && t("last worked {when}", { when: formatWhen(succeeded_at) }),
    checked_at && !paused && t("next {when}", { when: formatWhen(next_check_at) }),
  ];
  return (
    <div class="stack tight small feeds-text">
      <div class="row">
        <span class={`chip ${tone}`}>{label}</span>
        <span class="muted">{facts.filter(Boolean).join(" · ")}</span>
      </div>
      {error && <p>{error}</p>}
    </div>
  );
}
