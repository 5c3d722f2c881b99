//! Words and normal forms as text. All of it reads back as the same braid on the same strands.

pub(super) const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
pub(super) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// The empty word. A digit would be read as a generator, and `e` as the fifth letter.
pub(super) const IDENTITY: &str = "ε";

/// `σ₂ σ₁⁻¹ σ₂`: one symbol for each crossing.
pub fn sigma(word: &[i32]) -> String {
    if word.is_empty() { IDENTITY.into() } else { spell(word, " ") }
}

/// `Δ⁻¹ (σ₂σ₁)(σ₁σ₂)`: a left-canonical form.
pub fn form(inf: i64, factors: &[Vec<i32>]) -> String {
    product([delta(inf), bracketed(factors)])
}

/// `(σ₂σ₁)(σ₁σ₂) Δ⁻¹`: a right-canonical form.
pub fn right_form(inf: i64, factors: &[Vec<i32>]) -> String {
    product([bracketed(factors), delta(inf)])
}

/// One part may be hundreds of megabytes, so it is not copied.
fn product([mut first, mut second]: [String; 2]) -> String {
    match (first.is_empty(), second.is_empty()) {
        (true, true) => return IDENTITY.into(),
        (false, false) => first.push(' '),
        _ => {}
    }
    if first.len() > second.len() {
        return first + &second;
    }
    second.insert_str(0, &first);
    second
}

fn delta(power: i64) -> String {
    let mut text = String::from(match power {
        0 => return String::new(),
        1 => return "Δ".into(),
        ..0 => "Δ⁻",
        _ => "Δ",
    });
    push_digits(&mut text, power.unsigned_abs(), &SUPERSCRIPTS);
    text
}

fn bracketed(factors: &[Vec<i32>]) -> String {
    factors.iter().map(|factor| format!("({})", spell(factor, ""))).collect()
}

fn spell(word: &[i32], gap: &str) -> String {
    let mut text = String::new();
    for (position, letter) in word.iter().enumerate() {
        text.push_str(if position == 0 { "" } else { gap });
        text.push('σ');
        push_digits(&mut text, letter.unsigned_abs().into(), &SUBSCRIPTS);
        text.push_str(if *letter < 0 { "⁻¹" } else { "" });
    }
    text
}

pub(super) fn push_digits(text: &mut String, number: u64, digits: &[char; 10]) {
    if number >= 10 {
        push_digits(text, number / 10, digits);
    }
    text.push(digits[(number % 10) as usize]);
}
