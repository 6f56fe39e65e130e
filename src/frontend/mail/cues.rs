//! The signs by which mail programs refer to an earlier message.

use std::ops::RangeInclusive;

const YEARS: RangeInclusive<u16> = 1990..=2099;
/// These are not set off by blanks, so they count anywhere in a line.
const WROTE_IN_SYLLABLES: &str = "写道 寫道 書きました 작성";
const WROTE: &str = "wrote writes skrev skreiv skrifaði schrieb schreef geschreven écrit escribió \
    escriure escreveu scritto scris kirjoitti kirjutas napisał napisała pisze napsal napísal \
    napisao írta yazdı rašė rakstīja написал написала написав пишет пише έγραψε כתב كتب menulis viết";
/// The first label of a quoted header.
const FROM_LABELS: &str = "From,Von,De,Da,Van,Od,Från,Fra,Frá,De la,Feladó,Lähettäjä,Saatja,Nuo,\
    Šalje,Kimden,Gönderen,Dari,Từ,От,От кого,Від,Від кого,Από,מאת,من,จาก,差出人,发件人,寄件者,보낸 사람";
/// What the title of a rule says of the message below it.
const EARLIER_MESSAGE: &str = "original message,forwarded message,reply message,message d'origine,\
    message original,message transféré,message transmis,ursprüngliche nachricht,original-nachricht,\
    originalnachricht,weitergeleitete nachricht,oorspronkelijk bericht,doorgestuurd bericht,\
    mensaje original,mensaje reenviado,mensagem original,mensagem encaminhada,messaggio originale,\
    messaggio inoltrato,oprindelig meddelelse,videresendt meddelelse,opprinnelig melding,\
    videresendt melding,ursprungligt meddelande,vidarebefordrat meddelande,alkuperäinen viesti,\
    исходное сообщение,пересылаемое сообщение,原始邮件,转发的邮件,元のメッセージ,転送メッセージ";
/// What goes before the colon in the subject of a reply or a forward.
const SUBJECT_PREFIXES: &str = "re fw fwd aw wg sv vs vb vl fs tr rv res enc r i rif réf antw \
    antwort doorst odp pd ynt ilt vá továbbítás atb bls trs απ σχετ πρθ отв ответ пересл відп \
    השב הועבר رد 回复 回覆 答复 转发 轉寄 返信 転送 회신 답장 전달";

/// What a line holds, in any language.
#[derive(Clone, Copy, Default)]
pub(super) struct Cues {
    pub has_address: bool,
    /// An address in brackets, as programs write it and people seldom do.
    pub has_mailbox: bool,
    pub has_date: bool,
    pub has_time: bool,
}

impl Cues {
    pub fn of(line: &str) -> Self {
        let is_numeric = |letter: char| letter.is_ascii_digit() || ":./-".contains(letter);
        let mut numbers = line
            .split(|letter| !is_numeric(letter))
            .map(|number| number.trim_matches(|letter: char| !letter.is_ascii_digit()));
        let before_address = line.rsplit_once('@').map(|(before, _)| before);
        Self {
            has_address: before_address.is_some(),
            has_mailbox: before_address.is_some_and(|before| before.contains(['<', '(', '['])),
            has_date: numbers.clone().any(is_date),
            has_time: numbers.any(is_time),
        }
    }

    pub fn and(self, other: Self) -> Self {
        Self {
            has_address: self.has_address || other.has_address,
            has_mailbox: self.has_mailbox || other.has_mailbox,
            has_date: self.has_date || other.has_date,
            has_time: self.has_time || other.has_time,
        }
    }
}

/// A year, alone or in a date, or a date such as `28/10/21`.
fn is_date(number: &str) -> bool {
    let mut groups = number.split(['/', '.', '-']);
    let is_short = |group: &str| matches!(group.len(), 1 | 2);
    groups.clone().count() == 3 && groups.clone().all(is_short)
        || groups.any(|group| group.parse().is_ok_and(|year| YEARS.contains(&year)))
}

/// `9:31`, `09:31:00` or `09.31`.
fn is_time(number: &str) -> bool {
    let Some((hours, rest)) = number.split_once([':', '.']) else {
        return false;
    };
    let minutes = rest.split([':', '-']).next().unwrap_or_default();
    let is_below = |digits: &str, limit| digits.parse::<u8>().is_ok_and(|value| value < limit);
    is_below(hours, 24) && minutes.len() == 2 && is_below(minutes, 60)
}

pub(super) fn says_wrote(line: &str) -> bool {
    words(line).any(is_wrote)
        || WROTE_IN_SYLLABLES
            .split(' ')
            .any(|verb| line.contains(verb))
}

pub(super) fn ends_with_wrote(line: &str) -> bool {
    words(line).next_back().is_some_and(is_wrote)
}

fn is_wrote(word: &str) -> bool {
    WROTE.split(' ').any(|verb| verb == word)
}

pub(super) fn is_from_label(label: &str) -> bool {
    FROM_LABELS.split(',').any(|known| known == label)
}

pub(super) fn says_earlier_message(rule: &str) -> bool {
    let title = rule.to_lowercase();
    EARLIER_MESSAGE
        .split(',')
        .any(|known| title.contains(known))
}

/// Returns true for `Re: x`, `EXTERNAL: AW[2]: x` and `x (fwd)`, but not for `Order: x`.
pub(super) fn is_reply_subject(subject: &str) -> bool {
    let subject = subject.to_lowercase();
    let is_prefix = |word: &str| SUBJECT_PREFIXES.split(' ').any(|prefix| prefix == word);
    let mut before_colons = subject.rsplit([':', '：']).skip(1);
    before_colons.any(|text| words(text).next_back().is_some_and(is_prefix))
        || subject.ends_with("(fwd)")
}

fn words(text: &str) -> impl DoubleEndedIterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphabetic())
        .filter(|word| !word.is_empty())
}
