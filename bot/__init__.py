"""Wording, conversation, storage and Telegram."""
