//! What the forms say, in each language.

use common::mail::Mail;

use super::forms::{Form, Signer};
use super::{Side, Transfer};

pub struct Wording {
    pub tag: &'static str,
    pub title: &'static str,
    /// The request, with `{domain}` and `{requester}`.
    request: &'static str,
    /// What silence means on each side, with `{deadline}`.
    unless_approved: &'static str,
    unless_rejected: &'static str,
    invitation: &'static str,
    pub approve: &'static str,
    pub reject: &'static str,
    pub approved: &'static str,
    pub rejected: &'static str,
    pub closed: &'static str,
}

pub const ENGLISH: Wording = Wording {
    tag: "en",
    title: "Request for a transfer",
    request: "{requester} has asked to take over the management of {domain}. You are its \
              registrant or administrative contact.",
    unless_approved: "The transfer goes ahead only if you approve it by {deadline}.",
    unless_rejected: "The transfer goes ahead unless it is rejected by {deadline}.",
    invitation: "Approve or reject it on this page. Opening the page decides nothing.",
    approve: "Approve",
    reject: "Reject",
    approved: "You have approved the transfer.",
    rejected: "You have rejected the transfer.",
    closed: "This form is closed: the transfer has been decided, or its time is up.",
};

const OTHERS: &[Wording] = &[
    Wording {
        tag: "fr",
        title: "Demande de transfert",
        request: "{requester} a demandé à reprendre la gestion de {domain}. Vous en êtes le \
                  titulaire ou le contact administratif.",
        unless_approved: "Le transfert n'aura lieu que si vous l'approuvez avant le {deadline}.",
        unless_rejected: "Le transfert aura lieu, sauf refus avant le {deadline}.",
        invitation: "Approuvez-le ou refusez-le sur cette page. L'ouvrir ne vous engage à rien.",
        approve: "Approuver",
        reject: "Refuser",
        approved: "Vous avez approuvé le transfert.",
        rejected: "Vous avez refusé le transfert.",
        closed: "Ce formulaire est clos : la décision est prise ou le délai est écoulé.",
    },
    Wording {
        tag: "de",
        title: "Antrag auf Transfer",
        request: "{requester} möchte die Verwaltung von {domain} übernehmen. Sie sind Inhaber \
                  oder administrativer Kontakt.",
        unless_approved: "Der Transfer findet nur statt, wenn Sie bis {deadline} zustimmen.",
        unless_rejected: "Der Transfer findet statt, wenn er nicht bis {deadline} abgelehnt wird.",
        invitation: "Auf dieser Seite können Sie zustimmen oder ablehnen. Das Öffnen der Seite \
                     entscheidet nichts.",
        approve: "Zustimmen",
        reject: "Ablehnen",
        approved: "Sie haben dem Transfer zugestimmt.",
        rejected: "Sie haben den Transfer abgelehnt.",
        closed: "Dieses Formular ist geschlossen: Es wurde entschieden, oder die Frist ist um.",
    },
    Wording {
        tag: "es",
        title: "Solicitud de transferencia",
        request: "{requester} ha solicitado asumir la gestión de {domain}. Usted es su titular \
                  o su contacto administrativo.",
        unless_approved: "La transferencia solo se hará si usted la aprueba antes del {deadline}.",
        unless_rejected: "La transferencia se hará salvo que se rechace antes del {deadline}.",
        invitation: "Apruébela o recházela en esta página. Abrir la página no decide nada.",
        approve: "Aprobar",
        reject: "Rechazar",
        approved: "Ha aprobado la transferencia.",
        rejected: "Ha rechazado la transferencia.",
        closed: "Este formulario está cerrado: ya se ha decidido o ha vencido el plazo.",
    },
];

/// Returns the languages that were asked for, in their order, and English in any case.
pub fn languages(transfer: &Transfer) -> Vec<&'static Wording> {
    let mut chosen: Vec<&Wording> = Vec::new();
    for tag in transfer
        .order
        .languages
        .split([',', ' '])
        .chain([ENGLISH.tag])
    {
        let primary = tag.split('-').next().unwrap_or(tag);
        let known = OTHERS
            .iter()
            .chain([&ENGLISH])
            .find(|wording| wording.tag.eq_ignore_ascii_case(primary));
        chosen.extend(known.filter(|known| chosen.iter().all(|other| other.tag != known.tag)));
    }
    chosen
}

impl Wording {
    /// Returns who asks for what, and what follows from silence.
    pub fn question(&self, transfer: &Transfer) -> [String; 2] {
        let silence = match transfer.stage() {
            Side::Gaining => self.unless_approved,
            Side::Losing => self.unless_rejected,
        };
        let deadline = transfer.deadline.strftime("%Y-%m-%d %H:%M UTC").to_string();
        let request = self.request.replace("{domain}", &transfer.name);
        [
            request.replace("{requester}", &one_line(transfer.requester())),
            silence.replace("{deadline}", &deadline),
        ]
    }
}

/// Joins the lines of a member's text, so that it cannot pass for a paragraph of the gateway's.
fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

pub(super) fn form_mail(transfer: &Transfer, form: &Form, link: &str) -> Mail {
    let section = |wording: &&Wording| {
        let [request, silence] = wording.question(transfer);
        format!("{request}\n{silence}\n\n{}\n\n{link}\n", wording.invitation)
    };
    let sections: Vec<_> = languages(transfer).iter().map(section).collect();
    Mail {
        to: form.signer.email.clone(),
        subject: format!("Please approve or reject the transfer of {}", transfer.name),
        body: sections.join("\n* * *\n\n"),
        thread: None,
    }
}

pub fn cancellation_mail(transfer: &Transfer, signer: &Signer, reason: &str) -> Mail {
    let name = &transfer.name;
    let requester = one_line(transfer.requester());
    Mail {
        to: signer.email.clone(),
        subject: format!("The transfer of {name} is cancelled"),
        body: format!(
            "{requester} has withdrawn its request for {name}, which stays where it is.\n\n\
             Its reason: {}\n",
            one_line(reason)
        ),
        thread: None,
    }
}
