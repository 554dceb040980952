import type { BackupSchedule } from "../../model/transfer.ts";
import { Action, Field } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { Notice, PageHead } from "../kit/page_parts.tsx";
import { formatWhen, t, tn } from "../language.ts";
import { TransferTabs } from "../transfer/import.tsx";

export function BackupsPage({ schedule }: { schedule: BackupSchedule }): Markup {
  return (
    <>
      <PageHead title={t("Backups")} lead={t("One file that holds the whole pocket.")}>
        <Action action="/settings/backups/download" icon="download" label={t("Download a backup")} look="primary" />
      </PageHead>
      <TransferTabs />
      <Schedule schedule={schedule} />
      <form
        class="panel stack"
        method="post"
        action="/settings/backups/restore"
        enctype="multipart/form-data"
        data-own-files
      >
        <h2>{t("Restore")}</h2>
        <Field
          label={t("A backup")}
          hint={t("It is checked first. What you had then and lack now is added, and nothing is removed.")}
        >
          <input type="file" name="file" accept=".zip" required />
        </Field>
        <div class="row">
          <button type="submit" class="button">{t("Bring back what is missing")}</button>
        </div>
        <p class="muted small">
          {t("To make the pocket exactly as it was, stop Tasca and run:")} <code>tasca restore FILE --force</code>
        </p>
      </form>
    </>
  );
}

/** While a backup is being taken, this fetches itself again. */
export function Schedule({ schedule: { next, keep, places, last, running } }: { schedule: BackupSchedule }): Markup {
  const refresh = running && { "hx-get": "/settings/backups", "hx-trigger": "load delay:1s", "hx-swap": "outerHTML" };
  return (
    <section class="panel stack transfer-schedule" {...refresh}>
      <h2>{t("Scheduled backups")}</h2>
      <p class="muted">
        {next
          ? t("Next backup: {when}.", { when: formatWhen(next) })
          : t("Off. Set backup.schedule in the configuration to turn them on.")}{" "}
        {tn(keep, "Each place keeps the latest.", "Each place keeps the latest {count}.")}
      </p>
      {places.map((place) => {
        const outcome = last?.outcomes.find((outcome) => outcome.place === place);
        const when = last ? formatWhen(last.at) : "";
        return (
          <Notice tone={!outcome ? "info" : outcome.error ? "bad" : "good"}>
            <p>
              <code>{place}</code>
            </p>
            <p class="small">
              {outcome ? outcome.error ?? t("Last backup: {when}.", { when }) : t("No backup here yet.")}
            </p>
          </Notice>
        );
      })}
      <div class="row">
        {running
          ? <span role="status">{t("Backing up…")}</span>
          : <Action action="/settings/backups/run" label={t("Back up now")} />}
      </div>
    </section>
  );
}
