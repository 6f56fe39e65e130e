"""Uses the console in headless Chromium, as an operator and as a member.

Usage: console.py EPPGATE [FOLDER]. Given a folder, it leaves a screenshot of each page there.
"""

import itertools
import shutil
import subprocess
import sys
import tempfile
import urllib.request
from pathlib import Path

from playwright.sync_api import Browser, ConsoleMessage, Page, expect, sync_playwright

ATP = "example-password"
PASSWORD = "a long console password"
MARKUP = "<script>alert(1)</script>"
AUTHINFO = "Sour-Dough-42"
CONFIGURATION = """
[[registry]]
id = "dotShop"
tlds = ["shop"]
policy = { transfer_lock_days = 0, losing_form = false }
"""
FUNDS = {
    "bakehouse": "900",
    "harbour-hosting": "12500",
    "northwind": "48.50",
    "pixel-press": "3120.75",
}
NAMES = ["bakery", "b\u00fccher", "butcher", "florist", "grocer", "tailor", "tea-room", "toys"]
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]


class Gateway:
    """A sandbox server, with its subcommands and its payload route."""

    def __init__(self, program: str, data: str) -> None:
        self.numbers = itertools.count(1)
        self.command = [program, "--data", data]
        Path(data, "eppgate.toml").write_text(CONFIGURATION)
        listeners = ["--http", "127.0.0.1:0", "--tcp", "off", "--smtp", "off"]
        serve = [*self.command, "serve", "--sandbox", *listeners]
        self.server = subprocess.Popen(serve, stdout=subprocess.PIPE, text=True)
        assert self.server.stdout
        self.site = "http://" + self.server.stdout.readline().split()[-1]

    def run(self, *arguments: str) -> str:
        command = [*self.command, *arguments]
        return subprocess.check_output(command, input=ATP, text=True).strip()

    def send(self, member: str, request_type: str, fields: str) -> str:
        payload = (
            f"request.type: {request_type}\npayload.version: 2.0\nmember.id: {member}\n"
            f"transaction.id: order-{next(self.numbers)}\ntransaction.atp: {ATP}\n{fields}"
        )
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(f"{self.site}/payload", payload.encode()) as reply:
            response: str = reply.read().decode()
        assert "result.code: 10000" in response, response
        return response


def populate(gateway: Gateway) -> None:
    gateway.run("member", "add", "operator", "--email", "operator@example.org", "--secretariat")
    for member, funds in FUNDS.items():
        gateway.run("member", "add", member, "--email", f"robot@{member}.example", "--atp-stdin")
        gateway.run("member", "credit", member, funds, "--reference", "first payment")
        contact = (
            f"contact.id: {member}\ncontact.name: {MARKUP}\ncontact.address.street.1: 12 Mill Lane\n"
            "contact.address.city: Ottawa\ncontact.address.postalcode: K1A 0A1\n"
            "contact.address.countrycode: CA\ncontact.voice.number: +1.6135550142\n"
            f"contact.email: owner@{member}.example\ncontact.authinfo: {AUTHINFO}"
        )
        gateway.send(member, "contact.create", contact)
    gateway.run("member", "set", "northwind", "--low-balance", "50")
    for index, name in enumerate(NAMES):
        gateway.run("clock", "advance", f"{4 + index}d")
        for member, suffix in [("bakehouse", ""), ("harbour-hosting", "-online")]:
            domain = (
                f"domain.name: {name}{suffix}.shop\ndomain.authinfo: {AUTHINFO}\n"
                f"period.value: {1 + index * 3 % 9}\ncontact.1.id: {member}\ncontact.1.type: registrant"
            )
            gateway.send(member, "domain.create", domain)
    gateway.send(
        "bakehouse", "host.create", "host.name: ns.bakery.shop\nhost.addr.1.value: 192.0.2.1"
    )
    request = f"domain.name: toys.shop\ndomain.authinfo: {AUTHINFO}"
    gateway.send("pixel-press", "domain.transfer.request", request)
    gateway.run("clock", "advance", "3d")


