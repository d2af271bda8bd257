//! Runs the command in a folder of its own, and compares what the readers return.

use std::collections::BTreeSet;
use std::fs;
use std::io::{Seek, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

use crate::read::{self, Options, Source};

pub const BINARY: &str = env!("CARGO_BIN_EXE_lbcert");
pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// Written past the test harness, which would swallow it.
pub fn skip(what: &str) {
    std::io::stderr().write_all(format!("skipped {what}\n").as_bytes()).unwrap();
}

/// Whether `program` is installed. A full run, with the real data, needs them all.
pub fn has_program(program: &str, test: &str) -> bool {
    let is_installed = Command::new(program).arg("--help").output().is_ok();
    if !is_installed {
        assert!(std::env::var_os("LBCERT_DATA").is_none(), "a full run needs {program}");
        skip(&format!("{test}: {program} is not installed"));
    }
    is_installed
}

/// A fresh folder that holds the example files.
pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.copy(&Path::new(ROOT).join("examples/data"), "");
        folder
    }

    pub fn copy(&self, from: &Path, to: &str) {
        fs::create_dir_all(self.path(to)).unwrap();
        for file in files_in(from) {
            fs::copy(&file, self.path(to).join(file.file_name().unwrap())).unwrap();
        }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) -> &Self {
        fs::write(self.path(name), bytes).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// `program`, with lbcert on its path and no wishes about colour.
    pub fn command(&self, program: &str) -> Command {
        let others = std::env::var_os("PATH").unwrap_or_default();
        let own = Path::new(BINARY).parent().map(Path::to_owned);
        let path = std::env::join_paths(own.into_iter().chain(std::env::split_paths(&others)));
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).env("PATH", path.unwrap()).env("TERM", "xterm");
        command.env_remove("NO_COLOR").env_remove("CLICOLOR").env_remove("CLICOLOR_FORCE");
        command
    }

    /// Runs lbcert with these words.
    pub fn run(&self, args: &str) -> Run {
        self.pipe("", args)
    }

    pub fn pipe(&self, input: impl AsRef<[u8]>, args: &str) -> Run {
        let mut stdin = tempfile::tempfile().unwrap();
        stdin.write_all(input.as_ref()).and_then(|()| stdin.rewind()).unwrap();
        Run::of(args, self.command(BINARY).args(args.split(' ')).stdin(stdin).output().unwrap())
    }

    pub fn shell(&self, line: &str) -> Run {
        Run::of(line, self.command("sh").args(["-c", line]).output().unwrap())
    }

    /// The JSON answer to `command FILE flags`, which `check` has accepted.
    pub fn answer(&self, args: &str) -> Value {
        let run = self.run(&format!("{args} --json"));
        let answer = run.json();
        run.exits(i32::from(answer["holds"] == false));
        let file = args.split(' ').nth(1).unwrap();
        self.pipe(&run.out, &format!("check {file} -")).exits(0).says("Right");
        answer
    }
}

#[derive(Debug)]
pub struct Run {
    pub args: String,
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn of(args: &str, output: Output) -> Self {
        let [out, err] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        Self { args: args.to_owned(), status: output.status.code(), out, err }
    }

    #[track_caller]
    pub fn exits(&self, status: i32) -> &Self {
        assert_eq!(self.status, Some(status), "{}\n{:.2000}\n{}", self.args, self.out, self.err);
        self
    }

    /// Whether `text` is on standard output, wherever its lines are broken.
    #[track_caller]
    pub fn says(&self, text: &str) -> &Self {
        assert!(
            self.out.replace('\n', " ").contains(text),
            "{}: no {text:?} in\n{:.2000}",
            self.args,
            self.out
        );
        self
    }

    #[track_caller]
    pub fn complains(&self, text: &str) -> &Self {
        assert!(self.err.contains(text), "{}: no {text:?} in\n{}", self.args, self.err);
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        assert_eq!(self.out.lines().count(), 1, "{}\n{}", self.args, self.err);
        serde_json::from_str(&self.out).unwrap()
    }
}

pub fn files_in(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut files: Vec<_> = entries.filter(|path| path.is_file()).collect();
    files.sort();
    files
}

pub fn strings(list: &Value) -> Vec<&str> {
    list.as_array().unwrap().iter().map(|it| it.as_str().unwrap()).collect()
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packed.write_all(bytes).unwrap();
    packed.finish().unwrap()
}

/// A matrix or graph by its labels. A graph's vertices are both rows and columns.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Content {
    pub rows: BTreeSet<String>,
    pub columns: BTreeSet<String>,
    pub ones: BTreeSet<(String, String)>,
}

impl Content {
    pub fn of_matrix(matrix: &read::Matrix) -> Self {
        Self::of(&matrix.row_labels, &matrix.column_labels, matrix.view())
    }

    /// Reads a file as a matrix or as a graph. Returns the warnings too.
    pub fn read(
        name: &str,
        bytes: &[u8],
        is_graph: bool,
        options: &Options,
    ) -> Result<(Self, String), String> {
        let warnings =
            |report: &read::Report| report.warnings.iter().map(|it| format!("{it}\n")).collect();
        let (source, text) = (Source::bytes(name, bytes), |error: read::Error| error.to_string());
        if !is_graph {
            let matrix = read::matrix(source, options).map_err(text)?;
            return Ok((Self::of_matrix(&matrix), warnings(&matrix.report)));
        }
        let mut graphs = read::graphs(source, options).map_err(text)?;
        assert!(graphs.advance().map_err(text)? && graphs.is_last().map_err(text)?);
        let graph = graphs.graph();
        let adjacency =
            lbcert::Matrix::new(graph.vertices, &graph.starts, &graph.neighbors).unwrap();
        Ok((Self::of(&graph.labels, &graph.labels, adjacency), warnings(&graph.report)))
    }

    fn of(rows: &read::Labels, columns: &read::Labels, matrix: lbcert::Matrix) -> Self {
        let all = |labels: &read::Labels| labels.iter().map(|it| it.to_string()).collect();
        let mut content = Self { rows: all(rows), columns: all(columns), ones: BTreeSet::new() };
        for row in 0..matrix.rows() {
            for &column in matrix.row(row) {
                let one = (rows.get(row).to_string(), columns.get(column).to_string());
                assert!(content.ones.insert(one), "a repeated entry");
            }
        }
        assert_eq!(
            [content.rows.len(), content.columns.len()],
            [rows.len(), columns.len()].map(|it| it as usize)
        );
        content
    }
}
