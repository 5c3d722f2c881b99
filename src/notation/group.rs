//! Groups as text: by name, such as `A2xB3` or `cube3`, or by Coxeter matrix.

use std::rc::Rc;

use super::limits::MAX_TEXT;
use super::scanner::{Scanner, excerpt};
use super::{Error, prose};
use crate::algebra::artin::{Coxeter, Fault, MAX_ORDER, MAX_RANK, Type};
use crate::algebra::group::Group;

const NAMES: &str =
    "The types are A1 on, B2 on, D4 on, E6, E7, E8, F4, G2, H3, H4 and I2(p), and products such as A2xB3.";
const NO_GENERATORS: &str = "A group needs at least one generator.";
const TOO_MANY: &str = "The group has more generators than the limit of rank 64.";
const ROWS: &str = "Write the rows as in 1,3,2; 3,1,4; 2,4,1, with 0 for ∞.";

/// Garside's names (his §5.2 and §5.3), each with the order m₁₂. In both, m₂₃ = 3 and m₁₃ = 2.
const SOLIDS: [(&str, u32); 2] = [("T3", 4), ("I3", 5)];

/// Reads a name or a matrix. `A3` is the Artin group of that type, not the braids on 4 strands.
pub fn read(text: &str) -> Result<Group, Error> {
    if text.len() > MAX_TEXT {
        return Err(Error::new("The text is longer than the limit of 16 MB.", NAMES));
    }
    let text = prose::plain(text);
    read_plain(&text).map_err(|error| prose::suspect_title(error, &text))
}

fn read_plain(text: &str) -> Result<Group, Error> {
    let mut scanner = Scanner::new(text);
    let matrix = match scanner.peek() {
        None => return Err(Error::new("No group is named.", NAMES)),
        Some(c) if !c.is_alphabetic() => matrix(&rows(scanner.rest())?)?,
        _ if scanner.eat_any(&["cube", "Cube"]) => {
            scanner.skip_spaces();
            let dimension = index(&mut scanner).filter(|_| scanner.rest().is_empty());
            let dimension = dimension.ok_or_else(|| Error::new("A hypercube needs its dimension.", "Write cube3."))?;
            return cube(dimension as usize);
        }
        _ => solid(text).map_or_else(|| product(scanner), Ok)?,
    };
    Ok(Group::Artin(Rc::new(matrix)))
}

pub fn cube(dimension: usize) -> Result<Group, Error> {
    check_rank(dimension).map(|()| Group::Cube(dimension))
}

/// Checks a Coxeter matrix, in which 0 stands for ∞.
pub fn matrix(rows: &[Vec<u32>]) -> Result<Coxeter, Error> {
    let hint = "A Coxeter matrix is square and symmetric, with 1 on its diagonal, and 2 or more, or 0 for ∞, off it.";
    Coxeter::new(rows).map_err(|fault| Error::new(explain(fault), hint))
}

fn explain(fault: Fault) -> String {
    let entry = |row: usize, column: usize, value| {
        let value = if value == 0 { "∞".into() } else { format!("{value}") };
        format!("entry in row {}, column {} is {value}", row + 1, column + 1)
    };
    match fault {
        Fault::Empty => NO_GENERATORS.into(),
        Fault::TooManyRows { .. } => TOO_MANY.into(),
        Fault::NotSquare { row, length, rank } => {
            format!("The matrix is not square: row {} has length {length}, not {rank}.", row + 1)
        }
        Fault::Diagonal { row, value } => format!("The {}, but the diagonal must be 1.", entry(row, row, value)),
        Fault::TooSmall { row, column, value } => {
            format!("The {}, which belongs only on the diagonal.", entry(row, column, value))
        }
        Fault::Asymmetric { row, column, value, mirror } => {
            format!("The {}, but the {}.", entry(row, column, value), entry(column, row, mirror))
        }
        Fault::TooLarge { row, column, value } => {
            format!("The {}, which is past the limit of {MAX_ORDER}.", entry(row, column, value))
        }
    }
}

fn check_rank(rank: usize) -> Result<(), Error> {
    let hint = "Choose a rank from 1 to 64.";
    match rank {
        0 => Err(Error::new(NO_GENERATORS, hint)),
        1..=MAX_RANK => Ok(()),
        _ => Err(Error::new(TOO_MANY, hint)),
    }
}

