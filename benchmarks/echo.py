"""The yardstick: a bare echo bot, as python-telegram-bot's guide would have it, with no storage."""

import os

from telegram.ext import Application, MessageHandler, filters


async def echo(update, _context):
    await update.message.reply_text(update.message.text)


if __name__ == "__main__":
    builder = Application.builder().token(os.environ["BYAJ_TOKEN"]).base_url(os.environ["BYAJ_API_URL"] + "/bot")
    application = builder.concurrent_updates(int(os.environ["BYAJ_ECHO_CONCURRENCY"])).build()
    application.add_handler(MessageHandler(filters.TEXT, echo))
    application.run_polling()
