//! Reads instances from files.

use std::path::Path;

use anyhow::{Context, Result, ensure};

use super::{Instance, Parts};

/// An instance, and what the user should be told about how it was read.
pub struct Loaded {
    pub instance: Instance,
    pub notices: Vec<String>,
}

/// `spec` is a path or a built-in name.
pub fn instance(spec: &Path) -> Result<Loaded> {
    let instance = match spec.to_str().and_then(Instance::built_in) {
        Some(instance) => instance,
        None => qaplib_file(spec).with_context(|| spec.display().to_string())?,
    };
    Ok(Loaded { instance, notices: Vec::new() })
}

fn qaplib_file(path: &Path) -> Result<Instance> {
    let mut flow: Vec<i64> =
        std::fs::read_to_string(path)?.split_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    ensure!(!flow.is_empty(), "the file is empty");
    flow.remove(0);
    let distance = flow.split_off(flow.len() / 2).try_into()?;
    let name = path.file_stem().unwrap_or_default().to_string_lossy().into();
    Ok(Instance::from_parts(Parts { name, flow: flow.try_into()?, distance, ..Parts::default() })?)
}
