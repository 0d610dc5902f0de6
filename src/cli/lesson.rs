//! `fant lesson`

use std::path::PathBuf;

use anyhow::Result;

use super::instance_args::note;
use super::look_args::LookArgs;
use super::{console, watch};
use crate::lesson::{self, Lesson};
use crate::tui::{Opening, Recorder};

const EXAMPLES: &str = "\
Examples:
  fant lesson                     list the lessons
  fant lesson 3
  fant lesson mine.toml --check";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A lesson's number, or a lesson file of your own
    #[arg(value_name = "N|FILE")]
    lesson: Option<PathBuf>,

    /// Only check the lesson and print its text, without a screen
    #[arg(long, requires = "lesson")]
    check: bool,

    #[command(flatten)]
    look: LookArgs,
}

pub fn run(args: Args) -> Result<()> {
    let Some(chosen) = args.lesson else {
        let list: String =
            lesson::course().iter().map(|(number, title)| format!("{number}  {title}\n")).collect();
        return console::print(
            list + "\nTake them in this order; each needs about five minutes. Start one with `fant lesson N`.\n",
        );
    };
    let lesson = match chosen.to_str().and_then(|text| text.parse().ok()) {
        Some(number) => lesson::built_in(number)?,
        None => lesson::from_file(&chosen)?,
    };
    lesson.notices.iter().for_each(note);
    if args.check {
        return console::print(transcript(&lesson));
    }
    watch::show(Opening::Lesson(lesson), &args.look, Recorder::new(None)?)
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
    text
}
