import Button from "@mui/material/Button";
import type { ReactElement } from "react";
import { findElement } from "../../shared/metadata";
import { positionField, type FindingGroup, type Need } from "../../shared/review";
import { t, tn } from "../i18n";
import { goTo, showScreen } from "../stores/navigation";
import { leaveOut } from "../workspace/leave-out";
import { goToObstacle } from "../workspace/obstacles";
import { readAgain } from "../workspace/reading";
import { PositionBox } from "./PositionBox";
import { ValueBox } from "./ValueBox";

interface Remedy {
  suits(group: FindingGroup): boolean;
  label(group: FindingGroup): string;
  apply(group: FindingGroup): void;
}

/** The buttons of a kind of finding, beside the one that leads to Review. A kind gets its own by a line here. */
const remedies: Remedy[] = [
  {
    suits: ({ lead, members }) =>
      ["empty-file", "needless-files", "policy-format"].includes(lead.code) ||
      members.every(({ file }) => file?.inspection?.status === "damaged"),
    label: ({ fileIds }) => tn(fileIds.length, "Leave it out", "Leave these {count} out"),
    apply: ({ fileIds }) => leaveOut(new Set(fileIds)),
  },
  {
    suits: ({ lead }) => ["reader-failed", "engine-stopped"].includes(lead.code),
    label: () => t("Read again"),
    apply: ({ fileIds }) => readAgain(fileIds),
  },
  {
    suits: ({ lead }) => lead.code.startsWith("quality-"),
    label: () => t("Check all scans together"),
    apply: () => showScreen({ name: "survey" }),
  },
];

/** What a person can do about a need, on the spot or by being led to its place. */
export function NeedControls({ need }: { need: Need }): ReactElement {
  if (need.kind === "field") return <FieldControls need={need} />;
  if (need.kind === "obstacle") {
    const isAboutFiles = need.obstacle.kind === "missing-source" || need.obstacle.kind === "unread";
    return action(isAboutFiles ? t("Show the files") : t("Go to the field"), () => goToObstacle(need.obstacle));
  }
  const { group } = need;
  return (
    <>
      {remedies.filter(({ suits }) => suits(group)).map(({ label, apply }) => action(label(group), () => apply(group)))}
      {action(group.blocks ? t("Accept it in Review") : t("Show in Review"), () => review(group.lead.code), "text")}
    </>
  );
}

function FieldControls({ need }: { need: Need & { kind: "field" } }): ReactElement {
  const { field, isMissing, doubts, fileIds } = need;
  const element = findElement(field.key);
  const describe = (): void => goTo("describe", { fileId: fileIds[0] ?? null, target: { field: field.key } });
  const confirm =
    !isMissing && doubts.length > 0 && action(t("Confirm it in Review"), () => review(doubts[0].finding.code), "text");
  if (field.key === positionField.key) {
    return (
      <>
        <PositionBox isMissing={isMissing} />
        {action(t("Pick on the map"), describe, "text")}
        {confirm}
      </>
    );
  }
  if (element && isMissing && ["line", "moment", "prose"].includes(element.input)) {
    return <ValueBox element={element} fileIds={fileIds} />;
  }
  return (
    <>
      {action(t("Go to the field"), describe)}
      {confirm}
    </>
  );
}

function review(findingCode: string): void {
  goTo("review", { fileId: null, findingCode });
}

function action(label: string, onClick: () => void, variant: "outlined" | "text" = "outlined"): ReactElement {
  return (
    <Button key={label} variant={variant} onClick={onClick}>
      {label}
    </Button>
  );
}
