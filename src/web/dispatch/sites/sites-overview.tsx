import { MapPin, Plus, Upload } from "lucide";
import type { VNode } from "preact";
import type { Measure } from "../../../model/observation.js";
import type { ShownSite } from "../../../operations/sites/shown-site.js";
import type { Depot } from "../../../store/depots/depot.js";
import { Button, LinkButton } from "../../design/button.js";
import { TextField } from "../../design/fields.js";
import { Empty, Heading } from "../../design/headings.js";
import { Notice } from "../../design/notice.js";
import { counted } from "../../words/amounts.js";
import { hrefTo } from "../shell/route.js";
import { SiteList } from "./site-list.js";

interface SitesOverviewProps {
  depot: Depot;
  sites: readonly ShownSite[];
  found: readonly ShownSite[];
  measure: Measure;
  search: { value: string; onChange: (typed: string) => void };
  onAdd: () => void;
}

export function SitesOverview({ depot, sites, found, measure, search, onAdd }: SitesOverviewProps): VNode {
  const importHref = hrefTo(depot.id, "import");
  const addButton = (
    <Button icon={Plus} onClick={onAdd}>
      Add a site
    </Button>
  );
  if (sites.length === 0) {
    return (
      <>
        <Heading title="Sites" />
        <Empty
          icon={MapPin}
          title="No sites yet"
          advice="Bring in the places that your crews may visit. Any spreadsheet with their positions will do."
        >
          <LinkButton tone="primary" icon={Upload} href={importHref}>
            Import sites
          </LinkButton>
          {addButton}
        </Empty>
      </>
    );
  }
  return (
    <>
      <Heading title="Sites" detail={counted(sites.length, "site")}>
        <LinkButton icon={Upload} href={importHref}>
          Import
        </LinkButton>
        {addButton}
      </Heading>
      {sites.every(({ expected }) => expected[measure] === undefined) && (
        <Notice tone="busy">
          Nothing is known yet of what these sites hold.{" "}
          <a href={hrefTo(depot.id, "import", "history")}>Import past visits</a>, or give a site a first guess.
        </Notice>
      )}
      <TextField label="Find a site" type="search" placeholder="Name, id, tag or skill" {...search} />
      <SiteList key={search.value} depot={depot} sites={found} measure={measure} />
    </>
  );
}
