"""Domains through their life cycle, and their advertising."""

from collections.abc import Iterator

from member import LAST_WEEK, LAST_YEAR, TODAY, TWO_MONTHS_AGO, Member, Story, person

DNSSEC = f"""dnssec.ds.1.ds.keytag: 4711; dnssec.ds.1.ds.alg: 13
    dnssec.ds.1.ds.digesttype: 2; dnssec.ds.1.ds.digest.hex: {"AB" * 32}"""
REPORT = """rgp.restore.reason: registrarerror; rgp.restore.comment: wrong_name
    rgp.truedata: true; rgp.validuse: true"""
PARTNER = "advertising.partner: skenzo; contact.replacement: true; advertising.hold.period.value"


def servers(member: Member) -> str:
    """Two that the gateway must create, one of them under the domain."""
    return f"""ns.1.name: {member.id}.example.net
        ns.2.name: ns.{member.domain}; ns.2.address.1.value: 192.0.2.1"""


def keep_domains(member: Member) -> Iterator[int]:
    """One in each state, and nothing pending."""

    def send(verb: str, label: str, more: str = "") -> None:
        member.do(f"domain.{verb}", f"domain.name: {label}.shop; {more}")

    yield LAST_YEAR
    send("create", "renewed-unasked", member.order("domain"))
    yield TWO_MONTHS_AGO
    member.register(f"{servers(member)}; {DNSSEC}; addon.note: The bookshop")
    for label in ("redeemable", "restored", "renewed", "locked", "bücher"):
        send("create", label, member.order("domain"))
    send("status.modify", "locked", "domain.status.add: member-lock, member-hold")
    member.do("domain.create", f"domain.name: {member.id}.cam; {member.order('domain')}")
    yield LAST_WEEK
    send("delete", "redeemable")
    send("delete", "restored")
    member.do("poll.request", "msg.autoack: true")
    yield TODAY
    send("restore", "restored", REPORT)
    send("renew", "renewed", "period.value: 2")
    send("create", "fresh", member.order("domain"))
    member.gateway.run("member", "otp", member.id, "--count", "3")
    member.gateway.run("member", "invite", member.id)


def create(member: Member) -> Iterator[int]:
    yield TODAY
    order = f"{member.order('domain')}; {servers(member)}; {DNSSEC}; addon.note: New"
    member.leave("domain.create", f"domain.name: {member.domain}; {order}")


def create_with_copy(member: Member) -> Iterator[int]:
    yield TODAY
    member.leave("domain.create", f"domain.name: {member.id}.cam; {member.order('domain')}")


def modify(member: Member) -> Iterator[int]:
    yield TWO_MONTHS_AGO
    name = member.register("ns.1.name: old.example.net")
    member.do("contact.create", person("heir"))
    yield TODAY
    member.leave(
        "domain.modify",
        f"""{name}; update: contacts, nameservers, dnssec, addons; {servers(member)}; {DNSSEC}
        contact.1.type: registrant; contact.1.id: heir; addon.note: Changed""",
    )


def lock(member: Member) -> Iterator[int]:
    yield TODAY
    statuses = "domain.status.add: member-lock, member-hold"
    member.leave("domain.status.modify", f"{member.register()}; {statuses}")


def renew(member: Member) -> Iterator[int]:
    yield TWO_MONTHS_AGO
    name = member.register()
    yield TODAY
    member.leave("domain.renew", f"{name}; period.value: 2")


def delete(member: Member) -> Iterator[int]:
    yield TWO_MONTHS_AGO
    name = member.register()
    yield TODAY
    member.leave("domain.delete", name)


def delete_for_refund(member: Member) -> Iterator[int]:
    yield TODAY
    member.leave("domain.delete", member.register())


def restore(member: Member) -> Iterator[int]:
    yield TWO_MONTHS_AGO
    name = member.register()
    yield TODAY
    member.do("domain.delete", name)
    member.leave("domain.restore", f"{name}; {REPORT}")


def lapse(member: Member) -> Iterator[int]:
    yield LAST_YEAR
    status = "domain.status.add: member-autorenew-disabled"
    member.do("domain.status.modify", f"{member.register()}; {status}")
    yield LAST_WEEK
    member.hold("domain.lapse")
    yield TODAY
    member.await_held("domain.lapse")


def order_advertising(member: Member) -> Iterator[int]:
    yield TODAY
    member.leave("domain.advertising.create", f"{member.register()}; {PARTNER}: 2")


def begin_advertising(member: Member) -> Iterator[int]:
    yield LAST_WEEK
    member.do("domain.advertising.create", f"{member.register(servers(member))}; {PARTNER}: 2")
    member.hold("domain.advertising.proceed")
    yield TODAY
    member.await_held("domain.advertising.proceed")


def end_advertising(member: Member) -> Iterator[int]:
    yield TWO_MONTHS_AGO
    name = member.register(f"{servers(member)}; {DNSSEC}")
    member.do("domain.advertising.create", f"{name}; {PARTNER}: 2")
    yield TODAY
    member.leave("domain.advertising.delete", name)


def keep_advertising(member: Member) -> Iterator[int]:
    yield TWO_MONTHS_AGO
    order = f"{PARTNER}: 2; advertising.stop.date: 2202-03-01"
    member.do("domain.advertising.create", f"{member.register(servers(member))}; {order}")


STORIES: dict[str, Story] = {
    "keeper": keep_domains,
    "domain-new": create,
    "domain-copy": create_with_copy,
    "domain-modify": modify,
    "domain-lock": lock,
    "domain-renew": renew,
    "domain-delete": delete,
    "domain-refund": delete_for_refund,
    "domain-restore": restore,
    "domain-lapse": lapse,
    "ads-order": order_advertising,
    "ads-begin": begin_advertising,
    "ads-end": end_advertising,
    "ads-running": keep_advertising,
}
