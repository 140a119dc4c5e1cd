"""What a chart shows, in a form that can wait in the outbox."""

import json
from dataclasses import asdict, dataclass

from bot.conversation.growth import Growth
from bot.conversation.tables import interests
from bot.wording.numbers import PLACES, digits, fits

SAMPLES = 60


@dataclass(frozen=True, slots=True)
class Drawing:
    years: list[float]
    simple: list[float]
    compound: list[float]
    legend: list[str]
    """For the compound line, then the simple."""
    currency: str

    @classmethod
    def of(cls, growth: Growth) -> "Drawing":
        years = [growth.years * sample / SAMPLES for sample in range(SAMPLES + 1)]
        simple, compound, _ = zip(*(interests(growth, time) for time in years), strict=True)
        legend = [
            f"{name} {'=' if exact and fits(total, PLACES) else '~'} {digits(total, PLACES, growth.currency, pad=True)}"
            for name, (total, exact) in (("CI", compound[-1]), ("SI", simple[-1]))
        ]
        lines = ([float(value.number) for value in line] for line in (simple, compound))
        return cls(list(map(float, years)), next(lines), next(lines), legend, growth.currency)

    @classmethod
    def loads(cls, text: str) -> "Drawing":
        return cls(**json.loads(text))

    def dumps(self) -> str:
        return json.dumps(asdict(self))
