"""Whether a sum of money is the principal, the interest, the amount or a difference.

RULES runs from the surest evidence to the weakest. Each gives a role and the word that names it, or nothing.
"""

from parsing.rules.roles import by_name, by_others, by_phrase, by_verb

RULES = (
    by_phrase.due_later,
    by_verb.grows_into_a_blank,
    by_phrase.includes_the_interest,
    by_phrase.sum_and_interest_together,
    by_verb.held_at_a_rate,
    by_name.interest_moves,
    by_verb.does_the_growing,
    by_verb.clears_the_debt,
    by_verb.loans_added_up,
    by_verb.grown_to,
    by_verb.placed_just_before,
    by_phrase.gap_by_another_word,
    by_name.result_named_before,
    by_name.principal_named_before,
    by_name.named_after,
    by_name.income_of,
    by_others.result_of_another_year,
    by_phrase.charged_on,
    by_phrase.someones_own,
    by_verb.lent_or_borrowed,
    by_verb.held_at_the_start,
    by_phrase.put_at_a_rate,
    by_phrase.one_of_several_loans,
    by_others.said_again,
    by_verb.asked_about,
    by_name.said_of_a_result,
    by_others.result_said_again,
    by_others.in_hand_for_a_need,
    by_verb.got_or_paid,
    by_others.in_place_of_a_result,
    by_name.stated_of_a_sum,
    by_others.next_in_a_list,
    by_name.stated_after_an_aside,
    by_others.listed_after_an_aside,
    by_phrase.reached_later,
    by_others.grows_into_the_next,
    by_others.one_for_each_term,
    by_name.called_a_sum,
    by_others.by_elimination,
)
