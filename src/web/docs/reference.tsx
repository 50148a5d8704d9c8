import { ArrowLeft, FileJson } from "lucide";
import type { VNode } from "preact";
import { Brand } from "../design/brand.js";
import { LinkButton } from "../design/button.js";
import { Heading } from "../design/headings.js";
import { Icon } from "../design/icon.js";
import { routesByTag, type OpenApi } from "./openapi.js";
import "./reference.css";
import { RouteCard } from "./route-card.js";
import { SchemasContext } from "./schemas.js";

export function Reference({ api }: { api: OpenApi }): VNode {
  const groups = [...routesByTag(api)];
  return (
    <div class="frame">
      <header class="sidebar">
        <Brand />
        <nav aria-label="Topics">
          {groups.map(([tag]) => (
            <a href={`#${encodeURIComponent(tag)}`}>{tag}</a>
          ))}
          <span class="gap" />
          <a href="/">
            <Icon of={ArrowLeft} />
            Dispatcher's page
          </a>
        </nav>
      </header>
      <main class="page stack reference">
        <Heading title="API reference" detail={`Version ${api.info.version}`}>
          <LinkButton icon={FileJson} href="/openapi.json">
            openapi.json
          </LinkButton>
        </Heading>
        <p>{api.info.description}</p>
        <code class="example">curl -H "Authorization: Bearer $KEY" {location.origin}/v1/depots</code>
        <SchemasContext.Provider value={api.components?.schemas ?? {}}>
          {groups.map(([tag, routes]) => (
            <section class="stack tight" id={tag}>
              <h2>{tag}</h2>
              <div class="card flush">
                {routes.map((route) => (
                  <RouteCard route={route} />
                ))}
              </div>
            </section>
          ))}
        </SchemasContext.Provider>
      </main>
    </div>
  );
}
