//! The three forms in which distances come.

use anyhow::Result;

use super::{matching, sums};
use crate::read::labels::Role;
use crate::read::tables::{Chart, FoundTable, PairList, Points};
use crate::read::{Metric, Notices};

pub enum Form {
    Chart,
    List,
    Points(Points),
}

impl Form {
    pub fn points(self) -> Option<Points> {
        if let Self::Points(points) = self { Some(points) } else { None }
    }
}

/// A square chart, which may still have gaps.
pub fn read(table: &FoundTable, metric: Option<Metric>, notices: &mut Notices) -> Result<(Chart, Form)> {
    let (mut chart, form) = if let Some(list) = list_in(table, metric) {
        (list.chart(Role::Distances, None, notices)?, Form::List)
    } else if let Some(points) = Points::read(table, metric, notices)? {
        (points.distances(notices)?, Form::Points(points))
    } else {
        (sums::chart_without(table, None, notices)?, Form::Chart)
    };
    matching::make_square(&mut chart, Role::Distances, None, notices)?;
    Ok((chart, form))
}

/// Numbered points have three columns too.
fn list_in<'a>(table: &'a FoundTable<'a>, metric: Option<Metric>) -> Option<PairList<'a>> {
    let is_list = |list: &PairList| !list.may_be_numbered_points() && !Points::are_in(table, metric);
    PairList::find(table).filter(is_list).filter(|_| table.role() != Some(Role::Coordinates))
}
