from contextlib import closing
from datetime import datetime
from itertools import count

import pytest

from bot.conversation.router import route
from bot.events import Chat, Message, Press, QuizSent, Sender, SendQuiz, Vote
from bot.store.database import connect
from bot.store.work import Work
from tests.conftest import ON_POSTGRES


class Classroom:
    """The real router on an empty database, with a clock that the test moves. It starts on a Wednesday noon."""

    admin, student, other = Sender(1, "Asha"), Sender(2, "Ravi"), Sender(3, "Meena")
    group, other_group, private = Chat(-1, is_group=True), Chat(-2, is_group=True), Chat(student.id)

    def __init__(self, db):
        self.db = db
        self.now = datetime.fromisoformat("2026-01-07 12:00+05:30").timestamp()
        self.delivers = True
        self._ids = count(1)

    def work(self):
        return Work(self.db, self.now, is_admin=lambda chat, sender: not chat.is_group or sender == self.admin)

    def happen(self, event):
        actions = list(route(event, self.work()))
        for poll in [action for action in actions if isinstance(action, SendQuiz)]:
            actions += self.happen(QuizSent(poll.chat, poll.key, self.delivers))
        return actions

    def send(self, line, chat=group, by=student):
        command, _, text = line[1:].partition(" ")
        return self.happen(Message(chat, by, next(self._ids), text, command))

    def reply(self, line, chat=group, by=student):
        return self.send(line, chat, by)[-1].reply.plain()

    def vote(self, poll, by=student, *, right=True):
        return self.happen(Vote(poll.chat, poll.key, by, poll.correct if right else (poll.correct + 1) % 4))

    def press(self, action, at=0, chat=None):
        return self.happen(Press("press", self.student, action.buttons[0][at].data, chat or action.chat, 7))

    def wait(self, seconds):
        """With the bot running."""
        end, actions = self.now + seconds, []
        while (due := self.work().next_timer_at()) is not None and due <= end:
            self.now = max(self.now, due)
            actions += self.happen(self.work().take_due_timer())
        self.now = end
        return actions


@pytest.fixture
def room(request):
    url = request.getfixturevalue("postgres").new_database() if ON_POSTGRES else "sqlite://"
    with closing(connect(url)) as db, db.begin():
        yield Classroom(db)
