import { Action } from "../kit/forms.tsx";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { formatNumber, message, t } from "../language.ts";
import { THEMES, visit } from "../visit.ts";
import { type Place, places } from "./places.ts";

const THEME_LOOKS = {
  system: { icon: "sun-moon", label: message("Theme: as the system") },
  light: { icon: "sun", label: message("Theme: light") },
  dark: { icon: "moon", label: message("Theme: dark") },
} as const;

export function Brand(): Markup {
  return (
    <a class="brand" href="/">
      <img src={visit().asset("icon.svg")} alt="" width="30" height="30" />Tasca
    </a>
  );
}

export function ReviewCount({ count }: { count: number }): Markup {
  return <>{count > 0 && <span class="count warm">{formatNumber(count)}</span>}</>;
}

function PlaceLink({ place: { href, label, icon, key }, toReview }: { place: Place; toReview: number }): Markup {
  const path = visit().url.pathname;
  const current = path === href || path.startsWith(`${href}/`);
  return (
    <a href={href} aria-current={current ? "page" : undefined} data-go={key}>
      <Icon name={icon} />
      <span>{t(label)}</span>
      {href === "/review" && (
        <span data-review-count>
          <ReviewCount count={toReview} />
        </span>
      )}
      {(href === "/sharing" || href === "/menu") && (
        <span data-invitation-count>
          <ReviewCount count={visit().invitations()} />
        </span>
      )}
    </a>
  );
}

export function PlaceList({ toReview }: { toReview: number }): Markup {
  const { viewer } = visit();
  return (
    <div class="places">
      {places().map((group) => <div>{group.map((place) => <PlaceLink place={place} toReview={toReview} />)}</div>)}
      {viewer?.email && (
        <a href="/settings/account" title={t("Signed in as {email}", { email: viewer.email })}>
          <Icon name="circle-user" />
          <span class="clip">{viewer.name ?? viewer.email}</span>
        </a>
      )}
    </div>
  );
}

export function ThemeSwitch(): Markup {
  const { theme } = visit();
  const next = THEMES[(THEMES.indexOf(theme) + 1) % THEMES.length];
  const { icon, label } = THEME_LOOKS[theme];
  return <Action action="/preferences" fields={{ theme: next }} icon={icon} label={t(label)} look="quiet" iconOnly />;
}

export function Sidebar({ toReview }: { toReview: number }): Markup {
  return (
    <nav class="sidebar" aria-label={t("Main")}>
      <div class="row spread">
        <Brand />
        <ThemeSwitch />
      </div>
      <a class="finder" href="/search" hidden={visit().viewer?.role === "guest"} data-palette>
        <Icon name="search" />
        {t("Search")}
        <kbd>Ctrl K</kbd>
      </a>
      <PlaceList toReview={toReview} />
    </nav>
  );
}

export function BottomBar({ toReview }: { toReview: number }): Markup {
  const [main] = places();
  const [home, add, review] = main;
  const search: Place = { href: "/search", label: message("Search"), icon: "search" };
  const more: Place = { href: "/menu", label: message("Menu"), icon: "menu" };
  return (
    <nav class="bottom-bar" aria-label={t("Main")}>
      {(review ? [home, search, add, review, more] : main).map((place) => (
        <PlaceLink place={place} toReview={toReview} />
      ))}
    </nav>
  );
}
