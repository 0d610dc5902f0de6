//! What captions, headers, variable names, sheet names and keys say about a table.

/// What a table is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Flows,
    Distances,
    Coordinates,
    /// The cost of putting a facility on a location.
    LinearCosts,
    /// The cost of moving one load between two facilities.
    UnitCosts,
    /// Costs of a kind that the label does not tell.
    Costs,
}

/// Whose names a list holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Named {
    Facilities,
    Locations,
    Cities,
}

// Each list has words in the singular, between spaces. One that ends in `*` is the start of a word.
const FLOWS: &str =
    "flow* fluss* flüsse materialfluss* flux flujo* fluxo* flussi поток* 流量 物流 유량 물동량";
const DISTANCES: &str =
    "dist distan* distân* distmat* entfernung* abstand* abstände afstand* расстояни* 距离 距離 거리";
const COORDINATES: &str = "coord* koordinat* координат* 坐标 座標 xy";
const LIKE_FLOWS: &str = "trip load traffic weight frequency freq volume shipment move movement pallet demand interaction \
                          patient transfer visit passenger material";
const LIKE_DISTANCES: &str = "metre meter feet km mile length travel minute";
const LIKE_COORDINATES: &str = "position point";
const COSTS: &str = "cost* kosten price coût* costo* coste*";
const LINEAR: &str = "linear fixed install* setup assign* placement placing allocation rent";
const PER_UNIT: &str = "unit handling transport* moving load trip metre meter distance";

/// What follows these words is only mentioned: `trips, to be multiplied by distance`.
const MENTIONS: &str =
    "by per times with not than see multipl* minimi* against versus vs without ignoring regardless";

/// With these, an aside is about another table: `Orders (distance matrix below)`.
const ELSEWHERE: &str = "below above next other";

const LATITUDE: &str = "lat latitud* breite breitengrad breedte* bredd* szerokość šířka šírka širina szélesség enlem leveys* \
                        lintang vĩ πλάτος широта ширина العرض 纬度 緯度 위도";
const LONGITUDE: &str = "lon long lng longitud* länge laenge längengrad laengengrad lengte* längd* lengde* længde* długość délka \
                         dĺžka dužina hosszúság boylam pituus* bujur kinh μήκος долгота довгота дължина الطول 经度 經度 経度 경도";
const DURATIONS: &str = "time duration minute sec second hour";

const FROM: &str = "from source src origin sender von";
const TO: &str = "to target dst dest destination receiver nach";

pub fn role_in(label: &str) -> Option<Role> {
    let words = words(label);
    let clauses = label.split([',', ';', ':', '(', ')', '[', ']', '–', '—']).take(10);
    let is_aside = |(at, clause): &(usize, Vec<String>)| *at > 0 && has(clause, ELSEWHERE);
    let mut clauses = clauses.map(self::words).enumerate().filter(|clause| !is_aside(clause));
    let role = clauses.find_map(|(_, clause)| role_in_clause(&clause));
    match role.or_else(|| role_of_symbol(&words)) {
        Some(Role::Costs) if has(&words, LINEAR) => Some(Role::LinearCosts),
        Some(Role::Costs) if has(&words, PER_UNIT) => Some(Role::UnitCosts),
        role => role,
    }
}

fn role_in_clause(words: &[String]) -> Option<Role> {
    let is_mention = |at: &usize| has(&words[*at..=*at], MENTIONS) || *at > 0 && words[*at] == "x";
    let words = &words[..(0..words.len()).find(is_mention).unwrap_or(words.len())];
    if has(words, COSTS) {
        return Some(Role::Costs);
    }
    // A title that names both says nothing. The plain words count before those that only suggest.
    for (flows, distances) in [(FLOWS, DISTANCES), (LIKE_FLOWS, LIKE_DISTANCES)] {
        match (has(words, flows), has(words, distances)) {
            (true, true) => return None,
            (true, false) => return Some(Role::Flows),
            (false, true) => return Some(Role::Distances),
            (false, false) if has(words, COORDINATES) => return Some(Role::Coordinates),
            (false, false) => {}
        }
    }
    if words.len() == 1 && has(words, LIKE_COORDINATES) {
        return Some(Role::Coordinates);
    }
    has(words, "linear").then_some(Role::LinearCosts)
}

/// Whether it is just the very word for flows or distances.
pub fn is_plain(label: &str) -> bool {
    matches!(&words(label)[..], word @ [_] if has(word, FLOWS) || has(word, DISTANCES))
}

/// `Flow route length`, `Trip distances`
pub fn has_both_roles(label: &str) -> bool {
    [[FLOWS, LIKE_FLOWS], [DISTANCES, LIKE_DISTANCES]]
        .iter()
        .all(|lists| has(&words(label), &lists.join(" ")))
}

