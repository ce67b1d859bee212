// Lints, type-checks, installs and tests lib/spark/. It needs Python 3.11 and Java 17 or later, and installs the rest.
// Arguments go to pytest: with `-k "not cluster"`, no JVM starts.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { builtOnce } from "../../bench/support/cache.js";
import { jvmFlags, run, scratch } from "../support/programs.js";
import { inCheckout } from "../support/project.js";
import { everyType, nested, opened } from "../tables/formats.js";

const [source, tests] = ["lib/spark", "test/spark"].map(inCheckout);
const [bin, installed, formats] = ["bin", "installed", "formats"].map((name) => join(scratch, name));

const requirements = join(tests, "requirements.txt");
const environment = builtOnce("spark", [requirements], (target) => {
  execFileSync("python3", ["-m", "venv", target], { stdio: "inherit" });
  execFileSync(join(target, "bin/pip"), ["install", "--quiet", "-r", requirements], { stdio: "inherit" });
});

const env = {
  ...process.env,
  PATH: bin + delimiter + process.env.PATH,
  TMPDIR: scratch,
  PYTHONDONTWRITEBYTECODE: "1",
  JVM_FLAGS: jvmFlags.join(" "),
  TABLE_FORMATS: formats,
};
const python = (...args) => run(join(environment, "bin/python"), ["-m", ...args], { cwd: source, env });

mkdirSync(bin);
const command = `#!/bin/sh\nexec "${process.execPath}" "${inCheckout("dist/cli/main.js")}" "$@"\n`;
writeFileSync(join(bin, "dfdl"), command, { mode: 0o755 });

mkdirSync(formats);
for (const [name, format] of Object.entries({ everyType, nested })) {
  writeFileSync(join(formats, `${name}.xsd`), format.text);
  writeFileSync(join(formats, `${name}.bin`), (await opened(format)).data);
}

const ruffFlags = ["--no-cache", "--config", "pyproject.toml", source, tests];
await python("ruff", "check", ...ruffFlags);
await python("ruff", "format", "--check", ...ruffFlags);
await python("mypy", "--cache-dir", join(environment, "mypy-cache"), "dfdl_spark");
await python("pip", "install", "--quiet", "--no-deps", "--no-build-isolation", "--target", installed, source);
// Only pytest's own process finds the package, so Spark's workers must do without it.
const pytestFlags = ["-q", "-p", "no:cacheprovider", "-o", `pythonpath=${installed}`];
await run(join(environment, "bin/pytest"), [...pytestFlags, ...process.argv.slice(2), tests], { cwd: scratch, env });
