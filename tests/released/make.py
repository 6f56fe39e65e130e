#!/usr/bin/env -S python3 -B
"""Keeps a release: stores that its program wrote, and what members see when it has finished them.

Usage: tests/released/make.py PROGRAM

Each story in `stories/` leaves a command in the queue. Triggers in the store then let all commands
run up to a chosen write, and the server is killed. The files go to `schema-N/` beside this script.
"""

import difflib
import shutil
import sys
from collections.abc import Callable, Iterator
from datetime import UTC, datetime, timedelta
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

import views
from gateway import Gateway, wait_for
from member import LAST_WEEK, LAST_YEAR, TODAY, TWO_MONTHS_AGO, Member
from registrar import Registrar
from stories import STORIES

HERE = Path(__file__).resolve().parent
CONFIGURATION = HERE / "eppgate.toml"

# A sandbox's clock is never behind the real one, so the stories take place far ahead.
FIRST_DAY = datetime(2201, 1, 1, tzinfo=UTC)
CRASH = FIRST_DAY + timedelta(days=TODAY, hours=6)
RESTART = FIRST_DAY + timedelta(days=TODAY, hours=12)


def tell_stories(gateway: Gateway) -> None:
    gateway.set_clock(FIRST_DAY)
    office = ["--email", "office@members.example", "--atp-stdin", "--secretariat"]
    gateway.run("member", "add", views.SECRETARIAT, *office)
    outsider = Registrar(gateway)
    stories = [iter(story(Member(gateway, outsider, id))) for id, story in STORIES.items()]
    awaited: dict[Iterator[int], int | None] = {story: next(story) for story in stories}
    previous = LAST_YEAR
    for day in (LAST_YEAR, TWO_MONTHS_AGO, LAST_WEEK, TODAY):
        gateway.run("clock", "advance", f"{day - previous}d")
        previous = day
        if day == TODAY:
            keep_mail(gateway)
        for story in stories:
            if awaited[story] == day:
                awaited[story] = next(story, None)


def keep_mail(gateway: Gateway) -> None:
    """From now on, outgoing mail stays in the store."""
    gateway.forbid("UPDATE ON outbox")


def stop_before_the_registry(gateway: Gateway) -> None:
    """Each command's first frame is marked as sent, and the registry never carries it out."""
    gateway.forbid("UPDATE OF journal ON queue", "OLD.journal IS NOT NULL")
    tables = "SELECT name FROM sqlite_schema WHERE type = 'table' AND name LIKE 'registry%'"
    for (table,) in gateway.sql(tables):
        for event in ("INSERT", "UPDATE", "DELETE"):
            gateway.forbid(f"{event} ON {table}")


def stop_before_the_response(gateway: Gateway) -> None:
    """The registry carries out all frames, and each command's last one stays marked as sent."""
    gateway.forbid("UPDATE OF journal ON queue", "NEW.journal IS NULL")


def crash(gateway: Gateway, queued: str, stop: Callable[[Gateway], None]) -> str:
    gateway.load(queued)
    gateway.set_clock(CRASH)
    gateway.forbid("DELETE ON queue")
    gateway.forbid("UPDATE OF trouble ON queue")
    keep_mail(gateway)
    stop(gateway)
    rounds = "SELECT id, round FROM queue WHERE waits_for IS NULL"
    before = dict(gateway.sql(rounds))
    with gateway.serving():
        # A command that is claimed for the second time has come as far as it can.
        wait_for(
            "each command's attempt",
            lambda: all(now > before.get(id, 0) + 1 for id, now in gateway.sql(rounds)),
        )
    gateway.allow_all()
    return gateway.dump()


def finish(gateway: Gateway, dump: str) -> str:
    gateway.load(dump)
    gateway.set_clock(RESTART)
    sent = "SELECT member, transaction_id FROM queue WHERE transaction_id LIKE 'step-%' ORDER BY id"
    pending = gateway.sql(sent)
    with gateway.serving():
        views.settle(gateway)
        seen = views.observe(gateway, dump, pending)
    gateway.run("audit")
    return seen


def make(program: Path, work: Path) -> None:
    gateways = (Gateway(program, work / str(number), CONFIGURATION) for number in count())
    gateway = next(gateways)
    with gateway.serving():
        tell_stories(gateway)
    gateway.allow_all()
    queued = gateway.dump()

    [(version,)] = gateway.sql("SELECT MAX(version) FROM migrations")
    folder = HERE / f"schema-{version}"
    folder.mkdir(exist_ok=True)
    shutil.copy(CONFIGURATION, folder)
    (folder / "restart.txt").write_text(f"{RESTART:%Y-%m-%dT%H:%M:%SZ}\n")
    for name, stop in (("lost", stop_before_the_registry), ("landed", stop_before_the_response)):
        dump = crash(next(gateways), queued, stop)
        seen = finish(next(gateways), dump)
        again = finish(next(gateways), dump)
        (folder / f"{name}.sql").write_text(dump)
        (folder / f"{name}.jsonl").write_text(seen)
        if seen != again:
            differences = difflib.unified_diff(seen.splitlines(), again.splitlines(), n=0)
            sys.exit("\n".join([f"two runs on {name}.sql differ:", *differences]))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with TemporaryDirectory() as temporary:
        make(Path(sys.argv[1]).resolve(), Path(temporary))
