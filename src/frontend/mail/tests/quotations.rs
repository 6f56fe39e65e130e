//! Earlier messages in replies and forwards, and the sender's own orders around them.

use super::*;

const OLD: &str = "request.type: domain.delete\nname: old.shop\n";
const OTHER: &str = "request.type: domain.inquire\nname: other.shop\n";

fn prefixed(prefix: &str, text: &str) -> String {
    text.lines()
        .map(|line| format!("{prefix}{line}\n"))
        .collect()
}

#[track_caller]
fn submission(message: &str) -> MailSubmission {
    read(message).unwrap().unwrap()
}

#[test]
fn a_quotation_without_an_end_is_known_by_its_shape_in_any_language() {
    for opening in [
        "Fra: Drift\nSendt: mandag\nTil: Gateway\nEmne: Ordre\n",
        "Kutoka: A <a@example.net>\nImetumwa: 3 Mei 2027 9:31\nKwa: Gateway\n\n",
        "*Nork:* Alex\n\n*Bidalita:* 2027/05/03 09:31\n\n*Nori:* Gateway\n\n*Gaia:* Agindua\n\n",
        "送信者：a@example.net\n日時：2027年5月3日 9:31\n件名：注文\n\n",
        "---- Neges ----\nOddi wrth: a@example.net\nDyddiad: 3/5/27\n\n",
        "-----Oprindelig meddelelse-----\n",
        "________________________________\nFrom: Alex\nSent: Monday\nTo: Gateway\n\n",
        "  --- Ujumbe --- Kutoka: a@example.netKwa: GatewayTarehe: 3 Mei 2027 09.31.00Mada: Agizo\n",
        "Tarehe 3 Mei 2027 saa 9:31, Alex <a@example.net> aliandika:\n\n",
        "Tarehe 3 Mei 2027 saa 9:31, Alex\n<a@example.net> aliandika:\n",
        "Am 03.05.2027 schrieb Alex:\n",
        "Alex a écrit\u{a0}:\n\n",
        "---- On Monday Alex wrote ----\n\n",
    ] {
        assert_refused(
            &plain(&format!("Any news?\n\n{opening}{OLD}")),
            "in a quotation",
        );
        let mail = submission(&plain(&format!("{PAYLOAD}\n{opening}{OLD}.\n{OTHER}")));
        assert_eq!(
            (mail.payloads, mail.passed_over),
            (vec![PAYLOAD.into()], 2),
            "{opening}"
        );
    }
}

#[test]
fn orders_above_between_and_below_marked_quotations_are_read() {
    for (attribution, prefix) in [
        ("On 3/5/2027 9:31, Alex wrote:\n", "> "),
        ("", ">>"),
        ("\u{feff}D. 03/05/2027 09.31 skrev Alex:\n\n", "    "),
        ("Tarehe 3/5/27 9:31, Alex aliandika:\n", "\t"),
        ("Alex <a@example.net>:\n", "\u{a0}\u{a0}"),
    ] {
        let quotation = prefixed(prefix, &format!("{OLD}.\n-- \nAlex"));
        let body = format!("{PAYLOAD}\n{attribution}{quotation}\n{OTHER}\n{quotation}{PAYLOAD}");
        let mail = submission(&plain(&body));
        assert_eq!(mail.payloads, [PAYLOAD, OTHER, PAYLOAD], "{body}");
        assert_eq!(mail.passed_over, 2);
    }
}

