import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import Typography from "@mui/material/Typography";
import { useEffect, useMemo, useState, type ReactElement } from "react";
import { callEngine } from "../../engine/client";
import { useLoad } from "../../engine/use-load";
import { t } from "../../i18n";
import { Facts } from "../../ui/Facts";
import { FailureAlert } from "../../ui/FailureAlert";
import { zoomToElements } from "../actions";
import { Hint } from "../parts";
import { pathTo, shownRows, treeOf, type TreeRow } from "../tree-rows";
import { changeDrawable, modelDrawables, setHidden, setView, useView, type ShownModel } from "../view-store";
import { elementName } from "../words";
import { ModelTree } from "./ModelTree";

export function ModelPanel(): ReactElement {
  const models = modelDrawables(useView((state) => state.drawables));
  const selection = useView((state) => state.selection);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a drawable's model never changes
  const tree = useMemo(() => models.map(treeOf), [models.map(({ id }) => id).join()]);
  const [opened, setOpened] = useState<ReadonlyMap<string, boolean>>(new Map());
  const [groupKey, setGroupKey] = useState<string | null>(null);
  const rows = useMemo(() => shownRows(tree, opened), [tree, opened]);
  const path = useMemo(
    () =>
      pathTo(tree, (row) =>
        selection ? row.drawableId === selection.drawableId && row.id === selection.part : row.key === groupKey,
      ),
    [tree, selection, groupKey],
  );
  useEffect(
    () => setOpened((before) => new Map([...before, ...path.slice(0, -1).map(({ key }) => [key, true] as const)])),
    [path],
  );

  const chosen = path.at(-1);
  const drawableOf = (row: TreeRow): ShownModel => models.find(({ id }) => id === row.drawableId) as ShownModel;
  const isHidden = (row: TreeRow): boolean =>
    row.elements.length > 0 && row.elements.every((id) => drawableOf(row).hidden.has(id));
  const zoom = (row: TreeRow): void => zoomToElements(drawableOf(row), row.elements);
  const selectedIn = models.find(({ id }) => id === selection?.drawableId);

  function choose({ key, id, drawableId }: TreeRow): void {
    setGroupKey(id === null ? key : null);
    setView({ selection: id === null ? null : { drawableId, part: id } });
  }

  function isolate(row: TreeRow): void {
    const kept = new Set(row.elements);
    for (const { id, model } of models) {
      changeDrawable(id, {
        hidden: new Set(
          model.elements.map((element) => element.id).filter((element) => id !== row.drawableId || !kept.has(element)),
        ),
      });
    }
    zoom(row);
  }

  return (
    <>
      <ModelTree
        {...{ rows, isHidden }}
        current={rows.findIndex(({ key }) => key === chosen?.key)}
        onChoose={choose}
        onZoom={zoom}
        onOpen={({ key }, open) => setOpened(new Map(opened).set(key, open))}
      />
      <Box
        sx={{ display: "flex", flexWrap: "wrap", gap: 0.5, "& button": { flex: "1 1 auto", minWidth: 0, px: 0.75 } }}
      >
        <Button
          size="small"
          variant="outlined"
          disabled={!chosen?.elements.length}
          onClick={() => chosen && isolate(chosen)}
        >
          {t("Isolate")}
        </Button>
        <Button
          size="small"
          variant="outlined"
          disabled={!chosen?.elements.length}
          onClick={() => chosen && setHidden(drawableOf(chosen), chosen.elements, !isHidden(chosen))}
        >
          {chosen && isHidden(chosen) ? t("Show") : t("Hide")}
        </Button>
        <Button
          size="small"
          variant="outlined"
          disabled={models.every(({ hidden }) => hidden.size === 0)}
          onClick={() => models.forEach(({ id }) => changeDrawable(id, { hidden: new Set() }))}
        >
          {t("Show all")}
        </Button>
      </Box>
      {selection && selectedIn ? (
        <Properties modelPath={selectedIn.file.source} id={selection.part} />
      ) : (
        <Hint>{t("Click an element in the view or in the tree to see its properties.")}</Hint>
      )}
    </>
  );
}

function Properties({ modelPath, id }: { modelPath: string; id: number }): ReactElement | null {
  const { value, failure } = useLoad(
    (signal) => callEngine("model", "elementProperties", { modelPath, id }, { signal }),
    [modelPath, id],
  );
  if (failure) return <FailureAlert failure={failure} />;
  if (!value) return null;
  return (
    <Box
      role="group"
      tabIndex={0}
      aria-label={t("Properties")}
      sx={{
        "&&": { flexShrink: 1 },
        minHeight: 90,
        overflowY: "auto",
        mx: -1.5,
        px: 1.5,
        overflowWrap: "anywhere",
        "& dl": { fontSize: 12, gap: "2px 8px", gridTemplateColumns: "minmax(0, 1fr) minmax(0, 1fr)" },
      }}
    >
      <Typography variant="h4" component="h3">
        {elementName(value)}
      </Typography>
      <Hint>{`${value.type} #${value.id}`}</Hint>
      {value.groups.map(({ name, builtIn, properties }, i) => (
        <div key={i}>
          <Typography variant="caption" component="h4" sx={{ fontWeight: 600, mt: 1 }}>
            {builtIn ? t(name) : name}
          </Typography>
          <Facts facts={properties.map((property) => [property.name, property.value])} />
        </div>
      ))}
    </Box>
  );
}
