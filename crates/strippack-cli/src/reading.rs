//! The options for how a file is read, and the flag that each message points to.

use std::path::Path;

use anyhow::{Context, Result, anyhow};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use strippack::formats::{self, DecimalMark, Format, ReadOption, ReadOptions, Reading, Role, Survey};
use strippack::model::{Unit, printable};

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
    /// The sheet of a workbook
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
    /// Reads a file, and says its notices.
    pub fn read(&self, path: &Path) -> Result<Reading> {
        let mut options = ReadOptions::default();
        (options.unit, options.decimal, options.format) = (self.units, self.decimal, self.format);
        (options.material, options.sheet) = (self.material.clone(), self.sheet.clone());
        (options.columns, options.encoding) = (self.columns.clone(), self.encoding.clone());
        options.separator = self.separator;
        (options.include_disabled, options.finished_sizes) = (self.include_disabled, self.finished_sizes);

        let file_name = path.file_name().filter(|&name| name != "-").unwrap_or_default().to_string_lossy();
        let attempt = formats::read_with(&files::read(path)?, &file_name, &options);
        let survey = &attempt.survey;
        for notice in &survey.notices {
            let change = notice.option.map(|option| format!(" (see {})", flag(option)));
            crate::say(&format!("notice: {}{}", printable(&notice.text), change.unwrap_or_default()));
        }
        attempt.reading.map_err(|refusal| {
            let advice: String = survey.needs.iter().map(|&option| advice(option, survey)).collect();
            anyhow!("{}{advice}", files::refused(path, &refusal))
        })
    }
}
