use proptest::prelude::*;

use super::*;
use crate::problem::testing::seeded;

const SMALL: &str = r#"version = 1
title = "Mine"

[[page]]
start = { instance = "bakery", seed = 1 }
do = ["next 2 iterations", "R 9"]
say = "R is {R}. And r?"
expect = ["iteration = 2"]
choices = ["One", "More"]
answer = 1

[[page]]
do = ["next stagnation"]
say = "r is {r}."
"#;

fn fault(from: &str, to: &str) -> String {
    assert!(SMALL.contains(from));
    Lesson::rehearse(&SMALL.replace(from, to)).err().unwrap().to_string()
}

/// Rehearsing checks every `expect`, so this is what shows that each lesson reaches what it says.
#[test]
fn each_built_in_lesson_reaches_what_it_says() {
    for built_in in COURSE {
        let lesson = built_in.open().unwrap();
        assert!(lesson.pages.iter().filter(|page| page.question.is_some()).count() >= 3);
        assert!(built_in.source.matches("expect = ").count() >= 5);
    }
}

#[test]
fn the_released_numbers_still_open_their_lessons() {
    let names = (0..=10).filter_map(BuiltIn::numbered).map(|lesson| lesson.name).collect::<Vec<_>>();
    assert_eq!(names.join(" "), "problem one-ant resets reinforcement pfant bridge colony max-min evidence");
}

#[test]
fn no_place_among_the_choices_is_a_good_guess() {
    let files = COURSE.map(|lesson| format::parse(lesson.source).unwrap());
    let answers = files.iter().flat_map(|file| &file.pages).filter_map(|page| page.get_ref().answer.clone());
    let answers: Vec<_> = answers.map(|answer| answer.into_inner()).collect();
    for place in 1..=3 {
        assert!(
            10 * answers.iter().filter(|&&answer| answer == place).count() <= 4 * answers.len(),
            "{answers:?}"
        );
    }
}

/// The light theme reverses these, and sixteen colours or none change them.
#[test]
fn no_lesson_points_at_a_colour() {
    for (lesson, word) in COURSE
        .iter()
        .flat_map(|lesson| ["bright", "dark", "gold", "green", "blue"].map(|word| (lesson, word)))
    {
        assert!(!lesson.source.to_lowercase().contains(word), "{}: {word}", lesson.name);
    }
}

#[test]
fn a_played_page_ends_at_its_moment() {
    let lesson = BuiltIn::named("problem").unwrap().open().unwrap();
    let (session, playback) = lesson.pages.last().unwrap().staged();
    assert_eq!((session.completed(), playback.paused, playback.pause_at), (1, false, Some(60)));
}

#[test]
fn text_is_filled_from_the_run_and_made_plain() {
    let lesson = Lesson::rehearse(&SMALL.replace("And", "\\u001b[2J")).unwrap();
    assert_eq!(lesson.pages[0].text, "R is 9. ?[2J r?");
}

#[test]
fn a_mistake_is_reported_with_its_line() {
    let faults = [
        (fault("version = 1", "version = 4"), "line 1: this lesson has version 4"),
        (fault("seed = 1", "seed = 1, candidates = 5"), "line 5: candidates is for tours"),
        (fault("seed = 1", "seed = 1, ants = 0"), "line 5: ants is a whole number from 1 to 100"),
        (fault("seed = 1", "seed = 1, sead = 2"), "line 5: no algorithm has a parameter `sead`"),
        (fault("{R}", "{choices}"), "line 7: `choices` has no value at this moment"),
        (fault("bakery", "bakry"), "line 5: "),
        (fault("2 iterations", "two iterations"), "line 6: `two` is not a whole number"),
        (fault("R 9", "fly"), "line 6: `fly` is not a direction"),
        (fault("{R}", "{Q}"), "line 7: `Q` is not a figure"),
        (fault("iteration = 2", "iteration = 3"), "line 8: expected iteration = 3, but the run has 2 and 3"),
        (fault("choices", "choises"), "line 9: unknown field `choises`"),
        (fault("answer = 1", "answer = 3"), "line 10: the answer is the number of a choice"),
        (fault("next stagnation", "go to 4000000000"), "line 13: this is not reached"),
        (fault("{r}.\"", "{r}."), "line 14: "),
    ];
    for (message, start) in faults {
        assert!(message.starts_with(start), "{message}");
    }
}

fn lesson_that_does(instance: &str, directions: &str) -> Result<Lesson, String> {
    let page = format!(
        "start = {{ instance = '{instance}', seed = 1 }}\ndo = [{directions}]\nsay = '{{iteration}}'"
    );
    Lesson::rehearse(&format!("version = 2\ntitle = 'Long'\n[[page]]\n{page}"))
        .map_err(|error| error.to_string())
}

#[test]
fn a_lesson_exactly_at_the_limit_is_accepted() {
    for (directions, end) in [
        ("'go to 100000'", "100,000"),
        ("'next 100000 iterations', 'back iteration'", "99,999"),
        ("'next stagnation', 'go to 70000', 'go to 3', 'go to 100000'", "100,000"),
        ("'go to 50000', 'compare'", "50,000"),
    ] {
        assert_eq!(lesson_that_does("bridge", directions).unwrap().pages[0].text, end);
    }
}

#[test]
fn a_lesson_past_the_limit_is_refused_before_it_runs() {
    for directions in [
        "'go to 100001'",
        "'go to 60000', 'next 40001 iterations'",
        "'next stagnation', 'go to 50001', 'compare'",
        "'back 4000000000 decisions'",
    ] {
        // Running it would begin by missing this instance.
        let refusal = lesson_that_does("no such instance", directions).err().unwrap();
        assert!(refusal.starts_with("line 5: this is not reached within a lesson's limit"), "{refusal}");
    }
    // How far this goes shows only when it runs.
    assert!(lesson_that_does("bridge", "'go to 100000', 'next improvement'").is_err());
}

#[test]
fn a_lesson_may_expect_the_bridges_draw_as_shown_or_as_released() {
    let says = |expectation: &str| {
        let page = format!(
            "start = {{ instance = 'bridge', seed = 1 }}\ndo = ['next 2 decisions']\nexpect = ['{expectation}']"
        );
        let lesson =
            Lesson::rehearse(&format!("version = 1\ntitle = 'T'\n[[page]]\n{page}\nsay = '{{chance}}'"));
        lesson.ok().map(|lesson| lesson.pages[0].text.clone())
    };
    assert_eq!(
        ["chance = 50", "chance = 100", "chance = 75"].map(says),
        [Some("50%".into()), Some("50%".into()), None]
    );
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn no_bytes_make_the_reader_panic_or_hang(edits in prop::collection::vec((any::<prop::sample::Index>(), any::<u8>()), 1..4)) {
        let mut bytes = SMALL.as_bytes().to_vec();
        edits.into_iter().for_each(|(at, byte)| *at.get_mut(&mut bytes) = byte);
        let text = String::from_utf8_lossy(&bytes);
        if let Err(error) = Lesson::rehearse(&text) {
            prop_assert!((1..=text.lines().count() + 1).contains(&error.line));
        }
    }
}
