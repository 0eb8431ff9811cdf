//! The zip archive of a workbook, and the XML in it.

use super::sheet::{MOST_UNPACKED, damaged};
use crate::error::{InputError, at_most};
use quick_xml::events::{BytesStart, Event};
use std::io::{self, BufReader, Cursor, Read};

pub(super) struct Package<'a>(zip::ZipArchive<Cursor<&'a [u8]>>);

/// An element's attribute by its local name.
pub(super) fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let found = element
        .attributes()
        .with_checks(false)
        .flatten()
        .find(|found| found.key.local_name().as_ref() == name)?;
    Some(quick_xml::escape::unescape(&found.value).ok()?.into_owned())
}

pub(super) fn flag(element: &BytesStart, name: &str) -> bool {
    matches!(attribute(element, name).as_deref(), Some("1" | "true"))
}

pub(super) fn count(element: &BytesStart, name: &str) -> Option<u32> {
    attribute(element, name)?.parse().ok()
}

impl<'a> Package<'a> {
    /// The sizes that an archive declares can lie, so it is also unpacked, up to the limit.
    pub fn open(bytes: &'a [u8]) -> Result<Self, InputError> {
        let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let mut total: usize = 0;
        for i in 0..archive.len() {
            let part = archive.by_index(i).map_err(damaged)?;
            let declared = usize::try_from(part.size()).unwrap_or(usize::MAX);
            at_most("", declared.saturating_add(total), MOST_UNPACKED, "unpacked bytes")?;
            let mut part = part.take((MOST_UNPACKED - total) as u64 + 1);
            total += io::copy(&mut part, &mut io::sink()).map_err(damaged)? as usize;
        }
        at_most("", total, MOST_UNPACKED, "unpacked bytes").map(|()| Self(archive))
    }

    /// The part whose path ends so, whatever its case and slashes.
    fn find(&self, end: &str) -> Option<usize> {
        let end = format!("/{}", end.trim_start_matches(['/', '.']).to_lowercase());
        let ends = |path: &str| format!("/{}", path.replace('\\', "/").to_lowercase()).ends_with(&end);
        (0..self.0.len()).find(|i| {
            self.0
                .name_for_index(*i)
                .is_some_and(|path| path.is_ok_and(|path| ends(&path)))
        })
    }

    pub fn has(&self, end: &str) -> bool {
        self.find(end).is_some()
    }

    fn part(&mut self, end: &str) -> Result<impl Read, InputError> {
        let index = self.find(end).ok_or_else(|| damaged(format!("it has no {end}")))?;
        self.0.by_index(index).map_err(damaged)
    }

    pub fn bytes(&mut self, end: &str) -> Result<Vec<u8>, InputError> {
        let mut bytes = Vec::new();
        self.part(end)?.read_to_end(&mut bytes).map_err(damaged)?;
        Ok(bytes)
    }

    /// Visits each event of a part. An empty element starts and ends.
    pub fn events(
        &mut self,
        end: &str,
        mut visit: impl FnMut(Event) -> Result<(), InputError>,
    ) -> Result<(), InputError> {
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(self.part(end)?));
        let mut buffer = Vec::new();
        reader.config_mut().expand_empty_elements = true;
        reader.config_mut().check_end_names = false;
        loop {
            match reader.read_event_into(&mut buffer).map_err(damaged)? {
                Event::Eof => return Ok(()),
                event => visit(event)?,
            }
            buffer.clear();
        }
    }

    /// Visits each element of a part, with its local name.
    pub fn elements(&mut self, end: &str, mut visit: impl FnMut(&str, &BytesStart)) -> Result<(), InputError> {
        self.events(end, |event| {
            if let Event::Start(element) = event {
                visit(element.local_name().as_ref(), &element);
            }
            Ok(())
        })
    }

    /// The path that the relationship `id` of the part `rels` leads to.
    pub fn target(&mut self, rels: &str, id: &str) -> Result<String, InputError> {
        let mut target = None;
        self.elements(rels, |_, element| {
            if attribute(element, "Id").as_deref() == Some(id) {
                target = attribute(element, "Target");
            }
        })?;
        target.ok_or_else(|| damaged("a sheet is missing"))
    }
}
