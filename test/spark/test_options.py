"""Options are strings under names of any case, and a wrong one is an error."""

import pytest

from dfdl_spark.options import read_options

LEAST = {"path": "a", "dfdlSchema": "s.xsd", "records": "/r/n"}


def test_any_case():
    options = read_options({"PATH": "a", "dfdlschema": "s", "Stream": "True", "MODE": "permissive"})
    assert (options.paths, options.record_flags, options.corrupt_column) == (["a"], ["--stream"], "_corrupt_record")


@pytest.mark.parametrize(("text", "size"), [("100", 100), ("2k", 2048), ("128MB", 2**27), ("1GiB", 2**30)])
def test_sizes(text, size):
    assert read_options({**LEAST, "splitSize": text}).split_size == size


@pytest.mark.parametrize("text", ["/r/a, /r/b", '["/r/a", "/r/b"]', str(["/r/a", "/r/b"])])
def test_lists(text):
    assert read_options({**LEAST, "select": text}).select_flags == ["--select=/r/a", "--select=/r/b"]


def test_variables_keep_their_text():
    flags = read_options(
        {**LEAST, "variables": '{"{urn:x}a": 0.10000000000000000001, "b": true, "c": "=,"}'}
    ).data_flags
    assert flags[:3] == ["--variable={urn:x}a=0.10000000000000000001", "--variable=b=true", "--variable=c==,"]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"splitsise": "1"}, "no option 'splitsise'. Did you mean splitSize"),
        ({"splitSize": "0"}, "splitSize must be a number"),
        ({"mode": "DROPMALFORMED"}, "must be FAILFAST or PERMISSIVE"),
        ({"validate": "yes"}, "must be false or true"),
        ({"variables": "a"}, "must be a dict"),
        ({"select": "[1]"}, "must be a list of strings"),
        ({"recover": "/r/n"}, "needs the mode PERMISSIVE"),
        ({"dfdlSchema": ""}, "must name a DFDL schema"),
        ({"records": ""}, "Say what a row is"),
        ({"path": ""}, "a file, a folder or a glob"),
    ],
)
def test_refusals(change, message):
    with pytest.raises(ValueError, match=message):
        read_options({**LEAST, **change})
