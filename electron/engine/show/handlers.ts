import type { Handlers, showCalls } from "../../../shared/contract";
import { withSourceFile } from "../io";
import { showFile } from "./show-file";

export const handlers: Handlers<typeof showCalls> = {
  show: (request, { signal }) => withSourceFile(request.path, (file) => showFile(file, request, signal)),
  range: ({ path, offset, length }) => withSourceFile(path, (file) => file.read(offset, length)),
};
