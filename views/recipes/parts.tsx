import type { Child } from "hono/jsx";
import { UNIT_SYSTEMS, type UnitSystem } from "../../model/cookbook.ts";
import type { Recipe } from "../../model/finding.ts";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { message, t, tn } from "../language.ts";

const UNIT_LABELS = { original: message("As written"), metric: message("Metric"), us: message("US") };

export function timeOf({ total_minutes: total }: Recipe): string | undefined {
  if (!total) return undefined;
  return total < 60
    ? t("{minutes} min", { minutes: total })
    : t("{hours} h {minutes} min", { hours: Math.floor(total / 60), minutes: total % 60 });
}

export function servingsText(servings: number | null): string | undefined {
  return servings ? tn(servings, "{count} serving", "{count} servings") : undefined;
}

/** Makes a form redraw the elements that `parts` selects, and keep the address in step. */
export function redrawing(address: string, parts: string): Record<string, string> {
  return {
    action: address,
    "hx-get": address,
    "hx-trigger": "input delay:150ms, submit",
    "hx-swap": "none",
    "hx-select-oob": parts,
    "hx-replace-url": "true",
    "hx-sync": "this:replace",
  };
}

/** The choice of units, and the button that sends its form where there are no scripts. */
export function UnitChoice({ units }: { units: UnitSystem }): Markup {
  return (
    <>
      <fieldset class="recipe-units">
        <legend class="unseen">{t("Units")}</legend>
        {UNIT_SYSTEMS.map((system) => (
          <label>
            <input type="radio" name="units" value={system} checked={system === units} />
            {t(UNIT_LABELS[system])}
          </label>
        ))}
      </fieldset>
      <noscript>
        <button type="submit" class="button">{t("Update amounts")}</button>
      </noscript>
    </>
  );
}

export function AmountInput({ name, value, label }: { name: string; value: number; label: string }): Markup {
  const step = (by: number, icon: "minus" | "plus", text: string): Markup => (
    <button type="button" class="button icon-only recipe-scripted" data-step={by} aria-label={text}>
      <Icon name={icon} />
    </button>
  );
  return (
    <span class="recipe-stepper">
      {step(-1, "minus", t("Make less"))}
      <input type="number" name={name} value={value} min="0.01" max="1000" step="any" required aria-label={label} />
      {step(1, "plus", t("Make more"))}
    </span>
  );
}

/** A line that can be ticked off. `name` is what its tick is remembered by. */
export function Tick({ name, children }: { name: string; children: Child }): Markup {
  return (
    <li>
      <label class="recipe-tick">
        <input type="checkbox" value={name} />
        <span dir="auto">{children}</span>
      </label>
    </li>
  );
}

export function PrintButton(): Markup {
  const label = t("Print");
  return (
    <button type="button" class="button quiet icon-only recipe-scripted" data-print title={label} aria-label={label}>
      <Icon name="printer" />
    </button>
  );
}

export function ClearTicks(): Markup {
  return <button type="button" class="button quiet small no-print recipe-clear" data-untick>{t("Clear ticks")}</button>;
}
