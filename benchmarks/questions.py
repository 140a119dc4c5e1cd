"""Exam-style questions in three languages, with figures that differ each time so that no cache can help."""

import itertools
import random

FORMS = (
    "What simple interest does a deposit of Rs {p} earn in {t} years if the bank pays {r}% per annum?",
    "Meena borrowed ₹{p} at {r}% per annum compounded half-yearly. How much does she owe after {t} years?",
    "At what rate of simple interest will Rs {p} grow to Rs {a} in {t} years?",
    "The difference between the compound and the simple interest on a sum for 2 years at {r}% is Rs {d}. Find the sum.",
    "A sum lent at simple interest becomes Rs {a} in {t} years and Rs {b} in {u} years. Find the sum and the rate.",
    "A loan of Rs {p} is repaid in 2 equal annual instalments at {r}% compound interest. Find each instalment.",
    "₹{p} पर {r}% वार्षिक दर से {t} वर्ष का चक्रवृद्धि ब्याज ज्ञात कीजिए।",
    "कोई धन {r}% वार्षिक साधारण ब्याज की दर से {t} वर्ष में ₹{a} हो जाता है। मूलधन क्या है?",
    "sir {p} rupaye par {r}% salana dar se {t} saal ka sadharan byaj kitna hoga",
    "koi rakam {u} saal me sadharan byaj se dugni ho jati hai to byaj ki dar kya hogi",
)


def questions(count):
    dice = random.Random(1)
    return [form.format(**_figures(dice)) for form in itertools.islice(itertools.cycle(FORMS), count)]


def _figures(dice):
    p, r, t = 100 * dice.randint(10, 900), dice.randint(2, 20), dice.randint(2, 5)
    u = t + dice.randint(1, 9)
    return {
        "p": p,
        "r": r,
        "t": t,
        "u": u,
        "a": p + p * r * t // 100,
        "b": p + p * r * u // 100,
        "d": dice.randint(5, 900),
    }
