//! The command palette: every view, command, example and lesson, found by name.

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::commands::{COMMANDS, close_dialog};
use super::store::{self, send, sends};
use super::widgets::dialog::Dialog;
use super::widgets::menu::Choice;
use super::{browser, lessons, presentations, reveal, tabs};
use crate::editor::lesson::{COURSE, Lesson};
use crate::editor::{Message, examples};

/// A place's tab, the link's settings for it, its name, what it holds, and its other names with commas between.
type Place = (&'static str, &'static str, &'static str, &'static str, &'static str);

#[rustfmt::skip]
const PLACES: &[Place] = &[
    ("", "panel=", "Braid", "the editor and its four panels", "parse, word, crossings, Reidemeister moves, braid relation"),
    ("", "panel=normal-form", "Left-canonical form", "Garside normal form, inf and sup", "normal form, left greedy form, infimum, supremum, canonical length, starting and finishing sets, permutation braids"),
    ("conjugacy", "view=", "Why", "are two braids equal or conjugate? The conjugator and its proof", "conjugate, equal, equality, word problem, conjugacy problem, conjugacy search, conjugation"),
    ("conjugacy", "view=sets&set=", "Summit sets", "super and ultra summit sets, sliding circuits, rigid braids", "super summit set, SSS, conjugacy class, minimal simple conjugators, rigidity"),
    ("conjugacy", "view=sets&set=ultra", "Ultra summit set", "the braids that lie on cycles", "USS, Gebhardt"),
    ("conjugacy", "view=sets&set=sliding", "Sliding circuits", "the least of the four sets", "SC, set of sliding circuits"),
    ("conjugacy", "view=word", "Word algorithm", "the left- and right-canonical forms, step by step", "settle, right normal form, left-weighted, Elrifai–Morton, factorial coordinate"),
    ("conjugacy", "view=cycling&move=", "Cycling", "the first factor goes round to the end", "trace"),
    ("conjugacy", "view=cycling&move=decycling", "Decycling", "the last factor goes round to the front", ""),
    ("conjugacy", "view=cycling&move=sliding", "Cyclic sliding", "the preferred prefix goes round", ""),
    ("conjugacy", "view=centralizer", "Centralizer", "what commutes with the braid; is it central?", "central, commute, commutant"),
    ("conjugacy", "view=divisors", "gcd and lcm", "the prefix order, and Garside’s standard form", "gcd, lcm, standard form, greatest common divisor, least common multiple"),
    ("lattice", "lattice=&shape=", "Diagram of Δ", "the divisors of Δ as a solid; meet and join", "half twist, Garside element, fundamental braid, permutohedron, permutahedron, truncated octahedron, simple elements"),
    ("lattice", "lattice=&shape=hasse", "Hasse diagram", "the divisors of Δ in ranks", "weak Bruhat order, poset"),
    ("lattice", "lattice=word", "D(W)", "the routes and the base of a positive word", "diagram, positive braid monoid"),
    ("lattice", "lattice=division", "Division", "Brieskorn and Saito’s algorithm, and the fundamental form", "divide, fundamental form, divisibility"),
    ("lattice", "lattice=bands", "Band generators", "non-crossing partitions and the dual normal form", "dual Garside structure, Birman–Ko–Lee, BKL, noncrossing, Kreweras complement, Catalan"),
    ("lattice", "lattice=group", "Group", "an Artin group’s Coxeter graph, Coxeter number, involution and centre", "center, full twist, Dynkin diagram, Artin–Tits, parabolic subgroup"),
    ("combing", "combing=", "Combed", "Artin’s normal form of a pure braid", "comb, combing, pure braid group"),
    ("combing", "combing=steps", "Steps", "combing, one relation at a time", ""),
    ("combing", "combing=program", "Program", "straight-line programs and compressed words", "SLP, reduced word"),
    ("combing", "combing=growth", "Growth", "combed length against program size", "exponential"),
    ("combing", "combing=compare", "Compare", "where two pure braids first differ", "comb-equal"),
    ("combing", "combing=surface", "Surface", "braids on the torus, and with other handles and holes", "surface braid group, genus, boundary, annulus"),
    ("presentations", "cosets=", "Diagram", "Cayley and Schreier diagrams, plane and hyperbolic tilings", "Cayley graph, Schreier graph, generators and relations, finitely presented, triangle group, wallpaper group, tessellation"),
    ("presentations", "cosets=enumeration", "Enumeration", "Todd–Coxeter coset tables, by HLT or Felsch", "cosets, coset enumeration, index"),
    ("presentations", "cosets=facts", "Facts", "orders, permutations, abelianisation, the word problem, subgroups", "element orders, order of a group, Reidemeister–Schreier, permutation representation"),
    ("closure", "closure=", "Link", "the knot: Alexander and Jones polynomials, Burau, Markov moves, PD code", "closure, closed braid, invariants, Burau representation, Burau matrix, linking numbers, writhe, stabilisation, stabilise, destabilise, components"),
    ("closure", "closure=dynamics", "Dynamics", "stirring, Dynnikov, Thurston type, pseudo-Anosov, entropy, dilatation", "Thurston, Nielsen–Thurston classification, periodic, reducible, topological entropy, stretch factor, Dynnikov coordinates, mapping class, lamination"),
    ("closure", "closure=order", "Order", "Dehornoy’s handle reduction", "compare, Dehornoy ordering, left-orderable, σ-positive, sigma-positive"),
    ("lessons", "exercise=", "Lessons and exercises", "practise, or record a lesson of your own", "tutorial, homework, teaching"),
];

/// A choice, with its names and all its words as [`plain`] text.
struct Feature {
    choice: Choice,
    name: String,
    aliases: Vec<String>,
    words: String,
}

impl Feature {
    fn new(name: &str, note: String, aliases: &str, act: Callback<()>) -> Feature {
        Feature {
            name: plain(name),
            aliases: aliases.split(',').map(plain).collect(),
            words: plain(&format!("{name} {note} {aliases}")),
            choice: Choice { name: name.to_owned().into(), note: note.into(), act },
        }
    }

    /// How well it fits, from 0 for the best; `None` unless each word sought begins one of its own.
    fn rank(&self, sought: &str) -> Option<usize> {
        let holds = |text: &str| sought.split_whitespace().all(|word| text.contains(&format!(" {word}")));
        let is_alias = !sought.is_empty() && self.aliases.iter().any(|alias| alias == sought);
        [self.name == sought, is_alias, holds(&self.name), holds(&self.words)].iter().position(|&fits| fits)
    }
}

/// Each word after a space, without what people spell in different ways: case, dashes, -ize and a final s.
fn plain(text: &str) -> String {
    let text = text.to_lowercase().replace('δ', "delta").replace('z', "s").replace(['’', '\''], "");
    let words = text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
    words.flat_map(|word| [" ", word.strip_suffix('s').filter(|stem| stem.len() > 2).unwrap_or(word)]).collect()
}

pub fn open() {
    store::show_dialog(html! { <Palette /> });
}

fn everything() -> Vec<Feature> {
    let place = |&(tab, settings, name, note, aliases): &Place| {
        let go = move |()| {
            send(Message::Set("tab", tab.into()));
            for (key, value) in settings.split('&').filter_map(|setting| setting.split_once('=')) {
                send(Message::Set(key, value.into()));
            }
            reveal::view();
        };
        Feature::new(name, format!("{} tab: {note}", tabs::current(tab).name), aliases, go.into())
    };
    let mut all: Vec<Feature> = PLACES.iter().map(place).collect();
    let mut add = |name: &str, note: String, act| all.push(Feature::new(name, note, "", act));
    let catalogue = |()| {
        send(Message::Set("tab", "presentations".into()));
        presentations::open_catalogue();
    };
    add(
        "Catalogue",
        "Presentations tab: Coxeter and Moser’s groups, by symbol, name or order".into(),
        catalogue.into(),
    );
    let note = "Artin groups by type or Coxeter matrix, and hypercube groups";
    add("Choose a group", note.into(), (|()| choose_group()).into());
    for command in COMMANDS {
        add(command.name, command.note.into(), (|()| (command.act)()).into());
    }
    add("Undo", "Or press Ctrl+Z".into(), sends(Message::Undo));
    add("Redo", "Or press Ctrl+Shift+Z".into(), sends(Message::Redo));
    add("Switch theme", "Light or dark".into(), (|()| store::toggle_theme()).into());
    for example in examples::EXAMPLES {
        add(example.name, format!("Example: {}", example.note), sends(Message::Open(example.braid())));
    }
    for (name, lesson) in COURSE.iter().filter_map(|&(name, _)| Some((name, Lesson::named(name).ok()?))) {
        let (title, note) = (lesson.title.clone(), format!("Lesson: {}", lesson.about));
        add(&title, note, (move |()| lessons::open_step(&lesson, name, 0)).into());
    }
    all
}

/// The picker belongs to the word bar, which some tabs lack; so this presses its button, once that is on the page.
fn choose_group() {
    let button = || browser::document().query_selector(".chooser").ok()??.dyn_into::<HtmlElement>().ok();
    if button().is_none() {
        send(Message::Set("tab", String::new()));
    }
    Timeout::new(0, move || button().iter().for_each(HtmlElement::click)).forget();
}

/// Those that fit, the best first.
fn found(all: &[Feature], sought: &str) -> Vec<Choice> {
    let sought = plain(sought);
    let ranks: Vec<_> = all.iter().map(|feature| feature.rank(&sought)).collect();
    let of_rank = |wanted| all.iter().zip(&ranks).filter(move |(_, rank)| **rank == Some(wanted));
    (0..4).flat_map(of_rank).map(|(feature, _)| feature.choice.clone()).collect()
}

#[function_component]
fn Palette() -> Html {
    let (all, sought, at) = (use_memo((), |()| everything()), use_state(String::new), use_state(|| 0));
    let found = found(&all, &sought);
    let take = |choice: &Choice| {
        let act = choice.act.clone();
        Callback::from(move |()| {
            close_dialog().emit(());
            act.emit(());
        })
    };
    let oninput = {
        let (sought, at) = (sought.setter(), at.setter());
        move |event: InputEvent| {
            sought.set(event.target_unchecked_into::<HtmlInputElement>().value());
            at.set(0);
        }
    };
    let onkeydown = {
        let (at, count, chosen) = (at.clone(), found.len().max(1), found.get(*at).map(take));
        move |event: KeyboardEvent| {
            match event.key().as_str() {
                "ArrowDown" => at.set((*at + 1) % count),
                "ArrowUp" => at.set((*at + count - 1) % count),
                "Enter" => chosen.iter().for_each(|chosen| chosen.emit(())),
                // A search box would only empty itself.
                "Escape" => close_dialog().emit(()),
                _ => return,
            }
            event.prevent_default();
        }
    };
    let (field, current) = (use_node_ref(), use_node_ref());
    use_effect_with((*at, (*sought).clone()), {
        let (field, current) = (field.clone(), current.clone());
        move |_| {
            field.cast::<HtmlInputElement>().map(|field| field.focus());
            current.cast::<web_sys::Element>().iter().for_each(|entry| entry.scroll_into_view_with_bool(false));
        }
    });
    let entry = |(index, choice): (usize, &Choice)| {
        let node = if index == *at { current.clone() } else { NodeRef::default() };
        html! {
            <li><button type="button" ref={node} aria-current={(index == *at).then_some("true")} onclick={take(choice).reform(|_| ())}>
                { choice.name.clone() }<small>{ choice.note.clone() }</small>
            </button></li>
        }
    };
    html! {
        <Dialog title="Find a feature" class="palette" on_close={close_dialog()}>
            <input ref={field} class="field" type="search" aria-label="Feature" placeholder="Jones, ultra summit, TikZ…" {oninput} {onkeydown} />
            <p class="unseen" role="status">{ found.get(*at).map(|choice| choice.name.clone()) }</p>
            <ul>{ for found.iter().enumerate().map(entry) }</ul>
            <p class="aside" role="status">{ found.is_empty().then_some("Nothing has that name. Try a shorter word.") }</p>
        </Dialog>
    }
}
