//! Keys, clicks and signals, as one channel. Its threads sleep until something happens.

use std::io;
use std::thread;
use std::time::Instant;

use crossbeam_channel::{Receiver, Sender, unbounded};
use crossterm::event::{self, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEventKind};
use ratatui::layout::Position;

use super::late_answer::AnswerFilter;
use crate::stop::{self, Request, ScreenHooks};
use crate::tui::{Input, Key, KeyCode};

pub enum Event {
    Input(Input),
    Resize,
    /// The process was stopped, and has been continued.
    #[cfg_attr(not(unix), expect(dead_code))]
    Continued,
    /// A signal asks the program to end, or the terminal has gone.
    End,
}

pub fn listen() -> io::Result<Receiver<Event>> {
    let (sender, receiver) = unbounded();
    let quitter = sender.clone();
    let quit = Box::new(move || _ = quitter.send(Event::End));
    stop::catch_requests_for(ScreenHooks { quit, restore_terminal: super::painter::restore })?;
    #[cfg(unix)]
    unix::listen(&sender)?;
    spawn("keys", &sender, |sender| {
        let (mut filter, mut last_key) = (AnswerFilter::default(), Instant::now());
        while let Ok(events) = read(&mut filter, &mut last_key) {
            for event in events {
                match event {
                    // Raw mode makes it a key. It counts like the signal, so that a second one ends the program.
                    Event::Input(Input::Key(Key::Ctrl('c'))) => stop::request(Request::CtrlC),
                    _ => _ = sender.send(event),
                }
            }
        }
        stop::request(Request::Hangup);
    })?;
    Ok(receiver)
}

fn spawn(
    name: &str,
    sender: &Sender<Event>,
    listen: impl FnOnce(Sender<Event>) + Send + 'static,
) -> io::Result<()> {
    let sender = sender.clone();
    thread::Builder::new().name(name.into()).spawn(|| listen(sender)).map(drop)
}

fn read(filter: &mut AnswerFilter, last_key: &mut Instant) -> io::Result<Vec<Event>> {
    let keys = |keys: Vec<KeyEvent>| -> Vec<_> {
        keys.into_iter().filter_map(key).map(Input::Key).map(Event::Input).collect()
    };
    // It runs from the last key, so that the mouse cannot keep Esc waiting.
    let deadline = filter.patience().map(|patience| *last_key + patience);
    if let Some(deadline) = deadline
        && !event::poll(deadline.saturating_duration_since(Instant::now()))?
    {
        return Ok(keys(filter.release()));
    }
    let other = match event::read()? {
        event::Event::Key(event) if key(event).is_some() => {
            *last_key = Instant::now();
            return Ok(keys(filter.feed(event)));
        }
        event::Event::Mouse(mouse) if mouse.kind == MouseEventKind::Down(MouseButton::Left) => {
            Some(Event::Input(Input::Click(Position::new(mouse.column, mouse.row))))
        }
        event::Event::Resize(..) => Some(Event::Resize),
        _ => None,
    };
    // A click must not overtake the keys that were typed before it.
    let is_over = matches!(other, Some(Event::Input(_))) || deadline.is_some_and(|end| end <= Instant::now());
    let held = if is_over { filter.release() } else { Vec::new() };
    Ok(keys(held).into_iter().chain(other).collect())
}

/// `None` for a release. Windows reports those too, which would make every key act twice.
fn key(event: KeyEvent) -> Option<Key> {
    use event::KeyCode::*;
    let code = match event.code {
        _ if event.kind == KeyEventKind::Release => return None,
        Char(character) => KeyCode::Char(character),
        Left => KeyCode::Left,
        Right => KeyCode::Right,
        Up => KeyCode::Up,
        Down => KeyCode::Down,
        Home => KeyCode::Home,
        End => KeyCode::End,
        PageUp => KeyCode::PageUp,
        PageDown => KeyCode::PageDown,
        Tab => KeyCode::Tab,
        BackTab => KeyCode::BackTab,
        Enter => KeyCode::Enter,
        Backspace => KeyCode::Backspace,
        Delete => KeyCode::Delete,
        Esc => KeyCode::Esc,
        F(1) => KeyCode::F1,
        _ => KeyCode::Other,
    };
    let held = |modifier| event.modifiers.contains(modifier);
    Some(match event.code {
        // AltGr arrives as Ctrl and Alt together, with the character that it typed.
        Char(character) if held(KeyModifiers::CONTROL) && !held(KeyModifiers::ALT) => {
            // Caps Lock makes a capital of it on Windows.
            Key::Ctrl(character.to_ascii_lowercase())
        }
        Left | Right | Up | Down if held(KeyModifiers::SHIFT) => Key::Shift(code),
        _ => Key::Plain(code),
    })
}

#[cfg(unix)]
mod unix {
    use rustix::event::{PollFd, PollFlags, poll};
    use signal_hook::consts::SIGCONT;
    use signal_hook::iterator::Signals;

    use super::{Event, Request, Sender, io, spawn, stop};

    pub fn listen(sender: &Sender<Event>) -> io::Result<()> {
        let mut signals = Signals::new([SIGCONT])?;
        spawn("continued", sender, move |sender| {
            for _ in &mut signals {
                _ = sender.send(Event::Continued);
            }
        })?;
        // A window can close without a SIGHUP, and crossterm then spins instead of reporting it.
        spawn("hangup", sender, |_| {
            let stdout = io::stdout();
            let mut watched = [PollFd::new(&stdout, PollFlags::empty())];
            while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
            if watched[0].revents().contains(PollFlags::HUP) {
                stop::request(Request::Hangup);
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use crossterm::event::KeyCode::Char;

    use super::*;

    #[test]
    fn a_press_counts_and_its_release_does_not() {
        let counts = |kind| key(KeyEvent::new_with_kind(Char('a'), KeyModifiers::NONE, kind)).is_some();
        assert_eq!([KeyEventKind::Press, KeyEventKind::Release].map(counts), [true, false]);
    }

    #[test]
    fn a_character_typed_with_altgr_or_shift_is_that_character() {
        let typed = |character, modifiers| key(KeyEvent::new(Char(character), modifiers)).unwrap();
        assert_eq!(typed('?', KeyModifiers::CONTROL | KeyModifiers::ALT), Key::Plain(KeyCode::Char('?')));
        assert_eq!(typed('+', KeyModifiers::SHIFT), Key::Plain(KeyCode::Char('+')));
        assert_eq!(['c', 'C'].map(|letter| typed(letter, KeyModifiers::CONTROL)), [Key::Ctrl('c'); 2]);
    }
}
