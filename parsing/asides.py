"""Sets aside what stands around a question: its number, exam tags, hints and instructions on rounding."""

import re

from parsing.text import LETTER, Text

EXAM = (
    r"ssc|cgl|chsl|cpo|mts|rrb|ntpc|ibps|sbi (?:po|clerk)|upsc|cds|nda|ctet|u?p?tet|cbse|icse|ncert|csat|clat|gmat"
    r"|group.?d|alp|rpf|dsssb|[bum]p[ps]s?s?c|police|constable|patwari|lekhpal|shift|tier|pyq|exam|परीक्षा|पुलिस|रेलवे"
)
START = rf"(?<!{LETTER})"
EXAM_WORD = rf"{START}(?:{EXAM})(?!{LETTER})"
IN_A_TAG = r"[^()\[\]%₹]"
EXERCISE = "question|prob|problem|ex|example|exercise|प्रश्न|उदाहरण|उदा|अभ्यास|प्रश्नावली|sawal|सवाल"
SITTING = r"(?:19|20)\d\d(?!\d)|(?:shift|tier)[ -]?\d|\d\d?[./]\d\d?[./]\d{2,4}"
SMALL = r"(?:\d|one|two|three|four|एक|दो|तीन|चार|do|teen)"
ROUNDED_TO = r"(?:(?:(?:correct|round(?:ed)?(?: off| up)?|up) ?)?to (?:the )?)?"
NUMBER_LABEL = r"(?:[ .:-]{0,3}(?:no|संख्या)[ .]{0,2}|[ .:-]{0,2})(?:\d{3}(?=[.)])|\d\d?)"
SECTION = r"(?:\.\d\d?(?:, ?\d\d?)?(?= [a-z(]))?(?: ?\([a-e]\)(?:\s?\d\d?\.)?)?"
LABEL_END = r"[.):](?!\d)|\.(?=\d+,?\d{3})|(?![%/\d]|[,.]\d| ?%)"
UNIT_AHEAD = r" ?(?:k\b|lakh|rs|saal|year|yr|month|वर्ष|साल|लाख|रु|रू|[%/\d])"

ASIDES = {
    "link": r"https?://\S+|www\.\S+|(?<!\S)@[a-z]\w{3,}|#[a-z]\w+",
    "exam tag": rf"[(\[](?={IN_A_TAG}{{0,60}}{EXAM_WORD})"
    rf"{IN_A_TAG}{{1,80}}(?:\([^()]{{0,30}}\){IN_A_TAG}{{0,30}})?[)\]]",
    "year tag": r"[(\[] ?(?:19|20)\d\d ?[)\]]\s*$",
    "bare exam tag": rf"{EXAM_WORD}(?:[ ,-]{{1,3}}(?:{EXAM}|pre|mains|gd|je|si|po|clerk|i+(?![a-z]))){{0,6}}"
    rf"(?:[ ,(-]{{1,3}}(?:{SITTING})\)?){{1,4}}",
    "sitting": r"\((?:morning|afternoon|evening)(?: shift)?\)",
    "hint": r"[(\[] ?(?:hint|संकेत)\b(?:[^()\[\]]|\([^()]{0,40}\)){0,240}[)\]]",
    "value of a power": r"(?:(?:use|given|take)(?: that)?[ :,]{0,4})?\(? ?1\.\d+ ?\)? ?\^ ?[-\d^ ()]{1,10}= ?[\d.]*\d",
    "question id": r"question id ?:? ?\d+",
    "question number": rf"{START}(?:q|que|ques|qn|प्र){NUMBER_LABEL}(?:{LABEL_END})",
    "exercise number": rf"{START}(?:{EXERCISE})"
    rf"{NUMBER_LABEL}{SECTION}(?!{UNIT_AHEAD})(?:{LABEL_END})",
    "leading number": r"^\s*(?:(?:sir|mam|bhai|सर),? )?\(?\d{1,3} ?(?:\)|\.(?!\d)|:(?! ?\d)|\.(?=\d{1,3},\d{2,3}))",
    "label of a first part": r"\(i\)|(?<!\S)i\)",
    "marks": r"[(\[]? ?(?<![\d,.])\d ?(?:marks?|points?|अंक)[)\] ]*$",
    "class": rf"{START}(?:class|कक्षा|chapter|ch|page) ?\d\d?(?:th)?(?![\d,%])|\d\d?(?:th|वीं) (?:class|कक्षा)",
    "decimal places": rf"{START}{ROUNDED_TO}{SMALL} (?:(?:places?|digits?) (?:of|after) (?:the )?decimals?(?: point)?"
    r"|decimals?(?: places?| points?)?|places|d\.?p\b\.?|दशमलव(?: स्थान\S*| अंक\S*)?|(?:स्थान|अंक)\S* तक)",
    "nearest rupee": r"निकटतम ?(?:₹|रु\S*) ?1(?!\d)|(?:₹ ?1|1 ?रु\S*) के निकटतम",
    "nearest": rf"{START}{ROUNDED_TO}(?:nearest|closest)(?: to)?(?: an?| the)? (?:whole )?(?:integer|number|rupees?"
    r"|dollar|cent|pais[ae]|ten(?:s|th)?|hundredth|year|penny|(?:₹|rs|re)\.? ?(?:1(?![\d,.]?\d))?)",
}
COMPILED = tuple(re.compile(pattern) for pattern in ASIDES.values())
LATER_PART = re.compile(rf"(?:[,;] ?|{START}(?:and|और|तथा) )?(?:\((?:[ivx]{{2,4}}|[b-h])\)|(?<!\S)[ivx]{{2,4}}\))")


def without_asides(text: Text) -> Text:
    """The label of a later part, such as (ii), becomes "and"."""
    for pattern in COMPILED:
        text = text.sub(pattern, " ")
    return text.sub(LATER_PART, " & ")
