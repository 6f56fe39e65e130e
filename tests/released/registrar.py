"""Another registrar of the gateway's embedded registry, for transfers in and out."""

import socket
import ssl

from gateway import PASSWORD, Gateway

ID = "outsider"
NAMESPACES = {
    "contact": "urn:ietf:params:xml:ns:contact-1.0",
    "domain": "urn:ietf:params:xml:ns:domain-1.0",
    "email": "http://www.nic.name/epp/emailFwd-1.0",
}
AUTH_INFO = f"<authInfo><pw>{PASSWORD}</pw></authInfo>"


class Registrar:
    def __init__(self, gateway: Gateway) -> None:
        self.gateway = gateway
        gateway.run("registrar", "add", ID, "--password-stdin")
        self.create(
            "contact",
            f"""<id>{ID}</id><postalInfo type="int"><name>Robin Example</name>
            <addr><city>Bristol</city><cc>GB</cc></addr></postalInfo>
            <email>robin@example.org</email>""",
        )

    def register(self, domain: str) -> None:
        self.create("domain", f"<name>{domain}</name><registrant>{ID}</registrant>")

    def create(self, kind: str, content: str) -> None:
        namespace = NAMESPACES[kind]
        self.send(f'<create><create xmlns="{namespace}">{content}{AUTH_INFO}</create></create>')

    def transfer(self, operation: str, name: str) -> None:
        namespace = NAMESPACES["email" if "@" in name else "domain"]
        content = f'<transfer xmlns="{namespace}"><name>{name}</name>{AUTH_INFO}</transfer>'
        self.send(f'<transfer op="{operation}">{content}</transfer>')

    def send(self, command: str) -> None:
        services = "".join(f"<objURI>{namespace}</objURI>" for namespace in NAMESPACES.values())
        login = f"""<login><clID>{ID}</clID><pw>{PASSWORD}</pw>
            <options><version>1.0</version><lang>en</lang></options><svcs>{services}</svcs></login>"""
        host, port = self.gateway.listeners["epp"].split(":")
        tls = ssl.create_default_context(cafile=self.gateway.data / "tls/cert.pem")
        with (
            socket.create_connection((host, int(port))) as connection,
            tls.wrap_socket(connection, server_hostname="localhost") as session,
            session.makefile("rb") as frames,
        ):

            def read() -> str:
                return frames.read(int.from_bytes(frames.read(4)) - 4).decode()

            read()
            for content in (login, command):
                frame = (
                    f'<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><command>{content}</command></epp>'
                ).encode()
                session.sendall((len(frame) + 4).to_bytes(4) + frame)
                answer = read()
                if 'code="100' not in answer:
                    raise RuntimeError(f"{content} was refused: {answer}")
