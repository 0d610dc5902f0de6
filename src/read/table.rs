//! What both readers produce: square tables of exact decimals, with any names they came with.

use anyhow::{Result, ensure};

use super::{Notices, scale};
use crate::qap::{Decimal, Instance, Parts};

#[derive(Debug, Default)]
pub struct Table {
    /// Row by row.
    pub entries: Vec<Decimal>,
    pub names: Option<Vec<String>>,
}

impl Table {
    pub fn size(&self) -> usize {
        self.entries.len().isqrt()
    }
}

/// Tables of one size.
#[derive(Debug)]
pub struct Tables {
    flow: Table,
    distance: Table,
    linear: Option<Table>,
}

impl Tables {
    pub fn new(flow: Table, distance: Table, linear: Option<Table>) -> Result<Self> {
        let size = flow.size();
        for (table, role) in [(Some(&distance), "distances"), (linear.as_ref(), "linear costs")] {
            let other = table.map_or(size, Table::size);
            ensure!(
                other == size,
                "the flows are {size} by {size} but the {role} are {other} by {other}; \
                 there must be as many locations as facilities"
            );
        }
        Ok(Self { flow, distance, linear })
    }

    pub fn into_instance(self, name: &str, notices: &mut Notices) -> Result<Instance> {
        let Self { flow, distance, linear } = self;
        if linear.is_some() {
            notices.push("the third matrix is read as linear costs, facility by location".into());
        }
        let scaled =
            scale::to_whole(flow.entries, distance.entries, linear.map(|table| table.entries), notices)?;
        let parts =
            Parts { name: name.into(), facility_names: flow.names, location_names: distance.names, ..scaled };
        Ok(Instance::from_parts(parts)?)
    }
}
