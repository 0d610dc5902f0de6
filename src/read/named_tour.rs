//! A tour that lists its cities by name.

use std::collections::{HashMap, HashSet};

use anyhow::{Result, bail};
use itertools::Itertools;

use super::quoted;

/// The same solution by numbers: its lines that name no city, and then the tour. `None` if it names too few.
pub fn numbered(text: &str, names: &[String]) -> Result<Option<String>> {
    // Names are compared word by word, so anything may part them, and a line may end within one.
    let cities: HashMap<Vec<_>, _> = names.iter().map(|name| words(name).collect()).zip(0..).collect();
    let longest = cities.keys().map(Vec::len).max().unwrap_or(0);
    let lines = text.lines().enumerate().filter(|(_, line)| !line.starts_with("# "));
    let (line_of, words): (Vec<_>, Vec<_>) =
        lines.flat_map(|(at, line)| words(line).map(move |word| (at, word))).unzip();
    let (mut tour, mut tour_lines, mut at) = (Vec::new(), HashSet::<usize>::new(), 0);
    while at < words.len() {
        let found =
            (1..=longest).rev().find_map(|count| Some((count, *cities.get(words.get(at..at + count)?)?)));
        if let Some((count, city)) = found {
            tour.push(city);
            tour_lines.extend(&line_of[at..at + count]);
        }
        at += found.map_or(1, |(count, _)| count);
    }
    if 2 * tour.len() <= names.len() {
        return Ok(None);
    }
    if tour.len() > names.len() && tour.first() == tour.last() {
        tour.pop();
    }
    if let Some(twin) = names.iter().duplicates_by(|name| Vec::from_iter(self::words(name))).next() {
        bail!("two cities are called {}; list the tour by their numbers, from 1", quoted(twin));
    } else if let Some(lacking) = (0..names.len()).find(|city| !tour.contains(city)) {
        bail!("the tour lacks {}; is it spelled as in the instance?", quoted(&names[lacking]));
    } else if let Some(&city) = tour.iter().duplicates().next() {
        bail!("{} comes twice; a tour uses each city once", quoted(&names[city]));
    }
    let mut others =
        text.lines().enumerate().map(|(at, line)| if tour_lines.contains(&at) { "" } else { line });
    Ok(Some(format!("{}\n{}", others.join("\n"), tour.iter().map(|city| city + 1).join(" "))))
}

fn words(text: &str) -> impl Iterator<Item = String> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_lowercase)
}
