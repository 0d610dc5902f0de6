//! Runs the real program in a real pseudo-terminal, for the tests and the benchmarks.

// The benchmark uses only a part of this.
#![allow(dead_code)]

use std::io::{Read, Write};
use std::num::NonZeroU16;
use std::path::Path;
use std::process::Command;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Condvar, Mutex};
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

pub const FANT: &str = env!("CARGO_BIN_EXE_fant");
pub const UP: &str = "\x1b[A";
pub const DOWN: &str = "\x1b[B";
pub const RIGHT: &str = "\x1b[C";
pub const LEFT: &str = "\x1b[D";

/// Only a hung program meets this: no test measures speed.
const GIVE_UP: Duration = Duration::from_secs(120);

pub struct Terminal {
    master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    child: Box<dyn Child + Send + Sync>,
    display: Arc<(Mutex<Display>, Condvar)>,
    is_frozen: Arc<AtomicBool>,
}

pub struct Display {
    pub parser: vt100::Parser,
    pub bytes: Vec<u8>,
}

/// A command with a known terminal, whatever the tests were started from.
pub fn command<'a>(program: &str, arguments: impl IntoIterator<Item = &'a str>) -> CommandBuilder {
    let mut command = CommandBuilder::new(program);
    command.args(arguments);
    command.cwd(env!("CARGO_TARGET_TMPDIR"));
    for (name, value) in
        [("TERM", "xterm-256color"), ("COLORTERM", "truecolor"), ("LC_ALL", "C.UTF-8"), ("PS1", "> ")]
    {
        command.env(name, value);
    }
    ["NO_COLOR", "COLORFGBG"].iter().for_each(|name| command.env_remove(name));
    command
}

pub fn fant(arguments: &str) -> CommandBuilder {
    command(FANT, arguments.split_whitespace())
}

/// All that the program prints, without a terminal.
pub fn output_in(folder: &Path, arguments: &str) -> String {
    let output = Command::new(FANT).args(arguments.split(' ')).current_dir(folder).output().unwrap();
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}

/// Asks again and again, until there is an answer.
pub fn eventually<T>(what: &str, mut found: impl FnMut() -> Option<T>) -> T {
    let deadline = Instant::now() + GIVE_UP;
    loop {
        if let Some(found) = found() {
            return found;
        }
        assert!(Instant::now() < deadline, "never saw {what}");
        std::thread::sleep(Duration::from_millis(10));
    }
}

fn size(cols: u16, rows: u16) -> PtySize {
    PtySize { rows, cols, ..PtySize::default() }
}

fn positive(count: u16) -> NonZeroU16 {
    count.try_into().unwrap()
}

impl Terminal {
    pub fn open(command: CommandBuilder, columns: u16, rows: u16) -> Self {
        let pair = native_pty_system().openpty(size(columns, rows)).unwrap();
        let child = pair.slave.spawn_command(command).unwrap();
        let display =
            Display { parser: vt100::Parser::new(positive(rows), positive(columns), 0), bytes: Vec::new() };
        let display = Arc::new((Mutex::new(display), Condvar::new()));
        let (mut output, shared) = (pair.master.try_clone_reader().unwrap(), display.clone());
        let is_frozen = Arc::new(AtomicBool::new(false));
        let stops_reading = is_frozen.clone();
        std::thread::spawn(move || {
            let mut chunk = vec![0; 1 << 16];
            while let Ok(length @ 1..) = output.read(&mut chunk)
                && !stops_reading.load(Ordering::Relaxed)
            {
                let mut display = shared.0.lock().unwrap();
                display.parser.process(&chunk[..length]);
                display.bytes.extend(&chunk[..length]);
                shared.1.notify_all();
            }
        });
        Self { keyboard: pair.master.take_writer().unwrap(), master: pair.master, child, display, is_frozen }
    }

    /// Starts the visualizer and waits for its first frame.
    pub fn visualizer(command: CommandBuilder, columns: u16, rows: u16) -> Self {
        let terminal = Self::open(command, columns, rows);
        terminal.see(" help");
        terminal
    }

    pub fn press(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    pub fn wait<T>(&self, what: &str, mut found: impl FnMut(&Display) -> Option<T>) -> T {
        let deadline = Instant::now() + GIVE_UP;
        let mut display = self.display.0.lock().unwrap();
        loop {
            if let Some(found) = found(&display) {
                return found;
            }
            let left = deadline.checked_duration_since(Instant::now());
            let left =
                left.unwrap_or_else(|| panic!("never saw {what}:\n{}", display.parser.screen().contents()));
            display = self.display.1.wait_timeout(display, left).unwrap().0;
        }
    }

    /// Waits for `text`, however it is spaced, and returns the screen that has it.
    pub fn see(&self, text: &str) -> String {
        let squeezed = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        self.wait(text, |display| {
            Some(squeezed(&display.parser.screen().contents()))
                .filter(|screen| screen.contains(&squeezed(text)))
        })
    }

    /// Waits for bytes that the program sends, such as a question to the terminal.
    pub fn receive(&self, bytes: &str) {
        self.wait(bytes, |display| String::from_utf8_lossy(&display.bytes).contains(bytes).then_some(()));
    }

    /// Waits until the top line's iteration is `wanted`.
    pub fn iteration(&self, wanted: impl Fn(u64) -> bool) -> u64 {
        self.wait("the iteration", |display| {
            let top = display.parser.screen().rows(0, u16::MAX).next()?;
            top.split_once("iter ")?.1.split(' ').next()?.parse().ok().filter(|&iteration| wanted(iteration))
        })
    }

    /// Stops reading for good, as a frozen connection does.
    pub fn freeze(&self) {
        self.is_frozen.store(true, Ordering::Relaxed);
    }

    pub fn resize(&mut self, columns: u16, rows: u16) {
        self.display.0.lock().unwrap().parser.screen_mut().set_size(positive(rows), positive(columns));
        self.master.resize(size(columns, rows)).unwrap();
    }

    pub fn process_id(&self) -> u32 {
        self.child.process_id().unwrap()
    }

    pub fn signal(&self, name: &str) {
        let kill = format!("kill -{name} {}", self.process_id());
        assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    }

    pub fn exit_code(&mut self) -> u32 {
        eventually("the end of the program", || self.child.try_wait().unwrap()).exit_code()
    }

    /// Waits for the main screen, a visible cursor and no mouse reports, and checks for line editing.
    #[cfg(unix)]
    pub fn assert_restored(&self) {
        self.wait("the terminal restored", |display| {
            let screen = display.parser.screen();
            let reports_mouse = screen.mouse_protocol_mode() != vt100::MouseProtocolMode::None;
            (!screen.alternate_screen() && !screen.hide_cursor() && !reports_mouse).then_some(())
        });
        self.assert_edits_lines();
    }

    #[cfg(unix)]
    pub fn assert_edits_lines(&self) {
        let flags = format!("{:?}", self.master.get_termios().unwrap().local_flags);
        assert!(flags.contains("ICANON"), "{flags}");
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        _ = self.child.kill();
    }
}
