//! Plays `demo.tape` against the real program, so that the demo cannot go stale.
#![cfg(unix)]

use crate::common::*;

#[test]
fn the_demo_shows_what_it_says() {
    let mut lines = include_str!("../../demo.tape").lines();
    let arguments = lines.find_map(|line| line.strip_prefix("Type \"fant ")).unwrap().trim_end_matches('"');
    assert_eq!(lines.next(), Some("Enter"));
    let mut terminal = Terminal::visualizer(fant(arguments), 120, 36);

    let mut milliseconds = 0;
    for line in lines.filter(|line| !line.is_empty()) {
        if let Some(comment) = line.strip_prefix('#') {
            comment.strip_prefix(" shows: ").into_iter().for_each(|text| _ = terminal.see(text));
            continue;
        }
        let (verb, rest) = line.split_once(' ').unwrap_or((line, ""));
        let duration = |text: &str| text.strip_suffix("ms").unwrap().parse::<usize>().unwrap();
        let (verb, pace) = verb.split_once('@').map_or((verb, 0), |(verb, pace)| (verb, duration(pace)));
        let keys = match verb {
            "Type" => rest.trim_matches('"').chars().map(String::from).collect(),
            "Enter" => vec!["\r".into()],
            "Space" => vec![" ".into()],
            "Down" => vec![DOWN.into(); rest.parse().unwrap()],
            "Up" => vec![UP.into(); rest.parse().unwrap()],
            "Hide" | "Show" => Vec::new(),
            "Sleep" => {
                milliseconds += duration(rest);
                Vec::new()
            }
            _ => panic!("this test cannot play: {line}"),
        };
        milliseconds += pace * keys.len();
        terminal.press(&keys.concat());
    }
    assert_eq!(terminal.exit_code(), 0);
    assert!((25_000..35_000).contains(&milliseconds), "the demo lasts {milliseconds} ms");
}
