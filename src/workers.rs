//! Work on threads of its own, which stop as soon as nobody waits for it. The page and Python both run so.

use crate::headway::{Headway, Watch};
use crate::interrupt::Stop;
use rayon::{ThreadPoolBuildError, ThreadPoolBuilder};

/// The size of a main thread's stack, for the threads that stand in for it.
const STACK: usize = 8 << 20;

/// Asks for a thread on each core.
#[cfg(feature = "python")]
pub(crate) const ALL_CORES: usize = 0;

/// Work under way. Dropping this stops it.
pub(crate) struct Workers {
    stop: Stop,
    watch: Watch,
}

impl Workers {
    /// Starts `work` on a new pool. A shared pool could not be stopped, and would lack its threads after a fork.
    ///
    /// A panic only ends the work, so whoever waits on a channel from it finds the channel closed.
    pub fn start(threads: usize, work: impl FnOnce() + Send + 'static) -> Result<Self, ThreadPoolBuildError> {
        let workers = Self {
            stop: Stop::default(),
            watch: Watch::default(),
        };
        let stop = workers.stop.clone();
        let watch = workers.watch.clone();
        let pool = ThreadPoolBuilder::new()
            .num_threads(threads)
            .stack_size(STACK)
            .panic_handler(drop)
            .start_handler(move |_| {
                stop.obey();
                watch.attend();
            })
            .build()?;
        pool.spawn(work);
        Ok(workers)
    }

    pub fn headway(&self) -> Option<Headway> {
        self.watch.latest()
    }
}

impl Drop for Workers {
    fn drop(&mut self) {
        self.stop.request();
    }
}
