"""The question of the day. Its stored timer is the whole of its state."""

import json
import re
from collections.abc import Callable
from dataclasses import asdict, dataclass
from datetime import datetime, time, timedelta
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from sqlalchemy import select

from bot.events import Action, Chat, Message, Sender, Timer
from bot.practice import polls
from bot.practice.request import BadRequest, read_request
from bot.store.tables import timers
from bot.store.work import Work
from bot.wording.catalogue import Catalogue, catalogue
from parsing.reading import Language

LanguageOf = Callable[[Chat, Sender | None], Language]

TIMER = f"{polls.PREFIX}daily"
INDIA = "Asia/Kolkata"
OPEN_SECONDS = 12 * 3600
SLIGHTLY_LATE = 3600
OFF = ("off", "stop", "band", "बंद")
CLOCK = re.compile(r"(\d{1,2})(?:[:.](\d\d))? ?(am|pm)?(?: (?:baje|बजे))?(?:\s+|$)", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Schedule:
    at: str
    zone: str
    request: str
    locale: str | None
    """Of the admin's app, for a chat whose language is not otherwise known."""

    def on_day_of(self, moment: float, days_later: int = 0) -> float:
        zone = ZoneInfo(self.zone)
        day = datetime.fromtimestamp(moment, zone).date() + timedelta(days_later)
        return datetime.combine(day, time.fromisoformat(self.at), zone).timestamp()

    def next_after(self, moment: float) -> float:
        today = self.on_day_of(moment)
        return today if today > moment else self.on_day_of(moment, 1)


def command(work: Work, message: Message, words: Catalogue) -> str:
    """Changes the schedule, and says how it now stands."""
    chat, text = message.chat, (message.text or "").strip()
    if not text:
        stored = work.db.scalar(select(timers.c.data).where(timers.c.chat_id == chat.id, timers.c.name == TIMER))
        return _described(Schedule(**json.loads(stored)), words) if stored else words("daily.how")
    if not work.is_admin(chat, message.sender):
        return words("daily.admins_only")
    if text.lower() in OFF:
        work.cancel_timer(chat, TIMER)
        return words("daily.off")
    schedule = _read(text, message.sender.locale)
    _set(work, chat, schedule)
    return _described(schedule, words)


def on_timer(work: Work, timer: Timer, language_of: LanguageOf) -> list[Action]:
    """Days that the bot missed are not made up: today's question is posted late, or waits for its time."""
    schedule = Schedule(**json.loads(timer.data))
    _set(work, timer.chat, schedule)
    if schedule.on_day_of(work.now, -1) + SLIGHTLY_LATE < work.now < schedule.on_day_of(work.now):
        return []
    language = read_request(schedule.request).language or language_of(timer.chat, Sender(0, locale=schedule.locale))
    heading = catalogue("practice", language)("daily.heading") + " "
    seconds = OPEN_SECONDS if timer.chat.is_group else None
    return [polls.post(work, timer.chat, schedule.request, language, seconds=seconds, heading=heading)]


def _set(work: Work, chat: Chat, schedule: Schedule) -> None:
    work.set_timer(chat, TIMER, schedule.next_after(work.now), json.dumps(asdict(schedule)))


def _described(schedule: Schedule, words: Catalogue) -> str:
    return words("daily.on", time=schedule.at, zone=words("daily.india") if schedule.zone == INDIA else schedule.zone)


def _read(text: str, locale: str | None) -> Schedule:
    clock = CLOCK.match(text)
    if clock is None:
        raise BadRequest("daily.bad_time")
    rest = text[clock.end() :].split()
    zone = _zones().get(rest[0].lower()) if rest else None
    if rest and not zone and "/" in rest[0]:
        raise BadRequest("daily.bad_zone", zone=rest[0][:40])
    request = " ".join(rest[1:] if zone else rest)
    if read_request(request).count > 1:
        raise BadRequest("daily.one_only")
    return Schedule(_time(*clock.groups()), zone or INDIA, request, locale)


def _time(hours: str, minutes: str | None, half: str | None) -> str:
    hour, minute = int(hours), int(minutes or 0)
    if hour not in (range(1, 13) if half else range(24)) or minute > 59:
        raise BadRequest("daily.bad_time")
    if half:
        hour = hour % 12 + (12 if half.lower() == "pm" else 0)
    return f"{hour:02}:{minute:02}"


@cache
def _zones() -> dict[str, str]:
    return {name.lower(): name for name in available_timezones()} | {"ist": INDIA}
