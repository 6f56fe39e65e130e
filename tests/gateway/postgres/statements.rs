//! PostgreSQL accepts every statement in the source, even one that no other test reaches.

use std::collections::HashMap;
use std::fs;
use std::path::Path;

use proc_macro2::{TokenStream, TokenTree};

use crate::support::*;

/// Their SQL is for one engine, or wrong on purpose.
const EXEMPT: [&str; 4] = [
    "src/simulation/",
    "store/postgres/",
    "store/sqlite",
    "store/copy",
];
const VERBS: [&str; 5] = ["SELECT", "INSERT", "UPDATE", "DELETE", "WITH"];
/// Stands for a macro's argument.
const GAP: &str = "\0";

#[test]
#[ignore = "needs PostgreSQL"]
fn every_statement_can_be_prepared() {
    let gateway = Gateway::builder().stopped();
    gateway.run(&["balance"]).success();
    let mut texts = Vec::new();
    for file in files_of_type(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), "rs") {
        if !EXEMPT
            .iter()
            .any(|part| file.to_string_lossy().contains(part))
        {
            let tokens = fs::read_to_string(file).unwrap().parse().unwrap();
            collect(tokens, &mut HashMap::new(), &mut texts);
        }
    }
    texts.retain(|text| {
        text.split_whitespace()
            .next()
            .is_some_and(|word| VERBS.contains(&word))
    });
    assert!(
        texts.len() > 100,
        "only {} statements were found",
        texts.len()
    );

    let prepare =
        |sql: &String| format!("PREPARE it AS {}; DEALLOCATE it;\n", sql.replace('?', "$"));
    for some in texts.chunks(100) {
        gateway
            .database()
            .unwrap()
            .sql(&some.iter().map(prepare).collect::<String>());
    }
}

/// Finds string literals, and expands `concat!` and the file's macros that are made of one.
fn collect(tokens: TokenStream, macros: &mut HashMap<String, String>, texts: &mut Vec<String>) {
    use TokenTree::{Group, Ident, Punct};
    let tokens: Vec<_> = tokens.into_iter().collect();
    for (index, token) in tokens.iter().enumerate() {
        let Group(group) = token else {
            texts.extend(text_of(token));
            continue;
        };
        match &tokens[..index] {
            [.., Ident(keyword), Punct(_), Ident(name)] if keyword == "macro_rules" => {
                let mut templates = Vec::new();
                collect(group.stream(), macros, &mut templates);
                let (open, whole) = templates.into_iter().partition(|text| text.contains(GAP));
                texts.extend::<Vec<_>>(whole);
                macros.extend(
                    open.into_iter()
                        .map(|template| (name.to_string(), template)),
                );
            }
            [.., Ident(name), Punct(_)] if name == "concat" => {
                texts.push(pieces(group.stream()).collect());
            }
            [.., Ident(name), Punct(mark)]
                if mark.as_char() == '!' && macros.contains_key(&name.to_string()) =>
            {
                let fill = |text: String, piece: String| text.replacen(GAP, &piece, 1);
                texts.push(pieces(group.stream()).fold(macros[&name.to_string()].clone(), fill));
            }
            _ => collect(group.stream(), macros, texts),
        }
    }
}

fn pieces(tokens: TokenStream) -> impl Iterator<Item = String> {
    let gap = |token: &TokenTree| (token.to_string() == "$").then(|| GAP.to_owned());
    tokens
        .into_iter()
        .filter_map(move |token| text_of(&token).or_else(|| gap(&token)))
}

fn text_of(token: &TokenTree) -> Option<String> {
    let literal = token.to_string();
    Some(
        literal
            .strip_prefix('"')?
            .strip_suffix('"')?
            .replace("\\\n", "")
            .replace("\\\"", "\""),
    )
}
