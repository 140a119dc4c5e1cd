"""Turns drafts into accounts: what a later one does not restate, it inherits."""

from dataclasses import dataclass, field, replace
from functools import reduce
from operator import add

from quicktions import Fraction

from calc.model import YEARLY, Account, Amount, Expr, Fact, Flow, Interest, Num, Quantity, Scheme, YearInterest
from parsing.drafts import Draft, distance_to
from parsing.rules.schemes import plan_of
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind

QUANTITIES = {Kind.PRINCIPAL: Quantity.PRINCIPAL, Kind.RATE: Quantity.RATE, Kind.TIME: Quantity.TIME}
OF_THE_NEXT_YEARS = "((?<! TOTAL) INTEREST [EARN GET PAY IS]{0,2} | EARN MONEY) [IN FOR OF] NEXT"
RESULT_QUANTITIES = {Kind.INTEREST: Quantity.INTEREST, Kind.AMOUNT: Quantity.AMOUNT, Kind.EXCESS: Quantity.DIFFERENCE}


@dataclass(slots=True)
class Ledger:
    sheet: Sheet
    drafts: list[Draft]
    principals: list[Expr] | None = None
    """Set where a sum is in parts."""
    shares: list[Fraction] = field(default_factory=list)
    whole: Expr | None = None
    blended_rate: Expr | None = None
    facts: list[Fact] = field(default_factory=list)
    """Those that tie the principals together."""
    touched: set[int] = field(default_factory=set)
    """The accounts that a fact or an ask has spoken of."""
    accounts: list[Account] = field(default_factory=list)
    borrowed: Account | None = None
    """The loan that the parts were lent on from."""
    _said_to_be_simple: set[int] = field(default_factory=set)
    """Accounts made compound for the sake of CI − SI, whose own results are the simple ones."""
    _figures: list[dict[Kind, Expr]] = field(default_factory=list)

    def open_accounts(self) -> None:
        for place in self.places:
            self._figures.append({})
            self.accounts.append(self._account(place))

    def _account(self, place: int) -> Account:
        if self.principals:
            self._figures[place][Kind.PRINCIPAL] = self.principals[place]
        principal = self._figure(place, Kind.PRINCIPAL)
        rate, time = self._figure(place, Kind.RATE), self._figure(place, Kind.TIME)
        scheme, per_year = self._plan(place)
        source = self._source(place, Kind.RATE)
        earlier = source.earlier if source and source.value is rate else ()
        smooth = scheme is Scheme.COMPOUND and self._is_known_by_multiples()
        flows = self._flows(place, principal)
        if self._is_taxed_as_it_grows(scheme, per_year):
            rate = rate * self.sheet.kept
        return Account(principal, rate, time, scheme, per_year, smooth=smooth, earlier=earlier, flows=flows)

    def _plan(self, place: int) -> tuple[Scheme, Fraction]:
        scheme, per_year = plan_of(self.sheet, self._source(place, Kind.SCHEME), self._default_scheme())
        if scheme is Scheme.SIMPLE and Kind.EXCESS in self.drafts[place].mentions:
            self._said_to_be_simple.add(place)
            return plan_of(self.sheet, None, Scheme.COMPOUND)
        return scheme, per_year

    def _is_taxed_as_it_grows(self, scheme: Scheme, per_year: Fraction) -> bool:
        """Then the tax is not there to earn interest, and the rate is that much lower."""
        is_taxed = self.sheet.is_taxed_yearly and scheme is not Scheme.SIMPLE
        if is_taxed and per_year != 1:
            raise self.sheet.unplaced(*self.sheet.where("TAX DEDUCT"))
        return is_taxed

    def _flows(self, place: int, principal: Expr) -> tuple[Flow, ...]:
        added = self.drafts[place].mentions.get(Kind.ADD)
        if not added or not isinstance(added.value, Relative) or not added.value.plus:
            return ()
        return (Flow(principal * added.value.times, added.value.plus),)

    def quantity(self, place: int, slot: Kind) -> Expr:
        if slot in QUANTITIES:
            return self._figures[place][slot]
        self.touched.add(place)
        account = self.accounts[place]
        if slot is Kind.EXCESS:
            return self._interest(place, account) - self._interest(place, simple_twin(account))
        account = simple_twin(account) if place in self._said_to_be_simple else account
        if self.sheet.kept != 1 and not self._is_taxed_as_it_grows(account.scheme, account.per_year):
            kept = self._interest(place, account) * self.sheet.kept
            return account.principal + kept if slot is Kind.AMOUNT else kept
        return Amount(account) if slot is Kind.AMOUNT else self._interest(place, account)

    def total(self, slot: Kind) -> Expr:
        return reduce(add, (self.quantity(place, slot) for place in self.places))

    @property
    def places(self) -> range:
        return range(len(self.drafts))

    @property
    def holds_several_sums(self) -> bool:
        return self.principals is not None or len({account.principal for account in self.accounts}) > 1

    @property
    def is_chained(self) -> bool:
        """One account's result is the next one's principal."""
        values = (mention.value for mention in self.sheet.given("PRINCIPAL"))
        return any(isinstance(value, Relative) and value.base is not Kind.PRINCIPAL for value in values)

    def place_of(self, mention: Mention) -> int:
        owners = [place for place in self.places if mention in self.drafts[place].mentions.values()]
        return owners[0] if owners else self.nearest(mention.at)

    def nearest(self, index: int) -> int:
        return min(self.places, key=lambda place: distance_to(self.sheet, self.drafts[place], index))

    def shown(self) -> list[Account]:
        borrowed = [self.borrowed] if self.borrowed else []
        twins = [simple_twin(account) for account in self.accounts] if self.sheet.has("EXCESS") else []
        return list(dict.fromkeys(borrowed + self.accounts + twins))

    def _interest(self, place: int, account: Account) -> Expr:
        time = self._source(place, Kind.TIME)
        if time and time.nth and isinstance(account.time, Num):
            if account.flows:
                raise self.sheet.unplaced(time.at)
            return _interest_of_the_last_period(account, account.time)
        if time and _is_of_the_later_years_alone(self.sheet, time.at) and isinstance(account.time, Num):
            before = account.time.value - self.sheet[time.at].value
            return Interest(account) - Interest(replace(account, time=Num(before))) if before else Interest(account)
        return Interest(account)

    def _default_scheme(self) -> Scheme:
        keeps_multiplying = any(self.sheet.is_a(time.at, "EVERY") for time in self.sheet.given("TIME"))
        years, interests = self.sheet.given("TIME"), {interest.value for interest in self.sheet.given("INTEREST")}
        grows_by_the_year = len(interests) > 1 and all(year.nth for year in years) and len(years) == len(interests)
        keeps_multiplying = keeps_multiplying or (grows_by_the_year and not self.sheet.given("RATE"))
        signs = "EXCESS SUCCESSIVE" if self.principals else "EXCESS EFFECTIVE SUCCESSIVE"
        return Scheme.COMPOUND if keeps_multiplying or self.sheet.has(signs) else Scheme.SIMPLE

    def _is_known_by_multiples(self) -> bool:
        """As in "Doubles in 2½ years; when is it 8 times?", which rests on powers alone."""
        amounts = self.sheet.given("AMOUNT")
        if len(self.drafts) < 2 or not amounts or self.sheet.given("RATE"):
            return False
        if any(isinstance(amount.value, Relative) for amount in amounts):
            return True
        first = self._figure(0, Kind.TIME)
        gives_a_plain_rate = isinstance(first, Num) and first.value.denominator == 1
        return not gives_a_plain_rate and not self.sheet.asked("RATE")

    def _source(self, place: int, slot: Kind) -> Mention | None:
        """The mention that an account's figure comes from: its own, the last before it, or the first after it."""
        order = [*range(place, -1, -1), *range(place + 1, len(self.drafts))]
        return next((self.drafts[other].mentions[slot] for other in order if slot in self.drafts[other].mentions), None)

    def _figure(self, place: int, slot: Kind) -> Expr:
        figures = self._figures[place]
        if slot not in figures:
            own = self.drafts[place].mentions.get(slot)
            figures[slot] = self._own(place, own) if own else self._inherited(place, slot)
        return figures[slot]

    def _own(self, place: int, mention: Mention) -> Expr:
        value = mention.value
        if isinstance(value, Expr):
            return value
        if not isinstance(value, Relative):
            return self.sheet.unknown(QUANTITIES[mention.slot])
        if value.earlier and place:
            return value.applied(self.quantity(place - 1, value.base))
        if value.base not in QUANTITIES:
            raise self.sheet.unplaced(mention.at)  # a result is passed on, with no account before it to come from
        if value.base is mention.slot:
            return value.applied(self.sheet.unknown(QUANTITIES[mention.slot]))
        return value.applied(self._figure(place, value.base))

    def _inherited(self, place: int, slot: Kind) -> Expr:
        if place:
            return self._figures[place - 1][slot]
        later = self._source(place, slot)
        if later and isinstance(later.value, Expr) and self._reaches_back(later):
            return later.value
        return self.sheet.unknown(QUANTITIES[slot])

    def _reaches_back(self, later: Mention) -> bool:
        """A figure first given beside the question may be new there, or may hold from the start."""
        first, sentence = self.drafts[0].mentions, self.sheet.sentence(later.at)
        others = [first.get(slot) for slot in QUANTITIES if slot is not later.slot]
        results = [first[slot].value for slot in RESULT_QUANTITIES if slot in first]
        if any(results) and all(other and isinstance(other.value, Num) for other in others):
            return False  # the first account's own figures fix it
        is_by_the_ask = any(ask.at in sentence for ask in self.sheet.asked("INTEREST AMOUNT EXCESS SUM TIME"))
        return self.sheet.fork(True, False) if self.drafts[0].has_a_result and is_by_the_ask else True


def simple_twin(account: Account) -> Account:
    return replace(account, scheme=Scheme.SIMPLE, per_year=YEARLY, smooth=False)


def _is_of_the_later_years_alone(sheet: Sheet, time: int) -> bool:
    """As in "the interest of the next 3 years" and "अगले 3 वर्षों का ब्याज"."""
    in_hindi = sheet.before(time, "NEXT") and sheet.after(time, "(KA | MEIN HOW_MUCH) INTEREST")
    is_run_on = "time_after_another" in sheet.fired
    return bool(sheet.before(time, OF_THE_NEXT_YEARS) or (in_hindi and is_run_on))


def _interest_of_the_last_period(account: Account, end: Num) -> Expr:
    if end.per_year == 1 and end.value.denominator == account.per_year.denominator == 1:
        return YearInterest(account, int(end.value))
    start = Num(end.value - 1 / end.per_year, end.per_year)
    return Interest(account) - Interest(replace(account, time=start)) if start.value else Interest(account)
