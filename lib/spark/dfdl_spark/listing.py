"""From the paths that `load` was given to the files that they mean."""

import os
import posixpath
import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from urllib.parse import quote, unquote

from pyarrow.fs import FileInfo, FileSelector, FileSystem, FileType

from .data_files import DataFile, codec_of, open_file_system
from .options import Options

# A question mark starts the settings of a file system only before `name=`. Any other is part of a glob.
_URI = r"(?s)(?P<scheme>[A-Za-z][\w+.-]+):(?P<host>//[^/?]*|(?=/))(?P<path>.*?)(?P<settings>\?\w+=.*)?"


def _locate(location: str) -> tuple[str | None, str]:
    """A URI that opens the file system, and the path within it."""
    parts = re.fullmatch(_URI, location)
    if parts is None:
        return None, os.path.abspath(location)
    scheme = "s3" if parts["scheme"] == "s3a" else parts["scheme"]
    # pyarrow's own file systems want a path with its spaces and brackets escaped. Those of fsspec take it as it is.
    path = parts["path"] if scheme.startswith("fsspec+") else quote(unquote(parts["path"]))
    uri = f"{scheme}:{parts['host']}{path}{parts['settings'] or ''}"
    return uri, FileSystem.from_uri(uri)[1].rstrip("/") or "/"


def _alternatives(glob: str) -> list[str]:
    """`a{b,c}` stands for `ab` and `ac`."""
    braces = re.search(r"\{([^{}]*)\}", glob)
    if braces is None:
        return [glob]
    before, after = glob[: braces.start()], glob[braces.end() :]
    return [each for choice in braces[1].split(",") for each in _alternatives(before + choice + after)]


def _matches(name: str, glob: str) -> bool:
    return any(fnmatchcase(name, each.replace("[^", "[!")) for each in _alternatives(glob))


def _is_hidden(name: str) -> bool:
    """As in Spark, for which `_day=1` is the folder of a partition, and `_SUCCESS` is no data."""
    return name.startswith(".") or (name.startswith("_") and "=" not in name) or name.endswith("._COPYING_")


def _entries(file_system: FileSystem, folder: str) -> list[FileInfo]:
    entries = file_system.get_file_info(FileSelector(folder))
    return sorted((each for each in entries if not _is_hidden(each.base_name)), key=lambda each: each.path)


def _expand(file_system: FileSystem, glob: str) -> list[FileInfo]:
    """What a glob without braces matches. A path that exists means itself, whatever its characters."""
    itself = file_system.get_file_info(glob)
    if itself.type != FileType.NotFound:
        return [itself]
    if not re.search(r"[*?[]", glob):
        return []
    parent, name = posixpath.split(glob)
    folders = [each.path for each in _expand(file_system, parent) if each.type == FileType.Directory]
    if re.search(r"[*?[]", name):
        return [each for folder in folders for each in _entries(file_system, folder) if _matches(each.base_name, name)]
    return [each for folder in folders for each in _expand_name(file_system, folder, name)]


def _expand_name(file_system: FileSystem, folder: str, name: str) -> list[FileInfo]:
    entry = file_system.get_file_info(posixpath.join(folder, name))
    return [] if entry.type == FileType.NotFound else [entry]


def _files_in(file_system: FileSystem, folder: str, recursive: bool) -> Iterator[FileInfo]:
    for entry in _entries(file_system, folder):
        if entry.type != FileType.Directory:
            yield entry
        elif recursive:
            yield from _files_in(file_system, entry.path, recursive)


def _files_at(location: str, options: Options) -> Iterator[DataFile]:
    uri, path = _locate(location)
    file_system = open_file_system(uri)
    globs = _alternatives(path) if file_system.get_file_info(path).type == FileType.NotFound else [path]
    found = {entry.path: entry for glob in globs for entry in _expand(file_system, glob)}
    if not found:
        raise FileNotFoundError(f"No file or folder matches {path}")
    for entry in found.values():
        is_folder = entry.type == FileType.Directory
        for file in _files_in(file_system, entry.path, options.recursive) if is_folder else [entry]:
            if options.name_filter is not None and not _matches(file.base_name, options.name_filter):
                continue
            if file.type != FileType.File:
                raise OSError(f"{file.path} is not a regular file")
            if file.size != 0:
                yield DataFile(uri, file.path, file.size, codec_of(file.path, options.compression))


def list_files(options: Options) -> list[DataFile]:
    """Those that hold data, in the order of the paths and then of their names."""
    return [file for location in options.paths for file in _files_at(location, options)]
