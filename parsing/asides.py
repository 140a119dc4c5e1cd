"""Sets aside what stands around a question: its number, exam tags, hints and instructions on rounding."""

from parsing.text import LETTER, Substitutions, Text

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
UNIT_AHEAD = (
    r" ?(?:k\b|lakh|(?:rs|रु|रू)(?!\.? ?[\d,]{3})|saal|year|yr|month|mahin|days?\b|din\b|ha[zj]a+r"
    r"|वर्ष|साल|महीन|माह|दिन|लाख|हजार|[%/\d])"
)


def _set_aside(mark: str, patterns: dict[str, str]) -> Substitutions:
    return Substitutions(mark, {name: (pattern, " ") for name, pattern in patterns.items()})


LINKS = _set_aside(
    "://|www|[@#]",
    {
        "link": r"https?://\S+|www\.\S+|(?<!\S)@[a-z]\w{3,}|#[a-z]\w+",
    },
)
IN_BRACKETS = _set_aside(
    r"[(\[]",
    {
        "exam tag": rf"[(\[](?={IN_A_TAG}{{0,60}}{EXAM_WORD})"
        rf"{IN_A_TAG}{{1,80}}(?:\([^()]{{0,30}}\){IN_A_TAG}{{0,30}})?[)\]]",
        "name of a site": r"\([a-z]{3,30}\.(?:com|in|org|net)\)",
        "year tag": r"[(\[] ?(?:19|20)\d\d ?[)\]]\s*$",
        "initials and a year": r"\((?:[a-z]{1,4}\. ?){1,5}(?:19|20)\d\d\)",
        "marks for the question": r"(?<=[.?] )\[\d\]\s*$",
        "advice": r"\(you (?:could|can|may) [^()]{0,120}\)",
        "method after the question": r"(?<=\? )\(find [^()]{0,80} then [^()]{0,120}\)",
        "sitting": r"\((?:morning|afternoon|evening)(?: shift)?\)",
        "hint": r"[(\[] ?(?:hint|संकेत)\b(?:[^()\[\]]|\([^()]{0,40}\)){0,240}[)\]]",
    },
)
SITTINGS = _set_aside(
    r"(?:19|20)\d\d|shift|tier|\d[./]\d",
    {
        "bare exam tag": rf"{EXAM_WORD}(?:[ ,-]{{1,3}}(?:{EXAM}|pre|mains|gd|je|si|po|clerk|i+(?![a-z]))){{0,6}}"
        rf"(?:[ ,(-]{{1,3}}(?:{SITTING})\)?){{1,4}}",
    },
)
A_POWER = r"(?:\(1 ?\+ ?(?:i|0?\.\d+)\)|\(? ?[12](?:\.\d+)? ?\)?) ?\^ ?[-\dn/^ ()]{1,10}= ?[\d.]*\d"
ITS_TERMS = r"(?: for i ?= ?[\d.]+ ?%,? and n ?= ?\d+)?"
USE_THE_FORMULA = r"(?:us(?:e|ing) (?:the )?(?:formula,? )?)?(?<![a-z])"
COMPOUND_FORMULA = r"a ?= ?p ?\( ?1 ?\+ ?r(?: ?/ ?(?:n|100))? ?\) ?\^ ?(?:\(n ?t\)|n?t|n|\d)(?![a-z\d])"
POWERS = Substitutions(
    r"\^|prt",
    {
        "value of a power": (rf"(?:(?:use|given|take)(?: that)?[ :,]{{0,4}})?{A_POWER}{ITS_TERMS}", " compounded "),
        "compound formula": (rf"{USE_THE_FORMULA}{COMPOUND_FORMULA}", " compounded "),
        "simple formula": (rf"{USE_THE_FORMULA}(?:i|si) ?= ?prt(?: ?/ ?100)?(?![a-z])", " simple "),
    },
)
NUMBERING = _set_aside(
    "",
    {
        "call to solve": r"^\s*(?:यह |इस )?(?:प्रश्न|सवाल)(?: को)? हल (?:कीजिए|कीजिये|करें|करो)(?= ?[:,-]? ?[^\s।.])",
        "question id": r"question id ?:? ?\d+",
        "question number": rf"{START}(?:q|que|ques|qn|प्र){NUMBER_LABEL}(?! years)(?:{LABEL_END})",
        "exercise number": rf"{START}(?:{EXERCISE})"
        rf"{NUMBER_LABEL}{SECTION}(?!{UNIT_AHEAD})(?:{LABEL_END})",
        "leading number": r"^\s*(?:(?:sir|mam|bhai|सर),? )?\(?\d{1,3} ?(?:\)|\.(?!\d)|:(?! ?\d)|\.(?=\d{1,3},\d{2,3}))",
    },
)
FIRST_PART = _set_aside(
    r"i\)",
    {
        "label of a first part": r"\(i\)|(?<!\S)i\)",
    },
)
SCHOOL = _set_aside(
    "mark|point|अंक|class|कक्षा|ch|page",
    {
        "marks": r"[(\[]? ?(?<![\d,.])\d ?(?:marks?|points?|अंक)[)\] ]*$",
        "class": rf"{START}(?:class|कक्षा|chapter|ch|page) ?\d\d?(?:th)?(?![\d,%])|\d\d?(?:th|वीं) (?:class|कक्षा)",
    },
)
ROUNDING = _set_aside(
    r"place|decimal|d\.?p|दशमलव|तक|निकटतम|nearest|closest",
    {
        "decimal places in Hindi": rf"दशमलव के {SMALL} (?:स्थान|अंक)\S* तक",
        "decimal places": rf"{START}{ROUNDED_TO}{SMALL} "
        r"(?:(?:places?|digits?) (?:of|after) (?:the )?decimals?(?: point)?"
        r"|decimals?(?: places?| points?)?|places|d\.?p\b\.?|दशमलव(?: स्थान\S*| अंक\S*)?(?: तक)?|(?:स्थान|अंक)\S* तक)",
        "nearest rupee": r"निकटतम ?(?:₹|रु\S*) ?1(?!\d)|(?:₹ ?1|1 ?रु\S*) के निकटतम",
        "nearest": rf"{START}{ROUNDED_TO}(?:nearest|closest)(?: to)?(?: an?| the)? (?:whole )?(?:integer|number|rupees?"
        r"|dollar|cent|pais[ae]|ten(?:s|th)?|\$ ?10*(?![\d,])|hundredth|year|penny|0?\.0*1 ?%"
        r"|(?:₹|rs|re)\.? ?(?:10{0,2}(?![\d,.]?\d))?)",
    },
)
LATER_PART = rf"(?:[,;] ?|{START}(?:and|और|तथा) )?(?:\((?:[ivx]{{2,4}}|[b-h])\)|(?<!\S)[ivx]{{2,4}}\))"
LATER_PARTS = Substitutions(r"\)", {"label of a later part": (LATER_PART, " & ")})
IN_ORDER = (LINKS, IN_BRACKETS, SITTINGS, POWERS, NUMBERING, FIRST_PART, SCHOOL, ROUNDING, LATER_PARTS)


def without_asides(text: Text) -> Text:
    """The label of a later part, such as (ii), becomes "and"."""
    return text.rewritten(IN_ORDER)
