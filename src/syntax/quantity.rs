//! Numbers and units as people type them in projects and tables.

use super::parser::{Grammar, Reader, Rule, next, parts};
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::units::{Dimension, Unit};
use pest::Parser;

/// Which mark a file uses for decimals, as far as its other numbers show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DecimalMark {
    Point,
    Comma,
    Unknown,
}

/// A number in the unit that follows it, if any does. The fault has no place.
pub(crate) fn parse(text: &str, mark: DecimalMark) -> Result<(f64, Option<Unit>), Diagnostic> {
    let (numeral, spelling) = split(text).ok_or_else(|| Diagnostic::error(format!("`{text}` is not a number")))?;
    let value = number(&numeral, mark)?;
    let unit = spelling.map(|spelling| typed_unit(&spelling)).transpose()?;
    Ok((value, unit))
}

/// The usual cell of a large table, read without the grammar. `parse` gives the same for it, and judges all others.
#[inline]
pub(crate) fn plain_number(text: &str, mark: DecimalMark) -> Option<f64> {
    let value = match mark {
        DecimalMark::Point => short_decimal(text, b'.').or_else(|| text.parse().ok()),
        DecimalMark::Comma => {
            short_decimal(text, b',').or_else(|| text.replace(',', ".").parse().ok().filter(|_| !text.contains('.')))
        }
        DecimalMark::Unknown => text.parse::<i32>().ok().map(f64::from),
    };
    value.filter(|value| value.abs() < 1e100)
}

/// Up to 15 digits and their power of ten are both exact, so one division rounds them rightly.
#[inline]
fn short_decimal(text: &str, mark: u8) -> Option<f64> {
    const POWERS: [f64; 15] = [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14];
    let is_negative = text.starts_with('-');
    let digits = text.as_bytes().get(usize::from(is_negative)..).filter(|digits| digits.len() <= POWERS.len())?;
    let (mut whole, mut decimals) = (0i64, 0);
    for (at, &byte) in digits.iter().enumerate() {
        match byte {
            b'0'..=b'9' => whole = 10 * whole + i64::from(byte - b'0'),
            _ if byte == mark && decimals == 0 && at + 1 < digits.len() => decimals = digits.len() - at - 1,
            _ => return None,
        }
    }
    let sign = u64::from(is_negative) << 63;
    (!digits.is_empty()).then(|| f64::from_bits((whole as f64 / POWERS[decimals]).to_bits() | sign))
}

fn split(text: &str) -> Option<(String, Option<String>)> {
    let plain = |c: char| match c {
        '−' | '–' => '-',
        '’' => '\'',
        _ if c.is_whitespace() => ' ',
        _ => c,
    };
    let text: String = text.trim().chars().map(plain).collect();
    let mut inner = parts(next(&mut Grammar::parse(Rule::quantity, &text).ok()?));
    Some((next(&mut inner).as_str().to_owned(), inner.next().map(|rest| rest.as_str().to_owned())))
}

/// Whether `1,250` or `1.250` could be either a decimal or a thousand.
fn could_be_thousands(whole: &str, rest: &str) -> bool {
    let whole = whole.trim_start_matches(['-', '+']);
    (1..=3).contains(&whole.len())
        && !whole.starts_with('0')
        && rest.len() == 3
        && rest.bytes().all(|b| b.is_ascii_digit())
}

/// The decimal mark that this text proves, if it proves one.
pub(crate) fn mark_shown_by(text: &str) -> Option<DecimalMark> {
    let (whole, rest) = text.split_once(['.', ','])?;
    if could_be_thousands(whole, rest) {
        return None;
    }
    let (numeral, spelling) = split(text)?;
    let at = numeral.rfind(['.', ','])?;
    let is_quantity = spelling.is_none_or(|spelling| typed_unit(&spelling).is_ok());
    let is_decimal = number(&numeral, DecimalMark::Unknown).is_ok() && numeral.matches(&numeral[at..=at]).count() == 1;
    (is_quantity && is_decimal).then(|| if &numeral[at..=at] == "," { DecimalMark::Comma } else { DecimalMark::Point })
}

fn number(numeral: &str, file_mark: DecimalMark) -> Result<f64, Diagnostic> {
    let unreadable = || Diagnostic::error(format!("`{numeral}` is not a number"));
    let (whole, decimals) =
        match numeral.rfind(['.', ',']).map(|at| (&numeral[..at], &numeral[at..=at], &numeral[at + 1..])) {
            Some((whole, mark, rest)) if could_be_thousands(whole, rest) => {
                if file_mark != if mark == "," { DecimalMark::Comma } else { DecimalMark::Point } {
                    let fault = Diagnostic::error(format!("`{numeral}` could be {whole}{rest} or {whole}.{rest}"));
                    return Err(fault.hint(format!("write `{whole}{rest}` or `{whole}{mark}{rest}0`")));
                }
                (whole, Some(rest))
            }
            Some((whole, mark, rest)) if !whole.contains(mark) => (whole, Some(rest)),
            _ => (numeral, None),
        };
    let groups: Vec<&str> = whole.split([' ', '\'', '.', ',']).collect();
    if !groups[1..].iter().all(|group| could_be_thousands(groups[0], group)) {
        return Err(unreadable());
    }
    let plain = groups.concat() + &decimals.map(|digits| format!(".{digits}")).unwrap_or_default();
    plain.parse().ok().filter(|value: &f64| value.abs() < 1e100).ok_or_else(unreadable)
}

