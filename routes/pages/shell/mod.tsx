import { Hono } from "hono";
import { setCookie } from "hono/cookie";
import { z } from "zod";
import { countFindings } from "../../../store/findings.ts";
import { PageHead } from "../../../views/kit/page_parts.tsx";
import { t } from "../../../views/language.ts";
import { PlaceList, ThemeSwitch } from "../../../views/shell/navigation.tsx";
import { THEMES } from "../../../views/visit.ts";
import type { AppEnv } from "../../env.ts";
import { readForm } from "../../input.ts";
import { done, page } from "../../render.tsx";

const YEAR_SECONDS = 365 * 86_400;
/** A language that Tasca does not have, such as `auto`, leaves the choice to the browser. */
const Preferences = z.object({ theme: z.enum(THEMES).optional(), language: z.string().max(16).optional() });

export const shell = new Hono<AppEnv>();

shell.get("/menu", (c) =>
  page(
    c,
    { title: t("Menu"), narrow: true },
    <>
      <PageHead title={t("Menu")}>
        <ThemeSwitch />
      </PageHead>
      <div class="panel">
        <PlaceList toReview={countFindings(c.var.pocket, "review")} />
      </div>
    </>,
  ));

// These belong to the device, not the person: a phone may be dark while a desk is light.
shell.post("/preferences", async (c) => {
  for (const [name, value] of Object.entries(await readForm(c, Preferences))) {
    setCookie(c, name, value, { maxAge: YEAR_SECONDS, sameSite: "Lax", httpOnly: true });
  }
  return done(c);
});
