//! `fant lesson`

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::instance_args::note;
use super::look_args::LookArgs;
use super::{console, watch};
use crate::lesson::{BuiltIn, COURSE, Lesson};
use crate::read;
use crate::terminal::Recorder;
use crate::text::plain;
use crate::tui::Opening;

const EXAMPLES: &str = "\
Examples:
  fant lesson                     list the lessons
  fant lesson bridge
  fant lesson mine.toml --check";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A lesson's name, or a lesson file of your own
    #[arg(value_name = "NAME|FILE")]
    lesson: Option<PathBuf>,

    /// Only check the lesson and print its text, without a screen
    #[arg(long, requires = "lesson")]
    check: bool,

    #[command(flatten)]
    look: LookArgs,
}

pub fn run(args: Args) -> Result<()> {
    let Some(chosen) = args.lesson else {
        let list: String = COURSE.iter().map(|lesson| lesson.listed() + "\n").collect();
        let first = COURSE[0].name;
        return console::print(format!(
            "{list}\nEach needs about five minutes, and offers the next.\nStart with `fant lesson {first}`.\n"
        ));
    };
    let lesson = open(&chosen)?;
    lesson.notices.iter().for_each(note);
    if args.check {
        return console::print(transcript(&lesson));
    }
    watch::show(Opening::Lesson(lesson), &args.look, Recorder::new(None)?)
}

/// A file goes before a name, so that a new lesson never hides someone's own.
fn open(chosen: &Path) -> Result<Lesson> {
    let text = chosen.to_string_lossy();
    let built_in = match text.parse() {
        Ok(number) => BuiltIn::numbered(number),
        // A path with a folder or an ending is meant as a file, and gets the reader's message.
        Err(_) if text.contains(['.', '/', '\\']) || text == "-" || (chosen.exists() && !chosen.is_dir()) => {
            return from_file(chosen);
        }
        Err(_) => BuiltIn::named(&text),
    };
    let names = COURSE.map(|lesson| lesson.name).join(", ");
    built_in
        .with_context(|| {
            format!("there is no lesson {}; choose one of {names}, or give a file", plain(&text))
        })?
        .open()
}

/// A teacher's own lesson. It may name instance files that lie beside it.
fn from_file(path: &Path) -> Result<Lesson> {
    let load = |name: &str| {
        ensure!(name != "-", "a lesson cannot read standard input");
        let beside = Some(path.with_file_name(name)).filter(|beside| beside.is_file());
        read::instance(beside.as_deref().unwrap_or(name.as_ref()))
    };
    let (text, notices) = read::text(path)?;
    let mut lesson = Lesson::rehearse_with(&text, &load).with_context(|| path.display().to_string())?;
    lesson.notices.splice(0..0, notices);
    Ok(lesson)
}

fn transcript(lesson: &Lesson) -> String {
    let mut text = format!("{}\n", lesson.title);
    for (number, page) in (1..).zip(&lesson.pages) {
        text += &format!("\n{}\n", textwrap::fill(&format!("{number}. {}", page.text), 78));
        let Some(question) = &page.question else { continue };
        for (index, choice) in question.choices.iter().enumerate() {
            text += &format!("  [{}] {choice}\n", if index == question.answer { 'x' } else { ' ' });
        }
    }
    if let Some(next) = lesson.next {
        text += &format!("\nNext: fant lesson {next}\n");
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_teachers_lesson_finds_the_instance_beside_it_and_tells_of_a_guessed_encoding() {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("ours.dat"), "2\n0 1\n1 0\n0 5\n5 0\n").unwrap();
        let open = |instance| {
            let page = format!(
                "start = {{ instance = '{instance}', seed = 1 }}\ndo = ['go to 1']\nsay = '{{best}}'"
            );
            let text = format!("version = 1\ntitle = 'Übung für Anfänger'\n[[page]]\n{page}");
            std::fs::write(folder.path().join("mine.toml"), encoding_rs::WINDOWS_1252.encode(&text).0)
                .unwrap();
            from_file(&folder.path().join("mine.toml")).map_err(|error| format!("{error:#}"))
        };
        let lesson = open("ours.dat").unwrap();
        assert_eq!([&lesson.title, &lesson.pages[0].text], ["Übung für Anfänger", "10"]);
        assert!(lesson.notices[0].contains("not UTF-8"));
        assert!(open("-").is_err_and(|cause| cause.ends_with("line 4: a lesson cannot read standard input")));
        assert!(open("bakerie").is_err_and(|cause| cause.ends_with("did you mean bakery?")));
    }
}
