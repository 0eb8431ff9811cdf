//! One request's work, on threads of its own. They stop as soon as nobody waits for the answer.

use crate::error::Result;
use crate::headway::Headway;
use crate::workers::Workers;
use serde_json::Value;
use std::sync::Arc;
use std::time::Duration;
use tokio::sync::{Semaphore, oneshot};
use tokio::time::{Instant, timeout_at};

/// Why a job has no answer, beside any fault in its wall.
#[derive(Debug, Clone, Copy)]
pub(super) enum Unanswered {
    TooSlow,
    NoThread,
    Broken,
}

impl Unanswered {
    pub fn in_words(self) -> &'static str {
        match self {
            Self::TooSlow => "there was no answer in time; use the command for this wall",
            Self::NoThread => "no thread can be started; close another program, and try again",
            Self::Broken => "Wythe has met a fault of its own; please report it with this case",
        }
    }
}

pub(super) struct Job {
    workers: Workers,
    answer: oneshot::Receiver<Result<Value>>,
    deadline: Instant,
}

impl Job {
    /// Starts `work` once one of the `places` is free. The wait counts toward the `limit`.
    pub async fn start(
        places: &Arc<Semaphore>,
        threads: usize,
        limit: Duration,
        work: impl FnOnce() -> Result<Value> + Send + 'static,
    ) -> Result<Self, Unanswered> {
        let deadline = Instant::now() + limit;
        let place = timeout_at(deadline, Arc::clone(places).acquire_owned())
            .await
            .map_err(|_| Unanswered::TooSlow)?;
        let (sender, answer) = oneshot::channel();
        let workers = Workers::start(threads, move || {
            // The page may have stopped waiting.
            let _ = sender.send(work());
            drop(place);
        });
        Ok(Self {
            workers: workers.map_err(|_| Unanswered::NoThread)?,
            answer,
            deadline,
        })
    }

    /// The answer, or `None` if the work goes on beyond this `patience`.
    pub async fn answer_within(&mut self, patience: Duration) -> Option<Result<Result<Value>, Unanswered>> {
        let until = self.deadline.min(Instant::now() + patience);
        match timeout_at(until, &mut self.answer).await {
            Ok(answer) => Some(answer.map_err(|_| Unanswered::Broken)),
            Err(_) if until == self.deadline => Some(Err(Unanswered::TooSlow)),
            Err(_) => None,
        }
    }

    pub async fn answer(mut self) -> Result<Result<Value>, Unanswered> {
        let answer = timeout_at(self.deadline, &mut self.answer).await;
        answer.map_err(|_| Unanswered::TooSlow)?.map_err(|_| Unanswered::Broken)
    }

    pub fn headway(&self) -> Option<Headway> {
        self.workers.headway()
    }
}
