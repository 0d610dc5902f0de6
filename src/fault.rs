//! Lets the tests make a thread panic, to see the terminal restored. Release builds have none of it.

pub fn inject(thread: &str) {
    if cfg!(debug_assertions) && std::env::var_os("FANT_INJECT_PANIC").is_some_and(|chosen| chosen == thread)
    {
        panic!("injected into the {thread} thread");
    }
}
