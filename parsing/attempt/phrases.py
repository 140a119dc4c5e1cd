"""The ways in which students state an answer and ask for a check, as patterns over lower-case text."""

from parsing.attempt.figures import ABOUT, CURRENCY, FIGURE, NAMED, NUMBER, SCHEMES, TIME_UNIT
from parsing.attempt.regexes import GAP, either, maybe, word

CLAUSE_END = rf"(?={GAP}(?:$|[\n,.;!?।|)]|{word('but|lekin|par|magar|लेकिन|पर|मगर|too|also|as well|sir|bhai')}))"
ALSO = rf"(?:{GAP}{word('and|aur|और')}{GAP}{NAMED}{FIGURE})?"
WORKING = r"(?:[\d(][\d.,() ]{0,15}[-+*×x/÷^][-+*×x/÷^²³%\d.,() ]{1,60}= {0,3})?"
NOT_A_TERM = rf"(?!{GAP}(?:{TIME_UNIT})?{GAP}{word('me|mein|baad|में|बाद')})"
CLAIM = rf"{WORKING}(?P<claim>{NAMED}{ABOUT}(?P<figures>{FIGURE}{ALSO})){NOT_A_TERM}"
BARE_CLAIM = rf"(?P<claim>(?P<figures>{FIGURE}))"
SCHEME = word(f"si|ci|{SCHEMES}")

ANSWER = word("answer|ans|anwser|result|solution|calculation|uttar|jawaa?b|javab|उत्तर|जवाब|आंसर|आन्सर")
MY = word("my|mera|meri|mere|hamara|मेरा|मेरी|मेरे|हमारा") + GAP + maybe("final|to|toh|bhi|तो|भी")
TO_ME = word("mera|meri|mere|mujhe|hamara|मेरा|मेरी|मेरे|मुझे|हमारा") + GAP + maybe("to|toh|bhi|तो|भी")
HAI = "hai|hain|h|he|tha|है|हैं|था"
CAME = (
    word(
        "(?:aa?|nikal) ?ra?h[aie]|aa?y[ai]|aa?ye|aa?i|aa? ga?ya|aa?ta|nikl[ai]|आ रह[ाीे]|आया|आई|आए|आये|आ गया|आता|"
        "निकल[ाी]|निकल रह[ाी]"
    )
    + f"(?:{GAP}{word(HAI)})?"
)
IS = word(
    f"is coming(?: out)?(?: as| to be)?|is|was|gives|gave|(?:comes|came|coming)(?: out)?(?: to be| to| as)?|{HAI}"
)
LINK = rf"\.?{GAP}(?:{CAME}|{IS})?{GAP}(?:[=:]|[-–](?!\d))?{GAP}"
CLOSE = rf"(?:{GAP}(?:{CAME}|{word(HAI)}))?"
RIGHT = word("right|correct|wrong|ok|sahi|galat|thee?k|सही|ग़?लत|ठीक")
I_GOT = word("i (?:also )?(?:got|get|keep getting)|(?:i am|i['’]?m) getting|mine is|mine (?:came|comes)(?: to)?")
WHETHER = maybe("kya|क्या")

