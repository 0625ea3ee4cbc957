//! What `use` refers to, and how much it stands for.

use std::collections::BTreeMap;

use roxmltree::{Document, Node};

use crate::formats::read::drawing::sketch::MOST_DEPTH;

const XLINK: &str = "http://www.w3.org/1999/xlink";

pub(super) struct Originals<'a> {
    by_id: BTreeMap<&'a str, Node<'a, 'a>>,
    /// By the element's place in the file.
    sizes: BTreeMap<u32, usize>,
}

impl<'a> Originals<'a> {
    pub fn new(document: &'a Document) -> Self {
        let mut by_id = BTreeMap::new();
        for (id, node) in document.descendants().filter_map(|node| Some((node.attribute("id")?, node))) {
            by_id.entry(id).or_insert(node);
        }
        Self { by_id, sizes: BTreeMap::new() }
    }

    pub fn of(&self, clone: Node) -> Option<Node<'a, 'a>> {
        let link = clone.attribute("href").or(clone.attribute((XLINK, "href")))?;
        self.by_id.get(link.trim().strip_prefix('#')?).copied()
    }

    /// The elements that it draws, itself and copies included. A clone of itself adds none.
    pub fn size(&mut self, node: Node<'a, 'a>, depth: usize) -> usize {
        let kind = node.tag_name().name();
        if depth > MOST_DEPTH || !matches!(kind, "use" | "g" | "a" | "svg" | "symbol") {
            return 1;
        }
        if let Some(&size) = self.sizes.get(&node.id().get()) {
            return size;
        }
        self.sizes.insert(node.id().get(), 0);
        let inner = node.children().filter(Node::is_element).chain(self.of(node).filter(|_| kind == "use"));
        let size = inner.map(|inner| self.size(inner, depth + 1)).fold(1, usize::saturating_add);
        self.sizes.insert(node.id().get(), size);
        size
    }
}
