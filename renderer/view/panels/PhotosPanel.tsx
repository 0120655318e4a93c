import Button from "@mui/material/Button";
import Dialog from "@mui/material/Dialog";
import DialogActions from "@mui/material/DialogActions";
import DialogTitle from "@mui/material/DialogTitle";
import LinearProgress from "@mui/material/LinearProgress";
import { useEffect, useLayoutEffect, useState, type ReactElement } from "react";
import type { Pose } from "../../../shared/cloud/geometry";
import { chain } from "../../../shared/cloud/spatial/pose";
import type { RepresentationSummary } from "../../../shared/e57/summary";
import { msg } from "../../../shared/i18n/message";
import { useLoad } from "../../engine/use-load";
import { format, t } from "../../i18n";
import { currentDeposit } from "../../stores/deposit";
import { FailureAlert } from "../../ui/FailureAlert";
import { TwoLines } from "../../ui/TwoLines";
import { VirtualList } from "../../ui/VirtualList";
import { matrixOf } from "../../viewer/layer";
import { PhotoOverlay } from "../../viewer/overlays";
import { loadPhoto } from "../load-photo";
import { Range } from "../parts";
import { poseOf } from "../scene";
import { theViewer } from "../session";
import { scanLayers, setView, useView, type ScanLayer } from "../view-store";
import { imageName } from "../words";

const kindLabels = {
  visualReference: msg("Reference picture"),
  pinhole: msg("Photograph"),
  spherical: msg("Spherical panorama"),
  cylindrical: msg("Cylindrical panorama"),
};
const rowPixels = 42;

const leave = (): void => setView({ photo: null });

export function PhotosPanel(): ReactElement {
  const layers = useView((state) => state.layers);
  const photo = useView((state) => state.photo);
  const items = scanLayers(layers).flatMap((layer) =>
    layer.info.images.map((image, part) => ({ layer, part, kind: image.representations.at(0)?.kind })),
  );
  const current = items.findIndex(({ layer, part }) => layer.id === photo?.layerId && part === photo.part);
  return (
    <>
      <div style={{ display: "flex", height: rowPixels * Math.min(items.length, 5.5), margin: "0 -12px" }}>
        <VirtualList
          label={t("Photographs")}
          {...{ items, current }}
          rowHeight={rowPixels}
          keyOf={({ layer, part }) => layer.id + part}
          onMove={(i) => setView({ photo: { layerId: items[i].layer.id, part: items[i].part } })}
        >
          {({ layer, part, kind }) => (
            <TwoLines first={imageName(layer.info, part)} second={kind ? t(kindLabels[kind]) : ""} />
          )}
        </VirtualList>
      </div>
      {current >= 0 && <Photo key={current} layer={items[current].layer} index={items[current].part} />}
    </>
  );
}

function Photo({ layer, index }: { layer: ScanLayer; index: number }): ReactElement {
  const { value: bitmap, failure } = useLoad((signal) => loadPhoto(layer, index, signal), [layer.id, index]);
  const { pose, representations } = layer.info.images[index];
  const [scenePose] = useState(() => {
    const toScene = poseOf(useView.getState(), currentDeposit(), layer);
    return pose && toScene && chain(pose, toScene);
  });
  if (failure) return <FailureAlert failure={failure} />;
  if (!bitmap) return <LinearProgress aria-label={t("Reading the image")} />;
  const [image] = representations;
  if (!scenePose || image.kind === "visualReference")
    return <FlatPhoto bitmap={bitmap} name={imageName(layer.info, index)} />;
  return <PhotoInPlace bitmap={bitmap} image={image} pose={scenePose} />;
}

/** Stands where the picture was taken, and lays it over the points. */
function PhotoInPlace({
  bitmap,
  image,
  pose,
}: {
  bitmap: ImageBitmap;
  image: RepresentationSummary;
  pose: Pose;
}): ReactElement {
  const [opacity, setOpacity] = useState(1);
  const [overlay] = useState(() => new PhotoOverlay(bitmap, image, matrixOf(pose)));
  useLayoutEffect(() => theViewer().visit(overlay), [overlay]);
  useEffect(() => {
    overlay.opacity = opacity;
    theViewer().redraw();
  }, [overlay, opacity]);
  return (
    <>
      <Range<number>
        label={t("Picture over the points")}
        reading={format().percent(opacity)}
        min={0}
        max={1}
        step={0.05}
        value={opacity}
        onChange={(_, share) => setOpacity(share)}
      />
      <Button size="small" variant="outlined" onClick={leave}>
        {t("Leave the station")}
      </Button>
    </>
  );
}

/** For a picture that does not say where it was taken. */
function FlatPhoto({ bitmap, name }: { bitmap: ImageBitmap; name: string }): ReactElement {
  const draw = (canvas: HTMLCanvasElement | null): void => canvas?.getContext("2d")?.drawImage(bitmap, 0, 0);
  return (
    <Dialog open onClose={leave} maxWidth="lg">
      <DialogTitle>{name}</DialogTitle>
      <canvas
        ref={draw}
        role="img"
        aria-label={name}
        width={bitmap.width}
        height={bitmap.height}
        style={{ maxWidth: "calc(100% - 48px)", maxHeight: "65vh", margin: "0 24px", objectFit: "contain" }}
      />
      <DialogActions>
        <Button onClick={leave}>{t("Close")}</Button>
      </DialogActions>
    </Dialog>
  );
}
