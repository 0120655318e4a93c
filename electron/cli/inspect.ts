import type { Command } from "commander";
import type { Run } from "./command";

export function register(_program: Command, _run: Run): void {}
