//! A pure braid as text in the generators A. Good text takes effect as it is typed; bad text is underlined.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::store::{send, sends};
use crate::app::widgets::checked_text::CheckedText;
use crate::editor::Message;
use crate::editor::pure::Pure;

/// A text box is slow to lay out more letters than this.
const LONGEST_SHOWN: usize = 10_000;

#[derive(Properties, PartialEq)]
pub struct PureBoxProps {
    pub pure: Rc<Pure>,
    /// Whether it is the second word of a comparison.
    #[prop_or_default]
    pub rival: bool,
}

/// Text as it was typed. It stays in the box for as long as the word is the one that it led to.
struct Draft {
    text: AttrValue,
    fault: Option<crate::notation::Error>,
    /// That word, once it has come back: on the disc it goes by way of the crossings, which may respell it.
    led_to: Option<Rc<Pure>>,
}

#[function_component]
pub fn PureBox(&PureBoxProps { ref pure, rival }: &PureBoxProps) -> Html {
    let (draft, redraw) = (use_mut_ref(|| None::<Draft>), use_force_update());
    draft.borrow_mut().take_if(|draft| draft.led_to.get_or_insert_with(|| pure.clone()) != pure);
    let length = pure.word.len();
    let written = use_memo(pure.clone(), |pure| {
        AttrValue::from(if length <= LONGEST_SHOWN { pure.text() } else { String::new() })
    });
    let on_text = {
        let (draft, redraw, surface) = (draft.clone(), redraw.clone(), pure.surface);
        move |text: String| {
            let read = Pure::parse(surface, &text);
            draft.replace(Some(Draft { text: text.into(), fault: read.as_ref().err().cloned(), led_to: None }));
            if let Ok(typed) = read {
                send(Message::Typing(Box::new(if rival { typed.as_rival() } else { Message::Pure(typed) })));
            }
            redraw.force_update();
        }
    };
    let on_close = {
        let draft = draft.clone();
        move |escape: bool| {
            draft.borrow_mut().take_if(|draft| escape || draft.fault.is_none());
            send(Message::Finish);
            redraw.force_update();
        }
    };
    let (value, fault) = match &*draft.borrow() {
        Some(draft) => (draft.text.clone(), draft.fault.clone()),
        None => ((*written).clone(), None),
    };
    let placeholder = match length {
        0 => "No loops. Try A13 A12^-1".into(),
        _ => format!("{length} letters are too many to show. Type to replace them."),
    };
    html! {
        <CheckedText label={if rival { "Second word" } else { "Pure braid word" }} {value} {placeholder} {fault}
            {on_text} {on_close} on_leave={sends(Message::Finish)} />
    }
}
