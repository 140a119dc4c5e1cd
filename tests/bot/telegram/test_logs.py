import logging
import sys

from bot.telegram.logs import DiscreetFormatter


def test_a_log_line_holds_neither_secrets_nor_what_an_exception_quotes():
    words = "my loan of 5000"
    try:
        int(words)
    except ValueError:
        record = logging.LogRecord("x", logging.ERROR, "", 0, "GET /bot%s/x\n%s", ("1:abc", words), sys.exc_info())
    line = DiscreetFormatter(["1:abc"]).format(record)
    assert "GET /bot[secret]/x" in line and "int(words)" in line and line.endswith("ValueError")
    assert words not in line
