"""A command that dies, floods its pipes or is no longer wanted."""

import os
import tempfile

import pytest
from support import ACCOUNTS, Job, accounts, wrap_command, write

from dfdl_spark import DfdlError


@pytest.fixture(scope="module")
def job(tmp_path_factory):
    return Job(write(tmp_path_factory.mktemp("data") / "a", accounts(40_000)), **ACCOUNTS, mode="PERMISSIVE")


@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("kill -9 $$", "killed by signal 9"),
        ('"$real" "$@"; kill -9 $$', "killed by signal 9"),
        ('"$real" "$@"; echo why >&2; exit 1', "ended with status 1\nwhy"),
        ('"$real" "$@" > "$0.out"; head -c $(($(wc -c < "$0.out") - 8)) "$0.out"', "did not give its whole output"),
        ("exit 0", "did not give its whole output"),
    ],
)
def test_a_child_that_dies_fails_its_task(job, tmp_path, monkeypatch, script, message):
    monkeypatch.setenv("PATH", wrap_command(tmp_path, script))
    with pytest.raises(DfdlError, match=message):
        job.rows()


def test_a_flood_of_messages_blocks_nothing(job, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", wrap_command(tmp_path, 'yes | head -c 1000000 >&2; exec "$real" "$@"'))
    assert len(job.rows()) == 40_000


def test_a_task_that_stops_early_leaves_nothing(job, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", wrap_command(tmp_path / "bin", 'echo $$ > "$0.pid"; exec "$real" "$@"'))
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    batches = job.reader.read(job.partitions[0])
    assert next(batches).num_rows < 40_000
    batches.close()
    with pytest.raises(ProcessLookupError):
        os.kill(int((tmp_path / "bin/dfdl.pid").read_text()), 0)
    assert os.listdir(tmp_path) == ["bin"]


def test_no_command(job, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(DfdlError, match="no dfdl on the PATH"):
        job.rows()