/// `F`, `Matrix D`, `d_ij`.
fn role_of_symbol(words: &[String]) -> Option<Role> {
    let mut telling =
        words.iter().filter(|word| !["matrix", "mat", "table", "ij", "kl"].contains(&word.as_str()));
    match (telling.next()?.as_str(), telling.next()) {
        ("f" | "w" | "fij" | "wij", None) => Some(Role::Flows),
        ("d" | "dij", None) => Some(Role::Distances),
        ("c", None) => Some(Role::Costs),
        _ => None,
    }
}

/// For the name of a list: `departments`, `site_names`.
pub fn names_in(label: &str) -> Option<Named> {
    let words = words(label);
    if has(&words, "location site room bay place") {
        Some(Named::Locations)
    } else if has(&words, "city cities town") && !has(&words, "name label") {
        Some(Named::Cities)
    } else {
        has(&words, "facilit* department dept machine name label").then_some(Named::Facilities)
    }
}

/// Which cells of a header say `from` and `to`.
pub fn list_columns(header: &[impl AsRef<str>]) -> Option<(usize, usize)> {
    if !(3..=8).contains(&header.len()) {
        return None;
    }
    let cells: Vec<_> = header.iter().map(|cell| words(cell.as_ref())).collect();
    let says = |this, other| {
        cells.iter().position(|words| words.len() <= 3 && has(words, this) && !has(words, other))
    };
    // `i, j, k` would be three names.
    let by_letters = || {
        matches!(&cells[..], [i, j, amount] if *i == ["i"] && *j == ["j"] && *amount != ["k"])
            .then_some((0, 1))
    };
    says(FROM, TO).zip(says(TO, FROM)).or_else(by_letters)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    X,
    Y,
}

/// `x`, `X (m)`, `y_coord`.
pub fn axis_of(label: &str) -> Option<Axis> {
    let words = words(label.split(['(', '[']).next().unwrap_or_default());
    let mut telling =
        words.iter().filter(|word| !has(std::slice::from_ref(word), "coord* pos position m ft km"));
    match (telling.next()?.as_str(), telling.next()) {
        ("x" | "xs" | "easting", None) => Some(Axis::X),
        ("y" | "ys" | "northing", None) => Some(Axis::Y),
        _ => None,
    }
}

/// Which cells of a header say `x` and `y`.
pub fn coordinate_columns(header: &[impl AsRef<str>]) -> Option<(usize, usize)> {
    let column = |axis| header.iter().position(|cell| axis_of(cell.as_ref()) == Some(axis));
    if header.len() <= 8 { column(Axis::X).zip(column(Axis::Y)) } else { None }
}

pub fn says_from(label: &str) -> bool {
    has(&words(label), FROM)
}

/// `From`, `To`, `From department`
pub fn says_direction(label: &str) -> bool {
    label.starts_with(char::is_alphabetic) && has(&words(label)[..1], "from to von nach")
}

/// Which cells of a header say `longitude` and `latitude`.
pub fn globe_columns(header: &[impl AsRef<str>]) -> Option<(usize, usize)> {
    let column = |list| header.iter().take(20).position(|cell| has(&words(cell.as_ref()), list));
    column(LONGITUDE).zip(column(LATITUDE)).filter(|(x, y)| x != y)
}

/// Whether a header has `x` and `y`, or `longitude` and `latitude`.
pub fn heads_axes(header: &[impl AsRef<str>]) -> bool {
    coordinate_columns(header).or_else(|| globe_columns(header)).is_some()
}

/// `lats`, `longitude`
pub fn is_angle(label: &str) -> bool {
    matches!(&words(label)[..], word @ [_] if has(word, LATITUDE) || has(word, LONGITUDE))
}

pub fn is_duration(label: &str) -> bool {
    has(&words(label), DURATIONS)
}

/// What spreadsheets call the sums at the edge of a table.
pub fn is_total(name: &str) -> bool {
    let words = words(name);
    words == ["all"]
        || words.len() <= 2 && has(&words, "total sum summe gesamt totale totaal итого 合计 总计 合計 합계")
}

/// The runs of letters, in lower case. `flowMatrix` is two.
fn words(label: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut previous = ' ';
    for c in label.chars().take(200) {
        if !c.is_alphabetic() || c.is_uppercase() && previous.is_lowercase() {
            spaced.push(' ');
        }
        if c.is_alphabetic() {
            spaced.extend(c.to_lowercase());
        }
        previous = c;
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}

fn has(words: &[String], list: &str) -> bool {
    let matches = |word: &str, known: &str| match known.strip_suffix('*') {
        Some(start) => word.starts_with(start) && !word.starts_with("flower"),
        // These scripts set no spaces between words.
        None if known.starts_with(|c| c >= '\u{3000}') => word.contains(known),
        None => word == known || known.len() > 2 && word.strip_suffix('s') == Some(known),
    };
    words.iter().any(|word| list.split(' ').any(|known| matches(word, known)))
}
