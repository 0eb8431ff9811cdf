//! Progress of long work, and parallel work that reports it.

use crate::error::Result;
use rayon::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Hears of long work as it goes, from any thread. `&()` ignores it.
pub trait Progress: Sync {
    /// `done` of `total` pieces are finished. A study may count several rounds.
    fn advance(&self, done: usize, total: usize);
}

impl Progress for () {
    fn advance(&self, _: usize, _: usize) {}
}

/// Does `work` on every item in parallel. The results keep their order, and the error is the first in that order.
pub(super) fn each<T: Sync, R: Send>(
    items: &[T],
    progress: &dyn Progress,
    work: impl Fn(&T) -> Result<R> + Sync,
) -> Result<Vec<R>> {
    let done = AtomicUsize::new(0);
    let counted = |item| {
        let result = work(item);
        progress.advance(done.fetch_add(1, Ordering::Relaxed) + 1, items.len());
        result
    };
    items.par_iter().map(counted).collect::<Vec<_>>().into_iter().collect()
}
