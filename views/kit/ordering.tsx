import { t } from "../language.ts";
import { Action } from "./forms.tsx";
import { Icon } from "./icon.tsx";
import type { Markup } from "./markup.ts";

/** Arrows that post to `address/up` and `address/down`, and a grip for `ordering.js`. */
export function OrderControls({ address, target }: { address: string; target: string }): Markup {
  return (
    <>
      <Action
        action={`${address}/up`}
        target={target}
        icon="arrow-up"
        label={t("Move up")}
        look="quiet small"
        iconOnly
      />
      <Action
        action={`${address}/down`}
        target={target}
        icon="arrow-down"
        label={t("Move down")}
        look="quiet small"
        iconOnly
      />
      <span class="grip needs-script" title={t("Drag to move")}>
        <Icon name="grip-vertical" />
      </span>
    </>
  );
}
