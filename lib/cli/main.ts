#!/usr/bin/env node
// Runs the command from a checkout. It is program.ts, of which the build makes one CommonJS file.
import { createRequire } from "node:module";

createRequire(import.meta.url)("../commonjs/program.js");