def sign_in(browser: Browser, gateway: Gateway, member: str, complaints: list[str]) -> Page:
    """Accepts an invitation, signs out, and signs in again by the keyboard alone."""

    def note(message: ConsoleMessage) -> None:
        if message.type == "error":
            complaints.append(message.text)

    page = browser.new_context(viewport={"width": 1280, "height": 800}).new_page()
    page.on("console", note)
    page.on("dialog", lambda dialog: complaints.append(f"a script ran: {dialog.message}"))
    page.goto(gateway.run("member", "invite", member))
    page.get_by_label("New password").fill(PASSWORD)
    page.get_by_label("The same again").fill(PASSWORD)
    page.get_by_role("button", name="Set password").click()
    page.get_by_role("button", name="Sign out").click()
    page.get_by_label("Member id").focus()
    page.keyboard.type(member)
    page.keyboard.press("Tab")
    page.keyboard.type(PASSWORD)
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Sign out")).to_be_visible()
    return page


def look(page: Page, name: str, folder: Path | None) -> None:
    """The page must fit a desktop and a phone."""
    for device, width in [("phone", 375), ("desktop", 1280)]:
        page.set_viewport_size({"width": width, "height": 800})
        assert page.evaluate("document.documentElement.scrollWidth") <= width, f"{name}, {device}"
        if folder:
            page.screenshot(path=folder / f"{device}-{name}.png", full_page=True)


def follow(page: Page, link: str) -> None:
    page.get_by_role("link", name=link, exact=True).first.click()


def operate(page: Page, gateway: Gateway, folder: Path | None) -> None:
    follow(page, "bakehouse")
    page.get_by_label("Amount").fill("250")
    page.get_by_label("Reference").fill("invoice 1042")
    page.get_by_role("button", name="Credit").click()
    expect(page.get_by_role("row", name="operator credited 250.00 (invoice 1042)")).to_be_visible()
    assert "credit,,250.00" in gateway.run("statement", "bakehouse", "--format", "csv")
    look(page, "member", folder)
    page.get_by_label("This member's pages").get_by_text("Statement").click()
    look(page, "member-statement", folder)
    for title in ["Members", "Queue", "Registries", "Decisions", "Unsent mail", "Actions"]:
        follow(page, title)
        look(page, title.lower().replace(" ", "-"), folder)


def use(page: Page, gateway: Gateway, folder: Path | None) -> None:
    for title in ["Overview", "Statement", "Domains", "Hosts", "Zones", "Messages", "Transfers"]:
        follow(page, title)
        look(page, title.lower(), folder)
    page.get_by_role("button", name="Approve").click()
    expect(page.get_by_role("status")).to_contain_text("10000")
    assert "toys.shop" in gateway.send("pixel-press", "domain.list", "")

    follow(page, "Contacts")
    expect(page.get_by_role("cell", name=MARKUP)).to_be_visible()
    look(page, "contacts", folder)

    follow(page, "Workbench")
    page.get_by_role("combobox").select_option("domain.renew")
    page.get_by_role("button", name="Load template").click()
    editor = page.get_by_role("textbox")
    text = editor.input_value().replace("domain.name: ", "domain.name: bakery.shop")
    editor.fill(text.replace("period.value: ", "period.value: 3"))
    for button, renewals in [("Dry run", 0), ("Run", 1)]:
        page.get_by_role("button", name=button, exact=True).click()
        expect(page.get_by_role("status")).to_contain_text("10000")
        assert gateway.run("statement", "bakehouse").count("domain.renew") == renewals
    look(page, "workbench", folder)

    follow(page, "Commands")
    look(page, "commands", folder)
    follow(page, "domain.renew")
    look(page, "command", folder)
    follow(page, "Settings")
    page.get_by_role("button", name="Make a list").click()
    expect(page.get_by_role("listitem")).to_have_count(50)
    look(page, "settings", folder)
    page.get_by_role("button", name="Sign out").click()
    look(page, "sign-in", folder)


def main() -> None:
    folder = Path(sys.argv[2]) if len(sys.argv) > 2 else None
    complaints: list[str] = []
    with tempfile.TemporaryDirectory() as data, sync_playwright() as playwright:
        gateway = Gateway(sys.argv[1], data)
        try:
            populate(gateway)
            browser = playwright.chromium.launch(
                executable_path=shutil.which("chromium"), args=QUIET
            )
            operate(sign_in(browser, gateway, "operator", complaints), gateway, folder)
            use(sign_in(browser, gateway, "bakehouse", complaints), gateway, folder)
            gateway.run("audit")
        finally:
            gateway.server.terminate()
            gateway.server.wait()
    assert not complaints, complaints
    print("the console works in Chromium")


if __name__ == "__main__":
    main()
