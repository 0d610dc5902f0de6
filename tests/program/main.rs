//! Tests of the real program. They are modules of one crate, since each crate is linked separately.

mod architecture;
mod command_line;
mod common;
mod demo;
mod files;
mod outputs;
mod qaplib_files;
mod qaplib_method;
mod stopping;
mod study;
mod tours;
mod tsplib_files;
mod tsplib_method;
mod visualizer;
