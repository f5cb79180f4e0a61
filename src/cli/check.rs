use super::Exit;
use super::options::{Format, Input, Output, Rules};
use crate::check::Plan;
use crate::diagnostic::{Diagnostic, Result};
use crate::report;
use crate::report::html::calculation::{self, Sheets};

#[derive(clap::Args)]
pub(super) struct Arguments {
    #[command(flatten)]
    input: Input,
    /// By default the output file's ending decides, and else it is text
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// With JSON, write a record of every step, for `normi verify`
    #[arg(long)]
    trace: bool,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    sheets: Sheets,
}

pub(super) fn run(Arguments { input, format, trace, output, sheets }: Arguments, rules: &Rules) -> Result<Exit> {
    let format = format.or_else(|| output.format()).unwrap_or(Format::Text);
    if trace && format != Format::Json {
        let fault = Diagnostic::error("`--trace` needs `--format json`");
        return Err(fault.hint("`normi explain` and `--format html` show a calculation to people").into());
    }
    if sheets.is_asked() && format != Format::Html {
        let fault = Diagnostic::error("`--detail` and `--detail-for` choose the sheets of an HTML report");
        return Err(fault.hint("add `--format html`").into());
    }
    if format == Format::Xlsx {
        output.refuse_terminal()?;
    }
    let (project, rulesets) = input.load(rules)?;
    let bar = super::progress::Bar::new();
    let show = |share| bar.show(share);
    let is_brief = matches!(format, Format::Text | Format::Csv);
    let plan = Plan { progress: Some(&show), is_brief, ..Plan::new(&project, &rulesets)? };
    let result = plan.report()?;
    bar.clear();
    let bytes = match format {
        Format::Text => report::text::report(&result).into(),
        Format::Json if trace => report::record::record(&plan, &result)?.into(),
        Format::Json => report::json(&result).into(),
        Format::Csv => report::csv::report(&result).into(),
        Format::Html => calculation::report(&plan, &result, &sheets)?.into(),
        Format::Xlsx => report::xlsx::report(&result)?,
    };
    output.write(bytes, &project.paths, &rulesets)?;
    let exit = result.verdict.into();
    // The process ends here, and freeing a building piece by piece would take a tenth of its time.
    std::mem::forget((result, plan));
    std::mem::forget(project);
    Ok(exit)
}
