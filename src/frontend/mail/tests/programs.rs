//! Messages as particular mail programs build them.

use super::*;

const HEAD: &str = "request.type: contact.create\n";
const SAFE_LINK: &str =
    "https://eur01.safelinks.protection.outlook.com/?url=http%3A%2F%2Fexample.shop%2F&data=05%7C";

fn text_and_html(text: &str, html: &str) -> String {
    multipart("alternative", &[plain(text), message(HTML, html)])
}

#[test]
fn a_link_that_repeats_its_text_is_dropped_wherever_it_stands() {
    for (sent, meant) in [
        ("a@example.net<mailto:a@example.net>", "a@example.net"),
        (" <mailto:a@example.net> a@example.net", "a@example.net"),
        (
            "Example.shop <http://example.shop/> Ltd",
            "Example.shop Ltd",
        ),
        ("+352.2000001<tel:+352%202000001>", "+352.2000001"),
        ("+352.2000001 <+352%202%20000001>", "+352.2000001"),
        (&format!("example.shop<{SAFE_LINK}>"), "example.shop"),
        (
            "Alex <alex@example.net>, 1 < 2",
            "Alex <alex@example.net>, 1 < 2",
        ),
        (
            "\"see <https://example.net/>\"",
            "\"see <https://example.net/>\"",
        ),
        (
            "\u{202a}Ex\u{ad}ample\u{2009}Books\u{202c}",
            "Example Books",
        ),
        ("\u{5d0}\u{200f}1", "\u{5d0}\u{200f}1"),
    ] {
        let payload = |value| format!("{HEAD}addon.note: {value}\n");
        assert_finds(&plain(&payload(sent)), &[&payload(meant)]);
    }
}

#[test]
fn a_value_that_a_program_changed_beyond_repair_is_refused_by_line() {
    for (value, words) in [
        (
            "Example Books<https://books.example/about>",
            "line 2 of the text has a link",
        ),
        (
            "new@example.net<mailto:old@example.net>",
            "line 2 of the text has a link",
        ),
        (SAFE_LINK, "line 2 of the text has a link"),
        (
            "Alex contact.organization: Books",
            "line 2 of the text holds two fields",
        ),
        (
            "Alex\u{2028}contact.organization: Books",
            "line 2 of the text holds two fields",
        ),
        (
            "\nhttps://example.net/long",
            "line 3 of the text is not a field",
        ),
    ] {
        assert_refused(&plain(&format!("{HEAD}contact.name: {value}\n")), words);
    }
}

#[test]
fn gmails_html_is_read_where_its_text_is_wrapped_or_marked_up() {
    for (text, html, meant) in [
        ("Example\nBooks", "Example Books", "Example Books"),
        (
            "\"Example\nBooks\"",
            "&quot;Example Books&quot;",
            "\"Example Books\"",
        ),
        ("*Example* Books", "<b>Example</b> Books", "Example Books"),
        (
            "1 Rue <https://maps.example/?q=1+Rue>",
            "<a href=x>1 Rue</a>",
            "1 Rue",
        ),
        (
            "\"a.shop <http://a.shop>\"",
            "\"<a href=x>a.shop</a>\"",
            "\"a.shop\"",
        ),
        ("two  blanks", "two  blanks", "two  blanks"),
        ("*text*", "other", "*text*"),
    ] {
        let text = format!("Hi,\n\n{HEAD}addon.note: {text}\n\n-- \nAlex\n");
        let html =
            format!("<div dir=ltr>Hi,<div><br></div><div>{HEAD}<br>addon.note: {html}</div>");
        assert_finds(
            &text_and_html(&text, &html),
            &[&format!("{HEAD}addon.note: {meant}\n")],
        );
    }
}

#[test]
fn a_signature_without_a_mark_is_no_part_of_the_payload() {
    for signature in [
        "Phone: +352.2000001\nEmail: a@example.net<mailto:a@example.net>",
        "Regards\n\nAlex\n\nFax: +352.2000001\n\nWeb: Shop<https://example.net/>",
        "Alex\ntel: 1\nemail: a@example.net\nReg.No: 5",
        "t: 1\nm: 2\n\nDISCLAIMER: This message is confidential.\nDelete it if it is not yours.",
        "Sent from my phone",
    ] {
        assert_finds(&plain(&format!("{PAYLOAD}\n{signature}\n")), &[PAYLOAD]);
    }
}

#[test]
fn below_version_2_a_signature_never_fills_in_a_field() {
    let old = "request-type: create contact\nname: Alex\n";
    assert_refused(
        &plain(&format!("{old}\nFax: +352.2000001\n")),
        "line 4 of the text could be",
    );
    assert_finds(
        &plain(&format!("{old}\nRegards\n\nFax: +352.2000001\n")),
        &[old],
    );
    assert_finds(
        &plain(&format!("{old}\nfax: 1\n")),
        &[&format!("{old}fax: 1\n")],
    );
}

