//! What the messages of every stage share.

pub const NO_NUMBERS: &str = "the file has no table of numbers; an instance is a table of flows and one of distances, or the points of a tour";
pub const ONE_TABLE: &str = "the file has only one table. If it has the distances of a tour, say so with --tour. \
    An assignment needs flows and distances: add the other, or give two files with --flow and --distance";
pub const TWO_TRIANGLES: &str =
    "If one triangle has the flows and the other the distances, write each as a table of its own";
pub const EVERY_DISTANCE: &str = "a tour needs every distance, so give a missing road a large one";
pub const ONE_INSTANCE: &str = "a file holds only one instance, so give each its own";

/// What the user should be told about how a file was read.
pub type Notices = Vec<String>;

/// A piece of a user's file, cut short enough for a message.
pub fn quoted(text: &str) -> String {
    let start: String = text.chars().take(40).collect();
    format!("`{}{}`", crate::text::plain(&start), if start.len() < text.len() { "..." } else { "" })
}
