"""Logging that holds no secret and nothing that a user wrote."""

import logging
import traceback
from collections.abc import Sequence


class DiscreetFormatter(logging.Formatter):
    def __init__(self, secrets: Sequence[str]) -> None:
        super().__init__()
        self._secrets = secrets

    def format(self, record: logging.LogRecord) -> str:
        # After its first line, asyncio's message shows the values that a task held.
        line = f"{self.formatTime(record)} {record.levelname} {record.getMessage().partition(chr(10))[0]}"
        if record.exc_info and (error := record.exc_info[1]):
            # An exception's message often quotes the input, so only its type and place are given.
            line += f"\n{''.join(traceback.format_tb(error.__traceback__))}{type(error).__name__}"
        for secret in self._secrets:
            line = line.replace(secret, "[secret]")
        return line


def start_logging(secrets: Sequence[str]) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(DiscreetFormatter(secrets))
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.getLogger("bot").setLevel(logging.INFO)
    # The library logs whole responses that it cannot parse, and raises as well.
    logging.getLogger("telegram").setLevel(logging.CRITICAL + 1)