#[test]
fn below_version_2_a_double_spaced_payload_takes_no_field_from_around_it() {
    let spread = |text: &str| plain(&text.replace('\n', "\n\n"));
    let old = "Request-type: create contact\nName: Alex\nPhone: 1\nPostal-code: 1234\n";
    assert_finds(&spread(old), &[old]);
    for signature in [
        "Fax: 2\n",
        "Fax: 2\nWeb: x\n",
        "Title: Boss\n-- \n",
        "State: Ohio\n",
    ] {
        assert_refused(
            &spread(&format!("{old}{signature}")),
            "line 9 of the text could be",
        );
        assert_finds(&spread(&format!("{old}.\n{signature}")), &[old]);
    }
    assert_refused(
        &spread(&format!("Fax: 2\n{old}")),
        "line 1 of the text could be",
    );
    assert_finds(&spread(&format!("Fax: 2\nHello\n{old}")), &[old]);
    assert_refused(
        &plain(&format!("{old}\nFax: 2\nCity: Metz\n")),
        "line 6 of the text could be",
    );
    assert_finds(
        &spread(&format!("{old}Fax: 2\n.\n")),
        &[&format!("{old}Fax: 2\n")],
    );
}

#[test]
fn a_line_break_that_a_program_may_have_put_in_quotes_is_never_data() {
    let start = "addon.note: \"Example Books and Periodicals of the Grand Duchy of";
    let wrapped = format!("{HEAD}{start}\nLuxembourg\"\n");
    let doubled = format!("{HEAD}\naddon.note: \"one\n\ntwo\"\n");
    let flowed = "Content-Type: text/plain; format=flowed";
    for mail in [
        plain(&wrapped),
        base64("text/plain", wrapped.as_bytes()),
        plain(&format!("{HEAD}addon.note: \"see\n{}\"\n", "x".repeat(70))),
        message(flowed, &format!("{HEAD}{start} \nRef: 1\"\n")),
    ] {
        assert_refused(&mail, "line 2 of the text starts a quoted value");
    }
    assert_refused(&plain(&doubled), "line 3 of the text starts a quoted value");
    let paragraphs = format!("<p>{HEAD}<p>addon.note: \"one<p>two\"");
    assert_refused(
        &message(HTML, &paragraphs),
        "send the payload as an attachment",
    );

    let whole = format!("{HEAD}{start} Luxembourg\"\n");
    assert_finds(
        &message(flowed, &wrapped.replace("of\n", "of \n")),
        &[&whole],
    );
    assert_finds(
        &text_and_html(&wrapped, &whole.replace('\n', "<br>")),
        &[&whole],
    );
}

#[test]
fn a_line_break_that_the_sender_put_in_quotes_is_kept() {
    let long = format!("{HEAD}addon.note: \"{}\nend\"\n", "word ".repeat(14));
    for headers in [
        "Content-Disposition: attachment",
        "Content-Disposition: inline; filename=request.txt",
        "Content-Type: application/octet-stream",
    ] {
        assert_finds(&message(headers, &long), &[&long]);
    }
    let short = format!("{HEAD}addon.note: \"one\n\ntwo\"\n");
    assert_finds(&plain(&short), &[&short]);
}

#[test]
fn outlooks_word_html_in_windows_1252_is_read_down_to_the_quoted_message() {
    let lines: [&[u8]; 10] = [
        b"Dear all,",
        b"&nbsp;",
        b"<span class=SpellE>Request.type</span>: domain.inquire",
        b"Name: <a href=\"http://x.example/\">k\xf6ln.shop</a>",
        b"&nbsp;",
        b"Alex \x96 Sales",
        b"<b>From:</b> Operations",
        b"&nbsp;",
        b"<b>Sent:</b> Monday",
        b"request.type: domain.delete",
    ];
    let html = lines.map(|line| [b"<p class=MsoNormal>", line, b"<o:p></o:p></p>\r\n"].concat());
    let mail = base64("text/html; charset=\"Windows-1252\"", &html.concat());
    assert_finds(&mail, &["Request.type: domain.inquire\nName: köln.shop\n"]);
}

#[test]
fn styles_keep_pasted_lines_apart_and_hidden_text_out() {
    let html = format!(
        "<div style='display: none'><div>name: a.shop</div>name: b.shop</div>\
         <div><span style='white-space: pre-wrap'>{PAYLOAD}</span></div><div id=Signature>Alex</div>"
    );
    assert_finds(&message(HTML, &html), &[PAYLOAD]);
}

#[test]
fn a_payload_that_was_capitalised_when_pasted_and_also_attached_runs_once() {
    let pasted = PAYLOAD.replace("request", "Request");
    let other = PAYLOAD.replace("example", "other");
    let parts = [plain(&pasted), plain(PAYLOAD), plain(&other)];
    assert_finds(&multipart("mixed", &parts), &[&pasted, &other]);
}

#[test]
fn an_attachment_in_utf16_without_a_mark_is_not_passed_over() {
    let utf16: Vec<u8> = PAYLOAD.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let parts = [plain(PAYLOAD), base64("text/plain", &utf16)];
    assert_refused(&multipart("mixed", &parts), "save it as UTF-8");
}
