"""Runs the command `dfdl`."""

import subprocess
import tempfile
import threading
from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager, suppress
from typing import IO

Chunks = Generator[bytes, None, None]

#: Exit statuses of the command.
BAD_DATA = 1
USAGE = 2

_MOST_MESSAGE_BYTES = 8192


class DfdlError(Exception):
    """Bad data, a bad schema, or a `dfdl` that did not finish its work."""


class Child:
    """A running command. No pipe can fill and block it: a thread feeds it, and its messages go to a file."""

    def __init__(self, arguments: list[str], chunks: Chunks | None, messages: IO[bytes]) -> None:
        try:
            self._process = subprocess.Popen(
                ["dfdl", *arguments], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=messages
            )
        except FileNotFoundError:
            raise DfdlError("There is no dfdl on the PATH. The driver and every executor need it.") from None
        assert self._process.stdin and self._process.stdout
        self.output = self._process.stdout
        self._command = arguments[0]
        self._messages = messages
        self._input_error: Exception | None = None
        self._feeder = threading.Thread(target=self._feed, args=(chunks, self._process.stdin), daemon=True)
        self._feeder.start()

    def _feed(self, chunks: Chunks | None, pipe: IO[bytes]) -> None:
        try:
            if chunks is not None:
                with closing(chunks):
                    _copy(chunks, pipe)
        except Exception as error:
            # It is noted before the pipe closes, which the command takes for the end of the data.
            self._input_error = error
        finally:
            with suppress(BrokenPipeError):
                pipe.close()

    def check_input(self) -> None:
        """Raises if the input broke off. What the command gave since then must not be used."""
        if self._input_error is not None:
            raise DfdlError(f"cannot read the data: {self._input_error}") from self._input_error

    def wait(self) -> int:
        """Takes no more output, and gives the exit status."""
        self.output.close()
        status = self._process.wait()
        self.check_input()
        return status

    def messages(self) -> str:
        """The end of what it wrote to standard error."""
        size = self._messages.seek(0, 2)
        self._messages.seek(max(0, size - _MOST_MESSAGE_BYTES))
        return self._messages.read().decode(errors="replace").strip()

    def failure(self) -> DfdlError:
        status = self.wait()
        if status < 0:
            ending = f"was killed by signal {-status}"
        elif status > 0:
            ending = f"ended with status {status}"
        else:
            ending = "did not give its whole output"
        return DfdlError(f"dfdl {self._command} {ending}\n{self.messages()}".strip())

    def stop(self) -> None:
        self._process.kill()
        self.output.close()
        self._process.wait()
        self._feeder.join()


def _copy(chunks: Chunks, pipe: IO[bytes]) -> None:
    for chunk in chunks:
        try:
            pipe.write(chunk)
        except BrokenPipeError:
            return  # The command has what it needs, or its status will say what went wrong.


@contextmanager
def running(arguments: list[str], chunks: Chunks | None = None) -> Iterator[Child]:
    with tempfile.TemporaryFile() as messages:
        child = Child(arguments, chunks, messages)
        try:
            yield child
        finally:
            child.stop()


def output_of(arguments: list[str]) -> bytes:
    """Of a command that takes no input, and must succeed."""
    with running(arguments) as child:
        output = child.output.read()
        if child.wait() != 0:
            raise child.failure()
        return output