/// `3`, `_3` or `₃`.
fn index(scanner: &mut Scanner) -> Option<u32> {
    scanner.eat('_');
    scanner.number().or_else(|| scanner.subscript()).or_else(|| scanner.bracketed("{", Scanner::number))
}

fn product(mut scanner: Scanner) -> Result<Coxeter, Error> {
    let mut factors = vec![factor(&mut scanner)?];
    while !scanner.rest().is_empty() {
        scanner.skip_spaces();
        // The scanner folds × into *.
        let _ = scanner.eat('*') || scanner.eat_any(&["x", "X", "+"]);
        scanner.skip_spaces();
        factors.push(factor(&mut scanner)?);
        check_rank(factors.iter().map(|kind| kind.rank).sum())?;
    }
    Ok(Coxeter::product(&factors))
}

fn factor(scanner: &mut Scanner) -> Result<Type, Error> {
    let (start, rest) = (scanner.at, scanner.rest());
    let unknown = |text| Error::new(format!("“{}” is not a type of Artin group.", excerpt(text)), NAMES);
    let family = scanner.bump().ok_or_else(|| Error::new("A type is missing at the end of the product.", NAMES))?;
    let (family, rank) = (family.to_ascii_uppercase(), index(scanner).ok_or_else(|| unknown(rest))? as usize);
    let order = if family == 'I' { scanner.bracketed("(", Scanner::number) } else { None };
    let spelled = scanner.since(start);
    check_rank(rank.max(1))?;
    Type::new(family, rank, order.unwrap_or(0)).ok_or_else(|| match (family, rank) {
        ('C', 2..) => Error::new(
            format!("“{}” may mean two groups.", excerpt(spelled)),
            format!("Write B{rank} for the Artin group, or cube{rank} for Garside's hypercube group."),
        ),
        ('I', 2) => {
            Error::new(format!("I2(p) needs a p from 3 to the limit of {MAX_ORDER}."), "For p = ∞, write 1,0;0,1.")
        }
        _ => unknown(spelled),
    })
}

/// Garside's group of this name.
fn solid(text: &str) -> Option<Coxeter> {
    let mut scanner = Scanner::new(text);
    let (family, rank) = (scanner.bump()?.to_ascii_uppercase(), index(&mut scanner)?);
    let (_, order) = SOLIDS.iter().find(|(name, _)| name.starts_with(family) && rank == 3)?;
    scanner.rest().is_empty().then(|| Coxeter::from_fn(3, |i, j| if j - i == 2 { 2 } else { [*order, 3][i] }))
}

fn infinity(scanner: &mut Scanner) -> Option<u32> {
    scanner.eat_any(&["∞", "infinity", "Infinity", "inf", "Inf", "oo"]).then_some(0)
}

/// Rows end at a closing bracket, a semicolon or the end of a line.
fn rows(text: &str) -> Result<Vec<Vec<u32>>, Error> {
    let mut rows = Vec::new();
    for line in text.split([']', ')', '}', ';', '\n']) {
        let mut row = Vec::new();
        for entry in line.split(|c: char| c.is_whitespace() || "[({,".contains(c)).filter(|entry| !entry.is_empty()) {
            check_rank(rows.len().max(row.len()) + 1)?;
            let order = entry.parse().ok().or_else(|| {
                let mut scanner = Scanner::new(entry);
                infinity(&mut scanner).filter(|_| scanner.rest().is_empty())
            });
            row.push(order.ok_or_else(|| {
                let place = format!("The entry in row {}, column {}", rows.len() + 1, row.len() + 1);
                let digits = entry.bytes().all(|byte| byte.is_ascii_digit());
                let fault = if digits { "is too large" } else { "is neither a whole number from 0 on nor ∞" };
                Error::new(format!("{place}, “{}”, {fault}.", excerpt(entry)), ROWS)
            })?);
        }
        rows.extend((!row.is_empty()).then_some(row));
    }
    Ok(rows)
}

