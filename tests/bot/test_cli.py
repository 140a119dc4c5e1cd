import subprocess
import sys

import pytest

from tests.support.process import environment
from tests.support.server import TOKEN


@pytest.fixture
def byaj(api, tmp_path):
    def run(*arguments, typed="", **settings):
        env = environment(**{"api_url": api.url, "database_url": f"sqlite:///{tmp_path}/byaj.db"} | settings)
        command = [sys.executable, "-m", "bot", *arguments]
        return subprocess.run(command, input=typed, cwd=tmp_path, env=env, capture_output=True, text=True, timeout=60)

    return run


def test_with_no_token_it_says_how_to_get_one_and_chats(byaj):
    done = byaj(typed="si 5000 8% 3y\n")
    assert done.returncode == 0
    assert "@BotFather" in done.stdout.splitlines()[0] and "₹1,200" in done.stdout


def test_a_token_in_dot_env_runs_the_bot(byaj, tmp_path):
    (tmp_path / ".env").write_text("\ufeffBYAJ_TOKEN=1:wrong\r\nOTHER=1\r\n")
    done = byaj()
    assert (done.returncode, done.stderr) == (1, "byaj: Telegram rejected BYAJ_TOKEN; copy it again from @BotFather\n")


def test_a_question_needs_no_quotes(byaj):
    assert byaj("solve", "si", "5000", "8%", "3y").stdout.startswith("Simple interest = ₹1,200")


@pytest.mark.parametrize(
    ("settings", "complaint"),
    [
        ({"token": ""}, "BYAJ_TOKEN is not set"),
        ({"token": f"{TOKEN} oops"}, "BYAJ_TOKEN should be"),
        ({"send_rate": "fast"}, "BYAJ_SEND_RATE should be a valid number"),
        ({"send_rate": -1}, "BYAJ_SEND_RATE should be greater"),
        ({"listen": "8080"}, "BYAJ_LISTEN should be host:port"),
        ({"webhook_url": "https://bot.example"}, "BYAJ_WEBHOOK_URL needs BYAJ_WEBHOOK_SECRET"),
        ({"webhook_url": "bot.example", "webhook_secret": "s"}, "BYAJ_WEBHOOK_URL should be"),
        ({"webhook_url": "https://bot.example", "webhook_secret": "a b"}, "BYAJ_WEBHOOK_SECRET should be"),
        ({"database_url": "byaj.db"}, "BYAJ_DATABASE_URL should be"),
        ({"database_url": "sqlite:///."}, "cannot use BYAJ_DATABASE_URL"),
    ],
)
def test_a_bad_setting_gets_one_line(byaj, settings, complaint):
    done = byaj("run", **{"token": TOKEN} | settings)
    [line] = done.stderr.splitlines()
    assert done.returncode == 1
    assert line.startswith(f"byaj: {complaint}") and TOKEN not in line
