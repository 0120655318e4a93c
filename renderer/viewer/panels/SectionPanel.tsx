import ToggleButton from "@mui/material/ToggleButton";
import ToggleButtonGroup from "@mui/material/ToggleButtonGroup";
import { useState, type ReactElement } from "react";
import type { Bounds } from "../../../shared/geometry";
import { msg } from "../../../shared/i18n";
import { t } from "../../i18n";
import { Choose } from "../../ui/Choose";
import { moveFace, sceneBounds, showFloorPlan, sliceStorey, thinnestMetres } from "../actions";
import { storeysOf } from "../arrangement";
import { Hint, Range } from "../parts";
import { setView, useView, type Section } from "../view-store";
import { metres } from "../words";

const axisLabels = [msg("Left to right"), msg("Front to back"), msg("Bottom to top")];

export function SectionPanel(): ReactElement {
  const section = useView((state) => state.section);
  const mode = section === null ? "none" : section.floor === null ? "box" : "storey";
  const begin = {
    none: () => setView({ section: null }),
    box: () => setView({ section: { box: section?.box ?? sceneBounds(), floor: null } }),
    storey: showFloorPlan,
  };
  return (
    <>
      <ToggleButtonGroup
        exclusive
        fullWidth
        size="small"
        color="primary"
        value={mode}
        aria-label={t("Kind of section")}
        onChange={(_, chosen: typeof mode | null) => chosen && begin[chosen]()}
        sx={{ "& button": { py: 0.5 } }}
      >
        <ToggleButton value="none">{t("None")}</ToggleButton>
        <ToggleButton value="storey">{t("Storey")}</ToggleButton>
        <ToggleButton value="box">{t("Box")}</ToggleButton>
      </ToggleButtonGroup>
      {mode === "none" && (
        <Hint>{t("Slice a storey to read it as a floor plan, or cut a box out of the building.")}</Hint>
      )}
      {section && (mode === "box" ? <BoxControls box={section.box} /> : <StoreyControls section={section} />)}
    </>
  );
}

function BoxControls({ box }: { box: Bounds }): ReactElement {
  const [{ min, max }] = useState(sceneBounds);
  const sliders = axisLabels.map((label, axis) => (
    <Range<number[]>
      key={axis}
      label={t(label)}
      reading={metres(box.max[axis] - box.min[axis], 2)}
      getAriaLabel={(thumb) =>
        thumb === 0 ? t("{axis}: from", { axis: t(label) }) : t("{axis}: to", { axis: t(label) })
      }
      getAriaValueText={(value) => metres(value, 2)}
      {...{ min: min[axis], max: max[axis], step: thinnestMetres / 5, shiftStep: 0.5, disableSwap: true }}
      value={[box.min[axis], box.max[axis]]}
      onChange={(_, ends, thumb) => moveFace(thumb === 0 ? "min" : "max", axis, ends[thumb])}
    />
  ));
  return <>{sliders}</>;
}

export function StoreyControls({ section }: { section: Section }): ReactElement {
  const storeys = storeysOf(useView((state) => state.drawables));
  const [{ min, max }] = useState(sceneBounds);
  const floor = section.floor ?? 0;
  const cut = section.box.max[2] - floor;
  const options = storeys.map(({ name, height }, i): [number, string] => [
    height,
    `${name || t("Level {number}", { number: i + 1 })} · ${metres(height, 2)}`,
  ]);
  if (!storeys.some(({ height }) => height === floor)) options.push([floor, t("Own height")]);
  return (
    <>
      <Choose<string>
        label={t("Storey")}
        value={String(options.findIndex(([height]) => height === floor))}
        options={Object.fromEntries(options.map(([, label], index) => [index, label]))}
        onChange={(index) => sliceStorey(options[Number(index)][0])}
        dense
      />
      <Range<number>
        label={t("Floor level")}
        reading={metres(floor, 2)}
        min={min[2]}
        max={max[2]}
        step={0.05}
        shiftStep={0.5}
        value={floor}
        onChange={(_, height) => sliceStorey(height, cut)}
      />
      <Range<number>
        label={t("Cut above the floor")}
        reading={metres(cut, 2)}
        min={0.2}
        max={3}
        step={0.05}
        shiftStep={0.5}
        value={cut}
        onChange={(_, height) => sliceStorey(floor, height)}
      />
    </>
  );
}
