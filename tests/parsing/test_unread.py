"""Questions whose plainest reading gives a wrong number. Each is declined, or its readings are offered."""

import pytest

from calc.outcome import Rivals
from parsing.reading import Reason, Unclear
from tests.support.questions import outcome_of, values_of


@pytest.mark.parametrize(
    "text",
    [
        "A man borrowed Rs 4000 at 5% simple interest. He paid Rs 200 after 1 year and Rs 200 after 2 years as "
        "interest. How much must he pay after 3 years to clear the loan?",
        "Ravi put Rs 4000 at 5% simple interest for 3 years. How much is credited to his account each year?",
        "Rs 4000 becomes Rs 4600 in 3 years at simple interest. Find the rate for the whole period.",
        "Find the CI on Rs 8000 for 1.5 years at 10% compounded hafly.",
        "₹4000 को 5% साधारण ब्याज पर 3 वर्ष के लिए दिया। हर साल कितना मिलेगा?",
        "Find the SI on Rs 4 lack at 5% for 3 years.",
        "Om and Asha each deposit Rs 4000 at 5% simple interest for 3 years. How much interest do they earn together?",
        "Ravi deposits Rs 4000 in each of the names of his son and daughter at 5% simple interest for 3 years. Find the"
        " total amount.",
        "Find the interest on Rs 8000 at 5% for 3 years if the interest is not withdrawn.",
        "Find the CI on Rs 8000 at 10% for 1.5 years, interest calculated bi-yearly.",
        "Find the CI on Rs 8000 at 10% for 1.5 years, interest calculated in June and December.",
        "Find the simple interest on Rs 7320 at 5% for 100 days in a leap year.",
        "A man borrows Rs 4000 at 5% simple interest. After 3 years he pays the interest. What remains to be paid?",
        "A man borrows Rs 4000 at 5% simple interest for 3 years and his brother borrows the same. What do they repay "
        "together?",
        "A man buys a bike for Rs 10000 and borrows Rs 4000 at 5% simple interest for 3 years to pay for it. Find the "
        "total cost of the bike.",
        "A loan of Rs 4100 is repaid in two equal annual instalments at 5% compound interest. How much is owed after "
        "the first instalment?",
        "The amount is Rs 4000 more than the simple interest for 3 years at 5%. Find the interest.",
        "Kamal borrowed ₹40,000 at 10% p.a. simple interest. He used one-fourth of it himself and lent the rest at 16% "
        "p.a. simple interest. By how much does the interest he receives in 2 years exceed the interest he pays?",
        "A trader borrows ₹50,000 at 12% p.a. simple interest to buy onions, and sells the whole stock 5 months later "
        "for ₹61,000. What is his profit after repaying the loan with interest?",
        "How many scholarships of ₹4,500 each can be given every year out of the simple interest on ₹9,00,000 at 7% per"
        " annum ?",
        "Sneha earns ₹45,000 a month and saves 20% of it. She lends her savings of one full year at 9% per annum simple"
        " interest for 2 years. What interest will she get?",
        "एक आदमी ने 4000 रु. किसी दर पर उधार दिए और 4 महीने बाद 3000 रु. उससे दुगुनी दर पर दिए। पहला उधार देने के एक "
        "वर्ष बाद उसे दोनों से कुल 480 रु. साधारण ब्याज मिला। पहली दर कितने प्रतिशत वार्षिक थी?",
        "two equal sums are lent at same time on simple interest , one at 9 % and other at 6 % . first is taken back 2 "
        "years earlier than second and both gives the same interest . for how many years was the first lent ?",
        "A cloth merchant borrowed Rs.54,000 at 11% per annum. Interest is simple. He paid only interest for 3 years. "
        "How much he has paid till now ?",
        "A loan of Rs 30,000 is given for 4 years, the first year being free of interest. Find the simple interest "
        "payable at 9% per annum.",
        "Hari put 40% of his bonus in a bank at 5% per annum compounded yearly and got back Rs 17,640 after 2 "
        "years. Find his bonus.",
        "Money in a scheme doubles every 7 years at compound interest. If a deposit is worth Rs 96,000 after 21 "
        "years, what was it worth after 7 years?",
        "Rs 17,000 is lent in two parts at 6% and 10% per annum simple interest, and the interest for 2 years is Rs"
        " 2,600. What does the 10% part amount to at the end of the 2 years?",
        "A sum is lent for 2 years at 10% per annum simple interest, and the amount is then lent for 2 years at 5% "
        "per annum compounded annually. It finally becomes Rs 13,230. What was the amount at the end of the first 2"
        " years?",
        "A loan at simple interest stood at Rs 18,600 two years ago and stands at Rs 21,000 today. If it was taken "
        "5 years ago, how much was borrowed?",
        "A laptop depreciates by 25% every year. What per cent of its cost of Rs 48,000 remains after 2 years?",
        "A lender claims to charge 18% per annum simple interest but adds the interest to the principal every six "
        "months. What does he actually earn on every Rs 100 in a year?",
        "₹10,000 पर 10% वार्षिक दर से 3 वर्ष में केवल ब्याज पर मिलने वाला ब्याज कितना होगा, यदि चक्रवृद्धि वार्षिक हो?",
        "5% वार्षिक दर पर 2 वर्ष के चक्रवृद्धि मिश्रधन और साधारण ब्याज का अन्तर ₹8,020 है। मूलधन ज्ञात कीजिए।",
        "₹25,000 का कुछ भाग बैंक में 6% और शेष डाकघर में 8% वार्षिक साधारण ब्याज पर जमा है। कुल वार्षिक ब्याज "
        "₹1,800 है। कितने प्रतिशत धन डाकघर में है?",
        "कोई धन साधारण ब्याज से 6 वर्ष में 60% बढ़ता है। उसी दर से ₹7,000 पर 2 वर्ष का चक्रवृद्धि ब्याज और साधारण ब्याज क्रमशः बताइए।",
        "₹5,000 पर 20% वार्षिक चक्रवृद्धि दर से किस वर्ष का ब्याज ₹1,728 होगा?",
        "एक नगर की जनसंख्या 10% वार्षिक बढ़ती है और इस समय 48,400 है। पिछले 2 वर्षों में कितने लोग बढ़े?",
        "₹12,000 के ऋण का मूलधन 3 बराबर वार्षिक किस्तों में लौटाना है और हर किस्त के साथ बकाया पर 10% वार्षिक ब्याज"
        " देना है। अन्तिम भुगतान कितना होगा?",
        "₹9000 में से ₹4000 खर्च करके 5% साधारण ब्याज पर 2 वर्ष के लिए जमा किए। ब्याज बताइए।",
        "A man borrows Rs 21000 at 10% compound interest and repays it in two equal annual instalments starting "
        "from the end of the second year. Find each instalment.",
        "A man borrows Rs 21000 at 10% compound interest. He repays it in two equal annual instalments, the first "
        "after 2 years. Find each instalment.",
        "The population of a town is 10000, of which half are women. It grows at 10% a year. Find the number of "
        "women after 2 years.",
        "₹21000 का ऋण 10% चक्रवृद्धि ब्याज पर दो समान वार्षिक किस्तों में चुकाया गया। पहली किस्त 2 वर्ष बाद दी गई। किस्त बताइए।",
        "दो व्यक्तियों ने ₹5000-₹5000 10% साधारण ब्याज पर 2 वर्ष के लिए लगाए। कुल ब्याज बताइए।",
        "A deposit doubles every 5 years at compound interest. If it is worth ₹8,000 today, what was it worth 10 "
        "years ago?",
        "How much will ₹2,000 be after being compounded twice at 10% a year?",
        "A loan costs $3 a day in simple interest at 12%. Taking the year as 360 days, how large is the loan?",
        "Om deposits ₹500 on 1 March and ₹500 on 1 June at 8% simple interest. What interest has he at the end of the"
        " year?",
        "A girl gets ₹1,000 on her 8th, 9th and 10th birthdays, and it is kept at 5% simple interest. How much is "
        "there on her 14th birthday?",
        "3 saal baad 33100 chahiye, har saal ke last me barabar kitna jama karu agar 10% CI mile",
        "Uma borrows Rs 20000 at 6% simple interest and lends it at 8% calculated annually. Find her gain in 2 years.",
        "Two equal sums are borrowed at simple interest, one by Isha at 5% for 5 years and the other by Uma at 4% for"
        " the first three years and 7% for the next two years. Together they pay Rs 5,100 as interest. Find each sum.",
        "Rs 50,000 is kept at 10% a year, compounded annually. At the end of every year the owner withdraws 20% of "
        "the interest and leaves the rest. How much money is there in the account after 25 years?",
    ],
)
def test_what_no_rule_reads_gets_no_answer(text):
    assert values_of(text) is None


