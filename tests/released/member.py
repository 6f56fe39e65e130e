"""The member of one story. As each has its own, no balance depends on which command ends first."""

from collections.abc import Callable, Iterable
from itertools import count

from gateway import PASSWORD, Fields, Gateway, fields, wait_for
from registrar import Registrar

# The days of the sandbox's calendar on which stories act. On the last, the gateway crashes.
LAST_YEAR = 0
TWO_MONTHS_AGO = 340
LAST_WEEK = 403
TODAY = 409

# A story yields each day that it waits for.
Story = Callable[["Member"], Iterable[int]]

PERSON = """contact.name: Alex Example; contact.organization: Example Books
    contact.address.street.1: 1 Example Street; contact.address.city: Luxembourg
    contact.address.postalcode: 1234; contact.address.countrycode: LU
    contact.voice.number: +352.20000001; contact.email: alex@example.com; contact.language: en"""
LU_SERVERS = "ns.1.name: a.dns.example; ns.2.name: b.dns.example"


class Member:
    def __init__(self, gateway: Gateway, outsider: Registrar, id: str) -> None:
        self.gateway = gateway
        self.outsider = outsider
        self.id = id
        self.domain = f"{id}.shop"
        self.address = f"post@{id}-mail.shop"
        self.transactions = (f"step-{number}" for number in count(1))
        self.has_contact = False
        gateway.run("member", "add", id, "--email", f"{id}@members.example", "--atp-stdin")
        gateway.run("member", "set", id, "--convenience", "true")
        gateway.run("member", "credit", id, "500")

    def rival(self) -> "Member":
        return Member(self.gateway, self.outsider, f"{self.id}-2")

    def request(self, command: str, text: str) -> Fields:
        envelope = {"member.id": self.id, "transaction.id": next(self.transactions)}
        return {"request.type": command} | envelope | fields(text)

    def do(self, command: str, text: str) -> Fields:
        response = self.gateway.post(self.request(command, text))
        if not response["result.code"].startswith("1"):
            raise RuntimeError(f"{command} of {self.id} was refused: {response}")
        return response

    def hold(self, command: str) -> None:
        """Keeps each such command of the member in the queue, short of its first frame."""
        condition = f"OLD.member = '{self.id}' AND {is_command(command, 'OLD.request')}"
        # A composite gets as far as its second subrequest.
        condition += " AND OLD.request NOT LIKE '%sub.1.%'"
        self.gateway.forbid("UPDATE OF journal ON queue", condition)
        self.gateway.forbid("DELETE ON queue", condition)

    def await_held(self, command: str) -> None:
        query = f"SELECT 1 FROM queue WHERE member = ? AND {is_command(command, 'request')}"
        wait_for(f"{command} of {self.id}", lambda: self.gateway.sql(query, self.id))

    def leave(self, command: str, text: str) -> None:
        """Has a command acknowledged, and leaves it pending."""
        self.hold(command)
        acknowledge = self.gateway.post(self.request(command, text), waits=False)
        if acknowledge["response.type"] != "acknowledge":
            raise RuntimeError(f"{command} of {self.id} was refused: {acknowledge}")

    def await_message(self, message_type: str) -> None:
        query = "SELECT 1 FROM messages WHERE member = ? AND fields LIKE ?"
        wait_for(
            f"{message_type} for {self.id}",
            lambda: self.gateway.sql(query, self.id, f"%{message_type}%"),
        )

    def contact(self) -> str:
        """The id of its one ordinary contact, which is made on first use."""
        if not self.has_contact:
            self.do("contact.create", person(self.id))
            self.has_contact = True
        return self.id

    def order(self, kind: str) -> str:
        """What the create of each kind of registration needs."""
        registrant = f"contact.1.type: registrant; contact.1.id: {self.contact()}"
        return f"{kind}.authinfo: {PASSWORD}; period.value: 1; {registrant}"

    def register(self, more: str = "") -> str:
        """Registers its domain, and returns the field that names it."""
        name = f"domain.name: {self.domain}"
        self.do("domain.create", f"{name}; {self.order('domain')}; {more}")
        return name

    def order_at_lu(self) -> str:
        holder, office = f"{self.id}-h", f"{self.id}-o"
        self.do("contact.create", f"{person(holder)}; registry.id: dnsLu; contact.type: registrant")
        self.do("contact.create", f"{person(office)}; registry.id: dnsLu")
        return f"""domain.authinfo: {PASSWORD}; period.value: 1
            contact.1.type: registrant; contact.1.id: {holder}
            contact.2.type: admin; contact.2.id: {office}
            contact.3.type: tech; contact.3.id: {office}"""

    def register_at_lu(self) -> str:
        name = f"domain.name: {self.id}.lu"
        self.do("domain.create", f"{name}; {self.order_at_lu()}; {LU_SERVERS}")
        return name


def person(id: str) -> str:
    return f"contact.id: {id}; contact.authinfo: {PASSWORD}; {PERSON}"


def is_command(command: str, column: str) -> str:
    return f"{column} LIKE '%request.type: {command}' || char(10) || '%'"
