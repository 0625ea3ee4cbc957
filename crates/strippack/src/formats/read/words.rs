//! The words of cut lists, in English, German, French, Spanish, Italian, Dutch, Portuguese, Polish,
//! Czech, Russian and the Nordic languages. Each list holds them as [`fold`] leaves them.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::Role;
use crate::formats::text::narrowed;

/// Where columns compete for a role, the earlier entry wins.
pub(super) const COLUMN_NAMES: &[(Role, &str)] = &[
    (
        Role::Width,
        "width wide wid w breite b largeur larg ancho anchura larghezza breedte largura szerokosc szer sirka bredd bredde leveys ширина",
    ),
    (
        Role::Height,
        "length long len l lange laenge longueur largo longitud lunghezza lengte comprimento dlugosc dl delka langd lengde længde pituus длина",
    ),
    (
        Role::Height,
        "height high h hohe hoehe hauteur alto altura altezza hoogte wysokosc vyska hojd høyde højde korkeus высота",
    ),
    (Role::Height, "depth tiefe profondeur fondo profundidad profondita diepte"),
    (
        Role::Size,
        "size sizes dimensions dimension wxh wxl masse abmessungen grosse taille medidas misure afmetingen",
    ),
    (
        Role::Quantity,
        "quantity qty qnty quant q count copies demand amount pcs pieces anzahl anz menge stuck stueck stuckzahl stk quantite qte nb cantidad cant unidades quantita qta pezzi aantal stuks quantidade qtd qtde ilosc sztuk szt pocet ks antal antall maara kpl количество колво",
    ),
    (Role::Quantity, "nombre number num n units"),
    (
        Role::Label,
        "label name bezeichnung benennung designation nom libelle nombre etiqueta nome etichetta naam nazwa nazev namn navn nimi наименование название",
    ),
    (Role::Label, "part piece item panel component teil bauteil pieza pezzo onderdeel peca element деталь"),
    (
        Role::Label,
        "description desc beschreibung descripcion descrizione omschrijving descricao opis popis benamning beskrivelse",
    ),
    (Role::Label, "id ref reference code no nr pos position number num repere"),
    (
        Role::MayTurn,
        "canrotate rotate rotation rotatable allowrotation allowrotate rotationallowed mayrotate mayturn canturn turn drehbar drehen pivoter pivotable girar rotar rotacion ruotare rotazione draaien draaibaar obrot",
    ),
    (
        Role::Grain,
        "grain graindirection hasgrain grained norotation norotate oriented locked maserung faserrichtung fil sensfil veta venatura nerf nerfrichting veio sloje",
    ),
    (
        Role::Material,
        "material materials materialname werkstoff materiau matiere materiale materiaal materiaali fabric материал",
    ),
    (
        Role::Thickness,
        "thickness thick thk t dicke starke staerke epaisseur ep espesor grosor spessore dikte espessura grubosc tloustka tjocklek tykkelse paksuus толщина",
    ),
    (Role::Unit, "unit uom einheit unite unidad unita eenheid"),
    (Role::Enabled, "enabled enable active include use aktiv actif activo attivo actief"),
    (Role::Disabled, "disabled exclude excluded skip ignore"),
    (Role::Kind, "type"),
];

pub(super) const ROUGH: &str =
    "rough cut cutting raw roh zuschnitt brut brute debit bruto bruta corte grezzo grezza taglio ruw zaag";
pub(super) const FINISHED: &str =
    "finished finish final net fertig fini finie neto neta acabado finito finita netto";
/// Words that add nothing to a column's name, as in "Part width" and "Number of pieces".
pub(super) const FILLERS: &str =
    "part piece item panel of no number de du di der des la the en in required total";
pub(super) const TOTALS: &str = "total totals subtotal sum summe gesamt gesamtsumme zwischensumme somme suma totale totaal razem celkem summa totalt yhteensa итого";
/// They qualify a total, and are none by themselves: "Grand" is also French for large.
pub(super) const BEFORE_TOTALS: &str = "grand sub sous";
pub(super) const YES: &str =
    "yes y true t 1 x on ja j wahr oui o vrai si s verdadero vero waar sim tak ano да ✓ ✔";
pub(super) const NO: &str =
    "no n false f 0 off none nein falsch non faux falso nee onwaar nao nie ne nej nei нет keine aucun sans";
pub(super) const TURNS: &str = "allowrotation allow allowed rotate canrotate free any";
pub(super) const STAYS: &str = "norotation norotate noturn fixed locked grain";
pub(super) const DIRECTIONS: &str = "length width l w h v long short along across lengthwise crosswise horizontal vertical langs quer longueur largeur";
/// Rows that describe the material, in lists that hold both it and the pieces.
pub(super) const STOCK: &str = "stock offcut";
pub(super) const COUNTERS: &str = "x × pc pcs piece pieces off ea stk st stuck stuks pz ud uds szt";
pub(super) const QUANTITIES: &str = "qty quantity count anzahl menge qte quantite cantidad quantita aantal";

/// In lower case and without accents.
pub(super) fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let bare: String = narrowed(text).nfd().filter(|&letter| !is_combining_mark(letter)).collect();
    bare.to_lowercase().replace('ß', "ss").replace('ł', "l")
}

pub(super) fn words(folded: &str) -> impl Iterator<Item = &str> {
    folded.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty())
}

pub(super) fn holds(list: &str, word: &str) -> bool {
    list.as_bytes().split(|&byte| byte == b' ').any(|entry| entry == word.as_bytes())
}

/// Whether a whole cell is one of a list's words, whatever its case, accents and spacing.
pub(super) fn says(list: &str, cell: &str) -> bool {
    let mut word = fold(cell);
    word.retain(|letter| !matches!(letter, ' ' | '_' | '-' | '.'));
    holds(list, &word)
}
