//! `fant lesson`

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::instance_args::note;
use super::look_args::LookArgs;
use super::{console, watch};
use crate::lesson::{self, BuiltIn, COURSE, Lesson};
use crate::terminal::{Opening, Recorder};
use crate::text::plain;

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
            return lesson::from_file(chosen);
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
