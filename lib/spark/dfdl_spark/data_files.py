"""Reads a file of data, on any file system that pyarrow opens."""

import posixpath
from dataclasses import dataclass

from pyarrow.fs import FileSystem, LocalFileSystem

from .command import Chunks

_CHUNK_BYTES = 2**20
_CODECS = {".gz": "gzip", ".gzip": "gzip", ".bz2": "bz2", ".lz4": "lz4", ".zst": "zstd", ".zstd": "zstd"}


def open_file_system(uri: str | None) -> FileSystem:
    return LocalFileSystem() if uri is None else FileSystem.from_uri(uri)[0]


def codec_of(path: str, compression: str) -> str | None:
    if compression == "auto":
        return _CODECS.get(posixpath.splitext(path)[1].lower())
    return None if compression == "none" else compression


@dataclass(frozen=True)
class DataFile:
    #: A URI on its file system, or None for the local one. Each machine opens that with its own credentials.
    file_system: str | None
    path: str
    size: int
    codec: str | None

    def chunks(self, start: int = 0, end: int | None = None) -> Chunks:
        """The data from `start`, as far as `end` or its own end. A compressed file gives all of its data."""
        file_system = open_file_system(self.file_system)
        if self.codec is not None:
            with file_system.open_input_stream(self.path, compression=self.codec) as stream:
                while chunk := stream.read(_CHUNK_BYTES):
                    yield chunk
            return
        with file_system.open_input_file(self.path) as file:
            if file.size() != self.size:
                raise OSError(f"it has {file.size()} bytes, and had {self.size} when the job was planned")
            file.seek(start)
            left = (self.size if end is None else min(end, self.size)) - start
            while left > 0:
                chunk = file.read(min(left, _CHUNK_BYTES))
                if not chunk:
                    raise OSError(f"it ended {left} bytes early")
                left -= len(chunk)
                yield chunk
