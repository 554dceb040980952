import { Action, Field } from "../kit/forms.tsx";
import type { Markup } from "../kit/markup.ts";
import { PageHead } from "../kit/page_parts.tsx";
import { t } from "../language.ts";

export function CollectionFeed({ id, name, address }: { id: string; name: string; address: string }): Markup {
  return (
    <>
      <PageHead title={t("The feed of {name}", { name })} lead={t("Follow this collection in any feed reader.")}>
        <a class="button quiet" href={`/collections/${id}`}>{t("Back to the collection")}</a>
      </PageHead>
      <div class="panel stack">
        <Field
          label={t("Feed address")}
          hint={t("Anyone who has it can see the titles, links, tags and summaries of the newest items.")}
        >
          <input class="feeds-secret" value={address} readonly />
        </Field>
        <div class="row">
          <Action action={`/collections/${id}/feed/reset`} icon="rotate-ccw" label={t("Make a new address")} />
        </div>
      </div>
    </>
  );
}
