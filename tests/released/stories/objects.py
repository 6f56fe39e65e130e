"""Contacts, hosts, zones and users, and commands that come in other ways than alone."""

from collections.abc import Iterator

from gateway import PASSWORD
from member import TODAY, TWO_MONTHS_AGO, Member, Story, person

LOCK = "status.add: member-delete-prohibited"


def create_contact(member: Member) -> Iterator[int]:
    yield TODAY
    member.leave("contact.create", f"{person(member.id)}; contact.vat: LU00000000")


def modify_contact(member: Member) -> Iterator[int]:
    yield TODAY
    news = "contact.address.city: Wiltz; contact.language: fr; contact.fax: +352.20000002"
    member.leave("contact.modify", f"{person(member.contact())}; {news}")


def lock_contact(member: Member) -> Iterator[int]:
    yield TODAY
    member.leave("contact.status.modify", f"contact.id: {member.contact()}; contact.{LOCK}")


def delete_contact(member: Member) -> Iterator[int]:
    yield TODAY
    member.leave("contact.delete", f"contact.id: {member.contact()}")


def copy_order(member: Member) -> str:
    return f"registry.id: dotCam; autosync.master.id: {member.contact()}"


def copy_contact(member: Member) -> Iterator[int]:
    yield TODAY
    member.leave("contact.create.autosync", copy_order(member))


def follow_master(member: Member) -> Iterator[int]:
    yield TODAY
    member.do("contact.create.autosync", copy_order(member))
    member.hold("contact.follow")
    member.do("contact.modify", f"{person(member.id)}; registry.id: dotShop; contact.name: Sam")
    member.await_held("contact.follow")


def glue(member: Member) -> str:
    member.register()
    return f"host.name: ns.{member.domain}; host.addr.1.value: 192.0.2.1"


def create_host(member: Member) -> Iterator[int]:
    yield TODAY
    member.leave("host.create", glue(member))


def modify_host(member: Member) -> Iterator[int]:
    yield TODAY
    host = glue(member)
    member.do("host.create", host)
    news = f"host.newname: dns.{member.domain}; host.addr.1.value: 2001:db8::1"
    member.leave("host.modify", f"{host}; {news}; host.maintainer: Example Hosting")


def external_host(member: Member) -> str:
    name = f"host.name: {member.id}.example.net"
    member.do("host.create", name)
    return name


def lock_host(member: Member) -> Iterator[int]:
    yield TODAY
    member.leave("host.status.modify", f"{external_host(member)}; host.{LOCK}")


def delete_host(member: Member) -> Iterator[int]:
    yield TODAY
    member.leave("host.delete", external_host(member))


def host_zones(member: Member) -> Iterator[int]:
    yield TWO_MONTHS_AGO
    domain = member.register()
    member.do("zone.create", f"zone.id: books; {domain}; rr.1: @ IN A 192.0.2.10")
    user = "th.user.name: reader"
    rights = "th.user.permissions: default-primary; th.user.email: reader@example.org"
    member.do("user.create", f"{user}; {rights}")
    member.do("domain.create", f"domain.name: hosted.shop; {member.order('domain')}")
    hosting = f"update: telhosting; {user}; th.instance: default; th.ns.number: auto"
    member.do("domain.modify", f"domain.name: hosted.shop; {hosting}")
    yield TODAY
    member.leave("zone.modify", "zone.id: books; update: content; rr.1: www IN A 192.0.2.20")


def send_composite(member: Member) -> Iterator[int]:
    yield TODAY
    member.leave(
        "composite",
        f"""sub.1.request.type: host.create; sub.1.host.name: {member.id}.example.net
        sub.2.request.type: domain.create; sub.2.domain.name: {member.domain}
        sub.2.period.value: 1; sub.2.ns.1.name: {member.id}.example.net
        sub.2.domain.authinfo: {PASSWORD}
        sub.2.contact.1.type: registrant; sub.2.contact.1.id: {member.contact()}
        sub.3.request.type: domain.renew; sub.3.domain.id: ${{2.domain.id}}
        sub.3.period.value: 2""",
    )


def send_mail(member: Member) -> Iterator[int]:
    """The second renewal waits for the first, and the reply for both."""
    yield TODAY
    renewal = f"""{member.register()}; period.value: 1; transaction.unique: true
        payload.version: 2.0; transaction.atp: {PASSWORD}"""
    requests = [member.request("domain.renew", renewal) for _ in range(2)]
    body = ".\n".join(
        "".join(f"{key}: {value}\n" for key, value in request.items()) for request in requests
    )
    member.hold("domain.renew")
    head = f"From: {member.id}@members.example\nMessage-ID: <renewals@members.example>"
    member.gateway.run("deliver", stdin=f"{head}\n\n{body}")


STORIES: dict[str, Story] = {
    "contact-new": create_contact,
    "contact-modify": modify_contact,
    "contact-lock": lock_contact,
    "contact-delete": delete_contact,
    "contact-copy": copy_contact,
    "contact-follow": follow_master,
    "host-new": create_host,
    "host-modify": modify_host,
    "host-lock": lock_host,
    "host-delete": delete_host,
    "zones": host_zones,
    "composite": send_composite,
    "mail": send_mail,
}