# Always an attempt.
SURE = (
    # my answer is 200; mera uttar 200 aaya
    rf"{maybe('is|kya|क्या')}{MY}{ANSWER}{LINK}{maybe('of')}{CLAIM}{CLOSE}(?:{GAP}{RIGHT}{CLOSE})?",
    # 200 is my answer
    rf"{BARE_CLAIM}{GAP}{word('is my answer|(?:mera|मेरा) (?:answer|uttar|jawab|उत्तर|जवाब)')}{CLOSE}{CLAUSE_END}",
    # answer 200 aa raha hai
    rf"{ANSWER}{GAP}{CLAIM}{GAP}{CAME}",
    # is 200 correct?
    rf"{word('is')}{GAP}{maybe('the answer')}{CLAIM}{GAP}{maybe('the')}{RIGHT}(?:{GAP}{ANSWER})?",
    # is it 200?
    rf"{word('is it|is the answer|is answer')}{GAP}{CLAIM}{CLAUSE_END}",
    # kya 200 sahi hai?
    rf"{WHETHER}(?:{ANSWER}{GAP})?{BARE_CLAIM}{GAP}{RIGHT}{GAP}(?:{ANSWER}{GAP})?{word(HAI)}(?:{GAP}{word('kya|na|क्या|ना')})?",
    # I think it's 200
    rf"{word('i think|i guess')}{GAP}{maybe('''it is|it['’]?s|(?:the )?answer is''')}{CLAIM}{CLAUSE_END}",
    # I calculated 200
    rf"{word('i calculated|i worked out|i answered|i marked|i wrote')}{GAP}{maybe('it as')}{CLAIM}{CLAUSE_END}",
    # maine 200 nikala
    rf"{word('maine|मैंने')}{GAP}{CLAIM}{GAP}{word('nikaa?la|likha|निकाला|लिखा')}{CLOSE}{CLAUSE_END}",
    # mere hisaab se 200 hoga
    rf"{word('mere hisaa?b se|मेरे हिसाब से')}{GAP}(?:{ANSWER}{GAP})?{CLAIM}(?:{GAP}{word('hoga|होगा')})?{CLOSE}",
    # I tried and got 200
    rf"{maybe('i')}{word('(?:solved|tried|calculated)(?: it| this)? (?:and|but) (?:i )?got')}{GAP}{CLAIM}",
    # solve kiya to 200 aaya
    rf"{maybe('maine|मैंने')}{word('(?:solve|hal|हल) (?:kiya|किया|karne par|करने पर)(?: to| तो)?')}"
    rf"{GAP}{CLAIM}{GAP}{CAME}",
    # 200, right?
    rf"(?:(?:{I_GOT}|{word('is|got')}){GAP})?"
    rf"{BARE_CLAIM}{GAP},?{GAP}{word('(?:right|correct)(?= ?[?])|hoga na|होगा ना?')}{GAP}(?:\?|$)",
)
SENTENCE_START = rf"(?:^|(?<=[?\n।])|(?<=\. )){GAP}"
# An attempt, unless it is part of a story.
LIKELY = (
    # I got 200
    rf"{I_GOT}{GAP}(?:{maybe('the')}{ANSWER}{GAP}{maybe('as')})?{CLAIM}(?:{GAP}{word('as (?:the |my )?answer')})?",
    # mera 200 aa raha hai
    rf"{TO_ME}{CLAIM}{GAP}{CAME}",
    # mera aa raha hai 200
    rf"{TO_ME}{CAME}{GAP}{CLAIM}",
    # Got 200
    rf"{SENTENCE_START}{word('got|getting')}{GAP}{CLAIM}",
    # 200 aa raha hai
    rf"{SENTENCE_START}{CLAIM}{GAP}{word('aa? ?ra?ha|आ रहा')}{CLOSE}",
)
BOOK = word("(?:the )?(?:book|answer key|key|teacher)|kitaa?b|किताब|पुस्तक|बुक")
# but the book says 210
BOOKS_ANSWER = (
    rf"{maybe('but|lekin|par|magar|लेकिन|पर|मगर')}"
    rf"(?:(?:{BOOK}(?:['’]s)?{GAP}{maybe('says|gives|has|shows|me|mein|ka|में|का')}(?:{ANSWER})?)"
    rf"|{maybe('the')}{maybe('given|correct|right|sahi|सही')}{ANSWER}{GAP}{maybe('given')})"
    rf"{LINK}{FIGURE}(?:{GAP}{word('diya|likha|दिया|लिखा')})?{CLOSE}"
)
PLEA = either(
    rf"{word('is (?:it|this|that)|am i')}{GAP}{RIGHT}(?:{GAP}{word('or (?:not|wrong)')})?",
    rf"{WHETHER}{maybe('ye|yeh|यह|ये')}{RIGHT}{GAP}{word(HAI)}"
    rf"(?:{GAP}{word('kya|na|ya nahi|ya galat|क्या|ना|या नहीं')})?",
    rf"{RIGHT}(?={GAP}\?)",
    word("where (?:did|am|have) i (?:go|going|gone) wrong|what did i do wrong|(?:what|where) is (?:my|the) mistake"),
    maybe("meri|मेरी") + word("(?:kahaa?n?|kya|कहाँ|कहां|क्या) (?:galti|ग़?लती)(?: hui| हुई)?") + CLOSE,
    maybe("meri|मेरी") + word("(?:galti|ग़?लती) (?:kahaa?n?|kya|batao|कहाँ|कहां|क्या|बताओ|बताइए)(?: hui| हुई)?") + CLOSE,
    word("(?:please |pls |plz )?check(?: karo| kar do| kijiye| it| my answer)?|(?:जाँच|जांच|चेक) (?:करो|करें|कीजिए)"),
)
STORY = word("i (?:invested|deposited|lent|borrowed|put|gave|kept|paid)|maine|मैंने") + r"[^.?।\n]{0,200}$"
STORY_GOES_ON = rf"^,{GAP}{word('on|from|after|in|at|as|by')}"
# After /check: the last figure, set off by a mark or following a complete figure.
OFFERED = (
    rf"(?:^|[?\n→]|=>|(?<![prtn])(?<![prtn] )=|{ANSWER}{LINK}|{word('is')}){GAP}{CLAIM}{CLOSE}[ .?।]{{0,4}}$",
    rf"(?P<kept>(?<=[,;%])|(?<=\d )|{TIME_UNIT}){GAP}"
    rf"(?P<claim>(?P<figures>(?:{CURRENCY}{GAP})?{NUMBER}))[ .?।]{{0,4}}$",
)
CUE = either(ANSWER, RIGHT, MY, CAME, word("i|im|mine|is it|got|getting|hoga na|होगा ना?|mujhe|maine|मुझे|मैंने"))
"""Every way of stating an attempt holds one of these, so most messages need no other search."""
