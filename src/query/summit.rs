//! The op `summit-set`.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::answer::{Body, Form, SummitSet};
use super::input::Input;
use super::speller::{MAX_ANSWER_LETTERS, Speller, TooLong};
use super::summit_graph::Record;
use super::task::Task;
use super::{Error, Kind, Query};
use crate::algebra::garside::graph::{Explorer, Graph};
use crate::algebra::garside::orbits::Survey;
use crate::algebra::garside::summit::{Summit, climb};
use crate::algebra::garside::{Element, Garside, Metered, normal_form};
use crate::algebra::word::Word;

const DEFAULT_LIST: usize = 100;

/// A search, and all that it has found so far.
struct Search<G: Garside> {
    g: Metered<G>,
    list: usize,
    /// How many elements to give as a graph.
    shown: Option<usize>,
    levels: Cell<Option<[i64; 2]>>,
    graph: RefCell<Graph>,
    record: RefCell<Record<G::Simple>>,
    complete: Cell<bool>,
}

pub fn start<G: Garside>(g: Metered<G>, query: &Query, input: Input) -> Result<Task, Error> {
    let summit = match query.kind.unwrap_or(Kind::Super) {
        Kind::Summit => Summit::Garside,
        Kind::Super => Summit::Super,
        Kind::Ultra => Summit::Ultra,
        Kind::Sliding => Summit::Sliding,
        _ => return Err(Error::new("The `kind` of a summit set must be `summit`, `super`, `ultra` or `sliding`.")),
    };
    let search = Rc::new(Search {
        g,
        list: query.list.unwrap_or(DEFAULT_LIST),
        shown: query.graph,
        levels: Cell::default(),
        graph: RefCell::default(),
        record: RefCell::new(Record::new()),
        complete: Cell::default(),
    });
    let so_far = Rc::clone(&search);
    let work = async move { search.run(summit, &input.words[0]).await };
    Ok(Task::new(work, move |warnings| Ok(Body::SummitSet(so_far.report(warnings)))))
}

impl<G: Garside> Search<G> {
    async fn run(&self, summit: Summit, word: &Word) {
        let g = &self.g;
        let x = normal_form(g, word).await;
        let top = climb(g, x.clone()).await.top;
        let levels = [top.inf(), top.sup()];
        self.levels.set(Some(levels));
        if let Some(shown) = self.shown {
            let mut survey = Survey::new(levels);
            let holds_word = survey.holds(g, summit, &x).await;
            let root = if holds_word { x } else { top };
            let explorer = Explorer::new(g, summit, root.clone(), &self.graph).await;
            self.record.borrow_mut().begin(holds_word);
            self.explore(explorer, root, survey, shown).await;
        } else {
            let mut explorer = Explorer::new(g, summit, top, &self.graph).await;
            while explorer.next_arrow().await.is_some() {}
        }
        self.complete.set(true);
    }

    /// Grows the graph, and records its first `shown` elements.
    async fn explore(&self, mut explorer: Explorer<'_, G>, root: Element<G::Simple>, mut survey: Survey, shown: usize) {
        let g = &self.g;
        let mut unmarked = (shown > 0).then_some(root);
        loop {
            if let Some(x) = unmarked.take() {
                let facts = survey.facts(g, &x).await;
                self.record.borrow_mut().facts.push(facts);
            }
            let Some(arrow) = explorer.next_arrow().await else { break };
            if arrow.discovered {
                self.record.borrow_mut().count(arrow.from, arrow.to);
            }
            if arrow.from < shown && arrow.to < shown {
                g.meter.reserve(2 * size_of::<usize>() + g.simple_bytes()).await;
                self.record.borrow_mut().arrows.push((arrow.from, arrow.to, arrow.by));
                unmarked = arrow.discovered.then(|| self.graph.borrow().elements.get(&**g, arrow.to));
            }
        }
    }

    fn report(&self, warnings: &mut Vec<String>) -> SummitSet {
        let size = self.graph.borrow().elements.len();
        let elements = (size <= self.list).then(|| self.elements()).transpose().unwrap_or_else(|TooLong| {
            warnings.push("The elements are too long to list.".to_owned());
            None
        });
        let graph = self.shown.map(|_| {
            let (graph, cut) = self.record.borrow().graph(&self.g, &self.graph.borrow().elements, self.complete.get());
            if cut {
                warnings.push("The graph is cut short, because its elements are too long to list.".to_owned());
            }
            graph
        });
        let [inf, sup] = self.levels.get().map_or([None; 2], |levels| levels.map(Some));
        SummitSet { size, inf, sup, complete: self.complete.get(), elements, graph }
    }

    fn elements(&self) -> Result<Vec<Form>, TooLong> {
        let (g, elements) = (&*self.g, &self.graph.borrow().elements);
        let mut speller = Speller::new(g, MAX_ANSWER_LETTERS);
        (0..elements.len()).map(|index| speller.form(&elements.get(g, index))).collect()
    }
}
