"""A message that may be a question, a change to the last one, or a student's own answer."""

import re
from dataclasses import dataclass, replace

from bot.answer import Result, Status, answer_message
from bot.conversation import pages
from bot.conversation.context import is_addressed, is_called, key_for, language_of, reply_to
from bot.conversation.replay import MOST_TURNS, READING_LETTER, Standing, result_of, standing_of
from bot.conversation.views import keyboard
from bot.events import Action, Message
from bot.practice.verdict import no_question, verdict
from bot.store import conversations as store
from bot.store.conversations import Thread, Turn
from bot.store.work import Work
from bot.wording.catalogue import catalogue
from bot.wording.document import Reply
from calc.outcome import Missing, Solution
from parsing.attempt import Attempt, find_attempt
from parsing.followup import Fragment, fragment_of
from parsing.followup.fragment import may_be_a_fragment
from parsing.language import detect
from parsing.reader import read
from parsing.reading import Language
from parsing.topics import topic_of

MOST_WORDS_OF_A_REMARK = 7
THANKS = re.compile(r"(?:ok\W+)?(?:thank|thx|thnx|shukriya|dhanya[vw]|धन्यवाद|शुक्रिया)\D{0,20}", re.IGNORECASE)
ENGLISH_SENTENCE = re.compile(r"(?:[a-z]{2,20}[^a-z]{1,20}){2}[a-z]{2}", re.IGNORECASE)


def respond(message: Message, work: Work) -> list[Action]:
    if message.text is None:
        return [] if message.chat.is_group else [_line(message, work, "text_only")]
    earlier = store.thread_at(work, message.chat.id, key_for(message)) if message.is_edit else None
    return _Exchange(message, work, store.settings_of(work, message.chat.id), earlier).actions()


def is_bare_call(text: str) -> bool:
    """As "please solve this" is, said of another message."""
    if any(map(str.isdigit, text)) or fragment_of(text) or topic_of(text):
        return False
    return len(text.split()) <= MOST_WORDS_OF_A_REMARK


def _is_no_question(text: str, result: Result) -> bool:
    """Whether a follow-up that could not be applied fails as a message of its own too."""
    if result.status in (Status.ANSWERED, Status.CONCEPT):
        return False
    return result.status is Status.IGNORED or len(text.split()) <= MOST_WORDS_OF_A_REMARK


def _line(message: Message, work: Work, key: str) -> Action:
    words = catalogue("chat", language_of(work, message.chat, message.sender))
    return reply_to(message, Reply.of(words(key, at=pages.at_name(work))))


