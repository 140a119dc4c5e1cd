"""Sets aside what stands around a question: its number, exam tags, hints and instructions on rounding."""

import re

from parsing.text import LETTER, Text

EXAM = (
    r"ssc|cgl|chsl|cpo|mts|rrb|ntpc|ibps|sbi (?:po|clerk)|upsc|cds|nda|ctet|u?p?tet|cbse|icse|ncert|csat|clat|gmat"
    r"|group.?d|alp|rpf|dsssb|[bum]p[ps]s?s?c|police|constable|patwari|lekhpal|shift|tier|pyq|exam|परीक्षा|पुलिस|रेलवे"
)
EXAM_WORD = rf"(?<!{LETTER})(?:{EXAM})(?!{LETTER})"
SMALL = r"(?:\d|one|two|three|four|एक|दो|तीन|चार|do|teen)"
NUMBERING = r"q|que|ques|question|qn|prob|problem|ex|example|exercise|sum no|प्रश्न|प्र|उदाहरण|अभ्यास|प्रश्नावली|sawal|सवाल"
UNIT_AHEAD = r"(?! ?(?:%|/|\d|,\d|\.\d|k\b|lakh|rs|saal|year|yr|month|वर्ष|साल|लाख|रु|रू))"

ASIDES = {
    "link": r"https?://\S+|www\.\S+|(?<!\S)@[a-z]\w{3,}|#[a-z]\w+",
    "exam tag": rf"[(\[](?=[^()\[\]%₹]{{0,60}}{EXAM_WORD})[^()\[\]%₹]{{1,80}}(?:\([^()]{{0,30}}\)[^()\[\]%₹]{{0,30}})?[)\]]",
    "year tag": r"[(\[] ?(?:19|20)\d\d ?[)\]]\s*$",
    "bare exam tag": rf"{EXAM_WORD}(?:[ ,-]{{1,3}}(?:{EXAM}|pre|mains|gd|je|si|po|clerk|i+(?![a-z])))*"
    r"(?:[ ,(-]{1,3}(?:(?:19|20)\d\d(?!\d)|(?:shift|tier)[ -]?\d|\d\d?[./]\d\d?[./]\d{2,4})\)?)+",
    "hint": r"[(\[] ?(?:hint|संकेत)\b(?:[^()\[\]]|\([^()]{0,40}\)){0,240}[)\]]",
    "value of a power": r"(?:(?:use|given|take|दिया है)(?: that)?[ :,]{0,4})?\(? ?1\.\d+ ?\)? ?\^ ?[-\d^ ()]{1,10}= ?[\d.]*\d",
    "question number": rf"(?<!{LETTER})(?:{NUMBERING})(?:[ .:-]{{0,3}}(?:no|संख्या)[ .]{{0,2}}|[ .:-]{{0,2}})"
    rf"(?:\d{{3}}(?=[.)])|\d\d?)(?:\.\d{{1,2}}(?:, ?\d{{1,2}})?(?= [a-z]))?(?:[.):](?!\d)|\.(?=\d+,?\d{{3}})|{UNIT_AHEAD})",
    "leading number": r"^\s*(?:(?:sir|mam|bhai|सर),? )?\(?\d{1,3} ?(?:\)|\.(?!\d)|:(?! ?\d)|\.(?=\d{1,3},\d{2,3}))",
    "label of a first part": r"\(i\)|(?<!\S)i\)",
    "marks": r"[(\[]? ?(?<![\d,.])\d ?(?:marks?|points?|अंक)[)\] ]*$",
    "class": r"(?:class|कक्षा|chapter|ch|page) ?\d\d?(?:th)?(?![\d,%])|\d\d?(?:th|वीं) (?:class|कक्षा)",
    "decimal places": rf"(?<!{LETTER}){SMALL} (?:places? (?:of|after) (?:the )?decimals?|decimals?(?: places?| points?)?|places|d\.?p\b"
    rf"|दशमलव(?: स्थान\S*| अंक\S*)?|स्थान\S* तक|अंक\S* तक)",
    "nearest in Hindi": r"निकटतम ?(?:₹|रु\S*) ?1(?!\d)|(?:₹ ?1|1 ?रु\S*) के निकटतम",
    "nearest": r"(?:nearest|closest)(?: to)?(?: an?| the)? (?:whole )?(?:integer|number|rupees?|dollar|cent|pais[ae]|tens?|tenth|hundredth|year|penny|(?:₹|rs|re)\.? ?(?:1(?![\d,.]\d|\d))?)",
}
LATER_PART = re.compile(
    rf"(?:[,;] ?|(?<!{LETTER})(?:and|और|तथा) )?(?:\((?:[ivx]{{2,4}}|[b-h])\)|(?<!\S)[ivx]{{2,4}}\))"
)
COMPILED = tuple(re.compile(pattern) for pattern in ASIDES.values())


def without_asides(text: Text) -> Text:
    for pattern in COMPILED:
        text = text.sub(pattern, " ")
    return text.sub(LATER_PART, " & ")
