//! The door of the page in `bindings/web`: what its `engine.js` calls, once this is WebAssembly.
//!
//! Each call pulls its inputs from the page and pushes one reply, so the page never owns memory here.
//! On other targets it is compiled, but nothing is exported.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]

use std::ops::ControlFlow;

use serde_json::{Value, json};

use crate::app::data::{Data, Labels};
use crate::app::{self, Attachment, Error, Request, Source, held};

/// The rows, and the columns, that the page shows of what was read.
const MOST_SHOWN: u32 = 80;

// The inputs of a call.
const REQUEST: u32 = 0;
const NAME: u32 = 1;
const BYTES: u32 = 2;

#[link(wasm_import_module = "page")]
unsafe extern "C" {
    safe fn input_size(which: u32) -> usize;
    /// Writes that many bytes.
    fn copy_input(which: u32, to: *mut u8);
    /// Reads a phrase, and returns 1 if the search should end.
    fn progress(text: *const u8, size: usize) -> u32;
    /// Reads a JSON object.
    fn reply(text: *const u8, size: usize);
}

/// Replies with a description of what the file holds, and its first rows and columns.
#[cfg_attr(target_arch = "wasm32", unsafe(no_mangle))]
pub extern "C" fn lbcert_page_read() {
    serve(|request, file| {
        let (data, warnings, input) = read_data(request, file())?;
        let first = |labels: &Labels| {
            Vec::from_iter(labels.iter().take(MOST_SHOWN as usize).map(|it| it.to_string()))
        };
        let (ones, undecided, rows, columns, weights) = match &data {
            Data::Matrix(it) => {
                let undecided = Some(it.undecided_view());
                (it.view(), undecided, &it.row_labels, &it.column_labels, &it.weights)
            }
            Data::Graph(it) => (it.view().adjacency, None, &it.labels, &it.labels, &it.weights),
        };
        let cells = |row| {
            let mut cells = vec!["0"; ones.columns().min(MOST_SHOWN) as usize];
            for (matrix, cell) in [(undecided, "NA"), (Some(ones), "1")] {
                let listed = matrix.iter().flat_map(|it| it.row(row));
                listed.filter(|&&it| it < MOST_SHOWN).for_each(|&it| cells[it as usize] = cell);
            }
            cells
        };
        Ok(json!({
            "summary": held::describe(&data)?,
            "input": serde_json::from_str::<Value>(&input).ok(),
            "size": [rows.len(), columns.len()],
            "rows": first(rows),
            "columns": first(columns),
            "cells": Vec::from_iter((0..rows.len().min(MOST_SHOWN)).map(cells)),
            "isWeighted": weights.is_some(),
            "hasEmptyLabel": rows.iter().chain(columns.iter()).any(|it| it.is_empty()),
            "warnings": warnings,
        }))
    });
}

/// Replies with the answer in every form. The request must ask for JSON.
#[cfg_attr(target_arch = "wasm32", unsafe(no_mangle))]
pub extern "C" fn lbcert_page_answer() {
    serve(|request, file| {
        let outcome = app::run(request, file(), Vec::new(), |now| {
            let phrase = now.to_string();
            // SAFETY: the page reads just these bytes.
            let should_end = unsafe { progress(phrase.as_ptr(), phrase.len()) } == 1;
            if should_end { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        let holds = outcome.verdict?;
        // A search that was stopped cannot be repeated, so the text is made from the certificate.
        let (mut data, ..) = read_data(request, file())?;
        let as_text = Request { shorten: true, ..Request::default() };
        let shown = held::show(&as_text, &mut data, outcome.answer.as_bytes());
        shown.verdict?;
        let attached = |wanted| {
            let found = outcome.attachments.iter().find(|it| it.0 == wanted);
            found.map(|it| String::from_utf8_lossy(&it.1))
        };
        Ok(json!({
            "holds": holds,
            "text": shown.answer,
            "certificate": outcome.answer,
            "svg": attached(Attachment::Svg),
            "reordered": attached(Attachment::Reordered),
            "warnings": outcome.warnings,
        }))
    });
}

/// The data, the warnings, and as JSON how the file was read.
fn read_data(request: &Request, file: Source) -> Result<(Data, Vec<String>, String), Error> {
    let (outcome, data) = held::read(request, file, Vec::new());
    outcome.verdict?;
    Ok((data.expect("a reading that succeeds has data"), outcome.warnings, outcome.answer))
}

/// `call` gets the request, and a way to open the file.
fn serve(call: impl FnOnce(&Request, &dyn Fn() -> Source) -> Result<Value, Error>) {
    let text = |which| String::from_utf8_lossy(&input(which)).into_owned();
    let file = || Source::bytes(&text(NAME), input(BYTES));
    let result = text(REQUEST).parse().and_then(|request| call(&request, &file));
    let json = result.unwrap_or_else(|error| json!({ "error": error.to_string() })).to_string();
    // SAFETY: the page reads just these bytes.
    unsafe { reply(json.as_ptr(), json.len()) }
}

fn input(which: u32) -> Vec<u8> {
    let mut bytes = vec![0; input_size(which)];
    // SAFETY: `bytes` has the size that the page has named for this input.
    unsafe { copy_input(which, bytes.as_mut_ptr()) };
    bytes
}
