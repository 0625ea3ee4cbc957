//! XML, as SVG and ESICUP files need it.

use encoding_rs::Encoding;
use roxmltree::{Document, Node, ParsingOptions};

use crate::formats::MAX_FILE_BYTES;
use crate::model::Fault;

const MOST_NODES: u32 = 4_000_000;

/// Also for XML that we cannot read, so that it is refused as such and not as a table.
pub(super) fn is_xml(text: &str) -> bool {
    let Some(tag) = text.trim_start().strip_prefix('<') else { return false };
    let name = tag.split([' ', '\t', '\n', '>', '/']).next().unwrap_or_default();
    tag.starts_with(['?', '!']) || matches!(name.rsplit(':').next(), Some("svg" | "nesting" | "html"))
}

pub(super) fn declared_encoding(start: &str) -> Option<&'static Encoding> {
    let declaration = start.trim_start().strip_prefix("<?xml")?.split_once("?>")?.0;
    let label = declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Encoding::for_label_no_replacement(label.as_bytes())
}

pub(super) fn parse(text: &str) -> Result<Document<'_>, Fault> {
    check_entities(text)?;
    // Nothing may stand before a declaration, but other blank lines count when a line is named.
    let text = if text.trim_start().starts_with("<?xml") { text.trim_start() } else { text };
    let options = ParsingOptions { allow_dtd: true, nodes_limit: MOST_NODES, ..ParsingOptions::default() };
    Document::parse_with_options(text, options).map_err(|error| match error {
        roxmltree::Error::NodesLimitReached => {
            Fault::new(format!("the file is past the limit of {MOST_NODES} XML nodes"))
        }
        _ => Fault::new(format!("this is not readable XML: {error}")),
    })
}

/// Illustrator declares entities, so they are allowed, but they must not blow the file up.
fn check_entities(text: &str) -> Result<(), Fault> {
    let values = text.split("<!ENTITY").skip(1).filter_map(|declaration| {
        let quoted = &declaration[declaration.find(['"', '\''])?..];
        Some(quoted[1..].split_once(&quoted[..1]).map(|(value, _)| value))
    });
    let size = |value: Option<&str>| value.filter(|value| !value.contains('&')).map_or(usize::MAX, str::len);
    // Finding an entity takes longer the more there are.
    let (count, longest) =
        values.fold((0, 0), |(count, longest), value| (count + 1, size(value).max(longest)));
    match longest.max(count).saturating_mul(text.matches('&').count()) > 2 * MAX_FILE_BYTES {
        true => Err(Fault::new("the file's XML entities refer to each other, or hold too much text")),
        false => Ok(()),
    }
}

pub(super) fn children<'a, 'text>(
    node: Node<'a, 'text>,
    name: &'static str,
) -> impl Iterator<Item = Node<'a, 'text>> {
    node.children().filter(move |child| child.tag_name().name() == name)
}
