"""The `byaj` command. Each subcommand imports only what it needs, to start quickly."""

import argparse
import gc
import os
import sys

GET_A_TOKEN = "send /newbot to @BotFather on Telegram, and put the token in .env as BYAJ_TOKEN=..."


def main() -> int:
    # At the default, collecting while the libraries load takes a sixth of start-up and frees nothing.
    gc.set_threshold(50_000)
    parser = _parser()
    arguments = parser.parse_args()
    if arguments.command == "solve" and arguments.jsonl and arguments.text:
        parser.error("--jsonl reads standard input and takes no TEXT")
    try:
        match arguments.command:
            case "solve":
                return _solve(arguments)
            case "chat":
                return _chat()
        return _run(or_chat=arguments.command is None)
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # Python flushes at exit, which would fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="byaj",
        description="Answers interest questions in English, Hindi and Hinglish, with steps.",
        epilog="With no command: run if BYAJ_TOKEN is set, else chat.",
    )
    commands = parser.add_subparsers(dest="command", title="commands")
    commands.add_parser("run", help="run the Telegram bot")
    commands.add_parser("chat", help="hold the same conversation in the terminal")
    solve = commands.add_parser("solve", help="answer one question")
    solve.add_argument("text", nargs="*", metavar="TEXT", help="the question; without it, standard input is read")
    output = solve.add_mutually_exclusive_group()
    output.add_argument("--jsonl", action="store_true", help='read {"text": ...} lines and write a result for each')
    output.add_argument("--explain", action="store_true", help="also show the tokens, rules and facts")
    return parser


def _solve(arguments: argparse.Namespace) -> int:
    from bot.solve_command import solve_command

    text = " ".join(arguments.text) if arguments.text else None
    return solve_command(text, jsonl=arguments.jsonl, explain=arguments.explain)


def _chat() -> int:
    from bot import terminal

    return terminal.main()


def _run(*, or_chat: bool) -> int:
    from bot.settings import CannotRun, load_settings

    try:
        settings = load_settings()
        if settings.token:
            from bot.conversation import router
            from bot.telegram.app import run

            run(settings, router)
            return 0
        if not or_chat:
            raise CannotRun(f"BYAJ_TOKEN is not set: {GET_A_TOKEN}")
    except CannotRun as error:
        print(f"byaj: {error}", file=sys.stderr)
        return 1
    print(f"No token is set, so this is the terminal chat. To run the bot, {GET_A_TOKEN}")
    return _chat()