@dataclass(frozen=True, slots=True)
class _Exchange:
    message: Message
    work: Work
    settings: store.ChatSettings
    earlier: Thread | None
    """What this message led to before it was edited."""

    def actions(self) -> list[Action]:
        message, text = self.message, self.message.text or ""
        if self.earlier and _own_text(self.earlier) == text != "":
            return []
        if not is_addressed(message) and not self.earlier:
            return self._read(text, message.sender.id) if self.settings.volunteers else []
        doubt = message.quoted if message.quoted and not message.quoted.is_ours and is_called(message) else None
        if doubt and (message.command or message.mentions_us) and is_bare_call(text):
            author = doubt.sender or message.sender
            return self._read(doubt.text, author.id) if doubt.text else [_line(message, self.work, "text_only")]
        if not text and message.command != "check":
            return [_line(message, self.work, "solve_usage")]
        return self._read(text, message.sender.id)

    def _read(self, text: str, author_id: int) -> list[Action]:
        attempt = find_attempt(text, invited=self.message.command == "check")
        question = attempt.rest if attempt else text
        if not question:
            return self._check(attempt, text) if self._is_wanted else []
        base, before = self._followed(question) if self._is_wanted else (None, None)
        if base and before and len(base.turns) < MOST_TURNS and (after := before.after(question)):
            language = self._language(question, base)
            return self._answer(self._continued(base, question, language), after.result(language), attempt)
        result = self._result(question, self.settings.language or (detect(text) if attempt else None))
        if result.status is not Status.ANSWERED and not self._is_wanted:
            return []
        if base and _is_no_question(question, result):
            return [self._say("cannot_follow", self._language(question, base))]
        if result.status in (Status.IGNORED, Status.CONCEPT):
            return self._aside(result, question)
        return self._answer(self._new_thread(question, author_id, result.language), result, attempt)

    def _result(self, question: str, language: Language | None) -> Result:
        prepared = self.message.prepared
        if prepared and question == self.message.text and language in (None, prepared.language):
            return prepared
        return answer_message(read(question), question, language)

    @property
    def _is_wanted(self) -> bool:
        """Whether anything short of an answer is worth sending."""
        return is_addressed(self.message) or self.earlier is not None

    def _followed(self, text: str) -> tuple[Thread, Standing] | tuple[None, None]:
        """The question that the text follows up, and where that stands."""
        base = self._base() if may_be_a_fragment(text) else None
        if base is None:
            return None, None
        fragment = Fragment(linked=True) if READING_LETTER.fullmatch(text) else fragment_of(text)
        if fragment is None:
            return None, None
        # A whole set of figures can only follow a question that had none, so any other need not be read again.
        if len(fragment.figures) >= 3 and not fragment.linked and any(map(str.isdigit, str(base.turns[0]))):
            return None, None
        before = standing_of(base.turns)
        return (base, before) if before and before.is_continued_by(fragment) else (None, None)

    def _check(self, attempt: Attempt | None, text: str) -> list[Action]:
        base = self._base()
        language = self._language(text, base) if base else self.settings.language or detect(text)
        result = result_of(base.turns, language) if base and attempt else None
        if base and result and isinstance(result.outcome, Solution) and len(base.turns) < MOST_TURNS:
            return self._answer(self._continued(base, "", language), result, attempt)
        return [reply_to(self.message, no_question(language))] if is_called(self.message) else []

    def _aside(self, result: Result, text: str) -> list[Action]:
        """A lesson, or chatter. Neither displaces the question in hand."""
        if self.earlier:
            store.drop_thread(self.work, self.earlier.key)
        elif result.status is Status.IGNORED and not is_called(self.message):
            return []
        self.work.count(result.status, result.language)
        if result.topic:
            return [reply_to(self.message, *pages.page(result.topic, result.language, self.message.chat, self.work))]
        if THANKS.fullmatch(text) and not self.message.chat.is_group:
            return [self._say("welcome", self.settings.language or detect(text))]
        if fragment_of(text):
            return [self._say("nothing_to_follow", result.language)]
        return [reply_to(self.message, result.reply)]

    def _answer(self, thread: Thread, result: Result, attempt: Attempt | None) -> list[Action]:
        store.save_thread(self.work, thread)
        self.work.count(result.status, result.language)
        reply = result.reply
        if attempt and isinstance(result.outcome, Solution):
            reply = verdict(attempt, result.outcome, result.language) + reply
        if isinstance(result.outcome, Missing) and self.message.chat.is_group:
            reply += Reply.of(catalogue("chat", result.language)("reply_with_it"))
        return [reply_to(self.message, reply, keyboard(thread, result))]

    def _say(self, key: str, language: Language) -> Action:
        if self.earlier:
            store.drop_thread(self.work, self.earlier.key)
        return reply_to(self.message, Reply.of(catalogue("chat", language)(key)))

    def _base(self) -> Thread | None:
        """The question that this message builds on: the one it replies to, or else the sender's last."""
        message, work, quoted = self.message, self.work, self.message.quoted
        if quoted and not quoted.is_ours:
            attempt = find_attempt(quoted.text or "")
            text = attempt.rest if attempt else quoted.text
            return self._new_thread(text, (quoted.sender or message.sender).id, detect(text)) if text else None
        if self.earlier:
            turns = _before_own_text(self.earlier)
            return replace(self.earlier, turns=turns) if turns else None
        if quoted:
            key = work.key_of(message.chat, quoted.id)
            if key is None or (thread := store.thread_at(work, message.chat.id, key)):
                return thread if key else None
        return store.latest_thread(work, message.chat.id, message.sender.id)

    def _language(self, text: str, base: Thread) -> Language:
        """A bare "2 years" or "10%" is no sign of a change to English."""
        own = detect(text)
        return self.settings.language or (own if own != Language.EN or ENGLISH_SENTENCE.search(text) else base.language)

    def _new_thread(self, text: str, author_id: int, language: Language) -> Thread:
        message, now = self.message, self.work.now
        asked_at = self.earlier.asked_at if self.earlier else now
        key, asker_id = key_for(message), message.sender.id
        return Thread(key, message.chat.id, message.id, asker_id, author_id, (text,), language, asked_at, now)

    def _continued(self, base: Thread, text: str, language: Language) -> Thread:
        own = self._new_thread(text, base.author_id, language)
        return replace(own, turns=(*base.turns, text), begun_at=base.begun_at)


def _before_own_text(thread: Thread) -> tuple[Turn, ...]:
    return thread.turns[: max(at for at, turn in enumerate(thread.turns) if isinstance(turn, str))]


def _own_text(thread: Thread) -> Turn:
    return thread.turns[len(_before_own_text(thread))]
