"""Which files a path means."""

import json
import os

import pytest
from support import ORDERS, write

from dfdl_spark.listing import list_files
from dfdl_spark.options import read_options

DATA = ["_day=1/e.dat", "a.dat", "b c.dat", "d[1].txt", "sub/c.dat"]


@pytest.fixture
def names_at(tmp_path, monkeypatch):
    for name in [*DATA, "_SUCCESS", ".a.dat.crc", "_temporary/x.dat", "f.dat._COPYING_"]:
        write(tmp_path / name, "x")
    write(tmp_path / "empty.dat", "")
    monkeypatch.chdir(tmp_path)

    def names_at(*paths, **options):
        given = {**ORDERS, **options, "paths": json.dumps([path.replace("$", str(tmp_path)) for path in paths])}
        return [os.path.relpath(file.path) for file in list_files(read_options(given))]

    return names_at


@pytest.mark.parametrize("prefix", ["", "$/", "file://$/", "file:$/", "fsspec+local://$/"])
@pytest.mark.parametrize(
    ("path", "names"),
    [
        ("", DATA),
        ("*", DATA),
        ("*.dat", ["a.dat", "b c.dat"]),
        ("?.dat", ["a.dat"]),
        ("[^a]*.dat", ["b c.dat"]),
        ("*/c.dat", ["sub/c.dat"]),
        ("{a.dat,sub/*,a.*}", ["a.dat", "sub/c.dat"]),
        ("d[1].txt", ["d[1].txt"]),
        ("_SUCCESS", ["_SUCCESS"]),
        ("empty.dat", []),
    ],
)
def test_paths(names_at, prefix, path, names):
    assert names_at(prefix + path) == names


def test_lists_and_filters(names_at):
    assert names_at("sub", "a.dat", "file://$/b%20c.dat") == ["sub/c.dat", "a.dat", "b c.dat"]
    assert names_at(".", recursiveFileLookup="false", pathGlobFilter="*.{dat,bin}") == ["a.dat", "b c.dat"]


@pytest.mark.parametrize("path", ["none.dat", "*.none", "none/*", "a.dat/*"])
def test_no_match(names_at, path):
    with pytest.raises(FileNotFoundError, match="No file or folder matches"):
        names_at("a.dat", path)
