//! The result of a run, for people to read.

use itertools::Itertools;
use unicode_width::UnicodeWidthStr;

use crate::problem::Instance;
use crate::problem::tsp::tour_order;
use crate::search::{Method, Tally};
use crate::text::{counted, grouped};

pub fn describe(instance: &Instance, method: Method, seed: u64, tally: &Tally, best: &[usize]) -> String {
    let iterations = counted(tally.last.number, "iteration");
    let mut text =
        format!("{} (n {}), {method}, seed {seed}, {iterations}\n", instance.name(), instance.size());
    if best.is_empty() {
        return text;
    }
    let cost = tally.last.best_cost;
    let gap = instance.gap_in_words(cost).map(|gap| format!(" ({gap})")).unwrap_or_default();
    text += &format!("best {:<8}{}{gap}\n", instance.words().cost, instance.amount(cost));
    text += &format!("found in     iteration {}\n", grouped(tally.improved_at));
    let (improvements, resets) = (tally.improvements, tally.stagnation_resets);
    let reset = if matches!(method, Method::Fant(_) | Method::Rts) { "stagnation reset" } else { "restart" };
    text += &format!("on the way   {}, {}\n", counted(improvements, "improvement"), counted(resets, reset));
    text += &format!("permutation  {}\n", instance.permutation(best).iter().join(" "));
    if instance.is_bridge() {
        text += &format!("way          {}\n", instance.column_name(best[0]));
    } else if let Some(names) = instance.cities().and_then(|cities| cities.names.as_ref()) {
        let tour = tour_order(best).into_iter().map(|city| &names[city]).join(", ");
        let layout =
            textwrap::Options::new(79).initial_indent("tour         ").subsequent_indent("             ");
        text += &(textwrap::fill(&tour, layout) + "\n");
    } else if let Some(names) = instance.row_names() {
        let widest = names.iter().map(|name| name.width()).max().unwrap_or(0);
        for (name, &location) in names.iter().zip(best) {
            let gap = " ".repeat(widest - name.width());
            text += &format!("  {name}{gap}  {}\n", instance.column_name(location));
        }
    }
    text
}
