//! Numbers rounded for people. No verdict rests on these.

/// Four significant figures, but every figure before the point.
pub(crate) fn figures(value: f64) -> String {
    if value.abs() < 1e6 && value == f64::from(value as i32) {
        return (value as i32).to_string();
    }
    let trimmed = |digits: &str| match digits.contains('.') {
        true => digits.trim_end_matches('0').trim_end_matches('.').to_owned(),
        false => digits.to_owned(),
    };
    let scientific = format!("{value:.3e}");
    let Some((mantissa, power)) = scientific.split_once('e') else { return scientific };
    match power.parse::<i32>() {
        // The same four digits, which saves rounding once more.
        Ok(0) => trimmed(mantissa),
        Ok(power @ -4..=6) => trimmed(&format!("{value:.*}", (3 - power).max(0) as usize)),
        _ => format!("{}e{power}", trimmed(mantissa)),
    }
}

/// Three decimals, and as many more as it takes for an excess to show: a failure never reads 1.000.
pub(crate) fn utilisation_figures(utilisation: f64) -> String {
    if utilisation >= 1e4 {
        return figures(utilisation);
    }
    let exceeds = super::Comparison::Greater.holds(utilisation, 1.0);
    let mut candidates = (3..=10).map(|decimals| format!("{utilisation:.decimals$}"));
    candidates.find(|shown| !exceeds || shown.parse() != Ok(1.0)).unwrap_or_else(|| utilisation.to_string())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn figures_keep_four_digits_and_the_whole_part() {
        let shown = [1443.21, 0.55432, 210_000.0, 1.711e11, -0.000_001_234_56, 9.99996, 0.0].map(figures);
        assert_eq!(shown, ["1443", "0.5543", "210000", "1.711e11", "-1.235e-6", "10", "0"]);
    }

    #[test]
    fn a_failure_never_reads_as_one() {
        let shown = [1.004, 1.0004, 1.000_000_02, 1.0, 0.9996].map(utilisation_figures);
        assert_eq!(shown, ["1.004", "1.0004", "1.00000002", "1.000", "1.000"]);
    }
}
