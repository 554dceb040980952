import type { Config } from "../../model/config/schema.ts";
import { Icon } from "../kit/icon.tsx";
import type { Markup } from "../kit/markup.ts";
import { t } from "../language.ts";
import { visit } from "../visit.ts";

const PUBLIC_URL_EXAMPLE = "server:\n  public_url: https://…";

interface ReachProps {
  hasPassword: boolean;
  /** This machine's addresses. Left out for someone who cannot change how Tasca is run. */
  addresses?: string[];
  server: Config["server"];
}

export function Reach({ hasPassword, addresses, server }: ReachProps): Markup {
  const { url } = visit();
  const port = (!server.public_url && url.port) || server.port;
  return (
    <section class="panel stack">
      <h2>{t("On your phone")}</h2>
      <ol class="stack settings-steps">
        {addresses && (
          <li>
            <strong>{t("Set a password")}</strong> {hasPassword && <span class="chip good">{t("Done")}</span>}
            <p class="muted">{t("Until there is one, Tasca answers only on this computer.")}</p>
            {!hasPassword && <a href="/settings/account">{t("Set one under Account")}</a>}
          </li>
        )}
        {server.public_url || !addresses
          ? (
            <li>
              <strong>{t("Open this address on the phone")}</strong>
              <pre>{server.public_url ?? url.origin}</pre>
            </li>
          )
          : <WaysIn addresses={addresses} port={`${port}`} />}
        <li>
          <strong>{t("Install it")}</strong>
          <p class="muted">
            {t(
              "In the browser's menu, choose Install, or Add to Home Screen. What you have read lately then opens offline, saves wait until Tasca is back, and on Android it appears under Share.",
            )}
          </p>
          <a href="/offline">{t("See what this device keeps")}</a>
        </li>
      </ol>
    </section>
  );
}

function WaysIn({ addresses, port }: { addresses: string[]; port: string }): Markup {
  return (
    <>
      <li>
        <strong>{t("Try it on your home network")}</strong>
        <p class="muted">
          {t("Start Tasca like this. Nothing is encrypted, so do it only on a network that you trust.")}
        </p>
        <pre>tasca serve --host 0.0.0.0</pre>
        <p class="muted">
          {addresses.length ? t("Then open this on the phone:") : t("This computer is on no network just now.")}
        </p>
        {addresses.map((address) => <pre>{`http://${address}:${port}`}</pre>)}
      </li>
      <li>
        <strong>{t("Give it an HTTPS address")}</strong>
        <p class="muted">{t("A phone installs Tasca only over HTTPS. Put it behind a TLS proxy, or use Tailscale:")}</p>
        <pre>{`tailscale serve --bg ${port}`}</pre>
        <p class="muted">{t("Write the address that you get in the configuration file, and start Tasca again:")}</p>
        <pre>{PUBLIC_URL_EXAMPLE}</pre>
      </li>
    </>
  );
}

export function Bookmarklet(): Markup {
  const add = JSON.stringify(`${visit().url.origin}/add?text=`);
  const script =
    `javascript:void open(${add}+encodeURIComponent(location.href),"_blank","noopener,width=520,height=640")`;
  return (
    <section class="panel stack">
      <h2>{t("Bookmarklet")}</h2>
      <p class="muted">{t("Drag this button to your bookmarks bar. Click it on any page, then press Save.")}</p>
      <div class="row">
        <a id="bookmarklet" class="button primary" href={script}>
          <Icon name="bookmark-plus" />
          {t("Save to Tasca")}
        </a>
      </div>
    </section>
  );
}

export function Programs(): Markup {
  const programs = [
    [
      <a href="/settings/account#tokens">{t("API tokens")}</a>,
      t("Make one for each program that may use your pocket."),
    ],
    [<a href="/api">{t("API reference")}</a>, t("Every route, for scripts of your own.")],
    [t("Browser extension"), t("Load Tasca's extension/ folder as an unpacked extension, and give it a token.")],
    ["Floccus", t("Syncs your browser's bookmarks. Choose “Karakeep”, and give it Tasca's address and a token.")],
    [
      <code>tasca mcp</code>,
      t("Add this command to an AI assistant as an MCP server, so that it can search and save."),
    ],
  ];
  return (
    <section class="panel stack">
      <h2>{t("Other programs")}</h2>
      <dl class="settings-terms">
        {programs.map(([name, use]) => (
          <div>
            <dt>{name}</dt>
            <dd>{use}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
