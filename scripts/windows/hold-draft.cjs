// Loaded with node -r, this does what a virus scanner does: it opens the finished package and shares it with nobody,
// for HOLD_MS. The refusals are then the system's own, and each is printed.
const { closeSync, openSync, promises } = process.getBuiltinModule("node:fs");

/** libuv's UV_FS_O_EXLOCK, for which Node has no name. */
const unshared = 0x10000000;
const { rename } = promises;
let isHeld = false;

/** @type {typeof import("node:fs/promises").rename} */
promises.rename = async (from, to) => {
  if (!isHeld && String(from).includes(".datestone-partial")) {
    isHeld = true;
    const held = openSync(from, unshared);
    setTimeout(() => closeSync(held), Number(process.env.HOLD_MS)).unref();
  }
  try {
    await rename(from, to);
  } catch (error) {
    console.error(`rename refused: ${error}`);
    throw error;
  }
};
