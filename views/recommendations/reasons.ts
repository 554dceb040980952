import type { Reason } from "../../model/recommendation.ts";
import { titleIn, type TitleLanguage } from "../../model/shelf.ts";
import { t, tn } from "../language.ts";

export function reasonText(reason: Reason, titles: TitleLanguage): string {
  switch (reason.kind) {
    case "model":
      return reason.text;
    case "votes":
      return tn(reason.count, "Recommended by {count} AniList member", "Recommended by {count} AniList members");
    case "genres":
      return t("Because you like {genres}", { genres: reason.genres.join(", ") });
    case "planned":
      return t("You planned to watch it");
    case "entry": {
      const { status, score } = reason.entry;
      const title = titleIn(titles, reason.entry);
      if (score !== null) return t("Because you rated {title} {score}", { title, score });
      if (status === "completed") return t("Because you watched {title}", { title });
      return status === "watching"
        ? t("Because you are watching {title}", { title })
        : t("Because you saved {title}", { title });
    }
  }
}
