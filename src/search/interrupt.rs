//! A way to cut a long iteration short. At n = 2000, one can take a minute.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// A solver asks this every few milliseconds. Once it has fired, the solver skips the rest of its
/// work: that iteration is worthless, and so is the solver. The default never fires.
#[derive(Clone, Default)]
pub struct Interrupt {
    should_stop: Option<Arc<dyn Fn() -> bool + Send + Sync>>,
    has_fired: Arc<AtomicBool>,
}

impl Interrupt {
    pub fn when(should_stop: impl Fn() -> bool + Send + Sync + 'static) -> Self {
        Self { should_stop: Some(Arc::new(should_stop)), has_fired: Arc::default() }
    }

    /// Whether the solver should give up now.
    pub fn fires(&self) -> bool {
        let Some(should_stop) = &self.should_stop else { return false };
        if should_stop() {
            self.has_fired.store(true, Ordering::Relaxed);
        }
        self.has_fired()
    }

    /// Whether an iteration has been cut short.
    pub fn has_fired(&self) -> bool {
        self.has_fired.load(Ordering::Relaxed)
    }

    /// Lets iterations run to their end again.
    pub fn reset(&self) {
        self.has_fired.store(false, Ordering::Relaxed);
    }
}
