import fc from "fast-check";

// Property tests try the same cases on every run, so a red run can be repeated. DATESTONE_SEED tries others.
fc.configureGlobal({ seed: Number(process.env.DATESTONE_SEED ?? 57) });
