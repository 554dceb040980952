import type { ShelfCounts } from "../../model/shelf.ts";
import type { Markup } from "../kit/markup.ts";
import { formatNumber, t, tn } from "../language.ts";
import { shelfAddress } from "./filters.tsx";
import { SubHead } from "./head.tsx";
import { STATUS_LABELS } from "./labels.ts";

const MOST_BARS = 10;

interface Bar {
  label: string;
  count: number;
  href?: string;
  status?: string;
}

/** A table, so that it reads as well as it looks. */
function Chart({ title, bars }: { title: string; bars: Bar[] }): Markup {
  const most = Math.max(0, ...bars.map(({ count }) => count));
  return (
    <section class="panel stack">
      <h2>{title}</h2>
      {most === 0 ? <p class="muted">{t("Nothing to count yet.")}</p> : (
        <table class="anime-chart">
          {bars.map(({ label, count, href, status }) => (
            <tr data-status={status}>
              <th scope="row">{href ? <a href={href}>{label}</a> : label}</th>
              <td>
                <svg aria-hidden="true">
                  <rect width={`${(count / most * 100).toFixed(1)}%`} height="100%" rx="4" />
                </svg>
              </td>
              <td>{formatNumber(count)}</td>
            </tr>
          ))}
        </table>
      )}
    </section>
  );
}

export function Charts({ counts }: { counts: ShelfCounts }): Markup {
  const totals = [
    tn(counts.total, "{count} title", "{count} titles"),
    tn(counts.episodes, "{count} episode seen", "{count} episodes seen"),
    counts.mean_score && t("mean score {score}", { score: counts.mean_score }),
  ];
  const top = (name: "genre" | "studio", tally: ShelfCounts["genres"]): Bar[] =>
    tally.slice(0, MOST_BARS).map(([label, count]) => ({ label, count, href: shelfAddress({ [name]: label }) }));
  const statuses = counts.statuses
    .map(([status, count]) => ({ label: t(STATUS_LABELS[status]), count, status, href: shelfAddress({ status }) }));
  return (
    <>
      <SubHead title={t("Your shelf in charts")} lead={totals.filter(Boolean).join(" · ")} />
      <div class="anime-charts">
        <Chart title={t("Status")} bars={statuses} />
        <Chart
          title={t("Your scores")}
          bars={counts.scores.map(([score, count]) => ({ label: `★ ${score}`, count })).reverse()}
        />
        <Chart title={t("Genres")} bars={top("genre", counts.genres)} />
        <Chart title={t("Studios")} bars={top("studio", counts.studios)} />
      </div>
    </>
  );
}
