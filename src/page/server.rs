//! The routes, and the guards in front of them.

use super::job::{Job, Unanswered};
use super::start::Start;
use super::{assets, released};
use crate::error::{Error, Result};
use axum::Router;
use axum::body::{Body, Bytes, HttpBody, to_bytes};
use axum::extract::{Request, State};
use axum::http::{HeaderMap, HeaderName, HeaderValue, StatusCode, header};
use axum::middleware::{Next, from_fn_with_state};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::serve::ListenerExt;
use serde_json::{Value, json};
use std::convert::Infallible;
use std::sync::Arc;
use std::time::Duration;
use tokio::sync::Semaphore;

const HEADERS: [(HeaderName, &str); 3] = [
    (
        header::CONTENT_SECURITY_POLICY,
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; connect-src 'self'; frame-ancestors 'none'",
    ),
    (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    (header::CACHE_CONTROL, "no-store"),
];

/// How often the page hears how far its work has come.
const BETWEEN_NEWS: Duration = Duration::from_millis(150);

#[derive(Clone, Copy)]
pub(super) struct Limits {
    pub bytes: usize,
    /// For a request's body to arrive.
    pub reading: Duration,
    /// For an answer, and for one to [`Work::Long`].
    pub answer: Duration,
    pub long_answer: Duration,
    /// The jobs that run at once. Others wait.
    pub jobs: usize,
}

impl Limits {
    pub const USUAL: Self = Self {
        bytes: 8 << 20,
        reading: Duration::from_secs(10),
        answer: Duration::from_secs(30),
        long_answer: Duration::from_secs(300),
        jobs: 16,
    };
}

/// How much a route has to do.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Work {
    /// Less than more threads would take to start.
    Light,
    Usual,
    Long,
}

/// A route that takes a body.
#[derive(Clone, Copy)]
pub(super) struct Route {
    pub path: &'static str,
    pub work: Work,
    pub answer: fn(&[u8]) -> Result<Value>,
}

pub(super) struct Page {
    port: u16,
    start: Start,
    limits: Limits,
    private_routes: &'static [Route],
    places: Arc<Semaphore>,
}

impl Page {
    pub fn new(port: u16, start: Start, limits: Limits, private_routes: &'static [Route]) -> Self {
        Self {
            port,
            start,
            limits,
            private_routes,
            places: Arc::new(Semaphore::new(limits.jobs)),
        }
    }

    /// Whether a request comes from this server's own page, or from no page at all.
    fn is_own(&self, headers: &HeaderMap) -> bool {
        let text = |name| headers.get(name).map(|value| value.to_str().unwrap_or_default());
        let is_own = |host: &str| {
            ["127.0.0.1", "localhost"]
                .iter()
                .any(|name| host == format!("{name}:{}", self.port))
        };
        text(header::HOST).is_some_and(is_own)
            && text(header::ORIGIN).is_none_or(|origin| origin.strip_prefix("http://").is_some_and(is_own))
    }

    async fn read(&self, body: Body) -> Result<Bytes, Response> {
        let too_large = || {
            let megabytes = self.limits.bytes >> 20;
            let cause =
                format!("the request is above {megabytes} MB or incomplete; use the command for a larger table");
            refusal(StatusCode::PAYLOAD_TOO_LARGE, &cause)
        };
        if body.size_hint().lower() > self.limits.bytes as u64 {
            return Err(too_large());
        }
        let arrived = tokio::time::timeout(self.limits.reading, to_bytes(body, self.limits.bytes)).await;
        let too_slow = |_| {
            refusal(
                StatusCode::REQUEST_TIMEOUT,
                "the request did not arrive whole; send it again",
            )
        };
        arrived.map_err(too_slow)?.map_err(|_| too_large())
    }

    async fn start_job(&self, route: Route, body: Body) -> Result<Job, Response> {
        let body = self.read(body).await?;
        let threads = if route.work == Work::Light {
            1
        } else {
            rayon::current_num_threads()
        };
        let limit = if route.work == Work::Long {
            self.limits.long_answer
        } else {
            self.limits.answer
        };
        let job = Job::start(&self.places, threads, limit, move || (route.answer)(&body));
        job.await.map_err(unanswered)
    }
}