@pytest.mark.parametrize(
    "text",
    [
        "A deposit at 5% simple interest for 3 years pays Rs 600. Find the deposit.",
        "A man gets Rs 600 on a sum at 5% simple interest in 3 years. Find the sum.",
        "A sum amounts to Rs 11,200 in 4 years at 10% per annum simple interest. If this amount is invested at 5% "
        "per annum compounded annually, what interest will it earn in 2 years?",
        "In what time will Rs 8000 yield Rs 9261 at 5% compound interest?",
        "किसी धन पर 5% से 3 वर्ष में ₹600 मिलते हैं। धन बताइए।",
        "A sum lent at 5% simple interest amounts to Rs 4600 in 3 years. Find the simple interest on this amount for 2 "
        "years at 10%.",
    ],
)
def test_a_figure_that_may_be_either_result_gets_both_readings(text):
    assert isinstance(outcome_of(text), Rivals)


def test_the_unlisted_word_is_quoted():
    text = "Find the CI on ₹6,000 for 2 years at 10% compounded hafly."
    assert outcome_of(text) == Unclear(Reason.UNPLACED, ("compounded hafly",))


def test_stages_of_growth_far_longer_than_the_term_are_not_listed_year_by_year():
    text = "A town of 9000 grows 5% for the first 40 years and 6% for the next 2 years. Find its population in 3 years."
    assert outcome_of(text) == Unclear(Reason.UNPLACED, ("5%", "6%"))
