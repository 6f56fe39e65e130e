"""The released program as a server on loopback, with the store that it writes."""

import json
import os
import sqlite3
import subprocess
import time
import urllib.error
import urllib.request
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any

Fields = dict[str, str]

PASSWORD = "Example-Secret-1"
PATIENCE_SECONDS = 120


def fields(text: str) -> Fields:
    """Reads `key: value` pairs that are set apart by semicolons or line ends."""
    pairs = (part.split(":", 1) for part in text.replace("\n", ";").split(";") if part.strip())
    return {key.strip(): value.strip() for key, value in pairs}


def wait_for(what: str, is_so: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not is_so():
        if time.monotonic() > deadline:
            raise TimeoutError(f"gave up waiting for {what}")
        time.sleep(0.05)


class Gateway:
    def __init__(self, program: Path, data: Path, configuration: Path) -> None:
        self.program = program
        self.data = data
        self.listeners: dict[str, str] = {}
        data.mkdir()
        (data / "eppgate.toml").write_text(configuration.read_text())

    @contextmanager
    def serving(self) -> Iterator[None]:
        """Ends with SIGKILL, which leaves the store as a crash would."""
        flags = ["--http", "127.0.0.1:0", "--epp", "127.0.0.1:0", "--tcp", "off", "--smtp", "off"]
        with subprocess.Popen(
            [self.program, "serve", "--sandbox", "--data", self.data, *flags],
            stdout=subprocess.PIPE,
            text=True,
            env={"EPPGATE_LOG": "off"} | os.environ,
        ) as server:
            try:
                for line in server.stdout or []:
                    match line.split():
                        case ["listening", name, address]:
                            self.listeners[name] = address
                        case ["ready"]:
                            break
                yield
            finally:
                server.kill()

    def run(self, *arguments: str, stdin: str = PASSWORD) -> str:
        command = [str(self.program), *arguments, "--data", str(self.data)]
        finished = subprocess.run(command, input=stdin, capture_output=True, text=True, check=False)
        if finished.returncode != 0:
            raise RuntimeError(f"{arguments} failed: {finished.stdout}{finished.stderr}")
        return finished.stdout

    def post(self, request: Fields, *, waits: bool = True) -> Fields:
        """The response to a request or, if nobody waits for that, its acknowledge."""
        headers = {"Content-Type": "application/json"}
        if not waits:
            headers["Prefer"] = "respond-async"
        url = f"http://{self.listeners['http']}/payload"
        body = json.dumps({"payload.version": "2.0", "transaction.atp": PASSWORD} | request)
        opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        try:
            reply = opener.open(urllib.request.Request(url, body.encode(), headers))
        except urllib.error.HTTPError as refusal:
            reply = refusal
        with reply:
            response: Fields = json.load(reply)
        return response

    def connect(self) -> closing[sqlite3.Connection]:
        path = self.data / "store.db"
        return closing(sqlite3.connect(path, timeout=PATIENCE_SECONDS, isolation_level=None))

    def sql(self, statement: str, *parameters: object) -> list[Any]:
        with self.connect() as store:
            return store.execute(statement, parameters).fetchall()

    def dump(self) -> str:
        with self.connect() as store:
            return "".join(f"{statement}\n" for statement in store.iterdump())

    def load(self, dump: str) -> None:
        with self.connect() as store:
            store.executescript(dump)

    def set_clock(self, instant: datetime) -> None:
        offset = round((instant.timestamp() - time.time()) * 1000)
        self.sql("UPDATE clock SET offset_milliseconds = ?", offset)

    def forbid(self, event: str, condition: str = "1") -> None:
        """Makes such a write fail, as on a full disk. The server keeps trying."""
        name = f"forbidden_{time.monotonic_ns()}"
        failure = "SELECT RAISE(ABORT, 'forbidden')"
        self.sql(f"CREATE TRIGGER {name} BEFORE {event} WHEN {condition} BEGIN {failure}; END")

    def allow_all(self) -> None:
        for (name,) in self.sql("SELECT name FROM sqlite_schema WHERE name LIKE 'forbidden%'"):
            self.sql(f"DROP TRIGGER {name}")
