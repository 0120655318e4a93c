import { useMemo } from "react";
import type { Message } from "../../shared/i18n";
import { pngDataUrl } from "../../shared/io";
import { coverCaption, coverSubjects, savedViewOf, type Cover } from "../../shared/preview";
import { callEngine } from "../engine/client";
import { useLoad } from "../engine/use-load";
import { useDeposit } from "../stores/deposit";

export interface ShownCover {
  /** Absent while it is being drawn, and if nothing can be. */
  url?: string;
  caption?: Message;
  /** The files that it shows. */
  fileIds: string[];
  loading: boolean;
}

/** The last one, so that a visit to another step does not draw it again. */
let last: { key: string; cover: Cover | null } | null = null;

/** The picture of the whole building, from the scans and models that have been read so far. */
export function useCover(): ShownCover {
  const files = useDeposit((deposit) => deposit.files);
  const alignments = useDeposit((deposit) => deposit.alignments);
  const subjects = useMemo(() => coverSubjects({ files, alignments }), [files, alignments]);
  const key = useMemo(() => JSON.stringify(subjects), [subjects]);
  const { failure } = useLoad(
    async (signal) => {
      if (last?.key === key) return;
      last = {
        key,
        cover: subjects.length > 0 ? await callEngine("preview", "cover", { subjects }, { signal }) : null,
      };
    },
    [key],
  );
  const cover = last?.key === key ? last.cover : null;
  const drawn = useMemo(() => cover && pngDataUrl(cover.png), [cover]);
  if (!cover || !drawn) return { fileIds: [], loading: last?.key !== key && subjects.length > 0 && !failure };
  const savedView = savedViewOf(cover, files);
  const url = savedView ? `data:image/png;base64,${savedView}` : drawn;
  return { url, caption: coverCaption(cover), fileIds: cover.fileIds, loading: false };
}
