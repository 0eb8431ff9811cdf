//! Watching long work from another thread.

use std::cell::RefCell;
use std::sync::{Arc, Mutex};

thread_local! {
    static WATCH: RefCell<Option<Watch>> = const { RefCell::new(None) };
}

/// How far some work has come.
#[derive(Debug, Clone, PartialEq, serde::Serialize)]
pub(crate) struct Headway {
    pub done: usize,
    /// The most that there can be to do. The work may end sooner.
    pub total: usize,
    /// What the work is about, where it goes through its stages a second time.
    pub round: Option<&'static str>,
    pub stage: String,
    /// The steps along a load path in this stage.
    pub steps: usize,
}

/// The latest headway of the threads that report to it.
#[derive(Debug, Clone, Default)]
pub(crate) struct Watch(Arc<Mutex<Option<Headway>>>);

impl Watch {
    /// Makes the work on this thread report here.
    pub fn attend(&self) {
        WATCH.set(Some(self.clone()));
    }

    pub fn latest(&self) -> Option<Headway> {
        self.0.lock().ok()?.clone()
    }
}

/// Tells whoever watches this thread that a stage begins.
pub(crate) fn begin(done: usize, total: usize, stage: impl FnOnce() -> String) {
    change(|latest| {
        let round = latest.as_ref().and_then(|headway| headway.round);
        *latest = Some(Headway {
            done,
            total,
            round,
            stage: stage(),
            steps: 0,
        });
    });
}

/// Names the stages that follow.
pub(crate) fn again(round: &'static str) {
    change(|latest| latest.iter_mut().for_each(|headway| headway.round = Some(round)));
}

/// Counts one step of the present stage.
pub(crate) fn step() {
    change(|latest| latest.iter_mut().for_each(|headway| headway.steps += 1));
}

fn change(update: impl FnOnce(&mut Option<Headway>)) {
    WATCH.with_borrow(|watch| {
        if let Some(mut latest) = watch.as_ref().and_then(|watch| watch.0.lock().ok()) {
            update(&mut latest);
        }
    });
}
