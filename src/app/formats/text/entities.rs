//! The `&#233;` and `&eacute;` that GML and Pajek write for characters outside ASCII.

use std::borrow::Cow;

/// The names of U+00A0 to U+00FF, in order.
const LATIN_1: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy \
    reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 \
    frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml \
    Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute \
    Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute \
    ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash \
    ugrave uacute ucirc uuml yacute thorn yuml";

/// An `&` that opens no known entity stays, as in `AT&T`.
pub fn decode(text: &str) -> Cow<'_, str> {
    let Some((first, rest)) = text.split_once('&') else { return text.into() };
    let mut decoded = first.to_owned();
    for part in rest.split('&') {
        let known = part.split_once(';').and_then(|(name, rest)| Some((character(name)?, rest)));
        let (character, rest) = known.unwrap_or(('&', part));
        decoded.push(character);
        decoded.push_str(rest);
    }
    decoded.into()
}

fn character(name: &str) -> Option<char> {
    let code = match name.strip_prefix('#') {
        Some(number) => match number.strip_prefix(['x', 'X']) {
            Some(digits) => u32::from_str_radix(digits, 16).ok()?,
            None => number.parse().ok()?,
        },
        None => match quick_xml::escape::resolve_xml_entity(name) {
            Some(text) => return text.chars().next(),
            None => 0xa0 + LATIN_1.split(' ').position(|it| it == name)? as u32,
        },
    };
    char::from_u32(code).filter(|&it| it != '\0')
}