#[test]
fn prose_that_resembles_a_quotation_hides_no_order() {
    for opening in [
        "Please run this:",
        "Please renew these by 28.10.2027:",
        "----- Order 1 -----",
        "Customer: a@example.net\nDate: 2027-05-03\nTicket: 5",
        "Ticket: 4711\nCustomer: Jane\nContact: jane@example.org\nDate: 2027-05-03",
        "Tel: +45 2027 1234\nFax: 1\nMail: a@example.net\nHours: 9:00-17:00",
    ] {
        for indent in ["", "    "] {
            assert_finds(
                &plain(&format!("{opening}\n\n{}", prefixed(indent, PAYLOAD))),
                &[PAYLOAD],
            );
        }
    }
    let reminder = "As I wrote yesterday, this one is urgent:";
    assert_finds(&plain(&format!("{reminder}\n\n{PAYLOAD}")), &[PAYLOAD]);
    let unknown = "Owner: a@example.net\nSince: 2027-05-03 09:31\nNote: urgent\n";
    assert_finds(
        &plain(&format!("{PAYLOAD}{unknown}")),
        &[&format!("{PAYLOAD}{unknown}")],
    );
}

#[test]
fn html_quotations_end_where_their_element_does() {
    let [old, new] = [OLD, PAYLOAD].map(|payload| payload.replace('\n', "<br>"));
    for (open, close) in [
        (
            "<div class=gmail_quote><div>On Monday Alex wrote:</div><blockquote>",
            "</blockquote>",
        ),
        ("<div class='ydp1 yahoo_quoted'><div>", "</div></div>"),
        ("<div class=moz-forward-container>", "</div>"),
        ("<span id=OLK_SRC_BODY_SECTION>", "</span>"),
        ("<div type=cite>", "</div>"),
    ] {
        assert_finds(
            &message(HTML, &format!("Hello{open}{old}{close}{new}")),
            &[PAYLOAD],
        );
    }
    let indented = format!("<blockquote style='margin:0 0 0 40px;border:none'>{new}</blockquote>");
    let barred = format!("<blockquote style='border:none;border-left:solid'>{old}</blockquote>");
    assert_finds(&message(HTML, &(indented + &barred)), &[PAYLOAD]);
    let outlook = format!("{new}<div id=x_divRplyFwdMsg>Alex</div><div>{old}</div>");
    assert_finds(&message(HTML, &outlook), &[PAYLOAD]);

    let forms = [plain(&prefixed("> ", OLD)), message(HTML, &old)];
    assert_refused(&multipart("alternative", &forms), "in a quotation");
}

#[test]
fn an_attached_message_is_a_quotation_under_any_type() {
    for kind in ["message/rfc822", "application/octet-stream; name=Order.EML"] {
        let attached = base64(kind, plain(OLD).as_bytes());
        assert_refused(
            &multipart("mixed", &[plain("See below"), attached]),
            "attached message",
        );
    }
    assert_refused(
        &multipart("digest", &[format!("\n{}", plain(OLD))]),
        "attached message",
    );
}

#[test]
fn only_a_new_mail_that_starts_with_its_payloads_may_reuse_an_id() {
    let attached = message("Content-Disposition: attachment", PAYLOAD);
    for (mail, may_repeat) in [
        (
            plain(&format!("\n{PAYLOAD}.\n{OTHER}\nThanks\n-- \nAlex\n")),
            false,
        ),
        (message("Subject: Order: renewal", PAYLOAD), false),
        (multipart("mixed", &[plain("\n"), attached.clone()]), false),
        (
            multipart(
                "mixed",
                &[
                    attached.clone(),
                    plain("Any news?\n\nAlex wrote:\n> See the file"),
                ],
            ),
            true,
        ),
        (message("Subject: EXTERNAL: FW: renewal", PAYLOAD), true),
        (message("Subject: [Ticket: 12] Re: renewal", PAYLOAD), true),
        (
            multipart("mixed", &[plain("Here it is again"), attached]),
            true,
        ),
        (plain(&format!("Hello\n\n{PAYLOAD}")), true),
        (plain(&format!("{PAYLOAD}\n> Hello\n")), true),
        (message("References: <a@example.net>", PAYLOAD), true),
        (message("Subject: AW[2]: renewal", PAYLOAD), true),
        (
            message("Subject: =?utf-8?b?5Zue5aSN77ya?= renewal", PAYLOAD),
            true,
        ),
    ] {
        assert_eq!(submission(&mail).may_repeat, may_repeat, "{mail}");
    }
}
