//! A tour's cities as a CSV file that `fant FILE --tour` reads: their distances, and any positions.

use anyhow::{Context, Result};

use crate::problem::Instance;
use crate::problem::tsp::{Positions, Surface};
use crate::text::inert_cell;

pub fn table(instance: &Instance) -> Result<Vec<u8>> {
    let cities = instance.cities().context("only the map of a tour can be saved")?;
    let name = |city: usize| inert_cell(&instance.row_label(city)).to_string();
    let mut file = csv::WriterBuilder::new().flexible(true).from_writer(Vec::new());
    let mut write = |first: &str, rest: Vec<String>| {
        file.write_record([first].into_iter().chain(rest.iter().map(String::as_str)))
    };
    write("Distances", (0..cities.size()).map(name).collect())?;
    for city in 0..cities.size() {
        write(
            &name(city),
            cities
                .distance
                .row(city)
                .iter()
                .map(|&distance| cities.units.amount(distance).to_string())
                .collect(),
        )?;
    }
    if let Some(Positions { surface, points }) = &cities.positions {
        let axes = if *surface == Surface::Globe { ["longitude", "latitude"] } else { ["x", "y"] };
        write("", vec![String::new()])?;
        write("Coordinates", axes.map(String::from).into())?;
        for (city, point) in points.iter().enumerate() {
            write(&name(city), vec![point.x.to_string(), point.y.to_string()])?;
        }
    }
    Ok(file.into_inner()?)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::Point;
    use crate::problem::tsp::{Cities, CityEdit};
    use crate::read;

    #[test]
    fn a_saved_map_is_read_back_whole() {
        let folder = tempfile::tempdir().unwrap();
        let [towns, europe, islands] =
            ["towns", "europe", "islands"].map(|name| Instance::built_in(name).unwrap());
        let larger =
            |instance: &Instance| instance.edited(CityEdit::Add(Point { x: -3.125, y: 45.5 })).unwrap();
        let smaller = |instance: Instance| instance.edited(CityEdit::Remove(0)).unwrap();
        let one_way = Instance::tour((0..36).map(|cell| 1 + cell * cell % 17).collect()).unwrap();
        let three_numbered = (0..197).fold(islands.clone(), |instance, _| smaller(instance));
        for instance in [
            larger(&towns),
            larger(&europe),
            larger(&islands),
            smaller(smaller(towns.clone())),
            three_numbered,
            one_way,
        ] {
            let (cities, path) = (instance.cities().unwrap(), folder.path().join("map.csv"));
            std::fs::write(&path, table(&instance).unwrap()).unwrap();
            let read =
                read::instance_with(&path, read::Options { tour: true, ..read::Options::default() }).unwrap();
            assert_eq!(
                (read.instance.cities(), read.notices),
                (Some(&Cities { name: "map".into(), ..cities.clone() }), Vec::new())
            );
        }
    }
}
