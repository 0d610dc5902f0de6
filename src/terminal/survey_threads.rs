//! The threads that work on view 6's many runs. Dropping them stops the work.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Instant;
use std::{io, thread};

use crossbeam_channel::{Receiver, bounded};

use crate::search::Interrupt;
use crate::study::many_runs::{Answer, Survey};

pub struct SurveyThreads {
    /// Holds the latest answer only, and disconnects when all runs have ended.
    pub answers: Receiver<Answer>,
    is_stopped: Arc<AtomicBool>,
}

impl SurveyThreads {
    pub fn spawn(survey: Survey) -> io::Result<Self> {
        let (outbox, answers) = bounded(1);
        let threads = Self { answers, is_stopped: Arc::default() };
        let is_stopped = threads.is_stopped.clone();
        let interrupt = Interrupt::when(move || is_stopped.load(Ordering::Relaxed));
        let (survey, unread, start) = (Arc::new(Mutex::new(survey)), threads.answers.clone(), Instant::now());
        let work = move || -> Option<()> {
            let survey = || survey.lock().unwrap_or_else(PoisonError::into_inner);
            loop {
                let mut run = survey().next_run(&interrupt)?;
                while !run.is_finished() {
                    let effort = run.advance()?;
                    if let Some(answer) = survey().note(&run, effort, start.elapsed()) {
                        // An answer that is still unread is out of date.
                        _ = unread.try_recv();
                        _ = outbox.try_send(answer);
                    }
                }
            }
        };
        // One core is left for the screen.
        for _ in 0..thread::available_parallelism().map_or(1, |cores| (cores.get() - 1).max(1)) {
            thread::Builder::new().name("survey".into()).spawn(work.clone())?;
        }
        Ok(threads)
    }
}

impl Drop for SurveyThreads {
    fn drop(&mut self) {
        self.is_stopped.store(true, Ordering::Relaxed);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::Instance;
    use crate::search::tests::config;
    use crate::study::many_runs::Question;

    #[test]
    fn the_threads_give_the_answer_of_one_and_end_when_they_are_dropped() {
        let (instance, methods) =
            (Instance::built_in("tai12a").unwrap(), ["fant", "mmas"].map(|name| config(name).method()));
        let survey = |solutions| Survey::new(Question::new(&instance, methods.into(), solutions));
        let last = SurveyThreads::spawn(survey(10)).unwrap().answers.iter().last().unwrap();
        assert_eq!(last.sides, survey(10).finish().sides);

        let answers = SurveyThreads::spawn(survey(1 << 50)).unwrap().answers.clone();
        assert!(answers.iter().all(|answer| answer.seeds_finished() == 0));
    }
}
