//! The tables, blocks and objects without which a CAD program refuses a file of release 2004.

use super::Dxf;

/// The handles that other records point at. All others count up from [`FIRST_FREE`].
const MODEL_SPACE: &str = "1";
const PAPER_SPACE: &str = "2";
const ROOT: &str = "3";
const GROUPS: &str = "4";
const PLOT_STYLES: &str = "5";
const PLOT_STYLE: &str = "6";
const NOBODY: &str = "0";
pub(super) const FIRST_FREE: u32 = 0x10;

/// A row of the table of layers.
pub(super) struct LayerRecord {
    /// Escaped.
    pub name: String,
    /// By its number in DXF.
    pub colour: u8,
}

impl Dxf {
    fn next_handle(&mut self) -> String {
        self.handles += 1;
        format!("{:X}", FIRST_FREE + self.handles - 1)
    }

    /// Starts an entity in model space.
    pub(super) fn entity(&mut self, kind: &str, layer: &str) -> &mut Self {
        self.owned_entity(kind, MODEL_SPACE, layer)
    }

    fn owned_entity(&mut self, kind: &str, owner: &str, layer: &str) -> &mut Self {
        let handle = self.next_handle();
        self.pair(0, kind).pair(5, handle).pair(330, owner).pair(100, "AcDbEntity").pair(8, layer)
    }

    /// Returns its handle.
    fn open_table(&mut self, kind: &str, count: usize) -> String {
        let handle = self.next_handle();
        self.pair(0, "TABLE").pair(2, kind).pair(5, &handle).pair(330, NOBODY);
        self.pair(100, "AcDbSymbolTable").pair(70, count);
        handle
    }

    fn table(&mut self, [kind, class]: [&str; 2], names: &[&str], rest: impl Fn(&mut Self, usize)) {
        let table = self.open_table(kind, names.len());
        for (index, name) in names.iter().enumerate() {
            let handle = match kind {
                "BLOCK_RECORD" => [MODEL_SPACE, PAPER_SPACE][index].to_owned(),
                _ => self.next_handle(),
            };
            self.pair(0, kind).pair(5, handle).pair(330, &table).pair(100, "AcDbSymbolTableRecord");
            self.pair(100, format_args!("AcDb{class}TableRecord")).pair(2, name).pair(70, 0);
            rest(self, index);
        }
        self.pair(0, "ENDTAB");
    }

    /// All between the header and the entities.
    pub(super) fn definitions(&mut self, layers: &[LayerRecord]) {
        self.pair(0, "SECTION").pair(2, "CLASSES").pair(0, "ENDSEC").pair(0, "SECTION").pair(2, "TABLES");
        self.table(["VPORT", "Viewport"], &[], |_, _| {});
        self.table(["LTYPE", "Linetype"], &["ByBlock", "ByLayer", "Continuous"], |dxf, _| {
            dxf.pair(3, "").pair(72, 65).pair(73, 0).pair(40, 0);
        });
        let names: Vec<&str> = layers.iter().map(|layer| layer.name.as_str()).collect();
        self.table(["LAYER", "Layer"], &names, |dxf, index| {
            dxf.pair(62, layers[index].colour).pair(6, "Continuous").pair(370, -3).pair(390, PLOT_STYLE);
        });
        self.table(["STYLE", "TextStyle"], &["Standard"], |dxf, _| {
            dxf.pair(40, 0).pair(41, 1).pair(50, 0).pair(71, 0).pair(42, 2.5).pair(3, "txt").pair(4, "");
        });
        self.table(["VIEW", "View"], &[], |_, _| {});
        self.table(["UCS", "UCS"], &[], |_, _| {});
        self.table(["APPID", "RegApp"], &["ACAD"], |_, _| {});
        self.open_table("DIMSTYLE", 0);
        self.pair(100, "AcDbDimStyleTable").pair(0, "ENDTAB");
        let spaces = ["*Model_Space", "*Paper_Space"];
        self.table(["BLOCK_RECORD", "Block"], &spaces, |_, _| {});
        self.pair(0, "ENDSEC").pair(0, "SECTION").pair(2, "BLOCKS");
        for (name, owner) in spaces.into_iter().zip([MODEL_SPACE, PAPER_SPACE]) {
            self.owned_entity("BLOCK", owner, "0").pair(100, "AcDbBlockBegin").pair(2, name).pair(70, 0);
            self.pair(10, 0).pair(20, 0).pair(30, 0).pair(3, name).pair(1, "");
            self.owned_entity("ENDBLK", owner, "0").pair(100, "AcDbBlockEnd");
        }
        self.pair(0, "ENDSEC");
    }

    /// All after the entities.
    pub(super) fn objects(&mut self) {
        self.pair(0, "SECTION").pair(2, "OBJECTS");
        self.dictionary("DICTIONARY", ROOT, NOBODY).pair(3, "ACAD_GROUP").pair(350, GROUPS);
        self.pair(3, "ACAD_PLOTSTYLENAME").pair(350, PLOT_STYLES).dictionary("DICTIONARY", GROUPS, ROOT);
        self.dictionary("ACDBDICTIONARYWDFLT", PLOT_STYLES, ROOT).pair(3, "Normal").pair(350, PLOT_STYLE);
        self.pair(100, "AcDbDictionaryWithDefault").pair(340, PLOT_STYLE);
        self.pair(0, "ACDBPLACEHOLDER").pair(5, PLOT_STYLE).pair(330, PLOT_STYLES).pair(0, "ENDSEC");
    }

    fn dictionary(&mut self, kind: &str, handle: &str, owner: &str) -> &mut Self {
        self.pair(0, kind).pair(5, handle).pair(330, owner).pair(100, "AcDbDictionary").pair(281, 1)
    }
}
