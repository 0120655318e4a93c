import LinkOff from "@mui/icons-material/LinkOff";
import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import { useMemo, useState, type ReactElement, type ReactNode } from "react";
import { closeMatches, type Proposal } from "../../shared/catalogue";
import type { ConceptLink } from "../../shared/deposit";
import { linkKey, linkTerms, liveLinks } from "../../shared/metadata";
import { callEngine } from "../engine/client";
import { t, tn } from "../i18n";
import { useDeposit } from "../stores/deposit";
import { showScreen } from "../stores/navigation";
import { FailureAlert } from "../ui/FailureAlert";
import { Panel } from "../ui/Panel";
import { ToolButton } from "../ui/ToolButton";
import { acceptLinks, removeLink } from "./actions";
import { LinkByHand } from "./links/LinkByHand";
import { LinkRow } from "./links/LinkRow";
import { useCatalogue, useCatalogueLoad } from "./store";

function showDatasets(): void {
  useCatalogue.setState({ tab: "datasets" });
  showScreen({ name: "catalogue" });
}

/** The deposit's links to the concepts of observed data sets, and the links that their labels propose. */
export function ConceptLinks(): ReactElement {
  const asset = useDeposit((deposit) => deposit.asset);
  const files = useDeposit((deposit) => deposit.files);
  const conceptLinks = useDeposit((deposit) => deposit.conceptLinks);
  const terms = useMemo(() => linkTerms({ asset, files }), [asset, files]);
  const links = useMemo(() => liveLinks({ asset, files, conceptLinks }), [asset, files, conceptLinks]);
  const datasets = useCatalogueLoad((signal) => callEngine("catalogue", "listDatasets", {}, { signal }), []).value;
  const {
    value: proposals = [],
    failure,
    loading,
  } = useCatalogueLoad(
    (signal) => callEngine("catalogue", "proposeLinks", { terms }, { signal }),
    [useMemo(() => JSON.stringify(terms), [terms])],
  );
  const linked = new Set(links.map(linkKey));
  const open = proposals.filter((proposal) => !linked.has(linkKey(proposal)));
  const isObserving = (datasets?.length ?? 0) > 0;
  return (
    <Panel
      title={t("Links to vocabularies")}
      hint={t(
        "Optional. A link says what a word means, and goes into the package with what the vocabulary says today.",
      )}
      actions={
        <Button size="small" onClick={showDatasets}>
          {t("Data sets…")}
        </Button>
      }
    >
      {failure && <FailureAlert failure={failure} />}
      {links.length > 0 && <Linked links={links} proposals={proposals} />}
      {open.length > 0 && <Proposed proposals={open} links={links} />}
      {datasets && !loading && !failure && links.length + open.length === 0 && (
        <Typography variant="body2" color="textSecondary">
          {isObserving
            ? t("No label in the observed data sets matches this deposit's values or classes.")
            : t("Observe a vocabulary in the catalogue, such as a part of the Getty AAT, and links are proposed here.")}
        </Typography>
      )}
      {isObserving && <LinkByHand terms={terms} />}
    </Panel>
  );
}

function Linked({ links, proposals }: { links: ConceptLink[]; proposals: Proposal[] }): ReactElement {
  const latest = new Map(proposals.map((proposal) => [linkKey(proposal), proposal]));
  return (
    <Rows title={t("Linked")} items={links}>
      {(link) => {
        const newer = latest.get(linkKey(link));
        const names = { value: link.subject.label, concept: link.concept.label };
        return (
          <LinkRow key={link.id} link={link}>
            {newer?.dataset.name === link.dataset.name && newer.statements !== link.statements && (
              <Button size="small" onClick={() => acceptLinks([newer])}>
                {t("Update to version {version}", { version: newer.dataset.version })}
              </Button>
            )}
            <ToolButton
              label={t("Remove the link from {value} to {concept}", names)}
              icon={<LinkOff fontSize="small" />}
              onClick={() => removeLink(link)}
            />
          </LinkRow>
        );
      }}
    </Rows>
  );
}

function Proposed({ proposals, links }: { proposals: Proposal[]; links: ConceptLink[] }): ReactElement {
  const close = closeMatches(proposals, links);
  const acceptAll = close.length > 1 && (
    <Button size="small" onClick={() => acceptLinks(close)}>
      {t("Accept the {count} close matches", { count: close.length })}
    </Button>
  );
  return (
    <Rows title={t("Proposed")} items={proposals} action={acceptAll}>
      {(proposal) => (
        <LinkRow key={linkKey(proposal) + proposal.dataset.name} link={proposal}>
          <Button
            size="small"
            aria-label={t("Accept the link from {value} to {concept}", {
              value: proposal.subject.label,
              concept: proposal.concept.label,
            })}
            onClick={() => acceptLinks([proposal])}
          >
            {t("Accept")}
          </Button>
        </LinkRow>
      )}
    </Rows>
  );
}

interface RowsProps<Item> {
  title: string;
  items: Item[];
  action?: ReactNode;
  children(item: Item): ReactNode;
}

function Rows<Item>({ title, items, action, children }: RowsProps<Item>): ReactElement {
  const [shown, setShown] = useState(12);
  return (
    <Box sx={{ mb: 1 }}>
      <Box sx={{ display: "flex", alignItems: "center", justifyContent: "space-between", minHeight: 32 }}>
        <Typography variant="h3">{title}</Typography>
        {action}
      </Box>
      <Box component="ul" aria-label={title} sx={{ m: 0, p: 0, typography: "body2" }}>
        {items.slice(0, shown).map(children)}
      </Box>
      {items.length > shown && (
        <Button size="small" onClick={() => setShown(shown + 50)}>
          {tn(items.length - shown, "Show the last one", "Show more of the other {count}")}
        </Button>
      )}
    </Box>
  );
}
