"""`byaj run` with a router that does as it is told, for testing the transport on its own."""

import sys

from sqlalchemy import text

from bot import events as e
from bot.settings import CannotRun, load_settings
from bot.telegram.app import run
from bot.wording.document import Reply

COMMAND = (sys.executable, "-m", "tests.support.puppet")


def say(chat, words, **options):
    return [e.Send(chat, Reply.of(words), **options)]


def route(event, work):
    match event:
        case e.Message(command=None, text="chatter"):
            return []
        case e.Message(command=None):
            work.count("answered", "en")
            return say(event.chat, f"re: {event.text}", reply_to=event.id, key=f"q{event.id}")
        case e.Message():
            return obey(event, work)
        case e.Trouble():
            return say(event.cause.chat, event.mishap)
        case e.Timer(data="raise"):
            raise ValueError
        case e.Timer() | e.Vote() | e.QuizSent():
            return say(event.chat, repr(event))
        case e.Migration():
            return say(e.Chat(event.new_id, is_group=True), "moved")
    return []


def obey(message, work):
    chat = message.chat
    match message.command:
        case "count" | "raise":
            work.db.execute(text("CREATE TABLE IF NOT EXISTS tally (n INTEGER)"))
            work.db.execute(text("INSERT INTO tally VALUES (1)"))
            if message.command == "raise":
                raise ValueError(message.text)
            return say(chat, str(work.db.scalar(text("SELECT count(*) FROM tally"))))
        case "badsql":
            work.db.execute(text("SELECT * FROM nowhere WHERE x = :x"), {"x": message.text})
        case "spin":
            while True:
                pass
        case "admin":
            return say(chat, str(work.is_admin(chat, message.sender)))
        case "timer":
            work.set_timer(chat, "bell", work.now + 3600, message.text)
            return say(chat, "set")
        case "quiz":
            return [e.SendQuiz(chat, "quiz", "2 + 2?", ("3", "4"), 1)]
        case "stop":
            return [e.StopQuiz(chat, "quiz")]
        case "draw":
            return [e.SendPicture(chat, message.text), *say(chat, "drawn")]
    return []


def prepare(messages):
    for message in messages:
        if message.command == "raise":
            raise ValueError(message.text)
        while message.command == "spin":
            pass
    return messages


def draw(drawing):
    return b"\x89PNG" + bytes.fromhex(drawing)


def menus():
    return []


if __name__ == "__main__":
    try:
        run(load_settings(), sys.modules[__name__])
    except CannotRun as error:
        sys.exit(str(error))
