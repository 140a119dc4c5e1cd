"""What Telegram refuses."""

import re
from html import unescape

TAGS = {"b", "strong", "i", "em", "u", "ins", "s", "strike", "del", "a", "code", "pre", "blockquote", "tg-spoiler"}
TAG = re.compile(r"<(/?)([a-z-]+)(?: [^<>]*)?>")


class Refusal(Exception):
    def __init__(self, description, status=400, **parameters):
        super().__init__(description)
        self.status = status
        self.body = {"ok": False, "error_code": status, "description": description}
        if parameters:
            self.body["parameters"] = parameters


def require(condition, reason):
    if not condition:
        raise Refusal(f"Bad Request: {reason}")


def length(text):
    return len(text.encode("utf-16-le")) // 2


def shown_text(text, parse_mode, limit=4096):
    """The text as a user sees it."""
    if parse_mode == "HTML":
        text = _without_markup(text)
    require(text.strip(), "message text is empty")
    require(length(text) <= limit, "message is too long")
    return text


def _without_markup(html):
    open_tags = []
    tags = TAG.findall(html)
    for closing, name in tags:
        require(name in TAGS, f'can\'t parse entities: Unsupported start tag "{name}"')
        if closing:
            require(open_tags and open_tags.pop() == name, "can't parse entities: Unmatched end tag")
        else:
            open_tags.append(name)
    text = TAG.sub("", html)
    require(not open_tags and "<" not in text, "can't parse entities: Unclosed start tag")
    require(len(tags) <= 200, "ENTITIES_TOO_LONG")
    return unescape(text)


def buttons_of(params):
    """Each button's data, by its label."""
    buttons = {}
    for row in params.get("reply_markup", {}).get("inline_keyboard", []):
        for button in row:
            require(button["text"], "text buttons are unallowed in the inline keyboard")
            require(1 <= len(button["callback_data"].encode()) <= 64, "BUTTON_DATA_INVALID")
            buttons[button["text"]] = button["callback_data"]
    return buttons


def check_poll(params):
    options = [option["text"] for option in params["options"]]
    explanation = params.get("explanation", "")
    require(1 <= length(params["question"]) <= 300, "poll question length must not exceed 300")
    require(1 <= len(options) <= 12, "poll can't have more than 12 options")
    require(all(1 <= length(option) <= 100 for option in options), "poll options length must not exceed 100")
    require(length(explanation) <= 200 and explanation.count("\n") <= 2, "message is too long")
    require(5 <= params.get("open_period", 5) <= 2_628_000, "wrong open period specified")
    correct = params.get("correct_option_ids")
    require(correct and all(0 <= index < len(options) for index in correct), "wrong correct option ID specified")


def check_commands(commands):
    require(len(commands) <= 100, "BOT_COMMANDS_TOO_MUCH")
    for command in commands:
        require(re.fullmatch(r"[a-z0-9_]{1,32}", command["command"]), "BOT_COMMAND_INVALID")
        require(1 <= length(command["description"]) <= 256, "BOT_COMMAND_DESCRIPTION_INVALID")


def article_text(result):
    require(result.get("title") and 1 <= len(result["id"].encode()) <= 64, "RESULT_ID_INVALID")
    buttons_of(result)
    content = result["input_message_content"]
    return shown_text(content["message_text"], content.get("parse_mode"))
