//! Whole screens: each lays out some panels. A new view is a file here and a variant of `View`.

mod compare;
mod frame;
mod map;
mod overview;
mod pheromone;
mod scenery;
mod spotlight;
mod steps;

pub use frame::draw as draw_frame;
