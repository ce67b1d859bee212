"""From Spark's options, which are strings under names of any case, to checked values."""

import ast
import difflib
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass

_NAMES = (
    "path",
    "paths",
    "pathGlobFilter",
    "recursiveFileLookup",
    "compression",
    "splitSize",
    "dfdlSchema",
    "includePaths",
    "root",
    "dialect",
    "tunables",
    "limits",
    "plugins",
    "records",
    "stream",
    "select",
    "variables",
    "validate",
    "byteOrderMark",
    "mode",
    "columnNameOfCorruptRecord",
    "recover",
)


@dataclass(frozen=True)
class Options:
    paths: list[str]
    name_filter: str | None
    recursive: bool
    compression: str
    split_size: int
    schema: str
    include_paths: list[str]
    #: For every command. Those that name the schema's files are not among them.
    schema_flags: list[str]
    #: For `columns`, `split` and `parse`.
    record_flags: list[str]
    #: For `columns` and `parse`.
    select_flags: list[str]
    #: For `split` and `parse`.
    data_flags: list[str]
    #: The column for bad records. With none, they fail the job.
    corrupt_column: str | None
    recover: str | None


def _literal(text: str) -> object:
    """JSON, or what PySpark makes of a list or a dict. Numbers in JSON keep their digits. None for other text."""
    try:
        return json.loads(text, parse_float=str)
    except ValueError:
        try:
            return ast.literal_eval(text)
        except (ValueError, SyntaxError):
            return None


class _Given:
    def __init__(self, options: Mapping[str, str]) -> None:
        known = {name.lower(): name for name in _NAMES}
        for name in options:
            if name.lower() not in known:
                nearest = difflib.get_close_matches(name.lower(), known, n=1)
                hint = f"Did you mean {known[nearest[0]]}?" if nearest else f"It has {', '.join(_NAMES)}."
                raise ValueError(f"The format dfdl has no option {name!r}. {hint}")
        self._values = {known[name.lower()]: value for name, value in options.items()}

    def _refusal(self, name: str, expected: str) -> ValueError:
        return ValueError(f"The option {name} must be {expected}, not {self._values[name]!r}.")

    def text(self, name: str) -> str | None:
        return self._values.get(name)

    def choice(self, name: str, default: str, *others: str) -> str:
        value = self._values.get(name, default).lower()
        for each in (default, *others):
            if each.lower() == value:
                return each
        raise self._refusal(name, " or ".join((default, *others)))

    def is_set(self, name: str) -> bool:
        return self.choice(name, "false", "true") == "true"

    def size(self, name: str, default: str) -> int:
        parts = re.fullmatch(r"([1-9][0-9]{0,14}) ?(?:([kmg])i?)?b?", self._values.get(name, default).lower())
        if parts is None:
            raise self._refusal(name, "a number of bytes above 0, perhaps with K, M or G")
        return int(parts[1]) << {None: 0, "k": 10, "m": 20, "g": 30}[parts[2]]

    def texts(self, name: str) -> list[str]:
        text = self._values.get(name, "").strip()
        if not text.startswith(("[", "(")):
            return [each.strip() for each in text.split(",") if each.strip()]
        items = _literal(text)
        if not isinstance(items, list | tuple) or not all(isinstance(each, str) for each in items):
            raise self._refusal(name, "a list of strings")
        return list(items)

    def bindings(self, name: str) -> list[str]:
        """Each as NAME=VALUE."""
        pairs = _literal(self._values.get(name, "{}"))
        if not isinstance(pairs, dict) or not all(isinstance(each, str | int | float) for each in pairs.values()):
            raise self._refusal(name, 'a dict or a JSON object, such as {"name": "value"}')
        return [f"{key}={json.dumps(value) if isinstance(value, bool) else value}" for key, value in pairs.items()]


def _flags(flag: str, *values: str | None) -> list[str]:
    return [f"{flag}={value}" for value in values if value is not None]


def _corrupt_column(given: _Given) -> str | None:
    if given.choice("mode", "FAILFAST", "PERMISSIVE") == "PERMISSIVE":
        return given.text("columnNameOfCorruptRecord") or "_corrupt_record"
    if given.text("recover") is not None:
        raise ValueError("The option recover needs the mode PERMISSIVE.")
    return None


def read_options(options: Mapping[str, str]) -> Options:
    given = _Given(options)
    schema, path = given.text("dfdlSchema"), given.text("path")
    paths = ([path] if path else []) + given.texts("paths")
    if not schema:
        raise ValueError("The option dfdlSchema must name a DFDL schema.")
    if not given.text("records") and not given.is_set("stream"):
        raise ValueError("Say what a row is: give the option records a path, or set the option stream.")
    if not paths:
        raise ValueError("Give load() a file, a folder or a glob.")
    return Options(
        paths=paths,
        name_filter=given.text("pathGlobFilter"),
        recursive=given.choice("recursiveFileLookup", "true", "false") == "true",
        compression=given.choice("compression", "auto", "none", "gzip", "bz2", "lz4", "zstd"),
        split_size=given.size("splitSize", "64M"),
        schema=schema,
        include_paths=given.texts("includePaths"),
        schema_flags=[
            *_flags("--root", given.text("root")),
            *_flags("--dialect", given.text("dialect")),
            *_flags("--tunable", *given.bindings("tunables")),
            *_flags("--limit", *given.bindings("limits")),
            *_flags("--plugin", *given.texts("plugins")),
        ],
        record_flags=_flags("--records", given.text("records")) + (["--stream"] if given.is_set("stream") else []),
        select_flags=_flags("--select", *given.texts("select")),
        data_flags=[
            *_flags("--variable", *given.bindings("variables")),
            f"--byte-order-mark={given.choice('byteOrderMark', 'consume', 'keep')}",
            *(["--validate"] if given.is_set("validate") else []),
        ],
        corrupt_column=_corrupt_column(given),
        recover=given.text("recover"),
    )
