import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from parsing.topics import Topic, topic_of

PHRASINGS = {
    "si_definition": """what is simple interest | define SI | simple intrest meaning | simple interest
        | sadharan byaj kya hota h | साधारण ब्याज की परिभाषा लिखिए | सरल ब्याज क्या है
        | explain simple interest to a child""",
    "ci_definition": """whats compund interest | how does compounding work | CI ka matlab | what is interest on interest
        | chakravridhi byaaj samjhao | चक्रवृद्धि ब्याज किसे कहते हैं | explain compound interest in simple words""",
    "si_formula": """si formula | how to calculate simple interest | sadharan byaj kaise nikale | byaj ka formula batao
        | साधारण ब्याज का सूत्र | ब्याज की गणना कैसे करते हैं | how do I get SI from principal, rate and time""",
    "ci_formula": """C.I. formula pls | how is compound interest computed | chakravarti byaj ka sutra
        | चक्रवृद्धि ब्याज कैसे निकालें | formula for amount in compound interest""",
    "terms": """what is principal | what does p.a. mean | mooldhan kya hota hai | मूलधन किसे कहते हैं | what is interest
        | what do P R and T stand for | ब्याज दर का अर्थ | what is n in the CI formula | saikda ka matlab
        | difference between principal and amount""",
    "si_vs_ci": """is simple interest the same as compound interest
        | si vs ci | how does simple interest differ from compound | SI aur CI me kya fark hai
        | साधारण और चक्रवृद्धि ब्याज में अंतर | formula for difference of CI and SI for 2 years | why is CI more than SI""",
    "amount": """how to find the amount | mishradhan kaise nikalte hai | मिश्रधन का सूत्र क्या है | मिश्रधन क्या होता है
        | how do I get the maturity amount if principal and interest are known""",
    "find_principal": """principal formula | how to find principle when amount and rate are given
        | mooldhan kaise nikale | ब्याज, दर और समय दिए हों तो मूलधन कैसे निकालें | मूलधन ज्ञात करने का सूत्र""",
    "find_rate": """solve for r in I=Prt | formula for R
        | how to find rate of interest | rate nikalne ka formula | ब्याज की दर कैसे ज्ञात करें
        | given principal, time and SI, how do I work out the rate | byaj dar kaise pata kare""",
    "find_time": """formula for time in SI | samay kaise nikalte hain byaj me | साधारण ब्याज में समय निकालने का सूत्र
        | how to calculate number of years from principal and amount""",
    "time_conversion": """how to write 18 months in years | समय महीनों में हो तो क्या करें
        | how to convert months to years | time is in days, what do I do in simple interest
        | mahine ko saal me kaise badle | दिनों को वर्ष में कैसे बदलें | din ka byaj kaise nikale""",
    "rate_conversion": """convert monthly rate to yearly | masik dar ko salana kaise kare | मासिक दर को वार्षिक में कैसे बदलें
        | how to change a quarterly rate into an annual rate""",
    "frequency": """is monthly compounding better than yearly | chhamahi me rate aadha kyu karte hai
        | half yearly formula | what happens if interest is compounded quarterly | timahi me CI kaise nikale
        | अर्धवार्षिक चक्रवृद्धि ब्याज का सूत्र | what does compounded monthly mean | does compounding more often help""",
    "repeated_si": """CI as repeated SI | compound interest without formula | bina formula ke CI kaise nikale
        | बिना सूत्र के चक्रवृद्धि ब्याज कैसे निकालें | find compound interest using simple interest""",
    "which_is_better": """SI or CI, which is best for a loan | kaun sa byaj accha hai | SI ya CI kisme fayda hai
        | बचत के लिए साधारण ब्याज बेहतर है या चक्रवृद्धि""",
    "can_si_exceed_ci": """is CI always greater than SI | when are SI and CI equal | kya SI kabhi CI se zyada hota hai
        | क्या साधारण ब्याज चक्रवृद्धि ब्याज से अधिक हो सकता है""",
    "real_world_uses": """where is compound interest used | uses of simple interest | CI kaha use hota hai
        | दैनिक जीवन में साधारण ब्याज का उपयोग | real life examples of compound interest""",
    "common_mistakes": """common errors in SI and CI | CI me log kya galti karte hai | ब्याज के सवालों में आम गलतियाँ
        | what should I be careful about in interest sums""",
}
NO_LESSON = """hello | what is your name | how are you | what is the time | SI unit of force? | what is a compound word
    | formula of the compound methane | who is the new principal | what is the exchange rate | SI ki bharti kab hai
    | compound interest ke notes bhejo | I have no interest in cricket | ब्याज वाला टेस्ट कल है | प्याज का रेट क्या है
    | how to find SI on 5000 for 2 years | what is the interest at 8% | in how many years does money double at SI
    | find the compound interest | Rs 100 का ब्याज कैसे निकालें | 2 years | compound | quarterly | compound me?
    | and for 3 years? | what about 6 months | what about half yearly | what is the rate | kitna time lagega"""


def listed(texts):
    return [" ".join(text.split()) for text in texts.split("|")]


@pytest.mark.parametrize("topic, text", [(topic, text) for topic, texts in PHRASINGS.items() for text in listed(texts)])
def test_a_concept_question_finds_its_topic(topic, text):
    assert topic_of(text) == topic


@pytest.mark.parametrize("text", listed(NO_LESSON))
def test_chatter_sums_and_fragments_have_no_topic(text):
    assert topic_of(text) is None


def test_every_topic_has_phrasings():
    assert set(PHRASINGS) == set(Topic)


@settings(derandomize=True, max_examples=200)
@given(st.text())
def test_a_text_with_a_sum_in_it_is_never_a_lesson(text):
    assert topic_of(f"{text} what is simple interest on 5000") is None
