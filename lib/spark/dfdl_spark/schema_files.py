"""The files of a schema, which are read on the driver and laid out again wherever a command needs them."""

import json
import os
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote, urlsplit

from .command import DfdlError, output_of
from .options import Options


@dataclass(frozen=True)
class SchemaFiles:
    """All paths are the driver's, and absolute."""

    main: str
    include_paths: list[str]
    contents: dict[str, bytes]
    #: Other paths of the files in `contents`. As links, they are still one document each.
    links: dict[str, str]

    @contextmanager
    def laid_out(self) -> Iterator[list[str]]:
        """Copies the files to their own paths below a temporary folder, and gives the flags that find them there."""
        with tempfile.TemporaryDirectory(prefix="dfdl-schema-") as root:
            for path, content in self.contents.items():
                _with_folder(root + path).write_bytes(content)
            for path, target in self.links.items():
                _with_folder(root + path).symlink_to(root + target)
            used = [root + path for path in self.include_paths if os.path.exists(root + path)]
            try:
                # With the root as the last include path, an absolute schemaLocation finds its copy.
                yield [f"--schema={root}{self.main}", *(f"--include-path={path}" for path in [*used, root])]
            except DfdlError as error:
                raise DfdlError(as_on_driver(str(error))) from error.__cause__


def as_on_driver(message: str) -> str:
    """Has a message name the schema's own files, not their copies."""
    return re.sub(re.escape(tempfile.gettempdir()) + r"/dfdl-schema-\w+", "", message)


def _with_folder(file: str) -> Path:
    Path(file).parent.mkdir(parents=True, exist_ok=True)
    return Path(file)


def _local_path(location: str) -> str:
    if location.startswith("file:"):
        return unquote(urlsplit(location).path)
    if "://" in location:
        raise ValueError(f"A schema and its include paths must be on the driver's own disk, and {location} is not.")
    return location


def _file_of(document: str) -> str:
    """The jar that holds a document, or else the document itself."""
    in_jar = re.match(r"(.*?\.jar)!/", document, re.IGNORECASE)
    return in_jar[1] if in_jar and os.path.isfile(in_jar[1]) else document


def read_schema_files(options: Options) -> SchemaFiles:
    include_paths = [os.path.abspath(_local_path(path)) for path in options.include_paths]
    flags = [f"--schema={_local_path(options.schema)}", *(f"--include-path={path}" for path in include_paths)]
    documents: list[str] = json.loads(output_of(["documents", *flags, *options.schema_flags]))
    first_paths: dict[str, str] = {}
    links: dict[str, str] = {}
    for file in map(_file_of, documents):
        first = first_paths.setdefault(os.path.realpath(file), file)
        if first != file:
            links[file] = first
    contents = {file: Path(file).read_bytes() for file in first_paths.values()}
    return SchemaFiles(documents[0], include_paths, contents, links)