/// A unit in the grammar's own spelling.
pub(crate) fn unit(text: &str) -> Result<Unit, Diagnostic> {
    let whole = Span::new(&Source::new("unit", text), 0..text.len());
    let unknown = |_| Diagnostic::error(format!("`{text}` is not a unit"));
    let (reader, pair) = Reader::parse(Rule::unit_alone, &whole).map_err(unknown)?;
    reader.unit(next(&mut parts(pair))).map_err(|fault| Diagnostic { places: vec![], ..fault })
}

/// A unit that shows a dimension where no rule names one.
pub(crate) fn usual_unit(dimension: Dimension) -> Unit {
    let base = || Unit { text: "in SI units".into(), dimension, ..Unit::none() };
    if dimension == Dimension::NONE { Unit::none() } else { unit(&dimension.usual_unit()).unwrap_or_else(|_| base()) }
}

/// A unit in any usual spelling: `kN·m`, `KN-m`, `N/mm²`, `N/mm2`, `°C`.
pub(crate) fn typed_unit(text: &str) -> Result<Unit, Diagnostic> {
    let text = text.trim().replace(['°', 'º'], "deg").replace("deg C", "degC").replace('℃', "degC");
    let (mut spelt, mut letters) = (String::new(), String::new());
    let mut characters = text.chars().map(plain_character).peekable();
    while let Some(c) = characters.next() {
        if c.is_alphabetic() {
            letters.push(c);
            continue;
        }
        let after_symbol = !letters.is_empty();
        spelt += symbol_for(&std::mem::take(&mut letters));
        let before_symbol = characters.peek().is_some_and(|next| next.is_alphabetic());
        match c {
            '0'..='9' if after_symbol => spelt.extend(['^', c]),
            '-' | '.' | ' ' if after_symbol && before_symbol => spelt.push('*'),
            ' ' => {}
            _ => spelt.push(c),
        }
    }
    unit(&(spelt + symbol_for(&letters)))
}

fn plain_character(c: char) -> char {
    match c {
        '·' | '⋅' | '∙' | '×' => '*',
        'µ' | 'μ' => 'u',
        '²' => '2',
        '³' => '3',
        '⁴' => '4',
        '⁶' => '6',
        _ if c.is_whitespace() => ' ',
        _ => c,
    }
}

/// Letter case is forgiven only where no other unit could be meant: `mN` is not `MN`.
fn symbol_for(letters: &str) -> &str {
    const FORGIVEN: [&str; 6] = ["kN", "kNm", "kNcm", "kPa", "kg", "GPa"];
    let forgiven = FORGIVEN.into_iter().find(|symbol| symbol.eq_ignore_ascii_case(letters));
    forgiven.unwrap_or(match letters {
        "Mpa" | "MPA" => "MPa",
        "M" => "m",
        "CM" => "cm",
        "MM" => "mm",
        _ => letters,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn base(text: &str, mark: DecimalMark) -> Option<f64> {
        let (value, unit) = parse(text, mark).ok()?;
        Some(unit.map_or(value, |unit| unit.to_base(value)))
    }

    #[test]
    fn a_plain_number_has_the_bits_that_the_standard_library_gives() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let length = random.usize(..19);
            let text: String = (0..length)
                .filter_map(|_| random.choice("01234567890123456789012345..-".bytes()).map(char::from))
                .collect();
            let expected = text.parse().ok().map(f64::to_bits);
            assert_eq!(plain_number(&text, DecimalMark::Point).map(f64::to_bits), expected, "{text}");
            assert_eq!(plain_number(&text.replace('.', ","), DecimalMark::Comma).map(f64::to_bits), expected, "{text}");
            assert!(expected.is_none() || base(&text, DecimalMark::Point).map(f64::to_bits) == expected, "{text}");
            assert!(!text.contains('.') || plain_number(&text, DecimalMark::Comma).is_none(), "{text}");
        }
    }

    #[test]
    fn usual_spellings_give_one_value() {
        for text in ["1250 kN*m", "1 250 kNm", "1250,0 KN-m", "1,250.0 kN·m", "1.250,0 kN m", "1.25e3kN.m", "1.25 MNm"]
        {
            assert_eq!(base(text, DecimalMark::Unknown), Some(1.25e6), "{text}");
        }
        for text in ["355 MPa", "355 N/mm2", "355 N/mm²", "355 N / mm^2", "35.5 kN/cm2"] {
            assert_eq!(base(text, DecimalMark::Unknown), Some(355e6), "{text}");
        }
        assert_eq!(base("−20 °C", DecimalMark::Unknown), Some(-20.0));
    }

    #[test]
    fn three_digits_after_a_mark_need_other_evidence() {
        let readings =
            |text| [DecimalMark::Point, DecimalMark::Comma, DecimalMark::Unknown].map(|mark| base(text, mark));
        assert_eq!(readings("1,250"), [None, Some(1.25), None]);
        assert_eq!(readings("1.250"), [Some(1.25), None, None]);
        assert_eq!(readings("0,250"), [Some(0.25); 3]);
    }

    #[test]
    fn what_is_no_number_is_refused() {
        for text in ["nan", "inf", "1e999", "12 34", "1,2,3", "1.2.3", "4 mN", "5 degC*m", "", "--1"] {
            assert_eq!(base(text, DecimalMark::Point), None, "{text}");
        }
    }
}