pub(super) fn run(listener: std::net::TcpListener, page: Page) -> std::io::Result<()> {
    listener.set_nonblocking(true)?;
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
    runtime.block_on(async {
        // Without this, each piece of an answer waits for the browser to acknowledge the last.
        let listener = tokio::net::TcpListener::from_std(listener)?.tap_io(|stream| drop(stream.set_nodelay(true)));
        axum::serve(listener, router(Arc::new(page))).await
    })
}

fn router(page: Arc<Page>) -> Router {
    type Own = State<Arc<Page>>;
    let mut router = Router::new()
        .route(
            "/start",
            get(async |page: Own| reply(StatusCode::OK, &released::start(&page.start))),
        )
        .route(
            "/private/start",
            get(async |page: Own| reply(StatusCode::OK, &page.start.for_the_page(page.limits.bytes))),
        );
    for file in assets::FILES {
        router = router.route(
            file.path,
            get(async || ([(header::CONTENT_TYPE, file.media_type())], file.text)),
        );
    }
    for &route in released::ROUTES {
        router = router.route(
            route.path,
            post(move |page: Own, body: Body| answer_at_once(page.0, route, body)),
        );
    }
    for &route in page.private_routes {
        router = router.route(
            route.path,
            post(move |page: Own, body: Body| answer_with_news(page.0, route, body)),
        );
    }
    let missing = async || refusal(StatusCode::NOT_FOUND, "there is no such page");
    router
        .fallback(missing)
        .method_not_allowed_fallback(missing)
        .layer(from_fn_with_state(Arc::clone(&page), guard))
        .with_state(page)
}

async fn guard(State(page): State<Arc<Page>>, request: Request, next: Next) -> Response {
    let mut response = if page.is_own(request.headers()) {
        next.run(request).await
    } else {
        refusal(StatusCode::FORBIDDEN, "this server answers only its own page")
    };
    for (name, value) in HEADERS {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }
    response
}

async fn answer_at_once(page: Arc<Page>, route: Route, body: Body) -> Result<Response, Response> {
    let answer = page.start_job(route, body).await?.answer().await.map_err(unanswered)?;
    Ok(reply(StatusCode::OK, &answer.unwrap_or_else(|error| fault(&error))))
}

/// Lines of JSON: any number with `headway`, and then one with `answer` or `error`.
async fn answer_with_news(page: Arc<Page>, route: Route, body: Body) -> Result<Response, Response> {
    let job = page.start_job(route, body).await?;
    let lines = futures_util::stream::unfold(Some(job), async |job| {
        let mut job = job?;
        let (line, job) = match job.answer_within(BETWEEN_NEWS).await {
            None => (json!({ "headway": job.headway() }), Some(job)),
            Some(Ok(Ok(answer))) => (Value::from_iter([("answer", answer)]), None),
            Some(Ok(Err(error))) => (fault(&error), None),
            Some(Err(reason)) => (error_of("", reason.in_words()), None),
        };
        let line = serde_json::to_string(&line).unwrap_or_default() + "\n";
        Some((Ok::<_, Infallible>(line), job))
    });
    Ok((
        [(header::CONTENT_TYPE, "application/x-ndjson")],
        Body::from_stream(lines),
    )
        .into_response())
}

/// An error in the command's words, with the key at fault.
fn fault(error: &Error) -> Value {
    let key = if let Error::Input(error) = error {
        error.key()
    } else {
        ""
    };
    error_of(key, &error.to_string())
}

fn error_of(key: &str, message: &str) -> Value {
    json!({ "error": { "key": key, "message": message } })
}

fn reply(status: StatusCode, body: &Value) -> Response {
    (
        status,
        [(header::CONTENT_TYPE, "application/json; charset=utf-8")],
        body.to_string(),
    )
        .into_response()
}

fn refusal(status: StatusCode, cause: &str) -> Response {
    reply(status, &error_of("", cause))
}

fn unanswered(reason: Unanswered) -> Response {
    refusal(StatusCode::SERVICE_UNAVAILABLE, reason.in_words())
}
