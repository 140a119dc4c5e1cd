"""Questions about one part, period or holder, which must not be answered for the whole."""

import pytest

from tests.support.questions import values_of


@pytest.mark.parametrize(
    "text",
    [
        "A trader sold 40 bags of rice at the rate of Rs 900 a bag and lent the money at 5% per annum. Find the "
        "simple interest for 2 years.",
        "A man lent equal sums to four friends at 6% per annum and received Rs 3,600 in all as simple interest "
        "after 5 years. How much did he lend to each?",
        "A man wants each of his two sons to get Rs 36,300 after 2 years. What total sum must he invest now at 10% "
        "per annum compounded annually?",
        "दो मित्रों ने बराबर-बराबर धन 5% वार्षिक साधारण ब्याज पर लगाया। 4 वर्ष में दोनों को मिलाकर ₹3,600 ब्याज "
        "मिला। प्रत्येक ने कितना धन लगाया?",
        "A man lends Rs 20,000 partly at 12% and the rest at 7% per annum simple interest, and gets Rs 1,800 a "
        "year. How much is not lent at 12%?",
        "Rs 45,000 is lent in three equal parts at 4%, 6% and 11% per annum. Find the simple interest on the last "
        "two parts only for 2 years.",
        "₹30,000 को 2 : 3 में बाँटकर क्रमशः 9% और 4% वार्षिक साधारण ब्याज पर लगाया गया। बड़े भाग का 2 वर्ष का ब्याज ज्ञात कीजिए।",
        "Leela invests Rs 28,000 partly in a bank at 6% and partly in a company at 11% per annum simple interest. "
        "Her yearly interest is Rs 2,180. How much must she shift from the bank to the company to make the two "
        "investments equal?",
        "A man lends Rs 4,000 for 3 years and Rs 9,000 for 2 years at the same rate and gets Rs 2,400 in all as "
        "simple interest. How much of it comes from the first loan?",
        "Tarun put Rs 30,000 for 2 years at 10% per annum compounded annually and divided the amount equally among "
        "his three daughters. Each lent her share at 5% per annum simple interest. What interest does each get in 4"
        " years?",
        "Rs 50,000 is deposited for 3 years at 10% per annum compounded annually. Find the interest earned in all "
        "but the first year.",
        "On a 7-year loan of Rs 12,000, simple interest is 10% per annum for the last 2 years and 7% per annum "
        "before that. Find the total interest.",
        "A sum earns simple interest at 5% per annum for 2 years and at 8% per annum for a further 5 years. The "
        "interest for the later period alone is Rs 3,600. Find the sum.",
        "Rs 10,400 is borrowed at 8% per annum compounded yearly and repaid in two equal annual instalments, the "
        "first after one year. How much of the first instalment goes towards the principal?",
        "Sita borrows Rs 40,000 at 5% per annum compounded annually and pays Rs 12,000 at the end of each year. How"
        " much does she owe just before making the second payment?",
        "एक साहूकार ने ₹9,000, 10% वार्षिक चक्रवृद्धि ब्याज पर दिए। 2 वर्ष बाद उसने ब्याज में से ₹390 छोड़ दिए। उसे"
        " कुल कितनी राशि वापस मिली?",
        "Out of Rs 9000, a man lends Rs 4000 at 5% simple interest for 2 years. How much money does he have in all "
        "after 2 years?",
        "Out of Rs 9000, a man lends Rs 4000 at 5% simple interest for 2 years. How much money will he have after 2"
        " years?",
        "Rs 10000 is lent at 10% simple interest. After 2 years the rate is increased to 12%. Find the interest for"
        " the next 3 years.",
        "₹10000 को 10% साधारण ब्याज पर दिया। 2 वर्ष बाद दर 12% हो गई। अगले 3 वर्ष का ब्याज बताइए।",
        "Rs 10000 is lent at 10% simple interest. After 2 years the rate is raised to 12%. How much more interest "
        "is earned in 5 years because of the change?",
        "A man deposits Rs 1000 at the beginning of each year at 10% compound interest. Find the interest earned in"
        " the third year.",
        "A borrows Rs 10000 at 5% simple interest and after 1 year lends it at 12%. Find his gain at the end of 3 "
        "years.",
        "₹21000 का ऋण 10% चक्रवृद्धि ब्याज पर दो समान वार्षिक किस्तों में चुकाया गया। पहली किस्त के बाद कितना बकाया रहा?",
        "राम ने ₹10000 5% साधारण ब्याज पर उधार लिए और 1 वर्ष बाद 12% पर उधार दे दिए। 3 वर्ष के अंत में उसका लाभ बताइए।",
        "Nina has $5000. She invests 60% of it at 5% simple interest and keeps the rest at home. How much money "
        "does she have after 2 years?",
        "$5000 is invested at 10% compounded annually. What is the interest earned on the interest in 2 years?",
        "Bob invests $5000 at 10% simple interest for 2 years and shares the interest equally with his wife. How "
        "much does each get?",
        "A van worth Rs 90000 depreciates 5% in the first year and 10% in the second. Find its value after 1 year.",
        "A tank holds 8000 litres. Each day 5% of it is lost, then 6%, then 7% a year. How much is lost in 3 days?",
        "A loan of ₹21,000 at 10% compound interest is repaid in 2 equal yearly instalments. How much interest is "
        "included in the first instalment?",
        "Om took ₹9,000 partly from a bank at 10% and partly from a club at 14%. Had he taken the bank's part from "
        "the club and the club's part from the bank, his yearly interest would be ₹120 more. How much did he take "
        "from the club?",
        "₹4,000 is lent for 3 years at 10%. For the first year the interest is simple and paid off, and for the "
        "remaining two years it is compounded annually. Find the total interest.",
    ],
)
def test_a_narrowing_that_no_rule_traces_gets_no_answer(text):
    assert values_of(text) is None
