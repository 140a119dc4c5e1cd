"""The bot's side of a chat, whatever carries it."""
