//! The options for how a file is read, and the flag that each message points to.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use strippack::formats::{self, DecimalMark, Format, ReadOption, ReadOptions, Reading, Role, Survey};
use strippack::model::{Length, Rounding, Unit, printable};

use crate::files;

#[derive(clap::Args)]
#[command(next_help_heading = "Reading the file")]
pub struct ReadArguments {
    /// The job's unit: mm, cm, m, in or ft [default: the first that the file names]
    #[arg(long, value_name = "U", value_parser = unit)]
    units: Option<Unit>,
    /// Read the rows of this material or thickness only
    #[arg(long, value_name = "NAME")]
    material: Option<String>,
    /// What each column holds, from the left, such as label,width,height,quantity
    #[arg(long, value_name = "ROLES", value_delimiter = ',', value_parser = one_of(Role::ALL, Role::name))]
    columns: Option<Vec<Role>>,
    /// The decimal mark of numbers such as 1,200
    #[arg(long, value_name = "MARK", value_parser = one_of(&[DecimalMark::Point, DecimalMark::Comma], mark_name))]
    decimal: Option<DecimalMark>,
    /// The tab of a workbook
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// The kind of file [default: told from its content]
    #[arg(long, value_name = "KIND", value_parser = one_of(Format::ALL, Format::name))]
    format: Option<Format>,
    /// What parts the cells: one sign, tab or space
    #[arg(long, value_name = "SIGN", value_parser = separator)]
    separator: Option<char>,
    /// The text's encoding, such as windows-1250
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// Read rows that are switched off too
    #[arg(long)]
    include_disabled: bool,
    /// Take the finished sizes of a list that has rough ones too
    #[arg(long)]
    finished_sizes: bool,
    /// Enlarge a drawing or a nesting file by this factor, such as 25.4, 0.5 or 96/72
    #[arg(long, value_name = "FACTOR", value_parser = scale, allow_negative_numbers = true)]
    scale: Option<Length>,
    /// A layer, or a colour as #rrggbb, whose contours inside a part are marks and not holes; may be repeated
    #[arg(long, value_name = "NAME")]
    marks: Vec<String>,
    /// Whether a rectangle around a drawing's other outlines is only the sheet, or a part with holes
    #[arg(long, value_name = "KIND", value_parser = one_of(&[true, false], frame_name))]
    frame: Option<bool>,
}

fn one_of<T: Copy + Send + Sync>(
    all: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.iter().map(|&each| name(each))).try_map(move |given| {
        all.iter().copied().find(|&each| name(each) == given).context("it is not known")
    })
}

fn mark_name(mark: DecimalMark) -> &'static str {
    if mark == DecimalMark::Point { "point" } else { "comma" }
}

fn frame_name(is_sheet: bool) -> &'static str {
    if is_sheet { "sheet" } else { "part" }
}

fn scale(text: &str) -> Result<Length> {
    let number = |text| {
        let typed = formats::parse_length(text, None, Rounding::Up).ok()?;
        typed.unit.is_none().then(|| typed.length.to_f64())
    };
    let (over, under) = text.split_once(['/', ':']).unwrap_or((text, "1"));
    let factor = number(over).zip(number(under)).map(|(over, under)| over / under);
    let factor = factor.filter(|factor| (1e-9..=1e9).contains(factor));
    factor.map(Length::nearest).context("it must be a number above 0, or a ratio such as 96/72")
}

pub fn unit(name: &str) -> Result<Unit> {
    formats::parse_unit(name).context("the units are mm, cm, m, in and ft")
}

fn separator(name: &str) -> Result<char> {
    match name {
        "tab" | "\\t" => Ok('\t'),
        "space" => Ok(' '),
        sign => sign.parse().context("it must be one sign, tab or space"),
    }
}

fn flag(option: ReadOption) -> &'static str {
    match option {
        ReadOption::Format => "--format",
        ReadOption::Encoding => "--encoding",
        ReadOption::Separator => "--separator",
        ReadOption::Sheet => "--sheet",
        ReadOption::Columns => "--columns",
        ReadOption::Decimal => "--decimal",
        ReadOption::Unit => "--units",
        ReadOption::Material => "--material",
        ReadOption::IncludeDisabled => "--include-disabled",
        ReadOption::FinishedSizes => "--finished-sizes",
        ReadOption::Scale => "--scale",
        ReadOption::Marks => "--marks",
        ReadOption::Frame => "--frame",
        _ => "--help",
    }
}

fn advice(option: ReadOption, survey: &Survey) -> String {
    let value = match option {
        ReadOption::Decimal => " point or --decimal comma".to_owned(),
        ReadOption::Columns => {
            let roles: Vec<&str> = survey.roles.iter().map(|role| role.name()).collect();
            format!(", such as --columns {}", roles.join(","))
        }
        _ => String::new(),
    };
    format!("\nSettle it with {}{value}", flag(option))
}

impl ReadArguments {
    /// Reads files as one job, and says their notices.
    pub fn read(&self, paths: &[PathBuf]) -> Result<Reading> {
        let mut options = ReadOptions::default();
        (options.unit, options.decimal, options.format) = (self.units, self.decimal, self.format);
        (options.material, options.sheet) = (self.material.clone(), self.sheet.clone());
        (options.columns, options.encoding) = (self.columns.clone(), self.encoding.clone());
        options.separator = self.separator;
        (options.include_disabled, options.finished_sizes) = (self.include_disabled, self.finished_sizes);
        (options.scale, options.marks, options.frame) = (self.scale, self.marks.clone(), self.frame);

        let file_name = |path: &Path| match path.file_name().unwrap_or_default().to_string_lossy() {
            name if name != "-" => name.into_owned(),
            _ if paths.len() > 1 => files::name(path),
            _ => String::new(),
        };
        let loaded = paths.iter().map(|path| Ok((files::read(path)?, file_name(path))));
        let loaded: Vec<(Vec<u8>, String)> = loaded.collect::<Result<_>>()?;
        let named: Vec<(&[u8], &str)> = loaded.iter().map(|(bytes, name)| (&bytes[..], &name[..])).collect();
        let attempt = formats::read_together(&named, &options);
        let survey = &attempt.survey;
        for notice in &survey.notices {
            let change = notice.option.map(|option| format!(" (see {})", flag(option)));
            crate::say(&format!("notice: {}{}", printable(&notice.text), change.unwrap_or_default()));
        }
        attempt.reading.map_err(|refusal| {
            let advice: String = survey.needs.iter().map(|&option| advice(option, survey)).collect();
            anyhow!("{}{advice}", files::job_refused(paths, &refusal))
        })
    }
}
