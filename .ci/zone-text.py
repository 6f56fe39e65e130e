"""Compares how the gateway and BIND read the cases of tests/gateway/zones/spellings.txt.

Takes the HTTP address and the DNS port of a gateway that has the member M-1.
"""

import re
import subprocess
import sys
import tempfile
import urllib.request
from pathlib import Path

HEAD = "$TTL 3600\n@ SOA ns.invalid. root.invalid. 1 2 3 4 5\n"
FOOT = "\n$ORIGIN a.shop.\n@ 3600 NS ns.invalid.\n"
# These checks are about what the names are used for, not about how the text reads.
COMPILE = "named-compilezone -q -i none -k ignore -m ignore -n ignore -r ignore -o - a.shop"
UNLIKE_BIND = "# Unlike BIND"


def send(verb: str, fields: str = "") -> str:
    payload = (
        f"request.type: zone.{verb}\npayload.version: 2.0\nmember.id: M-1\n"
        f"transaction.atp: example-password\ntransaction.id: text\nzone.id: text\n{fields}"
    )
    request = urllib.request.Request(f"http://{sys.argv[1]}/payload", payload.encode())
    request.add_header("Content-Type", "text/plain; charset=utf-8")
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
        return str(response.read().decode())


def records(listing: str) -> set[str]:
    """Takes what one of BIND's programs prints. They differ in their tabs."""
    return {" ".join(line.split()) for line in listing.splitlines() if line}


def read_by_bind(text: str) -> set[str] | None:
    with tempfile.NamedTemporaryFile("w", encoding="utf-8") as file:
        file.write(text + "\n")
        file.flush()
        command = [*COMPILE.split(), file.name]
        compiled = subprocess.run(command, capture_output=True, text=True, check=False)
    return records(compiled.stdout) if compiled.returncode == 0 else None


def read_by_gateway(text: str) -> set[str] | None:
    """Gives what dig gets, once BIND has read the same from zone.inquire."""
    quoted = text.replace('"', '""')
    if "result.code: 10000" not in send("create", f'domain.name: a.shop\nrr: "{quoted}"\n'):
        return None
    shown = "\n".join(re.findall(r"^provider\.1\.rr\.\d+: (.*)$", send("inquire"), re.MULTILINE))
    dig = f"dig -r @127.0.0.1 -p {sys.argv[2]} +noall +answer +noidnout a.shop AXFR"
    served = records(subprocess.check_output(dig.split(), text=True))
    send("delete")
    if read_by_bind(shown) != served:
        sys.exit(f"BIND does not read zone.inquire as what is served:\n{shown}\n{served}")
    return served


def main() -> None:
    cases = Path("tests/gateway/zones/spellings.txt").read_text(encoding="utf-8")
    cases = re.sub(r"x\{(\d+)\}", lambda count: "x" * int(count[1]), cases)
    should_agree = True
    differences = []
    for case in cases.split("\n\n"):
        if case.startswith("#"):
            should_agree = not case.startswith(UNLIKE_BIND)
            continue
        text = "\n".join(line[1:] for line in case.splitlines() if line.startswith(">"))
        whole = ("" if " SOA " in text else HEAD) + text + FOOT
        ours = read_by_gateway(whole)
        theirs = read_by_bind(whole)
        if should_agree and ours != theirs:
            differences.append(f"{text}\n  the gateway: {ours}\n  BIND: {theirs}")
    if differences:
        sys.exit("\n".join(differences))
    print("named-compilezone agrees")


main()
