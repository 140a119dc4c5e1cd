"""`byaj chat`: the bot's own router, with the keyboard for a chat and a database in memory."""

import locale
import sys
from collections import deque
from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import dataclass, field
from itertools import count
from string import ascii_uppercase
from tempfile import NamedTemporaryFile
from time import time

from sqlalchemy import Connection

from bot.conversation.context import language_of
from bot.conversation.router import draw, route
from bot.events import (
    Acknowledge,
    Action,
    Button,
    Chat,
    Edit,
    Event,
    Keyboard,
    Message,
    Press,
    QuizSent,
    Send,
    Sender,
    SendPicture,
    SendQuiz,
    StopQuiz,
    Vote,
)
from bot.solve_command import standard_input
from bot.store.database import connect
from bot.store.work import Work
from bot.wording.catalogue import catalogue

CHAT = Chat(1)
LEAVING = ("/quit", "/exit", "quit", "exit")
LINE_WIDTH = 80


def main() -> int:
    with closing(connect("sqlite://")) as db:
        terminal = Terminal(db, Sender(CHAT.id, "You", _system_language()))
        if sys.stdin.isatty():
            terminal.type("/start")
            print(terminal.words("terminal.welcome"), end="\n\n")
        for line in _lines():
            if line.lower() in LEAVING:
                break
            terminal.type(line)
    return 0


def _system_language() -> str | None:
    with suppress(ValueError):
        return (locale.getlocale()[0] or "").partition("_")[0]
    return None


def _lines() -> Iterator[str]:
    if not sys.stdin.isatty():
        yield from filter(None, map(str.strip, standard_input()))
        return
    with suppress(ImportError):
        import readline  # noqa: F401  (gives `input` line editing and history)
    with suppress(EOFError):
        while True:
            if line := input("> ").strip():
                yield line
    print()


@dataclass(slots=True)
class Terminal:
    db: Connection
    user: Sender
    buttons: list[Button] = field(default_factory=list)
    """Those of the latest reply, so that after a question with none a bare number is a figure."""
    quiz: SendQuiz | None = None
    events: deque[Event] = field(default_factory=deque)
    message_ids: Iterator[int] = field(default_factory=lambda: count(1))

    def type(self, line: str) -> None:
        """Timers wait for the line, so that a round goes at the student's own pace."""
        self.events.append(self._event(line))
        while True:
            with self.db.begin():
                work = Work(self.db, time())
                event = self.events.popleft() if self.events else work.take_due_timer()
                if event is None:
                    return
                actions = route(event, work)
            for action in actions:
                self._show(action)

    def words(self, key: str, **fields: object) -> str:
        with self.db.begin():
            return catalogue("chat", language_of(Work(self.db, time()), CHAT, self.user))(key, **fields)

    def _event(self, line: str) -> Event:
        number = next(self.message_ids)
        letters = list(ascii_uppercase[: len(self.quiz.options)]) if self.quiz else []
        if self.quiz and (letter := line.strip("(). ").upper()) in letters:
            vote, self.quiz = Vote(CHAT, self.quiz.key, self.user, letters.index(letter)), None
            return vote
        for at, button in enumerate(self.buttons, 1):
            if line.strip("[]").casefold() in (str(at), button.label.casefold()):
                return Press(str(number), self.user, button.data, CHAT, number)
        if line.startswith("/"):
            command, _, text = line[1:].partition(" ")
            return Message(CHAT, self.user, number, text.strip(), command.lower())
        return Message(CHAT, self.user, number, line)

    def _show(self, action: Action) -> None:
        match action:
            case Send() | Edit():
                self._print(action.reply.plain(), action.buttons)
            case SendQuiz():
                self.quiz = action
                options = (f"  {letter}) {text}" for letter, text in zip(ascii_uppercase, action.options, strict=False))
                self._print("\n".join((action.question, *options)), action.buttons)
                self.events.append(QuizSent(CHAT, action.key))
            case StopQuiz() if self.quiz and self.quiz.key == action.key:
                self.quiz = None
            case SendPicture():
                with NamedTemporaryFile(prefix="byaj-", suffix=".png", delete=False) as file:
                    file.write(draw(action.drawing))
                caption = action.caption.plain() if action.caption else ""
                print(caption, self.words("terminal.picture", path=file.name), "", sep="\n", flush=True)
            case Acknowledge() if action.text:
                print(action.text, end="\n\n", flush=True)

    def _print(self, text: str, keyboard: Keyboard) -> None:
        self.buttons = [button for row in keyboard for button in row]
        lines = [text]
        for at, button in enumerate(self.buttons, 1):
            choice = f"[{at}] {button.label}"
            if at == 1 or len(lines[-1]) + len(choice) + 2 > LINE_WIDTH:
                lines.append(choice)
            else:
                lines[-1] += f"  {choice}"
        print(*lines, "", sep="\n", flush=True)
