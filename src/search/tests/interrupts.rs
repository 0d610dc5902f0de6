//! An interrupt cuts the work short, and one that never fires changes nothing.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use super::config;
use crate::problem::Instance;
use crate::search::*;

#[test]
fn every_algorithm_gives_up_at_whichever_check_the_interrupt_fires() {
    let instance = Instance::built_in("tai100a").unwrap();
    let ants = ["fant", "pfant local-search=taboo", "as ants=3 local-search=none", "mmas ants=2"];
    let methods = ants.map(|settings| config(settings).method());
    for method in methods.into_iter().chain([Method::Rts, Method::ILS, Method::HILS]) {
        let step_until_check = |last: u32| {
            let checks = Arc::new(AtomicU32::new(0));
            let counter = checks.clone();
            let interrupt = Interrupt::when(move || counter.fetch_add(1, Ordering::Relaxed) >= last);
            let mut solver = method.solver(&instance, 1);
            solver.set_interrupt(interrupt.clone());
            (solver.step(), interrupt.has_fired(), checks.load(Ordering::Relaxed))
        };
        let (whole, has_fired, all_checks) = step_until_check(u32::MAX);
        assert_eq!((whole, has_fired), (method.solver(&instance, 1).step(), false), "{method}");
        assert!(all_checks >= 4, "{method}");
        for last in [0, 1, all_checks / 2, all_checks - 1] {
            let (_, has_fired, checks) = step_until_check(last);
            // It may be asked once more on the way out.
            assert!(has_fired && checks <= last + 2, "{method}: {checks} checks after {last}");
        }
    }
}