/// The shortest text that reads back as this group in this numbering, fit for a link. Braids are written by their type.
pub fn write(group: &Group) -> String {
    let matrix = match group {
        Group::Braids(strands) => return format!("A{}", strands - 1),
        Group::Cube(dimension) => return format!("cube{dimension}"),
        Group::Artin(matrix) => matrix,
    };
    let mut names = types(matrix).map(|types| types.join("x")).into_iter().chain(SOLIDS.map(|solid| solid.0.into()));
    names.find(|name| read(name).as_ref() == Ok(group)).unwrap_or_else(|| {
        let row = |row: &Vec<u32>| Vec::from_iter(row.iter().map(u32::to_string)).join(",");
        Vec::from_iter(matrix.rows().iter().map(row)).join(";")
    })
}

/// What people call the group, whatever the numbering of its generators.
pub fn name(group: &Group) -> String {
    match group {
        Group::Braids(1) => "braids on 1 strand".into(),
        Group::Braids(strands) => format!("braids on {strands} strands"),
        Group::Cube(dimension) => format!("hypercube group C{dimension}"),
        Group::Artin(matrix) => match types(matrix) {
            Some(types) => format!("Artin type {}", types.join(" × ")),
            None => "Artin group of infinite type".into(),
        },
    }
}

/// The name of each component, if all are of finite type.
fn types(matrix: &Coxeter) -> Option<Vec<String>> {
    matrix.components().into_iter().map(|component| component.kind.map(type_name)).collect()
}

pub fn type_name(Type { family, rank, order }: Type) -> String {
    if family == 'I' { format!("I2({order})") } else { format!("{family}{rank}") }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn groups_are_read_named_and_written_back() {
        for (text, written, called) in [
            ("E8", "E8", "Artin type E8"),
            (" a_2 × B₃ ", "A2xB3", "Artin type A2 × B3"),
            ("I2(7)xA1", "I2(7)xA1", "Artin type I2(7) × A1"),
            ("I2(6)", "G2", "Artin type G2"),
            ("A1A1", "A1xA1", "Artin type A1 × A1"),
            ("T3", "T3", "Artin type B3"),
            ("[[1,3,2],[3,1,4],[2,4,1]]", "B3", "Artin type B3"),
            ("[1 2 3]\n[2 1 3]\n[3 3 1]", "1,2,3;2,1,3;3,3,1", "Artin type A3"),
            ("1,2,3; 2,1,2; 3,2,1", "1,2,3;2,1,2;3,2,1", "Artin type A2 × A1"),
            ("1 ∞; inf 1", "1,0;0,1", "Artin group of infinite type"),
            ("1", "A1", "Artin type A1"),
            ("cube64", "cube64", "hypercube group C64"),
        ] {
            let group = read(text).unwrap();
            assert_eq!((write(&group).as_str(), name(&group).as_str()), (written, called));
            assert_eq!(read(written), Ok(group));
        }
        assert_eq!(read("I3"), read("1,5,2;5,1,3;2,3,1"));
        assert_eq!(read("T3"), read("1,4,2;4,1,3;2,3,1"));
    }

    #[test]
    fn a_bad_group_is_refused_with_its_cause() {
        for (text, cause) in [
            ("", "No group"),
            ("E9", "“E9” is not a type"),
            ("A0", "“A0” is not a type"),
            ("I2", "needs a p"),
            ("I2(1)", "needs a p"),
            ("A2(3)", "is not a type"),
            ("A2~", "“~” is not a type"),
            ("A2x", "missing"),
            ("C3", "two groups"),
            ("A65", "64"),
            ("A99999999999", "64"),
            ("A60xE8", "64"),
            ("cube0", "at least one"),
            ("cube65", "64"),
            ("cube3xA1", "dimension"),
            ("1,3;4,1", "row 1, column 2 is 3, but the entry in row 2, column 1 is 4"),
            ("1,3;3", "row 2 has length 1"),
            ("1,3;3,0", "row 2, column 2 is ∞"),
            ("1,1;1,1", "row 1, column 2 is 1"),
            ("I2(1001)", "limit of 1000"),
            ("[]", "at least one"),
            ("1,3;x,1", "row 2, column 1"),
            ("1,-1;-1,1", "row 1, column 2"),
            ("1,99999999999;3,1", "too large"),
            (&"2 ".repeat(65), "64"),
        ] {
            let message = read(text).unwrap_err().message;
            assert!(message.contains(cause), "{text}: {message}");
        }
    }
}
