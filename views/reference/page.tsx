import type { Markup } from "../kit/markup.ts";
import { PageHead } from "../kit/page_parts.tsx";
import { t } from "../language.ts";

// The parts of an OpenAPI document that the page shows.

interface Schema {
  $ref?: string;
  type?: string | string[];
  enum?: unknown[];
  description?: string;
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  allOf?: Schema[];
  anyOf?: Schema[];
}
type Content = Record<string, { schema: Schema }>;
interface Operation {
  summary: string;
  tags: string[];
  parameters?: { name: string; in: string; required?: boolean; schema: Schema }[];
  requestBody?: { content: Content };
  responses: Record<string, { content?: Content }>;
}
export interface ApiDocument {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

function TypeName({ schema }: { schema: Schema }): Markup {
  const name = schema.$ref?.split("/").at(-1);
  if (name) return <a href={`#${name}`}>{name}</a>;
  if (schema.items) {
    return (
      <>
        <TypeName schema={schema.items} />[]
      </>
    );
  }
  const parts = schema.anyOf ?? schema.allOf;
  if (parts) {
    return (
      <>
        {parts.map((part, at) => (
          <>
            {at > 0 && (schema.anyOf ? " | " : " & ")}
            <TypeName schema={part} />
          </>
        ))}
      </>
    );
  }
  const inner = schema.properties && `{ ${Object.keys(schema.properties).join(", ")} }`;
  return <>{schema.enum?.join(" | ") ?? inner ?? [schema.type ?? "any"].flat().join(" | ")}</>;
}

function Fields({ title, schema }: { title: string; schema: Schema }): Markup {
  const parts = schema.allOf ?? [schema];
  const fields = parts.flatMap((part) =>
    Object.entries(part.properties ?? {}).map(([name, field]) => ({
      name,
      field,
      required: part.required?.includes(name),
    }))
  );
  return (
    <div class="stack tight">
      <p>
        <strong>{title}</strong> {parts.filter((part) => !part.properties).map((part) => (
          <code>
            <TypeName schema={part} />
          </code>
        ))}
      </p>
      <dl class="reference-fields small">
        {fields.map(({ name, field, required }) => (
          <>
            <dt>
              <code>{name}{required ? "" : "?"}</code>
            </dt>
            <dd>
              <code class="muted">
                <TypeName schema={field} />
              </code>{" "}
              {field.description}
            </dd>
          </>
        ))}
      </dl>
    </div>
  );
}

function Route({ method, path, operation }: { method: string; path: string; operation: Operation }): Markup {
  const query = operation.parameters?.filter((parameter) => parameter.in === "query") ?? [];
  const properties = Object.fromEntries(query.map(({ name, schema }) => [name, schema]));
  const [status, { content }] = Object.entries(operation.responses)[0];
  return (
    <li>
      <details class="reference-route">
        <summary>
          <code>
            <strong>{method.toUpperCase()}</strong> {path}
          </code>{" "}
          <span class="muted">{operation.summary}</span>
        </summary>
        <div class="stack">
          {query.length > 0 && (
            <Fields
              title="Query"
              schema={{ properties, required: query.filter(({ required }) => required).map(({ name }) => name) }}
            />
          )}
          {Object.entries(operation.requestBody?.content ?? {}).map(([type, { schema }]) => (
            <Fields title={type} schema={schema} />
          ))}
          {content ? <Fields title={status} schema={Object.values(content)[0].schema} /> : (
            <p>
              <strong>{status}</strong>
            </p>
          )}
        </div>
      </details>
    </li>
  );
}

export function Reference({ document }: { document: ApiDocument }): Markup {
  const routes = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ method, path, operation }))
  );
  return (
    <>
      <PageHead
        title={t("API reference")}
        lead={t("Every path is under /api/v1. Send a token as Authorization: Bearer.")}
      >
        <a class="button" href="/settings/account#tokens">{t("API tokens")}</a>
        <a class="button" href="/api/v1/openapi.json">OpenAPI</a>
      </PageHead>
      <div class="stack" lang="en">
        {[...Map.groupBy(routes, ({ operation }) => operation.tags[0])].map(([area, routes]) => (
          <>
            <h2>{area}</h2>
            <ul class="rows">{routes.map((route) => <Route {...route} />)}</ul>
          </>
        ))}
        <h2>Shapes</h2>
        <ul class="rows">
          {Object.entries(document.components.schemas).map(([name, schema]) => (
            <li id={name}>
              <Fields title={name} schema={schema} />
            </li>
          ))}
        </ul>
      </div>
    </>
  );
}
