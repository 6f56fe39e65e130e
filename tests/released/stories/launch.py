"""Applications, auctions and pre-authentications."""

from collections.abc import Iterator

from gateway import PASSWORD
from member import TODAY, Member, Story


def registrant(member: Member) -> str:
    return f"contact.1.type: registrant; contact.1.id: {member.contact()}"


def claim(member: Member, domain: str) -> str:
    return f"""domain.name: {domain}; period.value: 2; {registrant(member)}
        domain.right.type: REG-TM-NAT; domain.right.name: Example Inks; domain.right.country: LU
        domain.evidence.type: applicant"""


def details(member: Member) -> str:
    return f"domain.name: {member.domain}; application.authinfo: {PASSWORD}; {registrant(member)}"


def application(member: Member) -> str:
    response = member.do("application.create", details(member))
    return f"application.id: {response['application.id']}"


def apply(member: Member) -> Iterator[int]:
    yield TODAY
    member.leave("domain.apply", claim(member, member.domain))


def create(member: Member) -> Iterator[int]:
    yield TODAY
    member.leave("application.create", f"{details(member)}; ens.intended.use: A shop for inks")


def modify(member: Member) -> Iterator[int]:
    yield TODAY
    news = f"ns.1.name: {member.id}.example.net; application.maintainer: Example Hosting"
    member.leave("application.modify", f"{application(member)}; {details(member)}; {news}")


def lock(member: Member) -> Iterator[int]:
    yield TODAY
    status = "application.status.add: member-transfer-prohibited"
    member.leave("application.status.modify", f"{application(member)}; {status}")


def withdraw(member: Member) -> Iterator[int]:
    yield TODAY
    member.leave("application.delete", application(member))


def bid(member: Member) -> Iterator[int]:
    yield TODAY
    rival = member.rival()
    own, rivals = (
        bidder.do("domain.apply", claim(bidder, member.domain))["domain.id"]
        for bidder in (member, rival)
    )
    member.gateway.run("registry", "auction", "open", member.domain)
    rival.do("domain.auction.bid.create", f"domain.id: {rivals}; bid.value: 20")
    member.leave("domain.auction.bid.create", f"domain.id: {own}; bid.value: 40")


def apply_for_preauth(member: Member) -> Iterator[int]:
    yield TODAY
    order = f"""applicant.type: bookseller; credentials.code: guild; credentials.value: B-204
        ens.auth.name: Example Books; ens.auth.email: books@example.org
        domain.name.1: {member.domain}"""
    member.do("ens.auth.apply", order)
    member.leave("ens.auth.apply", f"{order}; credentials.value: B-205")


def create_preauth(member: Member) -> Iterator[int]:
    yield TODAY
    order = f"""domain.name.1: {member.domain}; reg.nonprofit: yes
        reg.prof.1: Example Association of Museums; reg.prof.1.no: 4711"""
    for role in ("reg", "admin", "submitter"):
        order += f"""; {role}.name: Example Museum; {role}.address.street.1: 1 Example Street
            {role}.address.city: Example City; {role}.address.postalcode: 1234
            {role}.address.country: LU"""
    for role in ("admin", "submitter"):
        order += f"; {role}.phone: +352.100100; {role}.email: {role}@museum.example"
    member.do("ens.auth.create", order)
    member.leave("ens.auth.create", f"{order}; reg.name: Example Gallery")


STORIES: dict[str, Story] = {
    "apply": apply,
    "apply-new": create,
    "apply-modify": modify,
    "apply-lock": lock,
    "apply-delete": withdraw,
    "bid": bid,
    "preauth-apply": apply_for_preauth,
    "preauth-new": create_preauth,
}
