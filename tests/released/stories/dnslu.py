"""The commands that have plans of their own at DNS-LU."""

from collections.abc import Iterator

from member import LAST_WEEK, LU_SERVERS, TODAY, TWO_MONTHS_AGO, Member, Story, person

from .domains import REPORT


def create_holder(member: Member) -> Iterator[int]:
    yield TODAY
    holder = "registry.id: dnsLu; contact.type: registrant; contact.disclose: name"
    member.leave("contact.create", f"{person(member.id)}; {holder}")


def create(member: Member) -> Iterator[int]:
    yield TODAY
    order = f"{member.order_at_lu()}; {LU_SERVERS}"
    member.leave("domain.create", f"domain.name: {member.id}.lu; {order}")


def await_registry(member: Member) -> Iterator[int]:
    """The command is answered, and the registry has yet to decide."""
    yield TODAY
    member.register_at_lu()


def modify(member: Member) -> Iterator[int]:
    yield TWO_MONTHS_AGO
    name = member.register_at_lu()
    yield TODAY
    servers = f"{LU_SERVERS}; ns.2.name: c.dns.example"
    member.leave("domain.modify", f"{name}; update: nameservers; {servers}")


def delete(member: Member) -> Iterator[int]:
    yield TWO_MONTHS_AGO
    name = member.register_at_lu()
    yield TODAY
    member.leave("domain.delete", f"{name}; deletion.date: 2202-03-01")


def restore(member: Member) -> Iterator[int]:
    yield TWO_MONTHS_AGO
    name = member.register_at_lu()
    yield TODAY
    member.do("domain.delete", name)
    member.leave("domain.restore", f"{name}; {REPORT}")


def request(member: Member) -> Iterator[int]:
    yield TWO_MONTHS_AGO
    name = member.rival().register_at_lu()
    yield TODAY
    member.leave("domain.transfer.request", f"{name}; {member.order_at_lu()}")


def cancel(member: Member) -> Iterator[int]:
    yield TWO_MONTHS_AGO
    name = member.rival().register_at_lu()
    yield TODAY
    member.do("domain.transfer.request", f"{name}; {member.order_at_lu()}")
    member.leave("domain.transfer.cancel", name)


def reject(member: Member) -> Iterator[int]:
    yield TWO_MONTHS_AGO
    name = member.register_at_lu()
    yield TODAY
    rival = member.rival()
    rival.do("domain.transfer.request", f"{name}; {rival.order_at_lu()}")
    answer = "transfer.reply: reject; transfer.reply.reason: fraud"
    member.leave("domain.transfer.reply", f"{name}; {answer}")


def hand_over(member: Member) -> Iterator[int]:
    """The trade has undone a status that was set meanwhile, so the gateway sends that again."""
    yield TWO_MONTHS_AGO
    name = member.register_at_lu()
    yield LAST_WEEK
    rival = member.rival()
    rival.do("domain.transfer.request", f"{name}; {rival.order_at_lu()}")
    member.do("domain.status.modify", f"{name}; domain.status.add: member-hold")
    for side in (member, rival):
        side.hold("domain.transfer.proceed")
    member.gateway.run("registry", "answer", f"{member.id}.lu", "approve")


STORIES: dict[str, Story] = {
    "lu-holder": create_holder,
    "lu-new": create,
    "lu-waiting": await_registry,
    "lu-modify": modify,
    "lu-delete": delete,
    "lu-restore": restore,
    "lu-request": request,
    "lu-cancel": cancel,
    "lu-reject": reject,
    "lu-move": hand_over,
}
