import Box from "@mui/material/Box";
import { Fragment, type ReactElement, type ReactNode } from "react";
import { requiredElements } from "../../../shared/describe";
import {
  buildmElements,
  groupLabels,
  type BuildmElement,
  type ElementGroup,
  type Scope,
} from "../../../shared/metadata";
import { t } from "../../i18n";
import { useDeposit } from "../../stores/deposit";
import { Panel } from "../../ui/Panel";

/** What is measured or generated needs no attention, so it stands last in its group. */
const needsNoTyping = ({ name, measured }: BuildmElement): number => Number(Boolean(measured) || name === "Identifier");

/** A panel for each group: first all that buildm or the policy requires, then the rest. */
export function ElementGroups({
  scope,
  children,
}: {
  scope: Scope;
  children(element: BuildmElement, required: boolean): ReactNode;
}): ReactElement {
  const policy = useDeposit((deposit) => deposit.policy);
  const required = requiredElements({ policy }, scope);
  const groupOf = (element: BuildmElement): ElementGroup => (required.includes(element) ? "essential" : element.group);
  const elements = [...buildmElements[scope]].sort((a, b) => needsNoTyping(a) - needsNoTyping(b));
  const panel = (group: ElementGroup): ReactElement => (
    <Panel key={group} title={t(groupLabels[group])}>
      <Box sx={{ display: "grid", gap: 1.5 }}>
        {elements
          .filter((element) => groupOf(element) === group)
          .map((element) => (
            <Fragment key={element.name}>{children(element, group === "essential")}</Fragment>
          ))}
      </Box>
    </Panel>
  );
  return <>{[...new Set<ElementGroup>(["essential", ...elements.map(groupOf)])].map(panel)}</>;
}
