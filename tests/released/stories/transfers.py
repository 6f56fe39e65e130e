"""Transfers of domains and addresses: in, out and between members."""

from collections.abc import Iterator
from functools import partial

from gateway import PASSWORD
from member import LAST_WEEK, TODAY, TWO_MONTHS_AGO, Member, Story

from . import names


def own(kind: str, member: Member) -> str:
    return member.register() if kind == "domain" else names.create(kind, member)


def asking(kind: str, name: str) -> str:
    return f"{name}; {kind}.authinfo: {PASSWORD}; period.value: 1"


def foreign(member: Member) -> str:
    member.outsider.register(member.domain)
    return f"domain.name: {member.domain}"


def request(member: Member) -> Iterator[int]:
    yield TWO_MONTHS_AGO
    name = foreign(member)
    yield TODAY
    member.leave("domain.transfer.request", asking("domain", name))


def cancel(member: Member) -> Iterator[int]:
    yield TWO_MONTHS_AGO
    name = foreign(member)
    yield TODAY
    member.do("domain.transfer.request", asking("domain", name))
    member.leave("domain.transfer.cancel", f"{name}; cancel.reason: A change of mind")


def arrive(command: str, member: Member) -> Iterator[int]:
    """The other registrar has approved. The gateway takes over, and then sets the servers."""
    yield TWO_MONTHS_AGO
    name = foreign(member)
    yield TODAY
    servers = f"ns.1.name: {member.id}.example.net"
    member.do("domain.transfer.request", f"{asking('domain', name)}; {servers}")
    member.hold(command)
    member.outsider.transfer("approve", member.domain)
    member.await_held(command)


def reject(kind: str, member: Member) -> Iterator[int]:
    yield TWO_MONTHS_AGO
    name = own(kind, member)
    yield TODAY
    member.outsider.transfer("request", name.removeprefix(f"{names.KEYS[kind]}: "))
    member.await_message("transfer.start")
    answer = "transfer.reply: reject; transfer.reply.reason: fraud"
    member.leave(f"{kind}.transfer.reply", f"{name}; {answer}")


def hand_over(kind: str, member: Member) -> Iterator[int]:
    """Five days of silence have approved another member's request."""
    yield TWO_MONTHS_AGO
    rival = member.rival()
    name = own(kind, member)
    yield LAST_WEEK
    rival.do(f"{kind}.transfer.request", asking(kind, name))
    for side in (member, rival):
        side.hold(f"{kind}.transfer.proceed")


def repel(kind: str, member: Member) -> Iterator[int]:
    """Another registrar asks for what another member has asked for."""
    yield TWO_MONTHS_AGO
    name = own(kind, member)
    yield TODAY
    member.rival().do(f"{kind}.transfer.request", asking(kind, name))
    member.hold(f"{kind}.transfer.repel")
    member.outsider.transfer("request", name.removeprefix(f"{names.KEYS[kind]}: "))
    member.await_held(f"{kind}.transfer.repel")


def foreign_address(member: Member) -> str:
    content = f"<name>{member.address}</name><fwdTo>robin@example.org</fwdTo>"
    member.outsider.create("email", f"{content}<registrant>outsider</registrant>")
    return f"email.address: {member.address}"


def request_address(member: Member) -> Iterator[int]:
    yield TWO_MONTHS_AGO
    name = foreign_address(member)
    yield TODAY
    member.leave("email.transfer.request", asking("email", name))


def cancel_address(member: Member) -> Iterator[int]:
    yield TWO_MONTHS_AGO
    name = foreign_address(member)
    yield TODAY
    member.do("email.transfer.request", asking("email", name))
    member.leave("email.transfer.cancel", name)


STORIES: dict[str, Story] = {
    "in-request": request,
    "in-cancel": cancel,
    "in-arrive": partial(arrive, "domain.transfer.proceed"),
    "in-delegate": partial(arrive, "domain.transfer.delegate"),
    "email-request": request_address,
    "email-cancel": cancel_address,
    "domain-reject": partial(reject, "domain"),
    "domain-move": partial(hand_over, "domain"),
    "domain-repel": partial(repel, "domain"),
    "email-reject": partial(reject, "email"),
    "email-move": partial(hand_over, "email"),
    "email-repel": partial(repel, "email"),
}
