"""What members see once the released program has finished the commands in a store."""

import json
import re
from collections.abc import Iterator
from email import message_from_bytes, policy

from gateway import Fields, Gateway, fields, wait_for

SECRETARIAT = "SECRETARIAT"
# It asks with its own password. The secretariat asks for the others, which saves hashing theirs.
ASKS_ITSELF = "keeper"

KEYS = {
    "contact": "contact.id",
    "host": "host.name",
    "domain": "domain.name",
    "email": "email.address",
    "watch": "watch.id",
    "protection": "protection.id",
}
# Questions that name an object, each with the query that finds its member and that name.
INQUIRIES = [
    ("application.inquire", "application.id", "SELECT member, id FROM applications"),
    ("domain.auction.history", "domain.id", "SELECT member, application FROM bidders"),
    ("ens.auth.inquire", "ens.auth.id", "SELECT member, upper(id) FROM preauths"),
    ("zone.inquire", "zone.id", "SELECT member, id FROM zones"),
    ("user.inquire", "th.user.name", "SELECT member, name FROM hosting_users"),
]
# A frame that was carried out twice would leave a row that no member sees.
COUNTED_TABLES = ["registry_objects", "registry_preauths", "registry_auction_steps", "ledger"]

# All before the crash happens in the small hours, and all after it from noon.
AFTERNOON = re.compile(r"T1[2-9]:\d\d:\d\d(\.\d+)?Z")
# A changed zone's serial number is the time in seconds.
SERIAL = re.compile(r"\b\d{10}\b")
ASSIGNED = re.compile(r"\.(id|object|authinfo|key)$")


def settle(gateway: Gateway) -> None:
    wait_for("the queue to empty", lambda: not gateway.sql("SELECT 1 FROM queue"))
    gateway.run("clock", "advance", "0s")


def observe(gateway: Gateway, dump: str, pending: list[tuple[str, str]]) -> str:
    """One JSON object on each line. In its values, `*` stands for what differs from run to run."""
    lines: list[object] = []
    for member, question in [*questions(gateway, dump, pending), *polls(gateway)]:
        sender = {"member.id": SECRETARIAT, "effective.member.id": member}
        request = {"transaction.id": "look"} | question
        request |= {"member.id": member} if member == ASKS_ITSELF else sender
        response = gateway.post(request)
        shown = {key: masked(key, value, dump) for key, value in response.items()}
        lines.append({"request": request, "response": shown})
    for table in COUNTED_TABLES:
        [(rows,)] = gateway.sql(f"SELECT COUNT(*) FROM {table}")
        lines.append({"table": table, "rows": rows})
    files = (gateway.data / "outbox").glob("*.eml")
    mails = [message_from_bytes(file.read_bytes(), policy=policy.default) for file in files]
    lines.append({"mail_to": sorted(str(mail["To"]) for mail in mails)})
    return "".join(f"{json.dumps(line, ensure_ascii=False)}\n" for line in lines)


def questions(
    gateway: Gateway, dump: str, pending: list[tuple[str, str]]
) -> Iterator[tuple[str, Fields]]:
    answered = "SELECT member, transaction_id FROM commands WHERE member = ? ORDER BY id"
    for member, transaction in pending + gateway.sql(answered, ASKS_ITSELF):
        yield member, {"request.type": "status", "transaction.id": transaction}
    for (member,) in gateway.sql("SELECT id FROM members WHERE is_secretariat = 0 ORDER BY id"):
        yield member, {"request.type": "account.statement"}
    yield ASKS_ITSELF, {"request.type": "member.inquire"}
    then = "domain.name: locked.shop; ref.date: 2202-01-01T00:00:00Z"
    yield ASKS_ITSELF, fields(f"request.type: domain.inquire.historical; {then}")

    # The history has those that were deleted or have gone to another member.
    objects = gateway.sql(
        """SELECT member, kind, registry, name FROM objects
        UNION SELECT member, kind, registry, name FROM object_history"""
    )
    members = {member for (member,) in gateway.sql("SELECT id FROM members")}
    objects = sorted(row for row in objects if row[0] in members)
    for member, kind in sorted({(member, kind) for member, kind, _, _ in objects}):
        yield member, {"request.type": f"{kind}.list"}
    for member, kind, registry, name in objects:
        if is_in(dump, name):
            question = {"request.type": f"{kind}.inquire", "registry.id": registry}
            yield member, question | {KEYS[kind]: name}

    for command, key, query in INQUIRIES:
        for member, name in sorted(gateway.sql(query)):
            if is_in(dump, name):
                yield member, {"request.type": command, key: name}
    for name, details in gateway.sql("SELECT name, details FROM transfers ORDER BY name"):
        kind = "email" if "@" in name else "domain"
        for side in ("gaining", "losing"):
            if member := json.loads(details)[side]["member"]:
                yield member, {"request.type": f"{kind}.transfer.inquire", KEYS[kind]: name}


def polls(gateway: Gateway) -> Iterator[tuple[str, Fields]]:
    """Reads each member's messages, and asks once more to see that no other follows."""
    unread = """SELECT id, (SELECT COUNT(*) FROM messages WHERE member = id AND is_read = 0)
        FROM members WHERE is_secretariat = 0 ORDER BY id"""
    for member, count in gateway.sql(unread):
        for _ in range(count + 1):
            yield member, {"request.type": "poll.request", "msg.autoack": "true"}


def masked(key: str, value: str, dump: str) -> str:
    if ASSIGNED.search(key) and value != "look" and not is_in(dump, value):
        return "*"
    value = SERIAL.sub(lambda serial: serial[0] if is_in(dump, serial[0]) else "*", value)
    return AFTERNOON.sub("T*", value)


def is_in(dump: str, name: str) -> bool:
    """False for an id or a password that was assigned after the crash."""
    return name in dump
