"""Addresses, watches and protections, which have the same commands."""

from collections.abc import Iterator
from functools import partial

from gateway import PASSWORD
from member import TODAY, Member, Story

# The field that names an object of each kind.
KEYS = {
    "domain": "domain.name",
    "email": "email.address",
    "watch": "watch.id",
    "protection": "protection.id",
}


def details(kind: str, member: Member, reader: str) -> str:
    if kind == "email":
        return f"email.address: {member.address}; email.dest.address: {reader}@example.com"
    pattern = f"""{kind}.targets: domain, email
        {kind}.pattern.type: literal; {kind}.pattern.match: {member.id}"""
    if kind == "protection":
        return f"{pattern}; trademark.name: Books by {reader}; trademark.countrycode: LU"
    return f"""{pattern}; watch.report.address: {reader}@example.com
        watch.report.period.value: 1; watch.report.period.unit: w"""


def order(kind: str, member: Member) -> str:
    return f"{details(kind, member, 'alex')}; {member.order(kind)}"


def create(kind: str, member: Member) -> str:
    """Returns the field that names the new object."""
    response = member.do(f"{kind}.create", order(kind, member))
    return f"{KEYS[kind]}: {member.address if kind == 'email' else response[KEYS[kind]]}"


def leave(kind: str, verb: str, member: Member) -> Iterator[int]:
    yield TODAY
    if verb == "create":
        member.leave(f"{kind}.create", order(kind, member))
        return
    more = {
        "modify": f"{details(kind, member, 'sam')}; {kind}.authinfo: {PASSWORD}2",
        "status.modify": f"{kind}.status.add: member-delete-prohibited",
        "renew": "period.value: 1",
        "delete": "",
    }
    member.leave(f"{kind}.{verb}", f"{create(kind, member)}; {more[verb]}")


def sight(member: Member) -> Iterator[int]:
    """The watch has yet to report a registration."""
    yield TODAY
    create("watch", member)
    member.register()


STORIES: dict[str, Story] = {"watch-report": sight} | {
    f"{kind[:7]}-{verb[:6]}": partial(leave, kind, verb)
    for kind in ("email", "watch", "protection")
    for verb in ("create", "modify", "status.modify", "renew", "delete")
    if (kind, verb) != ("watch", "status.modify")
}
