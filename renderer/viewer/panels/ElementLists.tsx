import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import ButtonBase from "@mui/material/ButtonBase";
import Typography from "@mui/material/Typography";
import { useState, type ReactElement, type ReactNode } from "react";
import type { ElementOffset, ElementVerdicts, UnjudgedElement } from "../../../shared/alignment";
import { msg, plural } from "../../../shared/i18n";
import { format, t, tm } from "../../i18n";
import { selectPart, zoomToElements } from "../actions";
import { Hint } from "../parts";
import type { ShownFile } from "../view-store";
import { elementName } from "../words";

const reasonLabels: Record<UnjudgedElement["reason"], string> = {
  "not-seen": msg("no points near it"),
  "too-little-seen": msg("too little seen"),
  unclear: msg("no clear surface"),
};
const rowsAtOnce = 50;

/** The elements that are out of place, and those of which the scan does not tell. */
export function ElementLists({ model, verdicts }: { model: ShownFile; verdicts: ElementVerdicts }): ReactElement {
  const { elements, unjudged, elementsInPlace } = verdicts;
  return (
    <>
      {elements.length > 0 && (
        <div role="group" aria-label={t("Elements out of place")}>
          <Typography variant="caption" component="h3" sx={{ fontWeight: 600 }}>
            {t("Elements out of place")}
          </Typography>
          <Rows
            model={model}
            elements={elements}
            detail={({ offsetMetres }) => <b>{format().length(offsetMetres)}</b>}
          />
        </div>
      )}
      <Hint>
        {tm(plural(elementsInPlace, "{count} element is in its place.", "{count} elements are in their places."))}
      </Hint>
      {unjudged.length > 0 && (
        <details>
          <Box component="summary" sx={{ typography: "caption", fontWeight: 600, cursor: "pointer" }}>
            {tm(plural(unjudged.length, "{count} element could not be judged", "{count} elements could not be judged"))}
          </Box>
          <Rows model={model} elements={unjudged} detail={({ reason }) => <small>{t(reasonLabels[reason])}</small>} />
        </details>
      )}
    </>
  );
}

interface RowsProps<Element> {
  model: ShownFile;
  elements: Element[];
  detail(element: Element): ReactNode;
}

function Rows<Element extends ElementOffset | UnjudgedElement>({
  model,
  elements,
  detail,
}: RowsProps<Element>): ReactElement {
  const [shown, setShown] = useState(rowsAtOnce);
  const show = (id: number): void => {
    selectPart(model, id);
    zoomToElements(model, [id]);
  };
  return (
    <>
      {elements.slice(0, shown).map((element) => (
        <ButtonBase
          key={element.id}
          onClick={() => show(element.id)}
          sx={{
            width: "calc(100% + 12px)",
            mx: -0.75,
            px: 0.75,
            py: 0.5,
            gap: 1,
            borderRadius: 1,
            typography: "body2",
            textAlign: "left",
            justifyContent: "space-between",
            "&:hover": { bgcolor: "action.hover" },
            "& small": { whiteSpace: "nowrap" },
          }}
        >
          <span style={{ overflowWrap: "anywhere" }}>{elementName(element)}</span> {detail(element)}
        </ButtonBase>
      ))}
      {elements.length > shown && (
        <Button size="small" onClick={() => setShown(shown + rowsAtOnce)}>
          {t("Show more")}
        </Button>
      )}
    </>
  );
}
